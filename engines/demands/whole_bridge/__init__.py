"""A bridge file's `structure` as one model, whose analyses give every member its demands.

| Layer    | Modules                                                                                          |
|----------|--------------------------------------------------------------------------------------------------|
| model    | `places`, built by `viaduct` (`deck`, `bearings`) or `own_model` (`gauges`), through `asking`    |
| analyses | `prepared` (dead load), `linear` (modes and damping) and `shaking`, with results put into `si`   |
| facts    | `described`, `pier_demands`, `support_demands` and `member_demands`, all through `answers`       |
| cautions | `premises` and `biaxial`, whose `doubts` keep a check from passing                               |
| output   | `layout_inputs` and `account` (the steps that describe the model), `figures` and `export`        |

This module, `doubts` and `layout_inputs` load no numba, so a bridge without a structure pays nothing.
"""

from shosa.engines.demands.case import Case
from shosa.engines.demands.device_demands import DEVICE_DEMANDS
from shosa.engines.demands.provider import Request
from shosa.engines.rules.answer import Answer
from shosa.schemas.members import FRAME_KINDS
from shosa.schemas.structure.viaduct import Viaduct

_STRAINS = ("compressive_strain", "tensile_strain", "concrete_strain", "shear_strain", "axial_compression")
_OF_A_PIER = (
    *("max_displacement", "frame_displacement", "final_displacement", "moment", "shear_force"),
    *("effective_mass_ratio", "superstructure_weight", "inertia_weight", "isolated"),
)

# The facts that the model gives, by kind of member, in place of any that would be found for the member alone.
_OF_ANY_MODEL: dict[str, tuple[str, ...]] = {
    "steel-pier": (*_OF_A_PIER, *_STRAINS, "history_damage", "fails_elsewhere"),
    "rc-pier": _OF_A_PIER,
    "bearing": ("bearing_displacement", "bearing_shear", "reaction_drop", "bearing_reaction"),
    **dict.fromkeys(("seat", "gap", "restrainer"), ("relative_displacement",)),
    **dict.fromkeys(FRAME_KINDS, _STRAINS),
    **DEVICE_DEMANDS,
}
_OF_A_VIADUCT: dict[str, tuple[str, ...]] = {
    "girder": ("plate_thickness",),
    "bearing": ("span", "dead_load_reaction"),
    "seat": ("span", "support_distance", "deck_length", "deck_width", "skew_angle", "fan_angle"),
    "gap": ("neighbour",),
    "restrainer": ("dead_load_reaction", "seat_length"),
    **dict.fromkeys(DEVICE_DEMANDS, ("expansion_length",)),
}


def gives(case: Case, name: str) -> bool:
    """Whether the model is the source of this fact, unless the file states it."""
    if not case.places:
        return False
    of_a_viaduct = isinstance(case.submission.bridge.structure, Viaduct)
    kind = case.member.kind
    return name in _OF_ANY_MODEL.get(kind, ()) or (of_a_viaduct and name in _OF_A_VIADUCT.get(kind, ()))


def provide(request: Request) -> Answer:
    from shosa.engines.demands.whole_bridge.answers import answer  # numba is slow to import

    return answer(request)
