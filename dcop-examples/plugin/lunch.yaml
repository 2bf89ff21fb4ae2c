# Three colleagues would like to eat together, and each prices the places.
format: dcop/1
name: lunch
domains:
  place: [canteen, park, cafe]
variables:
  north: {domain: place}
  east: {domain: place}
  south: {domain: place}
constraints:
  - {scope: [north], costs: [2, 0, inf]}
  - {scope: [east], costs: [2, 3, 4]}
  - {scope: [south], costs: [3, 1, 4]}
  - {global: soft-allequal, scope: [north, east, south], weight: 1}
