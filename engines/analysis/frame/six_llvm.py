"""The LLVM instructions behind `six`. Importing this module teaches them to numba."""

# mypy: allow-untyped-calls

import operator
from collections.abc import Callable
from functools import partial, reduce
from typing import Any

from llvmlite import ir  # type: ignore[import-untyped]
from numba import types
from numba.core import cgutils
from numba.core.typing.templates import AbstractTemplate, infer_global
from numba.extending import lower_builtin, models, register_model

from shosa.engines.analysis.frame import six

Value = Any  # of LLVM: a float, a vector of six, or a block, which is an array of six row vectors

_LANE = ir.IntType(32)
_VECTOR = ir.VectorType(ir.DoubleType(), 6)
_ROWS = ir.ArrayType(_VECTOR, 6)
_FUSED = ("contract",)
_CACHE_LINE = 64


def _register(name: str, representation: Any) -> Any:
    kind = type(name, (types.Type,), {})
    register_model(kind)(lambda manager, instance: models.PrimitiveModel(manager, instance, representation))
    return kind(name)


SIX, BLOCK = _register("Six", _VECTOR), _register("Block", _ROWS)
_FLOAT, _SIX_ARRAY, _BLOCK_ARRAY = types.float64, types.float64[::1], types.float64[:, ::1]


def _define(function: Any, result: Any, arguments: tuple[Any, ...], emit: Callable[..., Value]) -> None:
    """Compile `function(*arguments)` to what `emit(builder, *values)` writes. An array arrives as its address."""

    def fits(given: Any, wanted: Any) -> bool:
        if isinstance(given, types.Array) and isinstance(wanted, types.Array):
            return bool((given.dtype, given.ndim, given.layout) == (wanted.dtype, wanted.ndim, "C"))
        return isinstance(given, wanted) if isinstance(wanted, type) else bool(types.unliteral(given) == wanted)

    class Typing(AbstractTemplate):
        key = function

        def generic(self, given: tuple[Any, ...], keywords: Any) -> Any:
            return result(*given) if len(given) == len(arguments) and all(map(fits, given, arguments)) else None

    def lower(context: Any, builder: Any, signature: Any, values: Any) -> Value:
        values = [
            context.make_array(kind)(context, builder, value).data if isinstance(kind, types.Array) else value
            for kind, value in zip(signature.args, values, strict=True)
        ]
        value = emit(builder, *values)
        return context.get_dummy_value() if result is types.none else value

    infer_global(function)(Typing)
    lower_builtin(function, *(kind if isinstance(kind, type) else type(kind) for kind in arguments))(lower)


def _shuffle(builder: Any, left: Value, right: Value, lanes: list[int]) -> Value:
    return builder.shuffle_vector(left, right, ir.Constant(ir.VectorType(_LANE, len(lanes)), lanes))


def _vector(builder: Any, *components: Value) -> Value:
    vector = _VECTOR(ir.Undefined)
    for lane, component in enumerate(components):
        vector = builder.insert_element(vector, component, _LANE(lane))
    return vector


def _lanes(builder: Any, vector: Value) -> list[Value]:
    return [builder.extract_element(vector, _LANE(lane)) for lane in range(6)]


def _rows(builder: Any, value: Value) -> list[Value]:
    """A block's six rows, or a vector as its only one."""
    return [value] if value.type == _VECTOR else cgutils.unpack_tuple(builder, value, 6)


def _join(builder: Any, rows: list[Value]) -> Value:
    return rows[0] if len(rows) == 1 else cgutils.pack_array(builder, rows)


def _addresses(builder: Any, data: Value, count: int) -> list[Value]:
    return [builder.bitcast(builder.gep(data, [_LANE(6 * row)]), _VECTOR.as_pointer()) for row in range(count)]


def _load(builder: Any, data: Value, count: int) -> Value:
    return _join(builder, [builder.load(address, align=8) for address in _addresses(builder, data, count)])


def _store(builder: Any, data: Value, value: Value) -> None:
    rows = _rows(builder, value)
    for row, address in zip(rows, _addresses(builder, data, len(rows)), strict=True):
        builder.store(row, address, align=8)


