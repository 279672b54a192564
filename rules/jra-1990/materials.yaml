provisions:
  concrete_modulus:
    table:
      by: concrete_strength
      interpolate: linear
      rows: {21 MPa: 23500, 24 MPa: 25000, 27 MPa: 26500, 30 MPa: 28000, 40 MPa: 31000, 50 MPa: 33000, 60 MPa: 35000}
    unit: N/mm2
    source: &later
      cite: piles-restated
      status: unconfirmed
      note: {en: Seen for the 2012 edition only., ja: 平成24年版の値のみ確認。}

  bar_modulus:
    value: 200 GPa
    source: *later

  bar_strength:
    table:
      by: bar_grade
      rows: &grades {SR235: 235, SD295: 295, SD345: 345, SD390: 390, SD490: 490}
    unit: N/mm2
    source: *later

  tie_strength:
    title: {en: Yield strength of the ties, ja: 帯鉄筋の降伏点}
    symbol: σ_sy,h
    table: {by: tie_grade, rows: *grades}
    unit: N/mm2
    source: *later

  bar_area:
    table:
      by: bar_size
      rows: &areas
        {D10: 71.33, D13: 126.7, D16: 198.6, D19: 286.5, D22: 387.1, D25: 506.7, D29: 642.4, D32: 794.2, D35: 956.6, D38: 1140, D41: 1340, D51: 2027}
    unit: mm2
    source: &recalled {cite: recalled, status: unconfirmed}

  tie_area:
    title: {en: Area of one tie, ja: 帯鉄筋1本の断面積}
    symbol: A_h
    table: {by: tie_size, rows: *areas}
    unit: mm2
    source: *recalled

  jacket_bar_area:
    table: {by: jacket_bar_size, rows: *areas}
    unit: mm2
    source: *recalled

  jacket_tie_area:
    title: {en: Area of one tie of the jacket, ja: 巻立て部の帯鉄筋1本の断面積}
    symbol: A_h,J
    table: {by: jacket_tie_size, rows: *areas}
    unit: mm2
    source: *recalled

  jacket_bar_strength:
    table: {by: jacket_bar_grade, rows: *grades}
    unit: N/mm2
    source: *later

  jacket_tie_strength:
    title: {en: Yield strength of the jacket's ties, ja: 巻立て部の帯鉄筋の降伏点}
    symbol: σ_sy,hJ
    table: {by: jacket_tie_grade, rows: *grades}
    unit: N/mm2
    source: *later

  tie_legs:
    value: 2
    source:
      cite: mechanics
      status: derived
      note: {en: The hoop alone. Give ties.legs to count cross ties., ja: 帯鉄筋のみの本数。中間帯鉄筋を算入する場合は ties.legs を入力する。}

  steel_hardening:
    value: 0.01
    source: *recalled

  concrete_peak_stress:
    formula: 0.85 * concrete_strength
    source: &parabola
      <<: *recalled
      note: {en: "Unconfined: a parabola, and then a plateau.", ja: 拘束効果を考慮しない（2次曲線と一定値）。}

  concrete_peak_strain:
    value: 0.002
    source: *recalled

  concrete_initial_slope:
    formula: 2 * concrete_peak_stress / concrete_peak_strain
    source: {cite: mechanics, status: derived}

  concrete_falling_slope:
    value: 0 N/mm2
    source: *parabola
