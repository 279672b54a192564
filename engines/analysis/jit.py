"""How kernels are compiled."""

from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba

Function = TypeVar("Function", bound=Callable[..., Any])


def kernel(function: Function) -> Function:
    """Compile on first use, release the GIL, and keep the machine code on disk if there is anywhere to keep it.

    A division by zero gives infinity, as in numpy, so loops carry no test for it and can run in SIMD lanes.
    The cache notices edits to the kernel's own file only: a kernel must not call one from another file.
    """
    return _compile(function)


def fused_kernel(function: Function) -> Function:
    """A kernel that rounds a·b + c once where the processor can. Its last digits depend on the machine."""
    return _compile(function, fastmath={"contract"})


def _compile(function: Function, **options: Any) -> Function:
    options |= {"nogil": True, "error_model": "numpy"}
    try:
        return cast(Function, numba.njit(cache=True, **options)(function))
    except RuntimeError:  # neither the install nor the home folder can be written
        return cast(Function, numba.njit(**options)(function))
