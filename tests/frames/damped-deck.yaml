# A deck on a sliding bearing and a skew isolator, with a parapet, a restrainer, two dampers and an inerter.
format: shosa-model/1
units: {length: m, force: kN}
laws:
  seat: {kind: elastic, stiffness: 2.0e6}
  isolator: {kind: bilinear, stiffness: 30000, strength: 250, hardening: 0.15}
  ptfe: {kind: friction, stiffness: 60000, coefficient: 0.1, normal_force: 1500}
  parapet: {kind: gap, stiffness: 50000, compression: 0.05}
  cable: {kind: gap, stiffness: 1.6e8, tension: 0.012}
  oil: {kind: viscous, coefficient: 300, exponent: 0.5}
  strut: {kind: viscous, coefficient: 2.0e5}
  flywheel: {kind: inerter, inertance: 60}
  tuning: {kind: elastic, stiffness: 4000}
sections:
  girder: {kind: elastic, E: 2.0e8, G: 7.7e7, A: 0.3, Iy: 0.25, Iz: 1.5, J: 0.2}
  pier: {kind: elastic, E: 2.8e7, G: 1.2e7, A: 3, Iy: 0.6, Iz: 1, J: 1.2}
nodes:
  abutment: {at: [0, 0, 8], fix: all}
  anchor: {at: [-4, 1, 7], fix: all}
  device: {at: [0, 0, 8], fix: [y, z, rx, ry, rz]}
  start: {at: [0, 0, 8], mass: [100, 100, 100]}
  middle: {at: [15, 0, 8], mass: [200, 200, 200]}
  end: {at: [30, 0, 8], mass: [100, 100, 100]}
  foot: {at: [30, 0, 0], fix: all}
  cap: {at: [30, 0, 8], mass: [50, 50, 50]}
elements:
  first: {kind: beam, nodes: [start, middle], section: girder, local_z: [0, 0, 1]}
  second: {kind: beam, nodes: [middle, end], section: girder, local_z: [0, 0, 1]}
  pier: {kind: beam, nodes: [foot, cap], section: pier, local_z: [1, 0, 0], geometry: p-delta}
  slider: {kind: link, nodes: [abutment, start], laws: {x: ptfe, y: ptfe, z: seat, rx: seat}}
  isolator: {kind: link, nodes: [cap, end], local_x: [4, 3, 0], laws: {x: isolator, y: isolator, z: seat}}
  parapet: {kind: link, nodes: [abutment, start], laws: {x: parapet}}
  restrainer: {kind: truss, nodes: [anchor, start], law: cable, area: 0.001}
  strut: {kind: truss, nodes: [anchor, start], law: strut, area: 0.002}
  oil: {kind: link, nodes: [cap, end], laws: {y: oil}}
  tuning: {kind: link, nodes: [abutment, device], laws: {x: tuning}}
  flywheel: {kind: link, nodes: [device, start], laws: {x: flywheel}}
loads:
  start: [0, 0, -980]
  middle: [0, 0, -1960]
  end: [0, 0, -980]
damping: {mass: 0.1, stiffness: 0.003}
analyses:
  history:
    kind: history
    motions:
      x: {file: pulse-1.txt, dt: 0.02 s, unit: m/s2}
      y: {file: pulse-2.txt, dt: 0.02 s, unit: m/s2}
    dt: 0.005
    watch: [start, cap, device]
    elements: [slider, isolator, parapet, restrainer, strut, oil, flywheel, pier]
