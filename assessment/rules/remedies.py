"""What would fix an exceedance, and how far the inputs could move before the outcome changes.

Every figure is found by running the engine on the changed facts. No statement names another transmitter.
"""

import math
from collections.abc import Callable, Iterator
from functools import partial
from typing import Literal

from assessment.rules import changes, criteria
from assessment.rules.coupling import is_directional
from assessment.rules.dispute import Dispute
from assessment.rules.editions import Edition
from assessment.rules.engine import Ruling, rule
from assessment.rules.findings import Outcome, Record, Result, has_intermodulation
from assessment.rules.level_tests import run_level_tests
from assessment.rules.scenario import Scenario, Transmitter
from assessment.rules.trail import Trail
from assessment.rules.unwanted import unwanted_level
from assessment.rules.wording import db, figure, listed, mhz, spans

RemedyKind = Literal["filtering", "power-cut", "guard-band", "antenna-turn"]

MOST_CUT_DB = 120
MOST_MOVEMENT_DB = 40
GUARD_BAND_TRIALS = 40
TURN_TRIALS = 18

_TITLES_AND_UNITS: dict[RemedyKind, tuple[str, str]] = {
    "filtering": ("Extra filtering", "dB"),
    "power-cut": ("A cut in power", "dB"),
    "guard-band": ("A guard band", "MHz"),
    "antenna-turn": ("A turn of the antenna", "°"),
}


class Remedy(Record):
    """The least change of one kind at the transmitter that ends every exceedance."""

    kind: RemedyKind
    title: str
    unit: str
    statement: str
    amount: float | None = None  # None if no such change cures it; a turn is clockwise when positive
    outcome: Outcome | None = None  # what the engine gave with the change made

    @property
    def cures(self) -> bool:
        return self.amount is not None


class Tolerance(Record):
    """The least rise and the least fall in one input that change the outcome. None if none was found."""

    label: str
    statement: str
    rise_db: float | None = None
    outcome_after_rise: Outcome | None = None
    fall_db: float | None = None
    outcome_after_fall: Outcome | None = None


class Remedies(Record):
    options: tuple[Remedy, ...] = ()  # empty when nothing is exceeded
    tolerances: tuple[Tolerance, ...] = ()
    # Whether intermodulation is in play, so that the figures could give away another transmitter's level.
    rests_on_others: bool = False


def remedies(scenario: Scenario, edition: Edition) -> dict[str, Remedies]:
    """By id, for each transmitter that has an exceedance or an outcome that rests on levels."""
    dispute = Dispute(scenario, edition)
    found = {each.id: _Trials(dispute, each).remedies() for each in scenario.transmitters}
    return {key: each for key, each in found.items() if each.options or each.tolerances}


def _least(holds: Callable[[float], bool], limit: float, step: float, trials: int = 1) -> float | None:
    """The least multiple of `step`, up to `limit`, at which something holds that does not hold at zero.

    It is tried at `trials` even intervals, and then by halving within the first at which it holds.
    """
    steps, failed = int(round(limit / step, 6)), 0
    for held in sorted({math.ceil(steps * (trial + 1) / trials) for trial in range(trials)} - {0}):
        if holds(round(held * step, 6)):
            while held - failed > 1:
                middle = (failed + held) // 2
                failed, held = (failed, middle) if holds(round(middle * step, 6)) else (middle, held)
            return round(held * step, 6)
        failed = held
    return None


