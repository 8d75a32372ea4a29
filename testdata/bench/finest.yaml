# One wide block on the finest steps that the inputs allow. No block passes, so none is ruled out by its cost.
version: 1
model: anchor-block
set: {series: DIPS, size: 48, dr: 7, zone: cold, soil: medium, depth: 30, concrete_strength: 2500, bar: 3, shape: wide,
      size_step: 0.03, max_size: 30, thickness_step: 0.25, max_thickness: 240}
