"""Feeds the readers damaged copies of good input, and reports each kind of fault once.

    python benchmarks/fuzz.py quantity formula record table workbook bridge --seconds 180

A reader may refuse anything with a message. It may not raise anything else, warn, stall, or return a wrong value,
as far as each target can tell what is right. The exit status is 1 if it did.
"""

import argparse
import ast
import io
import json
import math
import random
import re
import sys
import time
import traceback
import unicodedata
import warnings
import zipfile
from collections.abc import Callable
from functools import cache
from pathlib import Path

import numpy as np

from shosa.engines.rules.given import evaluation_of
from shosa.engines.rules.parse import parse_content
from shosa.packs import load_pack
from shosa.schemas.errors import BadValueError, InputError
from shosa.schemas.files import reading_from
from shosa.schemas.records import RecordOptions, read_record
from shosa.schemas.submission import read_bridge_document, read_submission
from shosa.schemas.units import SYMBOLS, parse_quantity, parse_unit, split_quantity
from shosa.starters import workbook_of

ROOT = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(ROOT / "tests"))

from test_records import READABLE, WAVE  # noqa: E402  every layout of one wave

STALL = 1.0  # s of processor time
PIECES = [
    *"0123456789.,;:+-eEdD*/^%#()[]{}<>=\"'_~&|!?\\ \t\n\r",
    *"１２０．，－−ｅ²³½①٣Ⅱ㎜㎡％°μ・×　\u200b\u00a0\x00\x1a\x85\u2028橋",
    *(
        "1e308",
        "1e-320",
        "9" * 40,
        "nan",
        "inf",
        "**",
        "1,000",
        "0x1f",
        "1_0",
        "1j",
        " and ",
        " if ",
        "[*]",
        "<<",
        "- ",
    ),
    *SYMBOLS,
]
Target = Callable[[random.Random, list[object]], None]  # it appends what it tries, for the report


def damaged(text: str, dice: random.Random, most: int = 3) -> str:
    for _ in range(dice.randint(1, most)):
        at = dice.randint(0, len(text) if dice.random() < 0.7 else min(len(text), 300))
        end = min(len(text), at + dice.choice((0, 1, 1, 2, 8, 60)))
        other = dice.randint(0, len(text))
        middle = dice.choice(("", dice.choice(PIECES), dice.choice(PIECES), text[at:end] * 2, text[other : other + 9]))
        text = text[:at] + (dice.choice(PIECES) * 3000 if dice.random() < 0.01 else middle) + text[end:]
    return text


def quantity(dice: random.Random, tried: list[object]) -> None:
    number = dice.choice(("12.5", "-0.35", "1,200", "1 200.5", "2.0e5", ".5", "１２．５"))
    unit = dice.choice(("mm", "kN·m", "N/mm2", "kgf/cm²", "cm/s/s", "%", "", "kNm", "1/m", "kN/(m·s)"))
    tried.append(text := damaged(f"{number} {unit}", dice))
    number_read, rest = split_quantity(text)
    value = parse_quantity(text, rest)
    assert math.isfinite(value), "a value that is not finite"
    # Whatever was read as the number is, by Python's own reading, all of the text that is not the unit.
    plain = "".join(unicodedata.normalize("NFKC", text).replace("−", "-").replace("\u200b", "").split())
    head = re.match(r"[-+]?[0-9.,]+(?:[eE][-+]?[0-9]+)?", plain)
    assert head, "a number from no digits"
    assert rest.startswith("1") or float(head[0].rstrip(",").replace(",", "")) == number_read, "another number"
    assert not re.search("[²³½①]", re.split("[^-+.,0-9²³½①]", text)[0]), "a symbol read as a digit"
    assert math.isclose(value, number_read * parse_unit(rest).factor), "another unit"


def _arithmetic(dice: random.Random, depth: int) -> str:
    if depth == 0 or dice.random() < 0.2:
        return dice.choice(("0", "1", "2", "0.5", "3.7", "9", "1e3", "1e-3", "1e300", "pi"))
    a, b, c = (_arithmetic(dice, depth - 1) for _ in range(3))
    forms = [f"{a} {sign} {b}" for sign in ("+", "-", "*", "/", "**")]
    forms += [f"({a})", f"-{a}", f"min({a}, {b})", f"max({a}, {b})", f"abs({a})", f"sqrt({a})"]
    return dice.choice([*forms, f"({a} if {b} < {c} else {c})"])


def formula(dice: random.Random, tried: list[object]) -> None:
    """Through loading and evaluation. A formula that was not damaged must give what Python gives, or no value."""
    whole = _arithmetic(dice, dice.randint(1, 4))
    tried.append(text := whole if dice.random() < 0.3 else damaged(whole, dice))
    parse_content(text)
    provision = {"formula": text, "source": {"cite": "none", "status": "unconfirmed"}}
    pack = {"format": "shosa-rules/1", "id": "fuzz", "version": "1", "provisions": {"x": provision}}
    with reading_from(lambda path: json.dumps(pack, ensure_ascii=False).encode()):
        answer = evaluation_of(load_pack(ROOT / "examples/agency.yaml"), {}).ask("x")
    assert not isinstance(answer.value, float) or math.isfinite(answer.value), "a value that is not finite"
    assert isinstance(answer.value, float | bool | str | None), "a value that is not real"
    if text is whole and not answer.gaps:
        tree = ast.parse(text, mode="eval")
        for node in ast.walk(tree):
            if isinstance(node, ast.Constant):
                node.value = float(node.value)
        expected = eval(compile(tree, "", "eval"), {"pi": math.pi, "sqrt": math.sqrt})  # our own text, from above
        assert math.isclose(answer.number, expected, rel_tol=1e-9, abs_tol=1e-9), "another value than Python's"


