"""A registered device in the scenario format. What the Register lacks stays absent."""

import json
from collections.abc import Iterable
from datetime import date
from functools import lru_cache

from django.db.models import Count, Max
from django.utils import timezone

from assessment.radio.antennas import Pattern, pattern_from_register
from assessment.rules import fields
from assessment.rules.scenario import Document, Receiver, Transmitter
from clearband.errors import BadInput
from clearband.typed import long_date
from registry.evidence import DateEvidence, Strength, cite
from registry.flags import flags_for, removed_on
from registry.models import (
    Antenna,
    Device,
    DeviceRole,
    DeviceVersion,
    IdKind,
    Import,
    LicenceKind,
    ProvenDate,
    RestrictedBlock,
)
from registry.records import DeviceRecord, device_record

_LONGEST_NAME = 300
_DEVICES_REMEMBERED = 1000


def find_device(identifier: str, role: str) -> Device:
    """The transmitter or receiver with this id. `registration:123` or `efl:123` says which kind of id."""
    kind, _, number = identifier.replace("\0", "").strip().rpartition(":")
    kind, number = kind.strip().lower(), number.strip()
    devices = Device.objects.published().filter(identifier=number)
    named = list(devices.filter(id_kind=kind) if kind else devices)
    found = [device for device in named if device.latest.role == role]
    if len(found) == 1:
        return found[0]
    if found:
        cause = (
            f"{number} is both a registration id and an EFL id, of two different {role}s. "
            f"Write {IdKind.REGISTRATION}:{number} or {IdKind.EFL}:{number}."
        )
    elif named:
        cause = f"Device {number} is a {named[0].latest.role}, not a {role}."
    elif register_date(None):
        cause = f"No {role} in the Register has the id “{identifier.strip()[:60]}”."
    else:
        cause = f"The {role} cannot be found, because no Register extract has been imported."
    raise BadInput(cause, field=role)


def register_date(on: date | None = None) -> date | None:
    """The date of the extract that stands for the Register on that day, or now; None before any import."""
    standing = Import.objects.standing_on(on)
    return standing.as_at if standing else None


def device_facts(device: Device, *, on: date | None = None, against: Iterable[Device] = ()) -> Document:
    """The device as the Register had it on a day, or has it now, with sources and notes.

    `against` is the other side's devices. The result is the same after an import that changed nothing about
    the device or its licence, so a change in it means that an assessment is stale.
    """
    record = device_record(device, on)
    others = list(against)
    has_changed = len(record.lineage) > 1
    other_records = [device_record(other, on) for other in others] if has_changed else []
    facts = record_facts(record)
    facts["id"] = device.reference if _shares_its_id(device, record, others) else device.identifier
    facts["sources"] = _sources(record, facts)
    facts["notes"] = [*_timing_notes(record, on), *map(str, flags_for(record, on=on, against=other_records))]
    if removed := removed_on(record, on):
        # With no day to go by, the device may still have been registered when the interference happened.
        facts["registered"] = None if on else "unknown"
        facts["sources"]["registered"] = f"Register extract of {long_date(removed)}, which lacks the device"
        facts["notes"].append(f"Its date of registration had been: {record.registered}.")
    facts = _without_impossible_values(facts, record.version.role)
    # There can be thousands, and the importer has checked them.
    if cells := _area_cells(record):
        facts["licence"]["area_cells"] = cells
    return facts


class RegisterReader:
    """`device_facts` for the Register as it is when the reader is made, remembered until anything changes.

    Every case page and verb rebuilds its scenario to see whether it is stale, at a dozen queries a device.
    """

    def __init__(self) -> None:
        entries = (
            model.objects.aggregate(
                Count("pk"), Max("recorded_at"), Count("withdrawn_at"), Max("withdrawn_at")
            )
            for model in (ProvenDate, RestrictedBlock)
        )
        last_import = Import.objects.published().values_list("pk", "published_at").first()
        # Whether a licence is in force depends on the day too.
        self._state = (last_import, *(tuple(each.values()) for each in entries), timezone.localdate())

    def device_facts(self, device: Device, *, on: date | None, against: Iterable[Device]) -> Document:
        return json.loads(_remembered_facts(self._state, device, on, tuple(against)))


@lru_cache(maxsize=_DEVICES_REMEMBERED)
def _remembered_facts(_state: object, device: Device, on: date | None, against: tuple[Device, ...]) -> str:
    """As JSON, so that each caller gets a copy of its own to change."""
    return json.dumps(device_facts(device, on=on, against=against))


def record_facts(record: DeviceRecord) -> Document:
    """The figures alone: no sources, notes or cells, and not checked."""
    version, site = record.version, record.version.site
    latitude, longitude = record.position or (None, None)
    facts = {
        "id": version.device.identifier,
        "licensee": record.licensee.public_name[:_LONGEST_NAME] if record.licensee else None,
        "site": str(site)[:_LONGEST_NAME] if site else None,
        "station": "fixed" if version.site_identifier else None,
        "registered": _stated(record.registered) or "unknown",
        "licence": _licence(record),
        "centre_mhz": version.centre_mhz,
        "bandwidth_mhz": version.bandwidth_mhz,
        "latitude": latitude,
        "longitude": longitude,
        "height_m": version.height_m,
        "ground_m": site.elevation_m or None if site else None,
        "antenna": _known({"azimuth_deg": version.azimuth_deg} | _antenna(version.antenna)) or None,
        "feeder_loss_db": version.feeder_loss_db,
        "eirp_dbm": version.eirp_dbm if version.role == DeviceRole.TRANSMITTER else None,
    }
    return _known(facts)


