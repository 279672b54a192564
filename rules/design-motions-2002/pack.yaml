format: shosa-rules/1
id: design-motions-2002
version: "1.0.0"
title:
  en: Design spectra of the 2002 JRA specifications, Part V
  ja: 道路橋示方書Ⅴ耐震設計編（平成14年）の設計地震動

references:
  jra-restated:
    en: JRA Part V, as restated in 1xmanMAX/MEMCALC_PRO_MAX (GitHub), docs/referencias/japan.md
    ja: 道路橋示方書Ⅴ（1xmanMAX/MEMCALC_PRO_MAX（GitHub）docs/referencias/japan.md による孫引き）
  ground-restated:
    en: JRA Part V, as restated in two public implementations and at jsce.jp/pro/node/7447
    ja: 道路橋示方書Ⅴ（2つの公開実装および jsce.jp/pro/node/7447 による孫引き）
  recalled:
    en: Recalled by a language model; no printed source was seen
    ja: 言語モデルの記憶による（印刷物は未確認）

provisions:
  design_spectrum:
    formula: zone_factor * damping_correction * standard_spectrum
    source: &restated {cite: jra-restated, status: secondary}
    examples:
      - {given: {motion: L2-II, ground: II, zone: A1, period: 0.8 s, damping: 0.05}, value: 1750 gal}
      - {given: {motion: L1, ground: III, zone: C, period: 3 s, damping: 0.05}, value: 105 gal}
      - {given: {motion: L2-II, ground: I, zone: B1, period: 2 s, damping: 0.1}, value: 236.46 gal}

  zone_factor:
    title: {en: Zone factor, ja: 地域別補正係数}
    symbol: c_z
    table:
      by: zone
      rows:
        A, A1, A2: 1.0
        B, B1, B2: 0.85
        C: 0.7
    source: *restated

  damping_correction:
    title: {en: Damping correction, ja: 減衰定数別補正係数}
    symbol: c_D
    valid: 0 <= damping < 1
    formula: 1.5 / (40 * damping + 1) + 0.5
    source: *restated
    examples:
      - {given: {damping: 0.05}, value: 1}
      - {given: {damping: 0.1}, value: 0.8}

  standard_spectrum:
    title: {en: Standard spectrum, ja: 標準加速度応答スペクトル}
    symbol: S_0
    unit: gal
    valid: period >= 0
    table:
      by: motion
      rows: {L1: level_1_spectrum, L2-I: type_1_spectrum, L2-II: type_2_spectrum}
    source: *restated

  level_1_spectrum:
    title: {en: Level 1 standard spectrum, ja: レベル1地震動の標準加速度応答スペクトル}
    symbol: S_L1
    unit: gal
    table:
      by: ground
      rows:
        I:
          cases:
            - {when: period < 0.1 * s, formula: "max(431 * (period / s) ** (1/3), 160) * gal"}
            - {when: 0.1 * s <= period <= 1.1 * s, value: 200}
            - {when: period > 1.1 * s, formula: 220 / (period / s) * gal}
        II:
          cases:
            - {when: period < 0.2 * s, formula: "max(427 * (period / s) ** (1/3), 200) * gal"}
            - {when: 0.2 * s <= period <= 1.3 * s, value: 250}
            - {when: period > 1.3 * s, formula: 325 / (period / s) * gal}
        III:
          cases:
            - {when: period < 0.34 * s, formula: "max(430 * (period / s) ** (1/3), 240) * gal"}
            - {when: 0.34 * s <= period <= 1.5 * s, value: 300}
            - {when: period > 1.5 * s, formula: 450 / (period / s) * gal}
    source:
      cite: jra-restated
      status: unconfirmed
      note:
        en: Seen for the 2012 edition only. That earlier editions are the same is recalled, not checked.
        ja: 平成24年版の値のみ確認。それ以前の版も同じであることは記憶によるもので、未確認。

  type_1_spectrum:
    title: {en: Type I standard spectrum, ja: タイプⅠ地震動の標準加速度応答スペクトル}
    symbol: S_I0
    unit: gal
    table:
      by: ground
      rows:
        I:
          cases:
            - {when: period <= 1.4 * s, value: 700}
            - {when: period > 1.4 * s, formula: 980 / (period / s) * gal}
        II:
          cases:
            - {when: period < 0.18 * s, formula: "max(1505 * (period / s) ** (1/3), 700) * gal"}
            - {when: 0.18 * s <= period <= 1.6 * s, value: 850}
            - {when: period > 1.6 * s, formula: 1360 / (period / s) * gal}
        III:
          cases:
            - {when: period < 0.29 * s, formula: "max(1511 * (period / s) ** (1/3), 700) * gal"}
            - {when: 0.29 * s <= period <= 2.0 * s, value: 1000}
            - {when: period > 2.0 * s, formula: 2000 / (period / s) * gal}
    source: *restated

  type_2_spectrum:
    title: {en: Type II standard spectrum, ja: タイプⅡ地震動の標準加速度応答スペクトル}
    symbol: S_II0
    unit: gal
    table:
      by: ground
      rows:
        I:
          cases:
            - {when: period < 0.3 * s, formula: 4463 * (period / s) ** (2/3) * gal}
            - {when: 0.3 * s <= period <= 0.7 * s, value: 2000}
            - {when: period > 0.7 * s, formula: 1104 / (period / s) ** (5/3) * gal}
        II:
          cases:
            - {when: period < 0.4 * s, formula: 3224 * (period / s) ** (2/3) * gal}
            - {when: 0.4 * s <= period <= 1.2 * s, value: 1750}
            - {when: period > 1.2 * s, formula: 2371 / (period / s) ** (5/3) * gal}
        III:
          cases:
            - {when: period < 0.5 * s, formula: 2381 * (period / s) ** (2/3) * gal}
            - {when: 0.5 * s <= period <= 1.5 * s, value: 1500}
            - {when: period > 1.5 * s, formula: 2948 / (period / s) ** (5/3) * gal}
    source: *restated
    examples:
      - {given: {ground: I, period: 0.1 s}, value: 961.5 gal}
      - {given: {ground: I, period: 3 s}, value: 176.9 gal}
