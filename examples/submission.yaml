# An invented submission: the designer states every capacity, and the demands on the piers come in a table.
#   shosa check examples/submission.yaml --demands examples/submission-demands.csv --rules jssc-2003
format: shosa-bridge/1
name: 見本橋 Example submission
importance: B種
site: {ground: II, zone: A2}
scope: {motions: [L2-II]}

members:
  P1:
    kind: steel-pier
    height: 11 m
    capacity:
      - {direction: longitudinal, yield_displacement: 58 mm, ultimate_displacement: 290 mm}
      - {direction: transverse, yield_displacement: 46 mm, ultimate_displacement: 240 mm}

  P2:
    kind: steel-pier
    height: 9 m
    capacity: {yield_displacement: 42 mm, ultimate_displacement: 215 mm}

  G1:
    kind: girder
    steel: {grade: SM490Y, thickness: 32 mm}
    capacity: {ultimate_strain: 0.8 %, ultimate_shear_strain: 1.2 %}
    demands:
      - {motion: L2-II, direction: longitudinal, compressive_strain: 0.11 %, tensile_strain: 0.14 %, shear_strain: 0.09 %}
      - {motion: L2-II, direction: transverse, compressive_strain: 0.19 %, tensile_strain: 0.17 %}  # no shear strain

  BR1:
    kind: brace
    steel: {yield_strength: 225 MPa, elastic_modulus: 200 GPa}
    capacity: {ultimate_strain: 3 %}
    demands:
      - {motion: L2-II, direction: longitudinal, peak_strain: 0.2 %, fatigue_damage: 0.001, cumulative_strain: 0.004}
      - motion: L2-II
        direction: transverse
        strain_history: [0, 0.002, -0.004, 0.011, -0.009, 0.013, -0.005, 0.006, -0.002, 0.003, 0.001]
