"""Runs a steel pier's pushover, and holds it against the pack's limit strains. Importing this loads numba."""

from dataclasses import dataclass, replace

from shosa.engines.analysis.piers.loaded import LoadedPier
from shosa.engines.analysis.piers.model import Gauge
from shosa.engines.analysis.piers.pushover import Limits, Point, Pushover, pushover
from shosa.engines.demands.piers.geometry import by_segment
from shosa.engines.demands.piers.models import analysed, fibre_model, loaded_pier
from shosa.engines.demands.provider import Request
from shosa.schemas.segments import Segment
from shosa.schemas.text import Text
from shosa.schemas.units import STANDARD_GRAVITY
from shosa.schemas.vocabulary import LimitName

_YIELDS_AT_REST = Text("The pier yields under its dead load alone.", "死荷重のみで橋脚が降伏する。")
_FAILS_AT_REST = Text("The pier reaches a limit strain under its dead load alone.", "死荷重のみで限界ひずみに達する。")


@dataclass(frozen=True)
class Ending:
    """The curve that fails first, and where."""

    curve: Pushover
    point: Point
    segment: Segment | None
    limit: LimitName


class Pushed:
    """A pier that is not symmetric in the direction of the load is pushed both ways, and the worse counts."""

    def __init__(self, request: Request) -> None:
        # A portal's ultimate strains then take their axial force from here, and not from a time history.
        self.request = request = request.about(replace(request.case, part=None), method="displacement")
        self.parts = by_segment(request)
        self.pier: LoadedPier = loaded_pier(request, fibre_model(request, cyclic=False), supported=False)
        (self.remaining,) = request.values("remaining_strength")
        self.farthest = self._farthest()
        if not 0 < self.remaining <= 1 or min(self.farthest.values()) <= 0:
            request.unusable()
        about = self.parts[0][1]
        strain, area, second_moment = about.values("yield_strain", "area", "second_moment")
        # That of a cantilever with no axial force, taking the outer fibre to lie 1.25 radii of gyration out.
        rough_yield = strain * self.pier.model.height**2 / (3.75 * (second_moment / area) ** 0.5)
        in_plane = request.case.direction == "transverse"
        rough_yield /= 2 if in_plane and request.case.member.lookup("portal") else 1
        senses = (1, -1) if in_plane and request.case.member.lookup("load_offset") else (1,)
        key = (self.pier, rough_yield, tuple(self.farthest.items()), self.remaining)
        self.curves = analysed(
            request, key, lambda: [pushover(self.pier, s, rough_yield, self.farthest, self.remaining) for s in senses]
        )

    def first_yield(self) -> tuple[Pushover, Point]:
        """Of the outer face of a flange, or the pier's failure if that comes sooner."""
        strains = {(n, "face_strain"): about.values("yield_strain")[0] for n, (_, about) in enumerate(self.parts)}
        ends = ((curve, curve.failure(strains | dict(self.farthest), self.remaining)) for curve in self.curves)
        curve, point = min(((curve, point) for curve, point in ends if point), key=lambda end: end[1].force)
        return (curve, point) if point.force > 0 else self.request.out_of_range(_YIELDS_AT_REST)

    def ending(self) -> Ending:
        limits = self.limits()
        ends = ((curve, curve.failure(limits, self.remaining)) for curve in self.curves)
        curve, point = min(((curve, point) for curve, point in ends if point), key=lambda end: end[1].displacement)
        if point.force <= 0:
            self.request.out_of_range(_FAILS_AT_REST)
        if point.gauge is None:
            return Ending(curve, point, None, "strength-loss")
        segment = self.parts[point.gauge.segment][0]
        return Ending(curve, point, segment, limit_name(segment, point.gauge))

    def limits(self) -> Limits:
        """The pack's ultimate strains, but never beyond those at which the push was stopped."""
        limits = dict(self.farthest)
        for number, (segment, about) in enumerate(self.parts):
            names = {"compressive_strain": "ultimate_strain"} if segment.kind != "corner" else {}
            names |= {"shear_strain": "ultimate_shear_strain"} if segment.kind != "column" else {}
            for quantity, limit in zip(names, about.values(*names.values()), strict=True):
                limits[number, quantity] = min(limit, limits[number, quantity])
        return limits

    def axial_compression(self, number: int) -> float:
        """The most that a segment carries before the push is stopped."""
        return max(
            float(values[curve.displacement <= end.displacement].max(initial=0))
            for curve in self.curves
            if (end := curve.failure(self.farthest, self.remaining))
            for gauge, values in curve.readings.items()
            if (gauge.segment, gauge.quantity) == (number, "axial_compression")
        )

    def single_mass(self) -> tuple[float, float]:
        """Its weight, Σmφ²·g / Σpφ, and its participation factor, Σmφ / Σmφ², for the shape φ at first yield."""
        curve, point = self.first_yield()
        shape, masses = curve.shape_at(point.displacement), self.pier.masses
        first, second = (sum(mass * shape[name] ** power for name, mass in masses.items()) for power in (1, 2))
        work = sum(share * shape[name] for name, share in self.pier.decks.items())
        return second * STANDARD_GRAVITY / work, first / second

    def _farthest(self) -> Limits:
        limits = {}
        for number, (segment, about) in enumerate(self.parts):
            cap, strain, shear = about.values("strain_cap", "yield_strain", "yield_shear_strain")
            # A column's web is elastic in the model, which therefore holds only until it yields.
            limits[number, "shear_strain"] = shear if segment.kind == "column" else cap * shear
            if segment.kind != "corner":
                limits[number, "compressive_strain"] = cap * strain
                limits[number, "tensile_strain"] = about.values("tensile_strain_limit")[0]
            if segment.filled:
                limits[number, "concrete_strain"] = about.values("concrete_strain_limit")[0]
        return limits


def limit_name(segment: Segment, gauge: Gauge) -> LimitName:
    if gauge.quantity == "shear_strain":
        return "corner-shear" if segment.kind == "corner" else "web-shear"
    if gauge.quantity == "tensile_strain":
        return "plate-tension"
    return "fill-crushing" if segment.filled else "plate-buckling"


def with_fill(request: Request, fill_height: float) -> Request:
    """The same request about the pier filled to another height."""
    submission, case = request.case.submission, request.case
    members = {**submission.bridge.members, case.name: case.member.model_copy(update={"fill_height": fill_height})}
    changed = replace(submission, bridge=submission.bridge.model_copy(update={"members": members}))
    return request.about(replace(case, submission=changed, part=None)).aside()
