"""A measured series, reduced to the levels that it holds in every hour.

No threshold is applied here, so agreed criteria and what-ifs need no second reading of the file. To test a
limit, take `levels_in` the receiver's bandwidth: the series passes if the assured level meets the limit, and
fails if the observed level does not. Otherwise it is too short or has too many gaps to say.
"""

from datetime import datetime, timedelta
from typing import Annotated, Literal, NamedTuple, Self

from pydantic import AwareDatetime, BaseModel, ConfigDict, Field, model_validator

from assessment.radio.masks import bandwidth_ratio_db
from clearband.typed import long_date

MOST_ENVELOPE_POINTS = 300

# A wanted signal is better high, and an unwanted one low.
Signal = Literal["wanted", "unwanted"]
LevelDbm = Annotated[float, Field(ge=-300, le=100)]
Seconds = Annotated[float, Field(ge=0, le=1e10)]


class Levels(NamedTuple):
    assured_dbm: float | None
    observed_dbm: float | None


class HourlySummary(BaseModel):
    """Levels are at the receiver's antenna connector, in the measured bandwidth."""

    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False)

    signal: Signal
    # The level or better is held for more than this share of every period.
    time_percent: Annotated[float, Field(gt=0, lt=100)]
    period_s: Annotated[float, Field(gt=0, le=1e8)]
    # With gaps as bad time. None with less than one period of data, or if gaps leave no level assured.
    assured_dbm: LevelDbm | None = None
    # With gaps as good time. None if there is too little data to fail any limit.
    observed_dbm: LevelDbm | None = None
    worst_hour_start: AwareDatetime | None = None  # of the period that sets the observed level
    start: AwareDatetime
    end: AwareDatetime
    samples: Annotated[int, Field(ge=1)]
    gap_s: Seconds = 0
    most_gap_in_an_hour_s: Seconds = 0
    measured_bandwidth_mhz: Annotated[float, Field(ge=1e-6, le=10_000)]
    # The lowest and highest level in equal slices of the span; None for a slice with no reading.
    envelope: Annotated[
        tuple[tuple[LevelDbm, LevelDbm] | None, ...], Field(max_length=MOST_ENVELOPE_POINTS)
    ] = ()

    @model_validator(mode="after")
    def _check(self) -> Self:
        if self.end <= self.start:
            raise ValueError("The series must end after it starts.")
        if self.assured_dbm is not None:
            better = 1 if self.signal == "wanted" else -1
            if self.observed_dbm is None or better * (self.assured_dbm - self.observed_dbm) > 0:
                raise ValueError("The assured level cannot be better than the observed level.")
        return self

    @property
    def measured_s(self) -> float:
        """The span less its gaps."""
        return round(self.end.timestamp() - self.start.timestamp() - self.gap_s, 3)

    @property
    def worst_hour(self) -> tuple[datetime, datetime] | None:
        start = self.worst_hour_start
        return (start, start + timedelta(seconds=self.period_s)) if start else None

    @property
    def worst_hour_in_words(self) -> str:
        """`the hour from 14:58:30 on 1 March 2019 (UTC+11:00)`, or blank if there is none."""
        period = "hour" if self.period_s == 3600 else duration_in_words(self.period_s)
        return f"the {period} from {time_in_words(self.worst_hour_start)}" if self.worst_hour_start else ""

    @property
    def why_not_assured(self) -> str:
        """A sentence on what keeps the assured level from the observed one, or blank if nothing does."""
        if self.measured_s < self.period_s:
            return (
                f"The series holds {duration_in_words(self.measured_s)} of readings, and it takes "
                f"{duration_in_words(self.period_s)} to pass."
            )
        if self.assured_dbm != self.observed_dbm:
            return (
                f"Gaps take up to {duration_in_words(self.most_gap_in_an_hour_s)} of "
                f"{duration_in_words(self.period_s)}, and do not count as good time."
            )
        return ""

    def scaling_db(self, bandwidth_mhz: float) -> float:
        """What to add to a measured level to get the level in another bandwidth."""
        return bandwidth_ratio_db(bandwidth_mhz, self.measured_bandwidth_mhz)

    def levels_in(self, bandwidth_mhz: float) -> Levels:
        """The assured and observed levels, scaled logarithmically to the receiver's bandwidth."""
        scaling_db = self.scaling_db(bandwidth_mhz)
        levels = (self.assured_dbm, self.observed_dbm)
        return Levels(*(None if level is None else level + scaling_db for level in levels))


def time_in_words(when: datetime) -> str:
    """`14:58:30 on 1 March 2019 (UTC+11:00)`."""
    return f"{when:%H:%M:%S} on {long_date(when)} ({zone_in_words(when)})"


def zone_in_words(when: datetime) -> str:
    offset = f"{when:%z}"
    return "UTC" if offset == "+0000" else f"UTC{offset[:3]}:{offset[3:5]}"


def duration_in_words(seconds: float) -> str:
    """`2 days 1 hour`, `59 minutes 59 seconds`, `0.5 seconds`."""
    words, left = [], round(seconds, 3)
    for unit, size in (("day", 86400), ("hour", 3600), ("minute", 60)):
        count, left = divmod(left, size)
        if count:
            words.append(f"{count:,.0f} {unit}{'s' * (count != 1)}")
    if (left := round(left, 3)) or not words:
        words.append(f"{left:g} second{'s' * (left != 1)}")
    return " ".join(words)
