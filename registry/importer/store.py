"""Writes a plan in many short transactions, so that other people's writes never wait for long.

Every row names the unfinished import, and so stays invisible until that import is published.
"""

import fcntl
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any, TypeVar

from django.conf import settings
from django.core.management.color import no_style
from django.db import connection, transaction
from django.db.models import Model, QuerySet

from clearband.bulk import batches, insert_rows
from clearband.errors import Conflict
from registry.importer.changes import Changes, next_pk
from registry.importer.plan import Plan
from registry.importer.read_devices import DeviceKey
from registry.importer.table import Values
from registry.models import Antenna, Device, DeviceVersion, Import, Licence, LicenceArea, RejectedRow, Site

Item = TypeVar("Item")

_VERSIONED = (DeviceVersion, Site, Antenna, Licence, LicenceArea)
_BATCH_ROWS = 10_000
_ADVISORY_LOCK = 3_400_000_001
# SQLite has no queue for writers: those who wait try again now and then, and need a gap to find.
_GAP_S = 0.01


@contextmanager
def sole_importer() -> Iterator[None]:
    """Hold a lock that the system lets go of if the process dies."""
    busy = Conflict("Another import is running. Try again when it has finished.")
    if connection.vendor == "postgresql":
        with connection.cursor() as cursor:
            cursor.execute("SELECT pg_try_advisory_lock(%s)", [_ADVISORY_LOCK])
            if not cursor.fetchone()[0]:
                raise busy
            try:
                yield
            finally:
                cursor.execute("SELECT pg_advisory_unlock(%s)", [_ADVISORY_LOCK])
        return
    with (settings.CLEARBAND_HOME / "import.lock").open("w") as file:
        try:
            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            raise busy from None
        yield


def clear_unfinished() -> None:
    """Take back what a killed import wrote. Its own row goes last, in case this is killed too."""
    for unfinished in Import.objects.filter(published_at__isnull=True):
        for model in _VERSIONED:
            for pks in _pks(model.objects.filter(ended_in=unfinished)):
                model.objects.filter(pk__in=pks).update(ended_in=None)
        for written in (*_VERSIONED, Device):
            for pks in _pks(written.objects.filter(first_in=unfinished)):
                # The ORM's delete would load every row, to look for links that unseen rows cannot have.
                marks = ", ".join(["%s"] * len(pks))
                with connection.cursor() as cursor:
                    cursor.execute(f"DELETE FROM {written._meta.db_table} WHERE id IN ({marks})", pks)
        unfinished.delete()


def store(plan: Plan, unfinished: Import, on_progress: Callable[[float], None]) -> None:
    device_pks, new_devices = _number_devices(plan.devices, unfinished)
    total = len(new_devices) + sum(len(changes.started) for changes in (*plan.references, plan.devices))
    done = 0

    def insert(model: type[Model], fields: Sequence[str], rows: Iterable[Values]) -> None:
        nonlocal done
        for batch in _chunks(rows):
            _insert(model, fields, batch)
            done += len(batch)
            on_progress(done / total)

    stamps = ("id", "fingerprint", "first_in_id")
    for changes in plan.references:
        rows = ((pk, mark, unfinished.pk, *row) for _, pk, mark, row in changes.started)
        insert(changes.model, (*stamps, *changes.fields), rows)
    insert(Device, ("id", "identifier", "id_kind", "first_in_id"), new_devices)
    rows = ((pk, mark, unfinished.pk, device_pks[key], *row) for key, pk, mark, row in plan.devices.started)
    insert(DeviceVersion, (*stamps, "device_id", *plan.devices.fields), rows)
    for changes in (*plan.references, plan.devices):
        for pks in _chunks(changes.ended):
            changes.model._default_manager.filter(pk__in=pks).update(ended_in=unfinished)
    for rejections in _chunks(plan.rejections):
        reports = [(unfinished.pk, each.file, each.line, each.reason) for each in rejections]
        _insert(RejectedRow, ("found_in_id", "file", "line", "reason"), reports)
    if total:
        _tell_the_database()


def _number_devices(
    changes: Changes[DeviceKey], unfinished: Import
) -> tuple[dict[DeviceKey, int], list[Values]]:
    """Find each device's stable row, which outlives a removal, or else make one."""
    pks: dict[DeviceKey, int] = {}
    if Device.objects.exists():
        for identifiers in _chunks(key[0] for key, *_ in changes.started):
            known = Device.objects.filter(identifier__in=identifiers).values_list(
                "identifier", "id_kind", "pk"
            )
            pks.update(((identifier, kind), pk) for identifier, kind, pk in known)
    new = [key for key, *_ in changes.started if key not in pks]
    pks.update(zip(new, range(first := next_pk(Device), first + len(new)), strict=True))
    return pks, [(pks[key], *key, unfinished.pk) for key in new]


def _insert(model: type[Model], fields: Sequence[str], rows: list[Values]) -> None:
    with transaction.atomic():
        insert_rows(model, fields, rows)


def _tell_the_database() -> None:
    """Bring its sequences past the keys that we chose, and its planner's statistics up to date."""
    models = [*_VERSIONED, Device]
    with connection.cursor() as cursor:
        for statement in connection.ops.sequence_reset_sql(no_style(), models):
            cursor.execute(statement)
        for model in models:
            cursor.execute(f"ANALYZE {model._meta.db_table}")


def _pks(rows: QuerySet[Any]) -> Iterator[list[int]]:
    return _chunks(list(rows.values_list("pk", flat=True)))


def _chunks(items: Iterable[Item]) -> Iterator[list[Item]]:
    for chunk in batches(items, _BATCH_ROWS):
        yield chunk
        if len(chunk) == _BATCH_ROWS and connection.vendor == "sqlite":
            time.sleep(_GAP_S)
