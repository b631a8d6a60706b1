"""The level that a series holds for more than a share of every rolling hour, weighted by time.

Times are whole milliseconds, so that exactly 95% is never mistaken for a little more.
"""

import math
from bisect import bisect_left
from fractions import Fraction

import numpy as np
from numpy.typing import NDArray

from assessment.measurements.series import Series
from assessment.measurements.summary import MOST_ENVELOPE_POINTS, HourlySummary, Signal, duration_in_words
from assessment.measurements.times import Integers
from assessment.radio.geometry import Floats
from clearband.errors import BadInput

# A reading stands for no longer than this unless the person says that it does.
LONGEST_UNSTATED_INTERVAL_S = 60
# A reading that is up to this many intervals after the last is late. Any later, and there is a gap.
LATE = 1.5
_STEADY_STEPS = 10


def usual_interval_s(times_ms: Integers, stated_s: float | None = None) -> float:
    """The time that a reading stands for when no other follows it."""
    if stated_s is not None:
        if not 0.001 <= stated_s <= 3600:
            raise BadInput(
                "The time that a reading covers must be from 0.001 to 3600 seconds.", field="interval_s"
            )
        return stated_s
    if len(times_ms) < 2:
        raise BadInput("A series needs readings at two times or more.", field="file")
    usual_s = float(np.quantile(np.diff(times_ms), 0.5, method="lower")) / 1000
    if usual_s > LONGEST_UNSTATED_INTERVAL_S:
        raise BadInput(
            f"The readings are {duration_in_words(usual_s)} apart, so a fade or a burst could pass unseen. "
            "Say how many seconds each reading covers. The rest of the time will count as gaps.",
            field="interval_s",
        )
    return usual_s


def summarise(
    series: Series, signal: Signal, *, time_percent: float, period_s: float, interval_s: float | None = None
) -> HourlySummary:
    """Each reading holds until the next, or for one interval if a gap follows."""
    column = series.columns[signal]
    edges_ms, levels_dbm = _stretches(series.times_ms, column.levels_dbm, interval_s)
    gaps = np.isnan(levels_dbm)
    period_ms = round(period_s * 1000)
    # To hold for more than 95% of an hour is to be bad for less than 180 seconds.
    failing_ms = math.ceil(period_ms * (100 - Fraction(str(time_percent))) / 100)
    # From here on higher is worse, whichever the signal.
    sign = -1 if signal == "wanted" else 1
    severity = sign * levels_dbm
    candidates = np.unique(severity[~gaps])

    def worst(bad: NDArray[np.bool_]) -> tuple[int, int]:
        return _worst_period(edges_ms, bad, period_ms)

    def held(also_bad: NDArray[np.bool_] | bool, start: int = 0) -> int:
        """The first candidate that is never exceeded for long enough to fail."""
        return bisect_left(
            candidates, True, start, key=lambda limit: worst((severity > limit) | also_bad)[0] < failing_ms
        )

    gap_ms = int(np.diff(edges_ms)[gaps].sum())
    observed = assured = worst_start_ms = None
    if worst(~gaps)[0] >= failing_ms:
        observed = held(also_bad=False)
        worst_start_ms = _hour_that_sets(candidates[observed], severity, edges_ms, period_ms, failing_ms)
        if edges_ms[-1] - edges_ms[0] - gap_ms >= period_ms:
            assured = held(gaps, observed) if gap_ms else observed

    def level_dbm(index: int | None) -> float | None:
        return None if index is None or index == len(candidates) else sign * float(candidates[index])

    return HourlySummary(
        signal=signal,
        time_percent=time_percent,
        period_s=period_s,
        assured_dbm=level_dbm(assured),
        observed_dbm=level_dbm(observed),
        worst_hour_start=None if worst_start_ms is None else series.clock(worst_start_ms),
        start=series.clock(int(edges_ms[0])),
        end=series.clock(int(edges_ms[-1])),
        samples=int(np.sum(~gaps)),
        gap_s=gap_ms / 1000,
        most_gap_in_an_hour_s=worst(gaps)[0] / 1000,
        measured_bandwidth_mhz=column.bandwidth_mhz,
        envelope=_envelope(edges_ms, levels_dbm),
    )


