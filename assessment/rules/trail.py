"""What one pass down the order of tests writes as it goes, and what each line may answer."""

from dataclasses import dataclass, field
from typing import NamedTuple

from assessment.radio import spectrum
from assessment.rules.dates import DateRecord, Evidence, StatedDate
from assessment.rules.dispute import Dispute
from assessment.rules.duplicates import Duplicates
from assessment.rules.facts import absent
from assessment.rules.findings import (
    Finding,
    Flag,
    Kind,
    LevelTest,
    Mechanism,
    Missing,
    Outcome,
    Reading,
    Result,
)
from assessment.rules.readings import OPEN_POINTS
from assessment.rules.scenario import Agreed, Readings, Transmitter
from assessment.rules.wording import db, listed, uncapitalised

NARROW_MARGIN_DB = 3


class Decided(NamedTuple):
    """The line applies, and gives the outcome."""

    outcome: Outcome
    sections: tuple[str, ...] = ()
    because: str = ""  # a clause with no figures, as it is shown to every party
    missing: tuple[Missing, ...] = ()


class Undecided(NamedTuple):
    """The line may apply. The later lines are tried too, to learn whether that matters."""

    could_be: Outcome  # NEEDS_INFORMATION when even that is not known
    missing: tuple[Missing, ...]
    unless_compatible: bool = False  # a condition of protection, which matters only if protection is needed


# None: the line does not apply, so go on to the next.
Answer = Decided | Undecided | None


@dataclass
class Figures:
    """What the level tests worked out."""

    reached: bool = False
    unwanted_dbm: float | None = None
    unwanted_at_schedule_3_dbm: float | None = None
    level_tests: list[LevelTest] = field(default_factory=list)


class ReceiverTrail:
    """Enough for the lines that concern the receiver alone."""

    def __init__(self, dispute: Dispute, readings: Readings, agreed: Agreed) -> None:
        self.dispute, self.readings, self.agreed = dispute, readings, agreed
        self.scenario, self.edition, self.receiver = dispute.scenario, dispute.edition, dispute.receiver
        self.law = dispute.edition.citations
        self.findings: list[Finding] = []
        self.flags: list[Flag] = []
        self.assumptions: list[str] = []
        self.relied_on: dict[str, Reading] = {}

    def find(
        self,
        section: str,
        title: str,
        result: Result,
        reason: str,
        *facts: str,
        mechanism: Mechanism | None = None,
    ) -> None:
        self.findings.append(
            Finding(
                section=section, title=title, result=result, reason=reason, facts=facts, mechanism=mechanism
            )
        )

    def flag(self, topic: str, text: str) -> None:
        self.flags.append(Flag(topic=topic, text=text))

    def flag_if_narrow(self, topic: str, what: str, margin_db: float | None) -> None:
        if margin_db is not None and abs(margin_db) < NARROW_MARGIN_DB:
            self.flag(
                topic,
                f"The margin for {what} is {db(margin_db)}. Within {db(NARROW_MARGIN_DB)} of a limit, a "
                "small error in the inputs could change the result.",
            )

    def reading(self, name: str) -> str:
        """The only way to a reading, so that each one that counted is recorded and its other is tried."""
        value: str = getattr(self.readings, name)
        self.rely_on(Reading(name=name, value=value, statement=OPEN_POINTS[name].statements[value]))
        return value

    def rely_on(self, reading: Reading) -> None:
        self.relied_on[reading.name] = reading

    def evidence(self, stated: StatedDate) -> Evidence:
        renewed = isinstance(stated, DateRecord) and stated.renewed is not None
        renewal_is_new = renewed and self.reading("renewal") == "new-licence"
        return Evidence.of(stated, self.dispute.zone, renewal_is_new=renewal_is_new)


class Trail(ReceiverTrail):
    def __init__(self, dispute: Dispute, transmitter: Transmitter, readings: Readings) -> None:
        own_terms = transmitter.agreed != Agreed()
        super().__init__(dispute, readings, transmitter.agreed if own_terms else dispute.scenario.agreed)
        self.transmitter = transmitter
        self.duplicates = dispute.duplicates.get(transmitter.id, Duplicates())
        self.figures = Figures()
        self.kind: Kind | None = None
        carrier, licence = transmitter.channel_mhz, self.receiver.licence.ranges_mhz
        if carrier and licence:
            self.kind = "in-band" if spectrum.overlap_mhz(carrier, licence) else "out-of-band"

    @property
    def kind_missing(self) -> tuple[Missing, ...]:
        """What it would take to tell in-band from out-of-band."""
        carrier = absent(self.transmitter, "centre_mhz", "bandwidth_mhz")
        return carrier + absent(self.receiver, "licence.ranges_mhz")

    def by_kind(self, in_band: str, out_of_band: str) -> tuple[str, ...]:
        """The section for this kind of interference, or both if the kind is not known."""
        return {"in-band": (in_band,), "out-of-band": (out_of_band,), None: (in_band, out_of_band)}[self.kind]


def not_known(missing: tuple[Missing, ...], own_id: str = "") -> str:
    """A sentence that names the missing facts."""
    labels: dict[str, dict[str, None]] = {}
    for fact in missing:
        other = fact.subject == "transmitter" and own_id and fact.device_id != own_id
        owner = f"transmitter {fact.device_id}" if other else f"the {fact.subject}"
        labels.setdefault(owner, {})[uncapitalised(fact.label)] = None
    return " ".join(f"Not known for {owner}: {listed(each)}." for owner, each in labels.items())
