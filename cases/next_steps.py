"""What happens next on a case, and who has the ball, as one person may know it."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from accounts.models import Organisation
from assessment.rules.wording import listed
from cases import clocks
from cases.actions.base import Action
from cases.actions.standing import Standing
from cases.actions.table import ACTIONS
from cases.models import Document, Status
from cases.workflow import ENDED, UNDECIDED, WITH_ACTIONS
from clearband.models import Job

YOU = "you"
DELEGATE, CONCILIATOR = "a delegate", "the conciliator"
AGENCY, CLEARBAND = "the agency", "Clearband"


@dataclass(frozen=True)
class NextStep:
    ball: str  # who has it; blank once the case has ended
    text: str
    action: Action | None = None
    preset: Mapping[str, object] = field(default_factory=dict)  # what the action's form starts with
    tab: str = ""  # where there is no one action, the name of the route to go to
    link: str = ""  # and the words for that link

    @property
    def is_yours(self) -> bool:
        return self.ball == YOU


_AT_EACH_STAGE: dict[str, NextStep] = {
    Status.LODGED: NextStep(
        AGENCY,
        "An officer will check the complaint, and accept or decline it. No respondent has been told yet.",
    ),
    Status.UNDER_REVIEW: NextStep(
        AGENCY, "An officer is settling the facts. The parties get an email whenever they are needed."
    ),
    Status.PRELIMINARY_VIEW: NextStep(
        AGENCY, "The officer will consider the comments on the preliminary view, and then seek approval."
    ),
    Status.AWAITING_APPROVAL: NextStep(DELEGATE, "A delegate will approve the determination, or return it."),
    Status.DETERMINED: NextStep(
        AGENCY, "The case is determined. It closes once any required action is confirmed as complete."
    ),
    Status.CONCILIATION: NextStep(
        CONCILIATOR, "The conciliator will try to settle the dispute, and will then report to the agency."
    ),
    Status.REPORTED: NextStep(DELEGATE, "A delegate will decide whether to give a direction."),
    Status.DIRECTED: NextStep(
        AGENCY, "A direction has been given. The case closes once any required action is confirmed."
    ),
    Status.RECONSIDERATION: NextStep(DELEGATE, "A delegate will affirm, vary or revoke the direction."),
    Status.CLOSED: NextStep("", "The case is closed. Nothing more needs to be done."),
    Status.DECLINED: NextStep("", "The complaint was declined. The notice gives the reasons."),
    Status.WITHDRAWN: NextStep("", "The complainant withdrew the complaint."),
    Status.SETTLED: NextStep("", "The parties settled. The record of settlement gives the terms."),
}


def next_step(standing: Standing) -> NextStep:
    viewer = standing.viewer
    if viewer.is_caseworker:
        step = _for_caseworker(standing)
    else:
        step = _for_conciliator(standing) if viewer.is_conciliator else _for_party(standing)
    if step and not (step.action and step.action.refusal(standing)):
        return step
    return _AT_EACH_STAGE[standing.case.status]


def _yours(text: str, slug: str, **preset: object) -> NextStep:
    return NextStep(YOU, text, ACTIONS[slug], preset)


def _waiting_for(parties: Iterable[Organisation | None], what: str) -> NextStep:
    names = listed(dict.fromkeys(str(party) for party in parties if party))
    return NextStep(names, f"The case is waiting for {what}.")


def _for_party(standing: Standing) -> NextStep | None:
    viewer, status = standing.viewer, standing.case.status
    if status in ENDED:
        return None
    if not viewer.is_complainant and not viewer.transmitters:
        return NextStep("", "None of your transmitters is in dispute any longer. You need do nothing.")
    if standing.open_requests:
        request = standing.open_requests[0]
        return _yours("The officer needs information from you.", "answer-request", request=request.pk)
    if standing.own_actions:
        text = "Carry out the required action, and then report it with your proof."
        return _yours(text, "report-action", action=standing.own_actions[0].pk)
    owing = [deadline.party for deadline in standing.deadlines if deadline.party]
    if any(party in viewer.organisations for party in owing):
        if status == Status.PRELIMINARY_VIEW:
            return _yours("Read the preliminary view, and tell us whether you agree with it.", "comment")
        if status == Status.UNDER_REVIEW:
            return _yours("A complaint names your transmitter. Read it, and give your side.", "respond")
    if owing and status != Status.CONCILIATION:
        return _waiting_for(owing, "the required action" if status in WITH_ACTIONS else "a reply")
    return None


def _for_conciliator(standing: Standing) -> NextStep | None:
    if standing.latest(Document.Kind.CONFERENCE):
        return _yours("When the conciliation has run its course, report to the agency.", "report")
    return _yours(
        "Try to settle the dispute. You may call a conference before you report.", "call-conference"
    )


def _for_caseworker(standing: Standing) -> NextStep | None:
    if any(
        each.job and each.job.state == Job.State.FAILED for each in standing.documents if not each.issued_at
    ):
        return NextStep(YOU, "A document could not be issued.", tab="documents", link="See what went wrong")
    status = standing.case.status
    if status == Status.LODGED:
        return _yours("Read the complaint. Accept it for review, or decline it with reasons.", "accept")
    if status in UNDECIDED:
        return _mend_assessment(standing) or _approve(standing) or _settle_facts(standing) or _draft(standing)
    if status in WITH_ACTIONS:
        return _follow_up(standing)
    if status == Status.REPORTED:
        return _yours("Read the conciliator’s report. Give a direction, or say why you give none.", "direct")
    if status == Status.RECONSIDERATION:
        return _yours("A party has asked for the direction to be reconsidered.", "reconsider")
    return None


def _mend_assessment(standing: Standing) -> NextStep | None:
    if not standing.viewer.transmitters:
        return NextStep(
            YOU, "The source of the interference is not known.", tab="suspects", link="Find suspects"
        )
    if standing.is_stale:
        return _yours("The Register or the software has changed since the assessment ran.", "run-again")
    if standing.sound_run:
        return None
    job = standing.current_run.run.job if standing.current_run else None
    if job and job.state != Job.State.FAILED:
        return NextStep(CLEARBAND, "The assessment is running.", tab="assessment", link="See its progress")
    return _yours("The assessment failed. The Assessment tab says why.", "run-again")


def _approve(standing: Standing) -> NextStep | None:
    if standing.case.status != Status.AWAITING_APPROVAL:
        return None
    return _yours("Read the draft determination. Approve it, or return it to the officer.", "approve")


def _settle_facts(standing: Standing) -> NextStep | None:
    if untold := [each for each in standing.untold if each.respondent]:
        text = f"{untold[0].respondent} has not been told about transmitter {untold[0]}."
        return _yours(text, "name-respondent", transmitter=untold[0].pk)
    if standing.waiting_statements:
        text = "A party has stated facts. Accept each statement, or set it aside."
        return NextStep(YOU, text, tab="facts", link="Consider the statements")
    if standing.outdated_masks:
        mask = standing.outdated_masks[0]
        text = (
            f"The trace of transmitter {mask.transmitter} was read against another licence edge or channel, "
            "so its mask is not used. Set the mask aside, and then read the file again."
        )
        return _yours(text, "set-aside-statements", statements=mask.pk)
    if standing.open_requests:
        return _waiting_for((each.party for each in standing.open_requests), "the information requested")
    if standing.unruled and standing.missing_by_supplier:
        party, topics = next(iter(standing.missing_by_supplier.items()))
        if party:
            text = f"The assessment needs facts that {party} can supply."
            return _yours(text, "request-information", party=party.pk)
        text = "The assessment needs facts that are yours to supply."
        return _yours(text, "state-facts", topics=[topic.name for topic in topics])
    return None


def _draft(standing: Standing) -> NextStep:
    if standing.unruled:
        transmitter = standing.unruled[0]
        text = f"Read the findings on transmitter {transmitter}. Adopt the outcome, or depart from it."
        return _yours(text, "rule", transmitter=transmitter.pk)
    if standing.case.status == Status.UNDER_REVIEW and standing.why_unheard:
        return _yours("The draft is complete. Let the parties comment on it.", "give-preliminary-view")
    view = standing.latest(Document.Kind.PRELIMINARY_VIEW)
    if view and (awaited := [each.party for each in clocks.awaited_comments(view) if not each.is_overdue]):
        return _waiting_for(awaited, "comments on the preliminary view")
    return _yours("Consider any comments, and then submit the draft for approval.", "submit")


def _follow_up(standing: Standing) -> NextStep:
    if reported := [each for each in standing.outstanding_actions if each.reported_at]:
        text = f"{reported[0].owner} reports that its required action is done."
        return _yours(text, "check-action", action=reported[0].pk)
    if standing.outstanding_actions:
        return _waiting_for((each.owner for each in standing.outstanding_actions), "the required action")
    return _yours("No required action is outstanding, so the case can be closed.", "close")
