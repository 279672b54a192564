# The time history of a pier by itself. The code's own section analysis gives the skeleton.
provisions:
  time_history_wanted:
    formula: not static_suffices or (asked_procedure == "dynamic" if given(asked_procedure) else not static_is_usual)
    source: &choice {cite: model, status: derived}
    examples:
      - {given: &pier {kind: rc-pier, height: 10 m, period: 0.7 s}, value: false}
      - {given: {<<: *pier, asked_procedure: dynamic}, value: true}
      - {given: {<<: *pier, period: 1.6 s}, value: true}
      - {given: {<<: *pier, period: 1.6 s, asked_procedure: static}, value: false}

  hysteresis:
    table:
      by: kind
      rows: {rc-pier: {value: takeda}, steel-pier: {value: bilinear}}
    valid: not given(load_offset)  # one mass sways alike both ways, where an eccentric pier creeps to one side
    source: *choice
    examples:
      - {given: {kind: steel-pier}, value: bilinear}
      - {given: {kind: steel-pier, load_offset: 2 m}, verdict: undetermined}

  displacement_at_max_force:
    cases:
      - {when: filled, formula: integrated_displacement}
      - {when: not filled and capacity_method == "formula", formula: peak_ductility * yield_displacement}
      - {when: not filled and capacity_method == "pushover", formula: pushover_peak_displacement}
    source: {cite: recalled, status: unconfirmed}

  takeda_hardening:
    value: 0
    source:
      cite: recalled
      status: unconfirmed
      note: {en: The skeleton of an RC pier is elastic-perfectly plastic., ja: RC橋脚の骨格曲線は完全弾塑性型とする。}

  unloading_exponent:
    value: 0.4
    source:
      cite: takeda-restated
      status: unconfirmed
      note:
        en: This is the default of two programs. That bridge practice uses it is recalled.
        ja: 2つの解析プログラムの既定値である。橋梁の実務で用いられることは記憶による。
