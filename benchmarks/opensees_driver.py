"""Runs a model file in OpenSeesPy, for comparison only: its licence restricts redistribution, so shosa never needs it.

    python benchmarks/opensees_driver.py tests/frames/*.yaml

writes NAME.opensees.json beside each model. Only the reading of the file is shosa's, with Rayleigh's coefficients if it
gives `frequencies` or `modes` instead; all mechanics are OpenSees's.
"""

import json
import math
import sys
import tempfile
from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise
from pathlib import Path
from typing import Any

import numpy as np
import openseespy.opensees as ops
from opensees_domain import Domain, Settings

from shosa.engines.analysis import laws
from shosa.engines.analysis.frame.damping import fitted_to
from shosa.engines.analysis.frame.modes import find_modes
from shosa.engines.analysis.frame.structure import Structure
from shosa.engines.demands.model_frame import build_frame, stated_damping
from shosa.schemas.errors import Faults
from shosa.schemas.model import analyses
from shosa.schemas.model.directions import DIRECTIONS
from shosa.schemas.model.file import ModelSource, read_model
from shosa.schemas.model.results import Rayleigh
from shosa.schemas.units import parse_unit


def _step(*arguments: Any) -> None:
    if ops.analyze(*arguments):
        raise ArithmeticError("OpenSees did not converge")


def _push(domain: Domain, analysis: analyses.Controlled, settings: Settings, forces: list[float]) -> Iterator[None]:
    index, total = DIRECTIONS.index(analysis.direction), sum(analysis.pattern.values())
    pattern = domain.load({name: [0.0] * index + [share / total] for name, share in analysis.pattern.items()})
    if isinstance(analysis, analyses.Pushover):
        legs = [(analysis.to, analysis.steps)]
    else:
        legs = [(b - a, math.ceil(abs(b - a) / analysis.step - 1e-9)) for a, b in pairwise((0, *analysis.through))]
    for travel, steps in legs:
        domain.solver(settings, "Static", "DisplacementControl", domain.nodes[analysis.node], index + 1, travel / steps)
        for _ in range(steps):
            _step(1)
            forces.append(ops.getLoadFactor(pattern))
            yield


def _rayleigh(source: ModelSource) -> Rayleigh:
    if numbers := source.model.damping.modes:
        return fitted_to(find_modes(Structure(build_frame(source, Faults())), max(numbers)), numbers)
    return stated_damping(source.model.damping)


def _shake(domain: Domain, analysis: analyses.History, settings: Settings, source: ModelSource) -> int:
    """Set the history up, and give its number of steps."""
    records = {axis: source.records[motion] for axis, motion in analysis.motions.items()}
    for axis, record in records.items():
        domain.shake(axis, record.dt, record.acceleration / parse_unit(source.model.units.length).factor)
    rayleigh = _rayleigh(source)
    ops.rayleigh(rayleigh.mass, 0.0, rayleigh.stiffness, 0.0)
    domain.solver(settings, "Transient", "Newmark", 0.5, 0.25)
    return round(max((len(record.acceleration) - 1) * record.dt for record in records.values()) / analysis.dt)


def _loaded(source: ModelSource, settings: Settings) -> Domain:
    domain = Domain(source)
    domain.load(source.model.loads)
    domain.solver(Settings(settings.system, "Newton", settings.tolerance), "Static", "LoadControl", 0.1)
    if source.model.loads:
        _step(10)
    ops.loadConst("-time", 0.0)
    return domain


def peaks(source: ModelSource, analysis: analyses.History, settings: Settings) -> Any:
    """The watched nodes' largest translations, the quickest way: in one call, with an envelope recorder."""
    domain = _loaded(source, settings)
    steps, watched = _shake(domain, analysis, settings, source), [domain.nodes[name] for name in analysis.watch]
    datum = np.ravel([ops.nodeDisp(node)[:3] for node in watched])
    with tempfile.TemporaryDirectory() as folder:
        envelope = str(Path(folder, "envelope"))
        ops.recorder("EnvelopeNode", "-file", envelope, "-precision", 12, "-node", *watched, "-dof", 1, 2, 3, "disp")
        _step(steps, analysis.dt)
        ops.wipe()
        return np.abs(np.loadtxt(envelope)[:2] - datum).max(axis=0).reshape(-1, 3)


def everything(source: ModelSource, analysis: analyses.AnyAnalysis, settings: Settings) -> dict[str, Any]:
    """All that the analysis watches, read after each step."""
    domain = _loaded(source, settings)
    result: dict[str, Any] = defaultdict(lambda: defaultdict(dict))
    if isinstance(analysis, analyses.Modes):
        result["periods"] = [2 * math.pi / math.sqrt(value) for value in ops.eigen("-fullGenLapack", analysis.count)]
        properties = ops.modalProperties("-return")
        result["mass_ratios"] = {
            axis: [p / 100 for p in properties[f"partiMassRatiosM{axis.upper()}"]] for axis in "xyz"
        }
        return result

    channels = dict(domain.readings(analysis))
    rows, steps = [list(channels.values())], iter(())
    if isinstance(analysis, analyses.History):
        steps = (_step(1, analysis.dt) for _ in range(_shake(domain, analysis, settings, source)))
    elif isinstance(analysis, analyses.Controlled):
        steps = _push(domain, analysis, settings, result.setdefault("force", []))
    rows += [[value for _, value in domain.readings(analysis)] for _ in steps]
    for (group, owner, quantity), values in zip(channels, np.array(rows).T, strict=True):
        moved = values - values[0] if group == "nodes" and len(values) > 1 else values
        result[group][owner][quantity] = [moved.max(), moved.min(), moved[-1]]
    return result


def _write_reference(path: Path) -> None:
    source, settings = read_model(path, laws.LAWS), Settings(algorithm="KrylovNewton")
    results = {name: everything(source, analysis, settings) for name, analysis in source.model.analyses.items()}
    rounded = json.loads(json.dumps(results), parse_float=lambda text: float(f"{float(text):.6g}"))
    lines = [f"{json.dumps(name)}: {json.dumps(result)}" for name, result in rounded.items()]
    origin = (
        f'"made_by": "benchmarks/opensees_driver.py, OpenSees {ops.version()}; a signal is [maximum, minimum, final]"'
    )
    path.with_suffix(".opensees.json").write_text(f'{{{origin},\n"analyses": {{\n' + ",\n".join(lines) + "\n}}\n")


if __name__ == "__main__":
    for argument in sys.argv[1:]:
        _write_reference(Path(argument))
