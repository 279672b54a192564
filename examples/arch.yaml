# An invented deck arch. Its model is a file of its own, and `structure` says which elements make up each member.
#   shosa check examples/arch.yaml --rules jssc-2003
format: shosa-bridge/1
name: 見本アーチ橋 Example arch
importance: important
site: {ground: II, zone: A2}

structure:
  file: models/arch.yaml
  elements:
    Rib: rib-*
    Deck: deck-*
    Posts: post-*
    Bearings: &bearings [bearing-left, bearing-right]
    Gaps: *bearings  # measured across the same links

members:
  Rib:
    kind: arch-rib
    steel: SM570
    section:
      shape: box
      width: 2000 mm
      depth: 900 mm
      thickness: 30 mm
      ribs: {per_width_face: 3, per_depth_face: 1, height: 150 mm, thickness: 22 mm}
      diaphragm_spacing: 800 mm
  Deck:
    kind: stiffening-girder
    steel: SM490Y
    section:
      shape: box
      width: 1600 mm
      depth: 900 mm
      thickness: 22 mm
      ribs: {per_width_face: 3, per_depth_face: 1, height: 150 mm, thickness: 22 mm}
      diaphragm_spacing: 800 mm
  Posts:
    kind: post
    steel: SM490Y
    section:
      shape: box
      width: 1000 mm
      depth: 400 mm
      thickness: 22 mm
      ribs: {per_width_face: 1, per_depth_face: 0, height: 150 mm, thickness: 22 mm}
      diaphragm_spacing: 800 mm
  Bearings:
    kind: bearing
    type: rubber
    rubber: {thickness: 100 mm}
    capacity: {uplift_strength: 500 kN}
  Gaps: {kind: gap, neighbour: abutment, clearance: 150 mm}
