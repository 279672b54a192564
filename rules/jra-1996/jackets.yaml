provisions:
  jacket_tie_length:
    cases:
      - {when: given(diameter), formula: diameter + 2 * jacket_thickness}
      - {when: not given(diameter), formula: "max(width, depth) + 2 * jacket_thickness"}
    source:
      cite: mechanics
      status: derived
      note: {en: The whole side. Give effective_length to count through-ties., ja: 断面の辺長とする。中間貫通鋼材を算入する場合は effective_length を入力する。}

  jacket_confinement:
    title: {en: Volume ratio of the jacket's hoop, ja: 巻立て部の横拘束材の体積比}
    symbol: ρ_s,J
    formula: min(4 * jacket_hoop / jacket_tie_length, 0.018)
    assumes:  # only for a flat plate; the inputs give no means to test it
      that: not given(jacket_yield_strength) or given(diameter) or diameter > 0
      text:
        en: The flat sides of the steel jacket are held against bulging at the base, by a collar or by through-bolts.
        ja: 鋼板巻立ての平面部は、基部の拘束用形鋼または貫通ボルトによりはらみ出しが拘束されている。
    source:
      cite: model
      status: unconfirmed
      note: {en: The formula for ties., ja: 帯鉄筋の式を準用する。}
    examples:
      - {given: {jacket_thickness: 9 mm, jacket_yield_strength: 235 MPa, diameter: 2982 mm}, value: 0.012}

  jacketed_hinge:
    title: {en: Hinge length of a jacketed pier, ja: 巻立て補強した橋脚の塑性ヒンジ長}
    symbol: L_p,J
    formula: 0.8 * hinge_length
    source:
      cite: recalled
      status: unconfirmed
      note:
        en: Recalled for 1996 and 2002. It stands in for 2012, on the hinge of the old bars and ties.
        ja: 平成8年版と平成14年版についての記憶による。平成24年版にも、既設の鉄筋による塑性ヒンジ長に対して準用する。
    examples:
      - {given: {hinge_length: 1100 mm}, value: 880 mm}

  base_shear:
    cases:
      - {when: given(elastic_coefficient), formula: "min(failure_force, elastic_coefficient * equivalent_weight)"}
      - {when: otherwise, formula: failure_force}
    source: &recalled {cite: recalled, status: unconfirmed}

  force_on_bearings:
    cases:
      - {when: given(elastic_coefficient), formula: "min(failure_force, elastic_coefficient * inertia_weight)"}
      - {when: otherwise, formula: failure_force}
    source: *recalled
    examples:
      - {given: &pier {kind: rc-pier, lateral_strength: 4000 kN, inertia_weight: 5000 kN, elastic_coefficient: 1.75}, value: 4000 kN}
      - {given: {<<: *pier, elastic_coefficient: 0.7}, value: 3500 kN}

  failure_force:
    title: {en: Most force that the pier can carry, ja: 橋脚が伝達できる最大の水平力}
    symbol: P_max
    table:
      by: kind
      rows: {rc-pier: lateral_strength, steel-pier: max_force}
    source: *recalled
