"""The steps of the trace that describe a bridge's model: its dominant mode, and its damping."""

from functools import partial

from shosa.engines.demands.provider import Request
from shosa.engines.demands.recalculation import NOTABLE
from shosa.engines.demands.whole_bridge import figures
from shosa.engines.demands.whole_bridge.prepared import PreparedBridge
from shosa.engines.rules.answer import Answer
from shosa.schemas.text import Text
from shosa.schemas.vocabulary import DIRECTIONS

_RATIOS = ("deck_damping", "pier_damping", "rubber_damping", "ground_damping", "foundation_damping")
_DRAWN = 4  # of the lowest modes, beside the dominant ones

_PERIOD = Text(
    "Mode {number} of the whole bridge ({nodes} nodes, {elements} elements), with bearings and devices at their secant "
    "stiffness",
    "橋全体系（節点数 {nodes}、要素数 {elements}）の {number} 次モード。支承と制震装置は割線剛性による",
)
_FITTED = Text(
    "Fitted to the strain-energy damping of the modes that carry the mass, and lowered until none of the main ones "
    "gets more than its own",
    "有効質量の大きいモードのひずみエネルギー比例減衰に適合させ、主要なモードでこれを超えないよう低減した値",
)
_STATED = Text("As the file's `damping` says", "入力ファイルの damping による")
_RULE = Text(
    "C = αM + βK0, with K0 the initial stiffness of the structural members alone. Bearings and devices get no damping "
    "from their initial stiffness",
    "C = αM + βK0（K0 は構造部材のみの初期剛性）。支承と制震装置の初期剛性には減衰を与えない",
)
_GENEROUS = Text(
    "The stated damping gives the dominant mode {given:.1%}, where its members would give it {own:.1%}.",
    "入力された減衰は卓越モードで {given:.1%} となり、部材の減衰定数から求めた {own:.1%} より大きい。",
)


def period_answer(request: Request, bridge: PreparedBridge) -> Answer:
    """The dossier draws the model and its modes beside this."""
    linear, frame, direction = bridge.linear, bridge.model.frame, request.case.direction

    def make() -> Answer:
        sizes = {"number": linear.dominant(direction) + 1, "nodes": len(frame.nodes), "elements": len(frame.elements)}
        answer = Answer.build(
            request.evaluation.pack.labels["bridge_period"],
            "computed",
            linear.period(direction),
            [request.evaluation.ask("secant_displacement")],
            status=bridge.status,
            method=_PERIOD.format(**sizes),
        )
        pack = request.evaluation.pack.sha256
        for view in figures.VIEWS:
            request.illustrate(answer, ("bridge", pack, view), partial(figures.model_drawing, bridge.model, view))
        lowest = range(min(_DRAWN, len(linear.modes.frequencies)))
        for number in sorted({*lowest, *map(linear.dominant, DIRECTIONS)}):
            request.illustrate(answer, ("mode", pack, number), partial(figures.mode_drawing, linear, number))
        return answer

    return request.workshop.once(("period", bridge, direction), make)


def account(request: Request, bridge: PreparedBridge) -> list[Answer]:
    labels, linear, stated = request.evaluation.pack.labels, bridge.linear, bridge.model.damping
    used = (answer for answers in bridge.inputs.values() for answer in answers)
    distinct = {(each.step.label.name, each.value): each for each in used if each.step.label.name in _RATIOS}
    ratios = [] if stated and not stated.modes else list(distinct.values())
    method = _STATED if stated else _FITTED
    coefficients = [
        Answer.build(labels[name], "computed", float(value), ratios, method=method)
        for name, value in (("mass_damping", linear.rayleigh.mass), ("stiffness_damping", linear.rayleigh.stiffness))
    ]
    given, own = linear.damping_ratios(request.case.direction)
    usual = request.evaluation.ask("deck_damping")
    own = own or (0.0 if usual.gaps else usual.number)  # a model file need not give its members' ratios
    cautions = (_GENEROUS.format(given=given, own=own),) if stated and given > (1 + NOTABLE) * own else ()
    period = period_answer(request, bridge)
    inputs = [period, *coefficients]
    return [Answer.build(labels["bridge_damping"], "computed", given, inputs, method=_RULE, cautions=cautions)]
