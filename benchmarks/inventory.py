"""How the time and memory of `shosa batch` grow with the inventory.

    python benchmarks/inventory.py [COUNT ...]      # by default 1,000 and 10,000 bridges

Each bridge has one steel pier, checked under Level 2 Type II in both directions. Nine in ten state their demands.
The tenth gives its section, each a different one, and has its six time histories computed.
"""

import json
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np
import psutil

from shosa.schemas.vocabulary import DIRECTIONS

HEAD = {"format": "shosa-bridge/1", "importance": "important", "site": {"ground": "II", "zone": "A2"}}
RIBS = {"per_plate": 3, "height": "220 mm", "thickness": "28 mm"}
BOX = {"shape": "box", "width": "2 m", "depth": "2 m", "thickness": "28 mm", "ribs": RIBS, "diaphragm_spacing": "1 m"}


def pier(number: int, random: np.random.Generator) -> dict[str, Any]:
    described = {"kind": "steel-pier", "height": f"{random.uniform(9, 14):.2f} m"}
    if number % 10 == 0:
        weight = f"{random.uniform(5000, 10000):.0f} kN"
        return described | {"superstructure_weight": weight, "steel": "SM490", "section": BOX}
    demands = [
        {"motion": "L2-II", "direction": side, "wave": wave, "max_displacement": f"{random.uniform(50, 330):.0f} mm"}
        for side in DIRECTIONS
        for wave in (1, 2, 3)
    ]
    return described | {
        "capacity": {"yield_displacement": "60 mm", "ultimate_displacement": "300 mm"},
        "demands": demands,
    }


def run(folder: Path) -> tuple[float, float, int]:
    """The wall time, the most memory that all its processes held at once, and how many bridges it checked."""
    command = [sys.executable, "-m", "shosa", "batch", folder / "in", "--rules", "jssc-2003", "--out", folder / "out"]
    started, most = time.perf_counter(), 0
    with (folder / "printed").open("w+") as printed:
        process = psutil.Popen([*command, "--json"], stdout=printed, stderr=subprocess.DEVNULL)
        while process.poll() is None:
            with suppress(psutil.Error):
                most = max(most, sum(each.memory_info().rss for each in (process, *process.children())))
            time.sleep(0.1)
        printed.seek(0)
        outcome = json.load(printed)
    assert not outcome["counts"]["error"]
    return time.perf_counter() - started, most / 1e6, outcome["checked"]


def main() -> None:
    before = None
    for count in [10, *(map(int, sys.argv[1:] or (1000, 10_000)))]:  # the first fills the caches
        with tempfile.TemporaryDirectory() as scratch:
            folder, random = Path(scratch), np.random.default_rng(0)
            (folder / "in").mkdir()
            for number in range(count):
                bridge = HEAD | {"name": number, "scope": {"motions": "L2-II"}, "members": {"P1": pier(number, random)}}
                (folder / "in" / f"{number}.yaml").write_text(json.dumps(bridge))
            (seconds, megabytes, _), (again, held, redone) = run(folder), run(folder)
            disk = sum(path.stat().st_size for path in (folder / "out").rglob("*.*")) / 1e6
        growth = f"; {seconds / before[0]:.1f} and {megabytes / before[1]:.2f} times the last" if before else ""
        print(f"{count:,} bridges: {seconds:.1f} s and {megabytes:.0f} MB{growth}. {disk:.0f} MB written")
        print(f"  a rerun takes {again:.1f} s and {held:.0f} MB, and checks {redone}", flush=True)
        before = (seconds, megabytes) if count > 10 else None


if __name__ == "__main__":
    main()
