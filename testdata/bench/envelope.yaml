# A geotechnical report's range of 27 soils, at 16,020 sites.
version: 1
model: anchor-block
set: {series: DIPS, zone: cold, soil: medium, concrete_strength: 4000, working_pressure: 120, surge_pressure: 100}
grid:
  size: [4, 6, 8, 10, 12, 14, 16, 18, 20, 24]
  dr: [11, 17]
  depth: {from: 5, to: 9, step: 0.005}
  friction_angle: [30, 33, 36]
  water_table: [2, 5, 8]
  unit_weight: [110, 117.5, 125]
envelope: {over: [friction_angle, water_table, unit_weight]}
