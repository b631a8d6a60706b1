"""Required actions, and the ways in which a case ends without conciliation."""

from collections.abc import Iterable

from django.core.files.uploadedfile import UploadedFile
from django.db import models
from django.utils import timezone

from accounts.models import Organisation, User
from assessment.rules import facts
from cases import history, notify, runs, workflow
from cases.issuing import make_document
from cases.models import Case, Document, Message, RequiredAction
from cases.topics import Topic
from cases.verbs.base import audience, required, verb
from cases.verbs.correspondence import write
from cases.verbs.evidence import store
from cases.visibility import Viewer
from clearband.errors import BadInput, Refused


class Ground(models.TextChoices):
    """The grounds for declining a complaint (Act ss 205, 207)."""

    TRIVIAL = "trivial", "The matter is trivial"
    VEXATIOUS = "vexatious", "The complaint is vexatious"
    NOT_AFFECTED = "interests-not-affected", "The complainant’s interests are not affected"
    OTHER_REMEDY = "another-remedy", "Another remedy is available"
    NO_NEGOTIATION = "no-negotiation", "The complainant has made no effort to negotiate"


@verb
def decline(case: Case, *, by: User, grounds: Iterable[str], reasons: str) -> None:
    _refuse_if_determined(case)
    labels = [str(Ground(ground).label) for ground in grounds]
    if not labels:
        raise BadInput("Choose at least one ground.", field="grounds")
    particulars = [("Grounds", "\n".join(labels)), ("Reasons", required(reasons, "reasons", "your reasons"))]
    history.record(case, "declined", f"The complaint was declined. {'. '.join(labels)}", by=by)
    make_document(case, Document.Kind.DECLINE, by=by, recipients=case.parties, particulars=particulars)
    close_requests(case)


@verb
def withdraw(case: Case, *, by: User, reasons: str) -> None:
    _refuse_if_determined(case)
    particulars = [("The complainant’s reasons", required(reasons, "reasons", "your reasons"))]
    history.record(case, "withdrawn", "The complaint was withdrawn", by=by, party=case.complainant)
    make_document(case, Document.Kind.WITHDRAWAL, by=None, recipients=case.parties, particulars=particulars)
    close_requests(case)
    notify.officer(case, "The complaint has been withdrawn")
    notify.person(case, case.conciliator, "The complaint has been withdrawn")


@verb
def settle(
    case: Case,
    *,
    by: User,
    respondent: Organisation,
    terms: str,
    minimum_wanted_dbm_per_5mhz: float | None = None,
    ratio_db: float | None = None,
) -> None:
    """Record an agreement with one respondent. The case goes on against any others."""
    theirs = case.transmitters_in_dispute.filter(respondent=respondent).exclude(notified_at=None)
    if not theirs.exists():
        raise BadInput("Choose a respondent that has been told of the complaint.", field="respondent")
    terms = required(terms, "terms", "the terms of the agreement")
    particulars = [("Terms", terms)]
    for key, value in {
        "minimum_wanted_dbm_per_5mhz": minimum_wanted_dbm_per_5mhz,
        "ratio_db": ratio_db,
    }.items():
        if value is not None:
            # Later cases put this in their scenarios, so it must pass as one of their facts.
            fact = facts.fact("transmitter", f"agreed.{key}")
            particulars.append((fact.label, fact.show(fact.parse(str(value)))))
    case.agreements.create(
        respondent=respondent,
        terms=terms,
        minimum_wanted_dbm_per_5mhz=minimum_wanted_dbm_per_5mhz,
        ratio_db=ratio_db,
    )
    history.record(case, "settled", f"The dispute with {respondent} was settled", by=by, concerns=respondent)
    recipients = [case.complainant, respondent]
    make_document(case, Document.Kind.SETTLEMENT, by=by, recipients=recipients, particulars=particulars)
    now = timezone.now()
    case.actions.filter(transmitter__in=theirs, confirmed_at=None).update(lapsed_at=now)
    if not case.transmitters_in_dispute.exclude(pk__in=theirs).exists():
        workflow.advance(case, "end_settled")
        case.correction_reason = ""
        close_requests(case)
        return
    case.transmitters.filter(pk__in=list(theirs.values_list("pk", flat=True))).update(removed_at=now)
    close_idle_requests(case)
    if case.status in workflow.IN_REVIEW:
        runs.reassess(case, "one respondent settled")


@verb
def report_action(
    case: Case, *, by: User, action: RequiredAction, text: str, file: UploadedFile | None = None
) -> None:
    viewer = Viewer.of(by, case)
    action = _outstanding(viewer, action)
    if action.owner not in viewer.organisations:
        raise Refused(f"Only {action.owner} can report this action done.")
    seen_by = audience(Viewer.for_parties(case, [action.owner]))
    if action.transmitter:
        seen_by["concerns"] = action.transmitter.respondent
    action.proof, action.reported_at = write(case, by, Message.Kind.PROOF, text, seen_by), timezone.now()
    action.save()
    if file:
        store(case, by, seen_by, file, title="Proof of a required action")
    notify.officer(case, "A party reports that a required action is done")


@verb
def check_action(case: Case, *, by: User, action: RequiredAction, is_done: bool, reasons: str = "") -> None:
    """Confirm an action, or send its proof back. Without proof from its owner, confirming needs reasons."""
    action = _outstanding(Viewer.of(by, case), action)
    if not (is_done and action.reported_at):
        reasons = required(reasons, "reasons", "your reasons")
    if is_done:
        action.confirmed_at = timezone.now()
    else:
        action.reported_at = None
    action.save()
    text = f"{action.owner}’s required action is {'complete' if is_done else 'not yet complete'}. {reasons}"
    concerns = action.transmitter.respondent if action.transmitter else action.owner
    history.record(case, "action-checked", text.strip(), by=by, concerns=concerns)
    news = (
        "A required action is confirmed as complete" if is_done else "A required action needs more from you"
    )
    notify.parties(case, [action.owner], news)


@verb
def close(case: Case, *, by: User) -> None:
    if case.actions.filter(confirmed_at=None, lapsed_at=None).exists():
        raise Refused("A required action has not been confirmed as complete.")
    if case.documents.filter(issued_at=None).exists():
        raise Refused("A document has not been issued yet.")
    history.record(case, "closed", "The case was closed", by=by)
    notify.parties(case, case.parties, "The case is closed")


def close_requests(case: Case) -> None:
    case.requests.filter(closed_at=None).update(closed_at=timezone.now())


def close_idle_requests(case: Case) -> None:
    """Close each request whose party has left the dispute, or that asks only about what has left it."""
    parties, named = case.parties, list(case.transmitters.all())
    for request in case.requests.filter(closed_at=None):
        about = [Topic.named(name, named).transmitter for name in request.asked_for]
        is_spent = not request.question and all(each and each.removed_at for each in about)
        if is_spent or request.party not in parties:
            request.closed_at = timezone.now()
            request.save()


def _outstanding(viewer: Viewer, action: RequiredAction) -> RequiredAction:
    if found := viewer.actions.filter(pk=action.pk, confirmed_at=None, lapsed_at=None).first():
        return found
    raise Refused("That action is no longer outstanding.")


def _refuse_if_determined(case: Case) -> None:
    if case.documents.filter(kind=Document.Kind.DETERMINATION).exists():
        raise Refused("The complaint has already been determined.")
