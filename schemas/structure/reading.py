"""Holds a bridge file's `structure` against its members, so that none is left out of the model unnoticed."""

from collections.abc import Iterable, Mapping
from pathlib import Path

from shosa.schemas.bridge import Bridge
from shosa.schemas.devices import Device
from shosa.schemas.documents import Document
from shosa.schemas.errors import Faults, quoted, suggest
from shosa.schemas.member import Member
from shosa.schemas.model.file import read_model_document, read_records
from shosa.schemas.piers import Pier
from shosa.schemas.structure.layout import CROSS_FRAMES, Layout
from shosa.schemas.structure.own_model import OwnModel
from shosa.schemas.text import fold

_AT_THE_ENDS = ("seat", "gap", "restrainer")
_OR_OUTSIDE = "or list it under structure.outside to have it checked on its own"

# Keys that describe, for a member checked alone, what the model already holds.
_SAID_BY_THE_MODEL = {
    "steel-pier": ("bearings",),
    "rc-pier": ("bearings",),
    "bearing": ("inertia_weight", "support_stiffness", "support_strength"),
}


def read_structure(bridge: Bridge, document: Document, files: dict[Path, str], faults: Faults) -> Document | None:
    """The model file, if the bridge names one. It and its records join `files`."""
    structure, review = bridge.structure, _Review(bridge.members, document, faults)
    if structure is None:
        review.none_placed(bridge.members, "add a `structure`, or remove `at`")
        return None
    outside = review.members_named(structure.outside, "outside")
    review.none_placed(outside, "remove `at`, or take the member off structure.outside")
    inside = [name for name, member in bridge.members.items() if name not in outside and member.kind != "soil"]
    review.said_once(inside)
    if not isinstance(structure, OwnModel):
        review.viaduct(Layout(structure, bridge.members))
        return None
    review.own_model(structure, inside, outside)
    model = None
    with faults.collect_named("model", document.place("structure", "file")):
        model = read_model_document(document.path_of(structure.file))
        files[model.path] = model.sha256
        files |= {model.path_of(motion.file): record.sha256 for motion, record in read_records(model, faults).items()}
    return model


