"""Keeps on disk what is slow to make. It only saves time: whatever is missing or damaged is made again."""

import hashlib
import os
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from platformdirs import user_cache_path

from shosa.schemas.errors import InputError
from shosa.schemas.files import write_files

_DIGEST_BYTES = 32


def remembered(name: str, key: bytes, make: Callable[[], bytes]) -> bytes:
    """What `make` gives, from the file `name` in the cache if that was made for the same `key`."""
    path = Path(os.environ.get("SHOSA_CACHE") or user_cache_path("shosa"), name)

    def sealed(content: bytes) -> bytes:
        return hashlib.sha256(key + content).digest() + content

    with suppress(OSError):
        stored = path.read_bytes()
        if stored == sealed(stored[_DIGEST_BYTES:]):
            return stored[_DIGEST_BYTES:]
    content = make()
    with suppress(InputError, OSError):
        path.parent.mkdir(parents=True, exist_ok=True)
        write_files({path: sealed(content)})
    return content
