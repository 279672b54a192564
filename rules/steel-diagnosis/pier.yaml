# What both stages share. A bridge file always says whether a pier is filled, and its section gives its class:
# the defaults here are for calculating with the paper's formulas alone.
provisions:
  filled:
    value: false
    source: &choice {cite: model, status: derived}

  section_class:
    cases:
      - {when: not given(shape), value: stiffened-box}
      - {when: given(shape) and shape == "pipe", value: pipe}
      - {when: given(shape) and shape == "box" and panels > 1, value: stiffened-box}
      - {when: given(shape) and shape == "box" and panels == 1, value: unstiffened-box}
    source: *choice

  pier_weight:
    formula: shaft_weight
    source:
      cite: mechanics
      status: derived
      note: {en: Give pier_weight to count a cap beam., ja: 張出し部を含める場合は pier_weight を入力する。}

  period:
    formula: natural_period
    source: {cite: mechanics, status: derived}

  residual_offset:
    title: {en: Constant of the residual displacement, ja: 残留変位の式の定数}
    symbol: C
    formula: 2.2 if filled else 2.7
    source: &eq-10 {cite: diagnosis, clause: {en: eq. 10, ja: 式(10)}, status: paper}

  ductility:
    title: {en: Response ductility, ja: 応答塑性率}
    symbol: μ
    formula: max_displacement / yield_displacement
    source: *eq-10

  # The tangent has a pole at a ductility of 14.57, and is negative beyond it: flooring that would pass the worst pier.
  residual_ductility:
    title: {en: Residual over yield displacement, ja: 残留変位／降伏変位}
    symbol: δ_R/δ_y
    valid: 0.208 * ductility - 1.46 < pi / 2
    formula: max(0, tan(0.208 * ductility - 1.46) + residual_offset)
    source: *eq-10
    examples:
      - {given: {ductility: 5}, value: 2.2534, note: tan(-0.42) + 2.7}
      - {given: {ductility: 5, filled: true}, value: 1.7534}
      - {given: {ductility: 1}, value: 0}
      - {given: {ductility: 14.58}, verdict: undetermined}

  residual_limit:
    title: {en: Allowable residual displacement, ja: 許容残留変位}
    symbol: δ_Ra
    unit: mm
    formula: height / 100
    source: {cite: framework, clause: {en: fig. 2, ja: 図2}, status: paper}
