"""How long real workers take: over one complaint, over one determination, and over a backlog."""

import statistics
from datetime import datetime

from django.utils import timezone

from benchmarks.casework_disputes import Agency, Contest
from benchmarks.casework_service import Visitor, paused, running, wait_for_jobs
from cases import verbs
from cases.models import Case, Copy, Document, Status
from clearband.models import Job
from clearband.processes import Process

TARGET_ASSESSMENT_S, TARGET_PDF_S, TARGET_SPEED_UP = 2, 5, 1.7
LODGINGS, APPROVALS, BACKLOG = 12, 3, 48
CONTESTS = {
    "one transmitter": Contest(1, 1),
    "one transmitter, with confidential facts on both sides": Contest(1, 1, is_confidential=True),
    "three transmitters of one licensee": Contest(1, 3),
    "three licensees": Contest(3, 1),
    "three licensees, with confidential facts on every side": Contest(3, 1, is_confidential=True),
}


def time_workers(address: str, agency: Agency) -> None:
    complainant = Visitor(address, agency.complainant)
    submitted = {
        label: [agency.case_at(Status.AWAITING_APPROVAL, number, contest) for number in range(APPROVALS)]
        for label, contest in CONTESTS.items()
    }
    with running("beat"), running("worker") as first:
        _clear_backlog(first, complainant, agency, 1)  # A worker's first jobs load the terrain and fonts.
        lodgings = [_lodge(complainant, agency, number) for number in range(LODGINGS)]
        _report("Lodging to finished assessment", lodgings, TARGET_ASSESSMENT_S)
        delegate = Visitor(address, agency.delegate)
        for label, cases in submitted.items():
            seconds = [_approve(delegate, case) for case in cases]
            copies = Copy.objects.filter(document__case=cases[0], document__kind=Document.Kind.DETERMINATION)
            _report(f"Approval to signed PDF, {label} (copies: {copies.count()})", seconds, TARGET_PDF_S)

        alone_s = _clear_backlog(first, complainant, agency, BACKLOG)
        with running("worker") as second:
            with paused(first):
                _clear_backlog(second, complainant, agency, 1)
            together_s = _clear_backlog(first + second, complainant, agency, BACKLOG)
    print(
        f"  The assessments, notices and emails of {BACKLOG} complaints: {alone_s:.1f} s with one worker,"
        f" {together_s:.1f} s with two, {alone_s / together_s:.2f}× as fast (target {TARGET_SPEED_UP}×)"
    )


def _report(label: str, seconds: list[float], target_s: float) -> None:
    figures = f"median {statistics.median(seconds):.2f} s, slowest of {len(seconds)} {max(seconds):.2f} s"
    print(f"  {label}: {figures} (target {target_s} s)")


def _seconds(started: datetime, job: Job | None) -> float:
    """Until the job's result had been committed."""
    assert job
    assert job.finished_at
    return (job.finished_at - started).total_seconds()


def _lodge(complainant: Visitor, agency: Agency, number: int) -> float:
    started = timezone.now()
    reference = complainant.post("cases/", agency.complaint(number))
    wait_for_jobs()
    case_run = Case.objects.get(reference=reference).runs.get()
    assert {each.path_model for each in case_run.run.analysis.assessment.transmitters} == {"p452"}
    return _seconds(started, case_run.run.job)


def _approve(delegate: Visitor, case: Case) -> float:
    started = timezone.now()
    delegate.post(f"cases/{case}/actions/approve/", {"version": case.version})
    wait_for_jobs()
    determination = case.documents.get(kind=Document.Kind.DETERMINATION)
    assert {copy.is_signed for copy in determination.copies.all()} == {True}
    return _seconds(started, determination.job)


def _clear_backlog(workers: list[Process], complainant: Visitor, agency: Agency, size: int) -> float:
    """The same complaints each time, lodged and accepted while the workers are held still."""
    with paused(workers):
        for number in range(size):
            reference = complainant.post("cases/", agency.complaint(number))
            verbs.accept(Case.objects.get(reference=reference), by=agency.officer)
        started = timezone.now()
    wait_for_jobs()
    return _seconds(started, Job.objects.filter(state=Job.State.DONE).latest("finished_at"))
