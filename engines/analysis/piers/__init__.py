"""A pier as a frame. x is along the bridge, y across it and z up, from the centre of the base.

| Module     | Holds                                                                          |
|------------|--------------------------------------------------------------------------------|
| `model`    | the frame of a pier, with the gauges that read its strains                     |
| `parts`    | joints, weights and meshes                                                     |
| `tubes`    | steel sections, hollow or filled, as fibres                                    |
| `steel`    | builds the model of a steel column or portal                                   |
| `concrete` | builds the fibre model of an RC pier                                           |
| `hinged`   | builds the model of a pier that is known by its force against its displacement |
| `loaded`   | puts a pier on its foundation and under its deck                               |
| `pushover` | pushes it until it fails                                                       |
| `shaking`  | its response to a record, as a frame or as one mass                            |
"""
