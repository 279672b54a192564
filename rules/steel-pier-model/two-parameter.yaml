# The skeletons are the paper's. Its rules of unloading and reloading, and its α and β, are in works that were not seen.
provisions:
  skeleton_peak_displacement:
    cases:
      - when: filled and not given(column_spacing)
        formula: yield_displacement * (1 + (max_force / yield_force - 1) / 0.2)
      - {when: otherwise, formula: displacement_at_max_force}
    source: &skeleton {cite: diagnosis, clause: {en: "3-2, fig. 5", ja: 3-2、図-5}, status: paper}
    examples:
      - {given: {filled: true, yield_displacement: 50 mm, yield_force: 1000 kN, max_force: 1400 kN}, value: 150 mm}

  displacement_95:
    title: {en: Displacement at 95% of the peak force, ja: 最大水平荷重の95%点の変位}
    symbol: δ_95
    unit: mm
    cases:
      - {when: capacity_method == "formula" and given(ductility_95), formula: ductility_95 * yield_displacement}
      - {when: otherwise, formula: ultimate_displacement}
    source: *skeleton

  skeleton_falling_slope:
    cases:
      - when: not filled and displacement_95 > displacement_at_max_force
        formula: (1 - remaining_strength) * max_force / (displacement_95 - displacement_at_max_force)
      - {when: otherwise, value: 0}
    source: *skeleton
    examples:
      - {given: {filled: false, max_force: 1000 kN, displacement_at_max_force: 150 mm, displacement_95: 250 mm}, value: 500 kN/m}
      - {given: {filled: true}, value: 0 kN/m}

  stiffness_loss:
    value: 1000000
    caution:
      en: >-
        The two-parameter model is a stand-in with the published skeleton. Its published α and β are not known, so no
        stiffness or strength is lost to cycling unless the pier gives stiffness_loss and strength_loss.
      ja: >-
        2パラメータモデルは、骨格曲線のみを論文に合わせた代用則である。論文の α と β は不明のため、stiffness_loss と
        strength_loss を入力しない限り、繰り返しによる剛性低下と強度劣化は考慮しない。
    source: &unknown {cite: model, status: unconfirmed}

  strength_loss:
    value: 0
    source: *unknown
