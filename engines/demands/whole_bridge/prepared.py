"""A bridge's model under its dead load, with its modes: made once for each pack, whichever member asks first."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from shosa.engines.analysis.frame.analyses import dead_load
from shosa.engines.analysis.frame.failure import AnalysisError, MechanismError
from shosa.engines.analysis.frame.structure import Structure
from shosa.engines.demands.progress import compile_solver
from shosa.engines.demands.provider import Request
from shosa.engines.demands.whole_bridge.asking import Enquiry, modelled_under
from shosa.engines.demands.whole_bridge.deck import loaded_decks
from shosa.engines.demands.whole_bridge.linear import LinearBridge
from shosa.engines.demands.whole_bridge.own_model import own_model
from shosa.engines.demands.whole_bridge.places import BridgeModel
from shosa.engines.demands.whole_bridge.si import in_si
from shosa.engines.demands.whole_bridge.viaduct import viaduct_model
from shosa.engines.rules.answer import Answer
from shosa.schemas.errors import BadValueError, InputError
from shosa.schemas.model.results import State
from shosa.schemas.structure.layout import Layout, is_held
from shosa.schemas.structure.own_model import OwnModel
from shosa.schemas.text import Text
from shosa.schemas.trace import Gap
from shosa.schemas.vocabulary import Status

_NO_RESULT = Text(
    "The model of the bridge gave no result: {cause}.", "全体系モデルの解析で結果が得られなかった（{cause}）。"
)
_CIRCULAR = Text(
    "The model of the bridge cannot be built from its own response.",
    "全体系モデルの作成に、その応答を用いることはできない。",
)


@dataclass(frozen=True, eq=False)
class PreparedBridge:
    model: BridgeModel
    structure: Structure
    at_rest: State
    linear: LinearBridge
    # What each member's part of the model rests on, and the weakest status among all of that.
    inputs: Mapping[str, Sequence[Answer]]
    cautions: Mapping[str, Sequence[Text]]
    status: Status | None


def prepared(request: Request) -> PreparedBridge:
    """The provider ends here if there is no model."""
    key = "bridge", request.evaluation.pack.sha256, modelled_under(request.case)
    outcomes: list[PreparedBridge | list[Gap]] = request.workshop.once(key, list)
    if not outcomes:
        outcomes.append([Gap("failed", "structure", _CIRCULAR)])  # for whatever asks in the meantime
        try:
            outcomes.append(_prepare(request))
        except InputError:
            outcomes.clear()
            raise
    if isinstance(bridge := outcomes[-1], list):
        request.stop_at(bridge)
    assert isinstance(bridge, PreparedBridge)
    return bridge


def _prepare(request: Request) -> PreparedBridge | list[Gap]:
    enquiry, submission = Enquiry(request), request.case.submission
    structure, members = submission.bridge.structure, submission.bridge.members
    assert structure
    first = next(name for name in members if is_held(structure, members, name))
    secant_at = enquiry.about(first, _secant_displacement)
    if isinstance(structure, OwnModel):
        model = own_model(structure, enquiry)
    else:
        layout = Layout(structure, members)
        decks, of_decks = loaded_decks(request, layout)
        if of_decks.gaps:
            return of_decks.gaps
        enquiry.inputs[layout.girders[0]] += of_decks.inputs[layout.girders[0]]
        model = viaduct_model(layout, decks, enquiry)
    if enquiry.gaps or not secant_at:
        return enquiry.gaps
    compile_solver(request.workshop)
    try:
        loaded, linear = Structure(model.frame), LinearBridge(model, secant_at)
        at_rest = in_si(dead_load(loaded, replace(model.watch, histories=())), model.units)
        _ = linear.rayleigh
    except (AnalysisError, MechanismError) as error:
        return [Gap("failed", "structure", _NO_RESULT.format(cause=str(error)))]
    except BadValueError as error:
        place = (
            submission.model.place("damping") if submission.model else submission.document.place("structure", "damping")
        )
        raise InputError(error.at(place)) from None
    return PreparedBridge(model, loaded, at_rest, linear, enquiry.inputs, enquiry.cautions, enquiry.status)


def _secant_displacement(request: Request) -> float:
    (displacement,) = request.values("secant_displacement")
    return float(displacement) if displacement > 0 else request.unusable()
