# For each site, the block fence that costs least for a foot of its length, and the
# highest wind speed that it is good to. THE PRICES ARE EXAMPLES: enter your own under derive.
#
# Copy it with "designtab init block-fence-least-cost". To see why one site got its fence:
#
#   designtab explain block-fence-least-cost soil_class=4 exposure=C "panel=6 ft" wind_speed=115
version: 1
title: Least-cost block fence, ASCE 7-22
# producer: Your company   # with the logo, it heads the catalog and its sheets
# logo: logo.png
model: block-fence
lengths: feet-inches       # in the catalog and the workbook; the CSV files stay decimal
notes: ["The prices are examples, not quotations."]

set:                       # block-fence-spans lists the inputs that describe a product
  wind_code: asce7-22      # strength-level speeds
  position: interior       # end is within five fence heights of a free end or a corner
  sds: 0.2                 # the highest at your sites
  min_embedment: 3 ft      # your frost depth, if that is more

grid:
  # The sites.
  soil_class: [3, 4, 5]    # gravel, sand, clay
  exposure: [B, C]
  panel:
    4 ft: {courses: 6}
    6 ft: {courses: 9}
    8 ft: {courses: 12}
  wind_speed: [105, 115, 130, 150]

  # Your options. A number of your own, such as a price, may be linked to one.
  post_size:
    small: {post: small, post_block_price: 14}
    large: {post: large, post_block_price: 22}
  bond_beams: [2, 3]
  footing_diameter: [24, 30, 36]    # in.; your augers

exclude:
  - {post_size: large, footing_diameter: 24}    # the post's corners would overhang it

derive:                    # example prices, in dollars; "designtab describe block-fence" lists the columns
  masonry: 9 * blocks + post_block_price * post_blocks + 12 * caps     # each
  fill: 16 * (grout_ft3 + post_fill_ft3) + 1.1 * steel_lb              # a cubic foot, and a pound
  footing: 420 * concrete_cy + 150                                     # a cubic yard in place, and a hole
  cost_per_ft:
    formula: (masonry + fill + footing) / post_spacing_ft
    label: Example cost ($/ft)
    decimals: 2

choose:
  over: [post_size, bond_beams, footing_diameter]
  least: cost_per_ft

limits: [wind_speed]

tables:
  - name: fences
    number: C1
    title: "Least-cost fence, soil class {soil_class}, exposure {exposure}"
    value: [post_spacing, post_size, bond_beams, footing_diameter, embedment, limit_wind_speed, cost_per_ft]
    sheets: [soil_class, exposure]
    rows: [panel, wind_speed]
    chart: none
    notes: ["The limit is the highest wind speed at which this very fence still passes every check."]

  - name: costs
    number: C7
    title: "Example cost in soil class 4"
    value: cost_per_ft
    where: {soil_class: 4}
    panels: [exposure]
    rows: [wind_speed]
    columns: [panel]
