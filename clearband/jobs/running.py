"""One attempt at a job: claim it, keep its lease alive, and record how it ended."""

import logging
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime, timedelta

from django.conf import settings
from django.db import Error as DatabaseError
from django.db import connection
from django.db.models import F, QuerySet
from django.utils import timezone

from clearband.errors import BadInput, Refused
from clearband.jobs.queueing import handler_named
from clearband.models import Job

logger = logging.getLogger(__name__)
UNEXPECTED = "Something went wrong in Clearband while it was doing this work."


def run_pending() -> int:
    """Run every job that is due, and those that they queue, in this process. Answer how many attempts ran."""
    count = 0
    while waiting := due().order_by("pk").first():
        count += run(waiting.pk)
    return count


def due() -> QuerySet[Job]:
    return Job.objects.filter(state=Job.State.QUEUED, due_at__lte=timezone.now())


def run(job_id: int) -> bool:
    """Make one attempt, unless the job is not due or another worker has it."""
    now = timezone.now()
    claim = {"state": Job.State.RUNNING, "started_at": now, "leased_until": _lease_end()}
    if not due().filter(pk=job_id).update(attempts=F("attempts") + 1, **claim):
        return False
    job = Job.objects.get(pk=job_id)
    job.started_at = now
    started = time.monotonic()
    details = {"job": job.pk, "handler": job.handler, "attempt": job.attempts}
    try:
        with _heartbeat(job):
            handler_named(job.handler)(job, **job.arguments)
    except (BadInput, Refused) as refusal:
        logger.info("Job refused", extra={"details": details})
        _finish(job, Job.State.FAILED, str(refusal), _cause(refusal))
    except Exception as error:
        logger.exception("Job failed", extra={"details": details})
        if not connection.in_atomic_block:
            connection.close()  # The database may be what failed.
        give_up_attempt(job, UNEXPECTED, _cause(error))
    else:
        job.progress = 1
        _finish(job, Job.State.DONE, error="", cause="")
        logger.info(
            "Job done", extra={"details": {**details, "seconds": round(time.monotonic() - started, 3)}}
        )
    return True


def give_up_attempt(job: Job, error: str, cause: str) -> None:
    """Queue the job again, after a wait that trebles each time, or fail it if that was its last attempt."""
    if job.attempts >= settings.JOB_ATTEMPTS:
        _finish(job, Job.State.FAILED, error, cause)
        return
    wait = timedelta(seconds=settings.JOB_BACKOFF_SECONDS * 3 ** (job.attempts - 1))
    job.this_attempt().update(
        state=Job.State.QUEUED,
        due_at=timezone.now() + wait,
        sent_at=None,
        progress=0,
        note="",
        error=error,
        cause=_storable(cause),
    )


def _finish(job: Job, state: Job.State, error: str, cause: str) -> None:
    job.this_attempt().update(
        state=state,
        progress=job.progress,
        note=job.note,
        error=_storable(error),
        cause=_storable(cause),
        finished_at=timezone.now(),
    )


def _cause(error: Exception) -> str:
    """What an administrator is told. They may not read cases, which an error's own words could quote."""
    match error:
        case Refused():
            return str(error)
        case BadInput():
            return "Its input could not be used. The page that started it says why."
        case OSError(strerror=str(reason)):
            return f"{type(error).__name__}: {reason}."
    return f"{type(error).__name__}. The worker's log has the details."


def _storable(text: str) -> str:
    """An error may quote a damaged file, and PostgreSQL takes neither NUL nor half a character."""
    return text.replace("\0", "").encode(errors="replace").decode()


def _lease_end() -> datetime:
    return timezone.now() + timedelta(seconds=settings.JOB_LEASE_SECONDS)


@contextmanager
def _heartbeat(job: Job) -> Iterator[None]:
    """Renew the lease from a thread, so that it lapses only when this process dies."""
    if connection.in_atomic_block:
        yield  # The claim is not committed, so no other connection could renew it or take it.
        return
    stopped = threading.Event()

    def beat() -> None:
        while not stopped.wait(min(1, settings.JOB_LEASE_SECONDS / 4)):
            try:
                job.this_attempt().update(leased_until=_lease_end(), progress=job.progress, note=job.note)
            except DatabaseError:
                connection.close()
        connection.close()

    thread = threading.Thread(target=beat, daemon=True)
    thread.start()
    try:
        yield
    finally:
        stopped.set()
        thread.join()
