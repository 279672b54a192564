# Two spans on an isolator and two sliding bearings, with an oil damper and a parapet at one abutment:
#   shosa analyze examples/models/isolated-girder.yaml
format: shosa-model/1
name: Isolated two-span girder
units: {length: m, force: kN}

laws:
  seat: {kind: elastic, stiffness: 5.0e6}
  lead-rubber: {kind: bilinear, stiffness: 90000, strength: 700, hardening: 0.15}
  ptfe: {kind: friction, stiffness: 50000, coefficient: 0.1, normal_force: 1500}
  oil: {kind: viscous, coefficient: 1200, exponent: 0.3}
  parapet: {kind: gap, stiffness: 200000, compression: 0.25}

sections:
  girder: {kind: elastic, E: 2.0e8, G: 7.7e7, A: 0.6, Iy: 0.45, Iz: 5, J: 0.4, damping: 2%}
  pier: {kind: elastic, E: 2.5e7, G: 1.1e7, A: 8, Iy: 2.67, Iz: 10.7, J: 7.3, Ay: 6.7, Az: 6.7, damping: 5%}

nodes:
  A1: {at: [0, 0, 10], fix: all}
  A2: {at: [80, 0, 10], fix: all}
  footing: {at: [40, 0, 0], fix: all}
  cap: {at: [40, 0, 10], mass: [120, 120, 120]}
  G1: {at: [0, 0, 10], mass: [100, 100, 100]}
  G2: {at: [20, 0, 10], mass: [200, 200, 200]}
  G3: {at: [40, 0, 10], mass: [200, 200, 200]}
  G4: {at: [60, 0, 10], mass: [200, 200, 200]}
  G5: {at: [80, 0, 10], mass: [100, 100, 100]}

elements:
  girder-1: &girder {kind: beam, nodes: [G1, G2], section: girder, local_z: [0, 0, 1]}
  girder-2: {<<: *girder, nodes: [G2, G3]}
  girder-3: {<<: *girder, nodes: [G3, G4]}
  girder-4: {<<: *girder, nodes: [G4, G5]}
  pier: {kind: beam, nodes: [footing, cap], section: pier, local_z: [1, 0, 0], geometry: p-delta}
  slider-1: {kind: link, nodes: [A1, G1], laws: {x: ptfe, y: ptfe, z: seat, rx: seat}}
  slider-2: {kind: link, nodes: [A2, G5], laws: {x: ptfe, y: ptfe, z: seat, rx: seat}}
  isolator: {kind: link, nodes: [cap, G3], laws: {x: lead-rubber, y: lead-rubber, z: seat}}
  damper: {kind: link, nodes: [A1, G1], laws: {x: oil}}
  parapet: {kind: link, nodes: [A1, G1], laws: {x: parapet}}

loads:
  cap: [0, 0, -1180]
  G1: [0, 0, -980]
  G2: [0, 0, -1960]
  G3: [0, 0, -1960]
  G4: [0, 0, -1960]
  G5: [0, 0, -980]

# The bearings have no ratio of their own, since the time history has their hysteresis.
damping: {modes: [1, 2, 3, 4, 5, 6]}

analyses:
  dead-load: {kind: static, elements: [isolator]}
  modes: {kind: modes, count: 6}
  # These two run side by side, on two threads.
  longitudinal:
    kind: history
    motions: {x: {file: generated-L2-II.csv}}
    dt: 0.005 s
    watch: [G3]
    elements: [isolator, damper, parapet]
    histories: {elements: [damper]}      # every step, in the output of --json
  transverse:
    kind: history
    motions: {y: {file: generated-L2-II.csv}}
    dt: 0.005 s
    elements: [isolator, pier]
