# Hoshikuma's confined concrete for RC piers. The fill of a steel pier keeps the parabola and plateau.
provisions:
  tie_length:
    table:
      by: shape
      rows:
        circle, hollow-circle: diameter - 2 * face_to_centre
        rectangle, oval, hollow:
          formula: max(width, depth) - 2 * face_to_centre
          caution:
            en: With no ties.effective_length, the hoop is taken to have no cross ties.
            ja: ties.effective_length が未入力のため、中間帯鉄筋はないものとした。
    source: &recalled {cite: recalled, status: unconfirmed}

  confinement_ratio:
    title: {en: Volume ratio of the ties, ja: 横拘束鉄筋の体積比}
    symbol: ρ_s
    cases:
      - when: not jacketed
        formula: min(4 * tie_area / (tie_spacing * tie_length), 0.018)
      - when: jacketed
        formula: max(min(4 * tie_area / (tie_spacing * tie_length), 0.018), jacket_confinement * jacket_hoop_strength / tie_strength)
        source:
          cite: model
          status: unconfirmed
          note:
            en: The better of the old ties and the jacket, not their sum, as ties of the old grade.
            ja: 既設の帯鉄筋と巻立てのうち大きい方（合算しない）を、既設の帯鉄筋の降伏点に換算した値。
    source: *recalled

  confinement_alpha:
    title: {en: Shape factor for strength, ja: 断面補正係数（強度）}
    symbol: α_c
    cases:
      - {when: shape == "circle", value: 1.0}
      - {when: shape != "circle", value: 0.2}
    source: &shapes
      <<: *recalled
      note: {en: An oval takes the lower factors of a rectangle., ja: 小判形には矩形の（小さい方の）係数を用いる。}

  confinement_beta:
    title: {en: Shape factor for strain, ja: 断面補正係数（ひずみ）}
    symbol: β_c
    cases:
      - {when: shape == "circle", value: 1.0}
      - {when: shape != "circle", value: 0.4}
    source: *shapes

  concrete_peak_stress:
    table:
      by: kind
      rows:
        rc-pier: concrete_strength + 3.8 * confinement_alpha * confinement_ratio * tie_strength
        steel-pier: 0.85 * concrete_strength
    source: *recalled
    examples:
      - note: Iwata's table 2, whose strengths imply ρs·σsy = 4.605 MPa
        given: &iwata {kind: rc-pier, shape: circle, concrete_strength: 37.9 MPa, confinement_ratio: 0.01, tie_strength: 460.5 MPa}
        value: 55.4 MPa

  concrete_peak_strain:
    table:
      by: kind
      rows:
        rc-pier: 0.002 + 0.033 * confinement_beta * confinement_ratio * tie_strength / concrete_strength
        steel-pier: 0.002
    source: *recalled
    examples:
      - {given: *iwata, value: 0.006, within: 0.5 %}

  concrete_falling_slope:
    table:
      by: kind
      rows:
        rc-pier: 11.2 * concrete_strength ** 2 / (confinement_ratio * tie_strength)
        steel-pier: 0
    source: *recalled
    examples:
      - {given: *iwata, value: 3.49 GPa, within: 0.2 %}

  concrete_initial_slope:
    table:
      by: kind
      rows:
        rc-pier: concrete_modulus
        steel-pier: 2 * concrete_peak_stress / concrete_peak_strain
    source: *recalled

  concrete_limit_strain:
    table:
      by: motion
      rows:
        L2-I: concrete_peak_strain
        L2-II: concrete_peak_strain + 0.2 * concrete_peak_stress / concrete_falling_slope
    source: *recalled

  limit_at_face: {value: false, source: *recalled}

  cover_at_strength:
    value: false
    caution:
      en: Whether the cover concrete counts at the limit state is doubtfully recalled.
      ja: 限界状態でかぶりコンクリートを算入するかどうかの記憶は不確かである。
    source: *recalled
