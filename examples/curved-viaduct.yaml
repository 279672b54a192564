# An invented five-span curved viaduct, which is analysed as a whole. As built it fails. With the oil dampers
# of its retrofit, which curved-viaduct-damped.yaml has built in, it passes.
#   shosa check examples/curved-viaduct.yaml --rules jssc-2003 --pdf dossier.pdf
format: shosa-bridge/1
name: 見本曲線高架橋 Example curved viaduct
importance: important
site: {ground: II, zone: A2}

structure:
  spans: [36 m, 42 m, 42 m, 42 m, 36 m]
  supports: [A1, P1, P2, P3, P4, A2]  # the piers are members; the other two are abutments
  radius: 300 m
  slab: {width: 10.5 m, thickness: 240 mm, haunch: 80 mm}
  girders:
    count: 3
    spacing: 3.6 m
    web: {depth: 2300 mm, thickness: 16 mm}
    flange: {width: 650 mm, thickness: 40 mm}
  cross_frames: {spacing: 6 m, chord_area: 4500 mm2, diagonal_area: 4500 mm2}
  added_load: 35 kN/m  # surfacing and parapets

members:
  G:
    kind: girder
    steel: SM490Y
    capacity: {ultimate_strain: 0.15 %, ultimate_shear_strain: 0.15 %}  # those at which its plates buckle

  P1: &pier
    kind: steel-pier
    height: 10 m  # from the base to the bearings
    steel: SM490
    section:
      shape: box
      width: 2000 mm
      depth: 2000 mm
      thickness: 30 mm
      ribs: {per_plate: 3, height: 220 mm, thickness: 26 mm}
      diaphragm_spacing: 1000 mm
    foundation: {sway_stiffness: 1.5e6 kN/m, rocking_stiffness: 3.0e7 kN·m/rad}
  P2: {<<: *pier, height: 11 m}
  P3: {<<: *pier, height: 11 m}
  P4: *pier

  Rubber:  # one under each girder
    kind: bearing
    at: [P1, P2, P3, P4]
    type: rubber
    rubber: {thickness: 140 mm, area: 0.49 m2, shear_modulus: 1.0 N/mm2}
    capacity: {uplift_strength: 600 kN}
  Sliders:
    kind: bearing
    at: [A1, A2]
    type: sliding
    friction: 0.1
    capacity: {bearing_travel: 300 mm, uplift_strength: 600 kN}

  Seats: {kind: seat, at: [A1, A2], seat_length: 1200 mm}
  Gaps: {kind: gap, at: [A1, A2], clearance: 600 mm}

retrofits:  # for `shosa audit`
  dampers:
    - change: dampers
      member: Along
      device: &damper
        kind: oil-damper
        at: [A1, A2]
        count: 3
        rated_force: 1000 kN
        rated_velocity: 0.5 m/s
        exponent: 0.3
        capacity: {allowable_force: 1500 kN, allowable_stroke: 300 mm}
    - change: dampers
      member: Across
      device:
        <<: *damper
        at: [A1, P1, P2, P3, P4, A2]
        along: transverse
        rated_force: 500 kN
        capacity: {allowable_force: 750 kN, allowable_stroke: 300 mm}
