"""The keys of a workbook's forms: paths into the bridge file, such as `section.bars[2].size`."""

import re
from enum import Enum

from shosa.schemas.errors import BadValueError, quoted
from shosa.schemas.nodes import MAX_DEPTH
from shosa.schemas.text import normalise


class Mark(Enum):
    NAME = "*"  # the name that the cell beside this key gives
    NEXT = "[*]"  # one more entry of a list
    LIST = "[]"  # a whole list in one cell


Step = str | int | Mark  # a number counts from 0, though it is written from 1
Key = tuple[Step, ...]

_STEP = re.compile(r'(?:^|\.)(?:"((?:[^"]|"")+)"|([^."\[\]]+))|\[([1-9][0-9]{0,5}|\*|)\]')
_PLAIN = re.compile(r"[0-9A-Za-z_-]+")


def parse_key(text: str) -> Key:
    written, steps, at = text if '"' in text else normalise(text), list[Step](), 0
    while at < len(written) and len(steps) < MAX_DEPTH and (match := _STEP.match(written, at)):
        literal, name, index = match.groups()
        if index is not None:
            steps.append(int(index) - 1 if index.isdecimal() else Mark(f"[{index}]"))
        else:
            steps.append(literal.replace('""', '"') if literal else Mark.NAME if name == "*" else name.strip())
        at = match.end()
    if at < len(written) or Mark.LIST in steps[:-1] or steps.count(Mark.NAME) > 1 or steps in ([], [Mark.LIST]):
        raise BadValueError(f"{quoted(text)} is not a key", "write it as in section.width or section.bars[2].size")
    return tuple(steps)


def write_key(key: Key) -> str:
    def written(step: Step) -> str:
        if isinstance(step, Mark):
            return ".*" if step is Mark.NAME else str(step.value)
        if isinstance(step, int):
            return f"[{step + 1}]"
        return f".{step}" if _PLAIN.fullmatch(step) else '."' + step.replace('"', '""') + '"'

    return "".join(map(written, key)).removeprefix(".")


def is_anchor(key: Key) -> bool:
    """An anchor says where an entry belongs. The keys after it start from there."""
    return Mark.NAME in key or Mark.NEXT in key