def record(dice: random.Random, tried: list[object]) -> None:
    """One small injury may change the samples that it touches. It may not shift or rescale the record unremarked."""
    name = dice.choice(list(READABLE))
    text, options = READABLE[name]
    text = damaged(text, dice, most=1 if (once := dice.random() < 0.5) else 4)
    tried += [name, text]
    with reading_from(lambda path: text.encode()):
        read = read_record(Path("wave"), RecordOptions(**{k: v for k, v in options.items() if k != "encoding"}))
    assert np.isfinite(read.acceleration).all(), "a sample that is not finite"
    if once and not read.warnings and read.format != "columns":
        assert read.format == "jma" or len(read.acceleration) == len(WAVE), "another count than the header's"
    if once and not read.warnings and len(read.acceleration) == len(WAVE):
        assert (np.abs(read.acceleration - WAVE / 100) > 0.01).sum() <= 20, "another record"


def table(dice: random.Random, tried: list[object]) -> None:
    """No row with a demand in it may go missing unremarked."""
    name = dice.choice(("submission-demands.csv", "other-program.csv", "other-program.mapping.yaml"))
    whole = (ROOT / "examples" / name).read_text("utf-8")
    tried.append(text := damaged(whole.replace(",", dice.choice(",,;\t")) if ".csv" in name else whole, dice))
    with reading_from(lambda path: text.encode() if path.name == name else path.read_bytes()):
        read = read_submission(ROOT / "examples/submission.yaml", [ROOT / "examples" / f"{name.split('.')[0]}.csv"])
    rows = sum(len(rows) for (member, _, _), rows in read.demands.items() if member[0] == "P")
    written = len(re.findall(r"^(?:P[12]|[12]01)\W+[LT]2.*[0-9]\.[0-9]", text, re.MULTILINE))
    assert rows >= (written if ".csv" in name else 12), "a row went missing"


@cache
def _workbook_parts() -> dict[str, str]:
    data = read_bridge_document(ROOT / "examples/submission.yaml").data
    with zipfile.ZipFile(io.BytesIO(workbook_of(data, ["steel-pier", "girder", "brace"], "ja"))) as book:
        # Empty cells only slow the search.
        return {name: re.sub(r"<c [^>]*/>", "", book.read(name).decode()) for name in book.namelist()}


def workbook(dice: random.Random, tried: list[object]) -> None:
    parts = dict(_workbook_parts())
    name = dice.choice([name for name in parts if "theme" not in name and "docProps" not in name])
    spots = list(re.finditer(r'(?<=")[^"<>= ]+(?=")' if dice.random() < 0.4 else r"(?<=>)[^<]+(?=<)|^.*", parts[name]))
    for spot in sorted(dice.sample(spots, min(len(spots), 3)), key=lambda spot: -spot.start()):
        new = damaged(spot[0], dice) if dice.random() < 0.6 else dice.choice(spots)[0]
        parts[name] = parts[name][: spot.start()] + new + parts[name][spot.end() :]
        tried.append((name, spot[0][:80], new[:80]))
    with zipfile.ZipFile(saved := io.BytesIO(), "w", zipfile.ZIP_DEFLATED, compresslevel=1) as book:
        for part, text in parts.items():
            book.writestr(part, text)
    content = bytearray(saved.getvalue())
    if dice.random() < 0.2:
        content[-dice.randint(1, 1500)] = dice.randrange(256)  # in the archive's own list
    with reading_from(lambda path: bytes(content)):
        read_submission(Path("bridge.xlsx"))


def bridge(dice: random.Random, tried: list[object]) -> None:
    path = dice.choice(sorted((ROOT / "examples").glob("*.yaml")))
    tried.append(text := damaged(path.read_text("utf-8"), dice))
    with reading_from(lambda asked: text.encode() if asked == path else asked.read_bytes()):
        read_submission(path)


TARGETS: dict[str, Target] = {
    target.__name__: target for target in (quantity, formula, record, table, workbook, bridge)
}


def fuzz(name: str, seconds: float, first_seed: int) -> int:
    """Returns the number of kinds of fault. A seed repeats its run."""
    kinds: set[object] = set()
    seed, accepted, began = first_seed, 0, time.process_time()
    while (started := time.process_time()) < began + seconds:
        tried: list[object] = []
        try:
            try:
                TARGETS[name](random.Random(seed), tried)
                accepted += 1
            except (InputError, BadValueError) as refusal:
                str(refusal).encode()
            assert seed == first_seed or time.process_time() - started < STALL, "a stall"
        except Exception as error:
            frame = traceback.extract_tb(error.__traceback__)[-1]
            if (kind := (type(error), frame.filename, frame.lineno)) not in kinds:
                kinds.add(kind)
                where = f"{Path(frame.filename).name}:{frame.lineno}"
                print(f"{name}, seed {seed}: {error!r:.200} at {where}\n  {tried!r:.400}", flush=True)
        seed += 1
    print(f"{name}: {seed - first_seed:,} inputs, {accepted:,} accepted, {len(kinds)} kinds of fault", flush=True)
    return len(kinds)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("targets", nargs="+", choices=TARGETS)
    parser.add_argument("--seconds", type=float, default=180, help="of processor time, for each target")
    parser.add_argument("--seed", type=int, default=0, help="the first")
    arguments = parser.parse_args()
    warnings.simplefilter("error")
    sys.exit(sum(fuzz(name, arguments.seconds, arguments.seed) for name in arguments.targets) > 0)
