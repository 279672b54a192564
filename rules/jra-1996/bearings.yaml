provisions:
  bearing_coefficient:
    title: {en: Seismic coefficient on the bearing, ja: 支承に作用する設計水平震度}
    symbol: k_B
    cases:
      - {when: motion == "L1", formula: level_1_coefficient}
      - {when: motion != "L1" and bearing_type == "isolation", formula: "max(damping_factor * elastic_coefficient, 0.4 * zone_factor)"}
      - {when: motion != "L1" and bearing_type != "isolation", formula: "max(elastic_coefficient, 0.4 * zone_factor)"}
    source: &recalled {cite: recalled, status: unconfirmed}

  bearing_force:
    title: {en: Horizontal force on the bearing, ja: 支承に作用する水平力}
    symbol: F_B
    cases:
      - {when: motion == "L1", formula: bearing_coefficient * inertia_weight}
      - when: motion != "L1" and given(support_strength)
        formula: 1.2 * min(bearing_coefficient * inertia_weight, support_strength)
      - when: motion != "L1" and not given(support_strength)
        formula: 1.2 * bearing_coefficient * inertia_weight
    source: *recalled

  bearing_response:
    formula: bearing_force / equivalent_stiffness
    source: *recalled

  bearing_displacement:
    valid: motion == "L1" or static_bearings
    formula: settled_displacement
    source: *recalled

  static_bearings:
    title: {en: Level 2 displacement by the static method, ja: レベル2の支承変位への静的照査法の適用}
    value: true
    source: *recalled

  rubber_strain_limit:
    title: {en: Allowable shear strain of rubber, ja: ゴムの許容せん断ひずみ}
    symbol: γ_a
    unit: "%"
    table:
      by: motion
      rows:
        L1: 150
        L2-I, L2-II: 250
    source: *recalled

checks:
  bearing-shear-strain:
    title: {en: Shear strain of the rubber, ja: ゴムのせん断ひずみ}
    for: bearing
    when: bearing_type in ("rubber", "isolation")
    demand: bearing_displacement / rubber_thickness
    limit: rubber_strain_limit
    shows: [equivalent_stiffness, isolator_damping]
    source: *recalled
    examples:
      - {given: &rubber {bearing_type: rubber, rubber_thickness: 100 mm, motion: L2-II, bearing_displacement: 250 mm}, verdict: pass, ratio: 1}
      - {given: {<<: *rubber, bearing_displacement: 251 mm}, verdict: fail}
      - {given: {<<: *rubber, motion: L1, bearing_displacement: 150 mm}, verdict: pass, ratio: 1}
      - {given: {<<: *rubber, motion: L1, bearing_displacement: 151 mm}, verdict: fail}
