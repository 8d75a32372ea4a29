# A quote for one block fence: a list of runs gives the bays, the posts, the materials and a total.
# THE PRICES ARE EXAMPLES: enter your own under derive.
#
# "designtab init block-fence-job" copies this spec and its list. In the list, give each straight run its length in
# feet, its courses of block, and how many of its two ends are free ends or corners. Each run gets two lines: its end
# bays, which reach five fence heights from each such end, and its line bays. Bays round up, so shorten the last of each
# to fit. A post that two runs share is counted in both. Gate posts and corner posts need their own design.
version: 1
title: Block fence for an example job
model: block-fence
lengths: feet-inches
notes: ["The prices are examples, not quotations. The quantities have no allowance for waste."]

project:
  name: Example yard
  client: Example owner
  revision: A

set:
  wind_code: asce7-22      # strength-level speeds
  wind_speed: 115
  exposure: C
  sds: 0.2
  soil_class: 4
  min_embedment: 3 ft
  max_spacing: 15 ft       # past it Allan Block advises a column in the panel and a concrete pad
  footing_diameter: 24 in

grid:
  run: {file: block-fence-job.csv, keep: [run_length, ends]}
  bay:
    End: {position: end, at_end: 1}
    Line: {position: interior, at_end: 0}
  bond_beams: [2, 3, 4]

derive:
  end_length: min(run_length, ends * 5 * height_ft)
  length: {formula: at_end * end_length + (1 - at_end) * (run_length - end_length), label: Length (ft), decimals: 1}
  stretches: max(1, at_end * ends)
  bays: {formula: stretches * ceil(length / stretches / post_spacing_ft), label: Bays, decimals: 0}
  posts: {formula: bays + at_end, label: Posts, decimals: 0}
  all_blocks: {formula: bays * blocks, label: Panel blocks, decimals: 0}
  all_post_blocks: {formula: posts * post_blocks, label: Post blocks, decimals: 0}
  all_caps: {formula: bays * caps + at_end, label: Caps, decimals: 0}
  all_grout: {formula: (bays * grout_ft3 + posts * post_fill_ft3) / 27, label: Grout and fill (yd³), decimals: 1}
  all_concrete: {formula: posts * concrete_cy, label: Footings (yd³), decimals: 1}
  all_steel: {formula: posts * steel_lb, label: Steel (lb), decimals: 0}

  # Example prices, in dollars: a block, a post block, a cap, a cubic yard of each, a pound, and a hole.
  price:
    formula: 9 * all_blocks + 14 * all_post_blocks + 12 * all_caps + 430 * all_grout + 420 * all_concrete + 1.1 * all_steel + 150 * posts
    label: Example price ($)
    decimals: 0

choose:
  over: bond_beams
  least: price

schedule:                  # leave price out of it before you make a package for the building department
  columns: [Run, bay, courses, length, post_spacing, bond_beams, footing_diameter, embedment, bays, posts,
    all_blocks, all_post_blocks, all_caps, all_grout, all_concrete, all_steel, price]
  totals: [length, bays, posts, all_blocks, all_post_blocks, all_caps, all_grout, all_concrete, all_steel, price]
