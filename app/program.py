"""What identifies this installation of shosa, for whatever is kept between runs or shared between machines."""

import hashlib
import os
from functools import cache
from importlib.metadata import version
from pathlib import Path

_ARITHMETIC = ("numba", "numpy", "scipy")


@cache
def source_hash() -> str:
    """Of every file of shosa, its packs included."""
    digests: list[bytes] = []
    for folder, inner, names in os.walk(Path(__file__).parent):
        inner[:] = [name for name in inner if name != "__pycache__"]
        digests += (hashlib.sha256(Path(folder, name).read_bytes().replace(b"\r\n", b"\n")).digest() for name in names)
    return hashlib.sha256(b"".join(sorted(digests))).hexdigest()


@cache
def program_hash() -> str:
    """With the versions of the libraries that do its arithmetic."""
    return hashlib.sha256(repr([source_hash(), *map(version, _ARITHMETIC)]).encode()).hexdigest()
