provisions:
  fatigue_coefficient:
    title: {en: Manson-Coffin coefficient, ja: Manson-Coffin式の係数}
    symbol: C
    value: 25.4
    source: &table-3 {cite: framework, clause: {en: table 3, ja: 表3}, status: paper}

  fatigue_exponent:
    value: 2.04
    source: *table-3

  # The constants are those of buckling-restrained braces. Any other damper must state its damage.
  fatigue_damage:
    valid: kind == "brace"
    formula: fatigue_coefficient * plastic_range_sum
    source: *table-3
    examples:
      - {given: {kind: brace, plastic_range_sum: 0.01}, value: 0.254}
      - {given: {kind: damper, plastic_range_sum: 0.01}, verdict: undetermined}

  cumulative_strain_limit:
    title: {en: Allowable cumulative deformation, ja: 累積塑性変形の限界値}
    symbol: CID_a
    formula: 140 * yield_strain
    source: *table-3

checks:
  peak-strain:
    title: {en: Peak axial strain, ja: 最大軸ひずみ}
    for: [brace, damper]
    demand: peak_strain
    limit: ultimate_strain
    source: {cite: framework, clause: {en: "table 3 and comment 4", ja: 表3、3章 4)}, status: paper}
    examples:
      - {given: {peak_strain: 0.03, ultimate_strain: 0.03}, verdict: pass, ratio: 1}
      - {given: {peak_strain: 0.0301, ultimate_strain: 0.03}, verdict: fail}

  # The paper offers the next two as alternatives. Both are required unless the member picks one.
  fatigue:
    title: {en: Low-cycle fatigue, ja: 低サイクル疲労}
    for: [brace, damper]
    when: kind == "damper" or fatigue != "cumulative"
    demand: fatigue_damage
    limit: 1.0
    source: *table-3
    examples:
      - {given: {kind: brace, fatigue: both, plastic_range_sum: 0.0393}, verdict: pass}
      - {given: {kind: brace, fatigue: both, plastic_range_sum: 0.0394}, verdict: fail}
      - {given: {kind: damper, fatigue_damage: 1}, verdict: pass, ratio: 1}
      - {given: {kind: brace, fatigue: cumulative}, verdict: not-applicable}

  cumulative-deformation:
    title: {en: Cumulative inelastic deformation, ja: 累積塑性変形}
    for: brace
    when: fatigue != "damage"
    demand: cumulative_strain
    limit: cumulative_strain_limit
    source: *table-3
    examples:
      - {given: {fatigue: both, yield_strain: 0.001, cumulative_strain: 0.14}, verdict: pass, ratio: 1}
      - {given: {fatigue: both, yield_strain: 0.001, cumulative_strain: 0.141}, verdict: fail}
      - {given: {fatigue: damage}, verdict: not-applicable}
