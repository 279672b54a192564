"""Bridge files to start from: commented YAML, or a workbook."""

import re
from collections.abc import Sequence
from pathlib import Path
from string import Template
from textwrap import indent
from typing import Any

from shosa.json_schemas import bridge_schema
from shosa.reports.bridge_forms import Forms
from shosa.reports.wording import TEMPLATES, Wording
from shosa.schemas.text import Language

_FOLDER = TEMPLATES / "starters"
_TWO_LANGUAGES = re.compile(r"# (?P<en>[^#\n]*) ｜ (?P<ja>.*)")  # how the starters write each comment


def starter_yaml(kinds: Sequence[str], path: Path, language: Language) -> tuple[str, list[str]]:
    """A bridge with one member of each kind, and the packs that check them."""
    members, packs = [], []
    for kind in kinds:
        own = _FOLDER / f"{kind}.yaml"
        rules, _, text = (own if own.exists() else _FOLDER / "steel-member.yaml").read_text("utf-8").partition("\n")
        packs.append(rules.removeprefix("# rules: "))
        members.append(indent(Template(text).substitute(kind=kind, name=f"{kind.title()}1"), "  "))
    packs = list(dict.fromkeys(packs))
    head = Template((_FOLDER / "bridge.yaml").read_text("utf-8")).substitute(
        file=" ".join(path.name.split()), rules=" ".join(packs), title=Wording(language)("starter_name")
    )
    return _TWO_LANGUAGES.sub(rf"# \g<{language}>", head + "\n".join(members)), packs


def workbook_of(data: dict[str, Any], kinds: Sequence[str], language: Language) -> bytes:
    """A workbook that holds a bridge's `data`, with forms for members of these `kinds`."""
    from shosa.reports.bridge_workbook import bridge_workbook  # openpyxl is slow to import

    return bridge_workbook(Forms(bridge_schema(), kinds).filled(data), Wording(language))
