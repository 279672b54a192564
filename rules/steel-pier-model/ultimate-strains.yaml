# The mean strain at which a segment's strength has fallen to 95% of its peak. None of the works that give these
# formulas was seen, so every one is recalled. State ultimate_strain or ultimate_shear_strain to replace them.
provisions:
  strain_cap:
    value: 20
    source: &recalled {cite: recalled, status: unconfirmed}

  segment_axial_force:
    title: {en: Axial force on the segment, ja: 部材セグメントの軸圧縮力}
    symbol: N
    cases:
      - {when: kind == "steel-pier" and not given(column_spacing), formula: superstructure_weight + frame_weight}
      - {when: kind == "steel-pier" and given(column_spacing) and method == "displacement", formula: pushover_axial_force}
      - {when: otherwise, formula: axial_compression}
    source: &mechanics {cite: mechanics, status: derived}

  segment_axial_ratio:
    title: {en: Axial force ratio of the segment, ja: 部材セグメントの軸力比}
    symbol: n_N
    formula: segment_axial_force / (area * yield_strength)
    source: *mechanics

  rib_strip_area:
    title: {en: Area of a rib with its strip of plate, ja: 縦補剛材とサブパネルからなるT形断面の断面積}
    symbol: A_T
    unit: mm2
    formula: rib_height * rib_thickness + flange_width / panels * thickness
    source: *mechanics

  rib_gyration:
    title: {en: Radius of gyration of that T, ja: T形断面の断面二次半径}
    symbol: r_s
    unit: mm
    formula: >-
      sqrt((flange_width / panels * thickness ** 3 + rib_thickness * rib_height ** 3) / (12 * rib_strip_area)
      + rib_height * rib_thickness * flange_width / panels * thickness * ((rib_height + thickness) / (2 * rib_strip_area)) ** 2)
    source: *mechanics
    examples:
      - note: a rib as thick as its strip is wide makes a rectangle, 120 mm deep
        given: {flange_width: 80 mm, panels: 4, thickness: 20 mm, rib_thickness: 20 mm, rib_height: 100 mm}
        value: 34.64 mm

  panel_strength:
    title: {en: Strength of a sub-panel over yield, ja: サブパネルの局部座屈強度／降伏応力度}
    symbol: Q
    formula: >-
      min(1, (1.33 * width_thickness + 0.868 - sqrt((1.33 * width_thickness + 0.868) ** 2 - 4 * width_thickness))
      / (2 * width_thickness))
    source: *recalled

  rib_slenderness:
    title: {en: Slenderness parameter of the ribs, ja: 補剛材細長比パラメータ}
    symbol: λ_s
    formula: diaphragm_spacing / (pi * rib_gyration) * sqrt(yield_strain / panel_strength)
    source: *recalled

  stiffened_plate_parameter:
    title: {en: Buckling parameter of a stiffened plate, ja: 補剛板の座屈パラメータ}
    symbol: R_s
    formula: width_thickness * rib_slenderness ** 0.18
    source: *recalled

  strain_ductility:
    title: {en: Ultimate strain over yield, ja: 終局ひずみ／降伏ひずみ}
    symbol: ε_u/ε_y
    valid: 0 <= segment_axial_ratio <= 1
    table:
      by: section_class
      rows:
        unstiffened-box:
          valid: 0.2 <= width_thickness <= 0.7
          cases:
            - when: width_thickness > 0.2
              formula: >-
                min(strain_cap, 0.24 / ((width_thickness - 0.2) ** 2.8 * (1 + segment_axial_ratio) ** 2.4)
                + 2.8 / (1 + segment_axial_ratio) ** 0.6)
            - {when: otherwise, formula: strain_cap}
        stiffened-box:
          valid: [0.3 <= width_thickness <= 0.5, stiffener_rigidity >= 1]
          cases:
            - when: stiffened_plate_parameter > 0.18
              formula: >-
                min(strain_cap, 0.7 / ((stiffened_plate_parameter - 0.18) ** 1.3 * (1 + segment_axial_ratio) ** 2.2)
                + 3.2 / (1 + segment_axial_ratio))
            - {when: otherwise, formula: strain_cap}
        pipe:
          valid: 0.03 <= radius_thickness <= 0.09
          cases:
            - when: radius_thickness > 0.03
              formula: >-
                min(strain_cap, 0.14 * (1.1 - segment_axial_ratio) ** 1.8 / (radius_thickness - 0.03) ** 1.4
                + 3 / (1 + segment_axial_ratio) ** 0.7)
            - {when: otherwise, formula: strain_cap}
    source:
      <<: *recalled
      note: {en: "Recalled as the formulas of Ge, Kono and Usami (2004).", ja: 葛・河野・宇佐美（2004年）の式として記憶されたもの。}
    examples:
      - {given: &plain {section_class: unstiffened-box, width_thickness: 0.5, segment_axial_ratio: 0.15}, value: 7.570}
      - {given: {<<: *plain, width_thickness: 0.2}, value: 20}
      - {given: {<<: *plain, width_thickness: 0.71}, verdict: undetermined}
      - given: &ribbed {section_class: stiffened-box, width_thickness: 0.45, rib_slenderness: 0.4, stiffener_rigidity: 1, segment_axial_ratio: 0.15}
        value: 6.911
      - {given: {<<: *ribbed, stiffener_rigidity: 0.9}, verdict: undetermined}
      - {given: {<<: *ribbed, width_thickness: 0.51}, verdict: undetermined}
      - {given: {section_class: pipe, radius_thickness: 0.075, segment_axial_ratio: 0.15}, value: 12.527}

  ultimate_strain:
    for: &of-plates [steel-pier, girder, arch-rib, stiffening-girder, post, tower, secondary-member]
    cases:
      - {when: not filled, formula: strain_ductility * yield_strain}
      - when: filled and given(fill_height)
        valid: width_thickness <= 0.7 if shape == "box" else radius_thickness <= 0.12
        formula: concrete_strain_limit
        source:
          cite: model
          status: unconfirmed
          note:
            en: The fill keeps the plates from buckling inward, so they are taken to last as long as it does.
            ja: 充填コンクリートが鋼板の内側への座屈を拘束するため、鋼板はコンクリートの圧壊まで耐えるものとした。
    source: *mechanics

  shear_panels:
    title: {en: Sub-panels of the web that count, ja: 有効なウェブのサブパネル数}
    symbol: n_w
    cases:
      - {when: not is_corner and web_panels > 1 and panels > 1 and stiffener_rigidity >= 1, formula: web_panels}
      - {when: otherwise, value: 1}
    source:
      cite: model
      status: unconfirmed
      note:
        en: Ribs on a web count if those on the flange are optimally rigid. A corner is taken to have none.
        ja: ウェブの縦補剛材は、フランジの補剛材剛比が最適剛比以上の場合に有効とする。隅角部は無補剛とする。

  shear_aspect:
    title: {en: Aspect ratio of a sub-panel of the web, ja: ウェブのサブパネルの縦横寸法比}
    symbol: α_s
    cases:
      - {when: is_corner, formula: corner_height / web_width}
      - {when: not is_corner, formula: diaphragm_spacing * shear_panels / web_width}
    source: *mechanics

  shear_buckling_coefficient:
    title: {en: Shear buckling coefficient, ja: せん断座屈係数}
    symbol: k_s
    cases:
      - {when: not given(shear_aspect), formula: 5.35 * shear_panels ** 2}
      - {when: given(shear_aspect) and shear_aspect >= 1, formula: shear_panels ** 2 * (5.35 + 4 / shear_aspect ** 2)}
      - {when: given(shear_aspect) and shear_aspect < 1, formula: shear_panels ** 2 * (5.35 / shear_aspect ** 2 + 4)}
    source: *recalled

  web_slenderness:
    title: {en: Width-thickness parameter of the web, ja: ウェブの幅厚比パラメータ}
    symbol: R_w
    formula: >-
      web_width / (corner_thickness if is_corner else thickness)
      * sqrt(12 * (1 - poisson_ratio ** 2) * yield_strain / (sqrt(3) * shear_buckling_coefficient * pi ** 2))
    source: *recalled

  ultimate_shear_strain:
    for: *of-plates
    # No range is recalled. Beyond 1, a web buckles before it yields.
    valid: web_slenderness <= 1
    cases:
      - {when: shear_panels > 1, formula: "min(strain_cap, 2.5 + 0.5 / web_slenderness ** 6) * yield_shear_strain"}
      - when: shear_panels == 1 and web_slenderness > 0.18
        formula: min(strain_cap, 4.0 + 0.142 / (web_slenderness - 0.18) ** 4) * yield_shear_strain
      - {when: shear_panels == 1 and web_slenderness <= 0.18, formula: strain_cap * yield_shear_strain}
    source: *recalled
    examples:
      - {given: &web {shear_panels: 2, web_slenderness: 1, yield_shear_strain: 0.002}, value: 0.006}
      - {given: {<<: *web, web_slenderness: 0.3}, value: 0.04}
      - {given: {<<: *web, shear_panels: 1, web_slenderness: 0.68}, value: 0.012544}
      - {given: {<<: *web, web_slenderness: 1.01}, verdict: undetermined}
