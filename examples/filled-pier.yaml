# A partly filled pier whose plates are thinner higher up. Nothing is stated: the capacity comes from a pushover.
format: shosa-bridge/1
name: コンクリート部分充填鋼製橋脚
importance: important
site: {ground: II, zone: A2}
scope: {motions: [L2-I, L2-II]}
members:
  P2:
    kind: steel-pier
    height: 11 m
    superstructure_weight: 6000 kN
    steel: SM490
    filled: true
    fill_height: 3.5 m
    concrete: {strength: 18 N/mm2}
    section: &box
      shape: box
      width: 2200 mm
      depth: 2200 mm
      thickness: 26 mm
      ribs: {per_plate: 3, height: 200 mm, thickness: 22 mm}
      diaphragm_spacing: 1500 mm
    upper_sections:
      - above: 6.5 m
        section: {<<: *box, thickness: 23 mm}
