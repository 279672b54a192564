"""Declaring and reading flags. They arrive as text, so that every bad one is reported in the same run."""

import inspect
from collections.abc import Callable, Iterable, Mapping
from dataclasses import fields, is_dataclass
from functools import wraps
from pathlib import Path
from typing import Any, TypeVar

import typer
from pydantic import ValidationError

from shosa.schemas.documents import explain
from shosa.schemas.errors import Fault, Faults, InputError, Place
from shosa.schemas.fields import Model
from shosa.schemas.files import check_destinations

Flags = TypeVar("Flags", bound=Model)


def flag(metavar: str, description: str) -> Any:
    return typer.Option(metavar=metavar, help=description, show_default=False)


def place_of(name: object) -> Place:
    """The flag for a parameter, such as `--skip-rows` for `skip_rows`."""
    return Place(f"--{name}".replace("_", "-"))


def grouped(function: Callable[..., int]) -> Callable[..., int]:
    """Show Typer the fields of each dataclass among the parameters, as flags of the command's own."""
    own = inspect.signature(function).parameters.values()
    groups: dict[str, Any] = {each.name: each.annotation for each in own if is_dataclass(each.annotation)}
    flags = [
        inner.replace(kind=inspect.Parameter.KEYWORD_ONLY)
        for each in own
        for inner in (inspect.signature(each.annotation).parameters.values() if each.name in groups else [each])
    ]

    @wraps(function)
    def run(**given: Any) -> int:
        made = {
            name: group(**{each.name: given.pop(each.name) for each in fields(group)}) for name, group in groups.items()
        }
        return function(**given, **made)

    run.__dict__["__signature__"] = inspect.Signature(flags)
    run.__annotations__ = {each.name: each.annotation for each in flags}
    return run


def read_flags(model: type[Flags], **texts: str | bool | None) -> Flags:
    """`model` from the flags that were given. A fault is placed at its flag."""
    try:
        return model.model_validate(texts)
    except ValidationError as error:
        faults = [Fault(place_of(found["loc"][0]), *explain(found)) for found in error.errors()]
        raise InputError(*faults) from None


def check_pictures(
    faults: Faults, pictures: Mapping[str, Path | None], inputs: Iterable[Path], *others: Path | None
) -> None:
    """`pictures` are by their flags. `others` are the rest of the files that the command writes."""
    for name, path in pictures.items():
        if path and picture_format(path) not in ("png", "svg"):
            faults.add(Place(name), f"{path.name!r} does not name a kind of picture", "end it with .png or .svg")
    with faults.collect():
        check_destinations(filter(None, (*others, *pictures.values())), inputs)


def picture_format(path: Path) -> str:
    return path.suffix.lower().removeprefix(".")
