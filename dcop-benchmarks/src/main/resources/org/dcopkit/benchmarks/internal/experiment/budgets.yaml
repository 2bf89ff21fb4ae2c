name: Multiply-constrained ADOPT
description: >
  Bowring, Tambe and Yokoo (2006), Figures 8 and 10: cycles against the budget, by technique and by the
  share of private budgets. The paper shows curves, and says that MCASA beats MCAS, and MCAS beats MCAP,
  each by up to several hundred times.
seeds: 15
timeout: 30
quick: {seeds: 3, timeout: 2}
metrics: [cycles, messages]
problems:
  - name: setting 1, trees of 20
    class: budgeted
    options: {setting: 1}
    vary: {limit: [0, 5, 10, 15, 20, 25, 30, 40]}
  - name: setting 2, 20 with cycles
    class: budgeted
    options: {setting: 2}
    vary: {limit: [0, 5, 10, 15, 20, 25, 30, 40]}
  - name: setting 3, trees of 10
    class: budgeted
    options: {setting: 3}
    vary: {limit: [0, 5, 10, 15, 20, 25, 30, 40]}
  - name: setting 4, 10 with cycles
    class: budgeted
    options: {setting: 4}
    vary: {limit: [0, 5, 10, 15, 20, 25, 30, 40]}
  - name: setting 1, a quarter private
    class: budgeted
    options: {setting: 1, private: 0.25}
    vary: {limit: [0, 5, 10, 15, 20, 25, 30, 40]}
  - name: setting 1, half private
    class: budgeted
    options: {setting: 1, private: 0.5}
    vary: {limit: [0, 5, 10, 15, 20, 25, 30, 40]}
stacks:
  - {name: MCAP, algorithm: mca, options: {technique: mcap}}
  - {name: MCAS, algorithm: mca, options: {technique: mcas}}
  - {name: MCASA, algorithm: mca, options: {technique: mcasa}}
