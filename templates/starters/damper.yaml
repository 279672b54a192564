# rules: jssc-2003
D1:  # any other damper that yields along its axis ｜ その他の軸降伏型ダンパー
  kind: damper
  scope: {motions: L2-II, directions: longitudinal}  # remove it to check every case ｜ 削除すると全ケースを照査する
  steel: {yield_strength: 225 N/mm2, elastic_modulus: 200 GPa}
  capacity: {ultimate_strain: 3 %}  # from the maker's tests ｜ 製品の試験による
  demands:  # from your analysis: one entry for each motion, direction and wave ｜ 解析結果。地震動、方向、波形ごとに1行
    - {motion: L2-II, direction: longitudinal, wave: 1, peak_strain: 1.1 %, fatigue_damage: 0.04}
    - {motion: L2-II, direction: longitudinal, wave: 2, peak_strain: 1.3 %, fatigue_damage: 0.06}
    - {motion: L2-II, direction: longitudinal, wave: 3, peak_strain: 0.9 %, fatigue_damage: 0.03}
