# The parameters of the fibre frame, and the limits that end its pushover. Each is asked of each segment.
provisions:
  shaft_weight:
    title: {en: Weight of the columns and beams, ja: 柱と横ばりの重量}
    symbol: W_S
    formula: (77 * steel_volume + 23 * fill_volume) * kN / m ** 3
    source: &recalled {cite: recalled, status: unconfirmed}

  frame_weight:
    cases:
      - {when: given(pier_weight), formula: pier_weight}
      - {when: not given(pier_weight) and given(shaft_weight), formula: shaft_weight}
      - {when: otherwise, value: 0}
    source: &mechanics {cite: mechanics, status: derived}

  failure_length:
    cases:
      - {when: shape == "box" and not given(diaphragm_spacing), formula: 0.7 * flange_width}
      - when: shape == "box" and given(diaphragm_spacing)
        formula: min(0.7 * flange_width, diaphragm_spacing)
        source: *recalled
      - when: shape == "pipe"
        valid: radius_thickness < 1
        formula: 1.2 * (radius_thickness ** -0.08 - 1) * diameter
        source: *recalled
    source: {cite: framework, clause: {en: appendix, ja: 付録}, status: paper}
    examples:
      - {given: {shape: box, flange_width: 2 m}, value: 1.4 m}
      - {given: {shape: box, flange_width: 2 m, diaphragm_spacing: 1 m}, value: 1 m}
      - {given: {shape: pipe, diameter: 1 m, radius_thickness: 0.075}, value: 276 mm, within: 0.2 %}

  remaining_strength:
    value: 0.95
    source: {cite: diagnosis, clause: "2-3 (2)", status: paper}

  shear_hardening:
    value: 0.01
    source: {cite: model, status: unconfirmed}

  tensile_strain_limit:
    value: 0.05
    source: &table-3 {cite: framework, clause: {en: table 3, ja: 表3}, status: paper}

  concrete_strain_limit:
    value: 0.011
    source: *table-3

  is_corner:
    title: {en: The segment is a corner, ja: 隅角部}
    formula: given(corner_height)
    source: *mechanics

  # Printed beside a check of displacement, where there is a pushover to report.
  pushover_failure:
    title: {en: What ends the pushover, ja: 終局状態を決める要因}
    valid: capacity_method == "pushover"
    formula: governing_limit
    source: {cite: diagnosis, clause: "2-3 (2)", status: paper}

  fill_advice:
    title: {en: Fill over its best height, ja: 充填高さ／最適充填高さ}
    symbol: h_c/h_c,opt
    valid: filled and capacity_method == "pushover"
    formula: fill_height / best_fill_height
    source: *mechanics
