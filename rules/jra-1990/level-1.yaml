# The seismic coefficient method, at the base of the pier.
provisions:
  axial_force:
    formula: superstructure_weight + pier_weight * (1 - section_level / height)
    source: &mechanics {cite: mechanics, status: derived}

  shear_force:
    valid: motion == "L1"
    formula: level_1_coefficient * (inertia_weight + pier_weight)
    source: *mechanics

  moment:
    valid: motion == "L1"
    formula: level_1_coefficient * (inertia_weight + pier_weight / 2) * height
    source: *mechanics

  seismic_increase:
    title: {en: Increase of allowable stress, ja: 許容応力度の割増係数}
    symbol: k_EQ
    value: 1.5
    source: &later
      cite: piles-restated
      status: unconfirmed
      note: {en: Seen for the 2012 edition only., ja: 平成24年版の値のみ確認。}

  modular_ratio:
    value: 15
    source: *later

  allowable_concrete_stress:
    formula: seismic_increase * basic_concrete_stress
    source: *later
    examples:
      - {given: {concrete_strength: 24 MPa}, value: 12 MPa}

  basic_concrete_stress:
    title: {en: Basic allowable stress in bending, ja: 許容曲げ圧縮応力度の基本値}
    symbol: σ_ca0
    unit: N/mm2
    table:
      by: concrete_strength
      interpolate: linear
      rows: {21 MPa: 7.0, 24 MPa: 8.0, 27 MPa: 9.0, 30 MPa: 10.0}
    source: *later

  allowable_bar_stress:
    table:
      by: bar_grade
      rows:
        SR235: {formula: seismic_increase * 140 * MPa, source: &recalled {cite: recalled, status: unconfirmed}}
        SD295: {formula: seismic_increase * 180 * MPa, source: *recalled}
        SD345: seismic_increase * 200 * MPa
        SD390: seismic_increase * 230 * MPa
        SD490: seismic_increase * 290 * MPa
    source: *later

  allowable_tie_stress:
    title: {en: Allowable stress of the ties, ja: 帯鉄筋の許容引張応力度}
    symbol: σ_sa,h
    table:
      by: tie_grade
      rows:
        SR235: {formula: seismic_increase * 140 * MPa, source: *recalled}
        SD295: {formula: seismic_increase * 180 * MPa, source: *recalled}
        SD345, SD390, SD490: seismic_increase * 200 * MPa
    source: *later

  axial_factor:
    title: {en: Factor for axial force, ja: 軸方向圧縮力による補正係数}
    symbol: c_N
    cases:
      - when: moment > 0
        formula: min(1 + axial_force / concrete_area * 2 * concrete_second_moment / section_depth / moment, 2)
      - {when: moment == 0, value: 1}
    source: *later

  greatest_shear_stress:
    title: {en: Allowable shear stress with ties, ja: 斜引張鉄筋と共同で負担する場合の許容せん断応力度}
    symbol: τ_a2
    unit: N/mm2
    table:
      by: concrete_strength
      interpolate: linear
      rows: {21 MPa: 1.6, 24 MPa: 1.7, 27 MPa: 1.8, 30 MPa: 1.9}
    source: *later

  allowable_shear_force:
    table:
      by: kind
      rows:
        rc-pier:
          cases:
            - when: not jacketed
              formula: >-
                min(axial_factor * concrete_shear + tie_legs * tie_area * allowable_tie_stress * effective_depth / (1.15 * widest_tie_spacing),
                seismic_increase * greatest_shear_stress * shear_width * effective_depth)
            - when: jacketed
              formula: >-
                min(axial_factor * concrete_shear + inner_tie_shear * allowable_tie_stress / tie_strength
                + jacket_shear * min(allowable_tie_stress / jacket_hoop_strength, seismic_increase / 1.7),
                seismic_increase * greatest_shear_stress * shear_width * effective_depth)
        steel-pier: seismic_increase * basic_shear_stress * web_area
    source: *recalled

  basic_steel_stress:
    title: {en: Basic allowable stress of steel, ja: 鋼材の許容応力度の基本値}
    symbol: σ_a0
    unit: N/mm2
    table:
      by: [steel_grade, thickness_class]
      columns: [40 mm, 75 mm, 100 mm]
      rows:
        SS400, SM400: [140, 125, 125]
        SM490: [185, 175, 175]
        SM490Y, SM520: [210, 195, 190]
        SM570: [255, 245, 240]
    source: *recalled

  basic_shear_stress:
    title: {en: Basic allowable shear stress of steel, ja: 鋼材の許容せん断応力度の基本値}
    symbol: τ_a0
    unit: N/mm2
    table:
      by: [steel_grade, thickness_class]
      columns: [40 mm, 75 mm, 100 mm]
      rows:
        SS400, SM400: [80, 75, 75]
        SM490: [105, 100, 100]
        SM490Y, SM520: [120, 115, 110]
        SM570: [145, 140, 135]
    source: *recalled

  stiffened_coefficient:
    title: {en: Buckling coefficient of the stiffened plate, ja: 補剛板全体の座屈係数}
    symbol: k_F
    cases:
      - when: panel_aspect <= critical_aspect
        formula: ((1 + panel_aspect ** 2) ** 2 + panels * rib_rigidity) / (panel_aspect ** 2 * (1 + panels * rib_area_ratio))
      - when: panel_aspect > critical_aspect
        formula: 2 * (1 + sqrt(1 + panels * rib_rigidity)) / (1 + panels * rib_area_ratio)
    source: *recalled

  stiffened_width_thickness:
    title: {en: Width-thickness parameter of the whole plate, ja: 補剛板全体の幅厚比パラメータ}
    symbol: R_F
    formula: width_thickness * sqrt(4 * panels ** 2 / stiffened_coefficient)
    source: *recalled

  plate_parameter:
    title: {en: Governing width-thickness parameter, ja: 支配的な幅厚比パラメータ}
    symbol: R
    formula: max(width_thickness, stiffened_width_thickness)
    source: *recalled

  local_buckling_factor:
    title: {en: Reduction for local buckling, ja: 局部座屈による低減率}
    symbol: ρ_l
    table:
      by: section_class
      rows:
        unstiffened-box: min(1, 0.5 / width_thickness ** 2)
        stiffened-box:
          cases:
            - {when: plate_parameter <= 0.5, value: 1}
            - {when: 0.5 < plate_parameter <= 1.0, formula: 1.5 - plate_parameter}
            - {when: plate_parameter > 1.0, formula: 0.5 / plate_parameter ** 2}
        pipe:
          valid: radius_thickness <= 0.08
          value: 1
          source:
            cite: model
            status: unconfirmed
            note:
              en: The curve for pipes is not known. No reduction is taken within the range where later editions let a pipe yield.
              ja: 鋼管の耐荷力曲線は不明である。後の版が塑性化を認める径厚比の範囲に限り、低減しない。
    source: *recalled
    examples:
      - {given: {section_class: stiffened-box, plate_parameter: 0.8}, value: 0.7}
      - {given: {section_class: unstiffened-box, width_thickness: 1}, value: 0.5}

  allowable_steel_stress:
    formula: seismic_increase * local_buckling_factor * basic_steel_stress
    source: *recalled

  steel_stress:
    valid: axial_force < euler_load
    formula: axial_force / column_strength * yield_strength + moment / (section_modulus * (1 - axial_force / euler_load))
    source:
      <<: *recalled
      note:
        en: The axial stress is raised by the column curve and the bending stress by P-Δ. Any fill is left out.
        ja: 軸応力度は柱の耐荷力曲線で、曲げ応力度は付加曲げで割り増す。充填コンクリートは算入しない。

