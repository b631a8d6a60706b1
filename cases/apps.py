"""Connects cases to the apps below. The imports wait until needed, so that commands start quickly."""

from collections.abc import Collection
from typing import TYPE_CHECKING

from django.apps import AppConfig

from assessment.signals import run_finished
from registry.signals import register_changed

if TYPE_CHECKING:
    from assessment.models import Run


class CasesConfig(AppConfig):
    name = "cases"

    def ready(self) -> None:
        run_finished.connect(_note_finished_run)
        register_changed.connect(_queue_recheck)


def _note_finished_run(run: "Run", **_: object) -> None:
    from cases.tasks import note_finished_run

    note_finished_run(run)


def _queue_recheck(device_ids: Collection[int] | None, **_: object) -> None:
    from cases.models import Case
    from cases.workflow import UNDECIDED
    from clearband.jobs import enqueue

    if Case.objects.filter(status__in=UNDECIDED).exists():
        from cases.rechecking import recheck_cases

        enqueue(recheck_cases, device_ids=None if device_ids is None else list(device_ids))
