"""From the core's frame to a model file, which `shosa analyze` reads back to the same answers. All is in SI."""

import json
import math
import re
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from shosa.engines.analysis.frame import model as core
from shosa.engines.analysis.frame.analyses import Shaking
from shosa.engines.analysis.frame.compiled import Array
from shosa.engines.analysis.laws import LAWS
from shosa.engines.analysis.laws.law import Law
from shosa.schemas.errors import BadValueError, quoted
from shosa.schemas.model.directions import DIRECTIONS
from shosa.schemas.model.parts import MAX_DIVISIONS
from shosa.schemas.model.results import Rayleigh
from shosa.schemas.text import fold

Entry = Mapping[str, Any]

_DIGITS = 12
_WIDTH = 160  # a longer entry gets a line for each key
_PLAIN = re.compile(r"(?!null$)[^\W\d][\w.-]*", re.IGNORECASE)  # text that YAML takes without quotes
_KINDS = {law: kind for kind, law in LAWS.items()}
_HEADER = "# Mass is in kg. Where E and G are 1, a section's A, I and J are its rigidities: EA, EI and GJ."


def model_document(
    frame: core.Frame,
    analyses: Mapping[str, Entry],
    *,
    name: str | None = None,
    rayleigh: Rayleigh | None = None,
    segments: Mapping[str, core.Segment] | None = None,
) -> str:
    """Each analysis holds the keys of the file, as in `{"kind": "static", **watch_keys(watch)}`.

    Raises `BadValueError` for two names that differ only in case or width, which a file cannot tell apart.
    """
    tables = _Tables()
    elements = {label: tables.element(label, element) for label, element in frame.elements.items()}
    document: dict[str, Entry] = {
        "laws": {label: _law(law) for law, label in tables.laws.items()},
        "sections": dict(tables.sections.values()),
        "nodes": {label: _node(node) for label, node in frame.nodes.items()},
        "elements": elements,
        "loads": {label: _trimmed(node.load) for label, node in frame.nodes.items() if any(node.load)},
        "damping": vars(rayleigh) if rayleigh else {},
        "segments": {label: vars(segment) for label, segment in (segments or {}).items()},
        "analyses": analyses,
    }
    lines = [
        _HEADER,
        "format: shosa-model/1",
        *([f"name: {_flow(name)}"] if name else []),
        "units: {length: m, force: N}",
    ]
    for table, entries in document.items():
        _check_names(table, entries)
        if entries:
            lines += ["", f"{table}:", *_block(entries, "  ")]
    return "\n".join(lines) + "\n"


def watch_keys(watch: core.Watch) -> Entry:
    """The keys by which an analysis reports these things. Its segments go to `model_document`."""
    histories: dict[str, list[str]] = {}
    for group, name in watch.histories:
        histories.setdefault(group, []).append(name)
    keys = {"watch": list(watch.nodes), "elements": list(watch.elements), "histories": histories}
    return {key: names for key, names in keys.items() if names}


def record_file(shaking: Shaking, file: str) -> tuple[Entry, str]:
    """For a motion that has no file of its own: its entry under `motions`, and the text to save as `file`."""
    entry = {"file": file, "unit": "m/s2", "dt": f"{_flow(shaking.dt)} s"}
    return entry, "".join(f"{value:.{_DIGITS}e}\n" for value in shaking.acceleration)


class _Tables:
    """Laws are named by their kind, and sections after the first element that has them. Equal ones are shared."""

    def __init__(self) -> None:
        self.laws: dict[Law, str] = {}
        self.sections: dict[str, tuple[str, Entry]] = {}  # by their text
        self._fibre_sections: dict[core.FibreSection, Entry] = {}

    def element(self, name: str, element: core.Element) -> Entry:
        entry: dict[str, Any] = {"kind": type(element).__name__.lower(), "nodes": element.nodes}
        damping = {"damping": element.damping} if element.damping else {}
        match element:
            case core.Beam():
                entry["section"] = self._name_section(name, {**self._section(element.section), **damping})
                entry |= {"local_z": _tidy(element.local_z)} | ({"geometry": "p-delta"} if element.p_delta else {})
            case core.Shell():
                plate = {"thickness": element.thickness, "E": element.young_modulus, "nu": element.poisson_ratio}
                entry["section"] = self._name_section(name, {"kind": "plate"} | plate | damping)
            case core.Truss():
                entry |= {"law": self._name_law(element.law), "area": element.area} | damping
            case core.Link():
                entry["laws"] = {direction: self._name_law(law) for direction, law in element.laws.items()}
                entry |= {"local_x": _tidy(element.local_x), "local_z": _tidy(element.local_z)} | damping
        offsets = _tidy(element.offsets)
        return entry | ({"offsets": offsets} if np.any(offsets) else {})

    def _name_law(self, law: Law) -> str:
        return self.laws.setdefault(law, f"{_KINDS[type(law)]}-{len(self.laws) + 1}")

    def _name_section(self, name: str, entry: Entry) -> str:
        return self.sections.setdefault(_flow(entry), (name, entry))[0]

    def _section(self, section: core.ElasticSection | core.FibreSection) -> Entry:
        if isinstance(section, core.ElasticSection):
            rigidities = {"A": section.axial, "Iy": section.bending_y, "Iz": section.bending_z, "J": section.torsional}
            shears = _finite({"Ay": section.shear_y, "Az": section.shear_z})
            return {"kind": "elastic", "E": 1, "G": 1, **rigidities, **shears}
        if section not in self._fibre_sections:
            shears = _finite({"GAy": section.shear_y, "GAz": section.shear_z})
            self._fibre_sections[section] = {
                "kind": "fibre",
                "GJ": section.torsional,
                **shears,
                **self._fibres(section),
            }
        return self._fibre_sections[section]

    def _fibres(self, section: core.FibreSection) -> Entry:
        patches, singles = [], dict[str, list[Any]]()
        for fibres in section.fibres:
            if patch := _as_patch(fibres):
                patches.append({"law": self._name_law(fibres.law), **patch})
            elif (real := fibres.area != 0).any():
                rows = np.column_stack([_tidy(fibres.y), _tidy(fibres.z), fibres.area])[real]
                singles.setdefault(self._name_law(fibres.law), []).extend(rows.tolist())
        return {key: given for key, given in (("patches", patches), ("fibres", singles)) if given}


