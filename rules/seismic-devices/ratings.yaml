# What a device's maker allows. No limit has a default.
provisions:
  flywheel_inertia:
    title: {en: Moment of inertia of the flywheel, ja: フライホイールの回転慣性モーメント}
    symbol: I_θ
    unit: kg·m2
    cases:
      - {when: given(flywheel_bore), formula: flywheel_mass * (flywheel_diameter ** 2 + flywheel_bore ** 2) / 8}
      - {when: otherwise, formula: flywheel_mass * flywheel_diameter ** 2 / 8}
    source: {cite: mechanics, status: derived}

  inertance:
    formula: (2 * pi / screw_lead) ** 2 * flywheel_inertia
    source: {cite: hayashi, clause: {en: eq. 1, ja: 式(1)}, status: paper}
    examples:
      - {given: {screw_lead: 25 mm, flywheel_mass: 100 kg, flywheel_diameter: 500 mm}, value: 197.39 t, note: π²D²m/(2Ld²)}

  required_stroke:
    title: {en: Stroke with the thermal movement, ja: 温度伸縮を含む所要ストローク}
    symbol: u_req
    unit: mm
    formula: device_stroke + thermal_movement
    source:
      cite: model
      status: unconfirmed
      note: {en: The earthquake may come in any season., ja: 地震時の変位に年間の温度伸縮量を加える。}

checks:
  device-force:
    title: {en: Force of the device, ja: 制震装置の荷重}
    for: [oil-damper, inerter, brace, shear-panel, bellows]
    when: kind in ("oil-damper", "inerter") or given(allowable_force)
    demand: device_force
    limit: allowable_force
    source: &constraints
      cite: hayashi
      clause: {en: section 4.6 and table 2, ja: 4.6節、表2}
      status: paper
      note:
        en: The paper holds an inerter to stated limits. Every device is held to its own in the same way.
        ja: 論文は慣性質量ダンパーの制約条件として示す。他の装置も同様に、入力された許容値で照査する。
    examples:
      - {given: {kind: inerter, device_force: 450 kN, allowable_force: 450 kN}, verdict: pass, ratio: 1}
      - {given: {kind: brace, device_force: 451 kN, allowable_force: 450 kN}, verdict: fail}
      - {given: {kind: oil-damper, device_force: 451 kN}, verdict: undetermined}
      - {given: {kind: brace}, verdict: not-applicable}

  device-stroke:
    title: {en: Stroke of the device, ja: 制震装置のストローク}
    for: [oil-damper, inerter, bellows, brace, shear-panel]
    when: kind not in ("brace", "shear-panel") or given(allowable_stroke)
    demand: required_stroke
    limit: allowable_stroke
    source: *constraints
    examples:
      - {given: &stroke {kind: inerter, device_stroke: 364 mm, expansion_length: 100 m, allowable_stroke: 400 mm}, verdict: pass, ratio: 1}
      - {given: {<<: *stroke, device_stroke: 365 mm}, verdict: fail}
      - {given: {kind: bellows, device_stroke: 10 mm, allowable_stroke: 400 mm}, verdict: undetermined}
      - {given: {kind: brace}, verdict: not-applicable}

  spring-stroke:
    title: {en: Stroke of the series spring, ja: 直列ばねの変位}
    for: inerter
    demand: spring_stroke
    limit: allowable_spring_stroke
    source: *constraints
    examples:
      - {given: {spring_stroke: 300 mm, allowable_spring_stroke: 300 mm}, verdict: pass, ratio: 1}
      - {given: {spring_stroke: 301 mm, allowable_spring_stroke: 300 mm}, verdict: fail}

  device-velocity:
    title: {en: Velocity of the damper, ja: ダンパーの速度}
    for: oil-damper
    when: given(allowable_velocity)
    demand: device_velocity
    limit: allowable_velocity
    source: {cite: model, status: unconfirmed}
    examples:
      - {given: {device_velocity: 50 kine, allowable_velocity: 0.5 m/s}, verdict: pass, ratio: 1}
      - {given: {device_velocity: 51 kine, allowable_velocity: 0.5 m/s}, verdict: fail}
      - {given: {device_velocity: 51 kine}, verdict: not-applicable}
