# rules: jssc-2003
OD1:  # an oil damper; each value is that of one unit ｜ オイルダンパー。値は1基あたり
  kind: oil-damper
  scope: {motions: L2-II, directions: longitudinal}  # remove it to check every case ｜ 削除すると全ケースを照査する
  rated_force: 1000 kN  # at the rated velocity ｜ 定格速度における減衰力
  rated_velocity: 0.5 m/s
  exponent: 0.3  # the force goes as the velocity to this power ｜ 減衰力は速度のこの指数乗に比例する
  expansion_length: 60 m  # of the deck whose thermal movement it takes ｜ 温度変化を受ける伸縮桁長
  capacity: {allowable_force: 1300 kN, allowable_stroke: 250 mm}  # from the maker ｜ 製品の許容値
  demands:  # from your analysis: one entry for each motion, direction and wave ｜ 解析結果。地震動、方向、波形ごとに1行
    - {motion: L2-II, direction: longitudinal, wave: 1, device_force: 1080 kN, device_stroke: 152 mm}
    - {motion: L2-II, direction: longitudinal, wave: 2, device_force: 1120 kN, device_stroke: 171 mm}
    - {motion: L2-II, direction: longitudinal, wave: 3, device_force: 1050 kN, device_stroke: 148 mm}
