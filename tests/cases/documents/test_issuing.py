"""Notices, and issuing each document once whatever goes wrong."""

import hashlib
from datetime import date
from pathlib import Path

import pytest
from django.core.files.storage import default_storage

from cases import history, notify, verbs
from cases.documents import pdf
from cases.documents.tasks import render_document
from cases.issuing import make_document
from cases.locking import locked
from cases.models import Document
from clearband.jobs import Job, retry, run_pending
from tests.cases.documents.reading import stored, text
from tests.disputes import work

Kind = Document.Kind


@pytest.fixture
def notice(settings, tmp_path, lodged, officer, respondent, mailoutbox):
    """A notice of complaint that no worker has taken yet."""
    settings.MEDIA_ROOT = tmp_path
    verbs.accept(lodged, by=officer)
    return lodged.documents.get()


def assert_issued_once(document, mailoutbox, respondent):
    work(document.case)
    document.refresh_from_db()
    copy = document.copies.get()
    assert document.issued_at
    assert hashlib.sha256(stored(copy)).hexdigest() == copy.sha256
    assert copy.sha256 in document.case.events.get(kind="document-issued").text
    assert len([mail for mail in mailoutbox if mail.to == [respondent.email]]) == 1
    assert not list(history.breaks(document.case))


def test_a_second_delivery_in_mid_render_issues_nothing_more(
    notice, monkeypatch, mailoutbox, respondent, tmp_path
):
    write_pdf = pdf.write_pdf

    def overtaken(*args, **kwargs):
        monkeypatch.setattr(pdf, "write_pdf", write_pdf)
        render_document(notice.job, document_id=notice.pk)
        return write_pdf(*args, **kwargs)

    monkeypatch.setattr(pdf, "write_pdf", overtaken)
    assert_issued_once(notice, mailoutbox, respondent)
    render_document(notice.job, document_id=notice.pk)
    assert_issued_once(notice, mailoutbox, respondent)
    assert list(tmp_path.rglob("*.pdf")) == [Path(notice.copies.get().file.path)]


@pytest.mark.parametrize(("owner", "step"), [(default_storage, "save"), (notify, "parties")])
def test_a_failure_issues_nothing_until_it_is_tried_again(
    settings, notice, monkeypatch, mailoutbox, respondent, owner, step
):
    def fail(*args, **kwargs):
        raise OSError("No space left on device")

    settings.JOB_ATTEMPTS = 1
    with monkeypatch.context() as patch:
        patch.setattr(owner, step, fail)
        run_pending()
    notice.refresh_from_db()
    assert (notice.job.state, notice.issued_at, notice.copies.count()) == (Job.State.FAILED, None, 0)
    assert not notice.case.events.filter(kind="document-issued").exists()
    assert not [mail for mail in mailoutbox if mail.to == [respondent.email]]

    retry(notice.job)
    assert_issued_once(notice, mailoutbox, respondent)


def test_each_kind_of_notice_says_what_it_is(under_review, officer):
    own_words = {
        Kind.COMPLAINT_NOTICE: "Please respond by 3 May 2030",
        Kind.DECLINE: "sections 205 and 207",
        Kind.WITHDRAWAL: "has withdrawn",
        Kind.SETTLEMENT: "1.3(3)",
        Kind.REFERRAL: "is referred to a conciliator",
        Kind.CONFERENCE: "section 210",
        Kind.REPORT: "section 208",
        Kind.DIRECTION: "28 days, until 3 May 2030",
        Kind.NO_DIRECTION: "no direction is given (sections 212 and 213",
        Kind.RECONSIDERATION: "sections 285 to 290",
    }
    assert set(Kind) - own_words.keys() == {Kind.DETERMINATION, Kind.PRELIMINARY_VIEW}
    for kind, words in own_words.items():
        with locked(case := under_review):
            document = make_document(
                case,
                kind,
                by=officer,
                recipients=case.parties,
                particulars=[("Reasons", "<i>Ours</i>")],
                reply_by=date(2030, 5, 3),
            )
        work(case)
        notice = text(stored(document.copies.get()))
        assert all(
            each in notice for each in (words, str(document), "Reasons <i>Ours</i>", "Example Ridge Mobile")
        )


def test_the_agencys_logo_is_printed(settings, notice, tmp_path):
    settings.AGENCY_LOGO = tmp_path / "logo.svg"
    run_pending()
    assert "logo cannot be read" in Job.objects.get(pk=notice.job_id).error

    settings.AGENCY_LOGO.write_text(
        '<svg xmlns="http://www.w3.org/2000/svg" width="90" height="20"><text y="15">EMBLEM</text></svg>'
    )
    retry(notice.job)
    work()
    assert "EMBLEM" in text(stored(notice.copies.get()))
