"""What people do to the registry. Pages, the API and commands call these, and each checks the role."""

import hashlib
from collections.abc import Collection
from datetime import date, datetime
from typing import TYPE_CHECKING

from django.core.files import File
from django.db import transaction
from django.utils import timezone

from clearband.errors import BadInput, Conflict, Refused
from clearband.jobs import enqueue
from clearband.roles import CASEWORKERS, Role
from clearband.typed import long_date
from clearband.uploads import EVIDENCE, REGISTER_EXTRACT, check_upload
from registry.models import (
    Device,
    IdKind,
    Import,
    Licence,
    LicenceArea,
    LicenceKind,
    ProvenDate,
    RestrictedBlock,
    Upload,
    licence_series,
)
from registry.records import device_record
from registry.signals import register_changed
from registry.tasks import import_upload

if TYPE_CHECKING:
    from accounts.models import User

_LONGEST_TEXT = 500
_EARLIEST_DAY = date(1900, 1, 1)


def queue_import(upload: File, *, as_at: date | None = None, force: bool = False, by: "User") -> Upload:
    """Keep an uploaded zip and queue its import, as at today unless told."""
    _require(by, [Role.ADMINISTRATOR], "Only an administrator can import the Register.")
    as_at = as_at or timezone.localdate()
    _check_day(as_at, "as_at")
    check_upload(upload, REGISTER_EXTRACT)
    queued = Upload(name=_file_name(upload), as_at=as_at, force=force, uploaded_by=by.name)
    # Copying 70 MB inside the transaction would keep other writers waiting.
    queued.file.save(f"{as_at}.zip", upload, save=False)
    with transaction.atomic():
        queued.save()
        queued.job = enqueue(import_upload, upload_id=queued.pk)
        queued.save(update_fields=["job"])
    return queued


def record_proven_date(
    *,
    device: Device | None = None,
    licence_number: str = "",
    when: date | datetime,
    source: str,
    document: File,
    by: "User",
) -> ProvenDate:
    """Record when a device was registered, or else when a licence was first issued.

    It outranks the Register's dates, and supersedes any earlier entry on the same point.
    """
    _require(by, CASEWORKERS, "Only an officer can record a proven date.")
    if bool(device) == bool(licence_number):
        raise BadInput("Name either a device or a licence.", field="device")
    series = "" if device else licence_series(_licence(licence_number).number)
    day, moment = _day_and_moment(when)
    source = _required_text(source, "source", "Say which record proves the date.")
    check_upload(document, EVIDENCE, field="document")
    proof = ProvenDate(
        device=device,
        licence_series=series,
        day=day,
        moment=moment,
        source=source,
        document_name=_file_name(document),
        document_sha256=_sha256(document),
        recorded_by=by.name,
    )
    proof.document.save(proof.document_sha256, document, save=False)
    with transaction.atomic():
        # Two officers may correct one date at once. Both lock the same row, so the second waits.
        list(Import.objects.published().reverse().select_for_update(no_key=True)[:1])
        earlier = ProvenDate.objects.standing().filter(licence_series=series)
        if device:
            earlier = earlier.filter(device__in={each.device_id for each in device_record(device).lineage})
        earlier.update(**_withdrawal("Superseded by a later entry.", by))
        proof.save()
        _announce(proof)
    return proof


@transaction.atomic
def withdraw_proven_date(proof: ProvenDate, *, reason: str, by: "User") -> None:
    """Go back to the Register's own dates. The entry stays on record."""
    _withdraw(proof, reason, by)


