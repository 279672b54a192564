# An invented older bridge and two ways to retrofit it. See docs/guides/retrofit-audit.md.
#   shosa audit examples/retrofit.yaml
format: shosa-bridge/1
name: 見本旧橋 Example older bridge
importance: B種
site: {ground: II, zone: A2}
scope: {motions: [L2-I, L2-II], directions: longitudinal}

members:  # as built
  P1:
    kind: rc-pier
    height: 8 m
    superstructure_weight: 4500 kN
    concrete: {strength: 24 N/mm2}
    section:
      shape: circle
      diameter: 2400 mm
      bars: {grade: SD345, size: D32, face_to_centre: 120 mm, count: 72}
      ties: {grade: SD345, size: D13, spacing: 300 mm}

  S1:
    kind: seat
    span: 35 m
    support_distance: 35 m
    seat_length: 600 mm
    demands:
      - {motion: L2-I, direction: longitudinal, relative_displacement: 210 mm}
      - {motion: L2-II, direction: longitudinal, relative_displacement: 280 mm}

retrofits:
  Steel jacket:
    - {change: steel-jacket, member: P1, thickness: 9 mm, yield_strength: 235 N/mm2}

  RC jacket and seat:
    - change: rc-jacket
      member: P1
      thickness: 250 mm
      strength: 24 N/mm2
      bars: {grade: SD345, size: D35, face_to_centre: 110 mm, count: 52, anchored: true}
      ties: {grade: SD345, size: D22, spacing: 100 mm}
    - change: seat-extension
      member: S1
      by: 400 mm
      demands:  # of the retrofitted bridge
        - {motion: L2-I, direction: longitudinal, relative_displacement: 120 mm}
        - {motion: L2-II, direction: longitudinal, relative_displacement: 170 mm}
    - change: restrainer
      member: R1
      dead_load_reaction: 1500 kN
      travel: 500 mm
      seat_length: 1000 mm
      capacity: {restrainer_strength: 2400 kN}