def _stretches(times_ms: Integers, levels_dbm: Floats, interval_s: float | None) -> tuple[Integers, Floats]:
    """The span cut into stretches: their edges, and the level of each, which is NaN for a gap."""
    usual_ms = round(usual_interval_s(times_ms, interval_s) * 1000)
    steps_ms = np.diff(times_ms)
    unbroken = steps_ms <= LATE * usual_ms
    if interval_s is None:
        unbroken |= _at_a_steady_rate(steps_ms)
    before_gap = np.flatnonzero(~unbroken)
    edges_ms = np.insert(times_ms, before_gap + 1, times_ms[before_gap] + usual_ms)
    return np.append(edges_ms, times_ms[-1] + usual_ms), np.insert(levels_dbm, before_gap + 1, np.nan)


def _at_a_steady_rate(steps_ms: Integers) -> NDArray[np.bool_]:
    """The steps in a run of like steps. A logger that changes its rate has left no gap."""
    changes = np.flatnonzero(np.abs(np.diff(steps_ms)) > steps_ms[1:] // 10) + 1
    lengths = np.diff(changes, prepend=0, append=len(steps_ms))
    return np.repeat(lengths >= _STEADY_STEPS, lengths) & (steps_ms <= LONGEST_UNSTATED_INTERVAL_S * 1000)


def _worst_period(edges_ms: Integers, bad: NDArray[np.bool_], period_ms: int) -> tuple[int, int]:
    """The most bad time in any period, and when the first such period starts.

    A period loses no bad time by sliding to the start of a bad run, so only those starts need be tried.
    """
    changes = edges_ms[np.flatnonzero(np.diff(bad, prepend=False, append=False))]
    starts, ends = changes[0::2], changes[1::2]
    if not starts.size:
        return 0, int(edges_ms[0])
    so_far = np.concatenate([[0], np.cumsum(ends - starts)])
    begun = np.searchsorted(starts, starts + period_ms)
    totals = so_far[begun] - so_far[:-1] - np.maximum(ends[begun - 1] - starts - period_ms, 0)
    best = int(np.argmax(totals))
    return int(totals[best]), int(max(min(starts[best], edges_ms[-1] - period_ms), edges_ms[0]))


def _hour_that_sets(
    limit: float, severity: Floats, edges_ms: Integers, period_ms: int, failing_ms: int
) -> int:
    """The start of a period that holds no better level. Of several, the one with the worst spell."""
    beyond_ms, start_ms = _worst_period(edges_ms, severity > limit, period_ms)
    within_ms = np.diff(np.clip(edges_ms, start_ms, start_ms + period_ms))
    if beyond_ms and within_ms[severity >= limit].sum() >= failing_ms:
        return start_ms
    return _worst_period(edges_ms, severity >= limit, period_ms)[1]


def _envelope(edges_ms: Integers, levels_dbm: Floats) -> tuple[tuple[float, float] | None, ...]:
    cuts_ms = np.linspace(edges_ms[0], edges_ms[-1], min(MOST_ENVELOPE_POINTS, len(levels_dbm)) + 1)
    firsts = np.searchsorted(edges_ms, np.floor(cuts_ms[:-1]).astype(np.int64), side="right") - 1
    lasts = np.searchsorted(edges_ms, np.ceil(cuts_ms[1:]).astype(np.int64))
    slices = (levels_dbm[first:last] for first, last in zip(firsts, lasts, strict=True))
    extremes = ((float(np.fmin.reduce(part)), float(np.fmax.reduce(part))) for part in slices)
    return tuple(None if math.isnan(low) else (round(low, 2), round(high, 2)) for low, high in extremes)
