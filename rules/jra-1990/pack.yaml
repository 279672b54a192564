format: shosa-rules/1
id: jra-1990
version: "1.1.0"
title:
  en: JRA Specifications for Highway Bridges, Part V (1990)
  ja: 道路橋示方書Ⅴ耐震設計編（平成2年）
extends: [design-motions-2002, steel-pier-model, bridge-model]

references:
  piles-restated:
    en: JRA specifications of 2012, as restated in qua2psy10-web/claude-work-piles (GitHub)
    ja: 道路橋示方書（平成24年）（qua2psy10-web/claude-work-piles（GitHub）による孫引き）
  zui:
    en: Zui, transition of seismic design of steel girder bridges and seismic control
    ja: 頭井「鋼桁橋の耐震設計法の変遷と制震技術」
  framework:
    en: Usami, Imai and Kasai, framework for performance-based seismic design of steel structures
    ja: 宇佐美・今井・葛西「土木鋼構造物の性能照査型耐震・制震設計法の枠組み」

not_checked:
  foundations:
    en: Foundations, footings, abutments, earth and water pressure, lateral spreading, and the anchorage of steel piers.
    ja: 基礎、フーチング、橋台、地震時土圧・動水圧、流動化、鋼製橋脚のアンカー部。
  superstructure:
    en: Slabs, cap beams, portal piers and eccentric loads. Outside a whole-bridge model, girders and the sharing of load among piers.
    ja: 床版、横ばり、ラーメン橋脚、偏心荷重。橋全体系モデルによらない場合の、主桁と複数の橋脚間の慣性力の分担。
  bearing-strength:
    en: The anchors of bearings, and the buckling and tension of rubber. Outside a whole-bridge model, their strength and uplift.
    ja: 支承の取付部、ゴムの座屈と引張。橋全体系モデルによらない場合の、支承本体の耐力と上揚力。
  directions:
    en: Shaking in two horizontal directions at once, and vertical motion.
    ja: 水平2方向の同時入力と、鉛直方向の地震動。
  service:
    en: Loads other than the earthquake, the least amount of longitudinal steel, laps and anchorage lengths.
    ja: 地震時以外の荷重、最小鉄筋量、鉄筋の継手と定着長。
  early-gaps:
    en: This edition's dynamic analysis, bar cut-offs, tie details, rubber bearings, restrainers, gaps and skew seats.
    ja: この版の動的解析、段落し、帯鉄筋の構造細目、ゴム支承、落橋防止装置、遊間、斜橋の桁かかり長。
  early-units:
    en: This edition prints kgf and tf. Values here are the SI ones of later editions, which differ by about 2%.
    ja: この版は重力単位系であるが、本ルールは後の版のSI単位の値を用いる（約2%の差がある）。
