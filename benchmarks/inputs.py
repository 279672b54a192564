"""How soon input past each limit is refused, and how reading grows with the input.

    python benchmarks/inputs.py [refusals] [scaling]

A refusal is timed as a whole `shosa` command, start-up included. Times are of the processor. It needs Linux or macOS.
"""

import io
import math
import os
import subprocess
import sys
import tempfile
import time
import tracemalloc
import zipfile
from collections.abc import Callable, Iterator
from pathlib import Path

from openpyxl import Workbook

from shosa.schemas.files import reading_from
from shosa.schemas.records import RecordOptions, read_record
from shosa.schemas.submission import read_submission

HEAD = "format: shosa-bridge/1\nname: Benchmark\nimportance: important\nmembers:\n"
PIER = (
    "  P{}:\n    kind: steel-pier\n    height: 12 m\n    superstructure_weight: 7000 kN\n    steel: SM490\n"
    "    section: {{shape: pipe, diameter: 2400 mm, thickness: 40 mm}}\n"
    "    capacity: {{yield_displacement: 60 mm, ultimate_displacement: 300 mm}}\n"
)
PACK = (
    "format: shosa-rules/1\nid: x\nversion: '1'\n"
    "provisions:\n  x: {{formula: '{}', source: {{cite: x, status: paper}}}}\n"
)
HEADINGS = ["member", "motion", "direction", "wave", "max_displacement [mm]", "residual_displacement [mm]"]
CASES = [(motion, direction) for motion in ("L1", "L2-I", "L2-II") for direction in ("longitudinal", "transverse")]


def bridge(members: int) -> str:
    return HEAD + "".join(PIER.format(number) for number in range(members))


