"""Business days, and what falls due on a case."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, timedelta
from functools import cache

import holidays
from django.conf import settings
from django.utils import timezone

from accounts.models import Organisation
from cases.lateness import has_passed
from cases.models import Case, Document, Message, Status
from cases.workflow import ENDED, UNDECIDED

# Act ss 285–290, in calendar days. Every other period is a service target, not law.
DAYS_TO_SEEK_RECONSIDERATION = 28
DAYS_TO_RECONSIDER = 90


@dataclass(frozen=True)
class Deadline:
    task: str
    due_on: date
    party: Organisation | None = None  # None when it falls on the agency.

    @property
    def is_overdue(self) -> bool:
        return has_passed(self.due_on)


@cache
def _calendar(region: str) -> holidays.HolidayBase:
    return holidays.country_holidays("AU", subdiv=region)


def add_business_days(start: date, count: int, *, skipping: frozenset[date] = frozenset()) -> date:
    calendar, day = _calendar(settings.HOLIDAY_REGION), start
    while count > 0:
        day += timedelta(days=1)
        count -= calendar.is_working_day(day) and day not in skipping
    return day


def target_from_today(target: str) -> date:
    return add_business_days(timezone.localdate(), settings.SERVICE_TARGET_DAYS[target])


def deadlines(case: Case) -> list[Deadline]:
    """All that is due on the case, soonest first."""
    if case.status in (Status.DRAFT, *ENDED):
        return []
    due = [*_service_target(case), *_replies(case), *_actions(case)]
    if case.status == Status.RECONSIDERATION:
        due.append(Deadline("Reconsider the direction", case.reconsiderations.latest("pk").decide_by))
    return sorted(due, key=lambda deadline: deadline.due_on)


def _service_target(case: Case) -> Iterator[Deadline]:
    if case.status not in UNDECIDED or not case.clock_started_on:
        return
    today, paused_days, is_paused = timezone.localdate(), set[date](), False
    for request in case.requests.all():
        opened = timezone.localdate(request.created_at)
        closed = timezone.localdate(request.closed_at) if request.closed_at else today
        paused_days.update(opened + timedelta(days=n + 1) for n in range((closed - opened).days))
        is_paused |= request.closed_at is None
    task, target = (
        ("Accept or decline the complaint", "triage")
        if case.status == Status.LODGED
        else ("Determine the case", "determination")
    )
    days = settings.SERVICE_TARGET_DAYS[target]
    deadline = Deadline(task, add_business_days(case.clock_started_on, days, skipping=frozenset(paused_days)))
    # A request stops the clock, but does not hide a target that had already been missed.
    if deadline.is_overdue or not is_paused:
        yield deadline


def _replies(case: Case) -> Iterator[Deadline]:
    for request in case.requests.filter(closed_at=None).select_related("party"):
        yield Deadline("Answer the request for information", request.due_on, request.party)
    if case.status == Status.UNDER_REVIEW and not case.correction_reason:
        respondents = [party for party in case.parties if party != case.complainant]
        for notice in case.documents.filter(kind=Document.Kind.COMPLAINT_NOTICE):
            yield from _unanswered(notice, "Respond to the complaint", Message.Kind.RESPONSE, respondents)
    if case.status == Status.PRELIMINARY_VIEW:
        yield from awaited_comments(case.documents.filter(kind=Document.Kind.PRELIMINARY_VIEW).latest("pk"))


def awaited_comments(view: Document) -> list[Deadline]:
    return _unanswered(view, "Comment on the preliminary view", Message.Kind.COMMENT, view.case.parties)


def _unanswered(
    document: Document, task: str, reply_kind: str, parties: list[Organisation]
) -> list[Deadline]:
    replies = document.case.messages.filter(kind=reply_kind, created_at__gte=document.made_at)
    silent = document.recipients.exclude(pk__in=replies.values("party"))
    return [
        Deadline(task, document.reply_by, party) for party in silent if document.reply_by and party in parties
    ]


def _actions(case: Case) -> Iterator[Deadline]:
    for action in case.actions.filter(confirmed_at=None, lapsed_at=None).select_related("owner"):
        if action.reported_at:
            days = settings.SERVICE_TARGET_DAYS["triage"]
            check_by = add_business_days(timezone.localdate(action.reported_at), days)
            yield Deadline("Check the proof of a required action", check_by)
        else:
            yield Deadline("Complete the required action", action.due_on, action.owner)
