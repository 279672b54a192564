provisions:
  panel_yield_force:
    title: {en: Shear yield force of the panel, ja: せん断パネルの降伏せん断力}
    symbol: Q_y
    formula: yield_strength / sqrt(3) * panel_width * panel_thickness
    caution:
      en: The panel's yield force leaves out its flanges, which add to the force on the substructure. Give tested values where you have them.
      ja: せん断パネルの降伏荷重にフランジの寄与を含めていないため、下部構造への伝達力は実際の方が大きい。試験値があれば tested に入力する。
    source: &recalled {cite: recalled, status: unconfirmed}
    examples:
      - {given: {yield_strength: 225 MPa, panel_width: 400 mm, panel_thickness: 12 mm}, value: 623.5 kN}

  contact_stiffness:
    cases:
      - {when: given(series_stiffness), formula: series_stiffness}
      - when: otherwise
        formula: 10 * device_yield_force / device_yield_displacement
        source:
          cite: model
          status: unconfirmed
          note: {en: Stoppers ten times as stiff as the panel., ja: ストッパーの剛性をせん断パネルの10倍とした。}
    caution:
      en: The panel is analysed from the middle of its gap. In summer or winter one side of the gap is narrower, and the panel is struck sooner.
      ja: せん断パネルは設置間隙の中央にあるものとして解析した。夏季・冬季には片側の間隙が狭まり、より小さい変位でパネルが作用する。
    source: {cite: mechanics, status: derived}

  panel_buckling_coefficient:
    title: {en: Shear buckling coefficient of the panel, ja: せん断パネルの座屈係数}
    symbol: k_s
    cases:
      - when: panel_height >= panel_width
        formula: (panel_stiffeners + 1) ** 2 * (5.35 + 4 * (panel_width / panel_height) ** 2)
      - when: otherwise
        formula: (panel_stiffeners + 1) ** 2 * (5.35 * (panel_width / panel_height) ** 2 + 4)
    source: *recalled
    examples:
      - {given: {panel_stiffeners: 1, panel_width: 400 mm, panel_height: 400 mm}, value: 37.4}
      - {given: {panel_stiffeners: 0, panel_width: 400 mm, panel_height: 200 mm}, value: 25.4}

  panel_slenderness:
    title: {en: Width-thickness parameter of the panel, ja: せん断パネルの幅厚比パラメータ}
    symbol: R_w
    formula: >-
      panel_width / panel_thickness
      * sqrt(12 * (1 - poisson_ratio ** 2) * yield_strain / (sqrt(3) * panel_buckling_coefficient * pi ** 2))
    source: *recalled
    examples:
      - given: {panel_stiffeners: 0, panel_width: 400 mm, panel_height: 400 mm, panel_thickness: 12 mm, yield_strain: 0.001125}
        value: 0.2922
        note: The root of 129.9 MPa over the buckling stress, 1521 MPa

  panel_strain_limit:
    title: {en: Allowable shear strain of the panel, ja: せん断パネルのせん断ひずみの限界値}
    symbol: γ_pa
    cases:
      - {when: given(allowable_shear_strain), formula: allowable_shear_strain}
      - when: otherwise
        formula: 20 * yield_shear_strain
        valid: [panel_slenderness <= 0.5, 0.5 <= panel_height / panel_width <= 1.5]
        assumes:
          that: panel_flange_thickness >= 4 * panel_thickness
          text: {en: The flanges are at least four times as thick as the panel., ja: フランジの板厚はパネルの4倍以上である。}
        caution:
          en: The limit of 20 γy presumes that any stiffeners have three times the optimum rigidity. Give allowable_shear_strain from tests where you have it.
          ja: 限界値 20γy は、補剛材が最適剛比の3倍以上の剛性を持つことを前提とする。試験値があれば allowable_shear_strain に入力する。
        source: *recalled
    source: {cite: mechanics, status: derived}

checks:
  panel-strain:
    title: {en: Shear strain of the panel, ja: せん断パネルのせん断ひずみ}
    for: shear-panel
    demand: shear_strain
    limit: panel_strain_limit
    source:
      cite: framework
      clause: {en: table 3, ja: 表3}
      status: paper
      note: {en: The check of a web in shear., ja: ウェブのせん断ひずみの照査式を準用。}
    examples:
      - given: &panel {shear_strain: 0.04, yield_shear_strain: 0.002, panel_slenderness: 0.5, panel_width: 400 mm, panel_height: 400 mm}
        verdict: pass
        ratio: 1
        status: unconfirmed
      - {given: {<<: *panel, shear_strain: 0.0401}, verdict: fail}
      - {given: {<<: *panel, panel_slenderness: 0.51}, verdict: undetermined}
      - {given: {<<: *panel, panel_flange_thickness: 40 mm, panel_thickness: 12 mm}, verdict: undetermined}
      - {given: {<<: *panel, allowable_shear_strain: 0.16}, ratio: 0.25, status: paper}

  elastic-panel:
    title: {en: The panel stays elastic, ja: せん断パネルの弾性の確保}
    for: shear-panel
    when: stays_elastic
    demand: shear_strain
    limit: elastic_stroke / panel_height
    source: {cite: zui, clause: {en: section 4, ja: 4章}, status: paper}
    examples:
      - {given: &elastic {stays_elastic: true, shear_strain: 0.002, tested_yield_displacement: 0.8 mm, panel_height: 400 mm}, verdict: pass, ratio: 1}
      - {given: {<<: *elastic, shear_strain: 0.00201}, verdict: fail}
      - {given: {stays_elastic: false}, verdict: not-applicable}
