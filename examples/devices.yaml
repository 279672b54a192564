# One device of each kind, with the demands that its designer states. The bellows fails under Level 1.
#   shosa check examples/devices.yaml --rules jssc-2003
format: shosa-bridge/1
name: Seismic control devices
importance: important
site: {ground: II, zone: A1}
scope: {motions: [L1, L2-II], directions: [longitudinal]}
members:
  BR1:
    kind: brace
    steel: {yield_strength: 225 MPa}
    capacity: {ultimate_strain: 3 %}
    demands:
      - {motion: L1, direction: longitudinal, strain_history: [0, 0.0008, -0.0009, 0]}
      - {motion: L2-II, direction: longitudinal, strain_history: [0, 0.01, -0.01, 0.012, -0.006, 0.004, 0]}
  SP1:
    kind: shear-panel
    steel: {yield_strength: 225 MPa}
    panel: {width: 400 mm, height: 400 mm, thickness: 12 mm, flange_thickness: 50 mm}
    gap: 25 mm
    expansion_length: 60 m
    demands:
      - {motion: L1, direction: longitudinal, shear_strain: 0.1 %, fatigue_damage: 0}
      - {motion: L2-II, direction: longitudinal, shear_strain: 2.9 %, fatigue_damage: 0.35}
  OD1:
    kind: oil-damper
    expansion_length: 60 m
    capacity: {allowable_force: 1200 kN, allowable_stroke: 150 mm}
    demands:
      - {motion: L1, direction: longitudinal, device_force: 640 kN, device_stroke: 9 mm}
      - {motion: L2-II, direction: longitudinal, device_force: 1090 kN, device_stroke: 112 mm}
  BL1:
    kind: bellows
    tested: {yield_force: 150 kN, yield_displacement: 4.9 mm}
    expansion_length: 20 m
    capacity: {allowable_stroke: 120 mm}
    demands:
      - {motion: L1, direction: longitudinal, device_stroke: 5.4 mm, fatigue_damage: 0}
      - {motion: L2-II, direction: longitudinal, device_stroke: 96 mm, fatigue_damage: 0.4}
  RD1:
    kind: inerter
    expansion_length: 50 m
    capacity: {allowable_force: 450 kN, allowable_stroke: 400 mm, allowable_spring_stroke: 300 mm}
    demands:
      - {motion: L1, direction: longitudinal, device_force: 85 kN, device_stroke: 66 mm, spring_stroke: 45 mm}
      - {motion: L2-II, direction: longitudinal, device_force: 420 kN, device_stroke: 333 mm, spring_stroke: 224 mm}
