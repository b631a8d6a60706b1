"""Marking handlers, writing jobs down, and telling the broker."""

import logging
import time
from collections.abc import Callable
from functools import partial
from typing import TypeVar, overload

from django.db import transaction
from django.utils import timezone
from django.utils.module_loading import import_string

from clearband.errors import Refused
from clearband.models import Job

logger = logging.getLogger(__name__)
QUEUES = ("default", "imports")
RUN_TASK = "clearband.run_job"
BROKER_REST_SECONDS = 2

Handler = Callable[..., None]
H = TypeVar("H", bound=Handler)
_queue_of: dict[Handler, str] = {}
_broker_resting_until = 0.0


@overload
def job(handler: H, /) -> H: ...
@overload
def job(*, queue: str) -> Callable[[H], H]: ...
def job(handler: H | None = None, /, *, queue: str = "default") -> H | Callable[[H], H]:
    """Mark a function as one that `enqueue` may be given."""
    if queue not in QUEUES:
        raise ValueError(f"No worker listens to the queue {queue!r}.")

    def mark(function: H) -> H:
        _queue_of[function] = queue
        return function

    return mark(handler) if handler else mark


def handler_named(path: str) -> Handler:
    handler = import_string(path)
    if handler not in _queue_of:
        raise Refused(f"{path} is not a job.")
    return handler


def enqueue(handler: Handler, /, **arguments: object) -> Job:
    """Write the job in the caller's transaction, and wake a worker on commit. Arguments must suit JSON."""
    queued = Job.objects.create(
        handler=f"{handler.__module__}.{handler.__name__}",
        arguments=arguments,
        queue=_queue_of[handler],
        sent_at=timezone.now(),
    )
    transaction.on_commit(partial(publish, queued))
    return queued


def retry(failed: Job) -> None:
    """Give a failed job a fresh set of attempts."""
    now = timezone.now()
    if not Job.objects.filter(pk=failed.pk, state=Job.State.FAILED).update(
        state=Job.State.QUEUED,
        attempts=0,
        progress=0,
        note="",
        error="",
        due_at=now,
        sent_at=now,
        finished_at=None,
    ):
        raise Refused("Only a job that has failed can be tried again.")
    failed.refresh_from_db()
    transaction.on_commit(partial(publish, failed))


def publish(queued: Job) -> bool:
    """Wake a worker, if the broker answers at once. If it does not, the sweeper sends the job later."""
    global _broker_resting_until
    from clearband.jobs.broker import app, impatient_connection

    if time.monotonic() < _broker_resting_until:
        return False
    try:
        with impatient_connection() as connection:
            app.send_task(RUN_TASK, [queued.pk], queue=queued.queue, connection=connection, retry=False)
    except Exception as error:
        _broker_resting_until = time.monotonic() + BROKER_REST_SECONDS
        logger.warning("The broker did not take job %s, which will be sent later: %s", queued.pk, error)
        return False
    return True
