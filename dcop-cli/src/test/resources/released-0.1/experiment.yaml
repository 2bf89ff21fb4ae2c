seeds: 2
problems:
  - {class: mixed-costs, options: {n: 5, d: 3}}
stacks:
  - {name: DPOP, algorithm: dpop}
  - {name: DSA, algorithm: dsa}
