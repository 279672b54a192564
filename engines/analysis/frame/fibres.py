"""Laws at work. A batch is a run of fibres with one law; a spring is a batch of one, of unit area, on the axis."""

from collections import namedtuple
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np
from numba import types
from numba.extending import intrinsic, register_jitable

from shosa.engines.analysis.frame.compiled import INDEX, Array, Record, Records, inlined, layout, pasted, summing
from shosa.engines.analysis.frame.model import Fibres
from shosa.engines.analysis.laws import LAWS
from shosa.engines.analysis.laws.law import RULES, Law

# Where a batch's numbers start. y, z and area, and each field of the state, are runs of `count` one after another.
BATCH = layout(law=INDEX, count=INDEX, parameters=INDEX, shape=INDEX, state=INDEX, state_size=INDEX)

# numba's stubs would count the typing context among the arguments of a call.
_intrinsic: Callable[[Any], Callable[..., Any]] = intrinsic
_NUMBERS = {law: number for number, law in enumerate(LAWS.values())}

for _rule in RULES:
    register_jitable(error_model="numpy", fastmath=False, forceinline=True, _nrt=False)(_rule)


class Materials(NamedTuple):
    batches: Records
    constants: Array  # the parameters of laws and the shapes of sections
    committed: Array  # the state at the end of the last step
    trial: Array


class Strain(NamedTuple):
    """A plane section: ε = axial + z·curvature_y − y·curvature_z."""

    axial: float
    curvature_y: float
    curvature_z: float
    rate: float
    rate_gain: float  # dε̇/dε within the step


class Sums(NamedTuple):
    """Integrals over a batch of stress and of the tangent, times 1, y, z and their products; and the least slack."""

    force: float
    force_y: float
    force_z: float
    stiffness: float
    stiffness_y: float
    stiffness_z: float
    stiffness_yy: float
    stiffness_yz: float
    stiffness_zz: float
    slack: float


class MaterialsBuilder:
    def __init__(self) -> None:
        self.batches: list[tuple[int, ...]] = []
        self._constants: list[float] = []
        self._state: list[Array] = [np.zeros(0)]
        self._state_size = 0
        self._known: dict[Fibres, tuple[tuple[int, ...], Array]] = {}

    def add(self, fibres: Fibres) -> int:
        """The number of a new batch, which has a state of its own and shares the rest."""
        if fibres not in self._known:
            law, count, first = fibres.law, len(fibres.area), len(self._constants)
            parameters = [getattr(law, name) for name in type(law).model_fields]
            self._constants += parameters + np.concatenate([fibres.y, fibres.z, fibres.area]).tolist()
            places = _NUMBERS[type(law)], count, first, first + len(parameters)
            self._known[fibres] = places, np.repeat(np.array(law.at_rest(), float), count)
        shared, state = self._known[fibres]
        self.batches.append((*shared, self._state_size, len(state)))
        self._state.append(state)
        self._state_size += len(state)
        return len(self.batches) - 1

    def build(self) -> Materials:
        state = np.concatenate(self._state)
        return Materials(np.array(self.batches, BATCH), np.array(self._constants, float), state, state.copy())


def _addresses(context: Any, builder: Any, kinds: Sequence[Any], values: Sequence[Any]) -> list[Any]:
    """Of each field of a named tuple, at array[first], array[first + stride] and so on."""
    data = context.make_array(kinds[1])(context, builder, values[1]).data
    first, stride = values[2:]
    return [builder.gep(data, [builder.add(first, builder.mul(stride, stride.type(n)))]) for n in range(len(kinds[0]))]


@_intrinsic
def _read(typing: Any, like: Any, array: Any, first: Any, stride: Any) -> Any:
    def emit(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        fields = [builder.load(address) for address in _addresses(context, builder, signature.args, values)]
        return context.make_tuple(builder, like, fields)

    return like(like, array, types.int64, types.int64), emit


@_intrinsic
def _write(typing: Any, fields: Any, array: Any, first: Any, stride: Any) -> Any:
    def emit(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        for position, address in enumerate(_addresses(context, builder, signature.args, values)):
            builder.store(builder.extract_value(values[0], position), address)
        return context.get_dummy_value()

    return types.none(fields, array, types.int64, types.int64), emit


class _Fibre(NamedTuple):
    y: float
    z: float
    area: float


_FIBRE = _Fibre(0.0, 0.0, 0.0)
Integrator = Callable[[Materials, Record, np.int64, Strain], Sums]


def _integrator(kind: type[Law]) -> Integrator:
    """The loop over a batch with one law inlined. If the law has no branch, it runs in SIMD lanes.

    `count` is the batch's own. A spring gives it as a constant, which leaves the law with no loop around it.
    """
    respond: Any = inlined(kind.respond)
    parameters: Any = namedtuple(kind.__name__, kind.model_fields)  # type: ignore[misc]
    like_law, like_state = (fields(*[0.0] * len(fields._fields)) for fields in (parameters, kind.State))
    brittle = kind.brittle

    def integrate(materials: Materials, batch: Record, count: np.int64, strain: Strain) -> Sums:
        law = _read(like_law, materials.constants, batch.parameters, 1)
        shape, state = np.int64(batch.shape), np.int64(batch.state)
        force = force_y = force_z = k = k_y = k_z = k_yy = k_yz = k_zz = 0.0
        # Floats that are not negative sort as their bits do, and LLVM vectorises the least of integers only.
        slack = np.float64(np.inf).view(np.int64)
        for fibre in range(count):
            y, z, area = _read(_FIBRE, materials.constants, shape + fibre, count)
            past = _read(like_state, materials.committed, state + fibre, count)
            stretch = strain.axial + z * strain.curvature_y - y * strain.curvature_z
            response, present = respond(law, past, stretch, strain.rate)
            _write(present, materials.trial, state + fibre, count)
            pull = response.stress * area
            tangent = max(response.tangent, 0.0) if brittle else response.tangent
            stiffness = (tangent + response.viscosity * strain.rate_gain) * area
            force, force_y, force_z = force + pull, force_y + pull * y, force_z + pull * z
            k, k_y, k_z = k + stiffness, k_y + stiffness * y, k_z + stiffness * z
            k_yy, k_yz, k_zz = k_yy + stiffness * y * y, k_yz + stiffness * y * z, k_zz + stiffness * z * z
            slack = min(slack, np.float64(response.slack).view(np.int64))
        return Sums(force, force_y, force_z, k, k_y, k_z, k_yy, k_yz, k_zz, np.int64(slack).view(np.float64))

    integrate.__qualname__ += f"_{kind.__name__}"
    return summing(integrate)


def _choose(integrators: Sequence[Integrator], first: int) -> Integrator:
    """A tree of tests that leads a batch to the loop of its law. They are numbered from `first`."""
    if len(integrators) == 1:
        return integrators[0]
    half = len(integrators) // 2
    lower, upper = _choose(integrators[:half], first), _choose(integrators[half:], first + half)

    def choose(materials: Materials, batch: Record, count: np.int64, strain: Strain) -> Sums:
        if batch.law < first + half:
            return lower(materials, batch, count, strain)
        return upper(materials, batch, count, strain)

    return pasted(choose)


integrate = _choose([_integrator(kind) for kind in LAWS.values()], 0)


@inlined
def commit_batch(materials: Materials, batch: Record) -> None:
    for index in range(batch.state, batch.state + batch.state_size):
        materials.committed[index] = materials.trial[index]