def _as_patch(fibres: core.Fibres) -> Entry | None:
    """The rectangle that `Fibres.rectangle` would fill with just these fibres, if there is one."""
    places = np.array([fibres.y, fibres.z])
    counts = np.array([len(np.unique(along)) for along in places])
    if not (1 < counts.prod() == len(fibres.area) and counts.max() <= MAX_DIVISIONS and fibres.area.min() > 0):
        return None
    cells = np.ptp(places, axis=1) / np.maximum(counts - 1, 1)
    cells[counts == 1] = fibres.area[0] / cells.max()
    y, z = np.column_stack([places.min(axis=1) - cells / 2, places.max(axis=1) + cells / 2]).tolist()
    filled = core.Fibres.rectangle(fibres.law, y, z, counts.tolist())
    same = np.allclose(_in_order(fibres), _in_order(filled), rtol=1e-10, atol=1e-14)
    return {"y": _tidy(y), "z": _tidy(z), "divisions": counts.tolist()} if same else None


def _in_order(fibres: core.Fibres) -> Array:
    return np.array([fibres.y, fibres.z, fibres.area])[:, np.lexsort((fibres.z, fibres.y))]


def _law(law: Law) -> Entry:
    return {"kind": _KINDS[type(law)], **_finite(dict(law))}


def _node(node: core.Node) -> Entry:
    fixed = [direction for direction in DIRECTIONS if direction in node.fixed]
    keys = {"at": _tidy(node.at), "fix": "all" if len(fixed) == len(DIRECTIONS) else fixed, "mass": _trimmed(node.mass)}
    return {key: given for key, given in keys.items() if given}


def _finite(values: Mapping[str, float]) -> Entry:
    """The file says infinite by leaving the key out."""
    return {key: value for key, value in values.items() if value != math.inf}


def _trimmed(values: Sequence[float]) -> list[float]:
    return np.trim_zeros([float(value) for value in values], "b")


def _tidy(lengths: Any) -> Any:
    """Without the rounding that stands where zero is meant."""
    return np.round(np.array(lengths, float), _DIGITS).tolist()


def _check_names(table: str, entries: Entry) -> None:
    seen: dict[str, str] = {}
    for name in entries:
        if (twin := seen.setdefault(fold(name), name)) != name:
            cause = f"a model file cannot tell the {table} {quoted(twin)} and {quoted(name)} apart"
            raise BadValueError(cause, "rename one of them")


def _block(entries: Entry, indent: str) -> list[str]:
    lines = []
    for key, value in entries.items():
        start, text = f"{indent}{_flow(key)}:", _flow(value)
        if len(start) + len(text) < _WIDTH or not isinstance(value, Mapping | list | tuple) or "offsets" in value:
            lines.append(f"{start} {text}")
        elif isinstance(value, Mapping):
            lines += [start, *_block(value, indent + "  ")]
        else:
            lines += [start, *(f"{indent}  - {_flow(item)}" for item in value)]
    return lines


def _flow(value: Any) -> str:
    if isinstance(value, str):
        return value if _PLAIN.fullmatch(value) else "".join(map(_escaped, json.dumps(value, ensure_ascii=False)))
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{_flow(key)}: {_flow(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list | tuple | np.ndarray):
        return "[" + ", ".join(map(_flow, value)) + "]"
    return f"{value + 0.0:.{_DIGITS}g}"


def _escaped(character: str) -> str:
    """The reader takes a full-width space or colon for a slip of the keyboard, so those are escaped too."""
    return character if character.isprintable() and character != "：" else f"\\U{ord(character):08x}"
