"""Bring undecided cases up to date when the Register changes."""

from django.db.models import Q

from cases import notify, runs
from cases.locking import locked
from cases.models import Case
from cases.workflow import UNDECIDED
from clearband.errors import BadInput
from clearband.jobs import Job, job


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
