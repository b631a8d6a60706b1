"""The one Celery task behind every durable job."""

from celery import shared_task

from clearband.jobs.queueing import RUN_TASK
from clearband.jobs.running import run


@shared_task(name=RUN_TASK)
def run_job(job_id: int) -> None:
    run(job_id)
