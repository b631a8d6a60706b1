"""The Celery application, over Redis or over a folder in the home."""

import os
from typing import Any, cast

from celery import Celery
from celery.schedules import crontab
from celery.signals import setup_logging
from django.conf import settings
from kombu import Connection
from kombu.transport import virtual

from clearband.home import make_home


def _transport_options() -> dict[str, Any]:
    if settings.REDIS_URL:
        return {
            "global_keyprefix": f"{settings.REDIS_PREFIX}:",
            "socket_connect_timeout": 2,
            # A worker whose acknowledgements cannot reach Redis never takes another message. So it keeps
            # them to itself, and the sweeper replaces any message that dies with it.
            "ack_emulation": False,
        }
    folder = make_home(settings.CLEARBAND_HOME) / "broker"
    folder.mkdir(exist_ok=True)
    return {
        "data_folder_in": str(folder),
        "data_folder_out": str(folder),
        "polling_interval": 0.025,
    }


os.environ.setdefault("CELERY_SKIP_CHECKS", "1")  # Django's checks would load every page into a worker.
app = Celery("clearband")
app.conf.update(
    broker_url=settings.REDIS_URL or "filesystem://localhost",
    broker_transport=settings.BROKER_TRANSPORT,
    broker_transport_options=_transport_options(),
    broker_connection_max_retries=None,
    broker_connection_retry_on_startup=True,
    imports=["clearband.tasks"],
    task_default_queue="default",
    task_ignore_result=True,
    task_acks_late=True,
    worker_prefetch_multiplier=1,
    worker_enable_remote_control=False,
    worker_cancel_long_running_tasks_on_connection_loss=False,
    CELERY_DB_REUSE_MAX=1000,  # Otherwise every job connects afresh, which costs more than most jobs do.
    timezone=settings.TIME_ZONE,
    beat_schedule={"reminders": {"task": "cases.tasks.send_reminders", "schedule": crontab(minute=0)}},
)


@setup_logging.connect
def keep_our_logging(**_: object) -> None:
    """Celery leaves logging alone when anything listens for this signal."""


def impatient_connection() -> Connection:
    """A connection that fails at once, rather than keep a request waiting for a broker that is down."""
    return app.connection_for_write(
        transport_options={"max_retries": 0, "socket_connect_timeout": 1, "socket_timeout": 1}
    )


def messages_waiting(queue: str) -> int:
    """Raises if the broker does not answer."""
    with impatient_connection() as connection:
        return cast(virtual.Channel, connection.default_channel).queue_declare(queue).message_count
