# An invented pier on which the codes disagree. See docs/guides/code-comparison.md.
#   shosa compare examples/comparison.yaml --rules jssc-2003 jra-2012
format: shosa-bridge/1
name: 見本高架橋 Example viaduct, P1
importance: important
site: {ground: II, zone: A2}
scope: {motions: L2-II, directions: longitudinal}

members:
  P1:
    kind: steel-pier
    height: 12 m
    superstructure_weight: 7600 kN
    steel: SM490
    section:
      shape: pipe
      diameter: 2400 mm
      thickness: 40 mm
