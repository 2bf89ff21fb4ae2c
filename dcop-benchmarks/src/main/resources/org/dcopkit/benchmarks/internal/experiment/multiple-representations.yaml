name: Soft consistency on multiple representations
description: >
  Gutierrez and Meseguer (2010), Table 2: messages of BnB-ADOPT+ with FDAC* under one order and under
  six. The paper searches on the original costs. Its meeting instances are not ours, so only the random
  class has published figures beside it.
seeds: 50
timeout: 60
quick: {seeds: 10, timeout: 10}
metrics: [messages, cycles, nccc, deletions]
problems:
  - {name: random, class: mixed-costs, options: {n: 10, d: 10}, vary: {p1: [0.3, 0.4, 0.5, 0.6]}}
  - {name: meetings, class: hierarchical-meetings, vary: {meetings: [8, 10, 12]}}
stacks:
  - name: FDAC*, original costs
    algorithm: bnb-adopt-plus
    consistency: fdac
    options: {costs: original}
    published: {0.3: "6,128", 0.4: "110,696", 0.5: "510,411", 0.6: "1,196,935"}
  - name: MR, original costs
    algorithm: bnb-adopt-plus
    consistency: fdac-mr
    options: {costs: original, representations: 6}
    published: {0.3: "3,068", 0.4: "41,147", 0.5: "198,474", 0.6: "524,406"}
  - {name: FDAC*, algorithm: bnb-adopt-plus, consistency: fdac}
  - {name: MR, algorithm: bnb-adopt-plus, consistency: fdac-mr, options: {representations: 6}}
  - {name: guided-bnb, algorithm: guided-bnb, options: {measure-bytes: true}}
