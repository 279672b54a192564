"""Quantities that several kinds of member share, each with the range in which it can be believed."""

from typing import Annotated

from shosa.schemas.fields import between

Height = Annotated[float, between("0.1 m", "400 m")]
Span = Annotated[float, between("1 m", "5000 m")]
Detail = Annotated[float, between("1 mm", "10000 mm")]
Period = Annotated[float, between("0.01 s", "20 s")]
Damping = Annotated[float, between("0 %", "60 %")]
