"""An agency's people, and real disputes between the national extract's licensees, made through the verbs."""

from dataclasses import dataclass
from datetime import date

from django.core.files.uploadedfile import SimpleUploadedFile

from accounts.models import User
from accounts.verbs import organisation_for
from assessment.register_facts import find_device
from benchmarks.national_extract import CROWDED_RECEIVER
from cases import verbs
from cases.models import Case, Status, Transmitter
from cases.topics import Topic
from clearband.jobs import run_pending
from clearband.roles import Role
from registry.models import Device, DeviceRole, DeviceVersion, Licensee

OFFICERS, ORGANISATIONS, CARRIERS = 12, 1000, 6
SYDNEY = (-33.87, 151.05)  # where the crowded receiver stands
RECEIVER_FACTS = {
    "performance.selectivity_db": 46,
    "performance.intermodulation_dbm": -50,
    "performance.blocking_db": 82,
    "wanted_dbm": -80,
}
MASK = [{"from_mhz": 0, "to_mhz": 5, "dbm_per_mhz": 20}, {"from_mhz": 5, "dbm_per_mhz": 0}]
BEGAN, DESCRIPTION = date(2025, 3, 4), "The noise floor rose by 20 dB. " * 12
STAGES = (
    Status.UNDER_REVIEW,
    Status.UNDER_REVIEW,
    Status.LODGED,
    Status.DETERMINED,
    Status.AWAITING_APPROVAL,
    Status.CLOSED,
    Status.WITHDRAWN,
    Status.CLOSED,
)


@dataclass(frozen=True)
class Contest:
    """What makes a determination long, and gives it redacted copies."""

    licensees: int
    transmitters_each: int
    is_confidential: bool = False


@dataclass(frozen=True)
class Agency:
    officer: User
    delegate: User
    complainant: User
    receiver: Device
    neighbours: list[Device]  # transmitters on the next channel, a few kilometres from the receiver

    @classmethod
    def set_up(cls) -> "Agency":
        def person(role: Role, number: int = 1) -> User:
            return User.objects.create_user(
                f"{role}{number}@people.example", name=f"{role} {number}", role=role
            )

        officers = [person(Role.OFFICER, number) for number in range(OFFICERS)]
        licensees = _by_client_number()[:ORGANISATIONS]
        organisations = [organisation_for(licensee) for licensee in licensees]
        members = [person(Role.LICENSEE, number) for number in range(CARRIERS)]
        for member, organisation in zip(members, organisations, strict=False):
            member.organisations.add(organisation)
        receiver = find_device(CROWDED_RECEIVER, DeviceRole.RECEIVER)
        return cls(officers[0], person(Role.DELEGATE), members[0], receiver, _neighbours(licensees[1]))

    def transmitters(self, number: int) -> list[Device]:
        """Two complaints in three name one transmitter, and the third names three."""
        count = 1 if number % 3 else 3
        return [self.neighbours[(number * 3 + each) % len(self.neighbours)] for each in range(count)]

    def complaint(self, number: int) -> dict[str, object]:
        """As the API takes it."""
        return {
            "receiver": {"device": self.receiver.reference, "facts": RECEIVER_FACTS},
            "transmitters": [
                {"device": each.reference, "facts": {"emissions": "0 to 5: 20\n5 and above: 0"}}
                for each in self.transmitters(number)
            ],
            "interference_date": BEGAN.isoformat(),
            "description": DESCRIPTION,
        }

    def cases_at_each_stage(self) -> list[Case]:
        return [self.case_at(status, number) for number, status in enumerate(STAGES)]

    def case_at(self, status: Status, number: int, contest: Contest | None = None) -> Case:
        """Take a new complaint as far as the status, doing the workers' jobs on the way."""
        member, officer = self.complainant, self.officer
        devices = _named_in(contest) if contest else self.transmitters(number)
        confidential = bool(contest and contest.is_confidential)
        case = verbs.start_complaint(by=member, organisation=member.organisations.get())
        verbs.set_receiver(case, by=member, device=self.receiver)
        verbs.describe(case, by=member, interference_date=BEGAN, description=DESCRIPTION)
        answers = {Topic.of_receiver(key): value for key, value in RECEIVER_FACTS.items()}
        verbs.set_answers(case, by=member, values=answers, source="data sheet", confidential=confidential)
        named = [verbs.add_transmitter(case, by=member, device=each) for each in devices]
        verbs.add_evidence(case, by=member, file=SimpleUploadedFile("notes.txt", b"Notes"), title="Notes")
        verbs.lodge(case, by=member)
        if status == Status.WITHDRAWN:
            verbs.withdraw(case, by=member, reasons="The interference has stopped.")
        elif status != Status.LODGED:
            verbs.accept(case, by=officer)
            verbs.send_message(case, by=officer, text="We have asked for the emission mask.")
            for each in named:
                self._supply_mask(case, each, confidential=confidential)
        run_pending()
        if status in (Status.AWAITING_APPROVAL, Status.DETERMINED, Status.CLOSED):
            for transmitter in named:
                verbs.rule(case, by=officer, transmitter=transmitter, reasons="On the facts to hand.")
            verbs.submit(case, by=officer, unheard_reason="Both parties asked for a quick decision.")
        if status in (Status.DETERMINED, Status.CLOSED):
            verbs.approve(case, by=self.delegate)
            run_pending()
        if status == Status.CLOSED:
            for action in case.actions.all():
                verbs.check_action(case, by=officer, action=action, is_done=True, reasons="Seen on site.")
            verbs.close(case, by=officer)
        run_pending()
        return case

    def _supply_mask(self, case: Case, transmitter: Transmitter, *, confidential: bool) -> None:
        respondent = User.objects.get(organisations=transmitter.respondent)
        mask = {Topic.of_transmitter(transmitter, "emissions"): MASK}
        stated = verbs.state_facts(
            case, by=respondent, values=mask, source="test report", confidential=confidential
        )
        verbs.accept_statements(case, by=self.officer, statements=stated)


def _neighbours(licensee: Licensee) -> list[Device]:
    near = DeviceVersion.objects.current().around(*SYDNEY, radius_km=6).held_by([licensee])
    near = near.filter(role=DeviceRole.TRANSMITTER).select_related("device").order_by("pk")
    return [each.device for each in near]


def _named_in(contest: Contest) -> list[Device]:
    rivals = _by_client_number()[1 : 1 + contest.licensees]
    return [device for each in rivals for device in _neighbours(each)[: contest.transmitters_each]]


def _by_client_number() -> list[Licensee]:
    return sorted(Licensee.objects.all(), key=lambda licensee: int(licensee.pk))
