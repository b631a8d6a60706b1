"""Issuing a document: every copy is stored first, and then one transaction makes them all known."""

import hashlib
import uuid

from django.core.files.base import ContentFile
from django.utils import timezone

from accounts.models import Organisation
from cases import history, notify
from cases.documents import signing
from cases.locking import locked
from cases.models import Access, Copy, Document
from clearband.jobs import Job, job

Kind = Document.Kind
MUST_BE_SIGNED = (Kind.DETERMINATION, Kind.DIRECTION, Kind.RECONSIDERATION)

_NEWS: dict[str, str] = {
    Kind.COMPLAINT_NOTICE: "A complaint of interference names your transmitter, and you are asked to respond",
    Kind.PRELIMINARY_VIEW: "A preliminary view is ready for your comments",
    Kind.DETERMINATION: "The determination has been issued",
    Kind.DECLINE: "The complaint has been declined",
    Kind.WITHDRAWAL: "The complaint has been withdrawn",
    Kind.SETTLEMENT: "A settlement has been recorded",
    Kind.REFERRAL: "The dispute has been referred to a conciliator",
    Kind.CONFERENCE: "You are called to a compulsory conference",
    Kind.REPORT: "The conciliator has reported",
    Kind.DIRECTION: "A direction has been given",
    Kind.NO_DIRECTION: "No direction will be given",
    Kind.RECONSIDERATION: "The direction has been reconsidered",
}


@job
def render_document(job: Job, *, document_id: int) -> None:
    # The verbs import this module, and should not wait for WeasyPrint and matplotlib to load.
    from cases.documents.copies import copies_of
    from cases.documents.pdf import write_pdfs

    document = Document.objects.select_related("case", "made_by", "run__run").get(pk=document_id)
    if document.issued_at:
        return
    signer = signing.require_signer() if document.kind in MUST_BE_SIGNED else signing.available_signer()
    if document.reply_by:
        # Days lost to a failure here must not come out of the parties' time to reply.
        document.reply_by += timezone.localdate() - timezone.localdate(document.made_at)
    planned = copies_of(document)
    stored: list[tuple[Copy, list[Organisation]]] = []
    pdfs = write_pdfs([contents for contents, _ in planned], is_signed=bool(signer))
    try:
        for done, (contents, readers) in enumerate(planned):
            job.report(done / len(planned), f"Making copy {done + 1} of {len(planned)}")
            pdf = next(pdfs)
            if signer:
                pdf = signing.sign(pdf, signer, reason=f"{document} in {document.case}")
            copy = Copy(document=document, is_redacted=contents.is_redacted, is_signed=bool(signer))
            copy.sha256 = hashlib.sha256(pdf).hexdigest()
            name = f"documents/{document.case_id}/{uuid.uuid4().hex}.pdf"
            copy.file.save(name, ContentFile(pdf), save=False)
            stored.append((copy, readers))
    except Exception:
        _discard(stored)
        raise
    # If the commit fails, its result is unknown, so the files stay: a spare one does no harm.
    if not _issue(document, stored):
        _discard(stored)


def _issue(document: Document, stored: list[tuple[Copy, list[Organisation]]]) -> bool:
    """False if another delivery of the job got there first."""
    with locked(case := document.case):
        unissued = Document.objects.filter(pk=document.pk, issued_at=None)
        if not unissued.update(issued_at=timezone.now(), reply_by=document.reply_by):
            return False
        for copy, readers in stored:
            copy.save()
            copy.readers.set(readers)
            _record(copy, readers)
        notify.parties(case, document.recipients.all(), _NEWS[document.kind])
    return True


def _record(copy: Copy, readers: list[Organisation]) -> None:
    """Each reader learns of its own copy alone, since the list of copies would name the other parties."""
    document = copy.document
    text = f"{document} was issued {'as a redacted copy' if copy.is_redacted else 'in full'}"
    checksum = f"(SHA-256 {copy.sha256})"
    for reader in readers:
        line = f"{text} to {reader} {checksum}"
        history.record(document.case, "document-issued", line, party=reader, access=Access.CONFIDENTIAL)
    if not readers:
        line = f"{text} for the agency’s file {checksum}"
        history.record(document.case, "document-issued", line, access=Access.INTERNAL)


def _discard(stored: list[tuple[Copy, list[Organisation]]]) -> None:
    for copy, _ in stored:
        copy.file.delete(save=False)
