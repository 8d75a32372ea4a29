# Six standard blocks for 720 sites.
version: 1
model: anchor-block
set: {series: DIPS}
grid:
  size: [4, 6, 8, 10, 12, 14, 16, 18, 20, 24]
  dr: [11, 17]
  soil: [medium, dense]
  zone: [warm, moderate, cold]
  depth: [5, 6, 7, 8, 10, 12]
derive:
  volume: {formula: concrete_cy, decimals: 6}
types: {count: 6, least: concrete_cy}
