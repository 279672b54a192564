provisions:
  minimum_seat_length:
    title: {en: Least seat length, ja: 桁かかり長の最小値}
    symbol: S_EM
    cases:
      - {when: span <= 100 * m, formula: 70 * cm + 0.005 * span}
      - {when: span > 100 * m, formula: 80 * cm + 0.004 * span}
    source: &recalled {cite: recalled, status: unconfirmed}
    examples:
      - {given: {span: 100 m}, value: 120 cm}
      - {given: {span: 150 m}, value: 140 cm}

checks:
  minimum-seat-length:
    title: {en: Least seat length, ja: 桁かかり長の最小値}
    for: seat
    assumes:  # only where neither angle is given
      that: given(skew_angle) or given(fan_angle) or skew_angle == 90 * deg
      text: {en: The deck is straight and square., ja: 上部構造は直線かつ直橋である。}
    demand: minimum_seat_length
    limit: seat_length
    source: *recalled
    examples:
      - {given: {span: 40 m, seat_length: 900 mm}, verdict: pass, ratio: 1}
      - {given: {span: 40 m, seat_length: 899 mm}, verdict: fail}

  edge-distance:
    title: {en: Edge distance of the anchors, ja: 支承縁端距離}
    for: bearing
    demand: 0.2 * m + 0.005 * span
    limit: edge_distance
    source: *recalled
    examples:
      - {given: {span: 40 m, edge_distance: 400 mm}, verdict: pass, ratio: 1}
      - {given: {span: 40 m, edge_distance: 399 mm}, verdict: fail}
