provisions:
  isolated:
    value: false
    source: &mechanics {cite: mechanics, status: derived}

  isolator_damping:
    title: {en: Equivalent damping of the isolator, ja: 免震支承の等価減衰定数}
    symbol: h_B
    valid: bearing_type == "isolation"
    formula: >-
      2 * (1 - isolator_hardening) * (isolator_ductility - 1)
      / (pi * isolator_ductility * (1 - isolator_hardening + isolator_hardening * isolator_ductility))
    source: &zui {cite: zui, clause: {en: eq. 1 and 2, ja: 式(1)、(2)}, status: paper}
    examples:
      - {given: {bearing_type: isolation, isolator_hardening: 0, isolator_ductility: 2}, value: 0.3183, note: 2(1 - 1/μ)/π}

  isolator_ductility:
    title: {en: Ductility at the effective displacement, ja: 有効設計変位における塑性率}
    symbol: μ_B
    formula: max(1, 0.7 * bearing_displacement * isolator_stiffness / isolator_yield_force)
    source: &recalled {cite: recalled, status: unconfirmed}

  equivalent_stiffness:
    table:
      by: bearing_type
      rows:
        rubber: rubber_modulus * rubber_area / rubber_thickness
        isolation: isolator_secant
    source: *recalled

  isolator_secant:
    title: {en: Secant stiffness of the isolator, ja: 免震支承の割線剛性}
    symbol: K_sec
    formula: isolator_stiffness * (1 - isolator_hardening + isolator_hardening * isolator_ductility) / isolator_ductility
    source: *zui
    examples:
      - {given: {isolator_stiffness: 10000 kN/m, isolator_hardening: 0.1, isolator_ductility: 10}, value: 1900 kN/m}

  system_damping:
    title: {en: Damping ratio of the bridge, ja: 橋の減衰定数}
    symbol: h_S
    cases:
      - when: kind == "bearing" and given(support_stiffness)
        formula: isolator_damping / (1 + equivalent_stiffness / support_stiffness)
      - when: kind != "bearing" and given(bearing_damping) and not given(sway_stiffness)
        formula: bearing_damping / (1 + bearing_stiffness / pier_stiffness)
      - when: kind != "bearing" and given(bearing_damping) and given(sway_stiffness) and not given(foundation_damping)
        formula: bearing_damping / (1 + bearing_stiffness * (1 / pier_stiffness + foundation_flexibility))
      - when: kind != "bearing" and given(bearing_damping) and given(foundation_damping)
        formula: >-
          (bearing_damping + foundation_damping * bearing_stiffness * foundation_flexibility)
          / (1 + bearing_stiffness * (1 / pier_stiffness + foundation_flexibility))
      - {when: otherwise, value: 0}
    source:
      <<: *recalled
      note: {en: "The pier's own damping, and any that is not given, are left out.", ja: 橋脚自身の減衰と、未入力の減衰は算入しない。}

  damping_factor:
    title: {en: Reduction for damping, ja: 減衰定数に基づく補正係数}
    symbol: c_E
    cases:
      - {when: system_damping < 0.10, value: 1.0}
      - {when: 0.10 <= system_damping < 0.12, value: 0.9}
      - {when: 0.12 <= system_damping < 0.15, value: 0.8}
      - {when: system_damping >= 0.15, value: 0.7}
    source: *recalled

  isolation_margin:
    title: {en: Factor on the safety factor for isolation, ja: 免震橋の安全係数の倍率}
    symbol: k_m
    cases:
      - {when: isolated, value: 2}
      - {when: not isolated, value: 1}
    source: *recalled
