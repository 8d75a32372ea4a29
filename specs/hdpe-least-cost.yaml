# For each pipe and depth, the anchor block that costs least, and how high the ground water
# may rise before it stops passing. THE PRICES ARE EXAMPLES: enter your own under derive.
#
# Copy it with "designtab init hdpe-least-cost". To see why one site got its block:
#
#   designtab explain hdpe-least-cost size=18 soil=dense depth=6
version: 1
title: Least-cost anchor blocks for DIPS DR11 pipe
model: anchor-block
notes: ["The prices are examples, not quotations."]

set:
  series: DIPS
  dr: 11
  zone: cold
  # Add water_table to design for a known level. The limit then says how far above it the block still passes.

grid:
  # The sites.
  soil: [medium, dense]
  size: [8, 12, 18, 24]
  depth: [4, 5, 6, 8, 10]

  # Your options.
  shape: [square, wide]
  bar: [4, 5, 6]

derive:                    # example prices, in dollars; "designtab describe anchor-block" lists the columns
  # A bar weighs 0.167 lb a foot times the square of its number, over 4. A hook adds about a foot at each end.
  # Delete this estimate, and steel_lb is the sum of the bar list, which is model_steel_lb until then.
  steel_lb: >
    0.167 * bar^2 / 4 * (vertical_bars * (block_size_ft + 2 * hooks) + horizontal_bars * (block_width_ft + 2 * hooks))
  forms_ft2: 2 * block_size_ft * (block_width_ft + thickness_in / 12)
  cost:
    formula: 420 * concrete_cy + 1.6 * steel_lb + 9 * forms_ft2 + 85 * restraints
    label: Example cost ($)
    decimals: 0

choose:
  over: [shape, bar]
  least: cost

limits: [water_table]

tables:
  - name: blocks
    number: L1
    title: "Least-cost block, {soil} backfill"
    value: [block_size, block_width, thickness, shape, bar, vertical_bars, horizontal_bars, hooks, restraints, limit_water_table, cost]
    sheets: [soil]
    rows: [size, depth]
    chart: none
    notes: ["The limit is a depth below the ground. The block passes as long as the water stays at least that far down."]