def _licence(record: DeviceRecord) -> Document:
    kind = record.version.licence_kind
    return _known(
        {
            "type": LicenceKind.APPARATUS.value if kind == LicenceKind.AREA_WIDE else kind or None,
            "number": record.version.licence_number,
            # No test asks when a spectrum licence was issued, and each reissue would make cases stale.
            "issued": None if kind == LicenceKind.SPECTRUM else _stated(record.licence_issued),
            "ranges_mhz": [list(edges) for edges in record.ranges_mhz] or None,
            "restricted_blocks_mhz": [list(block.range_mhz) for block in record.restricted_blocks] or None,
        }
    )


def pattern_of(antenna: Antenna) -> Pattern | None:
    return pattern_from_register((plane, *point) for plane, cut in antenna.patterns.items() for point in cut)


def _antenna(antenna: Antenna | None) -> Document:
    if antenna is None:
        return {}
    pattern = pattern_of(antenna)
    return {
        "gain_dbi": antenna.gain_dbi,
        "beamwidth_deg": antenna.beamwidth_deg,
        "front_to_back_db": antenna.front_to_back_db,
        "pattern": pattern and pattern.model_dump(mode="json", exclude_defaults=True),
    }


def _stated(evidence: DateEvidence) -> str | Document | None:
    if evidence.when is None or evidence.day is None:
        return None
    exact = evidence.strength is Strength.EXACT
    if exact and not evidence.renewed:
        return evidence.when.isoformat()
    stated = {"exactly" if exact else "on_or_before": evidence.when.isoformat()}
    if evidence.renewed and evidence.renewed >= evidence.day:
        stated["renewed"] = evidence.renewed.isoformat()
    return stated


def _area_cells(record: DeviceRecord) -> list[str]:
    """Where the licence covers the device's channel, which can reach beyond the area that holds its site."""
    version = record.version
    half_width_hz = (version.bandwidth_hz or 0) / 2
    covering = [
        area
        for area in record.licence_areas
        if area.covers(version.centre_hz - half_width_hz, version.centre_hz + half_width_hz)
    ]
    return sorted({cell for area in (*record.areas, *covering) for cell in area.cells.split()})


def _sources(record: DeviceRecord, facts: Document) -> dict[str, str]:
    extract = cite(record.version, record.extracts)
    sources = {"default": extract, "registered": record.registered.source}
    if "station" in facts:
        sources["station"] = f"Inferred from its having a site in the {extract}"
    if "eirp_dbm" in facts and record.version.eirp_is_derived:
        sources["eirp_dbm"] = f"Derived from the transmitter power and antenna gain in the {extract}"
    if "issued" in facts["licence"]:
        sources["licence.issued"] = record.licence_issued.source
    if record.ranges_mhz:
        newest = max(record.areas or record.licence_areas, key=lambda area: area.first_in_id)
        sources["licence.ranges_mhz"] = cite(newest, record.extracts)
    if blocks := record.restricted_blocks:
        records = "; ".join(dict.fromkeys(block.source for block in blocks))
        sources["licence.restricted_blocks_mhz"] = f"{records}, as recorded by an officer"
    return sources


def _timing_notes(record: DeviceRecord, on: date | None) -> list[str]:
    seen_on = record.extracts[record.version.first_in_id]
    if on is None or seen_on <= on:
        return []
    if on < min(record.extracts.values()):
        gap = f"No extract from as early as {long_date(on)} is held"
    else:
        gap = f"The last extract before {long_date(on)} does not list the device"
    return [f"{gap}, so its figures come from the earliest that lists it, of {long_date(seen_on)}."]


def _shares_its_id(device: Device, record: DeviceRecord, against: list[Device]) -> bool:
    """Ids in one scenario must differ, so an EFL id gives way to a registration id with the same digits."""
    if device.id_kind != IdKind.EFL:
        return False
    if any(other.identifier == device.identifier for other in against if other != device):
        return True
    namesakes = DeviceVersion.objects.history().filter(device__identifier=device.identifier)
    return namesakes.filter(device__id_kind=IdKind.REGISTRATION, role=record.version.role).exists()


def _without_impossible_values(facts: Document, role: str) -> Document:
    def leave_out(key: str, cause: str) -> None:
        *parents, name = key.split(".")
        holder = facts[parents[0]] if parents else facts
        del holder[name]
        facts["notes"].append(f"The Register's {key} cannot be right, and is left out. {cause}")

    if facts.get("latitude", 0) > 0:
        leave_out("latitude", "It is north of the equator.")
        del facts["longitude"]
    while True:
        try:
            fields.validate(Transmitter if role == DeviceRole.TRANSMITTER else Receiver, facts)
        except BadInput as error:
            key, cause = str(error).splitlines()[0].split(": ", 1)
            steps = key.partition("[")[0].split(".")
            if steps[0] == "registered":
                facts["registered"] = "unknown"
                facts["notes"].append(f"The Register's date of registration cannot be right. {cause}")
            else:
                leave_out(".".join(steps[:2]), cause)
        else:
            return facts


def _known(facts: Document) -> Document:
    return {key: value for key, value in facts.items() if value is not None}
