provisions:
  pier_type:
    title: {en: Type of pier, ja: 橋脚の種類}
    cases:
      - {when: kind == "rc-pier", value: rc}
      - {when: kind == "steel-pier" and not filled, value: hollow-steel}
      - {when: kind == "steel-pier" and filled, value: filled-steel}
    source: &mechanics {cite: mechanics, status: derived}

  transformed_second_moment:
    title: {en: Second moment of the transformed section, ja: 換算断面二次モーメント}
    symbol: I_t
    formula: concrete_second_moment + bar_modulus / concrete_modulus * bar_second_moment
    source: *mechanics

  transformed_area:
    title: {en: Area of the transformed section, ja: 換算断面積}
    symbol: A_t
    unit: m2
    formula: concrete_area + bar_modulus / concrete_modulus * total_bar_area
    source: *mechanics

  cracking_stress:
    title: {en: Flexural tensile strength, ja: コンクリートの曲げ引張強度}
    symbol: σ_bt
    formula: 0.23 * (concrete_strength / MPa) ** (2/3) * MPa
    source: &recalled {cite: recalled, status: unconfirmed}

  cracking_moment:
    formula: 2 * transformed_second_moment / section_depth * (cracking_stress + axial_force / transformed_area)
    source: *recalled

  cracking_curvature:
    formula: cracking_moment / (concrete_modulus * transformed_second_moment)
    source: *mechanics

  concrete_limit_strain: {value: 0.0035, source: *recalled}
  limit_at_face: {value: true, source: *recalled}
  cover_at_strength: {value: true, source: *recalled}
  cover_at_ultimate: {formula: cover_at_strength, source: *recalled}

  yield_force: {symbol: P_y, formula: first_yield_moment / height, source: *recalled}
  yield_displacement: {formula: first_yield_displacement, source: *recalled}
  max_force: {symbol: P_u, title: {en: Ultimate force, ja: 終局水平耐力}, formula: ultimate_moment / height, source: *recalled}
  ultimate_displacement: {formula: integrated_displacement, source: *recalled}

  lateral_strength:
    cases:
      - {when: max_force <= shear_capacity, formula: yield_force + (max_force - yield_force) / 1.5}
      - {when: max_force > shear_capacity, formula: shear_capacity}
    source: *recalled
    examples:
      - {given: {yield_force: 2100 kN, max_force: 2400 kN, shear_capacity: 3000 kN}, value: 2300 kN}
      - {given: {yield_force: 2100 kN, max_force: 2400 kN, shear_capacity: 2000 kN}, value: 2000 kN}

  # A designer who gives Pa but not Pu shows a flexural failure by a Pa that is below Ps.
  fails_in_bending:
    title: {en: Bending governs, ja: 曲げ破壊の先行}
    cases:
      - {when: given(max_force) and given(shear_capacity), formula: max_force <= shear_capacity}
      - {when: not given(max_force) and given(shear_capacity), formula: lateral_strength < shear_capacity}
      - when: not given(shear_capacity)
        value: true
        assumes:
          that: max_force <= shear_capacity
          text: {en: The pier fails in bending before it fails in shear., ja: 橋脚はせん断破壊より先に曲げ破壊する。}
    source: *recalled

  failure_mode:
    title: {en: Failure mode, ja: 破壊形態}
    cases:
      - {when: fails_in_bending, value: flexural}
      - {when: not fails_in_bending, value: shear}
    source: *recalled

  allowable_ductility:
    table:
      by: failure_mode
      rows:
        flexural: 1 + (ultimate_displacement - yield_displacement) / (1.5 * yield_displacement)
        shear: 1
    source: *recalled
    examples:
      - {given: {failure_mode: flexural, yield_displacement: 30 mm, ultimate_displacement: 120 mm}, value: 3}

  equivalent_weight:
    title: {en: Equivalent weight, ja: 等価重量}
    symbol: W
    formula: inertia_weight + 0.5 * pier_weight
    source: *recalled

  bending_strength:
    title: {en: Force at flexural failure, ja: 曲げ破壊時の水平力}
    symbol: P_f
    cases:
      - {when: given(max_force), formula: max_force}
      - {when: otherwise, formula: lateral_strength}
    source: *mechanics

checks:
  lateral-strength:
    title: {en: Lateral strength, ja: 地震時保有水平耐力}
    for: rc-pier
    when: motion == "L2-I"
    demand: level_2_coefficient * equivalent_weight
    limit: lateral_strength
    source: {cite: zui, clause: {en: section 2, ja: 2章}, status: paper}
    examples:
      - given: &pier {motion: L2-I, zone: A, ground: III, importance: important, period: 1 s, allowable_ductility: 2.5, equivalent_weight: 8000 kN, lateral_strength: 4000 kN}
        verdict: pass
        ratio: 1
      - {given: {<<: *pier, lateral_strength: 3999 kN}, verdict: fail}
      - {given: {motion: L2-II}, verdict: not-applicable}

  # This keeps a pier whose failure mode was only assumed from passing.
  shear:
    title: {en: Shear at flexural failure, ja: 曲げ破壊型のせん断耐力}
    for: rc-pier
    when: motion == "L2-I" and fails_in_bending
    demand: bending_strength
    limit: shear_capacity
    source: *recalled
    examples:
      - {given: &ductile {motion: L2-I, fails_in_bending: true, max_force: 3000 kN, shear_capacity: 3000 kN}, verdict: pass}
      - {given: {<<: *ductile, shear_capacity: 2999 kN}, verdict: fail}
      - {given: {motion: L2-I, max_force: 3000 kN}, verdict: undetermined}

  # With Pu given, Pa is worked out again. Without it, nothing else would bound a stated Pa.
  strength-in-shear:
    title: {en: Stated strength against shear, ja: 提出された保有水平耐力とせん断耐力}
    for: rc-pier
    when: motion == "L2-I" and not fails_in_bending and not given(max_force)
    demand: lateral_strength
    limit: shear_capacity
    source: *recalled
    examples:
      - {given: {motion: L2-I, lateral_strength: 3000 kN, shear_capacity: 3000 kN}, verdict: pass}
      - {given: {motion: L2-I, lateral_strength: 3001 kN, shear_capacity: 3000 kN}, verdict: fail}
