# An invented bridge to put through each edition. Its inner bars are cut off too low, as in many older piers.
#   shosa check examples/rc-bridge.yaml --rules jra-1996 jra-2012
format: shosa-bridge/1
name: 見本川橋 Example river bridge
importance: B種
site:
  zone: A2
  boring:  # gives the ground type, and the layers that are judged for liquefaction
    water_table: 2 m
    layers:
      - {thickness: 3 m, soil: clay, blow_count: 4, unit_weight: 16 kN/m3}
      - {thickness: 2 m, soil: sand, blow_count: 21, fines: 18 %, unit_weight: 19 kN/m3}
      - {thickness: 7 m, soil: clay, blow_count: 8, unit_weight: 17 kN/m3}
      - {thickness: 5 m, soil: gravel, blow_count: 50, d50: 14 mm, unit_weight: 20 kN/m3, alluvial: false}

members:
  P1:
    kind: rc-pier
    height: 10 m
    superstructure_weight: 6500 kN
    foundation: {sway_stiffness: 2.0e6 kN/m, rocking_stiffness: 4.0e7 kN·m/rad}
    concrete: {strength: 24 N/mm2}
    section:
      shape: rectangle
      width: 4000 mm  # across the bridge
      depth: 2500 mm  # along the bridge
      bars:
        - {grade: SD345, size: D35, face_to_centre: 130 mm, per_width_face: 30, per_depth_face: 16}
        - {grade: SD345, size: D32, face_to_centre: 230 mm, per_width_face: 28, per_depth_face: 0, cut_off: 6 m}
      ties:
        grade: SD345
        size: D22
        spacing: 150 mm
        effective_length: {longitudinal: 935 mm, transverse: 750 mm}
        legs: {longitudinal: 5, transverse: 4}
        bars_per_cell: {longitudinal: 8, transverse: 6}
        hook_angle: 135 deg

  B1:  # one of the rubber bearings on an abutment
    kind: bearing
    type: rubber
    scope: {directions: longitudinal}
    span: 35 m
    edge_distance: 400 mm
    rubber: {thickness: 140 mm}
    demands:
      - {motion: L1, direction: longitudinal, bearing_displacement: 35 mm}
      - {motion: L2-I, direction: longitudinal, bearing_displacement: 190 mm}
      - {motion: L2-II, direction: longitudinal, bearing_displacement: 260 mm}

  S1:
    kind: seat
    scope: {motions: [L2-I, L2-II], directions: longitudinal}
    span: 35 m
    seat_length: 1400 mm
    support_distance: 35 m
    skew_angle: 70 deg
    deck_length: 70 m
    deck_width: 11 m
    demands:
      - {motion: L2-I, direction: longitudinal, relative_displacement: 190 mm}
      - {motion: L2-II, direction: longitudinal, relative_displacement: 260 mm}

  R1:
    kind: restrainer
    scope: {motions: L2-II, directions: longitudinal}
    dead_load_reaction: 1900 kN
    travel: 500 mm
    seat_length: 1400 mm
    capacity: {restrainer_strength: 3000 kN}

  J1:
    kind: gap
    scope: {motions: L2-II, directions: longitudinal}
    neighbour: abutment
    clearance: 300 mm
    demands: {motion: L2-II, direction: longitudinal, relative_displacement: 260 mm}

  Ground:
    kind: soil
    scope: {motions: [L2-I, L2-II], directions: longitudinal}
