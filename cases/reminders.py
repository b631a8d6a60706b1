"""Act on deadlines: one email as each draws near, and one when it is missed."""

import logging

from cases import clocks, notify
from cases.clocks import Deadline
from cases.lateness import has_passed
from cases.locking import locked
from cases.models import Case, Reminder, Status
from cases.verbs.conciliation import let_direction_stand
from clearband.errors import Refused
from clearband.typed import long_date

logger = logging.getLogger(__name__)


def send_all() -> None:
    soon = clocks.target_from_today("reminder")
    for case in list(Case.objects.filter(next_due_on__lte=soon)):
        try:
            _let_lapsed_application_end(case)
        except Refused as refusal:
            # Its notice cannot be signed. That must not silence the reminders, on this case or any other.
            logger.error("%s: %s", case, refusal)
        with locked(case):
            for deadline in clocks.deadlines(case):
                if deadline.due_on <= soon:
                    _remind(case, deadline)


def _let_lapsed_application_end(case: Case) -> None:
    if case.status != Status.RECONSIDERATION:
        return
    with locked(case):
        is_undecided = case.status == Status.RECONSIDERATION  # now that the case is held still
        if is_undecided and has_passed(case.reconsiderations.latest("pk").decide_by):
            let_direction_stand(case)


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
