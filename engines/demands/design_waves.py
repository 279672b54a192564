"""The waves on which a design aid works, in groups whose peaks are averaged."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from shosa.engines.demands.generated import PERIODS, USUAL_WAVES
from shosa.engines.rules.evaluation import Evaluation
from shosa.schemas.design_aids import WaveGroup
from shosa.schemas.records import Record
from shosa.schemas.text import Text

_FEW = Text(
    "The mean is of only {count} of the usual three waves.",
    "地震波が {count} 波しかない。通常は3波の平均値を用いる。",
)
_NOT_FITTED = Text(
    "Generated motions fit from {shortest:g} to {longest:g} s, and may be too weak at {period:.3g} s. Use records.",
    "模擬地震動の適合範囲は {shortest:g}〜{longest:g} 秒であり、"
    "周期 {period:.3g} 秒では過小のおそれがある。地震波を指定する。",
)


@dataclass(frozen=True)
class DesignWaves:
    group: WaveGroup
    records: tuple[Record, ...]
    site: Evaluation | None = None  # gives the design spectrum, if they were fitted to one


def cautions(groups: Sequence[DesignWaves], periods: Iterable[float]) -> Iterator[Text]:
    """About the waves, for a structure that has these periods."""
    counts = [len({record.acceleration.tobytes() for record in waves.records}) for waves in groups]
    if (count := min(counts)) < USUAL_WAVES:
        yield _FEW.format(count=count)
    unfitted = [period for period in periods if period < PERIODS[0] or period > PERIODS[-1]]
    if unfitted and any(waves.site for waves in groups):
        yield _NOT_FITTED.format(shortest=PERIODS[0], longest=PERIODS[-1], period=unfitted[0])
