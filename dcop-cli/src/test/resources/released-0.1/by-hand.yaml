# Release 0.1 read this, and wrote the converted files and results.jsonl beside it.
format: dcop/1
name: by hand
objective: max
domains:
  day: [mon, tue, wed]
variables:
  review: {domain: day, agent: north}
  demo: {domain: day, agent: south}
  staff: {domain: {from: 1, to: 3}, agent: south}
constraints:
  - {name: order, scope: [review, demo], costs: [[3, 1, 0], [4, 0.5, 2], [-inf, 4, 3]]}
  - {scope: [demo, staff], default: 2, tuples: [[tue, 3, 7], [wed, 1, -0.25]]}
  - {scope: [], costs: 10}
  - expression: staff * staff - 3 * staff + (2 if review == 'tue' else 0)
  - {global: soft-alldifferent, scope: [review, demo], measure: dec, weight: 6}
budgets:
  - variable: review
    limit: 400
    private: true
    usage:
      - {scope: [review, demo], costs: [[0, 300, 500], [300, 0, 300], [500, 300, 0]]}
