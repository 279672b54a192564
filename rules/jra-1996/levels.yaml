# What `shosa compare` lines the codes up by. JRA has no level of slight damage.
provisions:
  common_performance:
    title: {en: Performance on the common scale, ja: 共通の尺度による耐震性能}
    table:
      by: performance
      rows: {1: 1, 2: 3, 3: 4}
    source: {cite: framework, clause: {en: table 1, ja: 表1}, status: paper}
    examples:
      - {given: {importance: important, motion: L2-II}, value: 3}
      - {given: {importance: ordinary, motion: L2-I}, value: 4}
