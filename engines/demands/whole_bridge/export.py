"""A viaduct's model as a model file, with the waves that `shosa check` would shake it with."""

from dataclasses import dataclass

from shosa.engines.analysis.frame.analyses import Shaking
from shosa.engines.demands.case import Case
from shosa.engines.demands.model_writer import Entry, model_document, record_file, watch_keys
from shosa.engines.demands.provider import Request, Workshop
from shosa.engines.demands.whole_bridge.asking import ask_afresh
from shosa.engines.demands.whole_bridge.prepared import PreparedBridge, prepared
from shosa.engines.demands.whole_bridge.shaking import planned
from shosa.engines.rules.reasons import explain
from shosa.schemas.rulebook import Pack
from shosa.schemas.structure.layout import Layout
from shosa.schemas.submission import Submission
from shosa.schemas.text import Text
from shosa.schemas.vocabulary import MotionName

_MODES = 10
_NOTE = (
    "# Written by `shosa model` under {pack}. The deck's weight is put straight on its bearings, which are set\n"
    "# after it has deflected: the girders' forces here leave out the dead load, and `shosa check` adds it.\n"
)


@dataclass(frozen=True)
class Shake:
    axis: str
    ground: Shaking  # with the free vibration after the record
    dt: float


@dataclass(frozen=True)
class Exported:
    name: str
    pack: str
    bridge: PreparedBridge
    histories: dict[str, Shake]

    def files(self, stem: str) -> tuple[str, dict[str, str]]:
        """The model's text, and that of each record by the name under which the model expects it."""
        model, records = self.bridge.model, {}
        reported = {key: names for key, names in watch_keys(model.watch).items() if key != "histories"}
        analyses: dict[str, Entry] = {"dead-load": {"kind": "static", **reported}}
        analyses["modes"] = {"kind": "modes", "count": _MODES}
        for name, run in self.histories.items():
            entry, records[f"{stem}-{name}.txt"] = record_file(run.ground, f"{stem}-{name}.txt")
            analyses[name] = {"kind": "history", "motions": {run.axis: entry}, "dt": run.dt, **reported}
        rayleigh, segments = self.bridge.linear.rayleigh, model.watch.segments
        text = model_document(model.frame, analyses, name=self.name, rayleigh=rayleigh, segments=segments)
        return _NOTE.format(pack=self.pack) + text, records


def export(
    submission: Submission, layout: Layout, pack: Pack, motion: MotionName, workshop: Workshop
) -> Exported | Text:
    """Or the reason why there is no model."""
    file = submission.bridge

    def make(request: Request) -> Exported:
        bridge, histories = prepared(request), {}
        for direction in file.scope.directions:
            plan = planned(request, bridge, direction)
            request.stop_at(plan.waves.gaps)
            for number, record in enumerate(plan.waves.records, 1):
                histories[f"{motion}-{direction}-{number}"] = Shake(
                    bridge.model.axis(direction), plan.ground(record), plan.dt
                )
        return Exported(file.name, f"{pack.id} {pack.version}", bridge, histories)

    case = Case(submission, layout.girders[0], motion, "longitudinal")
    made, answer = ask_afresh(pack.labels["bridge_period"], case, pack, workshop, make)
    return made or explain(answer.gaps)
