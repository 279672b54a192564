# A strength or modulus in the bridge file replaces the one given here.
provisions:
  yield_strength:
    table:
      by: [steel_grade, thickness_class]
      columns: [40 mm, 75 mm, 100 mm]
      rows:
        SS400: [235, {value: 215, status: unconfirmed}, {value: 215, status: unconfirmed}]
        SM400: [235, 215, 215]
        SM490: [315, 295, 295]
        SM490Y, SM520: [355, 335, 325]
        SM570: [450, 430, 420]
    unit: N/mm2
    source:
      cite: jis-restated
      status: secondary
      note:
        en: Plates up to 16 mm take the lower value of plates up to 40 mm.
        ja: 板厚16mm以下にも、40mm以下の（小さい方の）値を用いる。
    examples:
      - {given: {steel_grade: SM490, plate_thickness: 40 mm}, value: 315 N/mm2}
      - {given: {steel_grade: SM490, plate_thickness: 41 mm}, value: 295 N/mm2}
      - {given: {steel_grade: SM490, plate_thickness: 101 mm}, verdict: undetermined}

  thickness_class:
    title: {en: Thickness class, ja: 板厚区分}
    symbol: t_cl
    unit: mm
    cases:
      - when: not given(plate_thickness)
        value: 40
        assumes:
          that: plate_thickness <= 40 * mm
          text: {en: No plate is thicker than 40 mm., ja: 板厚はすべて40mm以下である。}
      - {when: plate_thickness <= 40 * mm, value: 40}
      - {when: 40 * mm < plate_thickness <= 75 * mm, value: 75}
      - {when: 75 * mm < plate_thickness <= 100 * mm, value: 100}
    source: {cite: jis-restated, status: secondary}

  elastic_modulus:
    value: 200 GPa
    source: &recalled {cite: recalled, status: unconfirmed}

  poisson_ratio:
    title: {en: Poisson's ratio, ja: ポアソン比}
    symbol: ν
    value: 0.3
    source: *recalled

  yield_strain:
    formula: yield_strength / elastic_modulus
    source: {cite: mechanics, status: derived}

  shear_modulus:
    formula: elastic_modulus / (2 * (1 + poisson_ratio))
    source: {cite: mechanics, status: derived}

  yield_shear_strain:
    formula: 2 * (1 + poisson_ratio) * yield_strain / sqrt(3)
    source:
      <<: *recalled
      note: {en: The von Mises yield stress in shear over the shear modulus., ja: von Misesの降伏せん断応力度をせん断弾性係数で除した値。}
    examples:
      - {given: {yield_strength: 315 MPa, elastic_modulus: 200 GPa}, value: 0.002364, note: 181.9 MPa over 76.92 GPa}