def _accumulate(builder: Any, data: Value, value: Value) -> None:
    _store(builder, data, _each("fadd", builder, _load(builder, data, len(_rows(builder, value))), value))


def _fetch(builder: Any, start: Value, size: Value) -> None:
    signature = ir.FunctionType(ir.VoidType(), [cgutils.voidptr_t, _LANE, _LANE, _LANE])
    function = cgutils.get_or_insert_function(builder.module, signature, "llvm.prefetch.p0")
    with cgutils.for_range_slice(builder, size.type(0), size, size.type(_CACHE_LINE)) as (offset, _):
        address = builder.gep(builder.bitcast(start, cgutils.voidptr_t), [offset])
        builder.call(function, [address, _LANE(0), _LANE(3), _LANE(1)])  # to read, into every cache, as data


def _fetch_front(builder: Any, start: Value, size: Value) -> None:
    """It seldom starts where a cache line does, and no prefetch of a neighbour brings in its last bytes."""
    _fetch(builder, start, builder.add(size, size.type(_CACHE_LINE - 1)))


def _prefetch(builder: Any, data: Value, places_on: Value, item_bytes: int = 0) -> None:
    size = places_on.type(item_bytes or data.type.pointee.count)  # a record is an array of bytes
    _fetch(builder, builder.gep(builder.bitcast(data, cgutils.voidptr_t), [builder.mul(places_on, size)]), size)


def _prefetch_index(builder: Any, data: Value, place: Value, places_on: Value) -> None:
    _prefetch(builder, data, builder.add(builder.zext(place, places_on.type), places_on), item_bytes=4)


def _each(instruction: str, builder: Any, left: Value, right: Value) -> Value:
    pairs = zip(_rows(builder, left), _rows(builder, right), strict=True)
    return _join(builder, [getattr(builder, instruction)(a, b, flags=_FUSED) for a, b in pairs])


def _scale(builder: Any, factor: Value, value: Value) -> Value:
    factors = _shuffle(builder, _vector(builder, factor), _VECTOR(ir.Undefined), [0] * 6)
    return _join(builder, [builder.fmul(factors, row, flags=_FUSED) for row in _rows(builder, value)])


def _absolute(builder: Any, vector: Value) -> Value:
    function = cgutils.get_or_insert_function(builder.module, ir.FunctionType(_VECTOR, [_VECTOR]), "llvm.fabs.v6f64")
    return builder.call(function, [vector])


def _larger(builder: Any, left: Value, right: Value) -> Value:
    keep = builder.or_(builder.fcmp_ordered(">", left, right), builder.fcmp_unordered("uno", left, left))
    return builder.select(keep, left, right)


def _dot(builder: Any, left: Value, right: Value) -> Value:
    a, b, c, d, e, f = _lanes(builder, builder.fmul(left, right))
    return reduce(builder.fadd, [builder.fadd(a, b), builder.fadd(c, d), builder.fadd(e, f)])


def _outer(builder: Any, left: Value, right: Value) -> Value:
    return _join(builder, [_scale(builder, factor, right) for factor in _lanes(builder, left)])


def _rows_times_block(builder: Any, left: Value, right: Value) -> Value:
    """Each row of the product is a weighted sum of the rows of `right`."""

    def combine(weights: Value) -> Value:
        terms = map(partial(_scale, builder), _lanes(builder, weights), _rows(builder, right))
        return reduce(partial(builder.fadd, flags=_FUSED), terms)

    return _join(builder, [combine(row) for row in _rows(builder, left)])


def _each_row_times(builder: Any, matrix: Value, vector: Value) -> Value:
    return _join(builder, [builder.fmul(row, vector, flags=_FUSED) for row in _rows(builder, matrix)])


def _block_times_vector(builder: Any, matrix: Value, vector: Value) -> Value:
    return _row_sums(builder, _each_row_times(builder, matrix, vector))


