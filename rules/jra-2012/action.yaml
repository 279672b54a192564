provisions:
  # The older zones A and B are each two zones now, which differ only under Type I.
  zone_factor:
    table:
      by: motion
      rows:
        L1, L2-II:
          table:
            by: zone
            rows:
              A, A1, A2: 1.0
              B, B1, B2: 0.85
              C: 0.7
        L2-I:
          table:
            by: zone
            rows:
              A1, B1: 1.2
              A2, B2: 1.0
              C: 0.8
    source: &recalled {cite: recalled, status: unconfirmed}
    examples:
      - {given: {motion: L2-I, zone: B1}, value: 1.2}
      - {given: {motion: L2-II, zone: B1}, value: 0.85}
      - {given: {motion: L2-I, zone: A}, verdict: undetermined}

  type_1_spectrum:
    unit: gal
    table:
      by: ground
      rows:
        I:
          cases:
            - {when: period < 0.16 * s, formula: 2579 * (period / s) ** (1/3) * gal}
            - {when: 0.16 * s <= period <= 0.6 * s, value: 1400}
            - {when: period > 0.6 * s, formula: 840 / (period / s) * gal}
        II:
          cases:
            - {when: period < 0.22 * s, formula: 2153 * (period / s) ** (1/3) * gal}
            - {when: 0.22 * s <= period <= 0.9 * s, value: 1300}
            - {when: period > 0.9 * s, formula: 1170 / (period / s) * gal}
        III:
          cases:
            - {when: period < 0.34 * s, formula: 1719 * (period / s) ** (1/3) * gal}
            - {when: 0.34 * s <= period <= 1.4 * s, value: 1200}
            - {when: period > 1.4 * s, formula: 1680 / (period / s) * gal}
    source: &restated {cite: jra-restated, status: secondary}
    examples:
      - {given: {ground: II, period: 0.8 s}, value: 1300 gal}

  type_1_coefficient:
    table:
      by: ground
      rows:
        I:
          cases:
            - {when: period < 0.16 * s, formula: 2.58 * (period / s) ** (1/3)}
            - {when: 0.16 * s <= period <= 0.6 * s, value: 1.40}
            - {when: period > 0.6 * s, formula: 0.996 / (period / s) ** (2/3)}
        II:
          cases:
            - {when: period < 0.22 * s, formula: 2.15 * (period / s) ** (1/3)}
            - {when: 0.22 * s <= period <= 0.9 * s, value: 1.30}
            - {when: period > 0.9 * s, formula: 1.21 / (period / s) ** (2/3)}
        III:
          cases:
            - {when: period < 0.34 * s, formula: 1.72 * (period / s) ** (1/3)}
            - {when: 0.34 * s <= period <= 1.4 * s, value: 1.20}
            - {when: period > 1.4 * s, formula: 1.50 / (period / s) ** (2/3)}
    source: *restated
    examples:
      - {given: {ground: I, period: 0.5 s}, value: 1.40}
      - {given: {ground: III, period: 2 s}, value: 0.945}

  least_elastic_coefficient:
    table:
      by: motion
      rows: {L2-I: 0.40, L2-II: 0.60}
    source: *recalled

  standard_ground_coefficient:
    table:
      by: [motion, ground]
      columns: [I, II, III]
      rows:
        L1: [{value: 0.12, source: *recalled}, {value: 0.15, source: *recalled}, {value: 0.18, source: *recalled}]
        L2-I: [0.50, 0.45, 0.40]
        L2-II: [0.80, 0.70, 0.60]
    source: {cite: piles-restated, status: secondary}

  static_applies:
    formula: not isolated
    source: *recalled

  static_bearings:
    value: false
    source: *recalled
