# rules: jra-2012
J1:  # the gap at the end of a girder ｜ 桁端部の遊間
  kind: gap
  scope: {motions: L2-II, directions: longitudinal}  # remove it to check every case ｜ 削除すると全ケースを照査する
  neighbour: abutment  # or girder, which needs period and neighbour_period ｜ abutment（橋台）か girder（桁）。桁なら period と neighbour_period も書く
  clearance: 300 mm
  demands:  # from your analysis: one entry for each motion and direction ｜ 解析結果。地震動、方向ごとに1行
    - {motion: L2-II, direction: longitudinal, relative_displacement: 260 mm}
