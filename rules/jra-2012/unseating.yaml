provisions:
  skew_seat_length:
    formula: 2 * deck_length * sin(2.5 * deg / 2) * cos(2.5 * deg / 2 - skew_angle)
    source: &recalled {cite: recalled, status: unconfirmed}
    examples:
      - {given: {deck_length: 60 m, skew_angle: 60 deg}, value: 1.358 m, note: 60 m × (sin 60° − sin 57.5°)}

  curved_seat_length:
    formula: 2 * deck_length * sin(2.5 * deg / 2) * cos(2.5 * deg / 2 - (90 * deg - fan_angle / 2))
    source:
      <<: *recalled
      note:
        en: The formula for skew decks, with the angle between the deck's end and its chord.
        ja: 斜橋の式に、上部構造の端部と弦のなす角を用いる。

  restrainer_force:
    cases:
      - {when: limiter, formula: 3 * level_1_coefficient * dead_load_reaction}
      - {when: not limiter and given(support_strength), formula: "min(support_strength, 1.5 * dead_load_reaction)"}
      - {when: not limiter and not given(support_strength), formula: 1.5 * dead_load_reaction}
    source: *recalled
    examples:
      - {given: {limiter: false, dead_load_reaction: 2000 kN, support_strength: 2500 kN}, value: 2500 kN}
      - {given: {limiter: false, dead_load_reaction: 2000 kN}, value: 3000 kN}
