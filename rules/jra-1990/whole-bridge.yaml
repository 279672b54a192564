# For the members of a structure alone.
provisions:
  girder_strain_limit:
    title: {en: Allowable strain of the girders, ja: 主桁のひずみの制限値}
    symbol: ε_Ga
    cases:
      - {when: motion == "L1", formula: seismic_increase * basic_steel_stress / elastic_modulus}
      - {when: motion != "L1", formula: yield_strain}
    source: &elastic
      cite: model
      status: unconfirmed
      note:
        en: The girders keep to their allowable stress under Level 1, and do not yield under Level 2. Buckling is left out.
        ja: 主桁は、レベル1では許容応力度以下、レベル2では降伏しないものとする。座屈は考慮しない。

  girder_shear_limit:
    title: {en: Allowable shear strain of the girders, ja: 主桁のせん断ひずみの制限値}
    symbol: γ_Ga
    cases:
      - {when: motion == "L1", formula: seismic_increase * basic_shear_stress * 2 * (1 + poisson_ratio) / elastic_modulus}
      - {when: motion != "L1", formula: yield_shear_strain}
    source: *elastic

checks:
  girder-strain:
    title: {en: Strain of the girders, ja: 主桁のひずみ}
    for: girder
    each: place
    assumes:
      that: compressive_strain <= ultimate_strain
      text: {en: No girder buckles before it yields., ja: 主桁は降伏より先に座屈しない。}
    demand: max(compressive_strain, tensile_strain)
    limit: girder_strain_limit
    source: *elastic
    examples:
      - {given: &flange {motion: L2-I, yield_strain: 0.0015, compressive_strain: 0.001, tensile_strain: 0.0015}, verdict: pass, ratio: 1}
      - {given: {<<: *flange, compressive_strain: 0.00151}, verdict: fail}
      - {given: {<<: *flange, motion: L1, steel_grade: SM400, plate_thickness: 30 mm}, ratio: 1.4286, note: 300 over 210 N/mm²}

  girder-shear-strain:
    title: {en: Shear strain of the girders, ja: 主桁のせん断ひずみ}
    for: girder
    each: place
    when: web
    demand: shear_strain
    limit: girder_shear_limit
    source: *elastic
    examples:
      - {given: &web {motion: L2-I, web: true, yield_shear_strain: 0.002, shear_strain: 0.002}, verdict: pass, ratio: 1}
      - {given: {<<: *web, shear_strain: 0.00201}, verdict: fail}
