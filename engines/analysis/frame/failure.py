"""The ways in which an analysis ends without a result."""

from shosa.schemas.model.results import Failure


class MechanismError(Exception):
    """The frame can move without straining anything."""

    def __init__(self, node: str, direction: str) -> None:
        super().__init__(f"the frame is a mechanism: nothing holds node {node!r} in {direction}")
        self.node = node
        self.direction = direction


class AnalysisError(Exception):
    """No equilibrium was found, or it is not stable."""

    def __init__(self, failure: Failure) -> None:
        super().__init__(failure.failure)
        self.failure = failure
