# What `shosa compare` lines the codes up by. JSSC's four levels are the common scale.
provisions:
  common_performance:
    title: {en: Performance on the common scale, ja: 共通の尺度による耐震性能}
    formula: performance
    source: {cite: framework, clause: {en: table 1, ja: 表1}, status: paper}
    examples:
      - {given: {performance: 2}, value: 2}
