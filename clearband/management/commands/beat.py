from typing import Any

from clearband.commands import ServiceCommand
from clearband.jobs.broker import app


class Command(ServiceCommand):
    help = "Run Celery beat, which resends dropped jobs and starts the hourly reminders. Run one."

    def handle(self, **_: Any) -> None:
        app.Beat(scheduler="clearband.jobs.sweeper:Scheduler", quiet=True, redirect_stdouts=False).run()
