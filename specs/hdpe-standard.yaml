# A utility's standard: six anchor blocks for all its pipe from 4 to 24 in., in bands of depth, on two pages.
# Each block passes at every depth of its band, for both dimension ratios and in both backfills.
#
# Copy it with "designtab init hdpe-standard", and enter your own pipe, pressures, soils and depths.
version: 1
title: Standard anchor blocks for HDPE water mains
# producer: Your water district
model: anchor-block
lengths: feet-inches

set:
  series: DIPS
  working_pressure: 150    # psi
  surge_pressure: 100
  zone: cold
  bar: 6

grid:
  size: [4, 6, 8, 10, 12, 14, 16, 18, 20, 24]
  dr: [11, 13.5]
  soil: [medium, dense]

envelope:
  over: [dr, soil]
  bands: {depth: [[5, 6.5], [6.5, 8], [8, 12]]}    # ft to the pipe's crown

types:
  count: 6
  least: concrete_cy

tables:
  - name: blocks
    number: "1"
    title: Block type and details for each pipe
    value: [type, bars, hooks, restraints, restraint_rows, backfill_reach]
    rows: [size]
    columns: [depth]
    chart: none
