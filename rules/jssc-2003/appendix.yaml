# The relation on which the strain limits for service rest. No check uses it: it is here for `shosa rules eval`.
provisions:
  estimated_strain_ratio:
    title: {en: Mean strain of a hollow pier over its yield strain, ja: 最大応答平均ひずみの推定値（降伏ひずみ比）}
    symbol: ε_a/ε_y
    valid: [not filled, ductility >= 7.95 / 5.58]
    formula: 2.53 * sqrt(max(0, 5.58 * ductility - 7.95))
    source: &appendix {cite: framework, clause: {en: eq. A.1, ja: 式(A.1)}, status: paper}
    examples:
      - {given: {filled: false, ductility: 2.80}, value: 7.01, note: table A.1}
      - {given: {filled: false, ductility: 1.4}, verdict: undetermined}

  strain_ratio_deviation:
    title: {en: Standard deviation of that strain, ja: 最大応答平均ひずみの推定式の標準偏差}
    symbol: S_ε
    value: 1.14
    source: *appendix
