"""A steel girder deck as nodes and elements, in the three ways that Iwata and Kinoshita compare. All is in SI.

    built = build_deck(deck, "grillage")          # its nodes and elements join those of the piers and bearings
    built.supports[1].seats                       # where the bearings of the second support line go
    girder_strains(built, history, dead_load)     # both analyses having watched `built.watched`

| Module                           | Holds                                                    |
|----------------------------------|----------------------------------------------------------|
| `deck`, `girder`                 | the description                                          |
| `plan`                           | the centre line, and the cuts across it that carry nodes |
| `build`, `assembly`              | `build_deck` and what it returns                         |
| `one_beam`, `grillage`, `shells` | the three models                                         |
| `cross_frames`                   | the members between the girders, and the stiffeners      |
| `strains`                        | the girders' strains, from the elements' results         |
"""
