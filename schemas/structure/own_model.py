"""A model file of the user's own, as for an arch or a cable-stayed bridge."""

from typing import Annotated, Literal

from pydantic import Field

from shosa.schemas.fields import OneOrMore, Words, choice
from shosa.schemas.structure.common import Analysed

HorizontalAxis = Literal["x", "y"]


class OwnModel(Analysed):
    file: Words
    longitudinal: Annotated[HorizontalAxis, choice(HorizontalAxis)] = "x"
    # Names of elements, in which * stands for any text.
    elements: dict[str, Annotated[OneOrMore[Words], Field(min_length=1)]] = Field(min_length=1)  # of each member
    unchecked: OneOrMore[Words] = ()  # those that belong to no member
