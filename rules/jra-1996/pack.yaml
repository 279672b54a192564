format: shosa-rules/1
id: jra-1996
version: "1.1.0"
title:
  en: JRA Specifications for Highway Bridges, Part V (1996)
  ja: 道路橋示方書Ⅴ耐震設計編（平成8年）
extends: [seismic-devices, jra-1990]

references:
  steel-1996:
    en: An account of the 1996 method for steel piers, at kougiken.jp
    ja: 平成8年版の鋼製橋脚の照査法の解説（kougiken.jp）
  takeda-restated:
    en: The Takeda curve in SeismoStruct's help, at help.seismosoft.com
    ja: SeismoStruct のヘルプにおける武田モデルの解説（help.seismosoft.com）
  slides-1996:
    en: FORUM8's technical slides on the 1996 edition, at www3.forum8.co.jp/fair/gijutu-slide
    ja: フォーラムエイトの平成8年版に関する技術資料（www3.forum8.co.jp/fair/gijutu-slide）

now_checked: early-gaps
not_checked:
  steel-details:
    en: Corner reinforcement and other ductile details of steel piers.
    ja: 鋼製橋脚の角補強など、じん性を確保するための構造細目。
  retrofit:
    en: The bond, joints and anchors of jackets, the deep-beam effect in shear, and the lengths of hooks.
    ja: 巻立て部の一体性・継手・アンカーの定着、せん断のディープビーム効果、フックの長さ。
  isolation:
    en: Whether a bridge is suited to isolation, and whether a restrainer is needed or may be left out.
    ja: 免震構造の適用の可否、落橋防止構造の要否と省略の条件。
