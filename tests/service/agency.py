"""A running installation with a Register and people, who work on it through the API."""

from collections import Counter
from uuid import uuid4

import requests

from accounts.models import User
from accounts.verbs import create_token, organisation_for
from cases.models import Case, CaseRun, Document, Event
from clearband.models import Job
from clearband.roles import Role
from demonstration.certificate import write_certificate
from registry.models import Licensee
from tests import extracts
from tests.disputes import RECEIVER_FACTS
from tests.servers import fetch
from tests.service.inside import assert_record_is_intact, inside

COMPLAINT = {
    "receiver": {"device": "1001", "facts": RECEIVER_FACTS},
    "transmitters": [{"device": "2001"}],
    "interference_date": "2025-03-04",
    "description": "The noise floor rose by 20 dB.",
}


def make_people():
    """Load the Register, and answer an officer, a delegate and a member of each party, by name."""
    extracts.load(extracts.canberra(), "2025-01-01")
    roles = {"officer": Role.OFFICER, "delegate": Role.DELEGATE}
    roles |= {"complainant": Role.LICENSEE, "respondent": Role.LICENSEE}
    people = {
        name: User.objects.create_user(f"{name}@people.example", name=f"The {name}", role=role)
        for name, role in roles.items()
    }
    for name, client_number in (("complainant", 1), ("respondent", 2)):
        people[name].organisations.add(organisation_for(Licensee.objects.get(pk=client_number)))
    return people


class Agency:
    """It remembers what it was told had been done, so that `audit` can hold Clearband to that.

    Methods that read models need `inside(agency.site)` and the main thread. The others are only HTTP.
    """

    def __init__(self, site):
        self.site, self.receipts, self.approved = site, set(), set()
        site.environment["CLEARBAND_ISSUE_UNSIGNED"] = "false"
        site.run("migrate", "--skip-checks")
        write_certificate(site.home / "signing.p12")
        site.launch("web", "web", "--port", site.port, "--workers", 2, "--threads", 10)
        site.launch("beat", "beat")
        self.start_worker()
        with inside(site):
            self.tokens = {name: create_token(user, "Tests") for name, user in make_people().items()}
        site.wait_until(lambda: fetch(f"{site.url}/health/")[0] == 200, "the web server")

    def start_worker(self):
        self.site.launch("worker", "worker", "--concurrency", 2)

    def call(self, who, method, path, headers=None, **body):
        with requests.Session() as session:
            session.trust_env = False  # No proxy.
            session.headers.update({"Authorization": f"Bearer {self.tokens[who]}", **(headers or {})})
            return session.request(method, f"{self.site.url}/api/v1/{path}", timeout=300, **body)

    def try_to_lodge(self, key=None, **changes):
        headers = {"Idempotency-Key": key or uuid4().hex}
        reply = self.call("complainant", "POST", "cases/", headers, json=COMPLAINT | changes)
        if reply.status_code == 201:
            self.receipts.add(reply.json()["reference"])
        return reply

    def lodge(self, key=None, **changes):
        reply = self.try_to_lodge(key, **changes)
        assert reply.status_code == 201, reply.text
        return reply.json()["reference"]

    def try_to_approve(self, case):
        path = f"cases/{case.reference}/actions/approve/"
        reply = self.call("delegate", "POST", path, json={"version": case.version})
        if reply.ok:
            self.approved.add(case.reference)
        return reply

    def approve(self, case):
        """Answer the determination, which a worker has yet to issue."""
        reply = self.try_to_approve(case)
        assert reply.ok, reply.text
        return case.documents.get(kind=Document.Kind.DETERMINATION)

    def submitted_case(self):
        """A case that awaits approval, with no job outstanding. Its determination will have two copies."""
        case = Case.objects.get(reference=self.lodge(confidential=True))
        self._officer_does(case, "accept")
        self.site.wait_for_jobs()
        self._officer_does(case, "rule", transmitter=case.transmitters.get().pk)
        self._officer_does(case, "submit", unheard_reason="Both parties asked for a quick decision.")
        self.site.wait_for_jobs()
        return case

    def _officer_does(self, case, action, **answers):
        path = f"cases/{case.reference}/actions/{action}/"
        reply = self.call("officer", "POST", path, json={"version": case.version, **answers})
        assert reply.ok, reply.text
        case.refresh_from_db()

    def audit(self):
        """Once the workers are done, nothing has been lost, doubled or half written."""
        self.site.wait_for_jobs(seconds=300)
        assert not list(Job.objects.exclude(state=Job.State.DONE).values_list("handler", "cause"))
        assert _tally(Case.objects, "reference") == Counter(self.receipts)

        finished = CaseRun.objects.filter(is_current=True, run__finished_at__isnull=False)
        assert _tally(CaseRun.objects) == _tally(finished) == Counter(self.receipts)
        assert _tally(Event.objects.filter(kind="assessment-finished")) == Counter(self.receipts)
        for case_run in finished.select_related("run"):
            assert len(case_run.run.analysis.assessment.transmitters) == case_run.case.transmitters.count()

        determinations = Document.objects.filter(kind=Document.Kind.DETERMINATION)
        assert _tally(determinations) == Counter(self.approved)
        assert _tally(Event.objects.filter(kind="approved")) == Counter(self.approved)
        for document in Document.objects.all():
            self._audit_issue(document)
        assert_record_is_intact()

    def _audit_issue(self, document):
        assert document.issued_at
        assert document.copies.filter(is_redacted=False).count() == 1
        for party in document.recipients.all():
            copy = document.copies.get(readers=party)
            assert copy.is_signed
            assert document.case.events.filter(party=party, text__contains=copy.sha256).count() == 1
            with copy.file.open("rb") as stored:
                assert stored.read().rstrip().endswith(b"%%EOF")


def _tally(rows, reference="case__reference"):
    return Counter(rows.values_list(reference, flat=True))
