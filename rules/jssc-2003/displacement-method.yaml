provisions:
  residual_limit:
    title: {en: Allowable residual displacement, ja: 残留変位の制限値}
    symbol: δ_Ra
    unit: mm
    table:
      by: health
      rows: {1: height / 1000, 2: height / 300, 3: height / 100}
    source: &table-3 {cite: framework, clause: {en: table 3, ja: 表3}, status: paper}

  ductility:
    title: {en: Response ductility, ja: 応答塑性率}
    symbol: μ
    formula: max_displacement / yield_displacement
    source: {cite: framework, clause: {en: appendix, ja: 付録}, status: paper}

  ductility_limit:
    title: {en: Allowable ductility, ja: 応答塑性率の制限値}
    symbol: μ_a
    table:
      by: health
      rows: {1: 1.0, 2: 1.7, 3: 4.0}
    source: &lost-row
      cite: framework
      clause: {en: tables 3 and A.1, ja: 表3、表A.1}
      status: unconfirmed
      note:
        en: This row of table 3 is lost from the scan. The limits are recalled; table A.1 prints 1.70 and 3.98.
        ja: 参照した複製では表3のこの行が欠落している。制限値は記憶によるもので、表A.1の値は1.70と3.98である。

  estimated_residual:
    title: {en: Estimated residual displacement, ja: 残留変位の推定値}
    symbol: δ_R,est
    unit: mm
    cases:
      - when: not filled
        valid: not given(load_offset) or given(final_displacement)
        assumes:
          that: slenderness < 0.5
          text:
            en: The slenderness parameter is below 0.5, as the estimate of residual displacement requires.
            ja: 細長比パラメータは0.5未満である（残留変位の推定式の適用条件）。
        formula: max(0, ductility ** 0.75 / 200 - 3/400 + 0.00339) * height
      # Only as a floor under a time history. With its deviation the formula would fail even an elastic pier.
      - when: filled
        valid: given(final_displacement)
        formula: (ductility ** 0.7 / 400 - 1/500 + 0.00303) * height if ductility > 1 else 0
        source: {cite: recalled, status: unconfirmed}
    source:
      cite: framework
      clause: {en: eq. A.2 plus one standard deviation, ja: 式(A.2)に標準偏差を加えた式}
      status: paper
    examples:
      - {given: {filled: false, height: 3 m, ductility: 1.70}, value: 10 mm, within: 0.5 %, note: h/300 in table A.1}
      - {given: {filled: false, height: 3 m, ductility: 3.98}, value: 30 mm, within: 0.5 %, note: h/100 in table A.1}
      - {given: {filled: false, height: 3 m, ductility: 0.5}, value: 0 mm}
      - {given: {filled: false, height: 3 m, ductility: 2, slenderness: 0.5}, verdict: undetermined}
      - {given: {filled: true, height: 3 m, ductility: 2}, verdict: undetermined}
      - {given: {filled: true, height: 3 m, ductility: 6.2, final_displacement: 1 mm}, value: 30 mm}
      - {given: {filled: true, height: 3 m, ductility: 1, final_displacement: 0 mm}, value: 0 mm}
      - {given: {filled: false, height: 3 m, ductility: 2, load_offset: 1 m}, verdict: undetermined}

  # Used where none is stated. A bilinear model understates it, so the time history can only raise the estimate.
  residual_displacement:
    cases:
      - {when: given(final_displacement), formula: "max(estimated_residual, final_displacement)"}
      - {when: otherwise, formula: estimated_residual}
    source: {cite: framework, clause: {en: "section 3, comment 1", ja: 3章 1)}, status: paper}
    examples:
      - {given: {estimated_residual: 20 mm, final_displacement: 30 mm}, value: 30 mm}
      - {given: {estimated_residual: 20 mm, final_displacement: 10 mm}, value: 20 mm}

checks:
  displacement:
    title: {en: Peak displacement, ja: 最大応答変位}
    for: steel-pier
    when: method == "displacement"
    assumes: &first-mode
      that: effective_mass_ratio > 0.75
      text:
        en: The first mode dominates, with an effective mass ratio above 0.75, as the displacement method requires.
        ja: 1次モードが卓越し、有効質量比が0.75を超える（変位照査法の適用条件）。
    demand: max_displacement
    limit: ultimate_displacement
    shows: [pushover_failure, fill_advice]
    source: *table-3
    examples:
      - {given: &safe {method: displacement, max_displacement: 300 mm, ultimate_displacement: 300 mm}, verdict: pass, ratio: 1}
      - {given: {<<: *safe, max_displacement: 301 mm}, verdict: fail}
      - {given: {<<: *safe, effective_mass_ratio: 0.76}, verdict: pass}
      - {given: {<<: *safe, effective_mass_ratio: 0.75}, verdict: undetermined}
      - {given: {method: displacement, max_displacement: 1 mm}, verdict: undetermined}
      - {given: {method: strain}, verdict: not-applicable}

  residual-displacement:
    title: {en: Residual displacement, ja: 残留変位}
    for: steel-pier
    when: method == "displacement" and health <= 3
    assumes: *first-mode
    demand: residual_displacement
    limit: residual_limit
    source: *table-3
    examples:
      - {given: &pier {method: displacement, height: 12 m, health: 1, residual_displacement: 12 mm}, verdict: pass, ratio: 1}
      - {given: {<<: *pier, health: 1, residual_displacement: 12.1 mm}, verdict: fail}
      - {given: {<<: *pier, health: 2, residual_displacement: 40 mm}, verdict: pass, ratio: 1}
      - {given: {<<: *pier, health: 2, residual_displacement: 40.1 mm}, verdict: fail}
      - {given: {<<: *pier, health: 3, residual_displacement: 120 mm}, verdict: pass, ratio: 1}
      - {given: {<<: *pier, health: 3, residual_displacement: 120.1 mm}, verdict: fail}
      - {given: {<<: *pier, health: 4}, verdict: not-applicable}

  # Beside the residual displacement, so that a stated residual of zero cannot hide a large excursion.
  service-displacement:
    title: {en: Ductility for service, ja: 応答塑性率（地震後の使用性）}
    for: steel-pier
    when: method == "displacement" and not filled and health <= 3
    assumes: *first-mode
    demand: ductility
    limit: ductility_limit
    source: *lost-row
    examples:
      - given: &hollow {method: displacement, filled: false, yield_displacement: 100 mm, health: 1, max_displacement: 100 mm}
        verdict: pass
        ratio: 1
      - {given: {<<: *hollow, health: 1, max_displacement: 101 mm}, verdict: fail}
      - {given: {<<: *hollow, health: 2, max_displacement: 170 mm}, verdict: pass, ratio: 1}
      - {given: {<<: *hollow, health: 2, max_displacement: 171 mm}, verdict: fail}
      - {given: {<<: *hollow, health: 3, max_displacement: 400 mm}, verdict: pass, ratio: 1, status: unconfirmed}
      - {given: {<<: *hollow, health: 3, max_displacement: 401 mm}, verdict: fail}
      - {given: {<<: *hollow, health: 4}, verdict: not-applicable}
      - {given: {<<: *hollow, filled: true}, verdict: not-applicable}
