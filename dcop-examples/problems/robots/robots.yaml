# Sixty tasks go to fifteen robots. A robot travels to each of its tasks, and has only so many hours.
format: dcop/1
data:
  tasks: {csv: tasks.csv, key: task}
  robots: {csv: robots.csv, key: robot}
variables:
  robot:
    for: t in tasks.rows
    domain: robots.rows
constraints:
  - name: travel
    for: t in tasks.rows
    expression: sum(abs(tasks[t, axis] - robots[robot[t], axis]) for axis in ('x', 'y'))
  - name: hours
    global: soft-capacity
    scope: robot
    loads: tasks[:, 'hours']
    capacities: robots[:, 'hours']
    weight: inf
