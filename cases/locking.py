"""Every change to a case happens under its row lock, in one transaction."""

from collections.abc import Iterator
from contextlib import contextmanager

from django.db import transaction
from django.utils import timezone

from cases import clocks
from cases.models import Case, Status, Task
from cases.workflow import ENDED
from clearband.errors import BadInput, Refused


@contextmanager
def locked(case: Case) -> Iterator[None]:
    """Refresh the case under its lock, and save it afterwards with its clocks worked out again."""
    try:
        with transaction.atomic():
            case.refresh_from_db(from_queryset=Case.objects.select_for_update())
            yield
            due = clocks.deadlines(case)
            case.next_due_on = due[0].due_on if due else None
            tasks = [
                Task(case=case, party=each.party, text=each.task, due_on=each.due_on)
                for each in due
                if each.party
            ]
            case.tasks.all().delete()
            Task.objects.bulk_create(tasks)
            case.is_waiting = case.status == Status.CONCILIATION or bool(tasks)
            case.ended_at = (case.ended_at or timezone.now()) if case.status in ENDED else None
            case.save()
    except (BadInput, Refused):
        # The caller goes on to show the case, so it must not keep the changes that were rolled back.
        case.refresh_from_db()
        raise
