"""What an uploaded file was taken to mean, for a person to confirm before it is used."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Literal

from pydantic import JsonValue

from assessment.measurements.summary import HourlySummary
from assessment.radio.antennas import Pattern
from assessment.radio.spectrum import Range
from assessment.rules.editions import Edition
from assessment.rules.findings import Record
from assessment.rules.scenario import Agreed, Receiver, Transmitter
from assessment.rules.wording import dbm, mhz
from clearband.errors import BadInput
from clearband.typed import parse_number

DeviceSubject = Literal["receiver", "transmitter"]
Points = tuple[tuple[float, float | None], ...]  # None breaks the line


@dataclass(frozen=True)
class Context:
    """The dispute that a file belongs to, as far as it is known."""

    edition: Edition
    receiver: Receiver | None = None
    transmitter: Transmitter | None = None
    agreed: Agreed | None = None  # the scenario's
    subject: DeviceSubject | None = None  # if the file may speak for one device only


class YieldedFact(Record):
    subject: DeviceSubject
    key: str  # in the catalogue of facts
    value: JsonValue


class SeriesPlot(Record):
    summary: HourlySummary
    # Levels are drawn in the receiver's bandwidth if that is known, and otherwise as measured.
    bandwidth_mhz: float
    limit_dbm: float | None = None

    @property
    def in_words(self) -> str:
        """What the series holds in its worst hour, and how that stands against the limit."""
        summary, wanted = self.summary, self.summary.signal == "wanted"
        assured_dbm, observed_dbm = summary.levels_in(self.bandwidth_mhz)
        if observed_dbm is None:
            return f"There are too few readings of the {summary.signal} level to pass or to fail."
        held = (
            f"The {summary.signal} level is at its worst in {summary.worst_hour_in_words}. For more than "
            f"{summary.time_percent:g}% of that time{', gaps aside,' * bool(summary.gap_s)} it is "
            f"{dbm(observed_dbm)} or {'more' if wanted else 'less'}, in {mhz(self.bandwidth_mhz)}."
        )
        if (limit_dbm := self.limit_dbm) is None:
            return held

        def meets(level_dbm: float | None) -> bool:
            return level_dbm is not None and round(level_dbm - limit_dbm, 2) * (1 if wanted else -1) >= 0

        limit = f"the {'minimum' if wanted else 'limit'} of {dbm(limit_dbm)}"
        if not meets(observed_dbm):
            return f"{held} That fails {limit}."
        if meets(assured_dbm):
            return f"{held} That meets {limit}."
        return f"{held} That neither meets nor fails {limit}, as there is too little unbroken data."


class TracePlot(Record):
    """EIRP in dBm per MHz, by frequency in MHz."""

    trace: Points
    limit: Points
    limit_name: str
    licence_mhz: tuple[Range, ...]
    channel_mhz: Range
    verdict: str


class Understanding(Record):
    kind: str
    filename: str
    sentences: tuple[str, ...]
    warnings: tuple[str, ...] = ()
    facts: tuple[YieldedFact, ...] = ()
    # What to plot: one of these, by kind.
    series: tuple[SeriesPlot, ...] = ()
    trace: TracePlot | None = None
    pattern: Pattern | None = None


@dataclass(frozen=True)
class Option:
    """A question that a file may leave open. Its answer is text, and blank means not given."""

    name: str
    label: str
    help: str = ""
    choices: tuple[tuple[str, str], ...] = ()  # value and label
    required: bool = False


Answers = Mapping[str, str]


@dataclass(frozen=True)
class Kind:
    label: str
    help: str
    options: tuple[Option, ...]
    read: Callable[[bytes, str, Answers, Context], Understanding]
    template_name: str
    template: Callable[[], bytes]


SHEET = Option("sheet", "Sheet", "Only for a workbook that has more than one.")
LEVEL_UNIT = Option(
    "unit", "Unit of the levels", "If the file does not say.", (("dBm", "dBm"), ("dBW", "dBW"))
)
COLUMN_HELP = "Its heading or number, if the headings do not make it plain."


def number_answer(answers: Answers, name: str, unit: str) -> float | None:
    try:
        return parse_number(answers[name], unit) if name in answers else None
    except BadInput as error:
        raise BadInput(str(error), field=name) from None
