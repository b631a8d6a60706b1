"""Finds the jobs that a dead worker or broker dropped, and sends them again."""

import logging
from datetime import timedelta
from typing import Any

from celery import beat
from django.conf import settings
from django.db import connection
from django.utils import timezone

from clearband.jobs.broker import messages_waiting
from clearband.jobs.queueing import QUEUES, publish
from clearband.jobs.running import due, give_up_attempt
from clearband.models import Job

logger = logging.getLogger(__name__)
WORKER_LOST = "The worker stopped before it had finished."
LARGEST_BATCH = 1000


def sweep_seconds() -> float:
    return min(2, settings.JOB_LEASE_SECONDS / 4)


def sweep() -> None:
    for abandoned in Job.objects.filter(state=Job.State.RUNNING, leased_until__lt=timezone.now()):
        logger.warning(WORKER_LOST, extra={"details": {"job": abandoned.pk}})
        give_up_attempt(abandoned, WORKER_LOST, cause=WORKER_LOST)
    for queue in QUEUES:
        for unsent in _without_a_message(queue):
            Job.objects.filter(pk=unsent.pk).update(sent_at=timezone.now())
            if not publish(unsent):
                return


def _without_a_message(queue: str) -> list[Job]:
    """Retries that have come due, and as many of the oldest jobs as the broker is short of messages.

    Counting the broker's messages tells a backlog, which needs nothing sent, from a loss.
    """
    waiting = due().filter(queue=queue).order_by("pk")
    jobs = list(waiting.filter(sent_at=None)[:LARGEST_BATCH])
    sent = waiting.filter(sent_at__lt=timezone.now() - timedelta(seconds=2 * sweep_seconds()))
    if (expected := sent.count()) and (missing := expected - messages_waiting(queue)) > 0:
        jobs += sent[: min(missing, LARGEST_BATCH)]
    return jobs


class Scheduler(beat.Scheduler):
    """Beat sweeps in its own process, so that recovery never waits in the queue that it is to mend."""

    def tick(self, *args: Any, **kwargs: Any) -> float:
        try:
            sweep()
        except Exception as error:
            logger.warning("The sweep failed, and will be tried again: %s", error)
            connection.close()
        return min(super().tick(*args, **kwargs), sweep_seconds())
