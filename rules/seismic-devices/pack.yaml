format: shosa-rules/1
id: seismic-devices
version: "1.0.0"
title:
  en: Seismic control devices
  ja: 制震装置の照査
extends: steel-pier-model

references:
  framework:
    en: Usami, Imai and Kasai, framework for performance-based seismic design of steel structures
    ja: 宇佐美・今井・葛西「土木鋼構造物の性能照査型耐震・制震設計法の枠組み」
  zui:
    en: Zui, transition of seismic design of steel girder bridges and seismic control
    ja: 頭井「鋼桁橋の耐震設計法の変遷と制震技術」
  hayashi:
    en: Hayashi, Isoda, Takimoto and Wakahara, optimization of rotating inertia mass damper for seismic response of viaduct
    ja: 林・磯田・滝本・若原「橋梁制震に適用する回転慣性質量ダンパーの最適化」

not_checked:
  device-attachments:
    en: The brackets and anchors of devices, the restrainers of braces, movement across a device's axis, and scatter in its properties.
    ja: 制震装置の取付部とアンカー、座屈拘束材、装置の軸直角方向の変位、装置の特性のばらつき。
