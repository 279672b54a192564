"""The inputs that lay a structure out. No rule can ask for a list, so these are no facts, but a dossier shows them."""

from collections.abc import Iterator
from typing import Any

from shosa.engines.demands.case import cite
from shosa.engines.rules.answer import Answer
from shosa.schemas.submission import Submission
from shosa.schemas.text import Text
from shosa.schemas.trace import Label

_OF_THE_STRUCTURE = (
    Label("file", title=Text("Model file", "モデルファイル")),
    Label("spans", title=Text("Lengths of the spans", "支間長"), print_unit="m"),
    Label("supports", title=Text("Supports, in order", "支点（起点側から）")),
    Label("joints", title=Text("Piers with a joint", "掛け違いの橋脚")),
    Label("skew", title=Text("Skew angles", "斜角"), print_unit="deg"),
    Label("deck_model", title=Text("Model of the deck", "上部構造のモデル")),
    Label("outside", title=Text("Members outside the model", "全体系に含めない部材")),
)
_AT = Label("at", title=Text("Where it stands", "設置位置"))


def of_structure(submission: Submission) -> Iterator[Answer]:
    for label in _OF_THE_STRUCTURE:
        if value := submission.bridge.lookup(f"structure.{label.name}"):
            yield _input(submission, label, value, "structure")


def of_member(submission: Submission, name: str) -> Iterator[Answer]:
    if places := submission.bridge.members[name].at:
        yield _input(submission, _AT, places, "members", name)


def _input(submission: Submission, label: Label, value: Any, *owner: str) -> Answer:
    document, path = submission.document, (*owner, label.name)
    shown = value if isinstance(value, str) else ", ".join(map(label.show, value))
    place = cite([document.place(*path)]) if document.holds(*path) else None
    return Answer.build(Label(".".join((*owner[:1], label.name)), title=label.title), "input", shown, place=place)
