"""The cases API: the same verbs as the pages, with the same visibility."""

import hashlib
import io

import pytest
from pypdf import PdfReader
from rest_framework.test import APIClient

from accounts.verbs import create_token
from cases.models import Case
from tests.disputes import RECEIVER_FACTS, upload, work

COMPLAINT = {
    "receiver": {"device": "1001", "facts": RECEIVER_FACTS},
    "transmitters": [{"device": "2001", "facts": {"path.loss_db": 140}}],
    "interference_date": "2025-03-04",
    "description": "The noise floor rose.",
}


class Caller:
    def __init__(self, user):
        self.client = APIClient(headers={"Authorization": f"Bearer {create_token(user, 'tests')}"})

    def get(self, case, path=""):
        return self.client.get(f"/api/v1/cases/{case}/{path}")

    def rows(self, case, path):
        return self.get(case, f"{path}/").json()["results"]

    def lodge(self, complaint=COMPLAINT, **headers):
        return self.client.post("/api/v1/cases/", complaint, headers=headers)

    def send(self, case, slug, **body):
        body.setdefault("version", self.get(case).json()["version"])
        style = "multipart" if "file" in body else "json"
        return self.client.post(f"/api/v1/cases/{case}/actions/{slug}/", body, format=style)

    def do(self, case, slug, **body):
        reply = self.send(case, slug, **body)
        assert reply.status_code == 200, reply.json()
        work()
        return reply.json()


def problems(reply, status=400):
    assert reply.status_code == status, reply.json()
    return reply.json()["error"]["fields"]


def test_a_dispute_from_lodging_to_its_pdf(real_pdfs, complainant, respondent, officer, delegate):
    victim, operator, desk, approver = map(Caller, (complainant, respondent, officer, delegate))
    lodged = victim.lodge().json()
    case, transmitter = lodged["reference"], lodged["transmitters"][0]
    assert operator.get(case).status_code == 404
    work()

    desk.do(case, "accept")
    (mask,) = desk.get(case).json()["desk"]["missing"]
    desk.do(case, "request-information", party=transmitter["respondent"]["id"], topics=[mask])
    (request,) = operator.rows(case, "requests")
    operator.do(case, "answer-request", request=request["id"], facts={mask: "0 to 5: 20\n5 and above: 0"})
    waiting = [each["id"] for each in desk.rows(case, "statements") if each["state"] == "proposed"]
    desk.do(case, "accept-statements", statements=waiting)
    assert victim.rows(case, "assessments") == []
    changes = desk.get(case, "assessments/2/").json()["changes"]
    assert "Out-of-band emission mask" in [change["label"] for change in changes]

    desk.do(case, "rule", transmitter=transmitter["id"])
    desk.do(case, "submit", unheard_reason="Both asked for speed.")
    assert approver.do(case, "approve")["status"] == "determined"
    for party in (victim, operator):
        determination = party.rows(case, "documents")[-1]
        assert determination["rulings"][0]["outcome"] == "reduce-emissions"
        pdf = party.get(case, f"documents/{determination['id']}/file/").getvalue()
        assert hashlib.sha256(pdf).hexdigest() == determination["sha256"]
    assert "5.1(3)" in PdfReader(io.BytesIO(pdf)).pages[0].extract_text()
    checked = APIClient().post("/api/v1/verify/", {"file": upload(pdf, "a.pdf")}, format="multipart")
    assert checked.json()["verdict"] == "genuine"


def test_a_repeated_key_lodges_once(complainant):
    caller, key = Caller(complainant), {"Idempotency-Key": "ticket 7"}
    first, again = caller.lodge(**key), caller.lodge(**key)
    assert first.json()["reference"] == again.json()["reference"]
    assert caller.lodge(COMPLAINT | {"description": "Another."}, **key).status_code == 409
    assert Case.objects.count() == 1


