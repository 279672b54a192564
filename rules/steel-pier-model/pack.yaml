format: shosa-rules/1
id: steel-pier-model
version: "1.1.0"
title:
  en: Steel, and the strength, ductility and hysteresis of steel piers
  ja: 鋼材の特性と鋼製橋脚の強度・変形能・復元力特性

references:
  diagnosis:
    en: Usami, Maeno and Oda, seismic diagnosis of steel piers
    ja: 宇佐美・前野・織田「鋼製橋脚の耐震診断法とその力学的背景」
  framework:
    en: Usami, Imai and Kasai, framework for performance-based seismic design of steel structures
    ja: 宇佐美・今井・葛西「土木鋼構造物の性能照査型耐震・制震設計法の枠組み」
  jis-restated:
    en: JIS yield points, from a public copy of JIS G 3106 and a table of grades
    ja: JISの降伏点（JIS G 3106 の公開複製および鋼種一覧による）
  two-surface-restated:
    en: The constants of Mamaghani and others (1996), as restated in Denavit's OpenSees scripts
    ja: Mamaghaniら（1996）の材料定数（DenavitのOpenSeesスクリプトの記載による）
  recalled:
    en: Recalled by a language model; no printed source was seen
    ja: 言語モデルの記憶による（印刷物は未確認）
  mechanics:
    en: Elementary mechanics
    ja: 構造力学の基本式
  model:
    en: A modelling choice of this pack, not a provision of a code
    ja: 本ルールのモデル化上の設定（基準の規定ではない）
