"""What an officer should know about a device's registration. A flag never changes an outcome by itself."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import date
from itertools import pairwise

from django.utils import timezone

from clearband.typed import long_date
from registry.evidence import Strength
from registry.models import DeviceVersion, IdKind, Licence, LicenceKind
from registry.records import DeviceRecord

# Two bearings this close are taken to be one sector.
_SAME_SECTOR_DEG = 5


@dataclass(frozen=True)
class Flag:
    code: str
    text: str

    def __str__(self) -> str:
        return self.text


def flags_for(
    record: DeviceRecord, *, on: date | None = None, against: Iterable[DeviceRecord] = ()
) -> list[Flag]:
    """Flags as at a day, today by default. `against` is the other side's devices in a dispute."""
    return [
        *_removal(record, on),
        *_licence_status(record, on or timezone.localdate()),
        *_placement(record),
        *_gaps(record),
        *_earlier_registrations(record),
        *_material_changes(record, list(against)),
    ]


def removed_on(record: DeviceRecord, on: date | None = None) -> date | None:
    """The date of the extract that dropped the device, if it was no longer listed on the day."""
    ended_in = record.version.ended_in_id
    # Dates rise with ids, except after an extract that was dated in the future by a slip.
    day = min((as_at for pk, as_at in record.extracts.items() if ended_in and pk >= ended_in), default=None)
    return day if day and (on is None or day <= on) else None


def _removal(record: DeviceRecord, on: date | None) -> Iterator[Flag]:
    if day := removed_on(record, on):
        text = f"The Register extract of {long_date(day)} lacks the device. These are its last figures."
        yield Flag("removed", text)


def _licence_status(record: DeviceRecord, day: date) -> Iterator[Flag]:
    if record.licence and (reason := _why_not_in_force(record.licence, day)):
        yield Flag("licence-not-in-force", f"Licence {record.licence.number} may not be in force: {reason}.")


def _why_not_in_force(licence: Licence, day: date) -> str | None:
    if licence.status and not licence.is_granted:
        return f"the Register gives its status as “{licence.status_text or licence.status}”"
    if licence.expires_on and licence.expires_on < day:
        return f"the Register has it expiring on {long_date(licence.expires_on)}"
    if licence.effective_on and licence.effective_on > day:
        caveat = "" if licence.kind == LicenceKind.SPECTRUM else ", though that may be the date of a renewal"
        return f"the Register has it taking effect only on {long_date(licence.effective_on)}{caveat}"
    return None


def _placement(record: DeviceRecord) -> Iterator[Flag]:
    version, areas = record.version, record.licence_areas
    if record.position and areas and all(area.cells for area in areas) and not record.areas:
        text = (
            f"The site is outside every area of licence {version.licence_number}, which gives it no ranges."
        )
        yield Flag("outside-licence-area", text)
    half_width_hz = (version.bandwidth_hz or 0) / 2
    low_mhz, high_mhz = (version.centre_hz - half_width_hz) / 1e6, (version.centre_hz + half_width_hz) / 1e6
    if record.ranges_mhz and not any(low <= low_mhz and high_mhz <= high for low, high in record.ranges_mhz):
        ranges = ", ".join(f"{low:.10g}–{high:.10g}" for low, high in record.ranges_mhz)
        yield Flag(
            "outside-licence-ranges",
            f"The channel, {low_mhz:.10g}–{high_mhz:.10g} MHz, is not wholly within the ranges that licence "
            f"{version.licence_number} holds at the site ({ranges} MHz).",
        )


def _gaps(record: DeviceRecord) -> Iterator[Flag]:
    version = record.version
    for kind, identifier, found in (
        ("licence", version.licence_number, record.licence),
        ("site", version.site_identifier, version.site),
        ("antenna", version.antenna_identifier, version.antenna),
    ):
        if identifier and found is None:
            yield Flag(f"{kind}-missing", f"The extract names {kind} {identifier} but holds no record of it.")
    if not version.site_identifier:
        yield Flag(
            "no-site", "The device has no site in the Register, so it may be mobile or licensed for an area."
        )
    if version.eirp_is_derived:
        loss = "with no feeder loss recorded" if version.feeder_loss_db is None else "less feeder loss"
        text = f"The Register gives no EIRP, so it is derived: transmitter power plus antenna gain, {loss}."
        yield Flag("eirp-derived", text)
    if version.certification_method:
        yield Flag(
            "certification",
            f"The Register gives the certification method as “{version.certification_method}”. "
            "That is evidence about the device boundary, and not proof.",
        )


