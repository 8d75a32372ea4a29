# A span catalog for a precast panel fence, by ASCE 7-22: the longest post spacing
# and the footing that goes with it. Copy it with "designtab init precast-fence-spans"
# and enter your own product. "designtab describe precast-fence" lists every input.
version: 1
title: Precast concrete fence, longest post spacing and its footing
# producer: Your company   # with the logo, it heads the catalog and its sheets
# logo: logo.png
model: precast-fence
lengths: feet-inches       # in the catalog and the workbook; the CSV files stay decimal

set:
  wind_code: asce7-22

  # The catalog holds for sites of low seismicity. Elsewhere enter the site's own
  # values: from category C on, the anchors take twice the earthquake force.
  sds: 0.2
  seismic_category: B

  # Your product. These are the sizes of Keith's fence.
  concrete_strength: 4000  # psi
  panel_thickness: 4       # in.
  panel_gap: 12            # in.; post spacing less panel length
  panel_bar: 3             # horizontal, at mid-thickness
  panel_bar_spacing: 12
  post_width: 20           # in., along the fence
  post_depth: 20
  post_bar: 5
  post_bars: 2             # in each of two faces
  anchor_bar: 4            # dowels from the footing into the post's grouted core
  anchors: 2
  post_anchor_depth: 15.2  # in. counted; Keith builds straight bars 25 in. deep
  footing_anchor_depth: 12 # in., hooked
  narrow_member_rule: false    # the default, true, takes ACI 318's greater breakout strength in a post, and lengthens most spans
  max_spacing: 16          # ft; your longest mold

  # Your footings.
  footing_strength: 3000
  min_diameter: 24         # in.; your augers
  max_diameter: 36
  diameter_step: 6
  min_embedment: 3         # ft; or the frost depth, if that is deeper
  embedment_step: 0.25

  # The panels rest on the ground. If yours span from footing to footing, make this 1.
  panel_bearing_share: 0

grid:
  position: [interior, end]
  soil_class: [3, 4, 5]
  exposure: [B, C, D]
  height: [4, 6, 8, 10]
  wind_speed: [95, 105, 115, 130, 140, 150, 170]    # strength-level speeds

tables:
  - name: spans
    number: P1
    title: "Longest spacing and its footing, {position} posts, soil class {soil_class}"
    value: [post_spacing, footing_diameter, embedment]
    sheets: [position, soil_class]
    panels: [exposure]
    rows: [wind_speed]
    columns: [height]
    notes:
      - Every shorter spacing, down to 4 ft, passes on the same footing.
      - The anchor depths are the lengths counted. Keith builds straight bars 25 in. into the post's grouted core.
      - End posts are those within five fence heights of a free end or a corner.
