# The bilinear law of a device that yields, and the motions under which it may not.
provisions:
  device_yield_force:
    cases:
      - {when: given(tested_yield_force), formula: tested_yield_force}
      - when: otherwise
        table:
          by: kind
          rows:
            brace: yield_strength * core_area
            shear-panel: panel_yield_force
            bellows: bellows_plastic_force
    source: &mechanics {cite: mechanics, status: derived}
    examples:
      - {given: {kind: brace, yield_strength: 225 MPa, core_area: 4000 mm2}, value: 900 kN}
      - {given: {kind: bellows, tested_yield_force: 75 kN, bellows_plastic_force: 60 kN}, value: 75 kN}

  device_yield_displacement:
    cases:
      - {when: given(tested_yield_displacement), formula: tested_yield_displacement}
      - when: otherwise
        table:
          by: kind
          rows:
            brace: yield_strain * core_length
            shear-panel: yield_shear_strain * panel_height
            bellows: bellows_plastic_force / bellows_stiffness
    source: *mechanics
    examples:
      - {given: {kind: brace, yield_strain: 0.001, core_length: 3 m}, value: 3 mm}

  device_hardening:
    value: 0.01
    caution:
      en: The device's second stiffness is taken as 1% of its first. Steel that hardens more sends more force to the substructure; give hardening from tests.
      ja: 制震装置の二次剛性を一次剛性の1%とした。硬化がより大きければ下部構造への伝達力も大きくなるため、試験値を hardening に入力する。
    source: {cite: model, status: unconfirmed}

  stays_elastic:
    title: {en: The device must stay elastic, ja: 制震装置を弾性範囲に留める}
    formula: motion == "L1"
    source: {cite: zui, clause: {en: section 4, ja: 4章}, status: paper}
