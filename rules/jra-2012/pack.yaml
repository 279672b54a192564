format: shosa-rules/1
id: jra-2012
version: "1.1.0"
title:
  en: JRA Specifications for Highway Bridges, Part V (2012)
  ja: 道路橋示方書Ⅴ耐震設計編（平成24年）
extends: jra-2002

not_checked:
  tsunami:
    en: Tsunami, and the planning of the bridge against it.
    ja: 津波と、津波を考慮した構造計画。

# Unchanged, but seen in a public source for this edition.
sources:
  level_1_spectrum: &restated {cite: jra-restated, status: secondary}
  standard_level_1_coefficient: *restated
  level_1_coefficient: *restated
  type_2_coefficient: *restated
  zoned_coefficient: *restated
  energy_ductility: *restated
  concrete_modulus: &piles {cite: piles-restated, status: secondary}
  bar_modulus: *piles
  bar_strength: *piles
  modular_ratio: *piles
  allowable_concrete_stress: *piles
  basic_concrete_stress: *piles
  allowable_bar_stress: *piles
  allowable_tie_stress: *piles
  axial_factor: *piles
  greatest_shear_stress: *piles
  depth_factor: *piles
  tension_ratio: *piles
  reinforcement_factor: *piles
  concrete_shear: *piles
  shallow_and_saturated: *piles
  susceptible: *piles
  liquefaction_coefficient: *piles
  seismic_stress_ratio: *piles
  normalised_blow_count: *piles
  adjusted_blow_count: *piles
  triaxial_strength: *piles
  wave_factor: *piles
  liquefaction_resistance: *piles
  liquefaction_safety: *piles
  liquefaction_band: *piles
  depth_band: *piles
  level_2_soil_reduction: *piles
  soil_reduction: *piles
  liquefaction: *piles
