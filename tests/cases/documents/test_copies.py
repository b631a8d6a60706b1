"""Who gets which copy, and what it and their bundle hold."""

import csv
import hashlib
import io
import zipfile

import pytest
from django.urls import reverse
from django.utils import timezone

from cases import verbs
from cases.documents.bundle import safe_name
from cases.models import Statement
from cases.topics import Topic
from tests import extracts
from tests.cases.documents.reading import attachments, determination_of, text
from tests.disputes import MASK, upload, work


def download(client, user, name, *args):
    client.force_login(user)
    response = client.get(reverse(f"cases:{name}", args=args))
    return response.getvalue() if response.status_code == 200 else response.status_code


def unpacked(client, user, case):
    with zipfile.ZipFile(io.BytesIO(download(client, user, "bundle", case.reference))) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def everything_in(files):
    return " ".join(
        f"{name} {text(data) if name.endswith('.pdf') else data.decode()}" for name, data in files.items()
    )


def determine(case, officer, delegate):
    work(case)
    for transmitter in case.transmitters_in_dispute:
        verbs.rule(case, by=officer, transmitter=transmitter, reasons="On the material before us.")
    verbs.submit(case, by=officer, unheard_reason="Waived.")
    verbs.approve(case, by=delegate)
    work(case)
    return determination_of(case)


def test_a_confidential_mask_gives_the_complainant_a_redacted_copy(
    client, under_review, officer, delegate, complainant, respondent, other_licensee
):
    case = under_review
    mask = [{"from_mhz": 0, "dbm_per_mhz": 23.47}]
    verbs.respond(
        case,
        by=respondent,
        text="Our mask is attached.",
        values={Topic.of_transmitter(case.transmitters.get(), "emissions"): mask},
        file=upload(b"SECRET-CONTENT", "SECRET-NAME.txt"),
        confidential=True,
        summary="A bench test.",
    )
    verbs.accept_statements(
        case, by=officer, statements=case.statements.filter(state=Statement.State.PROPOSED)
    )
    verbs.add_note(case, by=officer, text="INTERNAL-NOTE")
    verbs.add_evidence(case, by=officer, file=upload(), title="INTERNAL-EVIDENCE", confidential=True)
    document = determine(case, officer, delegate)
    found = case.current_run.run.analysis.assessment.transmitter("2001")
    telling = ["23.47", f"{-found.unwanted_dbm:.2f}", f"{-found.level_tests[0].margin_db:.2f}"]

    full, theirs, redacted = (
        download(client, user, "document", case.reference, document.pk)
        for user in (officer, respondent, complainant)
    )
    assert theirs == full
    assert all(figure in text(full) for figure in telling)
    assert "Holds confidential material" in text(full)
    assert "INTERNAL" not in text(full)
    assert list(attachments(full)) == ["scenario.json"]

    assert "Redacted copy for Example Valley Wireless Pty Ltd" in text(redacted)
    assert "A bench test." in text(redacted)
    assert found.outcome.label in text(redacted)
    assert attachments(redacted) == {}
    bundle = everything_in(unpacked(client, complainant, case))
    assert text(redacted) in bundle
    for hidden in (*telling, "SECRET", "INTERNAL", hashlib.sha256(full).hexdigest(), case.history_head):
        assert hidden not in bundle

    assert download(client, other_licensee, "document", case.reference, document.pk) == 404
    assert download(client, other_licensee, "bundle", case.reference) == 404


def test_a_respondent_learns_nothing_of_another(
    client, under_review, officer, delegate, complainant, other_licensee
):
    case = under_review
    link = verbs.add_transmitter(case, by=officer, device=extracts.device(3001))
    masks = {Topic.of_transmitter(each, "emissions"): MASK for each in case.transmitters.all()}
    issued = {Topic.of_transmitter(link, "licence.issued"): "2016-06-01"}
    verbs.state_facts(case, by=officer, values=masks | issued, source="the file")
    document = determine(case, officer, delegate)

    assert [(copy.is_redacted, copy.readers.count()) for copy in document.copies.all()] == [
        (False, 1),
        (True, 1),
        (True, 1),
    ]
    assert document.copies.first().readers.get() == complainant.organisations.get()
    bundle = everything_in(unpacked(client, other_licensee, case))
    assert "Transmitter 3001" in bundle
    assert "Ridge" not in bundle
    assert "ransmitter 2001" not in bundle
    others_notice = case.documents.first()
    assert download(client, other_licensee, "document", case.reference, others_notice.pk) == 404

    client.force_login(officer)
    party = other_licensee.organisations.get()
    preview = text(client.get(reverse("cases:draft", args=[case.reference]), {"party": party.pk}).content)
    assert f"Redacted copy for {party}" in preview
    assert "Ridge" not in preview


def test_a_bundle_checks_out_and_holds_no_conference_material(
    client, under_review, officer, conciliator, complainant
):
    case = under_review
    verbs.add_evidence(case, by=complainant, file=upload(b"Site notes", "résumé: 1.txt"), title="=SUM(A1)")
    verbs.request_information(
        case, by=officer, party=case.complainant, topics=[Topic.of_receiver("wanted_dbm")]
    )
    verbs.refer(case, by=officer, conciliator=conciliator, reasons="They should talk.")
    verbs.call_conference(case, by=conciliator, day=timezone.localdate(), time="10 am", place="Room 1")
    verbs.add_conference_material(case, by=complainant, text="AN-OFFER", file=upload(b"AN-OFFER"))
    work(case)

    for user in (conciliator, officer, complainant):
        files = unpacked(client, user, case)
        assert "AN-OFFER" not in everything_in(files)
        listed = dict(reversed(line.split("  ")) for line in files.pop("SHA256SUMS").decode().splitlines())
        assert listed == {name: hashlib.sha256(data).hexdigest() for name, data in files.items()}

    def rows(name):
        return list(csv.DictReader(io.StringIO(files[name].decode("utf-8-sig"))))

    assert files["evidence/001-resume-1.txt"] == b"Site notes"
    assert {row["File"] for row in rows("index.csv")} == files.keys() - {"index.csv"}
    assert "'=SUM(A1)" in [row["Title"] for row in rows("index.csv")]
    assert "-80" in [row["Value"] for row in rows("facts.csv")]
    assert rows("requests.csv")[0]["Facts asked for"] == "Wanted signal level (the receiver)"
    assert rows("history.csv")[0]["Event"] == "The complaint was lodged"


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        ("../../up.txt", "up.txt"),
        ("C:\\a\\b.pdf", "C-a-b.pdf"),
        ("line\nbreak.csv", "line-break.csv"),
        ("報告", "file"),
        ("a" * 300 + ".pdf", "a" * 76 + ".pdf"),
    ],
)
def test_file_names_in_a_bundle_are_safe(given, expected):
    assert safe_name(given) == expected