def demands(count: int) -> list[list[object]]:
    return [HEADINGS, *([f"P{n % 10}", *CASES[n // 10 % 6], n // 60, 100 + n % 997 / 8, 4.5] for n in range(count))]


def csv(rows: list[list[object]]) -> str:
    return "\n".join(",".join(map(str, cells)) for cells in rows)


def workbook(rows: list[list[object]]) -> bytes:
    book = Workbook(write_only=True)
    sheet = book.create_sheet()
    for cells in rows:
        sheet.append(cells)
    book.save(content := io.BytesIO())
    return content.getvalue()


def form(members: int) -> bytes:
    keys = ["Key", "members.*", "kind", "height", "superstructure_weight", "steel", "section.shape", "section.diameter"]
    rows = ([None, f"P{n}", "steel-pier", 12, 7000, "SM490", "pipe", 2400] for n in range(members))
    return workbook([[*keys], ["Unit", None, None, "m", "kN", None, None, "mm"], *rows])


def inflated(megabytes: int) -> bytes:
    with (
        zipfile.ZipFile(io.BytesIO(workbook(demands(1)))) as old,
        zipfile.ZipFile(content := io.BytesIO(), "w", zipfile.ZIP_DEFLATED, compresslevel=1) as new,
    ):
        for name in old.namelist():
            with new.open(name, "w") as part:
                part.write(old.read(name))
                for _ in range(megabytes if "worksheets" in name else 0):
                    part.write(b" " * 1_000_000)
    return content.getvalue()


def samples(count: int, a_line: int = 1, *, timed: bool = False) -> str:
    wave = [f"{300 * math.sin(n / 10):.3f}" for n in range(count)]
    lines = (" ".join(wave[start : start + a_line]) for start in range(0, count, a_line))
    return "\n".join(f"{n / 100:.2f},{line}" if timed else line for n, line in enumerate(lines))


def past_limits() -> Iterator[tuple[str, list[str], str | bytes]]:
    """Each limit, the command in which FILE is the input, and the input."""
    check = ["check", "FILE", "--rules", "jssc-2003"]
    table = ["check", "ten.yaml", "--demands", "FILE", "--rules", "jssc-2003"]
    record = ["motion", "info", "FILE", "--unit", "gal", "--dt", "0.01"]
    aliases = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(30))
    nodes = "".join(f"  n{n}: {{at: [{n}, 0, 0], mass: [1, 1, 1]}}\n" for n in range(30_000))
    yield "(start-up alone: no such file)", ["check", "absent.yaml", "--rules", "jssc-2003"], ""
    yield "bridge file of 100 MB", check, "#" * 100_000_000
    yield "YAML nested 1,000,000 deep", check, "[" * 1_000_000
    yield "aliases that expand to 2^31 values", check, aliases
    yield "600,000 values written out", check, "a: [" + "1, " * 600_000 + "]"
    yield "5,001 members", check, bridge(5001)
    yield "5,001 members in a workbook", check, form(5001)
    yield "workbook that unpacks to 1 GB", table, inflated(1000)
    yield "table of 200,001 rows", table, csv(demands(200_001))
    yield "formula of 100,000 characters", ["rules", "test", "FILE"], PACK.format("1+" * 50_000 + "1")
    yield "9 ** 9 ** 9 ** 9", ["rules", "test", "FILE"], PACK.format("9 ** 9 ** 9 ** 9")
    yield "30,000 nodes", ["analyze", "FILE"], f"format: shosa-model/1\nnodes:\n{nodes}"
    yield "1,000,001 samples, with times", record, samples(1_000_001, timed=True)
    yield "1,000,008 samples, eight a line", record, samples(1_000_008, 8)
    yield "3,500,000 samples, eight a line", record, samples(3_500_000, 8)
    yield "10,000,000 samples on one line", record, "10 " * 10_000_000


# A child starts with its parent's peak memory, so a small process stands between.
_MEASURE = (
    "import resource, subprocess, sys; status = subprocess.call(sys.argv[1:], stdout=subprocess.DEVNULL);"
    "used = resource.getrusage(resource.RUSAGE_CHILDREN); print(status, used.ru_utime + used.ru_stime, used.ru_maxrss)"
)


def refusals(folder: Path) -> None:
    print("| Input | Exit status | Time | Memory | Message |\n|---|---|---|---|---|")
    # As after an install, the modules are compiled once.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    os.environ["PYTHONPYCACHEPREFIX"] = str(folder / "compiled")
    subprocess.run([sys.executable, "-m", "shosa", "--version"], stdout=subprocess.DEVNULL)
    for name, words, content in past_limits():
        save(folder / (file := "input.yaml" if words[0] == "rules" else "input.dat"), content)
        command = [sys.executable, "-m", "shosa", *(word.replace("FILE", file) for word in words)]
        done = subprocess.run([sys.executable, "-c", _MEASURE, *command], cwd=folder, capture_output=True, text=True)
        status, seconds, peak = done.stdout.split()
        megabytes = int(peak) / (1e6 if sys.platform == "darwin" else 1e3)
        message = done.stderr.partition("\n")[0][-70:]
        print(f"| {name} | {status} | {float(seconds):.2f} s | {megabytes:.0f} MB | {message} |", flush=True)


def scaling(folder: Path) -> None:
    def as_table(path: Path) -> object:
        return read_submission(folder / "ten.yaml", [path])

    def as_record(path: Path) -> object:
        return read_record(path, RecordOptions(unit="gal", dt=0.01))

    print("| Input | Sizes | Time of the larger | Ratio of times | Ratio of memory |\n|---|---|---|---|---|")
    for name, size, make, read in (
        ("members, YAML", 200, bridge, read_submission),
        ("rows, CSV", 3000, lambda count: csv(demands(count)), as_table),
        ("rows, xlsx", 3000, lambda count: workbook(demands(count)), as_table),
        ("samples, with times", 50_000, lambda count: samples(count, timed=True), as_record),
        ("samples, eight a line", 100_000, lambda count: samples(count, 8), as_record),
    ):
        (small, little), (large, much) = (cost(read, save(folder / "input.dat", make(n))) for n in (size, 10 * size))
        ratios = f"{large / small:.1f} | {much / little:.1f}"
        print(f"| {name} | {size:,} and {10 * size:,} | {large:.2f} s | {ratios} |", flush=True)


def cost(read: Callable[[Path], object], path: Path) -> tuple[float, int]:
    """The best of three times, and the peak of what was allocated."""
    times = []
    for _ in range(3):
        began = time.process_time()
        read(path)
        times.append(time.process_time() - began)
    tracemalloc.start()
    with reading_from(Path.read_bytes):  # reading from the disk reserves the whole limit, and touches none of it
        read(path)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return min(times), peak


def save(path: Path, content: str | bytes) -> Path:
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return path


if __name__ == "__main__":
    os.environ["OPENBLAS_NUM_THREADS"] = "1"  # idle threads would count as time
    with tempfile.TemporaryDirectory() as scratch:
        save(Path(scratch, "ten.yaml"), bridge(10))
        for part in (refusals, scaling):
            if part.__name__ in sys.argv or len(sys.argv) == 1:
                part(Path(scratch))