@transaction.atomic
def record_restricted_block(
    licence_number: str, *, low_mhz: float, high_mhz: float, source: str, by: "User"
) -> RestrictedBlock:
    """Record a restricted block on a spectrum licence. It applies in all of the licence's areas."""
    _require(by, CASEWORKERS, "Only an officer can record a restricted block.")
    licence = _licence(licence_number)
    if licence.kind != LicenceKind.SPECTRUM:
        raise BadInput("Only a spectrum licence can have a restricted block.", field="licence_number")
    low_hz, high_hz = _hz(low_mhz, "low_mhz"), _hz(high_mhz, "high_mhz")
    if low_hz >= high_hz:
        raise BadInput("The upper edge must be above the lower edge.", field="high_mhz")
    areas = LicenceArea.objects.history().filter(licence_number=licence.number).exclude(ranges_hz=[])
    if areas and not any(area.covers(low_hz, high_hz) for area in areas):
        raise BadInput(f"The block is not within the ranges of licence {licence.number}.", field="low_mhz")
    edges = {"licence_number": licence.number, "low_hz": low_hz, "high_hz": high_hz}
    if RestrictedBlock.objects.standing().filter(**edges).exists():
        raise Conflict("This block is already recorded.")
    source = _required_text(source, "source", "Say which record sets the block.")
    block = RestrictedBlock.objects.create(**edges, source=source, recorded_by=by.name)
    _announce(block)
    return block


@transaction.atomic
def withdraw_restricted_block(block: RestrictedBlock, *, reason: str, by: "User") -> None:
    """Stop applying the block. The entry stays on record."""
    _withdraw(block, reason, by)


def _withdraw(entry: ProvenDate | RestrictedBlock, reason: str, by: "User") -> None:
    _require(by, CASEWORKERS, "Only an officer can withdraw an entry.")
    reason = _required_text(reason, "reason", "Say why the entry is withdrawn.")
    if not type(entry).objects.standing().filter(pk=entry.pk).update(**_withdrawal(reason, by)):
        raise Conflict("This entry has already been withdrawn or superseded.")
    entry.refresh_from_db()
    _announce(entry)


def _withdrawal(reason: str, by: "User") -> dict[str, object]:
    return {"withdrawn_at": timezone.now(), "withdrawn_by": by.name, "withdrawal_reason": reason}


def _announce(entry: ProvenDate | RestrictedBlock) -> None:
    # An entry on a licence, or on an EFL id that renewal may replace, can bear on other devices.
    device = entry.device if isinstance(entry, ProvenDate) else None
    alone = device is not None and device.id_kind == IdKind.REGISTRATION
    register_changed.send(sender=type(entry), device_ids=[device.pk] if device and alone else None)


def _require(by: "User", roles: Collection[Role], refusal: str) -> None:
    if not by.is_active or by.role not in roles:
        raise Refused(refusal)


def _licence(number: str) -> Licence:
    number = number.replace("\0", "").strip()
    if licence := Licence.objects.history().filter(number=number).last():
        return licence
    raise BadInput(f"No licence in the Register has the number “{number[:60]}”.", field="licence_number")


def _day_and_moment(when: date | datetime) -> tuple[date, datetime | None]:
    """A time with no offset is the agency's."""
    moment = None
    if isinstance(when, datetime):
        moment = when if timezone.is_aware(when) else timezone.make_aware(when)
        when = (
            timezone.localdate(moment) if _EARLIEST_DAY.year <= moment.year < date.max.year else moment.date()
        )
    _check_day(when, "when")
    return when, moment


def _check_day(day: date, field: str) -> None:
    if day > timezone.localdate():
        raise BadInput(f"{long_date(day)} is in the future.", field=field)
    if day < _EARLIEST_DAY:
        raise BadInput(f"{long_date(day)} is too early. Check the year.", field=field)


def _hz(mhz: float, field: str) -> int:
    if not 10 <= mhz <= 100_000:
        raise BadInput(f"{mhz:.12g} is not a frequency in MHz, like 3442.5.", field=field)
    return round(mhz * 1e6)


def _required_text(text: str, field: str, request: str) -> str:
    if not (text := " ".join(text.replace("\0", "").split())):
        raise BadInput(request, field=field)
    if len(text) > _LONGEST_TEXT:
        raise BadInput(f"Use at most {_LONGEST_TEXT} characters.", field=field)
    return text


def _file_name(file: File) -> str:
    return (file.name or "").replace("\0", "")


def _sha256(file: File) -> str:
    digest = hashlib.sha256()
    for chunk in file.chunks():
        digest.update(chunk)
    return digest.hexdigest()
