# rules: jra-2012
Ground:  # its layers are judged for liquefaction ｜ 土層ごとに液状化を判定する
  kind: soil
  scope: {motions: [L2-I, L2-II], directions: longitudinal}  # the direction makes no difference ｜ 判定は方向によらない
  boring:  # under `site` instead, it also gives the ground type ｜ site の下に書けば、地盤種別もこれから求める
    water_table: 2 m  # its depth ｜ 地下水位の深さ
    layers:  # from the surface down; clay, sand or gravel ｜ 地表から順に。土質は粘性土、砂質土、礫質土
      - {thickness: 3 m, soil: clay, blow_count: 4, unit_weight: 16 kN/m3}
      - {thickness: 2 m, soil: sand, blow_count: 32, fines: 18 %, unit_weight: 19 kN/m3}
      - {thickness: 7 m, soil: clay, blow_count: 8, unit_weight: 17 kN/m3}
      - {thickness: 5 m, soil: gravel, blow_count: 50, d50: 14 mm, unit_weight: 20 kN/m3, alluvial: false}