@pytest.mark.parametrize(
    ("change", "field", "cause"),
    [
        ({"descripton": "x"}, "descripton", "Unknown key"),
        ({"receiver": {"device": "2001"}}, "receiver", "receiver"),
        ({"receiver": {"name": "Roof", "facts": {"centre_mhz": 3.4e9}}}, "receiver.facts.centre_mhz", "Hz"),
        ({"receiver": {"name": "Roof", "facts": {"latitude": 149.1}}}, "receiver.facts.latitude", "swapped"),
        (
            {"receiver": {"name": "Roof", "facts": {"wanted_dbm": "NaN"}}},
            "receiver.facts.wanted_dbm",
            "number",
        ),
        ({"receiver": {"name": "Roof", "facts": {"colour": "red"}}}, "receiver.facts.colour", "not a fact"),
        (
            {"transmitters": [{"device": "2001", "facts": {"emissions": "0 to 5: 20\n6 and above: 0"}}]},
            "transmitters.0.facts.emissions",
            "gap",
        ),
        ({"interference_date": "2999-01-01"}, "interference_date", "after today"),
    ],
)
def test_a_bad_complaint_names_its_field_and_stores_nothing(complainant, change, field, cause):
    reply = Caller(complainant).lodge(COMPLAINT | change, **{"Idempotency-Key": "1"})
    assert cause in problems(reply)[field][0]
    assert not Case.objects.exists()


def test_the_self_check_stores_nothing(complainant):
    found = Caller(complainant).client.post("/api/v1/self-check/", COMPLAINT).json()
    assert (found["receiver"]["protected"], found["transmitters"][0]["first_in_time"]) == (True, "receiver")
    assert not Case.objects.exists()


def test_a_stale_version_is_a_conflict(under_review, officer):
    reply = Caller(officer).send(under_review, "run-again", version=under_review.version - 1)
    assert reply.status_code == 409


def test_a_fact_that_an_action_does_not_take_is_not_dropped_in_silence(under_review, respondent):
    reply = Caller(respondent).send(under_review, "respond", text="No.", facts={"case.edition": "x"})
    assert list(problems(reply)) == ["case.edition"]


def test_a_measurement_is_asked_about_then_used(under_review, complainant, officer):
    caller = Caller(complainant)
    rows = "".join(f"2025-03-04T0{n // 60}:{n % 60:02}:00+11:00,-99\n" for n in range(120))
    file = upload(f"time,wanted level\n{rows}".encode(), "log.csv")
    caller.do(
        under_review,
        "add-evidence",
        kind="series",
        title="Log",
        file=file,
        options='{"measured_bandwidth_mhz": 10}',
    )
    (evidence,) = caller.rows(under_review, "evidence")
    assert evidence["problem_option"] == "unit"

    options = {"unit": "dBm", "measured_bandwidth_mhz": 10}
    caller.do(under_review, "reread-measurement", evidence=evidence["id"], options=options)
    assert caller.rows(under_review, "evidence")[0]["understood"]
    caller.do(under_review, "use-measurement", evidence=evidence["id"])
    statement = caller.rows(under_review, "statements")[-1]
    Caller(officer).do(under_review, "accept-statements", statements=[statement["id"]], reason="Measured.")
    findings = Caller(officer).get(under_review, "assessments/2/").json()
    assert findings["analysis"]["assessment"]["transmitters"][0]["outcome"] == "not-protected"


def test_a_what_if_and_suspects(ruled, complainant):
    caller, loss = Caller(complainant), f"transmitter-{ruled.transmitters.get().pk}.path.loss_db"
    trial = caller.client.post(f"/api/v1/cases/{ruled}/what-if/", {"facts": {loss: 180}}).json()
    assert trial["analysis"]["assessment"]["transmitters"][0]["outcome"] == "compatible"
    assert len(caller.get(ruled, "suspects/").json()["results"]) == 3


def test_lists_hold_only_the_callers_cases(under_review, respondent, other_licensee, officer):
    def listed(user, query=""):
        return [
            each["reference"] for each in Caller(user).client.get(f"/api/v1/cases/{query}").json()["results"]
        ]

    assert listed(respondent) == listed(officer, "?queue=mine") == [under_review.reference]
    assert (
        listed(other_licensee)
        == listed(other_licensee, "?q=1001")
        == listed(officer, "?queue=unassigned")
        == []
    )
