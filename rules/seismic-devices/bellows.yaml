# A stand-in for Zui's design formulas, which were not seen: each of a unit's two plates is a thin curved beam, held
# against rotation at both feet. Its moment is P(y - c), with y the rise above the feet and c the mean rise.
provisions:
  bellows_foot:
    title: {en: Rise of the feet, ja: 小円部の高さ}
    symbol: r
    unit: mm
    table:
      by: bellows_shape
      rows: {U: 0, omega: bellows_foot_radius}
    source: &mechanics {cite: mechanics, status: derived}

  bellows_shoulder:
    title: {en: Rise to the crown's centre, ja: 固定部から円筒部の中心までの高さ}
    symbol: h
    unit: mm
    formula: bellows_foot + bellows_leg
    source: *mechanics

  bellows_half_length:
    title: {en: Length from a foot to the top, ja: 固定部から頂部までの板の長さ}
    symbol: S
    unit: mm
    formula: pi / 2 * (bellows_foot + bellows_radius) + bellows_leg
    source: *mechanics

  bellows_mean_rise:
    title: {en: Mean rise of the plate, ja: 板の図心の高さ}
    symbol: c
    unit: mm
    formula: >-
      ((pi - 3) / 2 * bellows_foot ** 2 + bellows_shoulder ** 2 / 2 + pi / 2 * bellows_radius * bellows_shoulder
      + bellows_radius ** 2) / bellows_half_length
    source: *mechanics
    examples:
      - {given: &half-ring {bellows_shape: U, bellows_radius: 100 mm, bellows_leg: 0 mm}, value: 63.66 mm, note: 2R/π}

  bellows_spread:
    title: {en: Integral of (y − c)² along the plate, ja: 板に沿った (y − c)² の積分}
    symbol: J
    unit: mm3
    formula: >-
      2 * ((3 * pi / 4 - 7 / 3) * bellows_foot ** 3 + bellows_shoulder ** 3 / 3
      + pi / 2 * bellows_radius * bellows_shoulder ** 2 + 2 * bellows_shoulder * bellows_radius ** 2
      + pi / 4 * bellows_radius ** 3 - bellows_half_length * bellows_mean_rise ** 2)
    source: *mechanics
    examples:
      - {given: *half-ring, value: 297557 mm3, note: (π/2 − 4/π)R³}

  bellows_stiffness:
    title: {en: Stiffness of a bellows, ja: ベローズの初期剛性}
    symbol: K_b
    formula: 2 * elastic_modulus * bellows_width * bellows_thickness ** 3 / (12 * bellows_spread)
    caution: &stand-in
      en: The bellows is modelled by a stand-in from thin curved-beam theory, not by its designers' formulas. Give tested values where you have them.
      ja: ベローズの特性は開発者の設計式ではなく、薄肉曲がりはり理論による代用式で求めた。試験値があれば tested に入力する。
    source: &curved-beam
      cite: model
      status: unconfirmed
      note: {en: A stand-in from thin curved-beam theory., ja: 薄肉曲がりはり理論による代用式。}

  bellows_first_yield_force:
    title: {en: First-yield force of a bellows, ja: ベローズの初降伏荷重}
    symbol: P_y0
    formula: >-
      2 * yield_strength * bellows_width * bellows_thickness ** 2
      / (6 * max(bellows_mean_rise, bellows_shoulder + bellows_radius - bellows_mean_rise))
    source: *curved-beam
    examples:
      - given: &plate {<<: *half-ring, yield_strength: 250 MPa, bellows_width: 400 mm, bellows_thickness: 10 mm}
        value: 52.36 kN
        note: Twice 0.2618 σy·b·t²/R

  bellows_plastic_force:
    title: {en: Force of a bellows with hinges at the feet and the top, ja: ベローズの全塑性荷重}
    symbol: P_p
    formula: yield_strength * bellows_width * bellows_thickness ** 2 / (bellows_shoulder + bellows_radius)
    caution: *stand-in
    source: *curved-beam
    examples:
      - {given: *plate, value: 100 kN}

  elastic_stroke:
    title: {en: Elastic limit of the stroke, ja: 弾性限界変位}
    symbol: u_e
    unit: mm
    cases:
      - when: not given(tested_yield_displacement) and kind == "bellows"
        formula: bellows_first_yield_force / bellows_stiffness
      - {when: otherwise, formula: device_yield_displacement}
    source: *mechanics

checks:
  elastic-bellows:
    title: {en: The bellows stays elastic, ja: ベローズの弾性の確保}
    for: bellows
    when: stays_elastic
    demand: device_stroke
    limit: elastic_stroke
    source: {cite: zui, clause: {en: section 4, ja: 4章}, status: paper}
    examples:
      - {given: &elastic {stays_elastic: true, device_stroke: 4.9 mm, tested_yield_displacement: 4.9 mm}, verdict: pass, ratio: 1}
      - {given: {<<: *elastic, device_stroke: 5 mm}, verdict: fail}
      - {given: {stays_elastic: false}, verdict: not-applicable}
