"""Spectra, rules, start-up and the dossier, each beside another program in the same run.

    pip install -c constraints.txt -e '.[benchmark]'
    python benchmarks/speed.py [bilinear] [elastic] [rules] [start] [dossier]

Times are of the processor, on one thread. The two programs take turns, and each is given its best try.
"""

import os

os.environ.update(OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1")  # read when numpy is loaded

import datetime
import io
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
import pint
import pypdf
from timing import by_turns

import shosa
from shosa.engines.analysis.oscillator import STEPS_PER_PERIOD
from shosa.engines.analysis.spectrum import bilinear_spectrum, elastic_spectrum
from shosa.engines.analysis.stepping import batches, substeps_for
from shosa.engines.rules.calculator import Calculator
from shosa.engines.rules.evaluation import Evaluation, Facts
from shosa.packs import load_pack
from shosa.reports.dossier import dossier_html
from shosa.reports.pdf import to_pdf

EXAMPLES = Path(__file__).resolve().parents[1] / "examples"
GROUND = np.loadtxt(EXAMPLES / "models" / "generated-L2-II.csv", delimiter=",")[:, 1]
DT, DAMPING = 0.01, 0.05


def report(work: str, ours: float, beside: str, theirs: float, remark: str = "") -> None:
    ratio = f"{theirs / ours:.1f} times as fast" if ours < theirs else f"{ours / theirs:.2f} times its time"
    print(f"{work}: {ours:.3f} s beside {theirs:.3f} s for {beside}, {ratio}. {remark}", flush=True)


def bilinear() -> None:
    """OpenSees gets the same steps, and every 16th period, so its time is multiplied by 16."""
    import openseespy.opensees as opensees

    periods, strength, hardening = np.geomspace(0.1, 5, 4096), 3.0, 0.05
    some = periods[::16]
    with tempfile.TemporaryDirectory() as scratch:
        np.savetxt(forces := f"{scratch}/forces.txt", -GROUND)
        (ours, _, spectrum), (theirs, _, peaks) = by_turns(
            lambda: bilinear_spectrum(GROUND, DT, periods, DAMPING, yield_acceleration=strength, hardening=hardening),
            lambda: [
                opensees.sdfResponse(1.0, DAMPING, (2 * np.pi / period) ** 2, strength, hardening, DT, forces, step)[0]
                for period, step in zip(some, DT / substeps_for(some, DT, STEPS_PER_PERIOD), strict=True)
            ],
        )
    worst = np.abs(np.abs(peaks) / spectrum.displacement[::16] - 1).max()
    report("4,096 bilinear oscillators", ours, "sdfResponse", 16 * theirs, f"Peaks differ by at most {worst:.2%}.")


def elastic() -> None:
    """For equal accuracy eqsig is given the record in the steps at which we look for peaks, 100 a period."""
    from eqsig.sdof import pseudo_response_spectra

    periods = np.geomspace(0.05, 5, 500)

    def by_eqsig() -> Any:
        peaks = np.empty_like(periods)
        for count, chosen in batches(substeps_for(periods, DT, 100)):
            fine = np.interp(np.arange((len(GROUND) - 1) * count + 1) / count, np.arange(len(GROUND)), GROUND)
            peaks[chosen] = pseudo_response_spectra(fine, DT / count, periods[chosen], DAMPING)[0]
        return peaks

    (ours, _, spectrum), (theirs, _, peaks) = by_turns(lambda: elastic_spectrum(GROUND, DT, periods, DAMPING), by_eqsig)
    worst = np.abs(peaks / spectrum.displacement - 1).max()
    report("500 elastic oscillators", ours, "eqsig", theirs, f"Peaks differ by at most {worst:.2%}.")


def rules() -> None:
    """The residual displacement of a hollow pier under JSSC. pint gets the formulas alone, on ready-made quantities."""
    pack, units, count = load_pack("jssc-2003"), pint.UnitRegistry(), 100_000
    random = np.random.default_rng(0)
    lengths = random.uniform((8, 0.04, 0.05), (16, 0.08, 0.4), (count, 3)).tolist()
    piers = [dict(zip(("height", "yield_displacement", "max_displacement"), row, strict=True)) for row in lengths]
    shared = {"kind": "steel-pier", "method": "displacement", "filled": False, "importance": "important"}
    shared |= {"motion": "L2-II", "slenderness": 0.4, "effective_mass_ratio": 0.9}
    evaluation, check = Evaluation(pack, Facts(), shared), pack.checks["residual-displacement"]
    calculator = Calculator(evaluation)

    def on_quantities(height: Any, at_yield: Any, peak: Any) -> float:
        residual = max(0, (peak / at_yield) ** 0.75 / 200 - 3 / 400 + 0.00339) * height
        return float(residual / (height / 100))

    quantities = [[units.Quantity(length, "m") for length in row] for row in lengths]
    (ours, _, ratios), (worked, _, same), (theirs, _, expected) = by_turns(
        lambda: [calculator.check(check, pier).ratio for pier in piers],
        lambda: [evaluation.varying(**pier).check(check).ratio for pier in piers],
        lambda: [on_quantities(*row) for row in quantities],
        tries=2,
    )
    assert np.allclose(ratios, expected) and ratios == same
    report(f"{count:,} rule checks", ours, "pint", theirs)
    report("the same, each with its working for a dossier", worked, "pint", theirs)


def start() -> None:
    def python(*arguments: Any) -> Callable[[], Any]:
        return lambda: subprocess.run([sys.executable, *arguments], capture_output=True, check=False)

    imports = python("-c", "import numpy, pint, pydantic")
    inputs = EXAMPLES / "submission.yaml", "--demands", EXAMPLES / "submission-demands.csv"
    for pack in ("jssc-2003", "jra-2012"):
        checking = python("-m", "shosa", "check", *inputs, "--rules", pack)
        (ours, _, done), (theirs, _, _) = by_turns(checking, imports, tries=7)
        assert b"Overall verdict" in done.stdout
        report(f"shosa check on stated demands, {pack}", ours, "importing numpy, pint and pydantic", theirs)


def dossier() -> None:
    result, date = shosa.check(EXAMPLES / "rc-bridge.yaml", ["jra-1996", "jra-2012"]), datetime.date(2026, 4, 1)
    page = dossier_html(result, "ja", date)
    with tempfile.TemporaryDirectory() as scratch:
        (ours, _, _), (theirs, _, content) = by_turns(
            lambda: shosa.write_dossier(result, Path(scratch, "dossier.pdf"), date=date), lambda: to_pdf(page), tries=2
        )
    report(f"a dossier of {len(pypdf.PdfReader(io.BytesIO(content)).pages)} pages", ours, "WeasyPrint alone", theirs)


if __name__ == "__main__":
    parts = {part.__name__: part for part in (bilinear, elastic, rules, start, dossier)}
    if not set(sys.argv[1:]) <= parts.keys():
        sys.exit(__doc__)
    for name in sys.argv[1:] or parts:
        parts[name]()
