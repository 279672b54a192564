checks:
  # In a structure the deck may hold a pier's top, and the shear then exceeds that of a cantilever.
  dynamic-shear:
    title: {en: Shear force in the time history, ja: 時刻歴応答のせん断力}
    for: rc-pier
    each: place
    when: motion != "L1"
    demand: shear_force
    limit: shear_capacity if fails_in_bending else monotonic_shear_capacity
    source: {cite: recalled, status: unconfirmed}
    examples:
      - {given: &pier {motion: L2-II, fails_in_bending: true, shear_force: 3000 kN, shear_capacity: 3000 kN}, verdict: pass, ratio: 1}
      - {given: {<<: *pier, shear_force: 3001 kN}, verdict: fail}
      - {given: {<<: *pier, fails_in_bending: false, monotonic_shear_capacity: 4000 kN}, ratio: 0.75}
