# What the headings and labels of other-program.csv mean. It holds the demands of submission-demands.csv.
#   shosa check examples/submission.yaml --demands examples/other-program.csv --rules jssc-2003
format: shosa-mapping/1
columns:
  Node: member
  Load case: case
  Step: ignore
  Dmax: max_displacement [cm]
  Dres: residual_displacement [cm]
values:
  member: {101: P1, 201: P2}
every_row: {motion: L2-II}
cases:
  T2-X-1: {direction: longitudinal, wave: 1}
  T2-X-2: {direction: longitudinal, wave: 2}
  T2-X-3: {direction: longitudinal, wave: 3}
  T2-Y-1: {direction: transverse, wave: 1}
  T2-Y-2: {direction: transverse, wave: 2}
  T2-Y-3: {direction: transverse, wave: 3}
