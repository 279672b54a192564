"""A model file in, the results of its analyses out."""

import os
from collections.abc import Callable, Iterable
from pathlib import Path

from shosa.engines.analysis.laws import LAWS
from shosa.schemas.errors import Faults, Place, quoted, suggest
from shosa.schemas.model.analyses import AnyAnalysis
from shosa.schemas.model.file import ModelFile, read_model
from shosa.schemas.model.results import ModelResult
from shosa.schemas.text import fold


def analyze(
    model: str | os.PathLike[str],
    *,
    only: str | Iterable[str] | None = None,
    threads: int | None = None,
    progress: Callable[[str], None] | None = None,
) -> ModelResult:
    """Run the analyses of a model file, or `only` those named. The results are in the model's units.

    Time histories run on up to `threads` threads, by default one to a processor; the results do not depend on it.
    `progress` is called with a line of text during slow work.
    Raises `InputError`, which lists every fault found, if the file cannot be used or the frame is a mechanism.
    An analysis that does not converge has a `failure` in place of its results, and `converged` is then false.
    """
    path, tell = Path(model), progress or (lambda message: None)
    source = read_model(path, LAWS)
    wanted = _choose(source.model, only, threads)

    # These bring in numba, which no other import of shosa should pay for.
    from shosa.engines.analysis.frame.parallel import available_threads
    from shosa.engines.analysis.frame.warmup import warm_up
    from shosa.engines.demands.model_analyses import ModelAnalyses
    from shosa.engines.demands.progress import now_and_then

    analyses = ModelAnalyses(source, wanted)
    warm_up(tell)
    outcomes = analyses.run(threads or available_threads(), now_and_then(tell))
    return ModelResult(source.model.name or path.stem, dict(source.model.units), outcomes, tuple(analyses.warnings()))


def _choose(model: ModelFile, only: str | Iterable[str] | None, threads: int | None) -> dict[str, AnyAnalysis]:
    faults = Faults()
    names = list(model.analyses) if only is None else [only] if isinstance(only, str) else list(only)
    for name in names:
        if fold(name) not in map(fold, model.analyses):
            faults.add(Place("only"), f"the model has no analysis {quoted(name)}", suggest(name, model.analyses))
    if not names:
        faults.add(Place("only"), "no analysis is named", "name one, or leave it out to run them all")
    if threads is not None and threads < 1:
        faults.add(Place("threads"), f"{threads} threads can do no work", "give 1 or more")
    faults.raise_any()
    return {name: analysis for name, analysis in model.analyses.items() if fold(name) in map(fold, names)}
