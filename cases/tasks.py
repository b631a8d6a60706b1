"""What Clearband does to cases by itself: follow finished runs, changes to the Register, and the calendar."""

from collections.abc import Collection

from celery import shared_task
from django.db.models import Q

from assessment.models import Run
from cases import history, notify, reminders, runs
from cases.locking import locked
from cases.models import Access, Case, CaseRun
from cases.workflow import UNDECIDED
from clearband.errors import BadInput
from clearband.jobs import Job, enqueue, job


def note_finished_run(run: Run) -> None:
    case_run = CaseRun.objects.filter(run=run).select_related("case").first()
    if not case_run:
        return
    with locked(case := case_run.case):
        history.record(case, "assessment-finished", f"{case_run} finished", access=Access.INTERNAL)


def queue_recheck(device_ids: Collection[int] | None) -> None:
    if Case.objects.filter(status__in=UNDECIDED).exists():
        enqueue(recheck_cases, device_ids=None if device_ids is None else list(device_ids))


@job(queue="imports")
def recheck_cases(job: Job, *, device_ids: list[int] | None) -> None:
    """Assess again each undecided case whose facts the Register has changed, and tell its officer."""
    cases = Case.objects.filter(status__in=UNDECIDED)
    if device_ids is not None:
        cases = cases.filter(Q(receiver__in=device_ids) | Q(transmitters__device__in=device_ids)).distinct()
    for case in list(cases):
        # Most cases are untouched, and finding that out needs no lock.
        if runs.is_stale(case):
            _reassess(case)


def _reassess(case: Case) -> None:
    try:
        with locked(case):
            if case.status in UNDECIDED and runs.reassess(case, "the Register changed"):
                case.version += 1
                notify.officer(
                    case, "The Register has changed a device in the case, so it is being assessed again"
                )
    except BadInput:
        notify.officer(case, "The Register now contradicts a stated fact, and the assessment is stale")


@shared_task
def send_reminders() -> None:
    reminders.send_all()
