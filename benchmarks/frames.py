"""The speed of the frame core, as ratios taken in one run.

    pip install -c constraints.txt -e '.[benchmark]'      # OpenSeesPy; on Debian it needs libblas3 and liblapack3
    python benchmarks/frames.py [opensees] [scaling] [threads] [compilation] [--model FILE ...]

Times are of the processor, so that other work on the machine counts for little; wall times are printed beside them.
"""

import os

# One thread each. These are read when numpy and OpenSees are loaded.
os.environ.update(OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1")

import argparse
import subprocess
import sys
import tempfile
import tracemalloc
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from timing import by_turns, fastest, timed
from viaduct import BAYS, meshed_viaduct, shaking, viaduct

from shosa.engines.analysis.frame.analyses import Shaking, shake
from shosa.engines.analysis.frame.model import Frame, Watch
from shosa.engines.analysis.frame.parallel import available_threads, side_by_side
from shosa.engines.analysis.frame.structure import Structure, unobserved
from shosa.engines.analysis.frame.warmup import warm_up
from shosa.engines.analysis.laws import LAWS
from shosa.engines.demands.model_analyses import ModelAnalyses
from shosa.schemas.model.analyses import History
from shosa.schemas.model.file import ModelSource, read_model
from shosa.schemas.model.results import Rayleigh

SHARED_MODELS = Path(__file__).resolve().parents[2] / "shared" / "models"
DAMPING, WATCH = Rayleigh(0.15, 0.002), Watch([f"slab {2 * BAYS} 0.0"])
SPANS, WAVES = 5, 12


def beside_opensees(models: list[Path]) -> None:
    """Building, dead load and time history, from a file already read. OpenSees gets the better of two algorithms."""
    try:
        import opensees_driver
    except (ImportError, RuntimeError) as error:
        print(f"OpenSeesPy cannot be loaded ({error}); see the top of this file")
        return
    if not models:
        print(f"there are no models in {SHARED_MODELS}; name some with --model, such as those in examples/models")
    for path in models:
        source = read_model(path, LAWS)
        for name, analysis in source.model.analyses.items():
            if not (isinstance(analysis, History) and analysis.watch):
                continue
            ours = fastest(partial(_ours, source, name), 5)
            theirs = {}
            for algorithm in ("Newton", "KrylovNewton"):
                work = partial(
                    opensees_driver.peaks, source, analysis, opensees_driver.Settings("BandSPD", algorithm, 1e-6)
                )
                try:
                    theirs[algorithm] = fastest(work, 5 if ours.processor < 0.02 else 1)
                except ArithmeticError as error:
                    print(f"{path.stem} {name}: {error} with {algorithm}")
            if theirs:
                algorithm, best = min(theirs.items(), key=lambda item: item[1].processor)
                print(
                    f"{path.stem} {name}: {best.processor / ours.processor:.0f} times as fast; shosa {ours}, "
                    f"OpenSees {best} with {algorithm}; peaks differ by {_difference(ours.result, best.result):.0e}"
                )


def _ours(source: ModelSource, name: str) -> Any:
    return ModelAnalyses(source, {name: source.model.analyses[name]}).run(1, lambda what, share: None)[name]


def _difference(ours: Any, theirs: Any) -> float:
    """The largest, over the watched nodes, as a share of that node's largest translation."""
    peaks = np.array([list(node.values()) for node in ours.peak.values()])
    return float((np.abs(peaks - theirs).max(axis=1) / theirs.max(axis=1)).max())


def scaling() -> None:
    _ten_times("beams", viaduct, SPANS, rounds=5)
    _ten_times("grillage", partial(meshed_viaduct, "grillage"), SPANS, rounds=5)
    _ten_times("shells", partial(meshed_viaduct, "shell"), 3, rounds=1)
    _ten_times("beams", viaduct, 10 * SPANS, rounds=1)
    # What the caches alone do to the ratio: about as many bytes as a step of those decks reads.
    for megabytes in (2, 4, 25):
        arrays = np.ones(megabytes * 125_000), np.ones(megabytes * 1_250_000)
        short, long = by_turns(*(partial(_read_often, array) for array in arrays))
        print(f"reading {megabytes} MB and {10 * megabytes} MB: {long.processor / short.processor:.1f} times the time")


def _read_often(array: np.ndarray) -> None:
    for _ in range(100):
        array.max()


def _ten_times(deck: str, build: Callable[[int], Frame], spans: int, rounds: int) -> None:
    def work(frame: Frame, samples: int | None = None) -> Any:
        ground = {axis: Shaking(wave.acceleration[:samples], wave.dt) for axis, wave in shaking(1).items()}
        return shake(Structure(frame), ground, 0.01, DAMPING, Watch([next(iter(frame.nodes))]))

    def megabytes(frame: Frame) -> float:
        tracemalloc.start()  # it sees everything, since the kernels allocate nothing; a few steps reach the peak
        work(frame, 50)
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return peak / 1e6

    short, long = build(spans), build(10 * spans)
    work(short, 2)  # what only a first run imports would flatter the ratio
    # Each long run has five short ones on either side, so that a busy spell of the machine falls on both alike.
    order = [short] * 5 + [long] + [short] * 5
    times = np.array([[timed(partial(work, frame)).processor for frame in order] for _ in range(rounds)])
    of_long, of_short = times[:, 5], np.delete(times, 5, axis=1).mean(axis=1)
    ratios, memory = of_long / of_short, (megabytes(short), megabytes(long))
    for count, frame, seconds, size in zip(
        (spans, 10 * spans), (short, long), (of_short, of_long), memory, strict=True
    ):
        print(f"{deck}, {count} spans, {len(frame.nodes):,} nodes: {np.median(seconds):.3g} s, {size:.0f} MB")
    spread = f" ({ratios.min():.1f} to {ratios.max():.1f})" if rounds > 1 else ""
    print(f"  {np.median(ratios):.1f} times the time{spread}, {memory[1] / memory[0]:.1f} times the memory")


def threads() -> None:
    structure, count = Structure(viaduct(SPANS)), available_threads()
    tasks = [partial(shake, structure, shaking(seed), 0.01, DAMPING, WATCH) for seed in range(WAVES)]
    alone, together = by_turns(*(partial(side_by_side, tasks, n, unobserved) for n in (1, count)), tries=7, by="wall")
    same = [history.peak for history in alone.result] == [history.peak for history in together.result]
    print(f"{WAVES} waves on 1 thread {alone}, on {count} {together}: {alone.wall / together.wall:.2f} times as fast")
    print("the results are identical" if same else "THE RESULTS DIFFER")


def compilation() -> None:
    command = [sys.executable, "-c", f"from {warm_up.__module__} import warm_up; warm_up(str)"]
    with tempfile.TemporaryDirectory() as cache:
        for state in ("an empty cache", "the cache filled"):
            start = partial(subprocess.run, command, env=os.environ | {"NUMBA_CACHE_DIR": cache}, check=True)
            print(f"starting with {state}: {timed(start)}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("parts", nargs="*", help="opensees, scaling, threads or compilation; by default all")
    parser.add_argument("--model", nargs="+", type=Path, default=sorted(SHARED_MODELS.glob("*.yaml")))
    options = parser.parse_args()
    parts = {"opensees": partial(beside_opensees, options.model)}
    parts |= {part.__name__: part for part in (scaling, threads, compilation)}
    if unknown := set(options.parts) - set(parts):
        parser.error(f"no part {', '.join(unknown)}")
    warm_up(print)
    for name in options.parts or parts:
        print(f"\n{name}")
        parts[name]()


if __name__ == "__main__":
    main()
