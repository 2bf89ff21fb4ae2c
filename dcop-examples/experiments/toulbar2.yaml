name: A centralized solver on twelve kinds of application
description: The default beside toulbar2's exact search and two of its local searches, on one problem of each class. It needs toulbar2 1.3.
seeds: 1
timeout: 10
metrics: [cost, millis]
problems:
  - {class: sparse}
  - {class: dense}
  - {class: hubs}
  - {class: weighted-colouring}
  - {class: spins}
  - {class: large}
  - {class: facilities}
  - {class: auction}
  - {class: office-meetings}
  - {class: roster}
  - {class: tasks}
  - {class: satellites}
stacks:
  - {name: auto}
  - {name: "auto, values", disclose: values, max-hops: 5000}
  - name: toulbar2
    peer:
      command: [toulbar2, "{file}"]
      extension: wcsp
      cost: '^(?:Optimum|New solution): (-?\d+)'
      optimal: '^Optimum'
      infeasible: '^No solution in'
  - name: toulbar2 -vns
    peer:
      command: [toulbar2, "{file}", -vns]
      extension: wcsp
      cost: '^(?:Optimum|New solution): (-?\d+)'
      optimal: '^Optimum'
      infeasible: '^No solution in'
  - name: toulbar2 -pils
    peer:
      command: [toulbar2, "{file}", -pils]
      extension: wcsp
      cost: '^(?:Optimum|New solution): (-?\d+)'
      optimal: '^Optimum'
      infeasible: '^No solution in'
