"""Sums over the layers of a boring log."""

from shosa.engines.demands.provider import Provider, Request
from shosa.engines.rules.answer import Answer
from shosa.schemas.text import Text

_DOWN_TO_BASE = Text(
    "Thickness over velocity, summed down to the seismic base",
    "基盤面までの各層の層厚をせん断弾性波速度で除した値の総和",
)
_OVERBURDEN = Text("Weight of the layers above that depth", "判定深度より上の各層の重量の総和")
_TOO_SHALLOW = Text(
    "The boring log ends above the seismic base. Extend it, or give site.ground.",
    "ボーリング柱状図が耐震設計上の基盤面に達していない。柱状図を延ばすか site.ground を入力する。",
)


def travel_time(request: Request) -> Answer:
    layers = [request.about(case) for case in request.case.parts("layer")] or request.lacks("site.ground")
    # The base is the top of the firm ground that ends the log. A firm layer over a soft one is not the base.
    firm = 0
    while firm < len(layers) and layers[-1 - firm].values("seismic_base")[0]:
        firm += 1
    if not firm:
        request.out_of_range(_TOO_SHALLOW)
    soft = [layer.values("layer_thickness", "shear_wave_velocity") for layer in layers[:-firm]]
    if any(velocity <= 0 for _, velocity in soft):
        request.unusable()
    return request.computed(sum(thickness / velocity for thickness, velocity in soft), _DOWN_TO_BASE)


def total_stress(request: Request) -> Answer:
    boring = request.case.boring or request.lacks("boring")
    depth, water_table = request.values("test_depth", "water_table")
    stress = 0.0
    for case, top, bottom in zip(request.case.parts("layer"), boring.depths, boring.depths[1:], strict=False):
        dry, wet = min(bottom, depth, water_table) - top, min(bottom, depth) - max(top, water_table)
        for length, name in ((dry, "unit_weight"), (wet, "saturated_unit_weight")):
            if length > 0:
                stress += length * request.about(case).values(name)[0]
    return request.computed(stress, _OVERBURDEN)


PROVIDERS: dict[str, Provider] = {"travel_time": travel_time, "total_stress": total_stress}
