# The static diagnosis: the energy rule on the empirical formulas, less one standard deviation, or on a pushover.
provisions:
  first_stage:
    title: {en: The first stage is made, ja: 一次診断の実施}
    formula: motion != "L1" and not (given(procedure) and procedure == "dynamic")
    source: {cite: model, status: derived}

  strength_deviation:
    title: {en: Standard deviation of the strength ratio, ja: 最大水平荷重比の標準偏差}
    symbol: S_H
    table:
      by: section_class
      rows:
        stiffened-box: 0.242
        unstiffened-box: {value: 0.175, source: &recalled {cite: recalled, status: unconfirmed}}
        pipe: &unknown
          value: 0
          source:
            cite: model
            status: unconfirmed
            note: {en: No standard deviation is known for the pipe formula., ja: 円形断面の式の標準偏差は不明である。}
    source: {cite: diagnosis, clause: {en: eq. 5, ja: 式(5)}, status: paper}

  peak_ductility_deviation:
    title: {en: Standard deviation of the ductility at the peak, ja: 最大水平荷重時の塑性率の標準偏差}
    symbol: S_m
    table:
      by: section_class
      rows:
        stiffened-box: 1.32
        unstiffened-box: {value: 0.850, source: *recalled}
        pipe: *unknown
    source: {cite: diagnosis, clause: {en: eq. 6, ja: 式(6)}, status: paper}

  lower_max_force:
    title: {en: Peak force less one deviation, ja: 最大水平荷重（M-S曲線）}
    symbol: H_max,S
    formula: max(yield_force, max_force - strength_deviation * yield_force)
    source: &m-s {cite: diagnosis, clause: {en: "2-2, the M-S curve", ja: 2-2（M-S曲線）}, status: paper}

  lower_peak_displacement:
    title: {en: Displacement at the peak less one deviation, ja: 最大水平荷重時の変位（M-S曲線）}
    symbol: δ_m,S
    unit: mm
    formula: max(yield_displacement, displacement_at_max_force - peak_ductility_deviation * yield_displacement)
    source: *m-s

  allowable_displacement:
    valid: ultimate_displacement >= yield_displacement
    formula: yield_displacement + (ultimate_displacement - yield_displacement) / safety_factor
    source:
      cite: diagnosis
      clause: "2-1"
      status: unconfirmed
      note:
        en: The paper does not print how its safety factor is applied. This is the form of the 1996 road code.
        ja: 安全係数の見込み方は論文に示されていない。平成8年版道路橋示方書の形を用いた。

  lateral_strength:
    symbol: H_a
    cases:
      - {when: capacity_method == "pushover", formula: pushover_allowable_force}
      - when: capacity_method == "formula" and allowable_displacement < lower_peak_displacement
        formula: >-
          yield_force + (lower_max_force - yield_force)
          * (allowable_displacement - yield_displacement) / (lower_peak_displacement - yield_displacement)
      - when: capacity_method == "formula" and allowable_displacement >= lower_peak_displacement
        formula: >-
          lower_max_force * (1 - (1 - remaining_strength)
          * (allowable_displacement - lower_peak_displacement) / (ultimate_displacement - lower_peak_displacement))
    source: {cite: diagnosis, clause: {en: "2-1, fig. 1", ja: 2-1、図-1}, status: paper}
    examples:
      - given: &skeleton
          {yield_force: 1000 kN, yield_displacement: 50 mm, lower_max_force: 1400 kN, lower_peak_displacement: 150 mm,
           ultimate_displacement: 250 mm, allowable_displacement: 100 mm}
        value: 1200 kN
      - {given: {<<: *skeleton, allowable_displacement: 250 mm}, value: 1330 kN}

  equivalent_yield_displacement:
    title: {en: Elastic displacement under the lateral strength, ja: 保有水平耐力に対応する弾性変位}
    symbol: δ′_y
    unit: mm
    formula: yield_displacement * lateral_strength / yield_force
    source:
      cite: diagnosis
      clause: {en: fig. 1, ja: 図-1}
      status: unconfirmed
      note:
        en: The figure that defines it is lost from the scan. Plain δy would overstate the capacity.
        ja: 参照した複製では定義を示す図が欠落している。δy をそのまま用いると保有性能を過大に評価する。

  allowable_ductility:
    formula: allowable_displacement / equivalent_yield_displacement
    source: &eq-3 {cite: diagnosis, clause: {en: eq. 3, ja: 式(3)}, status: paper}

  equivalent_weight:
    title: {en: Equivalent weight, ja: 等価重量}
    symbol: W
    formula: inertia_weight + 0.5 * pier_weight
    source: *recalled

  storey_factor:
    title: {en: Whole force over that on the top beam, ja: 全水平力／上層の水平力}
    symbol: 1+W_1/W_2
    formula: 1 + lower_weight / inertia_weight
    source: {cite: diagnosis, clause: {en: eq. 8 and 9, ja: 式(8)、(9)}, status: paper}

  seismic_demand:
    title: {en: Demand, ja: 要求性能}
    symbol: D
    valid: not isolated
    cases:
      - {when: not given(lower_weight), formula: elastic_coefficient * equivalent_weight}
      - when: given(lower_weight)
        formula: elastic_coefficient * equivalent_weight * storey_factor
        source: {cite: diagnosis, clause: {en: eq. 8, ja: 式(8)}, status: paper}
    source: {cite: diagnosis, clause: {en: eq. 2, ja: 式(2)}, status: paper}
    examples:
      - {given: &load {elastic_coefficient: 1.75, superstructure_weight: 4000 kN, pier_weight: 0 kN}, value: 7000 kN}
      - {given: {<<: *load, lower_weight: 2000 kN}, value: 10500 kN}
      - {given: {<<: *load, isolated: true}, verdict: undetermined}

  seismic_supply:
    title: {en: Supply, ja: 保有性能}
    symbol: S
    valid: allowable_ductility >= 0.5
    cases:
      - {when: not given(lower_weight), formula: sqrt(2 * allowable_ductility - 1) * lateral_strength}
      - when: given(lower_weight)
        formula: sqrt(2 * allowable_ductility - 1) * lateral_strength * storey_factor
        source: {cite: diagnosis, clause: {en: eq. 9, ja: 式(9)}, status: paper}
    source: *eq-3
    examples:
      - {given: &supply {allowable_ductility: 5, lateral_strength: 1000 kN}, value: 3000 kN}
      - {given: {<<: *supply, superstructure_weight: 4000 kN, lower_weight: 2000 kN}, value: 4500 kN}

  elastic_force_ratio:
    title: {en: Elastic force over the lateral strength, ja: 弾性応答水平力／保有水平耐力}
    symbol: R
    valid: not isolated
    formula: elastic_coefficient * equivalent_weight / lateral_strength
    source: *eq-3

  energy_displacement:
    title: {en: Peak displacement by the energy rule, ja: エネルギー一定則による最大応答変位}
    symbol: δ_max,E
    unit: mm
    cases:
      - {when: elastic_force_ratio > 1, formula: (elastic_force_ratio ** 2 + 1) / 2 * equivalent_yield_displacement}
      - {when: elastic_force_ratio <= 1, formula: elastic_force_ratio * equivalent_yield_displacement}
    source: *eq-3
    examples:
      - {given: {elastic_force_ratio: 3, equivalent_yield_displacement: 50 mm}, value: 250 mm}

  estimated_residual:
    title: {en: Residual displacement by the energy rule, ja: エネルギー一定則による残留変位}
    symbol: δ_R,E
    unit: mm
    valid: 0.208 * energy_displacement / yield_displacement - 1.46 < pi / 2
    formula: max(0, tan(0.208 * energy_displacement / yield_displacement - 1.46) + residual_offset) * yield_displacement
    source: {cite: diagnosis, clause: {en: eq. 10, ja: 式(10)}, status: paper}
    examples:
      - {given: {energy_displacement: 500 mm, yield_displacement: 100 mm}, value: 225.34 mm}
      - {given: {energy_displacement: 1500 mm, yield_displacement: 100 mm}, verdict: undetermined}

