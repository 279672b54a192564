provisions:
  # A grain size or plasticity that is not given cannot excuse a layer.
  susceptible:
    formula: >-
      shallow_and_saturated
      and (not given(d50) or d50 <= 10 * mm) and (not given(d10) or d10 <= 1 * mm)
      and (not given(plasticity_index) or plasticity_index <= 15 or fines <= 35 * percent)
    source: &later
      cite: piles-restated
      status: unconfirmed
      note: {en: Seen for the 2012 edition only., ja: 平成24年版の値のみ確認。}

  liquefaction_coefficient:
    formula: zone_factor * standard_ground_coefficient
    source: *later

  standard_ground_coefficient:
    title: {en: Standard coefficient at the ground surface, ja: 地盤面の設計水平震度の標準値}
    symbol: k_hg0
    table:
      by: [motion, ground]
      columns: [I, II, III]
      rows:
        L2-I: [0.30, 0.35, 0.40]
        L2-II: [0.80, 0.70, 0.60]
    source: {cite: ground-restated, status: secondary}

  normalised_blow_count:
    title: {en: Blow count at 100 kN/m², ja: 有効上載圧100kN/m²相当に換算したN値}
    symbol: N_1
    formula: 170 * blow_count / (effective_stress / kPa + 70)
    source: *later

  adjusted_blow_count:
    title: {en: Blow count adjusted for grading, ja: 粒度の影響を考慮した補正N値}
    symbol: N_a
    table:
      by: soil
      rows:
        gravel: (1 - 0.36 * log10(d50 / (2 * mm))) * normalised_blow_count
        sand:
          cases:
            - {when: fines < 10 * percent, formula: normalised_blow_count}
            - when: 10 * percent <= fines < 60 * percent
              formula: (fines / percent + 40) / 50 * normalised_blow_count + (fines / percent - 10) / 18
            - when: fines >= 60 * percent
              formula: (fines / percent / 20 - 1) * normalised_blow_count + (fines / percent - 10) / 18
    source: *later

  triaxial_strength:
    title: {en: Cyclic triaxial strength ratio, ja: 繰返し三軸強度比}
    symbol: R_L
    cases:
      - {when: adjusted_blow_count < 14, formula: 0.0882 * sqrt(adjusted_blow_count / 1.7)}
      - when: adjusted_blow_count >= 14
        formula: 0.0882 * sqrt(adjusted_blow_count / 1.7) + 1.6e-6 * (adjusted_blow_count - 14) ** 4.5
    source: *later

  wave_factor:
    title: {en: Factor for the type of motion, ja: 地震動特性による補正係数}
    symbol: c_w
    table:
      by: motion
      rows:
        L1, L2-I: 1.0
        L2-II:
          cases:
            - {when: triaxial_strength <= 0.1, value: 1.0}
            - {when: 0.1 < triaxial_strength <= 0.4, formula: 3.3 * triaxial_strength + 0.67}
            - {when: triaxial_strength > 0.4, value: 2.0}
    source: *later

  liquefaction_resistance:
    formula: wave_factor * triaxial_strength
    source: *later

  liquefaction_band:
    title: {en: Band of the resistance factor, ja: 抵抗率の区分}
    cases:
      - {when: liquefaction_safety <= 1/3, value: 1}
      - {when: 1/3 < liquefaction_safety <= 2/3, value: 2}
      - {when: 2/3 < liquefaction_safety <= 1, value: 3}
      - {when: liquefaction_safety > 1, value: 4}
    source: *later

  depth_band:
    title: {en: Band of depth and strength, ja: 深度と強度比の区分}
    cases:
      - {when: test_depth <= 10 * m and liquefaction_resistance <= 0.3, value: 1}
      - {when: test_depth <= 10 * m and liquefaction_resistance > 0.3, value: 2}
      - {when: test_depth > 10 * m, value: 3}
    source: *later

  level_2_soil_reduction:
    title: {en: Level 2 reduction of the soil constants, ja: レベル2地震動に対する土質定数の低減係数}
    symbol: D_E2
    table:
      by: [liquefaction_band, depth_band]
      columns: [1, 2, 3]
      rows:
        1: [0, 1/6, 1/3]
        2: [1/3, 2/3, 2/3]
        3: [2/3, 1, 1]
        4: [1, 1, 1]
    source: *later

  soil_reduction:
    title: {en: Reduction of the soil constants, ja: 土質定数の低減係数}
    symbol: D_E
    valid: motion != "L1"
    formula: level_2_soil_reduction
    source: *later

  level_1_liquefaction:
    title: {en: Liquefaction is judged under Level 1, ja: レベル1地震動に対する液状化の判定}
    value: false
    source: {cite: recalled, status: unconfirmed}

checks:
  liquefaction:
    for: soil
    each: layer
    when: motion != "L1" or level_1_liquefaction
    demand: liquefying_stress
    limit: liquefying_resistance
    strict: true
    shows: [liquefaction_safety, soil_reduction]
    source: *later
    examples:
      - {given: {motion: L2-I, seismic_stress_ratio: 0.249, liquefaction_resistance: 0.25}, verdict: pass}
      - {given: {motion: L2-I, seismic_stress_ratio: 0.25, liquefaction_resistance: 0.25}, verdict: fail}
