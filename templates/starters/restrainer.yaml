# rules: jra-2012
R1:  # a restrainer against unseating ｜ 落橋防止構造
  kind: restrainer
  scope: {motions: L2-II, directions: longitudinal}  # its checks do not depend on the motion ｜ 照査は地震動によらない
  dead_load_reaction: 1900 kN
  travel: 500 mm  # before it acts ｜ 作用するまでの移動量
  seat_length: 1400 mm
  capacity: {restrainer_strength: 3000 kN}
