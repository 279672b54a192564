"""Makes each retrofit's changes to a copy of the bridge, and sets aside the stated values that they outdate."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

from shosa.engines.demands.changes import MODELLED, edits_of
from shosa.schemas.audit import AppliedChange
from shosa.schemas.bridge import Bridge
from shosa.schemas.editing import Location, edited, node_at, resubmitted, written
from shosa.schemas.errors import BadValueError, Fault, Faults, InputError, Place, quoted, suggest
from shosa.schemas.member import Member
from shosa.schemas.piers import Pier
from shosa.schemas.retrofits import AddDampers, AddRestrainer, Change, Retrofit
from shosa.schemas.structure.own_model import OwnModel
from shosa.schemas.submission import Submission
from shosa.schemas.text import fold

_OF_THE_MEMBER = ("capacity", "stiffness_loss", "strength_loss")
_RESPONSE = ("demands", "period", "neighbour_period")
_OF_THE_SUPPORT = ("support_stiffness", "support_strength")


@dataclass(frozen=True)
class Variant:
    """The bridge in one state."""

    submission: Submission
    name: str | None = None
    builds_on: str | None = None
    changes: tuple[AppliedChange, ...] = ()
    set_aside: dict[str, tuple[str, ...]] = field(default_factory=dict)
    unaffected: tuple[str, ...] = ()


def variants(submission: Submission) -> list[Variant]:
    """The bridge as built, and then each retrofit. Reports the faults of them all together."""
    faults = Faults()
    made: dict[str | None, Variant] = {None: Variant(submission)}
    earlier: dict[str, str] = {}
    for name, retrofit in submission.bridge.retrofits.items():
        base = retrofit.builds_on and earlier.get(fold(retrofit.builds_on), "")
        if base == "":
            cause = f"no retrofit above is named {quoted(retrofit.builds_on)}"
            faults.add(submission.document.place("retrofits", name, "builds_on"), cause, "name one that comes earlier")
        elif base in made:
            with faults.collect():
                made[name] = _Works(submission, made[base], name).finish(retrofit)
        earlier[fold(name)] = name
    faults.raise_any()
    # Every state names all the files, so that a dossier encloses the model of each.
    files = {path: digest for variant in made.values() for path, digest in variant.submission.files.items()}
    return [replace(variant, submission=replace(variant.submission, files=files)) for variant in made.values()]


class _Works:
    def __init__(self, file: Submission, base: Variant, name: str) -> None:
        self.document = file.document
        self.base = base
        self.name = name
        self.bridge = base.submission.bridge
        # What a reviewer accepted of the bridge as built is not accepted of another.
        self.root = edited(edited(base.submission.document.root, ["retrofits"], None), ["deviations"], None)
        self.set_aside: dict[str, list[str]] = {}
        self.restated: set[str] = set()

    def finish(self, retrofit: Retrofit) -> Variant:
        here: Location = ("retrofits", self.name)
        faults = Faults()
        unaffected = []
        for word in retrofit.unaffected:
            with faults.collect(self.document.place(*here, "unaffected")):
                unaffected.append(self._existing(word))
        self._outdate(retrofit, unaffected, faults)
        applied = []
        for change, location in zip(retrofit.changes, self._locations(here), strict=False):
            with faults.collect(self.document.place(*location, "member")):
                applied.append(self._apply(change, location))
        self._replace_model(retrofit, here, faults)
        faults.raise_any()
        outdated = {name for name, keys in self.set_aside.items() if "demands" in keys}
        try:
            submission = resubmitted(self.base.submission, self.root, outdated | self.restated)
        except InputError as error:
            raise _blamed(error, self.document.place(*here)) from None
        set_aside = {name: tuple(dict.fromkeys(keys)) for name, keys in self.set_aside.items()}
        return Variant(submission, self.name, self.base.name, tuple(applied), set_aside, tuple(unaffected))

    def _locations(self, here: Location) -> Iterator[Location]:
        """Of each change, in whichever of its forms the retrofit is written."""
        node = node_at(self.document.root, here)
        assert node
        if changes := node.get("changes"):
            here, node = (*here, "changes"), changes
        return iter([(*here, number) for number in node.children] if isinstance(node.data, list) else [here])

    def _outdate(self, retrofit: Retrofit, unaffected: list[str], faults: Faults) -> None:
        """A change in strength, stiffness, weight or damping alters the response of the whole bridge."""
        words = {fold(word) for change in retrofit.changes if change.alters_response for word in change.member}
        changed = {name: member for name, member in self.bridge.members.items() if fold(name) in words}
        keys = (*_RESPONSE, *(_OF_THE_SUPPORT if any(isinstance(m, Pier) for m in changed.values()) else ()))
        for name, member in self.bridge.members.items() if words else ():
            if name in changed and name in unaffected:
                place = self.document.place("retrofits", self.name, "unaffected")
                faults.add(place, f"{name} is changed by this retrofit", "state its new values in the change")
            elif member.kind != "soil" and name not in unaffected:
                self._drop(name, (*_OF_THE_MEMBER, *keys) if name in changed else keys)

    def _replace_model(self, retrofit: Retrofit, here: Location, faults: Faults) -> None:
        is_own, place = isinstance(self.bridge.structure, OwnModel), self.document.place(*here, "model")
        if retrofit.model and is_own:
            for key in (("file",), *(("elements", name) for name in retrofit.model.elements)):
                self.root = edited(self.root, ("structure", *key), node_at(self.document.root, (*here, "model", *key)))
        elif retrofit.model:
            faults.add(place, "the bridge has no model file of its own to replace", "remove `model`")
        elif is_own and any(change.alters_response for change in retrofit.changes):
            cause = "the model file is of the bridge without this retrofit"
            faults.add(place, cause, "model the retrofit in a copy, and name it with `model: {file: ...}`")

    def _drop(self, name: str, keys: tuple[str, ...]) -> None:
        member = self.bridge.members[name]
        has_rows = any(case[0] == name for case in self.base.submission.demands)
        for key in keys:
            if member.lookup(key) or (key == "demands" and has_rows):
                self.root = edited(self.root, ("members", name, key), None)
                self.set_aside.setdefault(name, []).append(key)

    def _apply(self, change: Change, location: Location) -> AppliedChange:
        node, place = node_at(self.document.root, location), self.document.place(*location)
        assert node
        names = list(dict.fromkeys(self._target(change, word) for word in change.member))
        root = self.root
        for name in names:
            member = self.bridge.members.get(name)
            try:
                edits = edits_of(change, node, member)
            except BadValueError as error:
                raise InputError(Fault(place, f"{name}: {error.cause}", error.fix)) from None
            if member and isinstance(change, AddRestrainer):
                edits = {"capacity": None} | edits
            for key, value in edits.items():
                root = edited(root, ("members", name, *key.split(".")), None if value is None else written(value, node))
                if value is None and key in ("capacity", "pier_weight") and member and member.lookup(key):
                    self.set_aside.setdefault(name, []).append(key)
        try:
            self.bridge, self.root = replace(self.document, root=root).validate(Bridge), root
        except InputError as error:
            raise _blamed(error, place) from None
        self.restated.update(names if change.demands else ())
        cited = f"{Path(place.file).name}:{place.line}"
        return AppliedChange(change=change.change, members=tuple(names), place=cited, modelled=MODELLED[change.change])

    def _target(self, change: Change, word: str) -> str:
        is_new = fold(word) not in map(fold, self.bridge.members)
        if isinstance(change, AddDampers) and not is_new:
            raise BadValueError(f"the bridge has a member {quoted(word)} already", "give the new dampers another name")
        if is_new and isinstance(change, AddDampers | AddRestrainer):
            return word
        name = self._existing(word)
        member: Member = self.bridge.members[name]
        if change.kinds and member.kind not in change.kinds:
            cause = f"{change.change} cannot be made to {name}, whose kind is {member.kind}"
            raise BadValueError(cause, "name a member of the kind " + " or ".join(change.kinds))
        return name

    def _existing(self, word: str) -> str:
        if name := next((name for name in self.bridge.members if fold(name) == fold(word)), None):
            return name
        raise BadValueError(f"the bridge has no member {quoted(word)}", suggest(word, self.bridge.members))


def _blamed(error: InputError, place: Place) -> InputError:
    """The bridge as built was sound, so whatever is wrong now is the retrofit's doing."""
    return InputError(
        *(
            Fault(place, f"with this, {fault.place.key or 'the bridge'}: {fault.cause}", fault.fix)
            for fault in error.faults
        )
    )
