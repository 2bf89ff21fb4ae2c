format: "dcop/1"
name: "by hand"
objective: max
domains:
  d0: [mon, tue, wed]
  d1: {from: 1, to: 3}
variables:
  review: {domain: d0, agent: north}
  demo: {domain: d0, agent: south}
  staff: {domain: d1, agent: south}
constraints:
  - name: order
    scope: [review, demo]
    costs: [[-1, -3, -4], [0, -3.5, -2], [inf, 0, -1]]
  - scope: [demo, staff]
    costs: [[-5, -5, -5], [-5, -5, 0], [-7.25, -5, -5]]
  - scope: []
    costs: 0
  - scope: [staff, review]
    costs: [[-4, -2, -4], [-4, -2, -4], [-2, 0, -2]]
  - global: soft-alldifferent
    scope: [review, demo]
    measure: dec
    weight: 6
  - scope: []
    costs: 23
budgets:
  - variable: review
    limit: 400
    private: true
    usage:
      - scope: [review, demo]
        costs: [[0, 300, 500], [300, 0, 300], [500, 300, 0]]
