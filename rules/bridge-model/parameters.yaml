# What the core asks for when it builds a model from a bridge file's `structure`.
provisions:
  deck_steel_weight: {value: 77 kN/m3, source: &recalled {cite: recalled, status: unconfirmed}}
  deck_steel_poisson: {formula: poisson_ratio, source: {cite: mechanics, status: derived}}
  slab_unit_weight: {value: 24.5 kN/m3, source: *recalled}
  slab_poisson: {formula: 1/6, source: *recalled}

  slab_modulus:
    value: 28 GPa
    source:
      <<: *recalled
      note: {en: Of concrete of 30 N/mm². structure.slab.elastic_modulus replaces it., ja: 設計基準強度30N/mm²のコンクリートの値。structure.slab.elastic_modulus の入力があればそれによる。}

  deck_damping: {value: 0.02, source: *recalled}
  rubber_damping: {value: 0.03, source: *recalled}

  ground_damping:
    value: 0.10
    source:
      <<: *recalled
      note: {en: The low end of the usual range. A foundation's own damping replaces it., ja: 一般に用いられる範囲の下限値。基礎の damping の入力があればそれによる。}

  slip_displacement:
    value: 0.1 mm
    source: {cite: iwata, clause: {en: "section 3 (5) a", ja: 3章(5) a)}, status: paper}

  secant_displacement:
    value: 100 mm
    source:
      cite: model
      status: unconfirmed
      note:
        en: For the modes alone. A bearing or device that yields or slides is not given the period or damping of its first slope.
        ja: 固有値解析のみに用いる。降伏またはすべりを生じる支承・制震装置について、初期剛性による周期と減衰を用いないための設定。

  least_inertia_share:
    value: 0.5
    source:
      <<: *recalled
      note: {en: Recalled for piers that carry only movable bearings., ja: 可動支承のみを有する橋脚についての記憶による。}

  top_restraint_limit:
    value: 0.25
    source:
      cite: model
      status: unconfirmed
      note:
        en: A displacement capacity is that of a cantilever. At this ratio to the base moment, an elastic column sways an eighth less for the same curvature.
        ja: 変位の限界値は片持ち柱に対する値である。基部の曲げモーメントに対する比がこの値のとき、同じ曲率に対する弾性変位は1/8小さくなる。

  # So that an RC pier can be modelled under a code that has no time history of its own for one.
  takeda_hardening: {value: 0, source: &later {<<: *recalled, note: {en: The later road codes' practice stands in., ja: 後の道路橋示方書における慣用の値で代用している。}}}
  unloading_exponent: {value: 0.4, source: *later}
