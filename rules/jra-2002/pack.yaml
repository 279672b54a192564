format: shosa-rules/1
id: jra-2002
version: "1.1.0"
title:
  en: JRA Specifications for Highway Bridges, Part V (2002)
  ja: 道路橋示方書Ⅴ耐震設計編（平成14年）
extends: jra-1996

references:
  note-2005:
    en: An engineer's note on the 2002 edition, at seesaawiki.jp/w/h37
    ja: 平成14年版に関する技術者の覚書（seesaawiki.jp/w/h37）
  audit-board:
    en: Board of Audit of Japan, report for fiscal 2015, at report.jbaudit.go.jp/org/h27/2015-h27-0429-0.htm
    ja: 会計検査院 平成27年度決算検査報告（report.jbaudit.go.jp/org/h27/2015-h27-0429-0.htm）

now_checked: early-units

# Unchanged from 1996, but seen in print for this edition.
sources:
  bridge_class: &matrix {cite: framework, clause: {en: fig. 2, ja: 図2}, status: paper}
  performance: {cite: zui, clause: {en: table 1, ja: 表1}, status: paper}
  residual_limit: *matrix
  displacement: *matrix
  structure_factor: &note {cite: note-2005, status: secondary}
  seismic_increase: *note
  edge-distance: {cite: audit-board, status: secondary}

provisions:
  concrete_shear_stress:
    unit: N/mm2
    table:
      by: concrete_strength
      interpolate: linear
      rows: {21 MPa: 0.33, 24 MPa: 0.35, 27 MPa: 0.36, 30 MPa: 0.37, 40 MPa: 0.41}
    source: &recalled {cite: recalled, status: unconfirmed}

  level_1_liquefaction:
    value: true
    source: *recalled

  standard_ground_coefficient:
    table:
      by: [motion, ground]
      columns: [I, II, III]
      rows:
        L1: [0.16, 0.20, 0.24]
        L2-I: [0.30, 0.35, 0.40]
        L2-II: [0.80, 0.70, 0.60]
    source: {cite: ground-restated, status: secondary}

  soil_reduction:
    table:
      by: motion
      rows:
        L2-I, L2-II: level_2_soil_reduction
        L1:
          table:
            by: [liquefaction_band, depth_band]
            columns: [1, 2, 3]
            rows:
              1: [1/6, 1/3, 2/3]
              2: [2/3, 1, 1]
              3, 4: [1, 1, 1]
          source: *recalled
    source:
      cite: piles-restated
      status: unconfirmed
      note: {en: Seen for the 2012 edition only., ja: 平成24年版の値のみ確認。}

checks:
  minimum-strength:
    title: {en: Least strength in a dynamic design, ja: 動的照査における最小の水平耐力}
    for: [rc-pier, steel-pier]
    when: motion != "L1" and procedure == "dynamic" and given(lateral_strength) and given(equivalent_weight)
    demand: 0.4 * zone_factor * equivalent_weight
    limit: lateral_strength
    source: *recalled
    examples:
      - {given: &pier {motion: L2-II, procedure: dynamic, zone: A2, equivalent_weight: 10000 kN, lateral_strength: 4000 kN}, verdict: pass, ratio: 1}
      - {given: {<<: *pier, lateral_strength: 3999 kN}, verdict: fail}
