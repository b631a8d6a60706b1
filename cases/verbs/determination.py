"""From the officer's rulings to an approved determination, and its correction."""

from django.utils import timezone

from accounts.models import Organisation, User
from assessment.rules.findings import Outcome
from cases import clocks, history, notify, runs
from cases.drafting import current_rulings, particulars, proposed_ruling, why_unheard
from cases.issuing import make_document, supersede
from cases.models import Access, Case, CaseRun, Document, Ruling, Statement, Transmitter
from cases.verbs.base import require_named, required, verb
from cases.verbs.endings import close_requests
from cases.visibility import Viewer
from clearband.errors import BadInput, Refused

DETERMINATION = Document.Kind.DETERMINATION


@verb
def rule(
    case: Case,
    *,
    by: User,
    transmitter: Transmitter,
    outcome: str | None = None,
    reasons: str = "",
    action: str | None = None,
    action_owner: Organisation | None = None,
    action_business_days: int | None = None,
    costs: str | None = None,
) -> Ruling:
    """Adopt the computed outcome, or depart from it with reasons. What is left out follows the engine."""
    require_named(Viewer.of(by, case), transmitter)
    case_run = runs.finished_run(case)
    computed = case_run.run.analysis.assessment.transmitter(transmitter.label).outcome
    ruling = proposed_ruling(case_run, transmitter)
    ruling.author, ruling.outcome, ruling.reasons = by, Outcome(outcome or computed), reasons.strip()
    if ruling.departs:
        required(reasons, "reasons", "your reasons for departing from the computed outcome")
        # The engine's action belongs to the engine's outcome.
        if ruling.action and action == ruling.action:
            raise BadInput("This action is for the computed outcome. Change it or clear it.", field="action")
        ruling.action = ruling.costs = ""
    elif computed == Outcome.NEEDS_INFORMATION:
        required(reasons, "reasons", "your reasons for deciding without the missing facts")
    ruling.action = (ruling.action if action is None else action).strip()
    ruling.costs = (ruling.costs if costs is None else costs).strip()
    ruling.action_owner = (action_owner or ruling.action_owner) if ruling.action else None
    ruling.action_business_days = (
        (action_business_days or ruling.action_business_days) if ruling.action else None
    )
    if ruling.action and (
        not ruling.action_owner or ruling.action_owner not in (case.complainant, transmitter.respondent)
    ):
        raise BadInput(
            "The action must fall on the complainant or on this transmitter’s respondent. "
            "If the transmitter has no respondent yet, name one first.",
            field="action_owner",
        )
    ruling.save()
    text = (
        f"{'Departed from' if ruling.departs else 'Adopted'} the outcome of {str(case_run).lower()}. {ruling}"
    )
    history.record(case, "ruled", text, by=by, access=Access.INTERNAL)
    runs.reopen_review(case, "a ruling changed")
    return ruling


@verb
def give_preliminary_view(case: Case, *, by: User) -> Document:
    case_run, rulings = _complete_draft(case)
    history.record(case, "preliminary-view", "A preliminary view was given to the parties", by=by)
    earlier = list(case.documents.filter(kind=Document.Kind.PRELIMINARY_VIEW))
    view = make_document(
        case,
        Document.Kind.PRELIMINARY_VIEW,
        by=by,
        recipients=case.parties,
        run=case_run,
        rulings=rulings,
        reply_by=clocks.target_from_today("comment"),
    )
    supersede(earlier, view)
    return view


@verb
def submit(case: Case, *, by: User, unheard_reason: str = "") -> None:
    _, rulings = _complete_draft(case)
    if case.requests.filter(closed_at=None).exists():
        raise Refused("A request for information is still open. Wait for its answer, or close it.")
    if case.statements.filter(state=Statement.State.PROPOSED, transmitter__removed_at=None).exists():
        raise Refused("A party’s statement is still waiting. Accept it or set it aside.")
    case.unheard_reason = ""
    if gap := why_unheard(case, rulings):
        if not unheard_reason.strip():
            raise BadInput(f"{gap} Give your reason for going ahead.", field="unheard_reason")
        case.unheard_reason = f"{gap} The officer’s reason for going ahead: {unheard_reason.strip()}"
    case.submitted_by = by
    history.record(
        case,
        "submitted",
        f"Submitted for approval. {case.unheard_reason}".strip(),
        by=by,
        access=Access.INTERNAL,
    )
    notify.delegates(case, "A determination is waiting for approval")