checks:
  lateral-strength:
    title: {en: "First stage: the energy rule", ja: 一次診断：保有水平耐力}
    for: steel-pier
    when: first_stage
    assumes: &first-mode
      that: effective_mass_ratio > 0.75
      text:
        en: The first mode dominates, with an effective mass ratio above 0.75, as the energy rule requires.
        ja: 1次モードが卓越し、有効質量比が0.75を超える（エネルギー一定則の適用条件）。
    demand: seismic_demand
    limit: seismic_supply
    shows: [pushover_failure, fill_advice]
    source: {cite: diagnosis, clause: {en: eq. 1, ja: 式(1)}, status: paper}
    examples:
      - {given: &static {motion: L2-II, seismic_demand: 3000 kN, allowable_ductility: 5, lateral_strength: 1000 kN}, verdict: pass, ratio: 1}
      - {given: {<<: *static, seismic_demand: 3001 kN}, verdict: fail}
      - {given: {<<: *static, effective_mass_ratio: 0.75}, verdict: undetermined}
      - {given: {<<: *static, procedure: dynamic}, verdict: not-applicable}

  estimated-residual-displacement:
    title: {en: "First stage: residual displacement", ja: 一次診断：残留変位}
    for: steel-pier
    when: first_stage and bridge_class == "class-B"
    assumes: *first-mode
    demand: estimated_residual
    limit: residual_limit
    source: {cite: diagnosis, clause: "2-4", status: paper}
    examples:
      - {given: &left {motion: L2-I, importance: important, height: 12 m, estimated_residual: 120 mm}, verdict: pass, ratio: 1}
      - {given: {<<: *left, estimated_residual: 121 mm}, verdict: fail}
      - {given: {<<: *left, importance: ordinary}, verdict: not-applicable}
