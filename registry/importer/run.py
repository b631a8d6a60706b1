"""One import from start to finish, and the grounds for refusing a whole extract."""

import gc
from collections.abc import Callable, Iterator
from contextlib import contextmanager, nullcontext
from datetime import date
from pathlib import Path

from django.conf import settings
from django.db import transaction
from django.utils import timezone

from clearband.errors import BadInput
from clearband.typed import long_date
from registry.importer.archive import DEVICES, PATTERNS, Archive, open_archive
from registry.importer.plan import Plan, plan_import
from registry.importer.read_references import LICENSEE_FIELDS
from registry.importer.store import clear_unfinished, sole_importer, store
from registry.models import Antenna, Import, Licensee, Upload
from registry.signals import register_changed

Progress = Callable[[float, str], None]

_SHARE_SPENT_READING = 0.6
_MOST_REMOVED = 1 / 5
_MANY_ROWS = 100


def import_extract(
    source: Path | Upload,
    *,
    as_at: date | None = None,
    force: bool = False,
    on_progress: Progress = lambda fraction, note: None,
) -> Import:
    """Import a zip, a folder or an upload, as at today unless told. BadInput means that nothing changed."""
    with sole_importer(), _without_garbage_collection():
        done = _import(source, as_at or timezone.localdate(), force, on_progress)
    on_progress(1, "Imported")
    return done


def _import(source: Path | Upload, as_at: date, force: bool, on_progress: Progress) -> Import:
    upload = Upload.objects.get(pk=source.pk) if isinstance(source, Upload) else None
    if upload and upload.result:
        return upload.result
    last = Import.objects.standing_on(None)
    _check_date(as_at, last, force)
    clear_unfinished()
    with _opened(source, on_progress) as archive:
        _check_patterns(archive, force)
        low_mhz, high_mhz = settings.REGISTER_BAND_MHZ
        plan = plan_import(archive, (round(low_mhz * 1e6), round(high_mhz * 1e6)))
    unfinished = _summary(plan, as_at, source)
    if last and not force:
        _check_contents(plan, unfinished, last)
    unfinished.save()
    share = _SHARE_SPENT_READING
    store(plan, unfinished, lambda done: on_progress(share + (0.99 - share) * done, "Storing the changes"))
    _publish(unfinished, plan, upload)
    return unfinished


@contextmanager
def _opened(source: Path | Upload, on_progress: Progress) -> Iterator[Archive]:
    with (
        nullcontext(source) if isinstance(source, Path) else source.file.open("rb") as file,
        open_archive(
            file,
            limit_bytes=settings.REGISTER_UNPACKED_LIMIT_BYTES,
            on_progress=lambda done: on_progress(_SHARE_SPENT_READING * done, "Reading the extract"),
        ) as archive,
    ):
        yield archive


def _summary(plan: Plan, as_at: date, source: Path | Upload) -> Import:
    # Renewals are dated ahead, and a mistyped year would otherwise make every later extract look older.
    today = timezone.localdate().isoformat()
    newest = max((day for day in plan.dates if day <= today), default=None)
    return Import(
        as_at=as_at,
        source=source.name,
        imported_by=source.uploaded_by if isinstance(source, Upload) else "",
        newest_authorisation=date.fromisoformat(newest) if newest else None,
        added=plan.devices.added,
        changed=plan.devices.changed,
        removed=plan.devices.removed,
        unchanged=plan.devices.unchanged,
        rejected=sum(rejection.file == DEVICES for rejection in plan.rejections),
    )


def _publish(unfinished: Import, plan: Plan, upload: Upload | None) -> None:
    with transaction.atomic():
        key, *details = LICENSEE_FIELDS
        Licensee.objects.bulk_create(
            plan.licensees, update_conflicts=True, unique_fields=[key], update_fields=details
        )
        unfinished.published_at = timezone.now()
        unfinished.save(update_fields=["published_at"])
        if upload:
            Upload.objects.filter(pk=upload.pk).update(result=unfinished)
        if plan.changes_anything:
            # One device's change can alter the evidence about others under its licence.
            register_changed.send(sender=Import, device_ids=None)


def _check_date(as_at: date, last: Import | None, force: bool) -> None:
    if last is None or as_at >= last.as_at:
        return
    # A date that is still in the future was a slip, and must not shut out every import until then.
    slip = last.as_at > timezone.localdate()
    if not (slip and force):
        raise BadInput(
            f"This extract, as at {long_date(as_at)}, is older than the last, as at {long_date(last.as_at)}."
            + (" If the last one's date was a slip, force the import." if slip else ""),
            field="as_at",
        )


def _check_patterns(archive: Archive, force: bool) -> None:
    if PATTERNS not in archive and not force and Antenna.objects.current().exclude(patterns={}).exists():
        raise BadInput(f"The extract has no {PATTERNS}. To drop the antennas' patterns, force the import.")


def _check_contents(plan: Plan, new: Import, last: Import) -> None:
    causes = []
    newest, before = new.newest_authorisation, last.newest_authorisation
    if newest and before and newest < before:
        causes.append(
            f"This extract seems older than the last: its newest authorisation is of {long_date(newest)}, "
            f"and the last one's was of {long_date(before)}."
        )
    if new.removed > plan.devices.held * _MOST_REMOVED:
        causes.append(
            f"This extract would remove {new.removed:,} of the {plan.devices.held:,} devices, over a fifth."
        )
    # A cut-off file of sites, say, removes no device. In a small Register a fifth can go for good reasons.
    for changes in plan.references:
        if changes.removed > changes.held * _MOST_REMOVED and (
            changes.removed >= _MANY_ROWS or not changes.pks
        ):
            things = changes.model._meta.verbose_name_plural
            causes.append(f"This extract would remove {changes.removed:,} of the {changes.held:,} {things}.")
    if causes:
        raise BadInput(" ".join([*causes, "If the extract is right, force the import."]))


@contextmanager
def _without_garbage_collection() -> Iterator[None]:
    """Rows hold no cycles, and searching a million of them for one would slow the import."""
    gc.disable()
    try:
        yield
    finally:
        gc.enable()
