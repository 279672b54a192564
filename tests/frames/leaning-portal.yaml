# Fibre columns of two steels and no symmetry, so heavily loaded that the pushover passes a peak, with a yielding brace.
format: shosa-model/1
units: {length: m, force: kN}
laws:
  flange: {kind: bilinear, stiffness: 2.0e8, strength: 355000, hardening: 0.002}
  web: {kind: bilinear, stiffness: 2.0e8, strength: 235000, hardening: 0.004}
  cover: {kind: elastic, stiffness: 2.0e6}
  core: {kind: bilinear, stiffness: 2.0e8, strength: 100000, hardening: 0.002}
sections:
  box:
    kind: fibre
    GJ: 4.0e5
    patches:
      - {law: flange, y: [-0.35, 0.35], z: [0.28, 0.305], divisions: [7, 1]}
      - {law: flange, y: [-0.35, 0.35], z: [-0.3, -0.28], divisions: [7, 1]}
      - {law: web, y: [0.33, 0.35], z: [-0.28, 0.28], divisions: [1, 9]}
      - {law: web, y: [-0.35, -0.335], z: [-0.28, 0.28], divisions: [1, 9]}
      - {law: cover, y: [0, 0.2], z: [0, 0.2], divisions: [2, 2]}
  beam: {kind: elastic, E: 2.0e8, G: 7.7e7, A: 0.06, Iy: 0.008, Iz: 0.004, J: 0.006}
nodes:
  L0: {at: [0, 0, 0], fix: all}
  L1: {at: [0, 0, 0.5]}
  L2: {at: [0, 0, 1.3]}
  L3: {at: [0, 0, 6]}
  L4: {at: [0, 0, 7], mass: [200, 80, 200]}
  R0: {at: [6, 0, 0], fix: all}
  R1: {at: [5.9, 0, 1]}
  R2: {at: [5.4, 0, 6]}
  R3: {at: [5.3, 0, 7], mass: [200, 60, 200]}
elements:
  L-a: &column {kind: beam, nodes: [L0, L1], section: box, local_z: [1, 0, 0], geometry: p-delta}
  L-b: {<<: *column, nodes: [L1, L2]}
  L-c: {<<: *column, nodes: [L2, L3]}
  L-d: {<<: *column, nodes: [L3, L4]}
  R-a: {<<: *column, nodes: [R0, R1]}
  R-b: {<<: *column, nodes: [R1, R2]}
  R-c: {<<: *column, nodes: [R2, R3]}
  beam: {kind: beam, nodes: [L4, R3], section: beam, local_z: [0, 0, 1]}
  brace: {kind: truss, nodes: [L0, R3], law: core, area: 0.004}
loads:
  L4: [0, 0, -5500]
  R3: [0, 0, -5500]
damping: {mass: 0.3, stiffness: 0.0005}
segments:
  base: {beams: [L-a, L-b]}
analyses:
  modes: {kind: modes, count: 4}
  pushover: {kind: pushover, node: L4, direction: x, pattern: {L4: 1, R3: 1}, to: 0.45, steps: 60, elements: [L-a, brace]}
  cyclic: {kind: cyclic, node: L4, direction: x, pattern: {L4: 1}, through: [0.06, -0.12, 0.18, 0], step: 0.006}
  history:
    kind: history
    motions:
      x: {file: pulse-1.txt, dt: 0.02 s, unit: m/s2}
      y: {file: pulse-2.txt, dt: 0.02 s, unit: m/s2, scale: 0.25}
    dt: 0.01
    watch: [L4]
    elements: [L-a, beam, brace]
