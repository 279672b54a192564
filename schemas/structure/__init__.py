"""The `structure` of a bridge file: a viaduct from which a model is built, or the user's own model file."""

from typing import Annotated, Any

from pydantic import BeforeValidator

from shosa.schemas.structure.own_model import OwnModel
from shosa.schemas.structure.viaduct import Viaduct
from shosa.schemas.text import by_folded_key


def _read(data: Any) -> Viaduct | OwnModel:
    names_a_file = not {"file", "elements"}.isdisjoint(by_folded_key(data))
    return (OwnModel if names_a_file else Viaduct).model_validate(data)


Structure = Annotated[Viaduct | OwnModel, BeforeValidator(_read)]
