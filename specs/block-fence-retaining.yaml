# An 8 ft block fence whose lowest courses retain soil, under ASCE 7-22.
# Every course beside the soil is built as a bond beam.
#
# Copy it with "designtab init block-fence-retaining", and enter your site.
# block-fence-spans lists the inputs that describe a product.
version: 1
title: Block fence that retains soil, ASCE 7-22
model: block-fence
lengths: feet-inches       # in the catalog and the workbook; the CSV files stay decimal

set:
  courses: 12              # 7.98 ft, with the courses beside the soil
  wind_code: asce7-22      # strength-level speeds
  exposure: C
  position: interior       # add sds to check an earthquake too
  self_weight_factor: 0.6  # the most that ASCE 7 allows
  friction_angle: 30       # of the retained soil, which must be drained;
  unit_weight: 120 pcf     # neither has a default, so take both from your soil report
  footing_diameter: 24 in
  min_embedment: 3 ft      # your frost depth, if that is more

grid:
  soil_class: [3, 4, 5]    # around the footing: gravel, sand, clay
  wind_speed: [105, 115, 130]
  ground:                  # linked inputs: what lies behind the fence
    level: {backslope: 0, surcharge: 0, geogrid: false}
    1 in 3 slope: {backslope: 18.4, surcharge: 0, geogrid: false}
    sidewalk: {backslope: 0, surcharge: 100 psf, geogrid: false}
    geogrid mass: {backslope: 0, surcharge: 100 psf, geogrid: true}
  retained_height: {from: 1, to: 4, step: 0.5}

tables:
  - name: spans
    number: R1
    title: "Longest spacing and its footing, soil class {soil_class}"
    value: [post_spacing, embedment]
    sheets: [soil_class]
    panels: [wind_speed]
    rows: [retained_height]
    columns: [ground]
    notes:
      - The sidewalk is a surcharge of 100 psf. Embedment is measured from the ground on the low side.
      - The soil's push lasts, so it earns none of the increases that the beams, the posts and the footing get in wind.
      - Every shorter spacing in half blocks passes on the same footing.
