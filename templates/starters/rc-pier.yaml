# rules: jra-2012
P2:  # a reinforced concrete column ｜ 鉄筋コンクリート橋脚
  kind: rc-pier
  height: 10 m  # from the base to the superstructure's centre of mass ｜ 基部から上部構造の慣性力作用位置まで
  superstructure_weight: 6500 kN  # that this pier holds up ｜ この橋脚が支持する上部構造重量
  foundation: {sway_stiffness: 2.0e6 kN/m, rocking_stiffness: 4.0e7 kN·m/rad}  # rigid without it ｜ 基礎ばね。省略すると固定
  concrete: {strength: 24 N/mm2}
  section:
    shape: rectangle  # or circle, oval, hollow, hollow-circle ｜ ほかに circle、oval、hollow、hollow-circle
    width: 4000 mm  # across the bridge ｜ 橋軸直角方向
    depth: 2500 mm  # along the bridge ｜ 橋軸方向
    bars:  # one entry a layer; `cut_off` gives the height at which one ends ｜ 軸方向鉄筋を1段ずつ。段落しは cut_off に高さを書く
      - {grade: SD345, size: D35, face_to_centre: 130 mm, per_width_face: 30, per_depth_face: 16}
      - {grade: SD345, size: D32, face_to_centre: 230 mm, per_width_face: 28, per_depth_face: 0}
    ties:
      grade: SD345
      size: D22
      spacing: 150 mm
      # One value for both directions, or one for each. ｜ 両方向に共通の値か、方向ごとの値を書く。
      effective_length: {longitudinal: 935 mm, transverse: 750 mm}
      legs: {longitudinal: 5, transverse: 4}
      bars_per_cell: {longitudinal: 8, transverse: 6}
      hook_angle: 135 deg
