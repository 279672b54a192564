format: shosa-rules/1
id: jssc-2003
version: "1.1.0"
title:
  en: JSSC performance-based seismic design of steel bridges (2003)
  ja: 日本鋼構造協会 土木鋼構造物の性能照査型耐震・制震設計法（2003年）
extends: [design-motions-2002, steel-pier-model, seismic-devices, bridge-model]

references:
  framework:
    en: Usami, Imai and Kasai, framework for performance-based seismic design of steel structures
    ja: 宇佐美・今井・葛西「土木鋼構造物の性能照査型耐震・制震設計法の枠組み」

not_checked:
  substructure:
    en: Reinforced concrete piers, abutments, foundations, anchorages and liquefaction.
    ja: 鉄筋コンクリート橋脚、橋台、基礎、アンカー部、液状化。
  bearings:
    en: The road code's provisions for bearings, seats, restrainers and gaps. A whole-bridge model checks only their computed forces and movements.
    ja: 支承部、桁かかり長、落橋防止構造、遊間に関する道路橋示方書の規定。全体系モデルでは応答の力と変位のみを照査する。
  details:
    en: Joints, welds, brittle fracture, and low-cycle fatigue of anything but dampers.
    ja: 継手、溶接部、脆性破壊、および制震ダンパー以外の低サイクル疲労。
  loading:
    en: Both horizontal directions acting together, and vertical motion.
    ja: 水平2方向の同時入力、および鉛直地震動。
