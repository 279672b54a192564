format: shosa-rules/1
id: bridge-model
version: "1.0.0"
title:
  en: The whole-bridge model, and the forces and movements at its supports
  ja: 橋全体系の解析モデルと支点部の力・変位
extends: steel-pier-model

references:
  iwata:
    en: Iwata and Kinoshita, accurate beam models of steel bridge superstructures
    ja: 岩田・木下「鋼橋上部構造の梁要素を用いた高精度解析モデル手法」

not_checked:
  elastic-parts:
    en: >-
      In a whole-bridge model, the slab, cap beams, abutments and foundations, and cross-frames that are not a member:
      they are taken to stay elastic. Live load, temperature and the spatial variation of the ground motion.
    ja: 全体系モデルの床版、横ばり、橋台、基礎、および部材として入力していない対傾構・横桁（いずれも弾性と仮定）。活荷重、温度変化、地震動の空間変動。
