provisions:
  axial_force:
    cases:
      - {when: given(pier_weight), formula: superstructure_weight + pier_weight}
      - {when: otherwise, formula: superstructure_weight}
    source: {cite: mechanics, status: derived}

  axial_ratio:
    title: {en: Axial force ratio, ja: 軸力比}
    symbol: n_P
    formula: axial_force / (area * yield_strength)
    source: {cite: diagnosis, clause: "2-2", status: paper}

  slenderness:
    cases:
      - {when: plain_column or given(segment), formula: 2 * height / (pi * sqrt(second_moment / area)) * sqrt(yield_strain)}
      - {when: otherwise, formula: equivalent_slenderness}
    source: {cite: diagnosis, clause: {en: eq. 4, ja: 式(4)}, status: paper}

  width_thickness:
    title: {en: Width-thickness parameter, ja: 幅厚比パラメータ}
    symbol: R_f
    formula: flange_width / thickness * sqrt(12 * (1 - poisson_ratio ** 2) * yield_strain / (4 * panels ** 2 * pi ** 2))
    source:
      cite: recalled
      status: unconfirmed
      note:
        en: The buckling coefficient 4n² is recalled. It reproduces table 2 of the diagnosis paper.
        ja: 座屈係数 4n² は記憶による。耐震診断法の論文の表-2の値を再現する。
    examples:
      - note: specimen N-3 of the diagnosis paper
        given: {flange_width: 890 mm, thickness: 10 mm, panels: 4, yield_strength: 36.5 kgf/mm2, elastic_modulus: 21000 kgf/mm2}
        value: 0.488
      - note: specimen N-4
        given: {flange_width: 891 mm, thickness: 9 mm, panels: 3, yield_strength: 36.9 kgf/mm2, elastic_modulus: 21000 kgf/mm2}
        value: 0.727

  radius_thickness:
    title: {en: Radius-thickness parameter, ja: 径厚比パラメータ}
    symbol: R_t
    formula: sqrt(3 * (1 - poisson_ratio ** 2)) * yield_strain * diameter / (2 * thickness)
    source: &recalled {cite: recalled, status: unconfirmed}

  stiffener_rigidity:
    title: {en: Rib rigidity over its optimum, ja: 補剛材剛比／最適剛比}
    symbol: γ/γ*
    formula: rib_rigidity / optimum_rib_rigidity
    source: *recalled

  rib_rigidity:
    title: {en: Rib rigidity, ja: 補剛材剛比}
    symbol: γ
    formula: (rib_thickness * rib_height ** 3 / 3) / (flange_width * thickness ** 3 / 11)
    source: *recalled

  rib_area_ratio:
    title: {en: Rib area ratio, ja: 補剛材の断面積比}
    symbol: δ_l
    formula: rib_thickness * rib_height / (flange_width * thickness)
    source: *recalled

  panel_aspect:
    title: {en: Aspect ratio of the stiffened plate, ja: 補剛板の縦横寸法比}
    symbol: α
    formula: diaphragm_spacing / flange_width
    source: *recalled

  critical_aspect:
    title: {en: Critical aspect ratio, ja: 限界縦横寸法比}
    symbol: α_0
    formula: (1 + panels * rib_rigidity) ** (1/4)
    source: *recalled

  optimum_rib_rigidity:
    title: {en: Optimum rib rigidity, ja: 最適剛比}
    symbol: γ*
    cases:
      - when: panel_aspect <= critical_aspect
        formula: 4 * panel_aspect ** 2 * panels * (1 + panels * rib_area_ratio) - (1 + panel_aspect ** 2) ** 2 / panels
      - when: panel_aspect > critical_aspect
        formula: ((2 * panels ** 2 * (1 + panels * rib_area_ratio) - 1) ** 2 - 1) / panels
    source: *recalled

  section_class:
    title: {en: Class of section, ja: 断面の種類}
    cases:
      - {when: shape == "pipe", value: pipe}
      - {when: shape == "box" and panels > 1, value: stiffened-box}
      - {when: shape == "box" and panels == 1, value: unstiffened-box}
    source: {cite: mechanics, status: derived}
