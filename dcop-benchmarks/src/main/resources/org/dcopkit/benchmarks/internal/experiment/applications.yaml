name: The default solver on 22 kinds of application
description: >
  Cost against hops and against time. Every run ends after 5,000 hops or 10 seconds, whichever comes first, but for
  "auto, free hops", which shows what the default does when only time counts. Give each job a core of its own.
seeds: 3
timeout: 10
quick: {seeds: 1, timeout: 1}
metrics: [cost, bound, hops, millis]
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
  - {class: jobshop}
  - {class: projects}
  - {class: charging}
  - {class: dispatch}
  - {class: supply}
  - {class: coverage}
  - {class: layout}
  - {class: paths}
  - {class: cover}
  - {class: placement}
stacks:
  - {name: auto, max-hops: 5000}
  - {name: "auto, free hops"}
  - {name: DSA, algorithm: dsa, max-hops: 5000, options: {rounds: 5000}}
  - {name: MGM, algorithm: mgm, max-hops: 5000, options: {rounds: 5000}}
  - {name: MGM-2, algorithm: mgm2, max-hops: 5000, options: {rounds: 5000}}
  - {name: GDBA, algorithm: gdba, max-hops: 5000, options: {rounds: 5000}}
  - {name: Max-Sum, algorithm: max-sum, max-hops: 5000, options: {rounds: 5000}}
  # The two settings that its paper recommends.
  - {name: DGLS 0.5, algorithm: dgls, max-hops: 5000, options: {rounds: 5000, evaporation: 0.5}}
  - {name: DGLS 0.9, algorithm: dgls, max-hops: 5000, options: {rounds: 5000, evaporation: 0.9}}
  # Shares from 0.4 to 0.6, and a constant 0.95.
  - {name: split Max-Sum, algorithm: max-sum, max-hops: 5000, options: {rounds: 5000, split: true, value-propagation: false}}
  - name: split Max-Sum 0.95
    algorithm: max-sum
    max-hops: 5000
    options: {rounds: 5000, split: true, split-ratio: 0.95, split-spread: 0, value-propagation: false}
