# rules: jssc-2003
C1:  # a stay or a hanger ｜ ケーブル
  kind: cable
  scope: {motions: L2-II, directions: longitudinal}  # remove it to check every case ｜ 削除すると全ケースを照査する
  steel: {yield_strength: 1160 N/mm2, elastic_modulus: 195 GPa}
  demands:  # from your analysis: one entry for each motion, direction and wave ｜ 解析結果。地震動、方向、波形ごとに1行
    - {motion: L2-II, direction: longitudinal, wave: 1, tensile_strain: 0.31 %}
    - {motion: L2-II, direction: longitudinal, wave: 2, tensile_strain: 0.35 %}
    - {motion: L2-II, direction: longitudinal, wave: 3, tensile_strain: 0.33 %}
