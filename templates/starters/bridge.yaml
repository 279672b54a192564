# A starter. Every value is invented: replace each one, and remove what does not apply. ｜ 記入例である。値はすべて架空なので書き換え、該当しない項目は削除する。
#   shosa check $file --rules $rules
# For an editor to complete keys, run `shosa schema --out .` in this folder. ｜ このフォルダで `shosa schema --out .` を実行すると、エディタがキーを補完する。
# yaml-language-server: $$schema=bridge.schema.json
format: shosa-bridge/1
name: $title
importance: important  # critical, important, ordinary or minor ｜ 最重要、重要（B種）、普通（A種）とも書ける
site:
  ground: II  # I, II or III ｜ 地盤種別 I、II、III
  zone: A2  # A1, A2, B1, B2 or C ｜ 地域区分 A1、A2、B1、B2、C

# Every motion and direction is checked, unless a scope narrows them. ｜ scope で限定しなければ、すべての地震動と方向を照査する。
# scope: {motions: [L2-I, L2-II], directions: [longitudinal]}

# Without records, three motions are generated to fit the design spectrum. ｜ 地震波を指定しなければ、加速度応答スペクトルに適合する模擬地震動を3波作成する。
# motions:
#   L2-II:
#     - {file: waves.csv, component: II-II-1, unit: gal, zone_factor: apply}

members:
