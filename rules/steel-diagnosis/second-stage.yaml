# The dynamic diagnosis: a time history against the ultimate and the residual displacement.
provisions:
  second_stage:
    title: {en: The second stage is made, ja: 二次診断の実施}
    formula: motion != "L1" and (not given(asked_procedure) or asked_procedure == "dynamic")
    source: &choice {cite: model, status: derived}

  # The two-parameter model is for a pier that is one column under one mass.
  hysteresis:
    cases:
      - {when: given(column_spacing) or given(load_offset), value: fibre}
      - {when: otherwise, value: two-parameter}
    source: *choice

  # The hysteresis is a stand-in, so the time history may only raise the empirical estimate.
  residual_displacement:
    cases:
      - {when: given(final_displacement), formula: "max(residual_ductility * yield_displacement, final_displacement)"}
      - {when: otherwise, valid: not given(load_offset), formula: residual_ductility * yield_displacement}
    source: {cite: diagnosis, clause: {en: 2-4 and 3-1, ja: 2-4、3-1}, status: paper}
    examples:
      - {given: &left {residual_ductility: 1, yield_displacement: 50 mm, final_displacement: 60 mm}, value: 60 mm}
      - {given: {<<: *left, final_displacement: 40 mm}, value: 50 mm}

  damage_rank:
    title: {en: Damage rank, ja: 損傷度ランク}
    cases:
      - {when: residual_displacement <= height / 1000, value: rank-D}
      - {when: height / 1000 < residual_displacement <= height / 300, value: rank-C}
      - {when: height / 300 < residual_displacement <= height / 150, value: rank-B}
      - {when: height / 150 < residual_displacement <= height / 100, value: rank-A}
      - {when: residual_displacement > height / 100, value: rank-As}
    source:
      cite: diagnosis
      clause: "5"
      status: unconfirmed
      note: {en: Only the upper bound of rank C is printed. The others are recalled., ja: 論文に示されているのはCランクの上限のみで、他は記憶による。}
    examples:
      - {given: {height: 877 mm, residual_displacement: 1 mm}, value: rank-C, note: specimen N-5}
      - {given: {height: 299 mm, residual_displacement: 1 mm}, value: rank-B, note: the paper rounds specimen N-3 into rank C}

  several_places:
    title: {en: It can fail in more than one place, ja: 破壊位置の候補が複数ある}
    formula: capacity_method == "pushover" and (filled or not plain_column)
    source: *choice

checks:
  displacement:
    title: {en: "Second stage: peak displacement", ja: 二次診断：最大応答変位}
    for: steel-pier
    when: second_stage
    assumes: &first-mode
      that: effective_mass_ratio > 0.75
      text:
        en: The first mode dominates, with an effective mass ratio above 0.75, so that one displacement measures the damage.
        ja: 1次モードが卓越し、有効質量比が0.75を超える（変位による照査の適用条件）。
    demand: max_displacement
    limit: ultimate_displacement
    shows: [damage_rank, pushover_failure, fill_advice]
    source: {cite: diagnosis, clause: {en: 3-1 and 5, ja: 3-1、5章}, status: paper}
    examples:
      - {given: &safe {motion: L2-II, max_displacement: 300 mm, ultimate_displacement: 300 mm}, verdict: pass, ratio: 1}
      - {given: {<<: *safe, max_displacement: 301 mm}, verdict: fail}
      - {given: {<<: *safe, asked_procedure: static}, verdict: not-applicable}

  residual-displacement:
    title: {en: "Second stage: residual displacement", ja: 二次診断：残留変位}
    for: steel-pier
    when: second_stage and bridge_class == "class-B"
    assumes: *first-mode
    demand: residual_displacement
    limit: residual_limit
    shows: damage_rank
    source: {cite: diagnosis, clause: "3-1", status: paper}
    examples:
      - {given: &pier {motion: L2-II, importance: important, height: 12 m, residual_displacement: 120 mm}, verdict: pass, ratio: 1}
      - {given: {<<: *pier, residual_displacement: 121 mm}, verdict: fail}

  # The paper asks only that the two places be compared. Where they differ δu proves nothing, so the strains are checked.
  failure-elsewhere:
    title: {en: "Second stage: strain away from the pushover's failure", ja: 二次診断：Pushover解析と異なる位置の損傷}
    for: steel-pier
    when: second_stage and several_places and given(fails_elsewhere) and fails_elsewhere
    demand: history_damage
    limit: 1
    source: {cite: diagnosis, clause: "2-3 (4)", status: unconfirmed}
    examples:
      - {given: &elsewhere {motion: L2-II, several_places: true, fails_elsewhere: true, history_damage: 1}, verdict: pass, ratio: 1}
      - {given: {<<: *elsewhere, history_damage: 1.01}, verdict: fail}
      - {given: {<<: *elsewhere, fails_elsewhere: false}, verdict: not-applicable}
