"""Conciliation, directions and their reconsideration (Act ss 205–213, 285–290)."""

from datetime import date, timedelta

from django.core.files.uploadedfile import UploadedFile
from django.utils import timezone

from accounts.models import Organisation, User
from cases import clocks, history, notify, workflow
from cases.issuing import make_document, supersede
from cases.models import Access, Case, Document, Message, Reconsideration
from cases.verbs.base import audience, required, verb
from cases.verbs.correspondence import write
from cases.verbs.endings import close_requests
from cases.verbs.evidence import store
from cases.visibility import Viewer
from clearband.errors import BadInput, Refused
from clearband.roles import Role
from clearband.typed import long_date

Kind = Document.Kind


@verb
def refer(case: Case, *, by: User, conciliator: User, reasons: str) -> None:
    if conciliator.role != Role.CONCILIATOR or not conciliator.is_active:
        raise BadInput("Choose a conciliator.", field="conciliator")
    if len(case.parties) < 2:
        raise Refused("Conciliation needs a respondent that has been told of the complaint.")
    if case.correction_reason:
        raise Refused("Finish or abandon the correction first.")
    case.conciliator = conciliator
    particulars = [
        ("Conciliator", str(conciliator)),
        ("Reasons", required(reasons, "reasons", "your reasons")),
    ]
    history.record(case, "referred", "The dispute was referred to a conciliator", by=by)
    make_document(case, Kind.REFERRAL, by=by, recipients=case.parties, particulars=particulars)
    close_requests(case)
    notify.person(case, conciliator, "A dispute has been referred to you")


@verb
def call_conference(case: Case, *, by: User, day: date, time: str, place: str, matters: str = "") -> None:
    if day < timezone.localdate():
        raise BadInput("The conference cannot be before today.", field="day")
    particulars = [
        ("When", f"{long_date(day)}, {required(time, 'time', 'the time')}"),
        ("Where", required(place, "place", "the place")),
        ("What it will cover", matters),
    ]
    history.record(
        case, "conference-called", f"A compulsory conference was called for {long_date(day)}", by=by
    )
    make_document(case, Kind.CONFERENCE, by=by, recipients=case.parties, particulars=particulars)


@verb
def add_conference_material(case: Case, *, by: User, text: str, file: UploadedFile | None = None) -> None:
    if not case.documents.filter(kind=Kind.CONFERENCE).exists():
        raise Refused("No conference has been called yet.")
    seen_by = audience(Viewer.of(by, case))
    seen_by["access"] = Access.CONFERENCE
    write(case, by, Message.Kind.CONFERENCE, text, seen_by)
    if file:
        store(case, by, seen_by, file, title="Conference material")
    if by != case.conciliator:
        notify.person(case, case.conciliator, "A party has added material for the conference")


@verb
def report(
    case: Case, *, by: User, text: str, recommendation: str = "", copy_to_parties: bool = False
) -> None:
    particulars = [("Report", required(text, "text", "the report")), ("Recommendation", recommendation)]
    history.record(case, "reported", "The conciliator reported", by=by)
    recipients = case.parties if copy_to_parties else []
    make_document(case, Kind.REPORT, by=by, recipients=recipients, particulars=particulars)
    notify.delegates(case, "The conciliator has reported, and a delegate must decide on a direction")
    notify.officer(case, "The conciliator has reported")


@verb
def direct(
    case: Case, *, by: User, party: Organisation, direction: str, due_on: date, reasons: str
) -> Document:
    if party not in case.parties:
        raise BadInput("Choose one of the parties.", field="party")
    direction = required(direction, "direction", "the direction")
    history.record(
        case, "directed", f"A direction was given to {party}", by=by, concerns=_concerning(case, party)
    )
    document = make_document(
        case,
        Kind.DIRECTION,
        by=by,
        recipients=case.parties if party == case.complainant else [case.complainant, party],
        particulars=[
            *_terms(party, direction, due_on),
            ("Reasons", required(reasons, "reasons", "your reasons")),
        ],
        reply_by=timezone.localdate() + timedelta(days=clocks.DAYS_TO_SEEK_RECONSIDERATION),
    )
    case.actions.create(document=document, owner=party, description=direction, due_on=due_on)
    return document


