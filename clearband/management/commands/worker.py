import os
import socket
import warnings
from argparse import ArgumentParser
from importlib import import_module
from typing import Any

from celery.exceptions import SecurityWarning
from django.conf import settings
from django.db import connections

from clearband import spare_cores
from clearband.commands import ServiceCommand
from clearband.jobs.broker import app
from clearband.jobs.queueing import QUEUES
from clearband.pango import require_pango


class Command(ServiceCommand):
    help = "Run a Celery worker for one queue. An installation needs at least one for each."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--queue", choices=QUEUES, default="default")
        parser.add_argument("--concurrency", type=int, default=1, help="Jobs to run at once.")

    def handle(self, *, queue: str, concurrency: int, **_: Any) -> None:
        if queue == "default":
            require_pango()
            spare_cores.allow(settings.JOB_CORES)
            app.autodiscover_tasks()
            for module in settings.WORKER_IMPORTS:  # Before the pool forks, so that the first job is quick.
                import_module(module)
        if not settings.REAL_INSTALLATION:
            warnings.simplefilter("ignore", SecurityWarning)  # A trial in a container often runs as root.
        connections.close_all()
        worker = app.Worker(
            hostname=f"{queue}-{os.getpid()}@{socket.gethostname()}",
            queues=[queue],
            concurrency=concurrency,
            # An import's memory goes back to the system when it is done.
            max_tasks_per_child=1 if queue == "imports" else None,
            quiet=True,
            without_mingle=True,
            without_gossip=True,
            without_heartbeat=True,
        )
        worker.start()
        raise SystemExit(worker.exitcode)
