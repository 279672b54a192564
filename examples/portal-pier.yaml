# A two-storey portal that carries a deck on each beam. Nothing is stated: the capacity comes from a pushover.
format: shosa-bridge/1
name: 2層ラーメン鋼製橋脚
importance: important
site: {ground: II, zone: A2}
scope: {motions: [L2-II]}
members:
  P3:
    kind: steel-pier
    height: 15 m
    superstructure_weight: 6000 kN
    steel: SM490
    section:
      shape: box
      width: 1500 mm
      depth: 2200 mm
      thickness: 30 mm
      ribs: {per_width_face: 2, per_depth_face: 3, height: 220 mm, thickness: 22 mm}
      diaphragm_spacing: 1200 mm
    portal:
      column_spacing: 13 m
      beams:
        - level: 8 m
          weight: 6000 kN
          girders_at: [-3.5 m, 3.5 m]
          section: &beam
            height: 1800 mm
            depth: 2200 mm
            thickness: 28 mm
            ribs: {per_width_face: 2, per_depth_face: 3, height: 220 mm, thickness: 22 mm}
            diaphragm_spacing: 1200 mm
          corner_thickness: 50 mm
        - girders_at: [-3.5 m, 3.5 m]
          section: *beam
          corner_thickness: 40 mm
