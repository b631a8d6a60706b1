"""What an assessment found. Pages, the API, the command line and the determination all show these."""

from collections.abc import Iterable
from enum import StrEnum
from typing import Literal

from pydantic import BaseModel, ConfigDict

# Raise this whenever the same scenario and edition could give different findings.
ENGINE_VERSION = "1.1"

Subject = Literal["receiver", "transmitter", "case"]
Supplier = Literal["complainant", "respondent", "officer"]
Kind = Literal["in-band", "out-of-band"]
FirstInTime = Literal["receiver", "transmitter", "undecided"]
Mechanism = Literal["emissions", "selectivity", "blocking", "intermodulation"]
Bound = Literal["at most", "at least"]
PathModel = Literal["measured", "isolation", "free-space", "p452"]

# Stands for the device id of a fact that belongs to the case as a whole.
CASE_ID = ""


class Outcome(StrEnum):
    OUTSIDE_GUIDELINES = "outside-guidelines"
    NOT_PROTECTED = "not-protected"
    CLASS_LICENCE = "class-licence"
    RADAR_ACCEPTABLE = "radar-acceptable"
    RADAR_UNACCEPTABLE = "radar-unacceptable"
    MUST_ACCEPT = "must-accept"
    BOUNDARY_MET = "boundary-met"
    BOUNDARY_BREACHED = "boundary-breached"
    COMPATIBLE = "compatible"
    REDUCE_EMISSIONS = "reduce-emissions"
    RECEIVER_HAS_PRIORITY = "receiver-has-priority"
    TRANSMITTER_HAS_PRIORITY = "transmitter-has-priority"
    NEEDS_INFORMATION = "needs-information"

    @property
    def label(self) -> str:
        """The outcome's title, in plain words."""
        return _OUTCOME_LABELS[self]


_OUTCOME_LABELS = {
    Outcome.OUTSIDE_GUIDELINES: "Outside the guidelines",
    Outcome.NOT_PROTECTED: "The receiver is not protected",
    Outcome.CLASS_LICENCE: "Managed under the class licence",
    Outcome.RADAR_ACCEPTABLE: "Radar interference is acceptable",
    Outcome.RADAR_UNACCEPTABLE: "Radar interference is unacceptable",
    Outcome.MUST_ACCEPT: "The interference must be accepted",
    Outcome.BOUNDARY_MET: "The device boundary criterion is met",
    Outcome.BOUNDARY_BREACHED: "The device boundary criterion is breached",
    Outcome.COMPATIBLE: "Compatible",
    Outcome.REDUCE_EMISSIONS: "Emissions are to be reduced",
    Outcome.RECEIVER_HAS_PRIORITY: "The receiver has priority",
    Outcome.TRANSMITTER_HAS_PRIORITY: "The transmitter has priority",
    Outcome.NEEDS_INFORMATION: "More information is needed",
}


class Result(StrEnum):
    MET = "met"
    NOT_MET = "not-met"
    UNKNOWN = "unknown"
    NOT_APPLICABLE = "not-applicable"

    @property
    def label(self) -> str:
        return self.replace("-", " ").capitalize()


class Record(BaseModel):
    """Frozen, and the same after `model_dump(mode="json")` and `model_validate`."""

    model_config = ConfigDict(frozen=True, allow_inf_nan=False)


class Finding(Record):
    section: str  # spelt 3.1(5) or Sch 1(6); `editions.cite` writes it out
    title: str
    result: Result
    reason: str
    facts: tuple[str, ...] = ()  # those used, as subject and key: receiver.wanted_dbm
    mechanism: Mechanism | None = None  # the level test that it reports, if any


class Missing(Record):
    """A fact on which the outcome depends, or foreseeably will."""

    device_id: str  # CASE_ID for a fact of the case
    subject: Subject
    fact: str  # a key of the catalogue in `facts`
    label: str
    supplier: Supplier
    why: str = ""  # for a date, which record would decide


class Flag(Record):
    """Something for the officer to look at. It does not change the outcome."""

    topic: str
    text: str

    def __str__(self) -> str:
        return self.text


class LevelTest(Record):
    """A level at the receiver's antenna connector against its limit."""

    mechanism: Mechanism
    section: str
    result: Result
    level_dbm: float | None = None
    bound: Bound | None = None  # set when a missing fact leaves the level known only that far
    limit_dbm: float | None = None
    margin_db: float | None = None  # below zero is an exceedance

    @property
    def title(self) -> str:
        return self.mechanism.capitalize()


def has_intermodulation(tests: Iterable[LevelTest]) -> bool:
    """Whether a product with another transmitter counted, so that the results tell something of that one."""
    return any(
        test.mechanism == "intermodulation" and test.result is not Result.NOT_APPLICABLE for test in tests
    )


class BudgetLine(Record):
    """A line of a link budget. Each total is the sum of the lines since the total before it."""

    label: str
    value: float
    unit: str
    note: str = ""
    total: bool = False


class Action(Record):
    """What the guidelines require of whom."""

    who: Literal["transmitter", "receiver", "nobody"]  # the licensee of that device
    what: str
    cost: str = ""  # blank when nothing is to be done


class Reading(Record):
    """A way of reading the text where it is open."""

    name: str
    value: str
    statement: str


class OtherReading(Reading):
    """A reading that was not taken, and the different outcome that it would give."""

    outcome: Outcome


class TransmitterAssessment(Record):
    id: str
    outcome: Outcome
    decision: str  # in plain words, with no figures
    action: Action
    sections: tuple[str, ...] = ()  # those on which the outcome rests
    kind: Kind | None = None
    first_in_time: FirstInTime
    first_in_time_reason: str = ""
    minimum_wanted_dbm: float | None = None
    limit_dbm: float | None = None
    distance_km: float | None = None
    path_model: PathModel | None = None
    path_loss_db: float | None = None
    unwanted_dbm: float | None = None
    unwanted_at_schedule_3_dbm: float | None = None
    findings: tuple[Finding, ...] = ()
    level_tests: tuple[LevelTest, ...] = ()
    budget: tuple[BudgetLine, ...] = ()
    missing: tuple[Missing, ...] = ()
    flags: tuple[Flag, ...] = ()
    readings: tuple[Reading, ...] = ()
    other_readings: tuple[OtherReading, ...] = ()
    assumptions: tuple[str, ...] = ()
    withheld: bool = False  # figures were taken out because they rest on confidential facts


class ReceiverAssessment(Record):
    """Whether the receiver qualifies for protection from out-of-band interference, from anyone."""

    id: str
    protected: bool | None  # None while a fact is missing
    findings: tuple[Finding, ...] = ()
    missing: tuple[Missing, ...] = ()


class Assessment(Record):
    engine_version: str = ENGINE_VERSION
    edition: str
    edition_title: str
    cautions: tuple[str, ...] = ()
    minimum_wanted_dbm: float | None = None
    limit_dbm: float | None = None
    # Summed over the transmitters whose level was reached. None while two of them may be one.
    total_unwanted_dbm: float | None = None
    receiver: ReceiverAssessment
    transmitters: tuple[TransmitterAssessment, ...] = ()

    def transmitter(self, transmitter_id: str) -> TransmitterAssessment:
        return {each.id: each for each in self.transmitters}[transmitter_id]

    @property
    def missing(self) -> tuple[Missing, ...]:
        """Every missing fact, once."""
        facts = {(fact.device_id, fact.fact): fact for each in self.transmitters for fact in each.missing}
        return tuple(facts.values())
