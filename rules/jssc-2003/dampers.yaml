provisions:
  stays_elastic:
    formula: performance == 1
    source: {cite: framework, clause: {en: tables 2 and 3, ja: 表2、表3}, status: paper}
    examples:
      - {given: {motion: L1, importance: ordinary}, value: true}
      - {given: {motion: L2-II, importance: critical}, value: false}
