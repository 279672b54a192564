provisions:
  performance:
    title: {en: Required performance level, ja: 要求される耐震性能}
    table:
      by: motion
      rows:
        L1:
          value: 1
          source:
            cite: framework
            clause: {en: fig. 1, ja: 図1}
            status: unconfirmed
            note:
              en: The figure is lost from the scan. Level 1 takes the strictest level, as in the road code.
              ja: 参照した複製では図が欠落している。レベル1地震動は道路橋示方書と同じく最も厳しい水準とした。
        L2-I, L2-II:
          table:
            by: importance
            rows:
              critical: 2
              important: 3
              ordinary, minor: 4
    source: {cite: framework, clause: {en: "section 2, table 1 and fig. 2", ja: 2章、表1、図2}, status: paper}
    examples:
      - {given: {motion: L1, importance: ordinary}, value: 1, status: unconfirmed}
      - {given: {motion: L2-I, importance: critical}, value: 2, status: paper}
      - {given: {motion: L2-II, importance: important}, value: 3}
      - {given: {motion: L2-II, importance: ordinary}, value: 4}
      - {given: {motion: L2-II, importance: minor}, value: 4}

  health:
    title: {en: Required member health, ja: 要求される部材健全度}
    table:
      by: [kind, performance]
      columns: [1, 2, 3, 4]
      rows:
        steel-pier: [1, 2, 3, 4]
        girder:
          - 1
          - &lost
            value: 2
            source: &merged
              cite: framework
              clause: {en: table 2, ja: 表2}
              status: unconfirmed
              note:
                en: The table's merged cells are lost from the scan, and this is a cautious reading of what remains.
                ja: 参照した複製では表の結合セルが失われており、残った部分から安全側に読み取った。
          - *lost
          - *lost
        arch-rib: [1, 2, 2, 2]
        stiffening-girder, post, tower: [&lost-1 {value: 1, source: *merged}, *lost, *lost, *lost]
        secondary-member: [*lost-1, *lost, &lost-4 {value: 4, source: *merged}, *lost-4]
        cable: [*lost-1, *lost-1, *lost-1, *lost]
        damper, brace: [1, 4, 4, 4]
    source: {cite: framework, clause: {en: table 2, ja: 表2}, status: paper}
    examples:
      - {given: {kind: steel-pier, performance: 3}, value: 3, status: paper}
      - {given: {kind: arch-rib, performance: 4}, value: 2, status: paper}
      - {given: {kind: girder, performance: 4}, value: 2, status: unconfirmed}
      - {given: {kind: tower, performance: 3}, value: 2, status: unconfirmed}
      - {given: {kind: secondary-member, performance: 2}, value: 2, status: unconfirmed}
      - {given: {kind: secondary-member, performance: 3}, value: 4, status: unconfirmed}
      - {given: {kind: cable, performance: 3}, value: 1, status: unconfirmed}
      - {given: {kind: brace, performance: 1}, value: 1, status: paper}
      - {given: {kind: damper, performance: 2}, value: 4, status: paper}
