format: shosa-rules/1
id: displacement-estimates
version: "1.0.0"
title:
  en: Estimates of the peak displacement of a bilinear oscillator, for `shosa estimate`
  ja: バイリニア型1自由度系の最大変位の推定式（shosa estimate 用）

references:
  zui:
    en: Zui, transition of seismic design of steel girder bridges and seismic control
    ja: 頭井「鋼桁橋の耐震設計法の変遷と制震技術」

provisions:
  secant_period:
    title: {en: Equivalent period at the secant stiffness, ja: 割線剛性による等価周期}
    symbol: T_eq
    formula: natural_period * sqrt(assumed_ductility / (1 - hardening + hardening * assumed_ductility))
    source: {cite: zui, clause: {en: eq. 1, ja: 式(1)}, status: paper}
    examples:
      - {given: &yielded {natural_period: 0.5 s, assumed_ductility: 4, hardening: 0, damping: 0.05}, value: 1 s}
      - {given: {<<: *yielded, hardening: 1}, value: 0.5 s}

  secant_damping:
    title: {en: Equivalent damping of the full loop, ja: 履歴ループの面積による等価減衰定数}
    symbol: h_eq
    formula: >-
      damping + 2 * (1 - hardening) * (assumed_ductility - 1)
      / (pi * assumed_ductility * (1 - hardening + hardening * assumed_ductility))
    source: {cite: zui, clause: {en: eq. 2, ja: 式(2)}, status: paper}
    examples:
      - {given: *yielded, value: 0.5275, note: 0.05 + 1.5/π}
      - {given: {<<: *yielded, hardening: 0.2}, value: 0.2887, note: 0.05 + 0.75/π}

  lin_miranda_period:
    title: {en: Equivalent period of Lin and Miranda, ja: 弾性応答修正係数法の等価周期}
    symbol: T_eq
    formula: natural_period * sqrt(elastic_overload / (1 + hardening * (elastic_overload - 1)))
    source: {cite: zui, clause: {en: eq. 3, ja: 式(3)}, status: paper}
    examples:
      - {given: &overloaded {natural_period: 0.1 s, elastic_overload: 4, hardening: 0.2, damping: 0.05}, value: 0.1581 s}

  lin_miranda_added_damping:
    title: {en: Damping that Lin and Miranda add, ja: 弾性応答修正係数法の付加減衰定数}
    symbol: Δh
    formula: 0.263 * (1 - 1 / sqrt(elastic_overload)) + 0.05 * (1 - elastic_overload) * exp(-10 * natural_period / s)
    source: &eq-4 {cite: zui, clause: {en: eq. 4, ja: 式(4)}, status: paper}

  lin_miranda_damping:
    title: {en: Equivalent damping of Lin and Miranda, ja: 弾性応答修正係数法の等価減衰定数}
    symbol: h_eq
    valid: damping + lin_miranda_added_damping > 0
    formula: damping + lin_miranda_added_damping
    source: *eq-4
    examples:
      - {given: *overloaded, value: 0.1263, note: 0.05 + 0.1315 − 0.15/e}
      - {given: {<<: *overloaded, elastic_overload: 16}, verdict: undetermined}

  energy_cycles:
    title: {en: Cycles at the peak displacement, ja: 最大変位での履歴サイクル数}
    symbol: n
    value: 3
    source:
      cite: zui
      clause: {en: section 4, ja: 4章}
      status: paper
      note: {en: The middle of the 2 to 4 that it gives for Type II motions., ja: タイプⅡ地震動に対する2〜4回の中央値。}

  short_period:
    title: {en: Period up to which linearization is too low, ja: 等価線形化法が過小評価となる弾性周期の上限}
    symbol: T_s
    value: 0.25 s
    source: {cite: zui, clause: {en: section 4 and fig. 11, ja: 4章、図11}, status: paper}
