provisions:
  capacity_method:
    cases:
      - {when: given(formulas_apply) and not formulas_apply, value: pushover}
      - {when: otherwise, value: formula}
    source: &choice {cite: model, status: derived}
    examples:
      - {given: {formulas_apply: false}, value: pushover}
      - {given: {}, value: formula}

  plain_column:
    title: {en: "One uniform column, loaded on its axis", ja: 偏心のない等断面の単柱}
    formula: not (given(column_spacing) or given(section_change) or given(load_offset))
    source: *choice

  # The ranges are those of the three formulas below.
  formulas_apply:
    title: {en: The empirical formulas apply, ja: 実験式の適用}
    cases:
      - {when: given(shape) and kind == "steel-pier" and plain_column and not filled, formula: within_their_range}
      - {when: otherwise, formula: not given(shape) or kind != "steel-pier"}
    source: *choice

  within_their_range:
    title: {en: Within the range of the empirical formulas, ja: 実験式の適用範囲内}
    table:
      by: section_class
      rows:
        stiffened-box: 0.3 <= width_thickness <= 0.7 and 0.25 <= slenderness <= 0.5 and axial_ratio <= 0.3 and stiffener_rigidity >= 3
        unstiffened-box: 0.3 <= width_thickness <= 0.7 and 0.25 <= slenderness <= 0.5 and axial_ratio <= 0.2
        pipe: 0.05 <= radius_thickness <= 0.11 and 0.25 <= slenderness <= 0.5 and axial_ratio <= 0.3
    source: *choice

  yield_force:
    cases:
      - when: capacity_method == "formula"
        valid: [not filled, axial_force < column_strength]
        formula: >-
          section_modulus * yield_strength / height
          * min(1 - axial_ratio, (1 - axial_force / euler_load) * (1 - axial_force / column_strength) / 0.85)
        source: &recalled {cite: recalled, status: unconfirmed}
      - when: capacity_method == "pushover" and filled and plain_column
        formula: section_modulus * yield_strength / height
        source: &filled
          cite: diagnosis
          clause: "3-2"
          status: paper
          note: {en: Without the concrete or the axial force., ja: コンクリートと軸圧縮力を無視した初期降伏荷重。}
      - {when: capacity_method == "pushover" and not (filled and plain_column), formula: pushover_yield_force}
    source: &mechanics {cite: mechanics, status: derived}

  euler_load:
    title: {en: Euler load, ja: オイラー座屈荷重}
    symbol: P_E
    formula: pi ** 2 * elastic_modulus * second_moment / (2 * height) ** 2
    source: *mechanics

  column_strength:
    title: {en: Column strength, ja: 柱の圧縮強度}
    symbol: P_cr
    cases:
      - {when: slenderness <= 0.2, formula: area * yield_strength}
      - {when: 0.2 < slenderness <= 1.0, formula: (1.109 - 0.545 * slenderness) * area * yield_strength}
      - {when: slenderness > 1.0, formula: area * yield_strength / (0.773 + slenderness ** 2)}
    source: *recalled

  yield_displacement:
    cases:
      - when: capacity_method == "formula"
        formula: yield_force * height ** 3 / (3 * elastic_modulus * second_moment)
        source:
          <<: *mechanics
          note: {en: "Bending of a uniform cantilever, without shear or foundation movement.", ja: 等断面片持ち柱の曲げ変形。せん断変形と基礎の変形は含まない。}
      - when: capacity_method == "pushover" and filled and plain_column
        formula: yield_force / pushover_stiffness
        source: *filled
      - when: capacity_method == "pushover" and not (filled and plain_column)
        formula: pushover_yield_displacement * yield_force / pushover_yield_force
    source: *mechanics

  max_force:
    table:
      by: capacity_method
      rows: {formula: strength_ratio * yield_force, pushover: pushover_max_force}
    source: *mechanics

  displacement_at_max_force:
    table:
      by: capacity_method
      rows: {formula: peak_ductility * yield_displacement, pushover: pushover_peak_displacement}
    source: *mechanics

  ultimate_displacement:
    table:
      by: capacity_method
      rows:
        formula:
          formula: (ductility_95 - ductility_95_deviation) * yield_displacement
          source: {cite: diagnosis, clause: {en: "2-2, the M-S curve", ja: 2-2（M-S曲線）}, status: paper}
        pushover: pushover_displacement
    source: {cite: diagnosis, clause: "2-3", status: paper}

  strength_ratio:
    title: {en: Peak force over yield force, ja: 最大水平荷重／降伏水平荷重}
    symbol: ρ_H
    table:
      by: section_class
      rows:
        stiffened-box:
          valid: &stiffened
            - 0.3 <= width_thickness <= 0.7
            - 0.25 <= slenderness <= 0.5
            - 0 <= axial_ratio <= 0.3
            - stiffener_rigidity >= 3
          formula: 0.101 / (width_thickness * slenderness) + 0.880
        unstiffened-box:
          valid: &unstiffened
            - 0.3 <= width_thickness <= 0.7
            - 0.25 <= slenderness <= 0.5
            - 0 <= axial_ratio <= 0.2
          formula: 0.0782 / (width_thickness * slenderness) + 1.03
          source: *recalled
        pipe:
          valid: &pipe
            - 0.05 <= radius_thickness <= 0.11
            - 0.25 <= slenderness <= 0.5
            - 0 <= axial_ratio <= 0.3
          formula: 0.02 / (radius_thickness * slenderness) ** 0.8 + 1.10
          source: *recalled
    valid: not filled
    source: {cite: diagnosis, clause: {en: eq. 5, ja: 式(5)}, status: paper}

  peak_ductility:
    title: {en: Ductility at the peak force, ja: 最大水平荷重時の塑性率}
    symbol: μ_m
    table:
      by: section_class
      rows:
        stiffened-box:
          valid: *stiffened
          formula: 0.00759 / (width_thickness * sqrt(slenderness)) ** 3.5 + 2.59
        unstiffened-box:
          valid: *unstiffened
          formula: 0.0262 / (width_thickness * sqrt(slenderness)) ** 3.5 + 2.14
          source: *recalled
        pipe:
          valid: *pipe
          formula: 1 / (3 * (radius_thickness * sqrt(slenderness)) ** 0.8) - 2/3
          source: *recalled
    valid: not filled
    source: {cite: diagnosis, clause: {en: eq. 6, ja: 式(6)}, status: paper}

  ductility_95:
    title: {en: Ductility at 95% of the peak force, ja: 最大水平荷重の95%点の塑性率}
    symbol: μ_95
    table:
      by: section_class
      rows:
        stiffened-box:
          valid: *stiffened
          formula: 0.0147 / ((1 + axial_ratio) * width_thickness * sqrt(slenderness)) ** 3.5 + 4.20
        unstiffened-box:
          valid: *unstiffened
          cases:
            - when: width_thickness >= 0.5
              formula: &unstiffened-95 0.0670 / ((1 + axial_ratio) * width_thickness * sqrt(slenderness)) ** 3.5 + 2.60
            - when: width_thickness < 0.5
              formula: *unstiffened-95
              caution:
                en: Below Rf = 0.5 the recalled formula for unstiffened boxes can give more ductility than that for stiffened ones. Confirm δu.
                ja: Rf が0.5未満では、無補剛箱形断面の式（未確認）が補剛断面の式より大きな変形能を与えることがある。δu を確認すること。
          source: *recalled
        pipe:
          valid: *pipe
          formula: 0.24 / ((1 + axial_ratio) ** (2/3) * slenderness ** (1/3) * radius_thickness)
          source: *recalled
    valid: not filled
    source: {cite: diagnosis, clause: {en: eq. 7, ja: 式(7)}, status: paper}
    examples:
      - note: table 1 of the paper prints a slenderness of 0.36, to two places, for a ductility of 6
        given: &table-1
          {filled: false, section_class: stiffened-box, width_thickness: 0.35, slenderness: 0.36, axial_ratio: 0.2, stiffener_rigidity: 3}
        value: 6
        within: 2 %
      - {given: {<<: *table-1, slenderness: 0.28}, value: 7, within: 2 %}
      - {given: {<<: *table-1, width_thickness: 0.727}, verdict: undetermined}
      - {given: {<<: *table-1, slenderness: 0.51}, verdict: undetermined}
      - {given: {<<: *table-1, axial_ratio: 0.31}, verdict: undetermined}
      - {given: {<<: *table-1, stiffener_rigidity: 2.9}, verdict: undetermined}
      - {given: {<<: *table-1, filled: true}, verdict: undetermined}

  ductility_95_deviation:
    title: {en: Standard deviation of that ductility, ja: 95%点の塑性率の標準偏差}
    symbol: S_95
    table:
      by: section_class
      rows:
        stiffened-box: 1.40
        unstiffened-box: {value: 1.09, source: *recalled}
        pipe:
          value: 0
          source:
            cite: model
            status: unconfirmed
            note: {en: No standard deviation is known for the pipe formula., ja: 円形断面の式の標準偏差は不明である。}
          caution:
            en: No standard deviation is known for pipes, so δu is the mean δ95 with no margin. State ultimate_displacement to apply one.
            ja: 円形断面は標準偏差が不明のため、δu は余裕を見込まない δ95 の平均値である。余裕を見込む場合は ultimate_displacement を入力する。
    source: {cite: diagnosis, clause: {en: eq. 7, ja: 式(7)}, status: paper}