checks:
  concrete-stress:
    title: {en: Concrete stress, ja: コンクリートの曲げ圧縮応力度}
    for: rc-pier
    when: motion == "L1"
    demand: concrete_stress
    limit: allowable_concrete_stress
    source: *recalled
    examples:
      - {given: {motion: L1, concrete_strength: 21 MPa, concrete_stress: 10.5 MPa}, verdict: pass, ratio: 1}
      - {given: {motion: L1, concrete_strength: 21 MPa, concrete_stress: 10.6 MPa}, verdict: fail}

  bar-stress:
    title: {en: Bar stress, ja: 鉄筋の引張応力度}
    for: rc-pier
    when: motion == "L1"
    demand: bar_stress
    limit: allowable_bar_stress
    source: *recalled
    examples:
      - {given: {motion: L1, bar_grade: SD345, bar_stress: 300 MPa}, verdict: pass, ratio: 1}
      - {given: {motion: L1, bar_grade: SD295, bar_stress: 271 MPa}, verdict: fail}

  steel-stress:
    title: {en: Steel stress, ja: 鋼材の圧縮応力度}
    for: steel-pier
    when: motion == "L1"
    demand: steel_stress
    limit: allowable_steel_stress
    source: *recalled
    examples:
      - {given: &plate {motion: L1, steel_grade: SM490, plate_thickness: 28 mm, local_buckling_factor: 1, steel_stress: 277.5 MPa}, verdict: pass, ratio: 1}
      - {given: {<<: *plate, plate_thickness: 50 mm}, verdict: fail}

  allowable-shear:
    title: {en: Allowable shear force, ja: 許容せん断力}
    for: [rc-pier, steel-pier]
    when: motion == "L1"
    demand: shear_force
    limit: allowable_shear_force
    source: *recalled
    examples:
      - {given: &web {motion: L1, kind: steel-pier, steel_grade: SM400, plate_thickness: 20 mm, web_area: 0.1 m2, shear_force: 12000 kN}, verdict: pass, ratio: 1}
      - {given: {<<: *web, shear_force: 12001 kN}, verdict: fail}
