"""The axial force and the moment of fibres under a plane of strain. Compression is positive."""

from shosa.engines.analysis.jit import kernel
from shosa.engines.analysis.stepping import Array


@kernel
def of_concrete(
    position: Array,
    area: Array,
    centre: float,
    curvature: float,
    slope: float,
    peak: float,
    peak_strain: float,
    fall: float,
) -> tuple[float, float]:
    power = slope * peak_strain / (slope * peak_strain - peak)
    force = moment = 0.0
    for fibre in range(len(position)):
        strain = centre + curvature * position[fibre]
        if strain <= 0:
            continue
        if strain <= peak_strain:
            stress = slope * strain * (1 - (strain / peak_strain) ** (power - 1) / power)
        else:
            stress = max(peak - fall * (strain - peak_strain), 0.0)
        force += stress * area[fibre]
        moment += stress * area[fibre] * position[fibre]
    return force, moment


@kernel
def of_steel(
    position: Array, area: Array, centre: float, curvature: float, modulus: float, strength: float, hardening: float
) -> tuple[float, float]:
    force = moment = 0.0
    for fibre in range(len(position)):
        elastic = modulus * (centre + curvature * position[fibre])
        stress = hardening * elastic + (1 - hardening) * min(max(elastic, -strength), strength)
        force += stress * area[fibre]
        moment += stress * area[fibre] * position[fibre]
    return force, moment
