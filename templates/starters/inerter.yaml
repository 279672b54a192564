# rules: jssc-2003
IM1:  # a rotating inertia mass damper; each value is that of one unit ｜ 回転慣性質量ダンパー。値は1基あたり
  kind: inerter
  scope: {motions: L2-II, directions: longitudinal}  # remove it to check every case ｜ 削除すると全ケースを照査する
  inertance: 500 t  # or its `lead` and `flywheel` ｜ 慣性質量。lead と flywheel から求めてもよい
  damping_coefficient: 1500 kN·s/m
  series_stiffness: 20000 kN/m  # of the tuning spring ｜ 直列ばね
  expansion_length: 60 m  # of the deck whose thermal movement it takes ｜ 温度変化を受ける伸縮桁長
  capacity: {allowable_force: 2000 kN, allowable_stroke: 300 mm, allowable_spring_stroke: 120 mm}  # from the maker ｜ 製品の許容値
  demands:  # from your analysis: one entry for each motion, direction and wave ｜ 解析結果。地震動、方向、波形ごとに1行
    - {motion: L2-II, direction: longitudinal, wave: 1, device_force: 1480 kN, device_stroke: 190 mm, spring_stroke: 74 mm}
    - {motion: L2-II, direction: longitudinal, wave: 2, device_force: 1620 kN, device_stroke: 215 mm, spring_stroke: 81 mm}
    - {motion: L2-II, direction: longitudinal, wave: 3, device_force: 1400 kN, device_stroke: 182 mm, spring_stroke: 70 mm}
