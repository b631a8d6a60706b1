"""What Clearband does to cases by itself: follow finished runs and the calendar."""

from celery import shared_task

from assessment.models import Run
from cases import history, reminders
from cases.locking import locked
from cases.models import Access, CaseRun


def note_finished_run(run: Run) -> None:
    case_run = CaseRun.objects.filter(run=run).select_related("case").first()
    if not case_run:
        return
    with locked(case := case_run.case):
        history.record(case, "assessment-finished", f"{case_run} finished", access=Access.INTERNAL)


@shared_task
def send_reminders() -> None:
    reminders.send_all()
