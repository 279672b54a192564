"""The strains that the whole bridge gives its girders, its bracing, and the members of a model file."""

from dataclasses import replace

from shosa.engines.analysis.decks.strains import Peak, girder_strains
from shosa.engines.demands.provider import Request
from shosa.engines.demands.whole_bridge.biaxial import weaker_plates
from shosa.engines.demands.whole_bridge.doubts import doubt
from shosa.engines.demands.whole_bridge.places import Gauged, Girders
from shosa.engines.demands.whole_bridge.shaking import shaken
from shosa.engines.demands.worst_places import IN_THE_GIRDERS, IN_THE_MEMBER, YIELDS
from shosa.engines.rules.answer import Answer
from shosa.schemas.model.results import Signal, State
from shosa.schemas.text import Text

_OF_A_GIRDER = {"compressive_strain": "compression", "tensile_strain": "tension", "shear_strain": "shear"}
_IN_A_GIRDER = Text("girder {girder} at {chainage:.1f} m", "G{girder} の起点から {chainage:.1f} m の位置")


def of_girders(request: Request, girders: Girders) -> Answer:
    if request.label.name not in _OF_A_GIRDER:
        request.lacks()
    run = shaken(request)

    def largest(state: State) -> tuple[Peak, int]:
        loaded = request.workshop.once(
            (state, girders),
            lambda: girder_strains(girders.deck, _with_dead_load(state, girders.dead_load), girders.dead_load),
        )
        return max((getattr(each, _OF_A_GIRDER[request.label.name]), n) for n, each in enumerate(loaded, 1))

    found = {state: largest(state) for _, state in run.runs}
    mean, peaks = run.mean(lambda state: found[state][0].strain)
    wave, state = max(run.runs, key=lambda each: found[each[1]])
    worst, girder = found[state]
    cautions = _if_it_yields(request, worst.strain, wave, f"{worst.chainage:.1f} m")
    method = IN_THE_GIRDERS.format(place=_IN_A_GIRDER.format(girder=girder, chainage=worst.chainage))
    return request.computed(mean, method, waves=peaks, cautions=cautions)


def of_elements(request: Request, member: Gauged) -> Answer:
    """Concrete inside a section strains no more than the steel around it."""
    run, name = shaken(request), request.label.name
    quantity = "compressive_strain" if name == "concrete_strain" else name
    elastic, yielding = (
        [each for each in gauges if each.quantity == quantity] for gauges in (member.elastic, member.yielding)
    )
    if not (elastic or yielding):
        request.lacks("section")
    states = {state: _with_dead_load(state, member.dead_load) if member.dead_load else state for _, state in run.runs}
    found = {
        state: max((each.peak(loaded), each.name) for each in elastic + yielding) for state, loaded in states.items()
    }
    mean, peaks = run.mean(lambda state: found[state][0])
    cautions: tuple[Text, ...] = ()
    if elastic and name != "axial_compression":
        strain, wave, place = max(
            (each.peak(states[state]), wave, each.name) for wave, state in run.runs for each in elastic
        )
        cautions = _if_it_yields(request, strain, wave, place)
    method = IN_THE_MEMBER.format(place=max(found.values())[1])
    return weaker_plates(request, request.computed(mean, method, waves=peaks, cautions=cautions))


def _if_it_yields(request: Request, strain: float, wave: str, place: str) -> tuple[Text, ...]:
    (limit,) = request.values("yield_shear_strain" if request.label.name == "shear_strain" else "yield_strain")
    return (doubt(YIELDS.format(wave=wave, member=request.case.name, place=place)),) if strain > limit else ()


def _with_dead_load(state: State, dead_load: State) -> State:
    """A deck is linear, so its two analyses add up."""

    def added(signal: Signal, dead: Signal) -> Signal:
        return Signal(signal.maximum + dead.final, signal.minimum + dead.final, signal.final + dead.final)

    elements = {
        name: {quantity: added(state.elements[name][quantity], signal) for quantity, signal in signals.items()}
        for name, signals in dead_load.elements.items()
        if name in state.elements
    }
    return replace(state, elements=elements)
