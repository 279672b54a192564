# An invented viaduct. Its piers are described, not rated: shosa derives their capacities from the sections and,
# since no records are named, shakes them with motions fitted to the design spectrum.
format: shosa-bridge/1
name: 見本高架橋 Example viaduct
importance: important
site: {ground: II, zone: A2}

members:
  P1:
    kind: steel-pier
    height: 12 m  # from the base to the deck's centre of mass
    superstructure_weight: 7000 kN
    steel: SM490
    section:
      shape: box
      width: 2200 mm  # across the bridge
      depth: 2200 mm  # along the bridge
      thickness: 34 mm
      ribs: {per_plate: 3, height: 240 mm, thickness: 28 mm}
      diaphragm_spacing: 1100 mm

  P2:
    kind: steel-pier
    height: 13 m
    superstructure_weight: 5000 kN
    steel: SM490
    section: {shape: pipe, diameter: 2400 mm, thickness: 40 mm}
