# rules: jssc-2003
BR1:  # a buckling-restrained brace ｜ 座屈拘束ブレース
  kind: brace
  scope: {motions: L2-II, directions: longitudinal}  # remove it to check every case ｜ 削除すると全ケースを照査する
  steel: {yield_strength: 225 N/mm2, elastic_modulus: 200 GPa}  # of its core ｜ 芯材
  fatigue: both  # or damage, or cumulative ｜ 低サイクル疲労の照査法。ほかに damage、cumulative
  capacity: {ultimate_strain: 3 %}
  demands:  # total axial strains in order of time; or state peak_strain, fatigue_damage and cumulative_strain ｜ 軸ひずみの時刻歴。peak_strain、fatigue_damage、cumulative_strain を直接書いてもよい
    - {motion: L2-II, direction: longitudinal, wave: 1, strain_history: [0, 0.002, -0.004, 0.009, -0.007, 0.003, 0.001]}
    - {motion: L2-II, direction: longitudinal, wave: 2, strain_history: [0, -0.003, 0.008, -0.006, 0.005, -0.001]}
    - {motion: L2-II, direction: longitudinal, wave: 3, strain_history: [0, 0.004, -0.010, 0.006, -0.002, 0]}
