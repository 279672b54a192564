# The ground type from a boring log, where the bridge file does not give it.
provisions:
  ground:
    cases:
      - {when: ground_period < 0.2 * s, value: I}
      - {when: 0.2 * s <= ground_period < 0.6 * s, value: II}
      - {when: ground_period >= 0.6 * s, value: III}
    source: &restated {cite: ground-restated, status: secondary}
    examples:
      - {given: {ground_period: 0.199 s}, value: I}
      - {given: {ground_period: 0.2 s}, value: II}
      - {given: {ground_period: 0.6 s}, value: III}

  ground_period:
    title: {en: Characteristic period of the ground, ja: 地盤の特性値}
    symbol: T_G
    formula: 4 * travel_time
    source: *restated

  shear_wave_velocity:
    cases:
      - {when: blow_count < 1, value: 50 m/s, source: &recalled {cite: recalled, status: unconfirmed}}
      - {when: blow_count >= 1 and soil == "clay", formula: "100 * min(blow_count, 25) ** (1/3) * m / s"}
      - {when: blow_count >= 1 and soil != "clay", formula: "80 * min(blow_count, 50) ** (1/3) * m / s"}
    source: *restated
    examples:
      - {given: {soil: clay, blow_count: 8}, value: 200 m/s}
      - {given: {soil: sand, blow_count: 27}, value: 240 m/s}

  seismic_base:
    formula: >-
      shear_wave_velocity >= 300 * m / s
      or (given(blow_count) and ((soil == "clay" and blow_count >= 25) or blow_count >= 50))
    source: *recalled
