provisions:
  minimum_seat_length:
    formula: 0.7 * m + 0.005 * span
    source: &recalled {cite: recalled, status: unconfirmed}
    examples:
      - {given: {span: 40 m}, value: 0.9 m}
      - {given: {span: 150 m}, value: 1.45 m}

  ground_strain:
    title: {en: Ground strain, ja: 地震時地盤ひずみ}
    symbol: ε_G
    table:
      by: ground
      rows: {I: 0.0025, II: 0.00375, III: 0.005}
    source: *recalled

  skew_seat_length:
    title: {en: Seat length for a skew deck, ja: 斜橋の必要桁かかり長}
    symbol: S_Eθ
    formula: deck_length / 2 * (sin(skew_angle) - sin(skew_angle - 5 * deg))
    source: *recalled

  curved_seat_length:
    title: {en: Seat length for a curved deck, ja: 曲線橋の必要桁かかり長}
    symbol: S_Eφ
    formula: ((0.005 * fan_angle / deg + 0.7) * sin(fan_angle) / cos(fan_angle / 2) + 0.3) * m
    source: *recalled

  restrainer_force:
    title: {en: Design force of the restrainer, ja: 落橋防止構造の設計地震力}
    symbol: H_F
    cases:
      - {when: limiter, formula: 3 * level_1_coefficient * dead_load_reaction}
      - {when: not limiter, formula: 1.5 * dead_load_reaction}
    source: *recalled

  period_difference:
    title: {en: Relative difference of the periods, ja: 固有周期差比}
    symbol: ΔT/T_1
    formula: abs(period - neighbour_period) / max(period, neighbour_period)
    source: *recalled

  gap_factor:
    title: {en: Factor for the difference of periods, ja: 遊間量の固有周期差別補正係数}
    symbol: c_B
    table:
      by: neighbour
      rows:
        abutment, modelled: 1  # a model that holds both decks gives their movement against each other
        girder:
          cases:
            - {when: period_difference < 0.1, value: 1}
            - {when: 0.1 <= period_difference < 0.8, formula: sqrt(2)}
            - {when: period_difference >= 0.8, value: 1}
    source: *recalled

  required_gap:
    title: {en: Required gap, ja: 必要遊間量}
    symbol: S_BR
    formula: gap_factor * relative_displacement + 15 * mm
    source: *recalled

checks:
  seat-length:
    title: {en: Seat length for the movement, ja: 地震時の変位に対する桁かかり長}
    for: seat
    # Shaken across its chord, a curved or skew deck moves along its ends too.
    when: motion != "L1" and (direction == "longitudinal" or given(in_structure))
    demand: relative_displacement + ground_strain * support_distance
    limit: seat_length
    source: *recalled
    examples:
      - given: &seat {motion: L2-II, direction: longitudinal, ground: III, support_distance: 100 m, relative_displacement: 400 mm, seat_length: 900 mm}
        verdict: pass
        ratio: 1
      - {given: {<<: *seat, relative_displacement: 401 mm}, verdict: fail}
      - {given: {<<: *seat, direction: transverse}, verdict: not-applicable}
      - {given: {<<: *seat, direction: transverse, in_structure: true}, verdict: pass}

  skew-seat-length:
    title: {en: Seat length against rotation of a skew deck, ja: 斜橋の回転に対する桁かかり長}
    for: seat
    when: given(skew_angle) and sin(2 * skew_angle) / 2 > deck_width / deck_length
    demand: skew_seat_length
    limit: seat_length
    source: *recalled
    examples:
      - {given: &skew {skew_angle: 60 deg, deck_length: 60 m, deck_width: 10 m, seat_length: 1410 mm}, verdict: pass}
      - {given: {<<: *skew, seat_length: 1400 mm}, verdict: fail}
      - {given: {<<: *skew, deck_width: 26 m}, verdict: not-applicable}

  curved-seat-length:
    title: {en: Seat length against rotation of a curved deck, ja: 曲線橋の回転に対する桁かかり長}
    for: seat
    when: >-
      given(fan_angle)
      and 115 * deg / fan_angle * (1 - cos(fan_angle)) / (1 + cos(fan_angle)) > deck_width / deck_length
    demand: curved_seat_length
    limit: seat_length
    source: *recalled
    examples:
      - {given: &curve {fan_angle: 60 deg, deck_length: 60 m, deck_width: 10 m, seat_length: 1300 mm}, verdict: pass, ratio: 1}
      - {given: {<<: *curve, seat_length: 1299 mm}, verdict: fail}
      - {given: {<<: *curve, deck_width: 39 m}, verdict: not-applicable}

  restrainer-force:
    title: {en: Strength of the restrainer, ja: 落橋防止構造の耐力}
    for: restrainer
    demand: restrainer_force
    limit: restrainer_strength
    source: *recalled
    examples:
      - {given: &cable {limiter: false, dead_load_reaction: 2000 kN, restrainer_strength: 3000 kN}, verdict: pass, ratio: 1}
      - {given: {<<: *cable, restrainer_strength: 2999 kN}, verdict: fail}
      - {given: {<<: *cable, limiter: true, level_1_coefficient: 0.25}, ratio: 0.5}

  restrainer-travel:
    title: {en: Travel of the restrainer, ja: 落橋防止構造の移動量}
    for: restrainer
    when: not limiter
    demand: travel
    limit: 0.75 * seat_length
    source: *recalled
    examples:
      - {given: {limiter: false, travel: 750 mm, seat_length: 1 m}, verdict: pass, ratio: 1}
      - {given: {limiter: false, travel: 751 mm, seat_length: 1 m}, verdict: fail}

  girder-gap:
    title: {en: Gap at the girder's end, ja: 桁端部の遊間}
    for: gap
    when: motion != "L1"
    demand: required_gap
    limit: clearance
    source: *recalled
    examples:
      - {given: &gap {motion: L2-I, neighbour: abutment, relative_displacement: 200 mm, clearance: 215 mm}, verdict: pass, ratio: 1}
      - {given: {<<: *gap, clearance: 214 mm}, verdict: fail}
      - {given: {<<: *gap, neighbour: girder, period: 1 s, neighbour_period: 0.91 s}, verdict: pass}
      - {given: {<<: *gap, neighbour: girder, period: 1 s, neighbour_period: 0.9 s}, verdict: fail, ratio: 1.385}

  expansion-joint:
    title: {en: Travel of the expansion joint, ja: 伸縮装置の伸縮量}
    for: gap
    when: motion == "L1"
    demand: required_gap
    limit: joint_travel
    source: *recalled
    examples:
      - {given: &joint {motion: L1, neighbour: abutment, relative_displacement: 35 mm, joint_travel: 50 mm}, verdict: pass, ratio: 1}
      - {given: {<<: *joint, joint_travel: 49 mm}, verdict: fail}
