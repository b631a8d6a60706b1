"""When a device was registered and a licence first issued: the date, how we know, and how far it holds."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date, datetime
from enum import StrEnum

from clearband.typed import long_date
from registry.models import DeviceVersion, IdKind, Licence, LicenceKind, ProvenDate
from registry.models.history import Version
from registry.models.imports import extract_name

# Renewals have overwritten the dates on apparatus rows since about 2016. A year's grace covers the "about".
_OVERWRITTEN_FROM = date(2015, 1, 1)

ExtractDates = Mapping[int, date]


class Strength(StrEnum):
    EXACT = "exact"
    UPPER_BOUND = "upper-bound"
    UNKNOWN = "unknown"


@dataclass(frozen=True)
class DateEvidence:
    strength: Strength
    source: str
    when: date | datetime | None = None
    # The date that the Register now shows, where a renewal may have put it there.
    renewed: date | None = None

    @property
    def day(self) -> date | None:
        return self.when.date() if isinstance(self.when, datetime) else self.when

    def __str__(self) -> str:
        if self.day is None:
            return "Unknown"
        prefix = "On or before " if self.strength is Strength.UPPER_BOUND else ""
        time_of_day = f" at {self.when:%H:%M %Z}" if isinstance(self.when, datetime) else ""
        return f"{prefix}{long_date(self.day)}{time_of_day}"


def cite(row: Version, extracts: ExtractDates) -> str:
    """Name the extract in which the row first appeared, which later imports do not change."""
    return extract_name(extracts[row.first_in_id])


def registration_evidence(
    version: DeviceVersion, lineage: Sequence[DeviceVersion], proof: ProvenDate | None, extracts: ExtractDates
) -> DateEvidence:
    """Weigh the version's date with those of its `lineage`: its other versions, and its renewals."""
    renewable = version.device.id_kind == IdKind.EFL
    if proof:
        return _proved(proof, version.authorised_on if renewable else None)
    dated = sorted(
        (each.authorised_on, each.first_in_id, each.pk, each) for each in lineage if each.authorised_on
    )
    if not dated:
        return DateEvidence(Strength.UNKNOWN, f"{cite(version, extracts)}, in which the date is blank")
    day, *_, earliest = dated[0]
    source = cite(earliest, extracts)
    if earliest.device_id != version.device_id:
        source += f", as EFL id {earliest.device.identifier} under licence {earliest.licence_number}"
    later = version.authorised_on if version.authorised_on != day else None
    if not renewable:
        if dated[-1][0] == day:
            return DateEvidence(Strength.EXACT, source, day)
        return DateEvidence(Strength.UPPER_BOUND, f"{source}; another extract gives a later date", day)
    if day < _OVERWRITTEN_FROM:
        return DateEvidence(Strength.EXACT, source, day, later)
    source += "; each renewal overwrites an apparatus device's date, so it may be older"
    return DateEvidence(Strength.UPPER_BOUND, source, day, version.authorised_on)


def issue_evidence(
    version: DeviceVersion,
    licence: Licence | None,
    series: Sequence[Licence],
    oldest_device_on: date | None,
    proof: ProvenDate | None,
    extracts: ExtractDates,
) -> DateEvidence:
    """When the device's licence was first issued. `series` is every record of it, through its renewals."""
    shown = licence.issued_on if licence else None
    if proof:
        return _proved(proof, shown)
    signs = [
        (day, cite(record, extracts))
        for record in series
        for day in (record.issued_on, record.effective_on)
        if day
    ]
    if oldest_device_on:
        signs.append((oldest_device_on, "The Register's date for the oldest device under the licence"))
    if not signs:
        return DateEvidence(Strength.UNKNOWN, f"{cite(version, extracts)}, which gives no issue date")
    day, source = min(signs, key=lambda sign: sign[0])
    if version.licence_kind == LicenceKind.AREA_WIDE and day.year >= 2019:
        # The guidelines ask only which side of December 2015 the date falls, and this kind is newer.
        source += (
            "; ACMA first proposed area-wide licences in 2019, so no renewal can hide a date before that"
        )
        return DateEvidence(Strength.EXACT, source, day)
    source += "; renewal and reissue overwrite a licence's dates, so it may be older"
    return DateEvidence(Strength.UPPER_BOUND, source, day, shown)


def _proved(proof: ProvenDate, shown: date | None) -> DateEvidence:
    renewed = shown if shown and shown > proof.day else None
    return DateEvidence(Strength.EXACT, f"{proof.source}, as recorded by an officer", proof.when, renewed)


def lineage_of(version: DeviceVersion, candidates: Sequence[DeviceVersion]) -> list[DeviceVersion]:
    """The candidates that are this device, under its own EFL id or one that a renewal replaced or gave it."""
    devices = {version.device_id}
    while True:
        lineage = [each for each in candidates if each.device_id in devices]
        renewals = {
            other.device_id
            for other in candidates
            if other.device_id not in devices
            and any(_is_renewal(each, other) and _has_no_rival(each, other, candidates) for each in lineage)
        }
        if not renewals:
            return lineage
        devices |= renewals


def _is_renewal(one: DeviceVersion, other: DeviceVersion) -> bool:
    """The same station, with no extract between in which it was missing. A gap may be a lapse."""
    if _station(one) != _station(other):
        return False
    earlier, later = sorted((one, other), key=lambda each: each.first_in_id)
    if earlier.ended_in_id == later.first_in_id:
        return True
    return _listed_together(one, other) and one.licence_number != other.licence_number


def _has_no_rival(one: DeviceVersion, other: DeviceVersion, candidates: Sequence[DeviceVersion]) -> bool:
    """A licence may list several devices at one station, as for diversity. Only height tells them apart."""
    beside = [each for each in candidates if _is_beside(each, one) or _is_beside(each, other)]
    if any(each.device_id in (one.device_id, other.device_id) for each in beside):
        return False
    rival_heights_m = {each.height_m for each in beside if _station(each) == _station(one)}
    return not rival_heights_m or (one.height_m == other.height_m and one.height_m not in rival_heights_m)


def _is_beside(one: DeviceVersion, other: DeviceVersion) -> bool:
    """Two devices that one extract listed under one licence number."""
    return (
        one.device_id != other.device_id
        and one.licence_number == other.licence_number
        and _listed_together(one, other)
    )


def _listed_together(one: DeviceVersion, other: DeviceVersion) -> bool:
    return one.stood_at(other.first_in_id) or other.stood_at(one.first_in_id)


def _station(version: DeviceVersion) -> tuple[object, ...]:
    return (
        version.role,
        version.site_identifier,
        version.centre_hz,
        version.bandwidth_hz,
        version.azimuth_deg,
        version.polarisation,
    )
