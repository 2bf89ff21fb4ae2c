# Two sites agree on the days of a review and a demo, and on the staff for the demo.
format: dcop/1
name: team
domains:
  day: [mon, tue, wed]
  people: {from: 1, to: 3}
variables:
  review: {domain: day, agent: north}
  demo: {domain: day, agent: south}
  staff: {domain: people, agent: south}
constraints:
  - name: review before demo
    scope: [review, demo]
    costs: [[inf, 0, 0], [inf, inf, 0], [inf, inf, inf]]
  - name: Mondays are busy
    scope: [review]
    default: 1
    tuples: [[mon, 4]]
  - name: staffing
    scope: [demo, staff]
    costs: [[6, 3, 2], [6, 3, 2], [2.5, 5, 7.5]]
