# A fibre pier so short that shear is a large part of its deflection, in N and mm, pushed askew to its own axes.
format: shosa-model/1
units: {length: mm, force: N}
laws:
  steel: {kind: bilinear, stiffness: 200000, strength: 315, hardening: 0.01}
sections:
  box:
    kind: fibre
    GJ: 2.0e15
    GAy: 3.0e9
    GAz: 2.2e9
    patches:
      - {law: steel, y: [-600, 600], z: [480, 500], divisions: [8, 1]}
      - {law: steel, y: [-600, 600], z: [-500, -480], divisions: [8, 1]}
      - {law: steel, y: [585, 600], z: [-480, 480], divisions: [1, 8]}
      - {law: steel, y: [-600, -585], z: [-480, 480], divisions: [1, 8]}
nodes:
  base: {at: [0, 0, 0], fix: all}
  low: {at: [0, 0, 400]}
  middle: {at: [0, 0, 1200]}
  top: {at: [0, 0, 3000]}
elements:
  a: &pier {kind: beam, nodes: [base, low], section: box, local_z: [3, 1, 0]}
  b: {<<: *pier, nodes: [low, middle]}
  c: {<<: *pier, nodes: [middle, top]}
loads:
  top: [0, 0, -3.0e6]
segments:
  base: {beams: [a]}
analyses:
  cyclic:
    {kind: cyclic, node: top, direction: x, pattern: {top: 1}, through: [20, -40, 60], step: 2, watch: top, elements: a}
