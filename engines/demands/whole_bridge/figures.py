"""Drawings of a bridge's model and of its modes."""

import math

import numpy as np

from shosa.engines.analysis.frame.compiled import Array
from shosa.engines.analysis.frame.model import Element, Link
from shosa.engines.demands.whole_bridge.linear import LinearBridge
from shosa.engines.demands.whole_bridge.places import BearingRow, BridgeModel, Column
from shosa.schemas.figures import Drawing, Line, Mark, Weight
from shosa.schemas.text import Text

# The rows turn a point, given along the bridge, across it and up, into one on the page.
_PROJECTIONS = {
    "plan": np.array([[1, 0, 0], [0, 1, 0]]),
    "elevation": np.array([[1, 0, 0], [0, 0, 1]]),
    "oblique": np.array([[0.87, 0.5, 0], [-0.21, 0.37, 0.91]]),
}
VIEWS = {
    "plan": Text("Model of the bridge: plan", "橋全体系の解析モデル（平面図）"),
    "elevation": Text("Model of the bridge: elevation", "橋全体系の解析モデル（側面図）"),
}
_MODE = Text(
    "Mode {number}: {period:.3f} s; effective mass {along:.0%} along and {across:.0%} across the bridge",
    "{number}次モード: {period:.3f} 秒、有効質量比 橋軸方向 {along:.0%}・橋軸直角方向 {across:.0%}",
)
_AMPLITUDE = 0.04  # of the model's size


def model_drawing(model: BridgeModel, view: str) -> Drawing:
    at = {name: np.array(node.at, float) for name, node in model.frame.nodes.items()}
    feet = {
        name: at[place.model.base] for name, held in model.places.items() for place in held if isinstance(place, Column)
    }
    for row in (place for held in model.places.values() for place in held if isinstance(place, BearingRow)):
        below = model.frame.elements[row.bearings[0].link].nodes[0]
        if row.name and below.endswith(".seat"):
            feet[row.name] = at[below]
    marks = tuple(Mark(Text(name, name), *_projected(model, point, view).tolist()) for name, point in feet.items())
    return Drawing(VIEWS[view], (_line(model, at, {}, view, "main"),), marks)


def mode_drawing(linear: LinearBridge, number: int) -> Drawing:
    model, shape = linear.model, linear.modes.shapes[number]
    at = {name: np.array(node.at, float) for name, node in model.frame.nodes.items()}
    size = np.linalg.norm(np.ptp(list(at.values()), axis=0))
    moves = dict(
        zip(linear.structure.system.names, shape * _AMPLITUDE * size / np.abs(shape[:, :3]).max(), strict=True)
    )
    along, across = (linear.mass_ratios(direction)[number] for direction in ("longitudinal", "transverse"))
    title = _MODE.format(
        number=number + 1, period=math.tau / linear.modes.frequencies[number], along=along, across=across
    )
    return Drawing(title, (_line(model, at, {}, "oblique", "faint"), _line(model, at, moves, "oblique", "main")))


def _line(model: BridgeModel, at: dict[str, Array], moves: dict[str, Array], view: str, weight: Weight) -> Line:
    """All the elements, with the pen lifted between them."""

    def point(node: str, arm: tuple[float, ...] = (0.0, 0.0, 0.0)) -> Array:
        move = moves.get(node)
        if move is None:
            return np.asarray(at[node] + arm)
        (x, y, z), (rx, ry, rz) = arm, move[3:]
        return np.asarray(at[node] + arm + move[:3] + (ry * z - rz * y, rz * x - rx * z, rx * y - ry * x))

    def path(element: Element) -> list[Array]:
        if len(element.nodes) > 2:
            return [point(node) for node in (*element.nodes, element.nodes[0])]
        ends = [point(node, arm) for node, arm in zip(element.nodes, element.offsets, strict=True)]
        # A link's arms are what show, as a cap beam does; a beam's would only clutter it.
        return [point(element.nodes[0]), *ends, point(element.nodes[1])] if isinstance(element, Link) else ends

    lift = np.full(3, np.nan)
    points = np.array([each for element in model.frame.elements.values() for each in (*path(element), lift)])
    x, y = _projected(model, points, view).T
    return Line(x, y, weight)


def _projected(model: BridgeModel, points: Array, view: str) -> Array:
    turned = points if model.axes[0] == "x" else points[..., [1, 0, 2]] * (1, -1, 1)
    return np.asarray(model.units[0] * turned @ _PROJECTIONS[view].T)