class _Trials:
    def __init__(self, dispute: Dispute, transmitter: Transmitter) -> None:
        self.dispute, self.transmitter = dispute, transmitter
        self.met_others = False  # whether intermodulation arose in any trial
        self.ruling = self.run(transmitter)
        self.outcome, self.tests = self.ruling.verdict.outcome, self.ruling.trail.figures.level_tests
        self.failing = [test.mechanism for test in self.tests if test.result is Result.NOT_MET]

    def run(self, transmitter: Transmitter, dispute: Dispute | None = None) -> Ruling:
        ruling = rule(dispute or self.dispute, transmitter, self.dispute.scenario.readings)
        self.met_others |= has_intermodulation(ruling.trail.figures.level_tests)
        return ruling

    def remedies(self) -> Remedies:
        options = []
        if self.outcome is Outcome.RADAR_UNACCEPTABLE:
            options = [self.power_cut()]
        elif self.failing:
            options = [self.filtering(), self.power_cut(), self.guard_band(), self.antenna_turn()]
        return Remedies(
            options=tuple(options),
            tolerances=() if self.outcome is Outcome.NEEDS_INFORMATION else tuple(self.tolerances()),
            rests_on_others=self.met_others,
        )

    def cured(self, changed: Transmitter) -> bool:
        """Whether every test passes, but for any that was unknown before and still is."""
        trail = Trail(self.dispute, changed, self.dispute.scenario.readings)
        if self.failing and trail.kind == "out-of-band":
            # No remedy moves lines 1 to 11 while the carrier stays out-of-band, and they take half the time.
            run_level_tests(trail)
            self.met_others |= has_intermodulation(trail.figures.level_tests)
        else:
            trail, verdict, *_ = self.run(changed)
            if not trail.figures.reached:
                return verdict.outcome is Outcome.RADAR_ACCEPTABLE
        return all(
            after.result in (Result.MET, Result.NOT_APPLICABLE)
            or before.result is after.result is Result.UNKNOWN
            for before, after in zip(self.tests, trail.figures.level_tests, strict=True)
        )

    def remedy(self, kind: RemedyKind, amount: float, changed: Transmitter, change: str) -> Remedy:
        outcome = self.run(changed).verdict.outcome
        effect = {
            Outcome.COMPATIBLE: "would restore compatibility",
            Outcome.RADAR_ACCEPTABLE: "would bring the radar within its criterion",
        }.get(outcome, "would end the known exceedance, though some levels would still be unknown")
        title, unit = _TITLES_AND_UNITS[kind]
        return Remedy(
            kind=kind, title=title, unit=unit, statement=f"{change} {effect}.", amount=amount, outcome=outcome
        )

    def no_remedy(self, kind: RemedyKind, statement: str) -> Remedy:
        title, unit = _TITLES_AND_UNITS[kind]
        return Remedy(kind=kind, title=title, unit=unit, statement=statement)

    def filtering(self) -> Remedy:
        change = partial(changes.filtered, self.transmitter)
        if amount := _least(lambda by_db: self.cured(change(by_db)), MOST_CUT_DB, 0.1):
            words = f"Filtering that lowers the emissions in the receiver's channel by {db(amount)}"
            return self.remedy("filtering", amount, change(amount), words)
        if others := [name for name in self.failing if name != "emissions"]:
            return self.no_remedy(
                "filtering", f"Filtering cannot cure it: the carrier itself fails on {listed(others)}."
            )
        return self.no_remedy("filtering", f"No filtering up to {db(MOST_CUT_DB)} is shown to cure it.")

    def power_cut(self) -> Remedy:
        change = partial(changes.with_power_cut, self.transmitter)
        if amount := _least(lambda by_db: self.cured(change(by_db)), MOST_CUT_DB, 0.1):
            words = f"A cut in power of {db(amount)}, with out-of-band emissions falling by as much,"
            return self.remedy("power-cut", amount, change(amount), words)
        return self.no_remedy("power-cut", f"No cut in power up to {db(MOST_CUT_DB)} is shown to cure it.")

    def guard_band(self) -> Remedy:
        transmitter = self.transmitter
        band = changes.GuardBand(
            transmitter, transmitter.channel_mhz or (0, 0), self.dispute.receiver.centre_mhz or 0
        )
        if not band.widest_mhz:
            return self.no_remedy(
                "guard-band", "The carrier is not known to have room to move within its licence."
            )
        amount = _least(
            lambda by_mhz: self.cured(band.moved(by_mhz)), band.widest_mhz, 0.1, GUARD_BAND_TRIALS
        )
        if not amount:
            return self.no_remedy(
                "guard-band",
                f"No guard band that fits in the licence, up to {mhz(band.widest_mhz)}, is shown to cure "
                f"it.{self.caveat()}",
            )
        changed = band.moved(amount)
        narrowed = (
            ", narrowed to fit its licence" if changed.bandwidth_mhz != transmitter.bandwidth_mhz else ""
        )
        words = (
            f"Moving the carrier and its mask {mhz(amount)} away from the receiver, so that the carrier is "
            f"{spans(filter(None, [changed.channel_mhz]))}{narrowed},"
        )
        return self.remedy("guard-band", amount, changed, words)

    def antenna_turn(self) -> Remedy:
        transmitter = self.transmitter
        if not is_directional(transmitter.antenna):
            return self.no_remedy(
                "antenna-turn", "The antenna is not known to be directional, so no turn can be tested."
            )

        def least_turn(way: int) -> float | None:
            turn = _least(lambda deg: self.cured(changes.turned(transmitter, way * deg)), 180, 1, TURN_TRIALS)
            return turn and way * turn

        if not (turns := list(filter(None, map(least_turn, (1, -1))))):
            return self.no_remedy(
                "antenna-turn", f"No turn of the antenna is shown to cure it.{self.caveat()}"
            )
        amount = min(turns, key=abs)
        changed = changes.turned(transmitter, amount)
        words = (
            f"Turning the transmit antenna {figure(abs(amount), '°')} "
            f"{'' if amount > 0 else 'anti'}clockwise, "
            f"to an azimuth of {figure(changed.antenna.azimuth_deg or 0, '°')},"
        )
        return self.remedy("antenna-turn", amount, changed, words)

    def caveat(self) -> str:
        predicted = (
            unwanted_level(self.ruling.trail).predicted and self.transmitter.measured_carrier_dbm is None
        )
        return (
            ""
            if predicted
            else " Measured levels are left as they are: only a new measurement can show the effect."
        )

    def tolerances(self) -> Iterator[Tolerance]:
        transmitter, trail = self.transmitter, self.ruling.trail

        def with_carrier(rise_db: float) -> Ruling:
            return self.run(changes.with_carrier_lowered(transmitter, -rise_db))

        if self.outcome in (Outcome.RADAR_ACCEPTABLE, Outcome.RADAR_UNACCEPTABLE):
            yield self.tolerance("Radar level", with_carrier)
        if not trail.figures.reached:
            return
        path = self.dispute.coupling(transmitter).path
        for label, key, loss_db in (
            ("Path loss", "loss_db", path.loss_db),
            ("Isolation", "isolation_db", transmitter.path.isolation_db),
        ):
            if loss_db is not None:
                yield self.tolerance(label, partial(self.run_with_path, key, loss_db))
        yield self.tolerance(
            "Out-of-band emissions", lambda rise_db: self.run(changes.filtered(transmitter, -rise_db))
        )
        yield self.tolerance("Carrier level", with_carrier)
        if (wanted_dbm := criteria.wanted_level(trail)[0].known) is not None:
            yield self.tolerance(
                "Wanted level",
                lambda rise_db: self.run(transmitter, self.dispute.with_wanted(wanted_dbm + rise_db)),
            )

    def run_with_path(self, key: str, loss_db: float, rise_db: float) -> Ruling:
        return self.run(changes.with_path(self.transmitter, key, loss_db + rise_db))

    def tolerance(self, label: str, run_with_rise: Callable[[float], Ruling]) -> Tolerance:
        def first_change(way: int) -> tuple[float | None, Outcome | None]:
            def outcome(by_db: float) -> Outcome:
                return run_with_rise(way * by_db).verdict.outcome

            by_db = _least(lambda by_db: outcome(by_db) is not self.outcome, MOST_MOVEMENT_DB, 0.1)
            return by_db, outcome(by_db) if by_db else None

        (rise_db, after_rise), (fall_db, after_fall) = first_change(1), first_change(-1)
        sentences = [
            f"A {way} of {db(by_db)} gives “{after.label}”."
            for way, by_db, after in (("rise", rise_db, after_rise), ("fall", fall_db, after_fall))
            if by_db and after
        ]
        return Tolerance(
            label=label,
            statement=" ".join(sentences) or f"No move of up to {db(MOST_MOVEMENT_DB)} changes the outcome.",
            rise_db=rise_db,
            outcome_after_rise=after_rise,
            fall_db=fall_db,
            outcome_after_fall=after_fall,
        )
