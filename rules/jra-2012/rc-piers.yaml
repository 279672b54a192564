provisions:
  tie_strength:
    unit: N/mm2
    table:
      by: tie_grade
      rows:
        SR235: 235
        SD295: 295
        SD345, SD390, SD490: 345
    source: &recalled {cite: recalled, status: unconfirmed}

  concrete_shear_stress:
    unit: N/mm2
    table:
      by: concrete_strength
      interpolate: linear
      rows: {21 MPa: 0.33, 24 MPa: 0.35, 27 MPa: 0.36, 30 MPa: 0.37}
    source: {cite: piles-restated, status: secondary}

  tie_shear:
    formula: tie_legs * tie_area * tie_strength * min(effective_depth / 1.15, height) / widest_tie_spacing
    source: *recalled

  bar_diameter:
    title: {en: Diameter of the longitudinal bars, ja: 軸方向鉄筋の直径}
    symbol: φ
    formula: sqrt(4 * bar_area / pi)
    source: {cite: mechanics, status: derived}

  buckling_length:
    title: {en: Length of tie that holds the bars, ja: 塑性ヒンジ長の算出に用いる有効長}
    symbol: d′
    cases:
      - {when: shape != "circle", formula: tie_length}
      - when: shape == "circle"
        formula: 0.8 * (diameter - 2 * face_to_centre)
        caution: &circle
          en: The length and the number of bars that the hinge of a circular section depends on are doubtfully recalled.
          ja: 円形断面の塑性ヒンジ長に用いる有効長と鉄筋本数の記憶は不確かである。
    source: *recalled

  held_bars:
    title: {en: Bars that it holds, ja: 有効長に含まれる圧縮側軸方向鉄筋の本数}
    symbol: n_s
    cases:
      - {when: shape != "circle", formula: bars_per_cell}
      - {when: shape == "circle", formula: 0.3 * bar_count, caution: *circle}
    source: *recalled

  tie_restraint:
    title: {en: Restraint from the ties, ja: 横拘束鉄筋の抵抗を表すばね定数}
    symbol: β_s
    formula: 384 * bar_modulus * (pi * tie_diameter ** 4 / 64) / (held_bars * buckling_length ** 3 * tie_spacing)
    source: *recalled

  cover_restraint:
    title: {en: Restraint from the cover, ja: かぶりコンクリートの抵抗を表すばね定数}
    symbol: β_co
    formula: 0.01 * (face_to_centre - bar_diameter / 2) / mm * MPa
    source: *recalled

  hinge_length:
    formula: >-
      min(9.5 * (bar_strength / MPa) ** (1/6) / ((tie_restraint + cover_restraint) / MPa) ** (1/3) * min(bar_diameter, 40 * mm),
      0.15 * height)
    source: *recalled

  strain_base:
    title: {en: Common factor of the allowable bar strains, ja: 許容引張ひずみの共通項}
    symbol: k_st
    valid:
      - 'shape in ("rectangle", "circle", "oval")'
      - longitudinal_ratio <= 2.5 * percent
      - axial_force / concrete_area <= 3 * MPa
      - 'bar_grade in ("SD345", "SD390", "SD490")'
      - tie_grade == "SD345"
      - 21 * MPa <= concrete_strength <= 30 * MPa
    formula: (hinge_length / bar_diameter) ** 0.15 * (tie_restraint / MPa) ** 0.2 * (cover_restraint / MPa) ** 0.22
    source: *recalled

  bar_strain_at_strength:
    formula: 0.025 * strain_base
    source: *recalled

  bar_strain_at_ultimate:
    table:
      by: performance
      rows: {2: bar_strain_at_strength, 3: 0.035 * strain_base}
    source: *recalled

  concrete_limit_strain:
    formula: concrete_peak_strain + 0.5 * concrete_peak_stress / concrete_falling_slope
    source: *recalled

  cover_at_strength:
    value: true
    caution: &cover
      en: Whether the cover concrete counts at the limit state is doubtfully recalled.
      ja: 限界状態でかぶりコンクリートを算入するかどうかの記憶は不確かである。
    source: *recalled

  cover_at_ultimate:
    formula: performance == 2
    caution: *cover
    source: *recalled

  flexural_ductility:
    formula: max(1, ultimate_displacement / (1.2 * isolation_margin * yield_displacement))
    source: *recalled
    examples:
      - {given: {yield_displacement: 32.06 mm, ultimate_displacement: 148.4 mm}, value: 3.857}

  plastic_region:
    unit: m
    formula: 0.4 * height
    source: *recalled

  spacing_for_size:
    title: {en: Greatest spacing for the size of tie, ja: 帯鉄筋の径に応じた間隔の上限値}
    symbol: s_φ
    cases:
      - {when: tie_number < 19 * mm, value: 150 mm}
      - {when: 19 * mm <= tie_number < 25 * mm, value: 200 mm}
      - {when: 25 * mm <= tie_number < 29 * mm, value: 250 mm}
      - {when: tie_number >= 29 * mm, value: 300 mm}
    source: *recalled
    examples:
      - {given: {tie_size: D16}, value: 150 mm}
      - {given: {tie_size: D19}, value: 200 mm}
      - {given: {tie_size: D25}, value: 250 mm}
      - {given: {tie_size: D29}, value: 300 mm}

  greatest_tie_spacing:
    cases:
      - {when: given(section_depth) and 0.2 * section_depth >= spacing_for_size, formula: spacing_for_size}
      - when: given(section_depth) and 0.2 * section_depth < spacing_for_size
        formula: 0.2 * section_depth
        caution:
          en: The limit on tie spacing of a fifth of the section's depth is doubtfully recalled.
          ja: 帯鉄筋の間隔を断面高さの0.2倍以下とする規定の記憶は不確かである。
      - when: not given(section_depth)
        formula: spacing_for_size
        assumes:
          that: tie_spacing <= 0.2 * section_depth
          text: {en: The ties are no further apart than a fifth of the section's depth., ja: 帯鉄筋の間隔は断面高さの0.2倍以下である。}
    source: *recalled
