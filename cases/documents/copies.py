"""Which copies a document needs, and the draft that shows one in advance."""

from dataclasses import replace

from accounts.models import Organisation
from cases import drafting
from cases.documents import pdf
from cases.documents.contents import Contents, gather
from cases.models import Case, Document, Ruling
from cases.visibility import Viewer
from clearband.errors import Refused


def copies_of(document: Document) -> list[tuple[Contents, list[Organisation]]]:
    """Each copy with its readers: the full one, then one for each recipient that may not see all of it."""
    agency = Viewer.for_agency(document.case)
    rulings = agency.rulings_in(document)
    full = gather(agency, document, rulings)
    own = {party: _for_party(party, full, rulings) for party in document.recipients.order_by("pk")}
    return [
        (full, [party for party, contents in own.items() if not contents.is_redacted]),
        *((contents, [party]) for party, contents in own.items() if contents.is_redacted),
    ]


def draft_pdf(case: Case, party: Organisation | None = None) -> bytes:
    """The determination as it would be today. Where the officer has not ruled, it follows the engine."""
    case_run = case.current_run
    if not case_run or not case_run.run.finished_at:
        raise Refused("There is no draft until the assessment has finished.")
    assessed = {each.id for each in case_run.run.scenario.transmitters}
    ruled = drafting.current_rulings(case_run)
    rulings = [
        ruled.get(each) or drafting.proposed_ruling(case_run, each)
        for each in case.transmitters.select_related("respondent")
        if each.label in assessed
    ]
    kind = Document.Kind.DETERMINATION
    document = Document(
        case=case,
        kind=kind,
        number=case.documents.filter(kind=kind).count() + 1,
        run=case_run,
        particulars=[[heading, text] for heading, text in drafting.particulars(case) if text],
    )
    full = gather(Viewer.for_agency(case), document, rulings)
    return pdf.write_pdf(_for_party(party, full, rulings) if party else full, is_signed=False)


def _for_party(party: Organisation, full: Contents, rulings: list[Ruling]) -> Contents:
    own = gather(Viewer.for_parties(full.document.case, [party]), full.document, rulings)
    return full if own == full else replace(own, redacted_for=party)
