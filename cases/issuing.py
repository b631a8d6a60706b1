"""Make and supersede documents. A worker renders them. The caller holds the case's lock."""

from collections.abc import Iterable, Sequence
from datetime import date

from django.utils import timezone

from accounts.models import Organisation, User
from cases.documents.signing import require_signer
from cases.documents.tasks import MUST_BE_SIGNED, render_document
from cases.models import Case, CaseRun, Document, Ruling
from clearband.jobs import enqueue


def make_document(
    case: Case,
    kind: Document.Kind,
    *,
    by: User | None,
    recipients: Iterable[Organisation],
    particulars: Sequence[tuple[str, str]] = (),
    run: CaseRun | None = None,
    rulings: Iterable[Ruling] = (),
    reply_by: date | None = None,
) -> Document:
    if kind in MUST_BE_SIGNED:
        require_signer()
    document = case.documents.create(
        kind=kind,
        number=case.documents.filter(kind=kind).count() + 1,
        particulars=[[heading, text] for heading, text in particulars if text],
        run=run,
        reply_by=reply_by,
        made_by=by,
        history_head=case.history_head,
    )
    document.recipients.set(recipients)
    document.rulings.set(rulings)
    document.job = enqueue(render_document, document_id=document.pk)
    document.save()
    return document


def supersede(earlier: Iterable[Document], by_document: Document) -> None:
    for document in earlier:
        if document != by_document and not document.superseded_by:
            document.superseded_by = by_document
            document.save(update_fields=["superseded_by"])
            document.actions.filter(confirmed_at=None).update(lapsed_at=timezone.now())
