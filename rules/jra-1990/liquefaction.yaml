provisions:
  saturated_unit_weight:
    formula: unit_weight
    source: &mechanics {cite: mechanics, status: derived}

  test_depth:
    formula: (max(layer_top, water_table) + min(layer_bottom, 20 * m)) / 2
    source:
      cite: model
      status: unconfirmed
      note:
        en: The middle of the layer's submerged part, where its blow count is taken to hold. List one layer for each test.
        ja: 層の地下水位以深の部分の中央とし、N値はその深さの値とみなす。試験ごとに層を分けて入力する。

  effective_stress:
    title: {en: Effective overburden stress, ja: 有効上載圧}
    symbol: σ′_v
    unit: kN/m2
    formula: total_stress - 9.8 * kN / m ** 3 * (test_depth - water_table)
    source: *mechanics

  shallow_and_saturated:
    title: {en: Saturated alluvial sand within 20 m, ja: 20m以浅の飽和した沖積砂質土層}
    formula: >-
      soil != "clay" and alluvial and layer_top < 20 * m and water_table <= 10 * m and layer_bottom > water_table
    source: &recalled {cite: recalled, status: unconfirmed}

  susceptible:
    title: {en: To be judged for liquefaction, ja: 液状化の判定が必要な土層}
    formula: shallow_and_saturated and 0.02 * mm <= d50 <= 2.0 * mm
    source: *recalled

  liquefaction_coefficient:
    title: {en: Seismic coefficient at the ground surface, ja: 地盤面の設計水平震度}
    symbol: k_hg
    formula: 0.15 * zone_factor * ground_factor * importance_factor
    source: *recalled

  seismic_stress_ratio:
    valid: effective_stress > 0
    formula: (1 - 0.015 * test_depth / m) * liquefaction_coefficient * total_stress / effective_stress
    source: *recalled

  liquefaction_resistance:
    formula: >-
      0.0882 * sqrt(blow_count / (effective_stress / (kgf / cm ** 2) + 0.7))
      + grain_resistance + max(0, 0.004 * fines / percent - 0.16)
    source: *recalled

  grain_resistance:
    title: {en: Resistance from the grain size, ja: 平均粒径による抵抗の補正}
    symbol: R_2
    cases:
      - {when: 0.02 * mm <= d50 <= 0.05 * mm, value: 0.19}
      - {when: 0.05 * mm < d50 <= 0.6 * mm, formula: 0.225 * log10(0.35 * mm / d50)}
      - {when: 0.6 * mm < d50 <= 2.0 * mm, value: -0.05}
    source: *recalled

  # With no log, the ratios that the designer states are judged as they are.
  judged:
    title: {en: Judged, ja: 判定の対象}
    formula: not given(soil) or susceptible
    source: *mechanics

  liquefying_stress:
    title: {en: Stress ratio to be resisted, ja: 照査に用いるせん断応力比}
    symbol: L_d
    cases:
      - {when: judged, formula: seismic_stress_ratio}
      - {when: not judged, value: 0}
    source: *mechanics

  liquefying_resistance:
    title: {en: Resistance to it, ja: 照査に用いるせん断強度比}
    symbol: R_d
    cases:
      - {when: judged, formula: liquefaction_resistance}
      - {when: not judged, value: 1}
    source: *mechanics

  liquefaction_safety:
    title: {en: Liquefaction resistance factor, ja: 液状化に対する抵抗率}
    symbol: F_L
    valid: judged
    formula: liquefaction_resistance / seismic_stress_ratio
    source: *recalled

checks:
  liquefaction:
    title: {en: Liquefaction, ja: 液状化の判定}
    for: soil
    each: layer
    when: motion == "L1"
    demand: liquefying_stress
    limit: liquefying_resistance
    strict: true
    shows: liquefaction_safety
    source: *recalled
    examples:
      - {given: {motion: L1, seismic_stress_ratio: 0.249, liquefaction_resistance: 0.25}, verdict: pass}
      - {given: {motion: L1, seismic_stress_ratio: 0.25, liquefaction_resistance: 0.25}, verdict: fail}
      - {given: {motion: L1, soil: clay}, verdict: pass, ratio: 0}
