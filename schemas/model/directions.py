"""A node's six components, in their order."""

from typing import Literal, get_args

Axis = Literal["x", "y", "z"]
Component = Literal["x", "y", "z", "rx", "ry", "rz"]

AXES: tuple[str, ...] = get_args(Axis)
DIRECTIONS: tuple[str, ...] = get_args(Component)
