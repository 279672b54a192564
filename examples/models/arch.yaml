# A deck arch footbridge of 48 m with one box rib: the model that ../arch.yaml names.
format: shosa-model/1
name: Deck arch
units: {length: m, force: kN}

laws:
  rubber: {kind: elastic, stiffness: 5000}
  seat: {kind: elastic, stiffness: 2.0e6}
  roll: {kind: elastic, stiffness: 2.0e6}

sections:  # the plates of the members in the bridge file
  rib: {kind: elastic, E: 2.0e8, G: 7.7e7, A: 0.1968, Iy: 0.02807, Iz: 0.0974, J: 0.06206, damping: 2%}
  deck: {kind: elastic, E: 2.0e8, G: 7.7e7, A: 0.1345, Iy: 0.01837, Iz: 0.0438, J: 0.03439, damping: 2%}
  post: {kind: elastic, E: 2.0e8, G: 7.7e7, A: 0.06626, Iy: 0.001821, Iz: 0.007413, J: 0.004435, damping: 2%}

nodes:
  r0: {at: [0, 0, 0], fix: all}
  r1: {at: [8, 0, 5], mass: [12, 12, 12]}
  r2: {at: [16, 0, 8], mass: [12, 12, 12]}
  r3: {at: [24, 0, 9], mass: [12, 12, 12]}
  r4: {at: [32, 0, 8], mass: [12, 12, 12]}
  r5: {at: [40, 0, 5], mass: [12, 12, 12]}
  r6: {at: [48, 0, 0], fix: all}
  d0: {at: [0, 0, 12], mass: [16, 16, 16]}
  d1: {at: [8, 0, 12], mass: [32, 32, 32]}
  d2: {at: [16, 0, 12], mass: [32, 32, 32]}
  d3: {at: [24, 0, 12], mass: [32, 32, 32]}
  d4: {at: [32, 0, 12], mass: [32, 32, 32]}
  d5: {at: [40, 0, 12], mass: [32, 32, 32]}
  d6: {at: [48, 0, 12], mass: [16, 16, 16]}
  left: {at: [0, 0, 12], fix: all}
  right: {at: [48, 0, 12], fix: all}

elements:
  rib-1: {kind: beam, nodes: [r0, r1], section: rib, local_z: [0, 0, 1], geometry: p-delta}
  rib-2: {kind: beam, nodes: [r1, r2], section: rib, local_z: [0, 0, 1], geometry: p-delta}
  rib-3: {kind: beam, nodes: [r2, r3], section: rib, local_z: [0, 0, 1], geometry: p-delta}
  rib-4: {kind: beam, nodes: [r3, r4], section: rib, local_z: [0, 0, 1], geometry: p-delta}
  rib-5: {kind: beam, nodes: [r4, r5], section: rib, local_z: [0, 0, 1], geometry: p-delta}
  rib-6: {kind: beam, nodes: [r5, r6], section: rib, local_z: [0, 0, 1], geometry: p-delta}
  deck-1: {kind: beam, nodes: [d0, d1], section: deck, local_z: [0, 0, 1]}
  deck-2: {kind: beam, nodes: [d1, d2], section: deck, local_z: [0, 0, 1]}
  deck-3: {kind: beam, nodes: [d2, d3], section: deck, local_z: [0, 0, 1]}
  deck-4: {kind: beam, nodes: [d3, d4], section: deck, local_z: [0, 0, 1]}
  deck-5: {kind: beam, nodes: [d4, d5], section: deck, local_z: [0, 0, 1]}
  deck-6: {kind: beam, nodes: [d5, d6], section: deck, local_z: [0, 0, 1]}
  post-1: {kind: beam, nodes: [r1, d1], section: post, local_z: [1, 0, 0], geometry: p-delta}
  post-2: {kind: beam, nodes: [r2, d2], section: post, local_z: [1, 0, 0], geometry: p-delta}
  post-3: {kind: beam, nodes: [r3, d3], section: post, local_z: [1, 0, 0], geometry: p-delta}
  post-4: {kind: beam, nodes: [r4, d4], section: post, local_z: [1, 0, 0], geometry: p-delta}
  post-5: {kind: beam, nodes: [r5, d5], section: post, local_z: [1, 0, 0], geometry: p-delta}
  bearing-left: {kind: link, nodes: [left, d0], laws: {x: rubber, y: rubber, z: seat, rx: roll}, damping: 3%}
  bearing-right: {kind: link, nodes: [right, d6], laws: {x: rubber, y: rubber, z: seat, rx: roll}, damping: 3%}

loads:
  r1: [0, 0, -118]
  r2: [0, 0, -118]
  r3: [0, 0, -118]
  r4: [0, 0, -118]
  r5: [0, 0, -118]
  d0: [0, 0, -157]
  d1: [0, 0, -314]
  d2: [0, 0, -314]
  d3: [0, 0, -314]
  d4: [0, 0, -314]
  d5: [0, 0, -314]
  d6: [0, 0, -157]

damping: {modes: [1, 2, 3, 4, 5, 6, 7]}

analyses:
  modes: {kind: modes, count: 4}
