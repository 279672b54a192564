"""Seismic control devices, as a bridge file describes them."""

from typing import Annotated, ClassVar

from shosa.schemas.fields import choice
from shosa.schemas.member import Member
from shosa.schemas.steel import Steel
from shosa.schemas.vocabulary import FatigueName, MethodName


class Damper(Member):
    """A device that yields along its axis."""

    method: ClassVar[MethodName] = "strain"
    steel: Steel | None = None


class Brace(Damper):
    """A buckling-restrained brace."""

    fatigue: Annotated[FatigueName, choice(FatigueName)] = "both"


DEVICES: dict[str, type[Member]] = {"brace": Brace, "damper": Damper}
