# An invented submission with faults for a reviewer to find. See docs/guides/agency-review.md.
#   shosa check examples/review.yaml --demands examples/review-demands.csv --rules jssc-2003
format: shosa-bridge/1
name: 見本跨道橋 Example overpass
importance: B種
site: {ground: II, zone: A2}
scope: {motions: [L2-II]}

members:
  P1:
    kind: steel-pier
    height: 12 m
    superstructure_weight: 7000 kN
    steel: SM490
    section:
      shape: box
      width: 2200 mm
      depth: 2200 mm
      thickness: 34 mm
      ribs: {per_plate: 3, height: 240 mm, thickness: 28 mm}
      diaphragm_spacing: 1100 mm
    capacity: {yield_displacement: 62 mm, ultimate_displacement: 420 mm}

  P2:  # no section was submitted, so nothing can be recalculated
    kind: steel-pier
    height: 9 m
    capacity: {yield_displacement: 42 mm, ultimate_displacement: 215 mm}

deviations:  # added by the reviewer
  - member: P2
    direction: longitudinal
    rule: service-displacement
    by: NAME OF THE REVIEWER
    date: 2026-04-01
    reason: The pier carries a ramp that may stay closed until it is repaired.
