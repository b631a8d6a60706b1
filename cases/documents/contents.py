"""What goes into one copy of a document. Everything is read through a `Viewer`."""

from dataclasses import dataclass, field

from django.db.models import QuerySet

from accounts.models import Organisation
from cases.models import Access, Document, Evidence, Message, Ruling, Statement
from cases.visibility import EntryT, ShownRun, Viewer, WithheldEvidence


@dataclass(frozen=True)
class Findings:
    """The material behind a determination or a preliminary view."""

    run: ShownRun
    rulings: list[Ruling]
    confidential: set[tuple[str, str]]  # the device id and key of each confidential fact, shown or not
    statements: list[Statement]
    submissions: list[Message]
    evidence: list[Evidence]
    withheld_evidence: list[WithheldEvidence]


@dataclass(frozen=True)
class Contents:
    """Two readers can share a copy exactly when their contents are equal."""

    document: Document = field(compare=False)  # not saved, for a draft
    respondents: list[Organisation]
    findings: Findings | None  # None for a notice
    redacted_for: Organisation | None = field(default=None, compare=False)

    @property
    def is_redacted(self) -> bool:
        return self.redacted_for is not None

    @property
    def is_draft(self) -> bool:
        return self.document.pk is None


def gather(viewer: Viewer, document: Document, rulings: list[Ruling]) -> Contents:
    """`rulings` are all of the document's, of which the viewer may see only some."""
    case = document.case
    if not document.run:
        addressed = list(document.recipients.all()) or case.parties
        named = dict.fromkeys(each.respondent for each in viewer.all_transmitters)
        return Contents(document, [each for each in named if each and each in addressed], None)

    def on_the_record(entries: QuerySet[EntryT]) -> QuerySet[EntryT]:
        return entries.filter(
            access__in=[Access.PARTIES, Access.CONFIDENTIAL], created_at__lte=document.made_at
        )

    rulings = [each for each in rulings if each.transmitter in viewer.all_transmitters]
    transmitters = [each.transmitter for each in rulings]
    respondents = list(dict.fromkeys(each.respondent for each in transmitters if each.respondent))
    run = viewer.show(document.run)
    device_ids = {case.receiver_label, *(each.label for each in transmitters)}
    submissions = viewer.messages.filter(
        kind__in=[Message.Kind.RESPONSE, Message.Kind.COMMENT], party__in=[case.complainant, *respondents]
    )
    findings = Findings(
        run=run,
        rulings=rulings,
        confidential={(device, key) for device, key, _ in document.run.confidential if device in device_ids},
        statements=[
            each for each in on_the_record(viewer.statements) if each.transmitter in (None, *transmitters)
        ],
        submissions=list(on_the_record(submissions)),
        evidence=list(on_the_record(viewer.evidence)),
        withheld_evidence=[each for each in viewer.withheld_evidence if each.created_at <= document.made_at],
    )
    return Contents(document, respondents, findings)
