provisions:
  performance:
    title: {en: Required seismic performance, ja: 要求される耐震性能}
    table:
      by: [bridge_class, motion]
      columns: [L1, L2-I, L2-II]
      rows:
        class-B: [1, 2, 2]
        class-A: [1, 3, 3]
    source: &recalled {cite: recalled, status: unconfirmed}
    examples:
      - {given: {importance: critical, motion: L2-II}, value: 2}
      - {given: {importance: ordinary, motion: L2-I}, value: 3}
      - {given: {importance: minor, motion: L1}, value: 1}

  standard_spectrum:
    unit: gal
    valid: period >= 0
    table:
      by: motion
      rows: {L1: level_1_spectrum, L2-I: type_1_spectrum, L2-II: type_2_spectrum}
    source: {cite: jra-restated, status: secondary}
    examples:
      - {given: {motion: L2-I, ground: I, period: 0.5 s}, value: 700 gal}

  standard_level_1_coefficient:
    title: {en: Standard coefficient for Level 1, ja: レベル1地震動の設計水平震度の標準値}
    symbol: k_h0
    table:
      by: ground
      rows:
        I:
          cases:
            - {when: period < 0.1 * s, formula: "max(0.431 * (period / s) ** (1/3), 0.16)"}
            - {when: 0.1 * s <= period <= 1.1 * s, value: 0.20}
            - {when: period > 1.1 * s, formula: 0.213 / (period / s) ** (2/3)}
        II:
          cases:
            - {when: period < 0.2 * s, formula: "max(0.427 * (period / s) ** (1/3), 0.20)"}
            - {when: 0.2 * s <= period <= 1.3 * s, value: 0.25}
            - {when: period > 1.3 * s, formula: 0.298 / (period / s) ** (2/3)}
        III:
          cases:
            - {when: period < 0.34 * s, formula: "max(0.430 * (period / s) ** (1/3), 0.24)"}
            - {when: 0.34 * s <= period <= 1.5 * s, value: 0.30}
            - {when: period > 1.5 * s, formula: 0.393 / (period / s) ** (2/3)}
    source: &later
      cite: jra-restated
      status: unconfirmed
      note: {en: Seen for the 2012 edition only., ja: 平成24年版の値のみ確認。}
    examples:
      - {given: {ground: I, period: 0.05 s}, value: 0.16}
      - {given: {ground: II, period: 2 s}, value: 0.188, within: 0.3 %}

  level_1_coefficient:
    formula: max(zone_factor * standard_level_1_coefficient, 0.1)
    round: 2
    source: *later
    examples:
      - {given: {zone: B, ground: II, period: 0.5 s}, value: 0.21}
      - {given: {zone: C, ground: I, period: 3 s}, value: 0.1}

  type_2_coefficient:
    title: {en: Standard coefficient for Type II, ja: タイプⅡ地震動の設計水平震度の標準値}
    symbol: k_IIhc0
    table:
      by: ground
      rows:
        I:
          cases:
            - {when: period < 0.3 * s, formula: 4.46 * (period / s) ** (2/3)}
            - {when: 0.3 * s <= period <= 0.7 * s, value: 2.00}
            - {when: period > 0.7 * s, formula: 1.24 / (period / s) ** (4/3)}
        II:
          cases:
            - {when: period < 0.4 * s, formula: 3.22 * (period / s) ** (2/3)}
            - {when: 0.4 * s <= period <= 1.2 * s, value: 1.75}
            - {when: period > 1.2 * s, formula: 2.23 / (period / s) ** (4/3)}
        III:
          cases:
            - {when: period < 0.5 * s, formula: 2.38 * (period / s) ** (2/3)}
            - {when: 0.5 * s <= period <= 1.5 * s, value: 1.50}
            - {when: period > 1.5 * s, formula: 2.57 / (period / s) ** (4/3)}
    source: *later

  zoned_coefficient:
    title: {en: Standard coefficient with its zone factor, ja: 地域別補正後の設計水平震度の標準値}
    symbol: k_hcz
    table:
      by: motion
      rows: {L2-I: zone_factor * type_1_coefficient, L2-II: zone_factor * type_2_coefficient}
    source: *later

  least_elastic_coefficient:
    title: {en: Floor of the coefficient before reduction, ja: 低減前の設計水平震度の下限値}
    symbol: k_min
    table:
      by: motion
      rows: {L2-I: 0.3, L2-II: 0.6}
    source: *recalled

  elastic_coefficient:
    formula: max(zoned_coefficient, least_elastic_coefficient)
    round: 2
    source: *recalled
    examples:
      - {given: {motion: L2-II, zone: C, ground: II, period: 1 s}, value: 1.23}
      - {given: {motion: L2-I, zone: B, ground: I, period: 1 s}, value: 0.60}
      - {given: {motion: L2-II, zone: A, ground: I, period: 3 s}, value: 0.6}

  level_2_coefficient:
    cases:
      - {when: isolated, formula: "max(structure_factor * damping_factor * elastic_coefficient, 0.4 * zone_factor)"}
      - {when: not isolated, formula: "max(structure_factor * elastic_coefficient, 0.4 * zone_factor)"}
    round: 2
    source: *recalled
    examples:
      - {given: {motion: L2-II, zone: A, ground: II, period: 0.8 s, allowable_ductility: 3}, value: 0.78}
      - {given: {motion: L2-II, zone: A, ground: II, period: 0.8 s, allowable_ductility: 12.82}, value: 0.4}

  procedure:
    cases:
      - {when: static_suffices and not given(max_displacement) and static_is_usual, value: static}
      - {when: otherwise, value: dynamic}
    source: {cite: model, status: derived}
    examples:
      - {given: {kind: rc-pier, height: 10 m, period: 0.7 s}, value: static}
      - {given: {kind: rc-pier, height: 10 m, period: 0.7 s, max_displacement: 100 mm}, value: dynamic}
      - {given: {kind: rc-pier, height: 10 m, period: 1.6 s}, value: dynamic}
      - {given: {kind: rc-pier, isolated: true}, value: dynamic}
      - {given: {kind: steel-pier, filled: false}, value: dynamic}

  static_applies:
    title: {en: The static method exists for this pier, ja: 静的照査法の適用}
    formula: pier_type != "hollow-steel"
    source: {cite: steel-1996, status: secondary}

  static_suffices:
    title: {en: The static method is enough, ja: 静的照査法のみでの照査}
    formula: static_applies
    source: {cite: steel-1996, status: secondary}

  static_is_usual:
    title: {en: The response is simple, ja: 地震時の挙動の単純さ}
    formula: not isolated and (not given(height) or height < 30 * m) and (not given(period) or period < 1.5 * s)
    source: *recalled

  static_coefficient:
    title: {en: Coefficient for the static method, ja: 静的照査に用いる設計水平震度}
    symbol: k_hc
    valid: static_applies
    cases:
      - {when: static_suffices and static_is_usual, formula: level_2_coefficient}
      - when: static_suffices and not static_is_usual
        formula: level_2_coefficient
        caution:
          en: A pier that is isolated, 30 m tall or of a period of 1.5 s or more is normally verified by dynamic analysis.
          ja: 免震橋、高さ30m以上または固有周期1.5秒以上の橋脚は、通常は動的解析により照査する。
      - when: not static_suffices
        formula: level_2_coefficient
        caution:
          en: For this pier the static method is only a screening. The dynamic checks are required too.
          ja: この橋脚では静的照査は概略検討にとどまる。動的解析による照査も必要である。
    source: *recalled