def _earlier_registrations(record: DeviceRecord) -> Iterator[Flag]:
    """Only what was known when this version appeared counts, so later imports leave these flags alone."""
    version = record.version
    if version.former_identifier and version.device.id_kind == IdKind.REGISTRATION:
        yield Flag(
            "re-registration",
            f"The Register names {version.former_identifier} as this device's former id, so the sector may "
            "have been registered earlier than its date shows.",
        )
    renewals = {each.device_id for each in record.lineage}
    appeared_in = min(each.first_in_id for each in record.lineage)
    for other in _same_sector(record):
        if other.device_id in renewals or other.device.identifier == version.former_identifier:
            continue
        dated = f" on {long_date(other.authorised_on)}" if other.authorised_on else ""
        if other.sector == version.sector and other.stood_at(version.first_in_id):
            yield Flag(
                "duplicate",
                f"Device {other.device} was registered{dated} with the same figures. "
                "They are probably one sector, registered twice.",
            )
        replaced = other.ended_in_id is not None and other.ended_in_id <= appeared_in
        if _is_older(other, version) and (replaced or other.sector == version.sector):
            yield Flag(
                "re-registration",
                f"This is probably a re-registration of the sector that device {other.device} "
                f"was registered for{dated}.",
            )


def _same_sector(record: DeviceRecord) -> list[DeviceVersion]:
    """The holder's other devices at the site, on much the same bearing and an overlapping channel."""
    version = record.version
    if version.site is None:
        return []
    licences = {version.licence_number}
    others = DeviceVersion.objects.history(version.first_in_id).exclude(device=version.device_id)
    others = others.filter(site__identifier=version.site_identifier, role=version.role).select_related(
        "device"
    )
    latest = {other.device_id: other for other in others}
    alike = [
        other for other in latest.values() if _overlaps(other, version) and _same_bearing(other, version)
    ]
    if record.licensee and (unfamiliar := {other.licence_number for other in alike} - licences):
        held = Licence.objects.history().filter(number__in=unfamiliar, licensee=record.licensee)
        licences.update(held.values_list("number", flat=True))
    return sorted(
        (other for other in alike if other.licence_number in licences), key=lambda each: str(each.device)
    )


def _overlaps(one: DeviceVersion, other: DeviceVersion) -> bool:
    reach_hz = ((one.bandwidth_hz or 1) + (other.bandwidth_hz or 1)) / 2
    return abs(one.centre_hz - other.centre_hz) < reach_hz


def _same_bearing(one: DeviceVersion, other: DeviceVersion) -> bool:
    if one.azimuth_deg is None or other.azimuth_deg is None:
        return one.azimuth_deg == other.azimuth_deg
    return abs((one.azimuth_deg - other.azimuth_deg + 180) % 360 - 180) <= _SAME_SECTOR_DEG


def _is_older(one: DeviceVersion, other: DeviceVersion) -> bool:
    if one.authorised_on and other.authorised_on:
        return one.authorised_on < other.authorised_on
    return one.first_in_id < other.first_in_id


def _material_changes(record: DeviceRecord, against: list[DeviceRecord]) -> Iterator[Flag]:
    so_far = [each for each in record.lineage if each.first_in_id <= record.version.first_in_id]
    for before, after in pairwise(so_far if against else ()):
        if not (changes := material_differences(before, after)):
            continue
        seen_on = record.extracts[after.first_in_id]
        unchanged_on = record.extracts[
            max(pk for pk in record.extracts if pk < after.first_in_id or pk == before.first_in_id)
        ]
        for other in against:
            registered = other.registered
            if registered.strength is Strength.EXACT and registered.day and registered.day > seen_on:
                continue
            certain = registered.day is not None and registered.day <= unchanged_on
            yield Flag(
                "material-change",
                f"Its {', '.join(changes)} changed between the extracts of {long_date(unchanged_on)} and "
                f"{long_date(seen_on)}, {'' if certain else 'possibly '}after {other.version.role} "
                f"{other.version.device} was registered.",
            )


def material_differences(before: DeviceVersion, after: DeviceVersion) -> list[str]:
    """The names of the figures that differ and that bear on interference."""
    old, new = _material_figures(before), _material_figures(after)
    return [name for name in old if old[name] != new[name]]


def _material_figures(version: DeviceVersion) -> dict[str, object]:
    site, antenna = version.site, version.antenna
    return {
        "frequency": version.centre_hz,
        "bandwidth": version.bandwidth_hz,
        "EIRP": version.eirp_dbm,
        "position": site and (site.latitude, site.longitude),
        "height": version.height_m,
        "azimuth": version.azimuth_deg,
        "tilt": version.tilt_deg or 0,
        "antenna": antenna
        and (antenna.gain_dbi, antenna.beamwidth_deg, antenna.front_to_back_db, antenna.patterns),
        "feeder loss": version.feeder_loss_db,
    }
