# Two meetings between a site in the east and one in the west. Each side keeps its own copy of each
# meeting, and the copies must agree. Whoever is not the host travels, and each side's leader has a
# travel budget that the other side must not learn.
format: dcop/1
name: travel-budgets
domains:
  meeting: [mon-east, mon-west, thu-east, thu-west]
variables:
  leads-east: {domain: meeting, agent: east}
  leads-west: {domain: meeting, agent: west}
  staff-east: {domain: meeting, agent: east}
  staff-west: {domain: meeting, agent: west}
constraints:
  - name: the leaders agree
    scope: [leads-east, leads-west]
    default: inf
    tuples: [[mon-east, mon-east, 0], [mon-west, mon-west, 0], [thu-east, thu-east, 0], [thu-west, thu-west, 0]]
  - name: the staff agree
    scope: [staff-east, staff-west]
    default: inf
    tuples: [[mon-east, mon-east, 0], [mon-west, mon-west, 0], [thu-east, thu-east, 0], [thu-west, thu-west, 0]]
  - name: the west wants the staff to meet first
    scope: [staff-west, leads-west]
    costs: [[3, 3, 0, 0], [3, 3, 0, 0], [8, 8, 3, 3], [8, 8, 3, 3]]
  - name: the east likes to host the leaders
    scope: [leads-east]
    costs: [0, 5, 0, 5]
  - name: the east likes to host the staff
    scope: [staff-east]
    costs: [0, 2, 0, 2]
budgets:
  # A trip costs 300 on Monday and 260 on Thursday; two on one day share a taxi.
  - variable: leads-west
    limit: 450
    private: true
    usage:
      - scope: [leads-west, staff-west]
        costs: [[540, 300, 560, 300], [300, 0, 260, 0], [560, 260, 460, 260], [300, 0, 260, 0]]
  - variable: leads-east
    limit: 320
    private: true
    usage:
      - scope: [leads-east, staff-east]
        costs: [[0, 300, 0, 260], [300, 540, 300, 560], [0, 300, 0, 260], [260, 560, 260, 460]]
