name: Distributed dynamic branch and bound
description: >
  The DisDBnB paper's Figure 3: messages against SyncBB on 3-colouring and on Max-DisCSP. It shows
  curves, and claims an order of magnitude. No algorithm gets a first bound, as in the paper.
seeds: 30
timeout: 60
quick: {seeds: 10, timeout: 5}
metrics: [messages, nccc, millis]
problems:
  - {name: 3-colouring, class: colouring, vary: {n: [10, 14, 18, 22, 26]}}
  - {name: Max-DisCSP, class: max-discsp, options: {n: 10, d: 10, p1: 0.4}, vary: {p2: [0.4, 0.6, 0.7, 0.8, 0.9, 0.95]}}
stacks:
  - {name: SyncBB, algorithm: syncbb, bound: none}
  - {name: DisDBnB, algorithm: disdbnb, bound: none}
  - {name: "DisDBnB, the paper's look-ahead", algorithm: disdbnb, bound: none, options: {lookahead: minima}}
