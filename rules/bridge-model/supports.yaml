# What the model takes for granted at its supports. `each: place` makes these only on the members of a structure.
# A code with a provision of its own for one of them replaces it by name.
provisions:
  rubber_strain_limit:
    title: {en: Allowable shear strain of rubber, ja: ゴムの許容せん断ひずみ}
    symbol: γ_a
    unit: "%"
    table:
      by: motion
      rows:
        L1: 150
        L2-I, L2-II: 250
    source: &stand-in
      cite: recalled
      status: unconfirmed
      note: {en: The road code's value stands in., ja: 道路橋示方書の値で代用している。}

  holding_force:
    title: {en: Force that holds the bearing down, ja: 浮き上がりに抵抗する力}
    symbol: R_H
    cases:
      - {when: given(uplift_strength), formula: bearing_reaction + uplift_strength}
      - {when: otherwise, formula: bearing_reaction}
    source: {cite: mechanics, status: derived}

  closing_movement:
    title: {en: Closing of the gap, ja: 遊間が閉じる方向の変位}
    symbol: u_C
    table:
      by: neighbour
      rows:
        abutment, modelled: relative_displacement
        girder: {formula: sqrt(2) * relative_displacement, source: *stand-in}
    source: {cite: mechanics, status: derived}

checks:
  bearing-force:
    title: {en: Horizontal force on the bearing, ja: 支承の水平力}
    for: bearing
    each: place
    when: bearing_type in ("fixed", "pivot") or given(restrained) or given(bearing_strength)
    demand: bearing_shear
    limit: bearing_strength
    source: &model {cite: model, status: unconfirmed}
    examples:
      - {given: &pin {bearing_type: pivot, bearing_shear: 900 kN, bearing_strength: 900 kN}, verdict: pass, ratio: 1}
      - {given: {<<: *pin, bearing_shear: 901 kN}, verdict: fail}
      - {given: {bearing_type: sliding, restrained: transverse, bearing_shear: 1 kN}, verdict: undetermined}
      - {given: {bearing_type: rubber, bearing_shear: 1 kN}, verdict: not-applicable}

  bearing-travel:
    title: {en: Travel of the bearing, ja: 支承の移動量}
    for: bearing
    each: place
    when: bearing_type == "sliding" or given(bearing_travel)
    demand: bearing_displacement
    limit: bearing_travel
    source: *model
    examples:
      - {given: &slider {bearing_type: sliding, bearing_displacement: 200 mm, bearing_travel: 200 mm}, verdict: pass, ratio: 1}
      - {given: {<<: *slider, bearing_displacement: 201 mm}, verdict: fail}
      - {given: {bearing_type: sliding, bearing_displacement: 1 mm}, verdict: undetermined}

  bearing-shear-strain:
    title: {en: Shear strain of the rubber, ja: ゴムのせん断ひずみ}
    for: bearing
    each: place
    when: bearing_type in ("rubber", "isolation")
    demand: bearing_displacement / rubber_thickness
    limit: rubber_strain_limit
    source: *stand-in
    examples:
      - {given: &rubber {bearing_type: rubber, rubber_thickness: 100 mm, motion: L2-I, bearing_displacement: 250 mm}, verdict: pass, ratio: 1}
      - {given: {<<: *rubber, bearing_displacement: 251 mm}, verdict: fail}

  bearing-uplift:
    title: {en: Uplift of the bearing, ja: 支承の浮き上がり}
    for: bearing
    each: place
    demand: reaction_drop
    limit: holding_force
    source: *model
    examples:
      - {given: &seated {reaction_drop: 700 kN, bearing_reaction: 700 kN}, verdict: pass, ratio: 1}
      - {given: {<<: *seated, reaction_drop: 701 kN}, verdict: fail}
      - {given: {<<: *seated, reaction_drop: 900 kN, uplift_strength: 300 kN}, ratio: 0.9}
      - {given: {reaction_drop: 0 kN, bearing_reaction: -10 kN}, verdict: fail, note: it lifts under the dead load}

  seat-length:
    title: {en: Seat length for the movement, ja: 地震時の変位に対する桁かかり長}
    for: seat
    each: place
    demand: relative_displacement
    limit: seat_length
    source: *model
    examples:
      - {given: {relative_displacement: 700 mm, seat_length: 700 mm}, verdict: pass, ratio: 1}
      - {given: {relative_displacement: 701 mm, seat_length: 700 mm}, verdict: fail}

  girder-gap:
    title: {en: Gap at the girder's end, ja: 桁端部の遊間}
    for: gap
    each: place
    demand: closing_movement
    limit: clearance
    source: *model
    examples:
      - {given: &gap {neighbour: abutment, relative_displacement: 200 mm, clearance: 200 mm}, verdict: pass, ratio: 1}
      - {given: {<<: *gap, neighbour: girder}, verdict: fail, ratio: 1.414}

  restrainer-slack:
    title: {en: Free travel of the restrainer, ja: 落橋防止構造の遊間}
    for: restrainer
    each: place
    when: not limiter
    demand: relative_displacement
    limit: travel
    source: *model
    examples:
      - {given: &cable {limiter: false, relative_displacement: 300 mm, travel: 300 mm}, verdict: pass, ratio: 1}
      - {given: {<<: *cable, relative_displacement: 301 mm}, verdict: fail}
