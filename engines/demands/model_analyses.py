"""Runs the analyses of a model file."""

import time
from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from itertools import pairwise

import numpy as np

from shosa.engines.analysis.frame import analyses, damping
from shosa.engines.analysis.frame.failure import AnalysisError, MechanismError
from shosa.engines.analysis.frame.model import Control, Watch
from shosa.engines.analysis.frame.modes import find_modes
from shosa.engines.analysis.frame.parallel import side_by_side
from shosa.engines.analysis.frame.run import Progress
from shosa.engines.analysis.frame.structure import Structure
from shosa.engines.demands.model_frame import build_frame, build_segments, link_warnings, stated_damping
from shosa.engines.demands.progress import Report
from shosa.schemas.errors import BadValueError, Fault, Faults, InputError, quoted
from shosa.schemas.model import analyses as asked
from shosa.schemas.model.directions import AXES
from shosa.schemas.model.file import ModelSource
from shosa.schemas.model.results import Outcome, Rayleigh
from shosa.schemas.records.source import VERTICAL
from shosa.schemas.units import parse_unit


class ModelAnalyses:
    """Making one raises `InputError` for everything that can be found wrong without solving."""

    def __init__(self, source: ModelSource, wanted: Mapping[str, asked.AnyAnalysis]) -> None:
        self.source, self.model, self.wanted = source, source.model, wanted
        faults, place = Faults(), source.document.place
        self.frame = build_frame(source, faults)
        self.segments = build_segments(source, faults)
        with faults.collect(place("damping")):
            self.rayleigh = stated_damping(self.model.damping)
        for name, analysis in wanted.items():
            with faults.collect(place("analyses", name)):
                if isinstance(analysis, asked.Controlled):
                    self._check_push(analysis)
                elif isinstance(analysis, asked.History):
                    self._check_history(analysis)
        faults.raise_any()

    def warnings(self) -> list[str]:
        found = list(link_warnings(self.model))
        for name, analysis in self.wanted.items():
            if not isinstance(analysis, asked.History):
                continue
            for axis, motion in analysis.motions.items():
                record = self.source.records[motion]
                doubts = [doubt.en for doubt in record.warnings if not (doubt == VERTICAL and axis == "z")]
                if analysis.dt > record.dt * 1.001:
                    doubts.append(f"dt is longer than its step of {record.dt:g} s, so some of its samples are skipped")
                if not self._has_mass(axis):
                    doubts.append(f"no mass is free to move in {axis}, so it shakes nothing")
                found += [f"{name}: {record.name}: {doubt}" for doubt in doubts]
        return found

    def run(self, threads: int, report: Report) -> dict[str, Outcome]:
        """Raises `InputError` for a mechanism, and for modes that the frame does not have."""
        try:
            return self._run_all(threads, report)
        except MechanismError as error:
            fix = f"add {error.direction} to that node's `fix`, or support that part of the frame"
            raise InputError(Fault(self.source.document.place("nodes", error.node), str(error), fix)) from None

    def _run_all(self, threads: int, report: Report) -> dict[str, Outcome]:
        began = time.perf_counter()
        # Taken from the whole file, so that an analysis gives the same digits alone as among the others.
        controlled = [each.node for each in self.model.analyses.values() if isinstance(each, asked.Controlled)]
        try:
            structure = Structure(self.frame, controlled, partial(report, "dead load"))
            rayleigh = self._fitted_damping(structure) if self.model.damping.modes else self.rayleigh
        except AnalysisError as error:
            return dict.fromkeys(self.wanted, replace(error.failure, seconds=time.perf_counter() - began))
        shared = time.perf_counter() - began

        def task(name: str, progress: Progress) -> Outcome:
            began = time.perf_counter()
            try:
                outcome = self._run_one(self.wanted[name], structure, rayleigh, progress)
            except AnalysisError as error:
                outcome = error.failure
            except BadValueError as error:
                raise InputError(error.at(self.source.document.place("analyses", name))) from None
            return replace(outcome, seconds=shared + time.perf_counter() - began)

        # The quick ones first, as they may still find the file at fault.
        histories = [name for name, analysis in self.wanted.items() if isinstance(analysis, asked.History)]
        outcomes = {name: task(name, partial(report, name)) for name in self.wanted if name not in histories}
        label = histories[0] if len(histories) == 1 else f"{len(histories)} time histories"
        shaken = side_by_side([partial(task, name) for name in histories], threads, partial(report, label))
        outcomes.update(zip(histories, shaken, strict=True))
        return {name: outcomes[name] for name in self.wanted}

    def _run_one(
        self, analysis: asked.AnyAnalysis, structure: Structure, rayleigh: Rayleigh, progress: Progress
    ) -> Outcome:
        if isinstance(analysis, asked.Modes):
            return find_modes(structure, analysis.count).summary(rayleigh)
        groups = analysis.histories if isinstance(analysis, asked.Stepped) else ()
        kept = [(group, name) for group, names in groups for name in names]
        watch = Watch(analysis.watch, analysis.elements, self.segments, kept)
        if isinstance(analysis, asked.History):
            return analyses.shake(structure, self._ground(analysis), analysis.dt, rayleigh, watch, progress)
        if isinstance(analysis, asked.Pushover):
            path = np.linspace(0, analysis.to, analysis.steps + 1)[1:]
        elif isinstance(analysis, asked.Cyclic):
            path = analyses.cyclic_path(analysis.through, analysis.step)
        else:
            return analyses.dead_load(structure, watch)
        return analyses.push(
            structure, Control(analysis.node, analysis.direction, analysis.pattern), path, watch, progress
        )

    def _ground(self, analysis: asked.History) -> dict[str, analyses.Shaking]:
        metres = parse_unit(self.model.units.length).factor
        records = {axis: self.source.records[motion] for axis, motion in analysis.motions.items()}
        return {axis: analyses.Shaking(record.acceleration / metres, record.dt) for axis, record in records.items()}

    def _fitted_damping(self, structure: Structure) -> Rayleigh:
        numbers = self.model.damping.modes or ()
        try:
            return damping.fitted_to(find_modes(structure, max(numbers)), numbers)
        except BadValueError as error:
            raise InputError(error.at(self.source.document.place("damping", "modes"))) from None

    def _has_mass(self, axis: str) -> bool:
        index = AXES.index(axis)
        return any(any(node.mass[index : index + 1]) and axis not in node.fix for node in self.model.nodes.values())

    def _check_push(self, analysis: asked.Controlled) -> None:
        for name in (analysis.node, *analysis.pattern):
            if analysis.direction in self.model.nodes[name].fix:
                cause = f"node {quoted(name)} is fixed in {analysis.direction}, so it cannot be pushed that way"
                raise BadValueError(cause, "name another node or direction")
        if isinstance(analysis, asked.Cyclic):
            travel = sum(abs(end - start) for start, end in pairwise((0.0, *analysis.through)))
            if not travel > 1e-6 * analysis.step:
                raise BadValueError("the path never leaves zero", "give the displacements to turn at in `through`")
            _check_steps(travel / analysis.step, "step")

    def _check_history(self, analysis: asked.History) -> None:
        if not any(map(self._has_mass, analysis.motions)):
            cause = f"no mass is free to move in {' or '.join(analysis.motions)}, so the ground shakes nothing"
            raise BadValueError(cause, "give the nodes a `mass`: loads are not masses")
        duration = max(shaking.duration for shaking in self._ground(analysis).values())
        if analysis.dt > duration:
            raise BadValueError(f"dt is longer than the whole record, {duration:g} s", "give it in seconds")
        _check_steps(duration / analysis.dt, "dt")


def _check_steps(count: float, key: str) -> None:
    if count > asked.MAX_STEPS:
        raise BadValueError(f"this takes {count:,.0f} steps, and the limit is {asked.MAX_STEPS:,}", f"lengthen `{key}`")
