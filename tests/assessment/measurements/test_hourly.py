import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from assessment.measurements.hourly import summarise
from assessment.measurements.series import Column, Series
from assessment.measurements.summary import HourlySummary
from clearband.errors import BadInput

MIDNIGHT_S = 1_551_398_400  # 1 March 2019, UTC


def summary_of(seconds, levels, signal="wanted", time_percent=95, period_s=3600, **options):
    times_ms = np.round((MIDNIGHT_S + np.array(seconds)) * 1000).astype(np.int64)
    column = Column("Level", "dBm", 5, np.array(levels, dtype=float))
    series = Series(times_ms, np.zeros_like(times_ms), {signal: column}, "Time", "UTC", False, 0, True)
    return summarise(series, signal, time_percent=time_percent, period_s=period_s, **options)


@pytest.mark.parametrize(("signal", "good", "bad"), [("wanted", -80, -100), ("unwanted", -120, -100)])
@pytest.mark.parametrize("first_bad", [0, 36_500, 35_910, 86_220])
@pytest.mark.parametrize("bad_seconds", [179, 180])
def test_180_bad_seconds_fail_a_day_and_179_do_not(signal, good, bad, first_bad, bad_seconds):
    levels = np.full(86_400, good)
    levels[first_bad : first_bad + bad_seconds] = bad
    summary = summary_of(range(86_400), levels, signal)
    assert summary.assured_dbm == summary.observed_dbm == (bad if bad_seconds == 180 else good)
    assert summary.worst_hour_start.timestamp() - MIDNIGHT_S == min(first_bad, 86_400 - 3600)


def test_a_gap_is_not_good_time_and_proves_no_failure():
    seconds = [second for second in range(7200) if not 1000 <= second < 1100]
    summary = summary_of(seconds, [-100 if 2000 <= second < 2080 else -80 for second in seconds])
    assert (summary.assured_dbm, summary.observed_dbm, summary.gap_s) == (-100, -80, 100)
    assert "1 minute 40 seconds" in summary.why_not_assured


def test_under_an_hour_cannot_pass_but_can_fail():
    assert summary_of(range(3600), [-80] * 3600).assured_dbm == -80
    assert summary_of(range(3599), [-80] * 3599).levels_in(5) == (None, -80)
    assert summary_of(range(179), [-120] * 179).levels_in(5) == (None, None)


def test_a_burst_of_quick_readings_is_weighted_by_its_time():
    seconds = [*range(0, 2000, 10), *np.arange(2000, 2100, 0.1), *range(2100, 4000, 10)]
    summary = summary_of(seconds, [-100 if 2000 <= second < 2100 else -80 for second in seconds])
    assert (summary.assured_dbm, summary.gap_s) == (-80, 0)


def test_sparse_readings_need_their_interval_stated():
    seconds = range(0, 86_400, 900)
    with pytest.raises(BadInput, match="15 minutes apart") as question:
        summary_of(seconds, [-80] * 96)
    assert question.value.field == "interval_s"
    assert summary_of(seconds, [-80] * 96, interval_s=900).assured_dbm == -80
    assert summary_of(seconds, [-80] * 96, interval_s=1).assured_dbm is None


def test_a_summary_scales_keeps_its_extremes_and_survives_json():
    summary = summary_of(range(7200), [-120 if second == 4321 else -80 for second in range(7200)])
    assert summary.levels_in(10).assured_dbm == pytest.approx(-76.99, abs=0.005)
    assert min(low for low, _ in summary.envelope) == -120
    assert HourlySummary.model_validate_json(summary.model_dump_json()) == summary


@settings(max_examples=200, deadline=None)
@given(
    readings=st.lists(
        st.tuples(st.sampled_from([1, 2, 2, 3, 3, 4, 9]), st.sampled_from([-80, -81, -85, -90, -99, None])),
        min_size=1,
        max_size=50,
    ).filter(lambda readings: any(level for _, level in readings)),
    period_s=st.integers(4, 40),
    time_percent=st.sampled_from([50, 75, 90, 95]),
    signal=st.sampled_from(["wanted", "unwanted"]),
)
def test_it_agrees_with_trying_every_period_and_level(readings, period_s, time_percent, signal):
    seconds, each_second = [], []
    for index, (step, level) in enumerate(readings):
        seconds.append(len(each_second))
        last = index == len(readings) - 1
        each_second += (
            [level] * 2 if last else [level] * step if step <= 3 else [level] * 2 + [None] * (step - 2)
        )
    sign = 1 if signal == "wanted" else -1

    def holds(limit, start, gaps_are_good):
        bad = sum(
            not gaps_are_good if level is None else sign * level < sign * limit
            for level in each_second[start : start + period_s]
        )
        return (period_s - bad) * 100 > time_percent * period_s

    def best(starts, gaps_are_good):
        if all(holds(sign * 1000, start, gaps_are_good) for start in starts):
            return None
        limits = sorted({level for level in each_second if level}, key=lambda level: -sign * level)
        return next((limit for limit in limits if all(holds(limit, s, gaps_are_good) for s in starts)), None)

    every = range(len(each_second))
    enough = sum(level is not None for level in each_second) >= period_s
    summary = summary_of(
        seconds, [level for _, level in readings], signal, time_percent, period_s, interval_s=2
    )
    assert summary.observed_dbm == best(every, gaps_are_good=True)
    assert summary.assured_dbm == (best(every, gaps_are_good=False) if enough else None)
    assert summary.gap_s == each_second.count(None)
    if summary.observed_dbm:
        worst = int(summary.worst_hour_start.timestamp() - MIDNIGHT_S)
        assert best([worst], gaps_are_good=True) == summary.observed_dbm
