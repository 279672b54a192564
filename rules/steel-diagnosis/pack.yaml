format: shosa-rules/1
id: steel-diagnosis
version: "1.0.0"
title:
  en: Two-stage seismic diagnosis of steel piers (Usami, Maeno and Oda)
  ja: 鋼製橋脚の一次・二次耐震診断法（宇佐美・前野・織田）
extends: [design-motions-2002, steel-pier-model, bridge-model]

# The paper takes its seismic action and its safety factor from the road code of its day.
borrows:
  jra-1996: [design_spectrum, elastic_coefficient, safety_factor]

not_checked:
  level-1:
    en: Level 1 motions, and every member but steel piers and the supports of a whole-bridge model.
    ja: レベル1地震動、および鋼製橋脚と全体系モデルの支点部以外の部材。
  details:
    en: Anchorages, foundations, welds, brittle fracture and low-cycle fatigue.
    ja: アンカー部、基礎、溶接部、脆性破壊、低サイクル疲労。
  loading:
    en: Both horizontal directions acting together, and vertical motion.
    ja: 水平2方向の同時入力、および鉛直地震動。
