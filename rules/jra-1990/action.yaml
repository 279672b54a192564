provisions:
  bridge_class:
    title: {en: Class of bridge, ja: 橋の重要度の区分}
    table:
      by: importance
      rows:
        critical:
          value: class-B
          caution:
            en: JRA has no class above B, so this most important bridge is checked as class B.
            ja: 道路橋示方書にはB種より上の区分がないため、最重要の橋をB種の橋として照査した。
        important: {value: class-B}
        ordinary, minor: {value: class-A}
    source: &recalled {cite: recalled, status: unconfirmed}

  importance_factor:
    title: {en: Importance factor, ja: 重要度別補正係数}
    symbol: c_I
    table:
      by: bridge_class
      rows: {class-B: 1.0, class-A: 0.8}
    source:
      <<: *recalled
      note: {en: Classes B and A stand for this edition's first and second class., ja: B種を1級、A種を2級の橋とみなす。}

  ground_factor:
    title: {en: Ground factor, ja: 地盤別補正係数}
    symbol: c_G
    table:
      by: ground
      rows: {I: 0.8, II: 1.0, III: 1.2}
    source: *recalled

  period_factor:
    title: {en: Period factor, ja: 固有周期別補正係数}
    symbol: c_T
    table:
      by: ground
      rows:
        I:
          cases:
            - {when: period < 0.1 * s, formula: "max(2.69 * (period / s) ** (1/3), 1.0)"}
            - {when: 0.1 * s <= period <= 1.1 * s, value: 1.25}
            - {when: period > 1.1 * s, formula: 1.33 / (period / s) ** (2/3)}
        II:
          cases:
            - {when: period < 0.2 * s, formula: "max(2.15 * (period / s) ** (1/3), 1.0)"}
            - {when: 0.2 * s <= period <= 1.3 * s, value: 1.25}
            - {when: period > 1.3 * s, formula: 1.49 / (period / s) ** (2/3)}
        III:
          cases:
            - {when: period < 0.34 * s, formula: "max(1.80 * (period / s) ** (1/3), 1.0)"}
            - {when: 0.34 * s <= period <= 1.5 * s, value: 1.25}
            - {when: period > 1.5 * s, formula: 1.64 / (period / s) ** (2/3)}
    source: *recalled

  standard_spectrum:
    unit: gal
    valid: period >= 0
    table:
      by: motion
      rows: {L1: level_1_spectrum, L2-I: type_1_spectrum}
    source:
      <<: *recalled
      note: {en: The spectra of 1996 stand in. There is no Type II motion., ja: 平成8年版のスペクトルで代用する。タイプⅡの地震動はない。}

  level_1_coefficient:
    title: {en: Level 1 seismic coefficient, ja: レベル1地震動の設計水平震度}
    symbol: k_h
    formula: max(zone_factor * ground_factor * importance_factor * period_factor * 0.2, 0.1)
    round: 2
    source: *recalled
    examples:
      - {given: {zone: A, ground: II, importance: important, period: 0.5 s}, value: 0.25}
      - {given: {zone: C, ground: I, importance: ordinary, period: 3 s}, value: 0.1}

  type_1_coefficient:
    title: {en: Standard coefficient for Type I, ja: タイプⅠ地震動の設計水平震度の標準値}
    symbol: k_Ihc0
    table:
      by: ground
      rows:
        I:
          cases:
            - {when: period <= 1.4 * s, value: 0.70}
            - {when: period > 1.4 * s, formula: 0.876 / (period / s) ** (2/3)}
        II:
          cases:
            - {when: period < 0.18 * s, formula: "max(1.51 * (period / s) ** (1/3), 0.7)"}
            - {when: 0.18 * s <= period <= 1.6 * s, value: 0.85}
            - {when: period > 1.6 * s, formula: 1.16 / (period / s) ** (2/3)}
        III:
          cases:
            - {when: period < 0.29 * s, formula: "max(1.51 * (period / s) ** (1/3), 0.7)"}
            - {when: 0.29 * s <= period <= 2.0 * s, value: 1.00}
            - {when: period > 2.0 * s, formula: 1.59 / (period / s) ** (2/3)}
    source: *recalled

  elastic_coefficient:
    title: {en: Level 2 coefficient before reduction, ja: 低減前の設計水平震度}
    symbol: k_hc,e
    valid: motion == "L2-I"
    formula: max(zone_factor * importance_factor * type_1_coefficient, 0.3)
    round: 2
    source: *recalled

  structure_factor:
    title: {en: Reduction for ductility, ja: 構造物特性補正係数}
    symbol: c_S
    formula: 1 / sqrt(2 * allowable_ductility - 1)
    source: *recalled

  level_2_coefficient:
    title: {en: Level 2 seismic coefficient, ja: レベル2地震動の設計水平震度}
    symbol: k_hc
    formula: structure_factor * elastic_coefficient
    round: 2
    source: *recalled
