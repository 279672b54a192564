"""The `structure` of a bridge file: a viaduct from which a model is built, or the user's own model file."""

from typing import Annotated, Any

from pydantic import BeforeValidator

from shosa.schemas.structure.own_model import OwnModel
from shosa.schemas.structure.viaduct import Viaduct
from shosa.schemas.text import fold


def _read(data: Any) -> Viaduct | OwnModel:
    names_a_file = isinstance(data, dict) and not {"file", "elements"}.isdisjoint(map(fold, data))
    return (OwnModel if names_a_file else Viaduct).model_validate(data)


Structure = Annotated[Viaduct | OwnModel, BeforeValidator(_read)]
