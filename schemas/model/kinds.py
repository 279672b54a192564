"""Entries that `kind` sorts into classes."""

from typing import Any

from pydantic import model_validator

from shosa.schemas.fields import Model
from shosa.schemas.text import fold


class OfAKind(Model):
    """`by_key("kind", ...)` has chosen the class, so the key is no field of it."""

    @model_validator(mode="before")
    @classmethod
    def _drop_kind(cls, data: Any) -> Any:
        return {key: value for key, value in data.items() if fold(key) != "kind"} if isinstance(data, dict) else data
