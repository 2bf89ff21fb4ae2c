# Two teams in distant time zones share a project. The value of a task is the shift in which it
# starts. When the second team takes over from the design, a liaison of the first must be on a call,
# which is overtime in the early shifts. Everyone knows the cap on that overtime.
format: dcop/1
name: overtime
domains:
  shift: {from: 1, to: 4}
variables:
  design: {domain: shift, agent: first}
  server: {domain: shift, agent: second}
  client: {domain: shift, agent: second}
constraints:
  - name: the server follows the design, and sooner is better
    scope: [design, server]
    costs: &follows [[inf, 1, 3, 6], [inf, inf, 4, 7], [inf, inf, inf, 8], [inf, inf, inf, inf]]
  - name: so does the client
    scope: [design, client]
    costs: *follows
budgets:
  - variable: design
    limit: 8
    usage:
      - scope: [server]
        costs: [6, 5, 3, 0]
      - scope: [client]
        costs: [6, 6, 2, 0]
