"""Act on deadlines: one email as each draws near, and one when it is missed."""

from django.utils import timezone

from cases import clocks, notify
from cases.clocks import Deadline
from cases.locking import locked
from cases.models import Case, Reminder, Status
from cases.verbs.conciliation import let_direction_stand
from clearband.typed import long_date


def send_all() -> None:
    soon = clocks.target_from_today("reminder")
    for case in list(Case.objects.filter(next_due_on__lte=soon)):
        with locked(case):
            if (
                case.status == Status.RECONSIDERATION
                and case.reconsiderations.latest("pk").decide_by < timezone.localdate()
            ):
                let_direction_stand(case)
            for deadline in clocks.deadlines(case):
                if deadline.due_on <= soon:
                    _remind(case, deadline)


def _remind(case: Case, deadline: Deadline) -> None:
    state = "Overdue" if deadline.is_overdue else "Due soon"
    party_id = deadline.party.pk if deadline.party else ""
    # A missed target goes on moving while a request pauses the clock, so its date is no part of the key.
    since = deadline.due_on if deadline.party else case.clock_started_on
    _, is_new = Reminder.objects.get_or_create(case=case, key=f"{state} {since} {party_id} {deadline.task}")
    if not is_new:
        return
    news = f"{state}: {deadline.task.lower()} by {long_date(deadline.due_on)}"
    if deadline.party:
        notify.parties(case, [deadline.party], news)
        if deadline.is_overdue:
            notify.officer(case, f"A party is overdue: {deadline.task.lower()}")
    elif case.status in (Status.AWAITING_APPROVAL, Status.REPORTED, Status.RECONSIDERATION):
        notify.delegates(case, news)
    else:
        notify.officer(case, news)
