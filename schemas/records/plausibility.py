"""Whether numbers could be a design ground motion. The bounds are our own; they catch slips, not small errors."""

import numpy as np

from shosa.schemas.errors import BadValueError
from shosa.schemas.records.record import Record
from shosa.schemas.text import Text

LARGEST_PEAK = 50.0  # m/s², about 5 g
WEAK_PEAK = 0.5  # m/s²; a strong record in g or m/s² that is declared as gal falls far below
_LONG_ENOUGH = 100  # samples; anything shorter is a test pulse, whose shape is its author's business
_MOST_DRIFT = 3.0  # m/s, at the end; uncorrected records of Kobe reach 1.1
_WINDOW = 2.0  # s
_STILL_SHAKING = 0.15  # the last window's root mean square over the strongest's; whole records end below 0.07

WEAK = Text(
    "the peak is only {peak:.3g} gal, so almost any check would pass; check the unit, the scale and the record",
    "最大加速度が{peak:.3g} galと小さく、ほとんどの照査を満足してしまいます。単位と倍率を確認してください。",
)
OFFSET = Text(
    "the mean is {mean:.3g} gal, not zero; the record may need remove_mean, or a baseline correction",
    "加速度の平均値が{mean:.3g} galで、ゼロから外れています。remove_mean や基線補正の要否を確認してください。",
)
ABRUPT = Text(
    "the record starts or ends near its peak; it may be cut short, or a header may have been read as samples",
    "記録の先頭または末尾に最大値に近い値があります。記録の欠落や、ヘッダーの誤読がないか確認してください。",
)
UNFINISHED = Text(
    "the record ends while the ground still shakes at {share:.0%} of its strongest; if it is whole, set samples",
    "記録の末尾でも最大時の{share:.0%}の揺れが続いています。欠落がなければ samples にデータ数を指定してください。",
)


def doubts(record: Record, *, counted: bool) -> tuple[Text, ...]:
    """Warnings for a record that is odd. One that is impossible is refused. `counted` says that it is whole."""
    samples, peak = record.acceleration, record.pga
    if not peak <= LARGEST_PEAK:
        cause = f"a peak of {peak:.4g} m/s2 is implausible for ground shaking (the limit is {LARGEST_PEAK:g} m/s2)"
        raise BadValueError(cause, "check the unit (gal given as g or m/s2?), the scale and any header of numbers")
    if np.ptp(samples) == 0:
        raise BadValueError("every sample is the same, so there is no shaking", "check the file and the column")
    found = []
    if peak < WEAK_PEAK:
        found.append(WEAK.format(peak=100 * peak))
    drifts = abs(samples.sum()) * record.dt > _MOST_DRIFT
    if len(samples) >= _LONG_ENOUGH and (abs(samples.mean()) > 0.05 * peak or drifts):
        found.append(OFFSET.format(mean=100 * float(samples.mean())))
    if len(samples) >= _LONG_ENOUGH and np.abs(samples[[0, 1, 2, -3, -2, -1]]).max() > 0.5 * peak:
        found.append(ABRUPT)
    elif not counted and (share := _final_share(record)) > _STILL_SHAKING:
        found.append(UNFINISHED.format(share=share))
    return tuple(found)


def _final_share(record: Record) -> float:
    window = round(_WINDOW / record.dt)
    if len(record.acceleration) < 2 * window:
        return 0.0
    energy = np.cumsum(((record.acceleration - record.acceleration.mean()) / record.pga) ** 2)
    within = np.maximum(energy[window:] - energy[:-window], 0)
    return float(np.sqrt(within[-1] / within.max())) if within.max() else 0.0
