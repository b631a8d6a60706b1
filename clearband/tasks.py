"""The one Celery task behind every durable job."""

from celery import shared_task
from django.db import close_old_connections

from clearband.jobs.queueing import RUN_TASK
from clearband.jobs.running import run


@shared_task(name=RUN_TASK)
def run_job(job_id: int) -> None:
    close_old_connections()  # As before a request, so that a restarted database is noticed.
    run(job_id)