class _Review:
    def __init__(self, members: Mapping[str, Member], document: Document, faults: Faults) -> None:
        self.members, self.place, self.fault = members, document.place, faults.add

    def members_named(self, words: Iterable[str], key: str) -> list[str]:
        spelt = {fold(name): name for name in self.members}
        for word in words:
            if fold(word) not in spelt:
                cause = f"the bridge has no member {quoted(word)}"
                self.fault(self.place("structure", key, word), cause, suggest(word, self.members))
        return [spelt[fold(word)] for word in words if fold(word) in spelt]

    def none_placed(self, names: Iterable[str], fix: str) -> None:
        for name in names:
            if self.members[name].at:
                self.fault(self.place("members", name, "at"), f"there is no viaduct for {name} to stand in", fix)

    def said_once(self, names: Iterable[str]) -> None:
        for name in names:
            for key in _SAID_BY_THE_MODEL.get(self.members[name].kind, ()):
                if self.members[name].lookup(key):
                    self.fault(self.place("members", name, key), "the structure already says this", "remove it")

    def own_model(self, model: OwnModel, inside: list[str], outside: list[str]) -> None:
        held = self.members_named(model.elements, "elements")
        self.none_placed(inside, "remove `at`: structure.elements says where each member is")
        for name in inside:
            if name not in held:
                fix = f"give its elements under structure.elements, {_OR_OUTSIDE}"
                self.fault(self.place("members", name), f"the model does not hold {name}", fix)
        for name in held:
            if name not in inside:
                why = "is listed as outside the model" if name in outside else "is soil"
                self.fault(self.place("structure", "elements", name), f"{name} {why}", "remove it here")

    def viaduct(self, layout: Layout) -> None:
        self._supports(layout)
        if len(layout.girders) != 1:
            cause = f"the deck needs one member of kind girder, and the structure has {len(layout.girders)}"
            fix = "add one, such as `G: {kind: girder, steel: SM490Y}`, and list any other under structure.outside"
            self.fault(self.place("structure", "girders"), cause, fix)
        for name, member in layout.members.items():
            if name in layout.piers or name in layout.girders:
                self._placed_by_the_structure(name, member)
            elif member.kind in ("bearing", *_AT_THE_ENDS) or isinstance(member, Device):
                self._on_lines(name, member, layout)
            elif member.kind == "secondary-member" and [*map(fold, member.at)] == [CROSS_FRAMES]:
                self._cross_frames(name, layout)
            elif member.kind != "soil" or member.at:
                how = "name it in structure.supports" if isinstance(member, Pier) else "name a model file of your own"
                how = f"add `at: {CROSS_FRAMES}`" if member.kind == "secondary-member" else how
                self.fault(self.place("members", name), f"the model does not hold {name}", f"{how}, {_OR_OUTSIDE}")
        for line in layout.lines:
            if len(bearings := layout.on(line, "bearing")) != 1:
                cause = f"{line.name} has " + (
                    " and ".join(bearings) + " as its bearings" if bearings else "no bearings"
                )
                fix = f"let one member of kind bearing have `at: {line.name}`"
                self.fault(self.place("structure", "supports", line.number), cause, fix)

    def _supports(self, layout: Layout) -> None:
        supports, viaduct = layout.supports, layout.viaduct
        piers = [name for name, member in layout.members.items() if isinstance(member, Pier)]
        reserved = [CROSS_FRAMES, *(fold(line.name) for line in layout.lines if line.at_a_joint)]
        for number, name in enumerate(supports):
            here = self.place("structure", "supports", number)
            if fold(name) in (*map(fold, supports[:number]), *reserved):
                self.fault(here, f"{quoted(name)} already names another place", "give each support its own name")
            elif name not in piers and fold(name) in map(fold, self.members):
                fix = "name a pier that is not under structure.outside, or give an abutment a name of its own"
                self.fault(here, f"{name} is a member, but not a pier of the structure", fix)
            elif name not in piers and 0 < number < len(supports) - 1:
                fix = suggest(name, piers) if piers else "add it to the members: only an end may be an abutment"
                self.fault(here, f"the bridge has no pier {quoted(name)}", fix)
        abutments = [name for name in supports if name not in piers]
        for key, known, what in (
            ("joints", supports[1:-1], "pier between two spans"),
            ("abutments", abutments, "abutment"),
        ):
            for word in getattr(viaduct, key):
                if fold(word) not in map(fold, known):
                    fix = suggest(word, known) if known else "remove it"
                    self.fault(self.place("structure", key, word), f"there is no {what} {quoted(word)}", fix)

    def _placed_by_the_structure(self, name: str, member: Member) -> None:
        for key in ("at", "section", "filled", "steel.thickness") if member.kind == "girder" else ("at",):
            if member.lookup(key):
                self.fault(self.place("members", name, *key.split(".")), "the structure already says this", "remove it")

    def _cross_frames(self, name: str, layout: Layout) -> None:
        frames = layout.viaduct.cross_frames
        if layout.viaduct.deck_model == "beam" or frames.beam or (frames.at_supports and frames.at_supports.beam):
            cause = "only bracing is checked, and only in a grillage or a shell"
            self.fault(self.place("members", name, "at"), cause, f"remove the member, {_OR_OUTSIDE}")

    def _on_lines(self, name: str, member: Member, layout: Layout) -> None:
        here = self.place("members", name, "at")
        if not member.at:
            fix = f"say where it stands, such as `at: {layout.supports[0]}`, {_OR_OUTSIDE}"
            self.fault(here, f"the model does not hold {name}", fix)
        for word in member.at:
            lines = [line for line in layout.lines if line.is_called(word)]
            if not lines:
                known = dict.fromkeys(called for line in layout.lines for called in (line.support, line.name))
                self.fault(here, f"there is no support {quoted(word)}", suggest(word, known))
            elif member.kind in _AT_THE_ENDS and not lines[0].at_an_end and not member.lookup("limiter"):
                fix = "name an end of the bridge, or one of structure.joints"
                self.fault(here, f"the deck is continuous over {lines[0].name}, so it has no {member.kind} there", fix)
