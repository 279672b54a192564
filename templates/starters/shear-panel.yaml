# rules: jssc-2003
SP1:  # a shear panel damper; each value is that of one unit ｜ せん断パネルダンパー。値は1基あたり
  kind: shear-panel
  scope: {motions: L2-II, directions: longitudinal}  # remove it to check every case ｜ 削除すると全ケースを照査する
  steel: {yield_strength: 225 N/mm2, elastic_modulus: 200 GPa}
  panel: {width: 400 mm, height: 400 mm, thickness: 12 mm, flange_thickness: 48 mm}  # the width lies along the force ｜ width は力の作用方向の寸法
  gap: 20 mm  # on each side ｜ 片側の遊間
  expansion_length: 40 m  # of the deck whose thermal movement it takes ｜ 温度変化を受ける伸縮桁長
  capacity: {allowable_shear_strain: 8 %}  # from the maker's tests ｜ 製品の試験による
  demands:  # from your analysis: one entry for each motion, direction and wave ｜ 解析結果。地震動、方向、波形ごとに1行
    - {motion: L2-II, direction: longitudinal, wave: 1, shear_strain: 4.1 %, fatigue_damage: 0.12}
    - {motion: L2-II, direction: longitudinal, wave: 2, shear_strain: 4.8 %, fatigue_damage: 0.15}
    - {motion: L2-II, direction: longitudinal, wave: 3, shear_strain: 3.9 %, fatigue_damage: 0.10}
