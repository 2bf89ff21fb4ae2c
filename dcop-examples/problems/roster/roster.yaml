# Twelve people cover a week. Each cell of wishes.csv is a shift that someone asked for.
format: dcop/1
data:
  wishes: {csv: wishes.csv, key: name, empty: any}
  shifts: [early, late, night, rest]
  cover: {early: 4, late: 3, night: 2}
variables:
  shift:
    for: p in wishes.rows, d in wishes.columns
    domain: shifts
    agent: p
constraints:
  - name: wish
    for: p in wishes.rows, d in wishes.columns
    if: wishes[p, d] != 'any'
    expression: 0 if shift[p, d] == wishes[p, d] else 1
  - name: cover
    for: d in wishes.columns, s in cover
    expression: 10 * max(0, cover[s] - shift[:, d].count(s))
  - name: no early start after a night
    for: p in wishes.rows, d, e in zip(wishes.columns, wishes.columns[1:])
    require: shift[p, d] != 'night' or shift[p, e] in ('night', 'rest')
  - name: a day off
    for: p in wishes.rows
    require: shift[p].count('rest') >= 1
