# Steel piers gain an allowable strain, and are verified by dynamic analysis whether filled or not.
provisions:
  static_applies:
    value: true
    source: &recalled {cite: recalled, status: unconfirmed}

  static_suffices:
    formula: static_applies and kind == "rc-pier"
    source: *recalled

  radius_thickness:
    formula: sqrt(3 * (1 - poisson_ratio ** 2)) * yield_strain * (diameter - thickness) / (2 * thickness)
    source: *recalled

  hollow_box_strain:
    title: {en: Allowable strain of a hollow box over yield, ja: 無充填矩形断面の許容ひずみ／降伏ひずみ}
    symbol: k_box
    valid:
      - panels > 1
      - 0.2 <= slenderness <= 0.5
      - 0.3 <= stiffened_width_thickness <= 0.5
      - 0.3 <= width_thickness <= 0.5
      - stiffener_rigidity >= 1
      - axial_ratio <= 0.2
    formula: 20 - 25 * stiffened_width_thickness
    source: *recalled
    examples:
      - {given: &box {panels: 4, slenderness: 0.4, stiffened_width_thickness: 0.4, width_thickness: 0.4, stiffener_rigidity: 1, axial_ratio: 0.2}, value: 10}
      - {given: {<<: *box, axial_ratio: 0.21}, verdict: undetermined}
      - {given: {<<: *box, stiffener_rigidity: 0.9}, verdict: undetermined}

  allowable_strain:
    valid: not given(steel_grade) or steel_grade != "SM570"
    cases:
      - {when: shape == "box" and not filled, formula: hollow_box_strain * yield_strain}
      - when: shape == "pipe" and not filled
        valid: [0.2 <= slenderness <= 0.4, 0.03 <= radius_thickness <= 0.08, axial_ratio <= 0.2]
        formula: (20 - 140 * radius_thickness) * yield_strain
      - when: shape == "box" and filled
        valid: [panels > 1, 0.2 <= slenderness <= 0.5, 0.2 <= stiffened_width_thickness <= 0.7, 0.2 <= width_thickness <= 0.7, axial_ratio <= 0.2]
        formula: 7 * yield_strain
        caution:
          en: The range of width-thickness parameters for filled boxes is doubtfully recalled.
          ja: 充填矩形断面の幅厚比パラメータの適用範囲の記憶は不確かである。
      - when: shape == "pipe" and filled
        valid: [0.2 <= slenderness <= 0.4, 0.03 <= radius_thickness <= 0.12, axial_ratio <= 0.2]
        formula: 5 * yield_strain
    source: *recalled
    examples:
      - {given: &pipe {shape: pipe, filled: false, slenderness: 0.3, radius_thickness: 0.05, axial_ratio: 0.1, yield_strain: 0.001}, value: 0.013}
      - {given: {<<: *pipe, filled: true}, value: 0.005}
      - {given: {<<: *pipe, radius_thickness: 0.09}, verdict: undetermined}
      - {given: {<<: *pipe, steel_grade: SM570}, verdict: undetermined}

  max_force:
    formula: ultimate_moment / height
    source: *recalled

  displacement_at_max_force:
    formula: integrated_displacement
    source: *recalled

  hardening:
    valid: [displacement_at_max_force > yield_displacement, max_force >= yield_force]
    formula: (max_force / yield_force - 1) / (displacement_at_max_force / yield_displacement - 1)
    source:
      cite: model
      status: unconfirmed
      note: {en: A bilinear law through first yield and the allowable strain., ja: 初降伏点と許容ひずみに達する点を通るバイリニアモデル。}

  steel_lateral_strength:
    formula: max_force
    source: *recalled

  steel_displacement:
    cases:
      - {when: given(integrated_displacement), valid: not isolated, formula: integrated_displacement}
      - when: otherwise
        formula: factored_displacement
        source:
          <<: *recalled
          note:
            en: With no section to give the allowable strain, a stated ultimate displacement is factored as in 1996.
            ja: 許容ひずみを求める断面がないため、提出された終局変位に平成8年版と同じ安全係数を見込む。
    source: *recalled
