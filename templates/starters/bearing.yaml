# rules: jra-2012
B1:  # one bearing ｜ 支承1基
  kind: bearing
  type: rubber  # fixed, rubber or isolation ｜ fixed（固定）、rubber（ゴム）、isolation（免震）
  scope: {directions: longitudinal}  # remove it to check both directions ｜ 削除すると両方向を照査する
  span: 35 m
  edge_distance: 400 mm  # from the anchors to the edge of the support ｜ 支承縁端距離
  rubber: {thickness: 140 mm}  # of all its layers together ｜ ゴムの総厚
  demands:  # from your analysis: one entry for each motion and direction ｜ 解析結果。地震動、方向ごとに1行
    - {motion: L1, direction: longitudinal, bearing_displacement: 35 mm}
    - {motion: L2-I, direction: longitudinal, bearing_displacement: 190 mm}
    - {motion: L2-II, direction: longitudinal, bearing_displacement: 260 mm}
