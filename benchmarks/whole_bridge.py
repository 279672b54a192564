"""A whole check of a five-span curved viaduct, beside one time history of the same model in OpenSees.

    pip install -c constraints.txt -e '.[benchmark]'
    python benchmarks/whole_bridge.py [--seconds N] [--bridge FILE]

shosa is timed from the bridge file to the verdict, with six Level 2 waves in each of two directions. OpenSees runs one
of those twelve, on a model that is eased for it: its elastic beams do not shear, and the piers' steel is bilinear.
With --seconds it runs only the start of that wave, so that the ratio is a lower bound. Times are of the processor.
"""

import os

os.environ.update(OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1")  # read when numpy and OpenSees are loaded

import argparse
import math
import tempfile
from dataclasses import replace
from functools import cache, partial
from pathlib import Path

import numpy as np
import opensees_driver
from timing import Timed, timed

import shosa
from shosa.checking import checked_inputs, workshop_for
from shosa.engines.analysis.frame.analyses import Shaking, shake
from shosa.engines.analysis.frame.model import Beam, ElasticSection, FibreSection, Frame, Watch
from shosa.engines.analysis.frame.structure import Structure
from shosa.engines.analysis.laws import LAWS, Bilinear
from shosa.engines.demands.model_writer import model_document, record_file
from shosa.engines.demands.whole_bridge.export import Exported, export
from shosa.schemas.model.file import read_model
from shosa.schemas.structure.layout import Layout

VIADUCT = Path(__file__).resolve().parent.parent / "examples" / "curved-viaduct.yaml"
PACK, MOTIONS = "jssc-2003", ("L2-I", "L2-II")
WAVE = "L2-II-transverse-1"  # of the shorter type
SYSTEM = "SparseSYM"  # on this model, quicker than ProfileSPD, UmfPack and BandSPD
TRIAL = 0.2  # s of the wave, on which OpenSees's quicker algorithm is chosen


def exported(path: Path, motion: str) -> Exported:
    inputs = checked_inputs(path, PACK, None, None)
    submission, (pack,) = inputs.submission, inputs.packs
    layout = Layout(submission.bridge.structure, submission.bridge.members)
    return export(submission, layout, pack, motion, workshop_for(None))


@cache
def eased(section: ElasticSection | FibreSection) -> ElasticSection | FibreSection:
    if isinstance(section, ElasticSection):
        return replace(section, shear_y=math.inf, shear_z=math.inf)
    bilinear = [
        replace(each, law=Bilinear(stiffness=each.law.stiffness, strength=each.law.strength, hardening=0.01))
        for each in section.fibres
    ]
    return FibreSection(bilinear, section.torsional)


def beside_opensees(made: Exported, seconds: float, folder: Path) -> float:
    """Gives OpenSees's time, having compared its peaks with the core's on the same eased model."""
    model, run, rayleigh = made.bridge.model, made.histories[WAVE], made.bridge.linear.rayleigh
    beams = {n: replace(e, section=eased(e.section)) for n, e in model.frame.elements.items() if isinstance(e, Beam)}
    frame = Frame(model.frame.nodes, {**model.frame.elements, **beams})
    watched = [name for name in model.watch.nodes if name.endswith("head")]
    watched += [line.seats[0].node for line in model.places["G"][0].deck.supports]

    def start_of_the_wave(length: float) -> Shaking:
        return Shaking(run.ground.acceleration[: round(length / run.ground.dt) + 1], run.ground.dt)

    def in_opensees(length: float, algorithm: str) -> Timed:
        entry, text = record_file(start_of_the_wave(length), "wave.txt")
        analyses = {"wave": {"kind": "history", "motions": {run.axis: entry}, "dt": run.dt, "watch": watched}}
        (folder / "wave.txt").write_text(text)
        (folder / "model.yaml").write_text(model_document(frame, analyses, rayleigh=rayleigh))
        source, settings = read_model(folder / "model.yaml", LAWS), opensees_driver.Settings(SYSTEM, algorithm, 1e-6)
        return timed(partial(opensees_driver.peaks, source, source.model.analyses["wave"], settings))

    length = min(seconds, run.ground.duration)
    algorithm = min(("Newton", "KrylovNewton"), key=lambda name: in_opensees(TRIAL, name).processor)
    theirs = in_opensees(length, algorithm)
    ours = shake(Structure(frame), {run.axis: start_of_the_wave(length)}, run.dt, rayleigh, Watch(watched))
    peaks = np.array([list(ours.peak[name].values()) for name in watched])
    difference = (np.abs(peaks - theirs.result).max(axis=1) / theirs.result.max(axis=1)).max()
    print(f"OpenSees, {length:.1f} s of the {run.ground.duration:.1f} s of {WAVE}: {theirs} with {algorithm}")
    print(f"  its peaks, up to {peaks.max():.3f} m, differ from the core's by {difference:.0e}")
    return theirs.processor


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--seconds", type=float, default=math.inf, help="how much of the wave OpenSees runs")
    parser.add_argument("--bridge", type=Path, default=VIADUCT, help="a viaduct with no `scope`, whose girder is G")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        path = folder / "bridge.yaml"
        path.write_text(f"{arguments.bridge.read_text('utf-8')}\nscope: {{motions: [{', '.join(MOTIONS)}]}}\n", "utf-8")
        models = [exported(path, motion) for motion in MOTIONS]  # which compiles the solver and fits the waves
        runs, frame = [run for made in models for run in made.histories.values()], models[-1].bridge.model.frame
        steps = sum(round(run.ground.duration / run.dt) for run in runs)
        print(f"{len(frame.nodes):,} nodes, {len(frame.elements):,} elements; {len(runs)} histories, {steps:,} steps")
        ours = timed(partial(shosa.check, path, PACK))
        print(f"shosa check: {ours}, {len(ours.result.checks)} checks", flush=True)
        theirs = beside_opensees(models[-1], arguments.seconds, folder)
    print(f"the whole check costs {ours.processor / theirs:.2f} of that one run")


if __name__ == "__main__":
    main()