@verb
def give_no_direction(case: Case, *, by: User, reasons: str) -> None:
    particulars = [("Why no direction is given", required(reasons, "reasons", "your reasons"))]
    history.record(case, "no-direction", "It was decided to give no direction", by=by)
    make_document(case, Kind.NO_DIRECTION, by=by, recipients=case.parties, particulars=particulars)
    was_determined = case.documents.filter(kind=Kind.DETERMINATION).exists()
    workflow.advance(case, "resume_determination" if was_determined else "end_undirected")


@verb
def seek_reconsideration(case: Case, *, by: User, grounds: str) -> None:
    viewer, today = Viewer.of(by, case), timezone.localdate()
    direction = viewer.documents.filter(kind=Kind.DIRECTION).last()
    if not direction or not direction.reply_by or not viewer.party:
        raise Refused("There is no direction to reconsider.")
    if case.reconsiderations.exists():
        raise Refused("The direction has already been put up for reconsideration.")
    if today > direction.reply_by:
        raise Refused(f"The last day to ask was {long_date(direction.reply_by)}.")
    application = case.reconsiderations.create(
        applicant=viewer.party,
        grounds=required(grounds, "grounds", "your grounds"),
        decide_by=today + timedelta(days=clocks.DAYS_TO_RECONSIDER),
    )
    text = f"{viewer.party} asked for the direction to be reconsidered: {application.grounds}"
    concerns = _concerning(case, viewer.party) or _concerning(case, direction.actions.get().owner)
    history.record(case, "reconsideration-sought", text, by=by, party=viewer.party, concerns=concerns)
    notify.delegates(case, "A party has asked for a direction to be reconsidered")


@verb
def reconsider(
    case: Case, *, by: User, result: str, reasons: str, direction: str = "", due_on: date | None = None
) -> None:
    application = case.reconsiderations.latest("pk")
    if timezone.localdate() > application.decide_by:
        raise Refused(
            f"The time to decide ended on {long_date(application.decide_by)}, so the direction stands."
        )
    original = case.documents.filter(kind=Kind.DIRECTION).latest("pk")
    party, terms = original.actions.get().owner, []
    if result == Reconsideration.Result.VARIED:
        if not due_on:
            raise BadInput("Give the day by which the varied direction must be met.", field="due_on")
        terms = _terms(party, required(direction, "direction", "the direction as varied"), due_on)
    document = _conclude(case, application, result, required(reasons, "reasons", "your reasons"), terms, by)
    if result != Reconsideration.Result.AFFIRMED:
        supersede([original], document)
    if terms and due_on:
        case.actions.create(document=document, owner=party, description=direction.strip(), due_on=due_on)


def let_direction_stand(case: Case) -> None:
    """No decision came in time. The caller holds the case's lock."""
    workflow.advance(case, "let_direction_stand")
    case.version += 1
    reasons = f"No decision was made within {clocks.DAYS_TO_RECONSIDER} days, so the direction stands."
    _conclude(case, case.reconsiderations.latest("pk"), Reconsideration.Result.AFFIRMED, reasons, [], None)


def _conclude(
    case: Case,
    application: Reconsideration,
    result: str,
    reasons: str,
    terms: list[tuple[str, str]],
    by: User | None,
) -> Document:
    application.result = Reconsideration.Result(result)
    application.save()
    original = case.documents.filter(kind=Kind.DIRECTION).latest("pk")
    decision = f"The direction is {result}"
    history.record(
        case, "reconsidered", decision, by=by, concerns=_concerning(case, original.actions.get().owner)
    )
    return make_document(
        case,
        Kind.RECONSIDERATION,
        by=by,
        recipients=original.recipients.all(),
        particulars=[("Decision", f"{decision}."), *terms, ("Reasons", reasons)],
    )


def _terms(party: Organisation, direction: str, due_on: date) -> list[tuple[str, str]]:
    if due_on < timezone.localdate():
        raise BadInput("The direction cannot fall due before today.", field="due_on")
    return [("Given to", str(party)), ("Direction", direction), ("To be met by", long_date(due_on))]


def _concerning(case: Case, party: Organisation) -> Organisation | None:
    return None if party == case.complainant else party
