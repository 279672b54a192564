# Temperatures are in kelvins, written as plain numbers.
provisions:
  expansion_coefficient:
    title: {en: Thermal expansion of a steel girder per kelvin, ja: 鋼桁の線膨張係数（1/℃）}
    symbol: α_T
    value: 0.000012
    source: &recalled {cite: recalled, status: unconfirmed}

  daily_temperature_swing:
    title: {en: Daily swing of temperature each way in kelvins, ja: 1日の温度変化の片振幅（℃）}
    symbol: ΔT_d
    value: 10
    source: &zui {cite: zui, clause: {en: section 4, ja: 4章}, status: paper}

  yearly_temperature_swing:
    title: {en: Yearly swing of temperature each way in kelvins, ja: 年間の温度変化の片振幅（℃）}
    symbol: ΔT_y
    value: 30
    source:
      <<: *recalled
      note:
        en: Half of a range of 60 K, for a device that is centred at the middle of that range.
        ja: 温度変化の範囲60℃の半分。その中央の温度で装置が中立位置にあるものとする。

  daily_movement:
    title: {en: Daily thermal movement each way, ja: 1日の温度変化による移動量（片振幅）}
    symbol: Δ_d
    unit: mm
    formula: expansion_coefficient * daily_temperature_swing * expansion_length
    source: *zui
    examples:
      - {given: {expansion_length: 45 m}, value: 5.4 mm, note: "The 90 m girder of table 3, whose bellows yield at 6.4 mm"}

  thermal_movement:
    formula: expansion_coefficient * yearly_temperature_swing * expansion_length
    source: {cite: mechanics, status: derived}
    examples:
      - {given: {expansion_length: 100 m}, value: 36 mm}

checks:
  daily-movement:
    title: {en: Elastic under the daily thermal movement, ja: 1日の温度伸縮に対する弾性の確保}
    for: [bellows, brace]
    when: kind == "bellows" or given(expansion_length)
    demand: daily_movement
    limit: elastic_stroke
    source:
      <<: *zui
      note: {en: The paper asks this of bellows. A brace is held to it too., ja: 論文はベローズの条件として示す。座屈拘束ブレースにも準用する。}
    examples:
      - {given: &girder {kind: bellows, expansion_length: 45 m, tested_yield_displacement: 5.4 mm}, verdict: pass, ratio: 1}
      - {given: {<<: *girder, tested_yield_displacement: 5 mm}, verdict: fail}
      - {given: {kind: bellows, tested_yield_displacement: 5 mm}, verdict: undetermined}
      - {given: {kind: brace}, verdict: not-applicable}

  thermal-gap:
    title: {en: Gap for the thermal movement, ja: 温度伸縮に対する設置間隙}
    for: shear-panel
    when: thermal_movement > 0
    demand: thermal_movement
    limit: thermal_gap
    source: {cite: zui, clause: {en: section 3, ja: 3章}, status: paper}
    examples:
      - {given: {expansion_length: 100 m, thermal_gap: 36 mm}, verdict: pass, ratio: 1}
      - {given: {expansion_length: 100 m, thermal_gap: 35 mm}, verdict: fail}
      - {given: {expansion_length: 100 m, thermal_gap: 0 mm}, verdict: fail}
      - {given: {thermal_gap: 35 mm}, verdict: undetermined}
      - {given: {expansion_length: 0 m}, verdict: not-applicable}
