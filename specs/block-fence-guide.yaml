# A contractor's guide to a block fence, in eight pages: for each site, the post, the bond beams and the footing, for
# line bays and end bays, at the most economical spacing and at two shorter ones. This is the fence spec to copy.
#
# Copy it with "designtab init block-fence-guide". block-fence-spans lists the inputs that describe a product.
version: 1
title: Block fence guide, ASCE 7-22
# producer: Your company   # with the logo, it heads the catalog and its sheets
# logo: logo.png
model: block-fence
lengths: feet-inches

notes:
  - Build each bay with the post, the bond beams and the footing of one line of a table. Do not mix lines.
  - Use end bays until a post stands more than five fence heights from the free end or the corner. Line bays, with interior posts, make up the rest.
  - The economy bay is the one that costs least for each foot of fence, at example prices.

reword:
  - note: limited only by the search
    as: The spacing stops short of 15 ft, past which Allan Block advises a column in the panel and a concrete pad.

set:
  wind_code: asce7-22      # strength-level speeds
  sds: 0.3                 # the highest at your sites
  min_embedment: 3 ft      # your frost depth, if that is more
  max_embedment: 8 ft      # as deep as you can drill
  max_spacing: 15 ft       # Allan Block's advice; a longer panel needs a column and a concrete pad

grid:
  # The sites.
  soil_class: [3, 4, 5]    # gravel, sand, clay
  exposure: [B, C]
  fence:
    4 ft: {courses: 6}
    6 ft: {courses: 9}
    8 ft: {courses: 12}
  wind_speed: [95, 115, 130, 150]
  bay:
    Economy: {min_spacing: 4 ft}     # the spacing is solved
    6 blocks: {panel_blocks: 6}
    4 blocks: {panel_blocks: 4}
  position: [interior, end]

  # The options, of which the guide picks one for each site.
  post_size:
    Small: {post: small, post_block_price: 14}
    Large: {post: large, post_block_price: 22}
  bond_beams: [2, 3, 4]
  footing_diameter: [24, 30, 36]     # in.; your augers

exclude:
  - {post_size: Large, footing_diameter: 24}    # the post's corners would overhang it

derive:                    # EXAMPLE PRICES, in dollars. They only rank the options, and no table prints them.
  masonry: 9 * blocks + post_block_price * post_blocks + 12 * caps
  fill: 16 * (grout_ft3 + post_fill_ft3) + 1.1 * steel_lb
  footing: 420 * concrete_cy + 150
  cost_per_ft: (masonry + fill + footing) / post_spacing_ft

choose:
  over: [post_size, bond_beams, footing_diameter]
  least: cost_per_ft

tables:
  - name: fences
    number: G1
    title: "Line bays and end bays, soil class {soil_class}, exposure {exposure}"
    value: [post_spacing, post_size, bond_beams, footing_diameter, embedment]
    sheets: [soil_class, exposure]
    panels: [fence]
    rows: [wind_speed, bay]
    columns: [position]
    shade: false
    chart: none