def _row_sums(builder: Any, matrix: Value) -> Value:
    """The six sums are folded together, so that no lane idles."""

    def fold(left: Value, right: Value, first: list[int], second: list[int]) -> Value:
        return builder.fadd(_shuffle(builder, left, right, first), _shuffle(builder, left, right, second))

    rows = _rows(builder, matrix)
    # Each of these holds three partial sums of two rows, interleaved.
    a, b, c = (fold(rows[row], rows[row + 1], [0, 6, 2, 8, 4, 10], [1, 7, 3, 9, 5, 11]) for row in (0, 2, 4))
    first, second, third = (
        _shuffle(builder, _shuffle(builder, a, b, [k, k + 1, k + 6, k + 7, 0, 0]), c, [0, 1, 2, 3, k + 6, k + 7])
        for k in (0, 2, 4)
    )
    return builder.fadd(builder.fadd(first, second), third)


def _transpose(builder: Any, matrix: Value) -> Value:
    entries = [_lanes(builder, row) for row in _rows(builder, matrix)]
    return _join(builder, [_vector(builder, *column) for column in zip(*entries, strict=True)])


def _invert(builder: Any, matrix: Value) -> Value:
    """Gauss-Jordan elimination in place."""
    rows, pivots, one, nought = _rows(builder, matrix), [], ir.DoubleType()(1), ir.DoubleType()(0)
    for k in range(6):
        pivots.append(builder.extract_element(rows[k], _LANE(k)))
        rows[k] = _scale(builder, builder.fdiv(one, pivots[k]), builder.insert_element(rows[k], one, _LANE(k)))
        for other in (row for row in range(6) if row != k):
            share = _scale(builder, builder.extract_element(rows[other], _LANE(k)), rows[k])
            rows[other] = builder.fsub(builder.insert_element(rows[other], nought, _LANE(k)), share, flags=_FUSED)
    return cgutils.make_anonymous_struct(builder, [_join(builder, rows), _vector(builder, *pivots)])


for _kind, _array, _read, _count in ((SIX, _SIX_ARRAY, six.six, 1), (BLOCK, _BLOCK_ARRAY, six.block, 6)):
    _define(_read, _kind, (_array,), partial(_load, count=_count))
    _define(six.put, types.none, (_array, _kind), _store)
    _define(six.add, types.none, (_array, _kind), _accumulate)
    _define(operator.mul, _kind, (_FLOAT, _kind), _scale)
    _define(operator.matmul, _kind, (_kind, BLOCK), _rows_times_block)
    for _operator in (operator.add, operator.iadd):
        _define(_operator, _kind, (_kind, _kind), partial(_each, "fadd"))
    for _operator in (operator.sub, operator.isub):
        _define(_operator, _kind, (_kind, _kind), partial(_each, "fsub"))

_define(operator.mul, SIX, (SIX, SIX), partial(_each, "fmul"))
_define(operator.mul, BLOCK, (BLOCK, SIX), _each_row_times)
_define(operator.matmul, SIX, (BLOCK, SIX), _block_times_vector)
_define(operator.getitem, _FLOAT, (SIX, types.int64), lambda builder, *given: builder.extract_element(*given))
_define(abs, SIX, (SIX,), _absolute)
_define(six.six_of, SIX, (_FLOAT,) * 6, _vector)
_define(six.zero, SIX, (), lambda builder: _VECTOR([0.0] * 6))
_define(six.prefetch, types.none, (_BLOCK_ARRAY, types.int64), partial(_prefetch, item_bytes=36 * 8))
_define(six.prefetch_six, types.none, (_SIX_ARRAY, types.int64), partial(_prefetch, item_bytes=6 * 8))
_define(six.prefetch_index, types.none, (types.uint32[::1], types.Integer, types.int64), _prefetch_index)
_define(six.prefetch, types.none, (types.Record, types.int64), _prefetch)
_define(six.prefetch_front, types.none, (types.Record, types.int64), _fetch_front)
_define(six.dot, _FLOAT, (SIX, SIX), _dot)
_define(six.larger, SIX, (SIX, SIX), _larger)
_define(six.largest, _FLOAT, (SIX,), lambda builder, vector: reduce(partial(_larger, builder), _lanes(builder, vector)))
_define(six.outer, BLOCK, (SIX, SIX), _outer)
_define(six.row_sums, SIX, (BLOCK,), _row_sums)
_define(six.transposed, BLOCK, (BLOCK,), _transpose)
_define(six.inverted, types.Tuple((BLOCK, SIX)), (BLOCK,), _invert)
