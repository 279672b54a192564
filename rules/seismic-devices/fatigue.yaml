provisions:
  fatigue_coefficient:
    title: {en: Manson-Coffin coefficient, ja: Manson-Coffin式の係数}
    symbol: C
    value: 25.4
    source: &table-3 {cite: framework, clause: {en: table 3, ja: 表3}, status: paper}

  fatigue_exponent:
    value: 2.04
    source: *table-3

  # The constants are those of buckling-restrained braces. Any other device needs its own tests, or states its damage.
  fatigue_damage:
    valid: kind != "damper"
    table:
      by: kind
      rows:
        brace: fatigue_coefficient * plastic_range_sum
        shear-panel, bellows:
          formula: equivalent_cycles / tested_cycles
          source:
            cite: model
            status: unconfirmed
            note: {en: Miner's rule on the tested life., ja: 試験による疲労寿命にMiner則を適用。}
    source: *table-3
    examples:
      - {given: {kind: brace, plastic_range_sum: 0.01}, value: 0.254}
      - {given: {kind: bellows, equivalent_cycles: 6, tested_cycles: 30}, value: 0.2, status: unconfirmed}
      - {given: {kind: damper, plastic_range_sum: 0.01}, verdict: undetermined}

  cumulative_strain_limit:
    title: {en: Allowable cumulative deformation, ja: 累積塑性変形の限界値}
    symbol: CID_a
    formula: 140 * yield_strain
    source: *table-3

checks:
  # The paper offers the next two as alternatives. Both are required unless the member picks one.
  fatigue:
    title: {en: Low-cycle fatigue, ja: 低サイクル疲労}
    for: [brace, damper, shear-panel, bellows]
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

  cumulative-stroke:
    title: {en: Cumulative plastic stroke, ja: 累積塑性変位}
    for: [shear-panel, bellows]
    when: fatigue != "damage" or given(allowable_cumulative_stroke)
    demand: cumulative_stroke
    limit: allowable_cumulative_stroke
    source:
      cite: model
      status: unconfirmed
      note: {en: The check of a brace with a limit from tests., ja: 座屈拘束ブレースの照査式を、試験による限界値で準用。}
    examples:
      - {given: &plate {fatigue: both, cumulative_stroke: 3 m, allowable_cumulative_stroke: 3 m}, verdict: pass, ratio: 1}
      - {given: {<<: *plate, fatigue: damage, cumulative_stroke: 3.01 m}, verdict: fail}
      - {given: {fatigue: cumulative, cumulative_stroke: 3 m}, verdict: undetermined}
      - {given: {fatigue: damage}, verdict: not-applicable}
