# Elastic throughout, and nothing lies along an axis: Timoshenko beams, rigid offsets, P-delta, a truss, a skew link,
# rotary masses and three components of shaking.
format: shosa-model/1
units: {length: m, force: kN}
laws:
  tie: {kind: elastic, stiffness: 2.0e8}
  soil: {kind: elastic, stiffness: 4.0e5}
  rock: {kind: elastic, stiffness: 3.0e6}
sections:
  column: {kind: elastic, E: 2.8e7, G: 1.2e7, A: 1.2, Iy: 0.14, Iz: 0.1, J: 0.19}
  deep: {kind: elastic, E: 2.8e7, G: 1.2e7, A: 1.6, Iy: 0.53, Iz: 0.085, J: 0.25, Ay: 1.1, Az: 0.4}
nodes:
  A0: {at: [0, 0, 0], fix: all}
  B0: {at: [7, 1, -1], fix: [x, y, z]}
  C0: {at: [3, 6, 0], mass: [20, 20, 20]}
  ground: {at: [3, 6, 0], fix: all}
  A1: {at: [0.5, 0.3, 8], mass: [150, 150, 150, 200, 300, 100]}
  B1: {at: [6.5, 1.2, 8.4], mass: [220, 220, 220]}
  C1: {at: [3.2, 5.1, 7.7], mass: [90, 90, 90]}
elements:
  A: {kind: beam, nodes: [A0, A1], section: column, local_z: [1, 0.4, 0], geometry: p-delta}
  B: {kind: beam, nodes: [B1, B0], section: column, local_z: [0, 1, 0], geometry: p-delta}
  C: {kind: beam, nodes: [C0, C1], section: deep, local_z: [1, 1, 0]}
  AB: {kind: beam, nodes: [A1, B1], section: deep, local_z: [0, 0, 1]}
  BC: {kind: beam, nodes: [B1, C1], section: column, local_z: [0, 0.2, 1], offsets: [[-0.4, 0.5, -0.6], [0.3, -0.2, 0.4]]}
  CA: {kind: beam, nodes: [C1, A1], section: deep, local_z: [0, 0, 1]}
  tie: {kind: truss, nodes: [A0, B1], law: tie, area: 0.002, offsets: [[0, 0, 0], [-0.5, 0.2, -0.8]]}
  footing:
    kind: link
    nodes: [ground, C0]
    local_x: [2, 1, 0.3]
    local_z: [0, 0, 1]
    laws: {x: soil, y: rock, z: rock, rx: soil, ry: rock, rz: soil}
loads:
  A1: [0, 0, -3000, 0, 400]
  B1: [100, 0, -4400]
  C1: [0, -50, -1800]
damping: {mass: 0.4, stiffness: 0.002}
analyses:
  dead: {kind: static, watch: [A1, C0], elements: [A, BC, AB, tie, footing]}
  modes: {kind: modes, count: 6}
  twist: {kind: pushover, node: A1, direction: rz, pattern: {A1: 3, B1: -1}, to: -0.002, steps: 4, watch: [C1]}
  history:
    kind: history
    motions:
      x: {file: pulse-1.txt, dt: 0.02 s, unit: m/s2}
      y: {file: pulse-2.txt, dt: 0.02 s, unit: m/s2, scale: -0.8}
      z: {file: pulse-2.txt, dt: 0.01 s, unit: m/s2, scale: 0.5}
    dt: 0.005
    watch: [A1, C0]
    elements: [A, BC, AB, tie, footing]
