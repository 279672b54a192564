provisions:
  mean_plate_width:
    title: {en: Mean width of flange and web, ja: フランジ幅とウェブ幅の平均}
    symbol: b′
    formula: (flange_width + web_width) / 2
    source: &recalled {cite: recalled, status: unconfirmed}

  long_formula_strain:
    title: {en: Allowable strain over yield by the long formula, ja: 詳細式による許容ひずみ／降伏ひずみ}
    symbol: k_long
    formula: >-
      (1.58 - axial_ratio) ** 3.16 * (1.68 - width_thickness) ** 2.48 * (0.65 - stiffened_width_thickness) ** 0.41
      * ((23.87 - height / mean_plate_width) ** 2.9 * (diaphragm_spacing / mean_plate_width) ** 0.3
      / (2500 * (axial_ratio + 1) * (web_width / flange_width) ** 0.17)) + 0.5
    source: *recalled

  hollow_box_strain:
    valid:
      - panels > 1
      - 0.2 <= slenderness <= 0.5
      - 0.3 <= stiffened_width_thickness <= 0.5
      - 0.3 <= width_thickness <= 0.5
      - stiffener_rigidity >= 1
      - axial_ratio <= 0.5
      - 0.5 <= web_width / flange_width <= 2
      - 2.5 <= height / mean_plate_width <= 9
    formula: min(long_formula_strain, 20 - 25 * stiffened_width_thickness)
    caution:
      en: The allowable strain of a hollow box is the lower of the 2002 formula and a doubtfully recalled one. State allowable_strain if you have the code.
      ja: 無充填矩形断面の許容ひずみは、平成14年版の式と記憶の不確かな式の小さい方である。基準で確認できる場合は allowable_strain を入力する。
    source: *recalled

  residual_factor:
    table:
      by: pier_type
      rows:
        rc: 0.6
        hollow-steel, filled-steel: {value: 0.45, source: *recalled}
    source: &restated {cite: jra-restated, status: secondary}

  residual_stiffness_ratio:
    table:
      by: pier_type
      rows:
        rc: 0
        hollow-steel: {value: 0.2, source: *recalled}
        filled-steel: {value: 0.1, source: *recalled}
    source: *restated
