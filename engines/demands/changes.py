"""What each kind of change does to a member's description, and what the checks then credit it with."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

from shosa.engines.analysis.jacketed_section import widened
from shosa.engines.analysis.outlines import Outline
from shosa.schemas import retrofits
from shosa.schemas.concrete import ConcreteJacket, ConcreteSection, Rectangle, SteelJacket
from shosa.schemas.errors import BadValueError
from shosa.schemas.fields import Model
from shosa.schemas.member import Member
from shosa.schemas.nodes import Node
from shosa.schemas.retrofits import Change, Strengthening
from shosa.schemas.steel import Box, CornerPlates, Pipe
from shosa.schemas.text import Text
from shosa.schemas.vocabulary import DIRECTIONS

# Dotted keys of the member with their new values: a node of the file, text, a mapping of those, or None to remove it.
Edits = dict[str, Any]

_BEARING_KEYS = ("type", "rubber", "isolator", "friction", "restrained")
_COMMON_KEYS = {"change", "member"}

MODELLED = {
    "rc-jacket": Text(
        "The larger section, its weight, and the jacket's ties in shear and confinement. Its bars add strength at "
        "cut-offs, and at the base only if anchored. The formulas for new piers stand in.",
        "断面の増加、重量、巻立て部の帯鉄筋によるせん断耐力と横拘束効果を考慮した。軸方向鉄筋は段落し部で、"
        "フーチングに定着する場合は基部でも算入する。新設橋脚の算定式を準用した。",
    ),
    "steel-jacket": Text(
        "The plate as a continuous tie in shear and confinement, as longitudinal steel at cut-offs, and its weight. "
        "Only anchors add strength at the base. The formulas for new piers stand in.",
        "鋼板を連続した帯鉄筋としてせん断耐力と横拘束効果に、段落し部では軸方向鋼材として算入し、重量を考慮した。"
        "基部の曲げ耐力にはアンカー筋のみ算入する。新設橋脚の算定式を準用した。",
    ),
    "concrete-fill": Text(
        "The pier is checked as a filled one, with the fill's weight. The anchorage is not checked.",
        "充填コンクリートの重量を含め、コンクリート充填橋脚として照査した。アンカー部は照査していない。",
    ),
    "stiffeners": Text(
        "More panels in the section at the base, with every rib as small as the smaller of the old and the new. "
        "They count in the strength. Welds are not checked.",
        "基部の断面のサブパネル数の増加を考慮した。補剛材の寸法は既設と新設の小さい方とし、耐力にも算入する。"
        "溶接部は照査していない。",
    ),
    "corner-reinforcement": Text(
        "The plates add area and strength to the section at the base. Their purpose, to keep the corner welds "
        "from tearing, is not modelled: state the capacities from tests to credit it.",
        "角補強材を基部の断面の鋼材として算入した。角溶接部の割れを防ぐ効果はモデル化していないため、"
        "見込む場合は実験による耐力を入力する。",
    ),
    "bearing-replacement": Text(
        "The new bearings' stiffness and damping. Outside a model of the whole bridge, a pier feels them only through "
        "its own `bearings`, and each member keeps the `inertia_weight` that the file gives it.",
        "新しい支承の剛性と減衰を考慮した。橋全体のモデルがない場合、橋脚には bearings に入力した値のみが反映され、"
        "分担重量は入力された inertia_weight のままである。",
    ),
    "dampers": Text(
        "The devices act on the bridge only as part of a model of the whole bridge. Outside one they relieve no "
        "member: state the demands from your own analysis.",
        "制震装置の効果は、橋全体のモデルに組み込んだ場合にのみ考慮する。それ以外では他の部材の応答を低減しないため、"
        "別途の解析による応答値を入力する。",
    ),
    "seat-extension": Text(
        "The longer seat. The strength of the bracket is not checked.",
        "桁かかり長の増加を考慮した。ブラケットの耐力は照査していない。",
    ),
    "restrainer": Text(
        "Its stated strength and its travel. It relieves no other member, and its anchorages are not checked.",
        "入力された耐力と移動量を照査した。他の部材の応答は低減せず、取付部は照査していない。",
    ),
    "restate": Text("Values stated for the retrofitted bridge.", "補強後の橋について入力された値である。"),
}


@dataclass
class _Work:
    edits: Edits = field(default_factory=dict)
    volume: float | None = None  # of what is added to a pier, where its section tells


def edits_of(change: Change, node: Node, member: Member | None) -> Edits:
    """`node` is the change as it is written. `member` is None for one that the change adds."""
    stated = _given(node, ("capacity", "demands"))
    match change:
        case retrofits.AddDampers():
            return _given(node.children["device"], type(change.device).model_fields) | stated
        case retrofits.AddRestrainer() | retrofits.Restate():
            kind = {} if member else {"kind": "restrainer"}
            return kind | _given(node, type(change).model_fields.keys() - _COMMON_KEYS)
    assert member
    match change:
        case retrofits.ExtendSeat():
            if (length := member.lookup("seat_length")) is None:
                raise BadValueError("it has no seat_length to extend", "give the length as built")
            return {"seat_length": _metres(length + change.by)} | stated
        case retrofits.ReplaceBearings():
            return _bearings(change, node, member) | stated
    assert isinstance(change, Strengthening)
    work = _strengthen(change, node, member)
    return work.edits | _weight(change, node, member, work.volume) | stated


def _bearings(change: retrofits.ReplaceBearings, node: Node, member: Member) -> Edits:
    needed = "type" if member.kind == "bearing" else "bearings"
    if change.lookup(needed) is None:
        raise BadValueError(f"the new bearings of this {member.kind} are not described", f"add `{needed}`")
    if needed == "bearings":
        return _given(node, ("bearings", "inertia_weight"))
    return dict.fromkeys(_BEARING_KEYS) | _given(node, (*_BEARING_KEYS, "edge_distance", "inertia_weight"))


def _strengthen(change: Strengthening, node: Node, pier: Member) -> _Work:
    section = pier.lookup("section")
    if isinstance(change, retrofits.Fill):
        if pier.lookup("filled"):
            raise BadValueError("it is filled already", "fill it once, to its final height")
        volume = section and _outline(section).inset(section.thickness).area * change.fill_height
        return _Work({"filled": "true"} | _given(node, ("fill_height", "concrete")), volume)
    if section is None:
        if not change.capacity:
            raise BadValueError(
                "it has no section to work on", "describe its section, or state its new `capacity` here"
            )
        return _Work()
    if isinstance(change, ConcreteJacket | SteelJacket):
        edits, area = _jacket(change, node, section)
    elif not isinstance(section, Box):
        raise BadValueError(f"only a box can take {change.change}", "choose another change")
    elif isinstance(change, retrofits.AddStiffeners):
        edits, area = _stiffeners(change, node, section)
    else:
        assert isinstance(change, CornerPlates)
        edits = {"section.corner_plates": _given(node, CornerPlates.model_fields)}
        area = 4 * 2**0.5 * change.size * change.thickness
    heights = [pier.lookup("height", direction) for direction in DIRECTIONS]
    return _Work(edits, area * max(heights) if all(heights) else None)


def _jacket(jacket: ConcreteJacket | SteelJacket, node: Node, section: ConcreteSection) -> tuple[Edits, float]:
    if section.jacket:
        raise BadValueError("it has a jacket already", "give it one jacket")
    model: type[Model] = ConcreteJacket if isinstance(jacket, ConcreteJacket) else SteelJacket
    old = _outline(section)
    edits = {"section.jacket": _given(node, model.model_fields) | {"material": jacket.material}}
    return edits, widened(old, jacket.thickness).area - old.area


def _stiffeners(added: retrofits.AddStiffeners, node: Node, box: Box) -> tuple[Edits, float]:
    counts = {key: box.lookup(f"ribs.{key}") or 0 for key in ("per_width_face", "per_depth_face")}
    more = {key: (count + 1) * added.per_panel for key, count in counts.items()}
    sizes = {key: min(filter(None, (added.lookup(key), box.lookup(f"ribs.{key}")))) for key in ("height", "thickness")}
    ribs = {key: str(counts[key] + more[key]) for key in counts} | {key: _metres(size) for key, size in sizes.items()}
    spacing = {f"section.{key}": value for key, value in _given(node, ["diaphragm_spacing"]).items()}
    return {"section.ribs": ribs} | spacing, 2 * sum(more.values()) * added.height * added.thickness


def _weight(change: Strengthening, node: Node, pier: Member, volume: float | None) -> Edits:
    """A weight that is not stated is computed from the new section. One that cannot be raised is set aside."""
    if change.pier_weight or not pier.lookup("pier_weight"):
        return _given(node, ["pier_weight"])
    if volume is None:
        return {"pier_weight": None}
    columns = 2 if pier.lookup("portal") else 1
    return {"pier_weight": f"{pier.lookup('pier_weight') + columns * volume * change.unit_weight:.12g} N"}


def _outline(section: ConcreteSection | Box | Pipe) -> Outline:
    width, depth = (section.lookup("diameter") or section.lookup(key) for key in ("width", "depth"))
    return Outline(width, depth, 0.0 if isinstance(section, Rectangle | Box) else min(width, depth) / 2)


def _given(node: Node, keys: Iterable[str]) -> Edits:
    return {key: child for key in sorted(keys) if (child := node.get(key)) and child.data is not None}


def _metres(length: float) -> str:
    return f"{length:.12g} m"
