"""Uniaxial laws. To add one, write its file (`bilinear.py` is the pattern) and list it in `LAWS`."""

from shosa.engines.analysis.laws.bilinear import Bilinear
from shosa.engines.analysis.laws.elastic import Elastic
from shosa.engines.analysis.laws.friction import Friction
from shosa.engines.analysis.laws.gap import Gap
from shosa.engines.analysis.laws.inerter import Inerter
from shosa.engines.analysis.laws.law import Law
from shosa.engines.analysis.laws.viscous import Viscous

# By the `kind` that a model file gives.
LAWS: dict[str, type[Law]] = {
    "elastic": Elastic,
    "bilinear": Bilinear,
    "friction": Friction,
    "gap": Gap,
    "viscous": Viscous,
    "inerter": Inerter,
}
