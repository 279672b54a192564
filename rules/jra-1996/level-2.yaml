provisions:
  energy_ductility:
    title: {en: Response ductility by equal energy, ja: エネルギー一定則による応答塑性率}
    symbol: μ_r,E
    formula: ((zoned_coefficient * equivalent_weight / lateral_strength) ** 2 + 1) / 2
    source: &later
      cite: jra-restated
      status: unconfirmed
      note: {en: Seen for the 2012 edition only., ja: 平成24年版の値のみ確認。}

  dynamic_checks:
    title: {en: Dynamic checks are made, ja: 動的照査の実施}
    formula: procedure == "dynamic" or not static_suffices or given(max_displacement)
    source: {cite: model, status: derived}

  ductility:
    title: {en: Response ductility, ja: 最大応答塑性率}
    symbol: μ_r
    cases:
      - {when: not dynamic_checks, formula: energy_ductility}
      - when: dynamic_checks and procedure == "static" and static_suffices
        formula: max(energy_ductility, max_displacement / yield_displacement)
      - when: dynamic_checks and (procedure == "dynamic" or not static_suffices)
        formula: max_displacement / yield_displacement
    source: &recalled {cite: recalled, status: unconfirmed}

  residual_factor:
    title: {en: Factor for residual displacement, ja: 残留変位補正係数}
    symbol: c_R
    table:
      by: pier_type
      rows: {rc: 0.6, hollow-steel: 0.45, filled-steel: 0.35}
    source: &of-2002
      <<: *recalled
      note: {en: The values for steel are recalled for the 2002 edition., ja: 鋼製橋脚の値は平成14年版についての記憶による。}

  residual_stiffness_ratio:
    title: {en: Post-yield stiffness ratio, ja: 降伏剛性に対する二次剛性の比}
    symbol: r
    table:
      by: pier_type
      rows: {rc: 0, hollow-steel: 0.2, filled-steel: 0.05}
    source: *of-2002

  estimated_residual:
    title: {en: Residual displacement by the formula, ja: 算定式による残留変位}
    symbol: δ_R,est
    formula: residual_factor * max(ductility - 1, 0) * (1 - residual_stiffness_ratio) * yield_displacement
    source: {cite: slides-1996, status: secondary}
    examples:
      - {given: {pier_type: rc, ductility: 2.687, yield_displacement: 40 mm}, value: 40.5 mm}
      - {given: {pier_type: hollow-steel, ductility: 0.9, yield_displacement: 40 mm}, value: 0 mm}

  residual_displacement:
    formula: estimated_residual
    valid: not given(load_offset)
    source: {cite: mechanics, status: derived}
    examples:
      - {given: {estimated_residual: 40 mm}, value: 40 mm}
      - {given: {estimated_residual: 40 mm, load_offset: 2 m}, verdict: undetermined}

  residual_limit:
    title: {en: Allowable residual displacement, ja: 許容残留変位}
    symbol: δ_Ra
    formula: height / 100
    source: *recalled

checks:
  lateral-strength:
    for: [rc-pier, steel-pier]
    when: motion != "L1" and procedure == "static"
    demand: static_coefficient * equivalent_weight
    limit: lateral_strength
    source: {cite: zui, clause: {en: section 2, ja: 2章}, status: paper}
    examples:
      - given: &static {kind: rc-pier, motion: L2-II, procedure: static, level_2_coefficient: 0.5, equivalent_weight: 8000 kN, lateral_strength: 4000 kN}
        verdict: pass
        ratio: 1
      - {given: {<<: *static, lateral_strength: 3999 kN}, verdict: fail}
      - {given: {<<: *static, kind: steel-pier, filled: false}, verdict: undetermined}

  displacement:
    title: {en: Peak displacement, ja: 最大応答変位}
    for: [rc-pier, steel-pier]
    when: motion != "L1" and dynamic_checks
    demand: max_displacement
    limit: allowable_displacement
    source: {cite: diagnosis, clause: "3-1", status: paper}
    examples:
      - given: &dynamic {kind: steel-pier, filled: false, motion: L2-II, performance: 2, yield_displacement: 60 mm, ultimate_displacement: 300 mm, max_displacement: 220 mm}
        verdict: pass
        ratio: 1
      - {given: {<<: *dynamic, max_displacement: 221 mm}, verdict: fail}

  residual-displacement:
    title: {en: Residual displacement, ja: 残留変位}
    for: [rc-pier, steel-pier]
    when: performance == 2
    demand: residual_displacement
    limit: residual_limit
    source: {cite: zui, clause: {en: section 2, ja: 2章}, status: paper}
    examples:
      - {given: {performance: 2, height: 12 m, residual_displacement: 120 mm}, verdict: pass, ratio: 1}
      - {given: {performance: 2, height: 12 m, residual_displacement: 121 mm}, verdict: fail}
      - {given: {performance: 3}, verdict: not-applicable}

  # The code finds the residual by its formula, so a smaller one that is stated cannot take its place.
  estimated-residual-displacement:
    title: {en: Residual displacement by the formula, ja: 算定式による残留変位}
    for: [rc-pier, steel-pier]
    when: performance == 2 and given(estimated_residual) and estimated_residual > residual_displacement
    demand: estimated_residual
    limit: residual_limit
    source: *recalled
    examples:
      - {given: &understated {performance: 2, height: 12 m, residual_displacement: 0 mm, estimated_residual: 120 mm}, verdict: pass}
      - {given: {<<: *understated, estimated_residual: 121 mm}, verdict: fail}

  shear:
    for: rc-pier
    when: motion != "L1" and fails_in_bending
    demand: bending_strength
    limit: shear_capacity
    source: *recalled
    examples:
      - {given: &ductile {motion: L2-II, fails_in_bending: true, max_force: 3000 kN, shear_capacity: 3000 kN}, verdict: pass}
      - {given: {<<: *ductile, shear_capacity: 2999 kN}, verdict: fail}

  strength-in-shear:
    for: rc-pier
    when: motion != "L1" and not fails_in_bending and not given(max_force)
    demand: lateral_strength
    limit: monotonic_shear_capacity
    source: *recalled
    examples:
      - {given: &brittle {motion: L2-II, lateral_strength: 3500 kN, shear_capacity: 3000 kN, monotonic_shear_capacity: 3500 kN}, verdict: pass}
      - {given: {<<: *brittle, lateral_strength: 3501 kN}, verdict: fail}

  fill-height:
    title: {en: Height of the fill, ja: コンクリートの充填高さ}
    for: steel-pier
    when: motion != "L1" and filled
    demand: required_fill_height
    limit: fill_height
    strict: true
    source: *recalled
    examples:
      - {given: {motion: L2-I, filled: true, required_fill_height: 3 m, fill_height: 3.01 m}, verdict: pass}
      - {given: {motion: L2-I, filled: true, required_fill_height: 3 m, fill_height: 3 m}, verdict: fail}
