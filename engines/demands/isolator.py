"""The displacement of an isolator, whose equivalent stiffness and damping depend on that displacement."""

from shosa.engines.demands.provider import Provider, Request
from shosa.engines.rules.answer import Answer
from shosa.schemas.text import Text

_FARTHEST, _NEAREST = 10.0, 1e-6  # m
_STEP = 0.95
_HALVINGS = 30

_SETTLED = Text(
    "The largest displacement that the design force reproduces at the equivalent stiffness of that displacement",
    "仮定した変位の等価剛性による計算値が仮定値と一致する変位（複数あれば最大のもの）",
)
_LINEAR = Text("The stiffness does not depend on the displacement", "剛性が変位によらないため繰返し計算は不要")
_UNBOUNDED = Text("The isolator's displacement does not settle below 10 m.", "免震支承の変位が10m以下に収束しない。")


def settled_displacement(request: Request) -> Answer:
    def response_at(trial: float) -> Answer:
        """A trial, which does not count among the inputs of the answer."""
        probe = request.given(bearing_displacement=trial).aside()
        probe.values("bearing_response")
        return probe.inputs[0]

    def overshoots(trial: float) -> bool:
        """Whether the force at this displacement's stiffness would push the bearing further."""
        return response_at(trial).number >= trial

    farthest = response_at(_FARTHEST)
    if all(answer.step.label.name != "bearing_displacement" for answer in farthest.lineage()):
        request.inputs.append(farthest)
        return request.computed(farthest.number, _LINEAR)

    # Stepped factors can give several solutions or none; coming from above finds the cautious one.
    high = _FARTHEST
    if farthest.number >= high:
        request.out_of_range(_UNBOUNDED)
    while high > _NEAREST and not overshoots(high * _STEP):
        high *= _STEP
    low = high * _STEP
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        low, high = (middle, high) if overshoots(middle) else (low, middle)
    request.given(bearing_displacement=high).values("bearing_response")
    return request.computed(high, _SETTLED)


PROVIDERS: dict[str, Provider] = {"settled_displacement": settled_displacement}
