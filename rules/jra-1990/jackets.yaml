# A jacket around an RC pier. The codes' own rules for jackets were not seen: the formulas for new piers stand in.
provisions:
  jacketed:
    cases:
      - {when: not given(jacket_thickness), value: false}
      - when: given(jacket_thickness)
        value: true
        # The whole section takes the old concrete's curve, and all its bars the old bars' allowable stress.
        valid:
          - not given(jacket_strength) or jacket_strength >= concrete_strength
          - not given(jacket_bar_grade) or jacket_bar_strength >= bar_strength
        caution:
          en: The formulas for new piers stand in for those of a jacket. Its bond, joints and anchors, and the footing, are not checked.
          ja: 巻立て補強には新設橋脚の算定式を準用した。既設部との一体性、継手、アンカーの定着およびフーチングは照査していない。
        source: &stand-in {cite: model, status: unconfirmed}
    source: &mechanics {cite: mechanics, status: derived}
    examples:
      - {given: {jacket_thickness: 250 mm, jacket_strength: 24 MPa, concrete_strength: 21 MPa}, value: true}
      - {given: {jacket_thickness: 250 mm, jacket_strength: 18 MPa, concrete_strength: 21 MPa}, verdict: undetermined}

  jacket_hoop:
    title: {en: The jacket as a continuous hoop, ja: 巻立て部の横拘束材の換算厚}
    symbol: t_h
    unit: mm
    cases:
      - {when: given(jacket_yield_strength), formula: jacket_thickness}
      - {when: not given(jacket_yield_strength), formula: jacket_tie_area / jacket_tie_spacing}
    source: *mechanics

  jacket_hoop_strength:
    title: {en: Strength of that hoop, ja: 巻立て部の横拘束材の降伏点}
    symbol: σ_h,J
    cases:
      - {when: given(jacket_yield_strength), formula: "min(jacket_yield_strength, 345 * MPa)"}
      - {when: not given(jacket_yield_strength), formula: "min(jacket_tie_strength, 345 * MPa)"}
    source:
      <<: *stand-in
      note: {en: The 2012 cap on ties is applied in every edition., ja: 平成24年版の帯鉄筋の上限値をすべての版に適用する。}

  jacket_tie_legs:
    value: 2
    source: *mechanics

  jacket_shear:
    title: {en: Shear that the jacket carries, ja: 巻立て部が負担するせん断耐力}
    symbol: S_J
    formula: jacket_tie_legs * jacket_hoop * jacket_hoop_strength * min(effective_depth / 1.15, height)
    source:
      <<: *stand-in
      note: {en: The formula for ties., ja: 帯鉄筋の式を準用する。}
    examples:
      - note: 2 × 9 mm × 235 N/mm² × 2000 mm
        given: {jacket_thickness: 9 mm, jacket_yield_strength: 235 MPa, effective_depth: 2300 mm, height: 10 m}
        value: 8460 kN

  inner_tie_shear:
    title: {en: Shear that the old ties carry, ja: 既設の帯鉄筋が負担するせん断耐力}
    symbol: S_s0
    formula: tie_shear * core_effective_depth / effective_depth
    source:
      <<: *mechanics
      note: {en: They cross the old section alone., ja: 既設の帯鉄筋は既設断面の範囲でのみ有効とする。}
