"""Nonlinear analysis of 3D frames, in SI or any other consistent units.

    structure = Structure(frame)                  # numbered, assembled and carrying its dead load
    find_modes(structure, 3)
    push(structure, control, targets, watch)
    shake(structure, ground, dt, rayleigh, watch)

| Layer    | Modules                                                                       |
|----------|-------------------------------------------------------------------------------|
| input    | `model`                                                                       |
| analyses | `structure`, `modes`, `damping`, `analyses`, `parallel`                       |
| control  | `run` (chunks and subdivision), `recording`, `stability`, `system`, `failure` |
| steps    | `march` (compiled from here down), `newton`, `tangents`, `walk`, `work`       |
| elements | `elements`, `beams`, `springs`, `sections`, `fibres`, `shells`, `geometry`    |
| algebra  | `equations`, `ordering`, `cuts`, `route`, `six`, `compiled`                   |
"""
