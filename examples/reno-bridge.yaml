# The curved bridge of Iwata and Kinoshita's study, a 0.4-scale specimen that was shaken at the University of Nevada, Reno.
# docs/decks.md says which values are published, which are recalled and which are assumed. Change `deck_model` to compare.
# It is for analysis. Its members are not described fully enough to be checked.
#   shosa model examples/reno-bridge.yaml --rules jra-2012 --out reno-model.yaml
#   shosa analyze reno-model.yaml --only modes
format: shosa-bridge/1
name: Reno curved bridge
importance: ordinary
site: {ground: I, zone: A2}  # assumed, so that there are design motions: the specimen stood on shaking tables

structure:
  spans: [12.75 m, 18.70 m, 12.75 m]
  supports: [A1, P1, P2, A2]
  radius: 24.4 m
  deck_model: grillage  # or beam, or shell
  slab: {width: 3660 mm, thickness: 83 mm, haunch: 19 mm, elastic_modulus: 28.9 GPa}
  girders:
    count: 3
    spacing: 1370 mm
    web: {depth: 660 mm, thickness: 9.5 mm}
    flange: {width: 229 mm, thickness: 16 mm}
  cross_frames: {spacing: 1.8 m, pattern: v, chord_area: 800 mm2, diagonal_area: 400 mm2}
  added_load: 21.5 kN/m  # the specimen's added masses
  damping: {frequencies: [2 Hz, 25 Hz], ratios: 0.1 %}

members:
  G: {kind: girder, steel: SM490}

  P1: &pier
    kind: rc-pier
    height: 3.09 m  # a bridge file has no cap beam, so the column runs up to the bearings
    hysteresis: fibre
    concrete: {strength: 37.9 N/mm2, elastic_modulus: 28.9 GPa}
    section:
      shape: circle
      diameter: 610 mm
      bars: {grade: SD490, size: D16, count: 16, face_to_centre: 36 mm}  # the nearest JIS bars
      ties: {grade: SD490, size: D10, spacing: 51 mm}
  P2: *pier

  Pivots: {kind: bearing, at: [P1, P2], type: pivot}
  Sliders: {kind: bearing, at: [A1, A2], type: sliding, friction: 0.07}
