# rules: jssc-2003
BL1:  # a steel bellows; each value is that of one unit ｜ 鋼製ベローズ。値は1基あたり
  kind: bellows
  scope: {motions: L2-II, directions: longitudinal}  # remove it to check every case ｜ 削除すると全ケースを照査する
  steel: SM400
  plate: {shape: U, radius: 150 mm, leg: 100 mm, width: 600 mm, thickness: 19 mm}  # either half; U or omega ｜ 片側の曲げ板。U または omega
  expansion_length: 20 m  # of the deck whose thermal movement it takes ｜ 温度変化を受ける伸縮桁長
  capacity: {allowable_stroke: 200 mm}  # from the maker's tests ｜ 製品の試験による
  demands:  # from your analysis: one entry for each motion, direction and wave ｜ 解析結果。地震動、方向、波形ごとに1行
    - {motion: L2-II, direction: longitudinal, wave: 1, device_stroke: 112 mm, fatigue_damage: 0.21}
    - {motion: L2-II, direction: longitudinal, wave: 2, device_stroke: 126 mm, fatigue_damage: 0.26}
    - {motion: L2-II, direction: longitudinal, wave: 3, device_stroke: 104 mm, fatigue_damage: 0.18}
