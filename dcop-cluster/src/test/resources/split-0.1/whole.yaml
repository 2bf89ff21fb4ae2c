# What `dcop split` of release 0.1 made the files beside this from. It has every kind of stored function.
format: dcop/1
name: whole
domains:
  day: [mon, tue, wed]
  amount: {from: 0, to: 40}
variables:
  review: {domain: day, agent: north}
  demo: {domain: day, agent: south}
  paper: {domain: amount, agent: north}
  ink: {domain: amount, agent: south}
  toner: {domain: amount, agent: south}
constraints:
  - scope: [review, demo]
    costs: [[3, 1, 0], [4, 0.5, 2], [inf, 4, 3]]
  - scope: [demo, paper, ink, toner]
    default: 2
    tuples: [[tue, 7, 3, 10, 0], [wed, 7, 3, 10, 0.25]]
  - {scope: [], costs: 10}
  - expression: abs(paper * ink - 2 * toner - 1)
  - {global: soft-alldifferent, scope: [review, demo], measure: dec, weight: 6}
budgets:
  - variable: review
    limit: 400
    private: true
    usage:
      - scope: [review, demo]
        costs: [[0, 300, 500], [300, 0, 300], [500, 300, 0]]
