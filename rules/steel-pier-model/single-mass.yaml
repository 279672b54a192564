# The parameters of the core's time history. A pier's own weight counts only where the bridge file gives it;
# it then moves in the shape of a cantilever loaded at its tip, whose mean is 3/8 and whose mean square is 33/140.
provisions:
  time_history_wanted:
    formula: kind == "steel-pier"
    source: &choice {cite: model, status: derived}

  hysteresis:
    cases:
      - {when: kind == "rc-pier", value: takeda}
      - {when: kind != "rc-pier" and given(load_offset), value: fibre}
      - {when: kind != "rc-pier" and not given(load_offset) and filled and not given(column_spacing), value: two-parameter}
      - {when: otherwise, value: bilinear}
    source: *choice

  pier_damping:
    value: 0.02
    source: {cite: model, status: unconfirmed}

  hardening:
    valid: [displacement_at_max_force > yield_displacement, max_force >= yield_force]
    formula: (max_force / yield_force - 1) / (displacement_at_max_force / yield_displacement - 1)
    source:
      cite: model
      status: unconfirmed
      note:
        en: A bilinear law through (δy, Hy) and (δm, Hmax). It keeps hardening past δm, where a real pier softens.
        ja: (δy, Hy) と (δm, Hmax) を通るバイリニアモデル。δm 以降の耐力低下は考慮しない。

  inertia_weight:
    formula: superstructure_weight
    source: &mechanics {cite: mechanics, status: derived}

  support_flexibility:
    cases:
      - {when: given(bearing_stiffness) and given(sway_stiffness), formula: 1 / bearing_stiffness + foundation_flexibility}
      - {when: given(bearing_stiffness) and not given(sway_stiffness), formula: 1 / bearing_stiffness}
      - {when: not given(bearing_stiffness) and given(sway_stiffness), formula: foundation_flexibility}
    source: *mechanics

  foundation_flexibility:
    title: {en: Flexibility of the foundation, ja: 基礎のたわみ性}
    symbol: f_F
    unit: mm/kN
    valid: not given(lower_weight)
    formula: 1 / sway_stiffness + height ** 2 / rocking_stiffness
    source: *mechanics

  modal_weight:
    title: {en: Weight of the single mass, ja: 1質点系の等価重量}
    symbol: W_e
    cases:
      - {when: capacity_method == "pushover", formula: pushover_weight}
      - {when: capacity_method == "formula" and given(pier_weight), formula: inertia_weight + 33/140 * pier_weight}
      - {when: otherwise, formula: inertia_weight}
    source: *mechanics

  participation:
    cases:
      - {when: capacity_method == "pushover", formula: pushover_participation}
      - {when: capacity_method == "formula" and given(pier_weight), formula: (inertia_weight + 3/8 * pier_weight) / modal_weight}
      - {when: otherwise, value: 1}
    source: *mechanics

  effective_mass_ratio:
    table:
      by: capacity_method
      rows:
        formula: participation ** 2 * modal_weight / (inertia_weight + pier_weight)
        pushover: frame_mass_ratio
    source: *mechanics
    examples:
      - {given: {superstructure_weight: 0 kN, pier_weight: 100 kN}, value: 0.5966, note: (3/8)² over 33/140}

  natural_period:
    cases:
      - when: given(bearing_stiffness) or given(sway_stiffness)
        formula: 2 * pi * sqrt(modal_weight / g * (yield_displacement / yield_force + support_flexibility))
      - when: otherwise
        formula: 2 * pi * sqrt(modal_weight * yield_displacement / (g * yield_force))
    source: *mechanics
    examples:
      - {given: {superstructure_weight: 9806.65 kN, yield_force: 3947.84 kN, yield_displacement: 100 mm}, value: 1 s}
