"""Loads the compiled kernels, or compiles them, before any clock is started."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numba.core import event

from shosa.engines.analysis.frame.analyses import push
from shosa.engines.analysis.frame.model import Beam, Control, ElasticSection, Frame, Node, Watch
from shosa.engines.analysis.frame.structure import Structure
from shosa.schemas.model.directions import DIRECTIONS

COMPILING = "compiling the frame solver for this computer; this is done once, and takes under a minute"


class _Announcer(event.Listener):
    def __init__(self, tell: Callable[[str], None]) -> None:
        self.tell = tell
        self.told = False

    def on_start(self, event: Any) -> None:
        if not self.told:
            self.told = True
            self.tell(COMPILING)

    def on_end(self, event: Any) -> None:
        pass


def warm_up(tell: Callable[[str], None]) -> None:
    """Every frame uses the same kernels with the same types, so one push of a cantilever calls for them all."""
    nodes = {"base": Node((0, 0, 0), fixed=DIRECTIONS), "tip": Node((1, 0, 0))}
    frame = Frame(nodes, {"beam": Beam(("base", "tip"), ElasticSection(1, 1, 1, 1), (0, 0, 1))})
    with event.install_listener("numba:compile", _Announcer(tell)):
        push(Structure(frame, ["tip"]), Control("tip", "z", {"tip": 1}), np.ones(1), Watch())
