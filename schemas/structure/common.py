"""What both forms of `structure` have."""

from typing import Annotated

from shosa.schemas.fields import Model, OneOrMore, Words, between


class Analysed(Model):
    outside: OneOrMore[Words] = ()  # members that are no part of the model, and are checked on their own
    time_step: Annotated[float, between("0.0001 s", "0.02 s")] | None = None
