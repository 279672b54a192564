# The natural period of one pier with what it carries, or of one bearing on its substructure.
provisions:
  period:
    formula: 2.01 * sqrt(static_deflection / m) * s
    source: &recalled {cite: recalled, status: unconfirmed}

  static_deflection:
    title: {en: Deflection under the weight applied sideways, ja: 重量を水平に作用させたときの変位}
    symbol: δ
    cases:
      - {when: 'kind in ("rc-pier", "steel-pier")', formula: pier_deflection + foundation_deflection + bearing_deflection}
      - {when: kind == "bearing", formula: inertia_weight / equivalent_stiffness + inertia_weight / support_stiffness}
      - {when: otherwise, formula: inertia_weight / support_stiffness}
    source: *recalled

  pier_deflection:
    title: {en: Deflection of the pier, ja: 橋脚躯体の曲げ変形}
    symbol: δ_p
    formula: (inertia_weight + 0.8 * 3/8 * pier_weight) / pier_stiffness
    source: *recalled
    examples:
      - note: WU·h³/3EI + 0.8·WP·h³/8EI, with EI = K·h³/3
        given: {inertia_weight: 7000 kN, pier_weight: 2000 kN, pier_stiffness: 100000 kN/m}
        value: 76 mm

  foundation_deflection:
    title: {en: Deflection from the foundation, ja: 基礎の変位と回転による変位}
    symbol: δ_F
    unit: mm
    cases:
      - when: given(sway_stiffness)
        formula: >-
          (inertia_weight + 0.8 * pier_weight) / sway_stiffness
          + (inertia_weight + 0.8 * pier_weight / 2) * height ** 2 / rocking_stiffness
      - {when: otherwise, value: 0}
    source: *recalled

  bearing_deflection:
    title: {en: Deflection of the bearings, ja: 支承の変形}
    symbol: δ_B
    unit: mm
    cases:
      - {when: given(bearing_stiffness), formula: inertia_weight / bearing_stiffness}
      - {when: otherwise, value: 0}
    source: *recalled

  pier_stiffness:
    title: {en: Stiffness of the pier, ja: 橋脚の剛性}
    symbol: K_P
    cases:
      - when: motion == "L1" and kind == "rc-pier"
        formula: 3 * concrete_modulus * concrete_second_moment / height ** 3
      - when: (motion != "L1" or kind != "rc-pier") and given(yield_force)
        formula: yield_force / yield_displacement
      - when: otherwise
        valid: kind == "rc-pier" and failure_mode == "flexural"
        formula: lateral_strength / yield_displacement
    source:
      <<: *recalled
      note: {en: Gross stiffness for Level 1 and yield stiffness for Level 2., ja: レベル1は全断面有効の剛性、レベル2は降伏剛性を用いる。}

  pier_weight:
    table:
      by: pier_type
      rows:
        rc:
          cases:
            - {when: not given(jacket_yield_strength), formula: 24.5 * kN / m ** 3 * concrete_area * height}
            - {when: given(jacket_yield_strength), formula: (24.5 * concrete_area + 77 * jacket_area) * kN / m ** 3 * height}
        hollow-steel: 77 * kN / m ** 3 * area * height
        filled-steel: (77 * area * height + 23 * void_area * fill_height) * kN / m ** 3
    source:
      <<: *recalled
      note: {en: The shaft alone. Give pier_weight to count a cap beam., ja: 柱部のみの重量。横ばりを含める場合は pier_weight を入力する。}

  equivalent_stiffness:
    title: {en: Equivalent stiffness of the bearing, ja: 支承の等価剛性}
    symbol: K_B
    formula: rubber_modulus * rubber_area / rubber_thickness
    source: *recalled
