# What a pier passes on under Level 2. No check uses these: `shosa audit` shows how a retrofit changes them.
provisions:
  base_shear:
    title: {en: Shear into the foundation, ja: 基礎に伝達される水平力}
    symbol: H_F0
    formula: max_force
    source: &bound
      cite: model
      status: unconfirmed
      note: {en: The pier is taken to reach its peak force., ja: 橋脚が最大水平荷重に達するものとする。}

  base_moment:
    title: {en: Moment into the foundation, ja: 基礎に伝達される曲げモーメント}
    symbol: M_F0
    formula: base_shear * height
    source: {cite: mechanics, status: derived}

  force_on_bearings:
    title: {en: Force on the bearings, ja: 支承部に作用する水平力}
    symbol: H_B
    formula: max_force
    source: *bound
