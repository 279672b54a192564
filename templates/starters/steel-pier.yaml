# rules: jssc-2003
P1:  # a steel column, whose capacity and response are computed ｜ 鋼製橋脚。耐力と応答値は断面から計算する
  kind: steel-pier
  height: 12 m  # from the base to the superstructure's centre of mass ｜ 基部から上部構造の慣性力作用位置まで
  superstructure_weight: 7000 kN  # that this pier holds up ｜ この橋脚が支持する上部構造重量
  steel: SM490  # or {grade, yield_strength, elastic_modulus} ｜ 鋼種。{grade, yield_strength, elastic_modulus} でも書ける
  section:  # or {shape: pipe, diameter: 2400 mm, thickness: 40 mm} ｜ 円形は {shape: pipe, diameter: 2400 mm, thickness: 40 mm}
    shape: box
    width: 2200 mm  # outer, across the bridge ｜ 橋軸直角方向の外寸
    depth: 2200 mm  # outer, along the bridge ｜ 橋軸方向の外寸
    thickness: 34 mm
    ribs: {per_plate: 3, height: 240 mm, thickness: 28 mm}  # leave out if unstiffened ｜ 縦補剛材。無補剛なら省略する
    diaphragm_spacing: 1100 mm
  # A designer's own values are checked beside the computed ones. ｜ 設計者の値を書くと、計算値と併せて照査する。
  # capacity: {yield_displacement: 60 mm, ultimate_displacement: 300 mm}
  # demands:
  #   - {motion: L2-II, direction: longitudinal, wave: 1, max_displacement: 182 mm}
