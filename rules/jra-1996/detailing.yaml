provisions:
  tie_diameter:
    title: {en: Diameter of the ties, ja: 帯鉄筋の直径}
    symbol: φ_h
    formula: sqrt(4 * tie_area / pi)
    source: &mechanics {cite: mechanics, status: derived}

  tie_number:
    title: {en: Nominal size of the ties, ja: 帯鉄筋の呼び径}
    symbol: φ_h,n
    unit: mm
    round: 0
    cases:
      - {when: not given(jacket_tie_size), formula: tie_diameter}
      - {when: given(jacket_tie_size), formula: sqrt(4 * jacket_tie_area / pi)}
    source: *mechanics

  outer_tie_grade:
    title: {en: Grade of the outermost ties, ja: 最も外側の帯鉄筋の種類}
    cases:
      - {when: not given(jacket_tie_grade), formula: tie_grade}
      - {when: given(jacket_tie_grade), formula: jacket_tie_grade}
    source: *mechanics

  outer_tie_spacing:
    title: {en: Spacing of the outermost ties, ja: 最も外側の帯鉄筋の間隔}
    symbol: s_o
    cases:
      - {when: not given(jacket_tie_spacing), formula: tie_spacing}
      - {when: given(jacket_tie_spacing), formula: jacket_tie_spacing}
    source: *mechanics

  least_tie_length:
    title: {en: Effective length of the closest ties, ja: 横拘束鉄筋の有効長の最小値}
    symbol: d_h,min
    cases:
      - {when: not jacketed, formula: tie_length}
      - {when: jacketed, formula: "min(tie_length, jacket_tie_length)"}
    source: *mechanics

  deformed_tie_size:
    title: {en: Size of deformed bar in the ties, ja: 帯鉄筋の異形棒鋼の径}
    symbol: φ_h,d
    cases:
      - {when: outer_tie_grade == "SR235", value: 0 mm}  # a round bar
      - {when: outer_tie_grade != "SR235", formula: tie_number}
    source: &recalled {cite: recalled, status: unconfirmed}

  greatest_tie_spacing:
    title: {en: Greatest spacing of the ties, ja: 帯鉄筋の間隔の上限値}
    symbol: s_max
    value: 150 mm
    source: *recalled

  plastic_region:
    title: {en: Height of the plastic region, ja: 塑性化を考慮する領域の高さ}
    symbol: h_p
    unit: m
    formula: 4 * hinge_length
    source: *recalled

  required_cut_off:
    formula: max(height * (1 - first_yield_moment / (2 * base_yield_moment)) + section_depth, plastic_region)
    source: *recalled

  longitudinal_ratio:
    formula: total_bar_area / concrete_area
    source: *mechanics

checks:
  tie-size:
    title: {en: Size of the ties, ja: 帯鉄筋の径}
    for: rc-pier
    when: motion != "L1" and not given(jacket_yield_strength)
    assumes:  # only where no angle is given
      that: jacketed or given(hook_angle) or hook_angle >= 135 * deg
      text: {en: The ties end in acute or semicircular hooks., ja: 帯鉄筋は鋭角フックまたは半円形フックで定着している。}
    demand: 13 * mm
    limit: deformed_tie_size
    source: *recalled
    examples:
      - {given: {motion: L2-I, tie_grade: SD345, tie_size: D13}, verdict: pass, ratio: 1}
      - {given: {motion: L2-I, tie_grade: SD345, tie_size: D10}, verdict: fail}
      - {given: {motion: L2-I, tie_grade: SR235, tie_size: D16}, verdict: fail}

  tie-hooks:
    title: {en: Hooks of the ties, ja: 帯鉄筋のフック}
    for: rc-pier
    when: motion != "L1" and given(hook_angle) and not jacketed
    demand: 135 * deg
    limit: hook_angle
    source: *recalled
    examples:
      - {given: {motion: L2-I, hook_angle: 135 deg}, verdict: pass}
      - {given: {motion: L2-I, hook_angle: 90 deg}, verdict: fail}

  tie-spacing:
    title: {en: Spacing of the ties, ja: 帯鉄筋の間隔}
    for: rc-pier
    when: motion != "L1" and not given(jacket_yield_strength)
    demand: outer_tie_spacing
    limit: greatest_tie_spacing
    source: *recalled
    examples:
      - {given: {motion: L2-I, tie_size: D16, tie_spacing: 150 mm}, verdict: pass, ratio: 1}
      - {given: {motion: L2-I, tie_size: D16, tie_spacing: 151 mm}, verdict: fail}

  upper-tie-spacing:
    title: {en: Spacing of the ties above the plastic region, ja: 塑性化領域より上の帯鉄筋の間隔}
    for: rc-pier
    when: motion != "L1" and given(upper_tie_spacing) and not jacketed
    demand: upper_tie_spacing
    limit: 300 * mm
    source: *recalled
    examples:
      - {given: {motion: L2-I, upper_tie_spacing: 300 mm}, verdict: pass}
      - {given: {motion: L2-I, upper_tie_spacing: 301 mm}, verdict: fail}

  cross-ties:
    title: {en: Distance between cross ties, ja: 中間帯鉄筋の間隔}
    for: rc-pier
    when: motion != "L1" and (not given(shape) or shape != "circle")
    demand: least_tie_length
    limit: 1 * m
    source: *recalled
    examples:
      - {given: {motion: L2-I, shape: rectangle, tie_length: 1000 mm}, verdict: pass}
      - {given: {motion: L2-I, shape: rectangle, tie_length: 1001 mm}, verdict: fail}

  longitudinal-steel:
    title: {en: Amount of longitudinal steel, ja: 軸方向鉄筋比の上限}
    for: rc-pier
    when: motion != "L1"
    assumes:  # only where neither a section nor a cut-off is given
      that: given(shape) or given(stated_cut_off) or stated_cut_off >= height
      text: {en: No longitudinal bars are cut off., ja: 軸方向鉄筋の段落しはない。}
    demand: longitudinal_ratio
    limit: 6 * percent
    source: *recalled
    examples:
      - {given: {motion: L2-I, longitudinal_ratio: 6 %}, verdict: pass}
      - {given: {motion: L2-I, longitudinal_ratio: 6.1 %}, verdict: fail}

  cut-off:
    title: {en: Height of a cut-off, ja: 軸方向鉄筋の段落し位置}
    for: rc-pier
    each: cut-off
    when: motion != "L1"
    demand: required_cut_off
    limit: section_level
    source: *recalled
    examples:
      - given: &cut {motion: L2-I, height: 20 m, section_depth: 2 m, plastic_region: 4 m, first_yield_moment: 30000 kN·m, base_yield_moment: 50000 kN·m, section_level: 16 m}
        verdict: pass
        ratio: 1
      - {given: {<<: *cut, section_level: 15.9 m}, verdict: fail}
      - {given: {<<: *cut, plastic_region: 17 m}, verdict: fail}
