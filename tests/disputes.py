"""Fixtures that take a dispute to each stage, through the real verbs and jobs.

The devices are those of `tests.extracts.canberra`. Receiver 1001 was registered before transmitter 2001.
"""

from datetime import date, timedelta
from uuid import uuid4

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.utils import timezone

from accounts.verbs import organisation_for
from cases import verbs
from cases.topics import Topic
from clearband.jobs import run_pending
from clearband.models import Job
from clearband.roles import Role
from registry.models import Licensee
from tests import extracts

RECEIVER_FACTS = {
    "performance.selectivity_db": 46,
    "performance.intermodulation_dbm": -50,
    "performance.blocking_db": 82,
    "wanted_dbm": -80,
}
MASK = [{"from_mhz": 0, "to_mhz": 5, "dbm_per_mhz": 20}, {"from_mhz": 5, "dbm_per_mhz": 0}]


def work(case=None):
    """Do what the workers would, fail if any job did, and refresh the case."""
    run_pending()
    assert not list(Job.objects.filter(state=Job.State.FAILED).values_list("cause", flat=True))
    if case:
        case.refresh_from_db()


def upload(content=b"Notes of a site visit", name="notes.txt"):
    return SimpleUploadedFile(name, content)


def outcome(case, label="2001"):
    return case.current_run.run.analysis.assessment.transmitter(label).outcome


def draft_complaint(user, transmitters=(2001,)):
    case = verbs.start_complaint(by=user, organisation=user.organisations.get())
    verbs.set_receiver(case, by=user, device=extracts.device(1001))
    verbs.describe(
        case,
        by=user,
        interference_date=date(2025, 3, 4),
        pattern="continuous",
        description="The noise floor rose by 20 dB.",
        effect="Customers lose service.",
        negotiation="We wrote twice.",
    )
    answers = {Topic.of_receiver(key): value for key, value in RECEIVER_FACTS.items()}
    verbs.set_answers(case, by=user, values=answers, source="data sheet")
    for identifier in transmitters:
        verbs.add_transmitter(case, by=user, device=extracts.device(identifier))
    return case


def supply_masks(case, officer):
    masks = {Topic.of_transmitter(each, "emissions"): MASK for each in case.transmitters_in_dispute}
    verbs.state_facts(case, by=officer, values=masks, source="test report")
    work(case)


def rule_all(case, officer):
    for transmitter in case.transmitters_in_dispute:
        verbs.rule(case, by=officer, transmitter=transmitter)


@pytest.fixture
def real_pdfs():
    """Ask for this to have documents typeset. That takes seconds, and most tests only need them issued."""


@pytest.fixture
def register(db, request, monkeypatch):
    if "real_pdfs" not in request.fixturenames:
        monkeypatch.setattr("cases.documents.pdf._manuscript", lambda *_, **__: None)
        monkeypatch.setattr("cases.documents.pdf.typeset", lambda _: f"%PDF- {uuid4()}".encode())
    return extracts.load(extracts.canberra(), "2025-01-01")


def _member(make_user, client_number):
    licensee = Licensee.objects.get(pk=client_number)
    return make_user(Role.LICENSEE, organisation_for(licensee))


@pytest.fixture
def complainant(register, make_user):
    """Acts for the holder of receiver 1001."""
    return _member(make_user, 1)


@pytest.fixture
def respondent(register, make_user):
    """Acts for the holder of transmitters 2001 and 2002."""
    return _member(make_user, 2)


@pytest.fixture
def other_licensee(register, make_user):
    """Acts for the holder of transmitter 3001, which the cases below do not name."""
    return _member(make_user, 3)


@pytest.fixture
def draft(complainant):
    return draft_complaint(complainant)


@pytest.fixture
def lodged(draft, complainant):
    """Assessed once. The mask is unknown, but the carrier alone fails the selectivity test."""
    verbs.lodge(draft, by=complainant)
    work(draft)
    return draft


@pytest.fixture
def under_review(lodged, officer, respondent):
    """Accepted, with the respondent told."""
    verbs.accept(lodged, by=officer)
    work(lodged)
    return lodged


@pytest.fixture
def ruled(under_review, officer):
    """The mask is known, and the officer has adopted `receiver-has-priority`."""
    supply_masks(under_review, officer)
    rule_all(under_review, officer)
    return under_review


@pytest.fixture
def submitted(ruled, officer):
    verbs.submit(ruled, by=officer, unheard_reason="Both parties asked for a quick decision.")
    return ruled


@pytest.fixture
def determined(submitted, delegate):
    verbs.approve(submitted, by=delegate)
    work(submitted)
    return submitted


@pytest.fixture
def travel(monkeypatch):
    """`travel(days)` moves Django's clock on from where it stands."""

    def move(days):
        class Later(timezone.datetime):
            @classmethod
            def now(cls, tz=None):
                return super().now(tz) + timedelta(days)

        monkeypatch.setattr(timezone, "datetime", Later)

    return move
