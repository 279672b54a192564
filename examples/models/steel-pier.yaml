# A steel box pier, 10 m tall, under 8,000 kN:  shosa analyze examples/models/steel-pier.yaml
format: shosa-model/1
name: Steel box pier
units: {length: m, force: kN}      # so stress is in kN/m2, and mass in t

laws:
  SM490: {kind: bilinear, stiffness: 2.0e8, strength: 315000, hardening: 0.01}

sections:
  box:                             # 2 m square, with plates of 32 mm
    kind: fibre
    GJ: 1.88e7
    GAy: 9.5e6                     # leave these two out for a beam that does not shear
    GAz: 9.5e6
    patches:
      - {law: SM490, y: [-1, 1], z: [0.968, 1], divisions: [12, 2]}
      - {law: SM490, y: [-1, 1], z: [-1, -0.968], divisions: [12, 2]}
      - {law: SM490, y: [0.968, 1], z: [-0.968, 0.968], divisions: [2, 12]}
      - {law: SM490, y: [-1, -0.968], z: [-0.968, 0.968], divisions: [2, 12]}

nodes:
  base: {at: [0, 0, 0], fix: all}
  n1: {at: [0, 0, 0.7]}
  n2: {at: [0, 0, 1.4]}
  n3: {at: [0, 0, 3]}
  n4: {at: [0, 0, 5.5]}
  deck: {at: [0, 0, 12], mass: [816, 816, 816]}

elements:
  e1: &column {kind: beam, nodes: [base, n1], section: box, local_z: [1, 0, 0], geometry: p-delta}
  e2: {<<: *column, nodes: [n1, n2]}
  e3: {<<: *column, nodes: [n2, n3]}
  e4: {<<: *column, nodes: [n3, n4]}
  e5: {<<: *column, nodes: [n4, deck], offsets: [[0, 0, 0], [0, 0, -2]]}   # the deck's mass is 2 m above the top

loads:
  deck: [0, 0, -8000]

damping: {frequencies: [1.2 Hz, 10 Hz], ratios: 2%}

segments:
  foot: {beams: [e1, e2]}          # strain is averaged over these 1.4 m

analyses:
  modes: {kind: modes, count: 3}
  pushover: {kind: pushover, node: deck, direction: x, pattern: {deck: 1}, to: 0.5, steps: 100}
  cyclic: {kind: cyclic, node: deck, direction: x, pattern: {deck: 1}, through: [0.1, -0.1, 0.2, -0.2, 0], step: 0.005}
  earthquake:
    kind: history
    motions:
      x: {file: generated-L2-II.csv}
    dt: 0.005 s
    watch: [deck]
    elements: [e1]
