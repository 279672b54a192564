"""Uniaxial laws. To add one, write its file (`bilinear.py` is the pattern) and list it in `LAWS`."""

from shosa.engines.analysis.laws.bilinear import Bilinear
from shosa.engines.analysis.laws.elastic import Elastic
from shosa.engines.analysis.laws.filled_concrete import FilledConcrete
from shosa.engines.analysis.laws.friction import Friction
from shosa.engines.analysis.laws.gap import Gap
from shosa.engines.analysis.laws.hoshikuma import Hoshikuma
from shosa.engines.analysis.laws.inerter import Inerter
from shosa.engines.analysis.laws.law import Law
from shosa.engines.analysis.laws.menegotto_pinto import MenegottoPinto
from shosa.engines.analysis.laws.plateau import Plateau
from shosa.engines.analysis.laws.takeda import Takeda
from shosa.engines.analysis.laws.two_parameter import TwoParameter
from shosa.engines.analysis.laws.two_surface import TwoSurface
from shosa.engines.analysis.laws.viscous import Viscous

# By the `kind` that a model file gives.
LAWS: dict[str, type[Law]] = {
    "elastic": Elastic,
    "bilinear": Bilinear,
    "friction": Friction,
    "gap": Gap,
    "viscous": Viscous,
    "inerter": Inerter,
    "plateau": Plateau,
    "two-surface": TwoSurface,
    "menegotto-pinto": MenegottoPinto,
    "filled-concrete": FilledConcrete,
    "hoshikuma": Hoshikuma,
    "two-parameter": TwoParameter,
    "takeda": Takeda,
}
