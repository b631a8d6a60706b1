"""The steps that the demonstration's disputes share. Each one calls the same verbs as the pages do."""

from datetime import timedelta

from django.core.files.uploadedfile import SimpleUploadedFile
from django.utils import timezone

from accounts.models import Organisation, User
from accounts.verbs import organisation_for
from assessment.register_facts import find_device
from cases import verbs
from cases.models import Case, Statement, Transmitter
from cases.topics import Topic
from clearband.errors import Refused
from clearband.jobs import Job, run_pending
from demonstration.people import People
from demonstration.register import PLACES
from registry.models import Licensee

MASK = [
    {"from_mhz": 0, "to_mhz": 5, "dbm_per_mhz": 17},
    {"from_mhz": 5, "to_mhz": 10, "dbm_per_mhz": 6},
    {"from_mhz": 10, "dbm_per_mhz": -2},
]
DATA_SHEET = {
    "performance.selectivity_db": 46,
    "performance.intermodulation_dbm": -50,
    "performance.blocking_db": 82,
}
BOTH_WAIVED = "Both parties asked in writing to go straight to a determination."


class Story:
    """One dispute, which starts as a draft complaint about the receiver at a place."""

    def __init__(
        self,
        people: People,
        place_name: str,
        *,
        days_ago: int,
        description: str,
        effect: str,
        negotiation: str = "We wrote to the other licensee twice, and our engineers met without agreeing.",
        pattern: str = Case.Pattern.CONTINUOUS,
        names_sources: bool = True,
    ) -> None:
        place = next(each for each in PLACES if each.name == place_name)
        receiver = find_device(str(place.receiver.id), "receiver")
        organisation = organisation_for(Licensee.objects.get(pk=place.receiver.licence))
        self.people, self.officer, self.complainant = people, people.officer, people.members[organisation]
        self.case = case = verbs.start_complaint(by=self.complainant, organisation=organisation)
        verbs.set_receiver(case, by=self.complainant, device=receiver)
        verbs.describe(
            case,
            by=self.complainant,
            interference_date=timezone.localdate() - timedelta(days=days_ago),
            pattern=pattern,
            description=description,
            effect=effect,
            negotiation=negotiation,
        )
        for source, answers in {
            "the maker’s data sheet": DATA_SHEET,
            "the site’s logs": {"wanted_dbm": -81},
        }.items():
            values: dict[Topic, object] = {Topic.of_receiver(key): value for key, value in answers.items()}
            verbs.set_answers(case, by=self.complainant, values=values, source=source)
        self.transmitters = [
            verbs.add_transmitter(
                case, by=self.complainant, device=find_device(str(each.station.id), "transmitter")
            )
            for each in (place.sources if names_sources else [])
        ]

    @property
    def transmitter(self) -> Transmitter:
        return self.transmitters[0]

    @property
    def responding(self) -> Organisation:
        """The licensee of the first transmitter."""
        return self.case.parties[1]

    @property
    def respondent(self) -> User:
        return self.people.members[self.responding]

    def lodge(self) -> None:
        verbs.lodge(self.case, by=self.complainant)
        work()

    def open_review(self) -> None:
        self.lodge()
        verbs.accept(self.case, by=self.officer)
        work()

    def respond(self, text: str, mask: object = MASK, *, confidential_summary: str = "") -> None:
        """The respondent answers with its masks and a test report, and the officer accepts the masks."""
        verbs.respond(
            self.case,
            by=self.respondent,
            text=text,
            values={Topic.of_transmitter(each, "emissions"): mask for each in self.transmitters},
            file=note("emissions-test-report.txt", "A bench test of out-of-band emissions at full power."),
            confidential=bool(confidential_summary),
            summary=confidential_summary,
        )
        self.accept_statements()

    def accept_statements(self, reason: str = "") -> None:
        waiting = self.case.statements.filter(state=Statement.State.PROPOSED)
        verbs.accept_statements(self.case, by=self.officer, statements=waiting, reason=reason)
        work()

    def adopt(self, reasons: str = "") -> None:
        for transmitter in self.transmitters:
            verbs.rule(self.case, by=self.officer, transmitter=transmitter, reasons=reasons)

    def give_preliminary_view(self) -> None:
        verbs.give_preliminary_view(self.case, by=self.officer)
        work()

    def determine(self, unheard_reason: str = BOTH_WAIVED) -> None:
        verbs.submit(self.case, by=self.officer, unheard_reason=unheard_reason)
        verbs.approve(self.case, by=self.people.delegate)
        work()


def note(filename: str, text: str) -> SimpleUploadedFile:
    return SimpleUploadedFile(filename, f"Invented for the demonstration.\n\n{text}\n".encode())


def work() -> None:
    """Do now what the workers would."""
    run_pending()
    if stuck := Job.objects.exclude(state=Job.State.DONE).first():
        raise Refused(f"The demonstration could not be made. {stuck.handler}: {stuck.cause or stuck.error}")
