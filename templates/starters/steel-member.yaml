# rules: jssc-2003
$name:  # a steel member that is checked by its strains ｜ ひずみで照査する鋼部材
  kind: $kind
  scope: {motions: L2-II, directions: longitudinal}  # remove it to check every case ｜ 削除すると全ケースを照査する
  steel: {grade: SM490Y, thickness: 32 mm}  # the thickest plate sets the yield strength ｜ 降伏点は最大板厚から定まる
  capacity: {ultimate_strain: 0.8 %, ultimate_shear_strain: 1.2 %}
  demands:  # from your analysis: one entry for each motion, direction and wave ｜ 解析結果。地震動、方向、波形ごとに1行
    - {motion: L2-II, direction: longitudinal, wave: 1, compressive_strain: 0.11 %, tensile_strain: 0.14 %, shear_strain: 0.09 %}
    - {motion: L2-II, direction: longitudinal, wave: 2, compressive_strain: 0.13 %, tensile_strain: 0.12 %, shear_strain: 0.08 %}
    - {motion: L2-II, direction: longitudinal, wave: 3, compressive_strain: 0.12 %, tensile_strain: 0.13 %, shear_strain: 0.10 %}
