# rules: jra-2012
S1:  # the end of a girder on its support ｜ 桁かかり部
  kind: seat
  scope: {motions: [L2-I, L2-II], directions: longitudinal}  # the cases that its checks cover ｜ 照査の対象となるケース
  span: 35 m
  seat_length: 1400 mm
  support_distance: 35 m  # between the supports that govern the seat ｜ 桁かかり長に影響する下部構造間の距離
  skew_angle: 70 deg  # 90 deg is square ｜ 斜角。直橋は 90 deg
  deck_length: 70 m  # of the continuous deck ｜ 上部構造の一連の長さ
  deck_width: 11 m
  demands:  # from your analysis: one entry for each motion and direction ｜ 解析結果。地震動、方向ごとに1行
    - {motion: L2-I, direction: longitudinal, relative_displacement: 190 mm}
    - {motion: L2-II, direction: longitudinal, relative_displacement: 260 mm}
