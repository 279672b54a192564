"""A node's six components, and the 6×6 block that joins two nodes, as values held in SIMD registers.

numba's own small arrays live in memory and are worked on one number at a time. These two types let a kernel write
`force = stiffness @ displacement` and get a handful of vector instructions, on whatever processor LLVM finds.
They exist only inside kernels: `six` and `block` read one from a contiguous array, `put` and `add` write it back.
This file is their interface, and `six_llvm` their machine code.
"""

from typing import Protocol, Self, overload

import numpy as np

from shosa.engines.analysis.frame.compiled import Array, Indices, Record


class _Linear(Protocol):
    def __add__(self, other: Self) -> Self: ...
    def __sub__(self, other: Self) -> Self: ...
    def __rmul__(self, factor: float) -> Self: ...


class Six(_Linear, Protocol):
    def __mul__(self, other: "Six") -> "Six": ...  # component by component
    def __abs__(self) -> "Six": ...
    def __matmul__(self, other: "Block") -> "Six": ...  # xᵀA, which is Aᵀx
    def __getitem__(self, component: int) -> float: ...


class Block(_Linear, Protocol):
    def __mul__(self, other: Six) -> "Block": ...  # each row, component by component
    @overload
    def __matmul__(self, other: Six) -> Six: ...
    @overload
    def __matmul__(self, other: "Block") -> "Block": ...


def six(array: Array) -> Six:
    raise NotImplementedError


def block(array: Array) -> Block:
    raise NotImplementedError


def six_of(x: float, y: float, z: float, rx: float, ry: float, rz: float) -> Six:
    raise NotImplementedError


def zero() -> Six:
    raise NotImplementedError


def put(array: Array, value: Six | Block) -> None:
    raise NotImplementedError


def add(array: Array, value: Six | Block) -> None:
    raise NotImplementedError


def prefetch(item: Array | Record, places_on: int | np.int64) -> None:
    """Start fetching the block or record that lies so many places on from this one. It is a hint, and cannot fault."""
    raise NotImplementedError


def prefetch_six(array: Array, places_on: int) -> None:
    """Likewise the six numbers that lie so many places on from these."""
    raise NotImplementedError


def prefetch_index(array: Indices, place: int, places_on: int) -> None:
    """Likewise the index that lies so many places on from this one."""
    raise NotImplementedError


def prefetch_front(record: Record, size: int) -> None:
    """Likewise the first `size` bytes of this record."""
    raise NotImplementedError


def dot(left: Six, right: Six) -> float:
    raise NotImplementedError


def larger(left: Six, right: Six) -> Six:
    """Component by component. A NaN on either side is kept."""
    raise NotImplementedError


def largest(value: Six) -> float:
    """NaN if any component is."""
    raise NotImplementedError


def outer(left: Six, right: Six) -> Block:
    raise NotImplementedError


def row_sums(matrix: Block) -> Six:
    """A @ x is row_sums(A * x). The sums cost more than the products, so a sum of several A @ x takes them last."""
    raise NotImplementedError


def transposed(matrix: Block) -> Block:
    raise NotImplementedError


def inverted(matrix: Block) -> tuple[Block, Six]:
    """The inverse, found without exchanging rows, and the pivots."""
    raise NotImplementedError
