# Shallow and deep pipes, for wide blocks against squares. The water stays below them all.
version: 1
model: anchor-block
set: {series: DIPS, zone: cold, soil: medium, dr: 11}
grid:
  size: [8, 12, 18, 24, 30, 36]
  bar: [4, 6]
  water_table: {from: 50, to: 90, step: 0.04}
  depth: [4, 5, 6, 8, 10, 12]
