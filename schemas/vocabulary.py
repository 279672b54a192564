"""The fixed words of the file formats, with the other ways engineers write them."""

from collections.abc import Iterable
from enum import StrEnum
from typing import Annotated, Literal, get_args

from shosa.schemas.fields import choice

MotionName = Literal["L1", "L2-I", "L2-II"]
DirectionName = Literal["longitudinal", "transverse"]
ImportanceName = Literal["critical", "important", "ordinary", "minor"]
GroundName = Literal["I", "II", "III"]
ZoneName = Literal["A1", "A2", "B1", "B2", "C", "A", "B"]
GradeName = Literal["SS400", "SM400", "SM490", "SM490Y", "SM520", "SM570"]
KindName = Literal[
    "steel-pier",
    "girder",
    "arch-rib",
    "stiffening-girder",
    "post",
    "tower",
    "cable",
    "secondary-member",
    "damper",
    "brace",
    "shear-panel",
    "oil-damper",
    "bellows",
    "inerter",
    "rc-pier",
    "bearing",
    "seat",
    "restrainer",
    "gap",
    "soil",
]
MethodName = Literal["displacement", "strain"]
FatigueName = Literal["both", "damage", "cumulative"]
ShapeName = Literal["box", "pipe", "rectangle", "circle", "oval", "hollow", "hollow-circle"]
ProcedureName = Literal["static", "dynamic"]
CapacityMethodName = Literal["formula", "pushover"]
HysteresisName = Literal["bilinear", "two-parameter", "takeda", "fibre"]
LimitName = Literal["plate-buckling", "plate-tension", "fill-crushing", "web-shear", "corner-shear", "strength-loss"]
SteelLawName = Literal["two-surface", "plateau"]
BarGradeName = Literal["SR235", "SD295", "SD345", "SD390", "SD490"]
BarSizeName = Literal["D10", "D13", "D16", "D19", "D22", "D25", "D29", "D32", "D35", "D38", "D41", "D51"]
BearingName = Literal["fixed", "rubber", "isolation", "pivot", "sliding"]
BellowsName = Literal["U", "omega"]
NeighbourName = Literal["abutment", "girder", "modelled"]
SoilName = Literal["clay", "sand", "gravel"]
CollectionName = Literal["cut-off", "layer", "segment", "place"]
Basis = Literal["submitted", "computed"]

MOTIONS: tuple[MotionName, ...] = get_args(MotionName)
DIRECTIONS: tuple[DirectionName, ...] = get_args(DirectionName)

_MOTION_ALIASES = {"レベル1": "L1", "Level 1": "L1"} | {
    f"{level}{word}{number}": f"L2-{numeral}"
    for level, word in (
        ("レベル2", "タイプ"),
        ("レベル2", ""),
        ("L2", "タイプ"),
        ("", "タイプ"),
        ("Level 2", "Type"),
        ("L2", ""),
    )
    for numeral, digit in (("I", "1"), ("II", "2"))
    for number in (numeral, digit)
}
_DIRECTION_ALIASES = {"橋軸": "longitudinal", "橋軸方向": "longitudinal"} | dict.fromkeys(
    ("橋軸直角", "橋軸直角方向", "直角", "直角方向"), "transverse"
)
_IMPORTANCE_ALIASES = {
    "最重要": "critical",
    "重要": "important",
    "B種": "important",
    "普通": "ordinary",
    "A種": "ordinary",
}
_GROUND_ALIASES = {f"{ground}{word}": ground for ground in get_args(GroundName) for word in ("種", "種地盤")}
# The letter after a JIS grade gives its toughness, not its strength.
_GRADE_ALIASES = {f"{grade}{letter}": grade for grade in ("SM400", "SM490", "SM490Y", "SM520") for letter in "ABC"}
_BEARING_ALIASES = {"固定": "fixed", "ゴム": "rubber", "ピボット": "pivot"} | {
    **dict.fromkeys(("lead-rubber", "LRB", "免震"), "isolation"),
    **dict.fromkeys(("PTFE", "すべり", "可動"), "sliding"),
}
ALIASES = _MOTION_ALIASES | _DIRECTION_ALIASES | _IMPORTANCE_ALIASES | _GROUND_ALIASES | _GRADE_ALIASES

Motion = Annotated[MotionName, choice(MotionName, _MOTION_ALIASES)]
Direction = Annotated[DirectionName, choice(DirectionName, _DIRECTION_ALIASES)]
Importance = Annotated[ImportanceName, choice(ImportanceName, _IMPORTANCE_ALIASES)]
Ground = Annotated[GroundName, choice(GroundName, _GROUND_ALIASES)]
Zone = Annotated[ZoneName, choice(ZoneName)]
Grade = Annotated[GradeName, choice(GradeName, _GRADE_ALIASES)]
BarGrade = Annotated[BarGradeName, choice(BarGradeName, {"SD295A": "SD295", "SD295B": "SD295"})]
BarSize = Annotated[BarSizeName, choice(BarSizeName)]
Soil = Annotated[SoilName, choice(SoilName, {"粘性土": "clay", "砂質土": "sand", "礫質土": "gravel"})]
BearingType = Annotated[BearingName, choice(BearingName, _BEARING_ALIASES)]
Kind = Annotated[KindName, choice(KindName)]


class Verdict(StrEnum):
    PASS = "pass"
    FAIL = "fail"
    UNDETERMINED = "undetermined"
    NOT_APPLICABLE = "not-applicable"


class Status(StrEnum):
    """How well a provision is sourced, strongest first."""

    CONFIRMED = "confirmed"
    PAPER = "paper"
    SECONDARY = "secondary"
    UNCONFIRMED = "unconfirmed"


_WEAKNESS = {status: rank for rank, status in enumerate(Status)}


def weakest(statuses: Iterable[Status | None]) -> Status | None:
    return max(filter(None, statuses), key=_WEAKNESS.__getitem__, default=None)


def overall(verdicts: Iterable[Verdict]) -> Verdict:
    """The one place where verdicts are combined. Nothing checked is not a pass."""
    found = set(verdicts)
    if Verdict.FAIL in found:
        return Verdict.FAIL
    if Verdict.UNDETERMINED in found or Verdict.PASS not in found:
        return Verdict.UNDETERMINED
    return Verdict.PASS
