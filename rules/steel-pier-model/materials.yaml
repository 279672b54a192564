# The laws of fibres. docs/laws.md gives their rules.
provisions:
  steel_family:
    title: {en: Grade whose curve the steel follows, ja: 応力-ひずみ曲線に用いる鋼種}
    cases:
      - when: given(steel_grade)
        table:
          by: steel_grade
          rows:
            SS400, SM400: {value: SS400}
            SM490, SM490Y, SM520: {value: SM490}
            SM570: {value: SM570}
      - when: otherwise
        cases:
          - {when: yield_strength <= 275.8 * MPa, value: SS400}
          - {when: 275.8 * MPa < yield_strength <= 358.5 * MPa, value: SM490}
          - {when: yield_strength > 358.5 * MPa, value: SM570}
    source:
      cite: two-surface-restated
      status: unconfirmed
      note:
        en: The source sorts steels by yield strength. The names of the grades are recalled.
        ja: 出典は降伏応力度で区分している。鋼種名は記憶による。
    examples:
      - {given: {steel_grade: SM490, yield_strength: 362 MPa}, value: SM490}
      - {given: {yield_strength: 362 MPa}, value: SM570}

  # The monotonic curve.
  monotonic_plateau_end:
    table: {by: steel_family, rows: {SS400: 10, SM490: 7, SM570: 3}}
    source: &recalled {cite: recalled, status: unconfirmed}

  monotonic_hardening:
    table: {by: steel_family, rows: {SS400: {formula: 1/40}, SM490: {formula: 1/30}, SM570: {formula: 1/100}}}
    source: *recalled

  monotonic_decay:
    table: {by: steel_family, rows: {SS400: 0.06, SM490: 0.06, SM570: 0.02}}
    source: *recalled

  # The modified two-surface model.
  cyclic_plateau_strain:
    table: {by: steel_family, rows: {SS400: 0.0153, SM490: 0.0124, SM570: 0}}
    source: &restated {cite: two-surface-restated, status: secondary}

  cyclic_plateau_wear:
    table: {by: steel_family, rows: {SS400: 0.37, SM490: 0.052, SM570: 0}}
    source:
      cite: two-surface-restated
      status: unconfirmed
      note:
        en: For SM490, 0.522 is also recalled; one of the two has a slipped decimal point.
        ja: SM490については0.522との記憶もあり、いずれかの小数点位置が誤っている。

  cyclic_hardening:
    table: {by: steel_family, rows: {SS400: 0.0249, SM490: 0.034, SM570: 0.0102}}
    source: *restated

  cyclic_least_range:
    table: {by: steel_family, rows: {SS400: 0.191, SM490: 0.217, SM570: 0.175}}
    source: *restated

  cyclic_slow_shrinkage:
    table: {by: steel_family, rows: {SS400: 0.505, SM490: 0.528, SM570: 0.553}}
    source: *restated

  cyclic_slow_rate:
    table: {by: steel_family, rows: {SS400: 2.17, SM490: 1.88, SM570: 6.47}}
    source: *restated

  cyclic_fast_rate:
    table: {by: steel_family, rows: {SS400: 14.4, SM490: 18.7, SM570: 34.8}}
    source: *restated

  cyclic_shape_slope:
    table: {by: steel_family, rows: {SS400: 500, SM490: 316, SM570: 700}}
    source: *restated

  cyclic_shape_base:
    table: {by: steel_family, rows: {SS400: 0.3, SM490: 0.484, SM570: 0.361}}
    source: *restated

  cyclic_bound_slope:
    table: {by: steel_family, rows: {SS400: 0.00896, SM490: 0.0101, SM570: 0.00785}}
    source: *restated

  cyclic_bound_fading:
    table: {by: steel_family, rows: {SS400: 3.08, SM490: 4.0, SM570: 2.67}}
    source: *restated

  cyclic_bound_start:
    table: {by: steel_family, rows: {SS400: 1.15, SM490: 1.13, SM570: 1.06}}
    source: *restated

  cyclic_bound_end:
    table: {by: steel_family, rows: {SS400: 1.81, SM490: 1.61, SM570: 1.22}}
    source: *recalled

  cyclic_bound_rate:
    table: {by: steel_family, rows: {SS400: 0.000989, SM490: 0.00152, SM570: 0.00804}}
    source: *restated

  # Concrete and bars.
  fill_peak_stress:
    formula: 0.85 * concrete_strength
    source: *recalled

  fill_peak_strain:
    value: 0.002
    source: *recalled

  core_residual:
    value: 0.2
    source: *recalled

  cover_peak_strain:
    value: 0.002
    source: &cover
      cite: model
      status: unconfirmed
      note:
        en: As in table 2 of Iwata and Kinoshita, whose concrete has 37.9 MPa.
        ja: 岩田・木下の表-2（圧縮強度37.9MPa）の値を準用。

  cover_falling_slope:
    value: 10 GPa
    source: *cover

  bar_hardening:
    value: 0.01
    source: {cite: model, status: unconfirmed}