@verb
def send_back(case: Case, *, by: User, reasons: str) -> None:
    reasons = required(reasons, "reasons", "your reasons for returning it")
    history.record(case, "sent-back", f"Returned to the officer: {reasons}", by=by, access=Access.INTERNAL)
    notify.officer(case, "The delegate has returned your draft")


@verb
def approve(case: Case, *, by: User) -> Document:
    case_run, rulings = _complete_draft(case)
    if by == case.submitted_by or any(ruling.author == by for ruling in rulings):
        raise Refused("You drafted this determination, so another delegate must approve it.")
    earlier = list(case.documents.filter(kind__in=[DETERMINATION, Document.Kind.PRELIMINARY_VIEW]))
    history.record(case, "approved", "The determination was approved", by=by)
    determination = make_document(
        case,
        DETERMINATION,
        by=by,
        recipients=case.parties,
        run=case_run,
        rulings=rulings,
        particulars=particulars(case),
    )
    replaced = case.documents.filter(kind=DETERMINATION, superseded_by=None).exclude(pk=determination.pk)
    gone = {party for each in replaced for party in each.recipients.all()}.difference(case.parties)
    notify.parties(case, gone, "The determination that you were given has been replaced")
    supersede(earlier, determination)
    for ruling in rulings:
        if ruling.action_owner and ruling.action_business_days:
            case.actions.create(
                document=determination,
                transmitter=ruling.transmitter,
                owner=ruling.action_owner,
                description=ruling.action,
                due_on=clocks.add_business_days(timezone.localdate(), ruling.action_business_days),
            )
    case.correction_reason = case.unheard_reason = ""
    return determination


@verb
def start_correction(case: Case, *, by: User, reasons: str) -> None:
    """Reopen the review. The determination stands until its replacement is approved."""
    last = case.documents.filter(kind=DETERMINATION, superseded_by=None).last()
    if not last or not last.issued_at:
        raise Refused("There is no issued determination to correct.")
    if case.documents.filter(kind=Document.Kind.DIRECTION).exists():
        raise Refused("A direction has been given in this case. It can be reconsidered, but not corrected.")
    case.correction_reason = required(reasons, "reasons", "the reason for the correction")
    case.clock_started_on = timezone.localdate()
    history.record(case, "correction-started", f"A correction was started: {case.correction_reason}", by=by)
    runs.reassess(case, "a correction was started", even_if_unchanged=True)
    notify.parties(case, case.parties, "The determination is being looked at again")


@verb
def abandon_correction(case: Case, *, by: User, reasons: str) -> None:
    if not case.correction_reason:
        raise Refused("No correction is under way.")
    reasons = required(reasons, "reasons", "the reason why the determination stands")
    case.correction_reason = ""
    close_requests(case)
    standing = case.documents.filter(kind=DETERMINATION).latest("pk")
    supersede(case.documents.filter(kind=Document.Kind.PRELIMINARY_VIEW), standing)
    history.record(case, "correction-abandoned", f"The determination stands: {reasons}", by=by)
    notify.parties(case, case.parties, "The determination stands")


def _complete_draft(case: Case) -> tuple[CaseRun, list[Ruling]]:
    case_run, transmitters = runs.finished_run(case), list(case.transmitters_in_dispute)
    if not transmitters:
        raise Refused("The case names no transmitter yet.")
    rulings = current_rulings(case_run)
    for transmitter in transmitters:
        if transmitter.respondent and not transmitter.notified_at:
            raise Refused(f"{transmitter.respondent} has not been told about transmitter {transmitter}.")
        if transmitter not in rulings:
            raise Refused(f"Adopt or depart from the outcome for transmitter {transmitter} first.")
    return case_run, [rulings[each] for each in transmitters]
