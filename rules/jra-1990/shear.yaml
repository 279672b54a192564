provisions:
  concrete_shear_stress:
    title: {en: Shear stress that the concrete carries, ja: コンクリートが負担できる平均せん断応力度}
    symbol: τ_c
    unit: N/mm2
    table:
      by: concrete_strength
      interpolate: linear
      rows: {21 MPa: 0.33, 24 MPa: 0.35, 27 MPa: 0.36, 30 MPa: 0.37}
    source: &later
      cite: piles-restated
      status: unconfirmed
      note: {en: Seen for the 2012 edition only., ja: 平成24年版の値のみ確認。}

  depth_factor:
    title: {en: Factor for the effective depth, ja: 有効高に関する補正係数}
    symbol: c_e
    table:
      by: effective_depth
      interpolate: linear
      beyond: hold
      rows: {1000 mm: 1.0, 3000 mm: 0.7, 5000 mm: 0.6, 10000 mm: 0.5}
    source: *later
    examples:
      - {given: {effective_depth: 2050 mm}, value: 0.8425}

  tension_ratio:
    title: {en: Ratio of tension steel, ja: 軸方向引張鉄筋比}
    symbol: p_t
    unit: "%"
    formula: tension_bar_area / (shear_width * effective_depth)
    source: *later

  # The point at 0.1% is Part IV's. It is kept because holding 0.9 below 0.2% would be less cautious.
  reinforcement_factor:
    title: {en: Factor for the tension steel, ja: 軸方向引張鉄筋比に関する補正係数}
    symbol: c_pt
    valid: tension_ratio >= 0.1 * percent
    table:
      by: tension_ratio
      interpolate: linear
      beyond: hold
      rows: {0.1 %: 0.7, 0.2 %: 0.9, 0.3 %: 1.0, 0.5 %: 1.2, 1.0 %: 1.5}
    source: *later
    examples:
      - {given: {tension_ratio: 0.2906 %}, value: 0.9906}
      - {given: {tension_ratio: 2 %}, value: 1.5}
      - {given: {tension_ratio: 0.09 %}, verdict: undetermined}

  concrete_shear:
    title: {en: Shear that the concrete carries, ja: コンクリートが負担するせん断耐力}
    symbol: S_c0
    formula: depth_factor * reinforcement_factor * concrete_shear_stress * shear_width * effective_depth
    source: *later

  widest_tie_spacing:
    title: {en: Widest spacing of the ties, ja: 帯鉄筋の最大間隔}
    symbol: a
    cases:
      - {when: given(upper_tie_spacing), formula: "max(tie_spacing, upper_tie_spacing)"}
      - {when: otherwise, formula: tie_spacing}
    source: {cite: mechanics, status: derived}

  tie_shear:
    title: {en: Shear that the ties carry, ja: 帯鉄筋が負担するせん断耐力}
    symbol: S_s
    formula: tie_legs * tie_area * tie_strength * effective_depth / (1.15 * widest_tie_spacing)
    source: *later

  shear_capacity:
    cases:
      - {when: not jacketed, formula: concrete_shear + tie_shear}
      - {when: jacketed, formula: concrete_shear + inner_tie_shear + jacket_shear}
    source:
      cite: recalled
      status: unconfirmed
      note:
        en: The later formula with no loss for cycles stands in; this edition's own is not known.
        ja: この版の式は不明のため、正負交番の低減を除いた後の版の式で代用する。
