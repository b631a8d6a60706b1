"""Levels that may be known only within bounds, and the one comparison that every level test makes."""

import math
from dataclasses import dataclass
from typing import NamedTuple, Self

from assessment.measurements.summary import HourlySummary
from assessment.rules.editions import Edition
from assessment.rules.findings import Bound, Missing, Result
from assessment.rules.wording import db, dbm, figure, mhz


@dataclass(frozen=True)
class Level:
    """A level in dBm that lies between two bounds. They are equal when it is known."""

    lowest: float = -math.inf
    highest: float = math.inf
    missing: tuple[Missing, ...] = ()  # what would close the gap
    free_space: bool = False  # whether it rests on a free-space prediction

    @classmethod
    def exactly(cls, level_dbm: float) -> Self:
        return cls(level_dbm, level_dbm)

    @property
    def known(self) -> float | None:
        return self.lowest if self.lowest == self.highest else None

    def __add__(self, other: "Level | float") -> "Level":
        gain = other if isinstance(other, Level) else Level.exactly(other)
        return Level(
            self.lowest + gain.lowest,
            self.highest + gain.highest,
            self.missing + gain.missing,
            self.free_space or gain.free_space,
        )


class Comparison(NamedTuple):
    """A level against its limit. Where either has bounds, the figures are the bounds that decide."""

    result: Result
    level_dbm: float | None = None
    limit_dbm: float | None = None
    margin_db: float | None = None
    missing: tuple[Missing, ...] = ()
    bound: Bound | None = None

    @property
    def level_in_words(self) -> str:
        return "not known" if self.level_dbm is None else f"{self.bound or ''} {dbm(self.level_dbm)}".strip()

    @property
    def margin_in_words(self) -> str:
        """`3 dB within the limit of −108 dBm`."""
        if self.margin_db is None or self.limit_dbm is None:
            return "not known against the limit"
        side = "within" if self.margin_db > 0 else "over"
        if self.bound:
            standing = f"at least {db(abs(self.margin_db))} {side}" if self.margin_db else "within"
        else:
            standing = f"{db(abs(self.margin_db))} {side}" if self.margin_db else "exactly at"
        return f"{standing} the limit of {dbm(self.limit_dbm)}"

    @property
    def in_words(self) -> str:
        """The level, with its margin if that is known."""
        standing = "" if self.result is Result.UNKNOWN else f", which is {self.margin_in_words}"
        return f"{self.level_in_words}{standing}"


def margin_db(level_dbm: float, limit_dbm: float) -> float:
    """A test passes when this is zero or more."""
    return round(limit_dbm - level_dbm, 2) + 0.0


def compare(level: Level, limit: Level) -> Comparison:
    """Met if the level is within the limit whatever is missing, and not met if it is over it likewise."""
    exact = level.known is not None
    if (least_db := margin_db(level.highest, limit.lowest)) >= 0:
        return Comparison(
            Result.MET, level.highest, limit.lowest, least_db, bound=None if exact else "at most"
        )
    if (most_db := margin_db(level.lowest, limit.highest)) < 0:
        return Comparison(
            Result.NOT_MET, level.lowest, limit.highest, most_db, bound=None if exact else "at least"
        )
    return Comparison(Result.UNKNOWN, level.known, limit.known, missing=level.missing + limit.missing)


def series_level(
    series: HourlySummary, bandwidth_mhz: float | None, edition: Edition, missing: tuple[Missing, ...]
) -> tuple[Level, str]:
    """The level that a measured series holds in its worst hour, and sentences that say how it was found."""
    required = edition.compatibility
    if (series.time_percent, series.period_s) != (required.time_percent, required.period_hours * 3600):
        return Level(
            missing=missing
        ), "The series was summarised for another edition, and must be read again."
    if bandwidth_mhz is None:
        return Level(), "The series cannot be scaled without the receiver's bandwidth."
    assured, observed = series.levels_in(bandwidth_mhz)
    lowest, highest = (assured, observed) if series.signal == "wanted" else (observed, assured)
    level = Level(-math.inf if lowest is None else lowest, math.inf if highest is None else highest, missing)
    sentences = [series.why_not_assured]
    if observed is not None and series.worst_hour_in_words:
        worse = "less" if series.signal == "wanted" else "more"
        # What was observed shows how bad the level got. Only what is assured shows how well it held.
        seen = f"{dbm(observed)} or {worse} for at least {figure(100 - series.time_percent, '%')} of the time"
        if assured == observed:
            seen += f", and no worse than that for more than {figure(series.time_percent, '%')}"
        sentences.insert(
            0, f"The worst of the measured series is {series.worst_hour_in_words}, when the level was {seen}."
        )
    if series.measured_bandwidth_mhz != bandwidth_mhz:
        sentences.append(
            f"Levels measured in {mhz(series.measured_bandwidth_mhz)} are scaled to {mhz(bandwidth_mhz)}."
        )
    return level, " ".join(filter(None, sentences))
