format: shosa-rules/1
id: jsce-2003
version: "1.1.0"
title:
  en: JSCE dynamic seismic design of bridges (2003), with JSSC's member checks
  ja: 土木学会「橋の動的耐震設計」（2003年）の要求性能（部材の照査はJSSCによる）
extends: jssc-2003

not_checked:
  jsce:
    en: JSCE's own member checks. Its book was not seen; only its performance matrix is known, from the framework paper.
    ja: 土木学会独自の部材照査。原典は未確認であり、論文に引用された要求性能マトリックスのみを反映している。

provisions:
  performance:
    title: {en: Required performance level, ja: 要求される性能水準}
    table:
      by: motion
      rows:
        L1:
          value: 1
          source:
            cite: framework
            clause: {en: fig. 3, ja: 図3}
            status: unconfirmed
            note:
              en: The Level 1 row cannot be read reliably, so every class takes the strictest level.
              ja: レベル1地震動の行は判読が不確かなため、すべての重要度で最も厳しい水準とした。
        L2-I, L2-II:
          table:
            by: importance
            rows: {critical: 1, important: 2, ordinary: 3, minor: 4}
    source: {cite: framework, clause: {en: section 2 and fig. 3, ja: 2章、図3}, status: paper}
    examples:
      - {given: {motion: L1, importance: minor}, value: 1, status: unconfirmed}
      - {given: {motion: L2-II, importance: critical}, value: 1, status: paper}
      - {given: {motion: L2-II, importance: important}, value: 2}
      - {given: {motion: L2-I, importance: ordinary}, value: 3}
      - {given: {motion: L2-I, importance: minor}, value: 4}

  health:
    title: {en: Required member health, ja: 要求される部材健全度}
    table:
      by: [kind, performance]
      columns: [1, 2, 3, 4]
      rows:
        steel-pier: [1, 2, 3, 4]
        girder, arch-rib, stiffening-girder, post, tower: [1, 2, 2, 2]
        secondary-member: [1, 2, 4, 4]
        cable: [1, 1, 1, 2]
        damper, brace: [1, 4, 4, 4]
    source:
      cite: framework
      clause: {en: table 2, ja: 表2}
      status: unconfirmed
      note:
        en: JSSC's matrix stands in. The paper says that JSCE's differs somewhat, for piers and cables, but does not print it.
        ja: JSSCの表で代用している。論文によれば土木学会の表は下部構造やケーブルで多少異なるが、その値は示されていない。
    examples:
      - {given: {kind: steel-pier, motion: L2-II, importance: important}, value: 2, status: unconfirmed}
      - {given: {kind: brace, motion: L2-II, importance: critical}, value: 1}
