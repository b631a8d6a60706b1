import hashlib
from datetime import UTC, date, datetime, timedelta

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.utils import timezone

from assessment.register_facts import device_facts
from clearband.errors import BadInput, Conflict, Refused
from clearband.jobs import run_pending
from registry import verbs
from registry.models import Import, ProvenDate, RestrictedBlock
from registry.records import device_record
from registry.signals import register_changed
from registry.tasks import import_upload
from tests.extracts import canberra, device, load, renew

pytestmark = pytest.mark.django_db
CERTIFICATE = b"%PDF-1.7 certificate"


@pytest.fixture
def extract():
    extract = canberra()
    load(extract, "2026-01-01")
    return extract


def prove(by, when=date(2010, 2, 3), source="Certificate 7", **subject):
    document = SimpleUploadedFile("certificate.pdf", CERTIFICATE)
    return verbs.record_proven_date(**subject, when=when, source=source, document=document, by=by)


def restrict(by, number="100", low_mhz=3440, high_mhz=3442.5):
    return verbs.record_restricted_block(number, low_mhz=low_mhz, high_mhz=high_mhz, source="Licence", by=by)


def upload(tmp_path, cut=None):
    return SimpleUploadedFile("spectra_rrl.zip", canberra().write(tmp_path / "rrl.zip").read_bytes()[:cut])


def test_a_proven_date_keeps_its_document_and_outlasts_imports(extract, officer):
    proof = prove(officer, device=device(3001))
    prove(officer, date(2010, 1, 1), licence_number="300/1")
    renew(extract, "2026-01-15", efl_id=3002)
    load(extract, force=True)
    facts = device_facts(device(3002))
    assert facts["registered"] == {"exactly": "2010-02-03", "renewed": "2026-01-15"}
    assert facts["licence"]["issued"] == {"exactly": "2010-01-01", "renewed": "2026-01-15"}
    assert facts["sources"]["registered"] == "Certificate 7, as recorded by an officer"
    with proof.document.open("rb") as document:
        assert document.read() == CERTIFICATE
    assert proof.document_sha256 == hashlib.sha256(CERTIFICATE).hexdigest()


def test_a_proven_time_falls_on_the_agencys_day(extract, officer):
    proof = prove(officer, datetime(2018, 4, 30, 23, 30, tzinfo=UTC), device=device(2001))
    assert proof.day == date(2018, 5, 1)
    assert device_facts(device(2001))["registered"] == "2018-05-01T09:30:00+10:00"


def test_a_correction_supersedes_and_a_withdrawal_restores_the_registers_date(extract, officer):
    first = prove(officer, device=device(2001))
    second = prove(officer, date(2011, 1, 1), device=device(2001))
    assert device_facts(device(2001))["registered"] == "2011-01-01"
    with pytest.raises(Conflict):
        verbs.withdraw_proven_date(first, reason="Wrong", by=officer)
    verbs.withdraw_proven_date(second, reason="Wrong device", by=officer)
    assert device_facts(device(2001))["registered"] == "2018-05-01"
    assert ProvenDate.objects.count() == 2


def test_a_correction_reaches_back_through_a_renewal(extract, officer):
    prove(officer, device=device(3001))
    renew(extract, "2026-01-15", efl_id=3002)
    load(extract, "2026-02-01", force=True)
    correction = prove(officer, date(2013, 1, 1), device=device(3002))
    assert device_record(device(3002), date(2026, 1, 10)).registered.day == date(2013, 1, 1)
    assert list(ProvenDate.objects.standing()) == [correction]


@pytest.mark.parametrize(
    ("given", "field"),
    [
        ({"when": timezone.localdate() + timedelta(2)}, "when"),
        ({"when": datetime(1, 1, 1, tzinfo=UTC)}, "when"),
        ({"source": " "}, "source"),
        ({"licence_number": "999"}, "licence_number"),
        ({"licence_number": ""}, "device"),
    ],
)
def test_a_bad_proof_names_its_field(extract, officer, given, field):
    with pytest.raises(BadInput) as refusal:
        prove(officer, **{"licence_number": "300/1"} | given)
    assert refusal.value.field == field


def test_a_restricted_block_reaches_the_facts_until_it_is_withdrawn(extract, officer):
    block = restrict(officer)
    assert device_facts(device(1001))["licence"]["restricted_blocks_mhz"] == [[3440, 3442.5]]
    with pytest.raises(Conflict):
        restrict(officer)
    verbs.withdraw_restricted_block(block, reason="Licence varied", by=officer)
    assert "restricted_blocks_mhz" not in device_facts(device(1001))["licence"]
    assert RestrictedBlock.objects.get().withdrawn_by == officer.name


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        ({"number": "300/1"}, "Only a spectrum licence"),
        ({"low_mhz": 3442.5}, "must be above"),
        ({"high_mhz": 3445}, "not within the ranges"),
        ({"high_mhz": 3442.5e6}, "not a frequency in MHz"),
        ({"low_mhz": float("nan")}, "not a frequency in MHz"),
    ],
)
def test_a_bad_block_is_refused(extract, officer, given, cause):
    with pytest.raises(BadInput, match=cause):
        restrict(officer, **given)


def test_entries_are_announced(extract, officer):
    heard = []

    def listen(device_ids, **kwargs):
        heard.append(device_ids)

    register_changed.connect(listen)
    prove(officer, device=device(2001))
    verbs.withdraw_restricted_block(restrict(officer), reason="Varied", by=officer)
    register_changed.disconnect(listen)
    assert heard == [[device(2001).pk], None, None]


def test_each_verb_checks_the_role(extract, officer, administrator, tmp_path):
    block, proof = restrict(officer), prove(officer, device=device(2001))
    for attempt in (
        lambda: prove(administrator, device=device(2001)),
        lambda: restrict(administrator, low_mhz=3441),
        lambda: verbs.withdraw_proven_date(proof, reason="No", by=administrator),
        lambda: verbs.withdraw_restricted_block(block, reason="No", by=administrator),
        lambda: verbs.queue_import(upload(tmp_path), by=officer),
    ):
        with pytest.raises(Refused, match="Only an"):
            attempt()


def test_an_upload_is_imported_once_by_a_job_on_its_own_queue(administrator, tmp_path):
    queued = verbs.queue_import(upload(tmp_path), as_at=date(2026, 1, 1), by=administrator)
    assert (queued.job.queue, Import.objects.count()) == ("imports", 0)
    run_pending()
    import_upload(queued.job, upload_id=queued.pk)
    done = Import.objects.get()
    assert (done.added, done.as_at, done.source) == (4, date(2026, 1, 1), "spectra_rrl.zip")
    assert (done.upload, done.upload.job.state, done.imported_by) == (queued, "done", administrator.name)


def test_a_refused_upload_fails_its_job_with_the_cause(administrator, tmp_path):
    queued = verbs.queue_import(upload(tmp_path, cut=500), by=administrator)
    run_pending()
    queued.job.refresh_from_db()
    assert queued.job.state == "failed"
    assert "cut off" in queued.job.error
