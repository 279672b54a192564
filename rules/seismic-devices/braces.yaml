checks:
  peak-strain:
    title: {en: Peak axial strain, ja: 最大軸ひずみ}
    for: [brace, damper]
    demand: peak_strain
    limit: ultimate_strain
    source: {cite: framework, clause: {en: "table 3 and comment 4", ja: 表3、3章 4)}, status: paper}
    examples:
      - {given: {peak_strain: 0.03, ultimate_strain: 0.03}, verdict: pass, ratio: 1}
      - {given: {peak_strain: 0.0301, ultimate_strain: 0.03}, verdict: fail}

  service-strain:
    title: {en: Steel strain for service, ja: 鋼材のひずみ（地震後の使用性）}
    for: [brace, damper]
    when: stays_elastic
    demand: peak_strain
    limit: yield_strain
    source: {cite: framework, clause: {en: tables 2 and 3, ja: 表2、表3}, status: paper}
    examples:
      - {given: &core {motion: L1, peak_strain: 0.001, yield_strain: 0.001}, verdict: pass, ratio: 1}
      - {given: {<<: *core, peak_strain: 0.00101}, verdict: fail}
      - {given: {<<: *core, motion: L2-I}, verdict: not-applicable}
