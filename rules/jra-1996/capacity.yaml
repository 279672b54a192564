provisions:
  hinge_length:
    title: {en: Plastic hinge length, ja: 塑性ヒンジ長}
    symbol: L_p
    formula: min(max(0.2 * height - 0.1 * section_depth, 0.1 * section_depth), 0.5 * section_depth)
    source: &recalled {cite: recalled, status: unconfirmed}
    examples:
      - {given: {height: 10 m, section_depth: 2200 mm}, value: 1100 mm}
      - {given: {height: 10 m, section_depth: 5 m}, value: 1500 mm}
      - {given: {height: 5 m, section_depth: 8 m}, value: 800 mm}

  yield_curvature:
    title: {en: Yield curvature, ja: 降伏曲率}
    symbol: φ_y
    formula: ultimate_moment / first_yield_moment * first_yield_curvature
    source: *recalled

  yield_force:
    table:
      by: kind
      rows: {rc-pier: ultimate_moment / height, steel-pier: first_yield_moment / height}
    source: *recalled

  yield_displacement:
    table:
      by: kind
      rows:
        rc-pier: ultimate_moment / first_yield_moment * first_yield_displacement
        steel-pier: first_yield_displacement
    source: *recalled

  max_force:
    table:
      by: pier_type
      rows:
        rc, filled-steel: ultimate_moment / height
        hollow-steel:
          table:
            by: capacity_method
            rows: {formula: strength_ratio * yield_force, pushover: pushover_max_force}
    source: *recalled

  ultimate_displacement:
    table:
      by: pier_type
      rows:
        rc:
          cases:
            - when: not jacketed
              formula: yield_displacement + (ultimate_curvature - yield_curvature) * hinge_length * (height - hinge_length / 2)
            - when: jacketed
              formula: yield_displacement + (ultimate_curvature - yield_curvature) * jacketed_hinge * (height - jacketed_hinge / 2)
        filled-steel: integrated_displacement
        hollow-steel:
          table:
            by: capacity_method
            rows:
              formula: (ductility_95 - ductility_95_deviation) * yield_displacement
              pushover: pushover_displacement
          source:
            cite: diagnosis
            status: unconfirmed
            note:
              en: This edition gives no formula for hollow piers, so the paper's empirical one stands in.
              ja: この版にはコンクリート無充填の橋脚の算定式がないため、論文の実験式で代用する。
    source: *recalled

  allowable_strain:
    value: 0.05
    caution:
      en: The ultimate steel strain of 5% for filled piers is doubtfully recalled. State allowable_strain if you have the code.
      ja: 充填橋脚の鋼材の終局ひずみ5%の記憶は不確かである。基準で確認できる場合は allowable_strain を入力する。
    source: *recalled

  cyclic_factor:
    title: {en: Factor for reversed cycles, ja: 正負交番作用の影響に関する補正係数}
    symbol: c_c
    table:
      by: motion
      rows: {L2-I: 0.6, L2-II: 0.8}
    source: *recalled

  shear_capacity:
    cases:
      - {when: not jacketed, formula: cyclic_factor * concrete_shear + tie_shear}
      - {when: jacketed, formula: cyclic_factor * concrete_shear + inner_tie_shear + jacket_shear}
    source: *recalled

  monotonic_shear_capacity:
    cases:
      - {when: not jacketed, formula: concrete_shear + tie_shear}
      - {when: jacketed, formula: concrete_shear + inner_tie_shear + jacket_shear}
    source: *recalled

  lateral_strength:
    table:
      by: kind
      rows:
        rc-pier:
          cases:
            - {when: given(monotonic_shear_capacity), formula: "min(max_force, monotonic_shear_capacity)"}
            - {when: otherwise, formula: "min(max_force, shear_capacity)"}
        steel-pier: steel_lateral_strength
    source: *recalled

  steel_lateral_strength:
    title: {en: Force at the allowable displacement, ja: 許容変位に対応する水平力}
    symbol: P_a,s
    formula: yield_force + (max_force - yield_force) / safety_factor
    source: *recalled

  failure_mode:
    cases:
      - when: fails_in_bending
        value: flexural
        assumes:
          that: cracking_moment / height < bending_strength
          text: {en: The pier cracks at a force below its flexural strength., ja: ひび割れ水平耐力は終局水平耐力より小さい。}
      - when: not fails_in_bending and given(max_force) and given(monotonic_shear_capacity) and max_force <= monotonic_shear_capacity
        value: flexure-to-shear
      - {when: otherwise, value: shear}
    source: *recalled
    examples:
      - {given: &pier {max_force: 3000 kN, shear_capacity: 3000 kN, monotonic_shear_capacity: 3500 kN}, value: flexural}
      - {given: {<<: *pier, max_force: 3500 kN}, value: flexure-to-shear}
      - {given: {<<: *pier, max_force: 3501 kN}, value: shear}
      - {given: {<<: *pier, cracking_moment: 30000 kN·m, height: 10 m}, verdict: undetermined}

  safety_factor:
    title: {en: Safety factor on displacement, ja: 安全係数}
    symbol: α
    table:
      by: [performance, motion]
      columns: [L2-I, L2-II]
      rows:
        2: [3.0 * isolation_margin, 1.5 * isolation_margin]
        3: [2.4 * isolation_margin, 1.2 * isolation_margin]
    source: *recalled

  factored_displacement:
    title: {en: Ultimate displacement with its safety factor, ja: 安全係数を見込んだ終局変位}
    symbol: δ_uα
    formula: yield_displacement + (ultimate_displacement - yield_displacement) / safety_factor
    source: *recalled

  flexural_ductility:
    title: {en: Allowable ductility in bending, ja: 曲げ破壊型の許容塑性率}
    symbol: μ_a,f
    formula: factored_displacement / yield_displacement
    source: *recalled
    examples:
      - {given: {performance: 2, motion: L2-I, yield_displacement: 30.2 mm, ultimate_displacement: 317.3 mm}, value: 4.17}
      - {given: {performance: 3, motion: L2-II, yield_displacement: 50 mm, ultimate_displacement: 350 mm}, value: 6}

  steel_displacement:
    title: {en: Allowable displacement of a steel pier, ja: 鋼製橋脚の許容変位}
    symbol: δ_a,s
    formula: factored_displacement
    source: *recalled

  allowable_ductility:
    cases:
      - {when: kind == "rc-pier" and failure_mode == "flexural", formula: flexural_ductility}
      - {when: kind == "rc-pier" and failure_mode != "flexural", value: 1}
      - {when: kind == "steel-pier", formula: "max(1, steel_displacement / yield_displacement * yield_force / lateral_strength)"}
    source: *recalled

  allowable_displacement:
    cases:
      - {when: kind == "rc-pier" and failure_mode != "shear", formula: allowable_ductility * yield_displacement}
      - {when: kind == "rc-pier" and failure_mode == "shear", formula: "min(1, lateral_strength / max_force) * yield_displacement"}
      - {when: kind == "steel-pier", formula: steel_displacement}
    source: *recalled

  equivalent_weight:
    cases:
      - {when: kind == "rc-pier" and failure_mode == "shear", formula: inertia_weight + 1.0 * pier_weight}
      - {when: otherwise, formula: inertia_weight + 0.5 * pier_weight}
    source: *recalled

  required_fill_height:
    formula: height * (1 - (yield_strength - axial_force / area) * section_modulus / ultimate_moment)
    source: *recalled
