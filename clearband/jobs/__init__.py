"""Durable jobs. Each is a database row first, so no failure of a worker or of the broker can lose it.

    @job
    def assess(job: Job, *, run_id: int) -> None: ...

    enqueue(assess, run_id=run.pk)

A handler may run more than once, so it must be idempotent. If it raises `BadInput` or `Refused`, the job
fails for good with that message. Any other error is tried again later, up to `JOB_ATTEMPTS` times.
"""

from clearband.jobs.queueing import enqueue, job, retry
from clearband.jobs.running import run_pending
from clearband.models import Job

__all__ = ["Job", "enqueue", "job", "retry", "run_pending"]
