# A skew cantilever plate. In parallelograms the mean of the four points that OpenSees reports is the centre value.
format: shosa-model/1
units: {length: m, force: kN}
sections:
  slab: {kind: plate, thickness: 0.15, E: 2.8e7, nu: 0.2}
nodes:
  n00: {at: [0.00, 0.00, 0], fix: all}
  n01: {at: [0.00, 1.20, 0], fix: all}
  n02: {at: [0.00, 2.40, 0], fix: all}
  n10: {at: [1.50, 0.30, 0], mass: [0.5, 0.5, 0.4]}
  n11: {at: [1.50, 1.50, 0], mass: [0.5, 0.5, 0.6]}
  n12: {at: [1.50, 2.70, 0], mass: [0.5, 0.5, 0.8]}
  n20: {at: [3.00, 0.60, 0], mass: [0.5, 0.5, 0.4]}
  n21: {at: [3.00, 1.80, 0], mass: [0.5, 0.5, 0.6]}
  n22: {at: [3.00, 3.00, 0], mass: [0.5, 0.5, 0.8]}
  n30: {at: [4.50, 0.90, 0], mass: [0.5, 0.5, 0.4]}
  n31: {at: [4.50, 2.10, 0], mass: [0.5, 0.5, 0.6]}
  n32: {at: [4.50, 3.30, 0], mass: [0.5, 0.5, 0.8]}
elements:
  s00: {kind: shell, nodes: [n00, n10, n11, n01], section: slab}
  s01: {kind: shell, nodes: [n01, n11, n12, n02], section: slab}
  s10: {kind: shell, nodes: [n10, n20, n21, n11], section: slab}
  s11: {kind: shell, nodes: [n11, n21, n22, n12], section: slab}
  s20: {kind: shell, nodes: [n20, n30, n31, n21], section: slab}
  s21: {kind: shell, nodes: [n21, n31, n32, n22], section: slab}
loads:
  n32: [0, 0, -10]
  n20: [0, 0, -4, 2, 1]
damping: {mass: 0.2, stiffness: 0.002}
analyses:
  static: {kind: static, watch: [n30, n32], elements: [s00, s11]}
  modes: {kind: modes, count: 3}
  history: {kind: history, motions: {z: {file: pulse-1.txt, unit: m/s2, dt: 0.02}}, dt: 0.01, watch: [n30, n32], elements: [s00]}
