# A contractor's guide to a precast panel fence, in eight pages or fewer: for each site, the footing for line bays and
# end bays, at the longest spacing and at two shorter ones. This is the precast spec to copy.
#
# Copy it with "designtab init precast-fence-guide". precast-fence-spans lists the inputs that describe a product.
version: 1
title: Precast concrete fence guide, ASCE 7-22
# producer: Your company   # with the logo, it heads the catalog and its sheets
# logo: logo.png
model: precast-fence
lengths: feet-inches

notes:
  - Build each bay with the post and the footing of one line of a table. Do not mix lines.
  - Use end bays until a post stands more than five fence heights from the free end or the corner. Line bays, with interior posts, make up the rest.

reword:
  - {note: limited only by the search, as: The spacing is that of the longest panel that is cast.}

set:
  wind_code: asce7-22      # strength-level speeds
  sds: 0.2                 # the highest at your sites; from category C on, the dowels take twice the earthquake
  seismic_category: B
  max_spacing: 16 ft       # your longest mold
  min_diameter: 24 in      # your augers
  max_diameter: 42 in
  diameter_step: 6 in
  min_embedment: 3 ft      # your frost depth, if that is more
  embedment_step: 0.25 ft

grid:
  soil_class: [3, 4, 5]    # gravel, sand, clay
  exposure: [B, C]
  height: [4, 6, 8]
  wind_speed: [95, 115, 130, 150]
  bay:
    Longest: {min_spacing: 4 ft}     # the spacing is solved
    8 ft: {post_spacing: 8}
    6 ft: {post_spacing: 6}
  position: [interior, end]

  # Your options, the lightest first. The guide takes the first that gives the longest spacing.
  post_size:
    Standard: {post_depth: 20 in, anchor_bar: 4, footing_anchor_depth: 12 in}
    Heavy: {post_depth: 26 in, anchor_bar: 6, footing_anchor_depth: 20 in}

choose:
  over: post_size
  most: post_spacing

tables:
  - name: fences
    number: G1
    title: "Line bays and end bays, soil class {soil_class}, exposure {exposure}"
    value: [post_spacing, post_size, footing_diameter, embedment]
    sheets: [soil_class, exposure]
    panels: [height]
    rows: [wind_speed, bay]
    columns: [position]
    shade: false
    chart: none
