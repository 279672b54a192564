"""How the frame's kernels are compiled. Unlike those of `jit.kernel`, they call one another across files."""

import hashlib
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any, cast

import numba
import numpy as np
from numpy.typing import NDArray

from shosa.engines.analysis.jit import Function

Array = NDArray[np.float64]
Indices = NDArray[np.uint32]  # unsigned, which spares every access a test for a negative index
Records = NDArray[Any]  # a structured array
Record = Any  # one of its rows, whose fields a kernel reads and writes as attributes

INDEX, SIX, BLOCK = np.dtype(np.uint32), np.dtype((float, (6,))), np.dtype((float, (6, 6)))

# Without numba's runtime no reference is counted, and a kernel that would allocate does not compile.
_OPTIONS: dict[str, Any] = {"nogil": True, "error_model": "numpy", "_nrt": False, "no_cfunc_wrapper": True}


def _internal(**options: Any) -> Callable[[Function], Function]:
    options |= _OPTIONS | {"no_cpython_wrapper": True}
    return cast(Callable[[Function], Function], numba.njit(**options))


def routine(function: Function) -> Function:
    """A kernel that only other kernels call."""
    return _internal(fastmath=False, forceinline=False)(function)


def inlined(function: Function) -> Function:
    """A small kernel that becomes part of its caller."""
    return _internal(fastmath=False, forceinline=True)(function)


def pasted(function: Function) -> Function:
    """A kernel on the way to the laws, which is pasted into its caller before either is compiled.

    numba compiles a kernel together with all that it calls, so each further link of that chain would take seconds.
    """
    return _internal(fastmath=False, inline="always")(function)


def summing(function: Function) -> Function:
    """An inlined kernel whose sums may be reordered to fill SIMD lanes. NaN and infinity keep their meaning."""
    return _internal(fastmath={"reassoc", "contract", "nsz"}, forceinline=True)(function)


def entry(function: Function) -> Function:
    """A kernel that Python calls. Its machine code, with all that it calls, is kept on disk where that is possible."""
    # numba watches only the entry's own file. With the digest in its name, an edit to any law compiles it afresh.
    function.__qualname__ += f"_{source_digest(Path(__file__).parent.parent)}"
    try:
        return cast(Function, numba.njit(cache=True, **_OPTIONS)(function))
    except RuntimeError:  # neither the install nor the home folder can be written
        return cast(Function, numba.njit(**_OPTIONS)(function))


@cache
def source_digest(analysis: Path) -> str:
    sources = sorted(path for package in ("frame", "laws") for path in (analysis / package).glob("*.py"))
    return hashlib.sha256(b"".join(path.read_bytes() for path in sources)).hexdigest()[:12]


def layout(**fields: Any) -> np.dtype[np.void]:
    """The type of a record, from its fields."""
    return np.dtype(list(fields.items()), align=True)


def bytes_before(kind: np.dtype[np.void], field: str) -> int:
    assert kind.fields
    return kind.fields[field][1]
