provisions:
  steel_strain:
    title: {en: Peak steel strain, ja: 鋼材の最大応答ひずみ}
    symbol: ε_a
    cases:
      - {when: 'kind in ("brace", "damper")', formula: peak_strain}
      - {when: kind == "cable", formula: tensile_strain}
      - {when: otherwise, formula: "max(compressive_strain, tensile_strain)"}
    source: &table-3 {cite: framework, clause: {en: table 3, ja: 表3}, status: paper}

  service_strain_factor:
    title: {en: Allowable multiple of the yield strain, ja: 降伏ひずみに対する制限値の倍率}
    symbol: k_ε
    table:
      by: health
      rows: {1: 1.0, 2: 2.0, 3: 8.0}
    source: *table-3

  service_concrete_limit:
    title: {en: Allowable strain of the fill concrete, ja: 充填コンクリートのひずみの制限値}
    symbol: ε_ca
    table:
      by: health
      rows: {1: 0.002, 2: 0.004, 3: 0.008}
    source: *table-3

checks:
  compressive-strain:
    title: {en: Compressive strain, ja: 鋼断面の圧縮ひずみ}
    for: &frame [steel-pier, girder, arch-rib, stiffening-girder, post, tower, secondary-member]
    when: method == "strain" and not is_corner
    each: segment
    demand: compressive_strain
    limit: ultimate_strain
    source: *table-3
    examples:
      - {given: {method: strain, compressive_strain: 1.2 %, ultimate_strain: 0.012}, verdict: pass, ratio: 1}
      - {given: {method: strain, compressive_strain: 0.0121, ultimate_strain: 0.012}, verdict: fail}
      - {given: {method: strain, compressive_strain: 0.001}, verdict: undetermined}
      - {given: {method: displacement}, verdict: not-applicable}

  tensile-strain:
    title: {en: Tensile strain, ja: 鋼断面の引張ひずみ}
    for: [steel-pier, girder, arch-rib, stiffening-girder, post, tower, secondary-member, cable]
    when: method == "strain" and not is_corner
    each: segment
    demand: tensile_strain
    limit: tensile_strain_limit
    source: *table-3
    examples:
      - {given: {method: strain, tensile_strain: 0.05}, verdict: pass, ratio: 1}
      - {given: {method: strain, tensile_strain: 0.0501}, verdict: fail}

  concrete-strain:
    title: {en: Strain of the fill concrete, ja: 充填コンクリートの圧縮ひずみ}
    for: *frame
    when: method == "strain" and filled
    each: segment
    demand: concrete_strain
    limit: concrete_strain_limit
    source: *table-3
    examples:
      - {given: {method: strain, filled: true, concrete_strain: 0.011}, verdict: pass, ratio: 1}
      - {given: {method: strain, filled: true, concrete_strain: 0.0111}, verdict: fail}
      - {given: {method: strain, filled: false}, verdict: not-applicable}

  shear-strain:
    title: {en: Web shear strain, ja: ウェブのせん断ひずみ}
    for: *frame
    when: method == "strain" and web
    each: segment
    demand: shear_strain
    limit: ultimate_shear_strain
    source: *table-3
    examples:
      - {given: {method: strain, web: true, shear_strain: 0.02, ultimate_shear_strain: 0.02}, verdict: pass, ratio: 1}
      - {given: {method: strain, web: true, shear_strain: 0.0201, ultimate_shear_strain: 0.02}, verdict: fail}
      - {given: {method: strain, web: false}, verdict: not-applicable}

  service-strain:
    title: {en: Steel strain for service, ja: 鋼材のひずみ（地震後の使用性）}
    for: [steel-pier, girder, arch-rib, stiffening-girder, post, tower, secondary-member, cable, damper, brace]
    when: method == "strain" and not is_corner and health <= 3
    each: segment
    demand: steel_strain
    limit: service_strain_factor * yield_strain
    source: *table-3
    examples:
      - given: &steel {kind: steel-pier, method: strain, yield_strain: 0.0015, health: 1, compressive_strain: 0.0015, tensile_strain: 0}
        verdict: pass
        ratio: 1
      - {given: {<<: *steel, health: 1, compressive_strain: 0.00151}, verdict: fail}
      - {given: {<<: *steel, health: 2, compressive_strain: 0.003}, verdict: pass, ratio: 1}
      - {given: {<<: *steel, health: 2, compressive_strain: 0.00301}, verdict: fail}
      - {given: {<<: *steel, health: 3, tensile_strain: 0.012}, verdict: pass, ratio: 1}
      - {given: {<<: *steel, health: 3, tensile_strain: 0.0121}, verdict: fail}
      - {given: {<<: *steel, health: 4}, verdict: not-applicable}
      - {given: {<<: *steel, kind: brace, peak_strain: 0.00151}, verdict: fail}
      - {given: {kind: cable, method: strain, yield_strain: 0.006, health: 1, tensile_strain: 0.003}, ratio: 0.5}

  service-concrete-strain:
    title: {en: Concrete strain for service, ja: 充填コンクリートのひずみ（地震後の使用性）}
    for: *frame
    when: method == "strain" and filled and health <= 3
    each: segment
    demand: concrete_strain
    limit: service_concrete_limit
    source: *table-3
    examples:
      - {given: &fill {method: strain, filled: true, health: 1, concrete_strain: 0.002}, verdict: pass, ratio: 1}
      - {given: {<<: *fill, health: 1, concrete_strain: 0.00201}, verdict: fail}
      - {given: {<<: *fill, health: 2, concrete_strain: 0.004}, verdict: pass, ratio: 1}
      - {given: {<<: *fill, health: 2, concrete_strain: 0.00401}, verdict: fail}
      - {given: {<<: *fill, health: 3, concrete_strain: 0.008}, verdict: pass, ratio: 1}
      - {given: {<<: *fill, health: 3, concrete_strain: 0.00801}, verdict: fail}
      - {given: {<<: *fill, health: 4}, verdict: not-applicable}

  service-shear-strain:
    title: {en: Web shear strain for service, ja: ウェブのせん断ひずみ（地震後の使用性）}
    for: *frame
    when: method == "strain" and web and health <= 3
    each: segment
    demand: shear_strain
    limit: service_strain_factor * yield_shear_strain
    source: *table-3
    examples:
      - {given: &web {method: strain, web: true, yield_shear_strain: 0.0025, health: 1, shear_strain: 0.0025}, verdict: pass, ratio: 1}
      - {given: {<<: *web, health: 1, shear_strain: 0.00251}, verdict: fail}
      - {given: {<<: *web, health: 2, shear_strain: 0.005}, verdict: pass, ratio: 1}
      - {given: {<<: *web, health: 2, shear_strain: 0.00501}, verdict: fail}
      - {given: {<<: *web, health: 3, shear_strain: 0.02}, verdict: pass, ratio: 1}
      - {given: {<<: *web, health: 3, shear_strain: 0.0201}, verdict: fail}
      - {given: {<<: *web, health: 4}, verdict: not-applicable}
