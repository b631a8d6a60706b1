"""Reads a whole extract and compares it with the Register. Nothing here writes."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from clearband.bulk import batches
from registry.importer import read_references as references
from registry.importer.archive import DEVICES, PATTERNS, Archive
from registry.importer.changes import Changes, Standing, compare, fingerprint
from registry.importer.read_devices import (
    ANTENNA,
    AUTHORISED,
    FIELDS,
    LICENCE,
    SITE,
    DeviceKey,
    Devices,
    read_devices,
)
from registry.importer.read_references import mentioned
from registry.importer.table import Rejection, Values
from registry.models import Antenna, DeviceVersion, Licence, LicenceArea, Licensee, Site

_AREA_FILES = ("auth_spectrum_area.csv", "auth_spectrum_freq.csv")


@dataclass
class Plan:
    licensees: list[Licensee]
    licences: Changes[str]
    areas: Changes[tuple[str, str]]
    sites: Changes[str]
    antennas: Changes[str]
    devices: Changes[DeviceKey]
    rejections: list[Rejection]
    # ISO dates of authorisation: in the whole file, and of the devices that its bad rows left as they were.
    dates: set[str]

    @property
    def references(self) -> list[Changes[Any]]:
        return [self.licences, self.areas, self.sites, self.antennas]

    @property
    def changes_anything(self) -> bool:
        return any((self.licensees, *self.references, self.devices))


def plan_import(archive: Archive, band_hz: tuple[int, int]) -> Plan:
    rejections: list[Rejection] = []
    devices = read_devices(archive, band_hz, rejections)
    standing = _standing_devices()
    spared_ids = mentioned(rejections, DEVICES) | _under_licences_of_cut_rows(rejections)
    spared = list(_stored(pk for key, (pk, _) in standing.items() if key[0] in spared_ids))
    every_row = [*devices.rows.values(), *(row for *_, row in devices.rivals), *devices.nameless, *spared]
    numbers, site_ids, antenna_ids = (
        {row[at] for row in every_row} - {""} for at in (LICENCE, SITE, ANTENNA)
    )

    licence_rows = references.read_licences(archive, numbers, rejections)
    licensees, licences = _plan_licences(archive, licence_rows, rejections)
    areas = _plan_areas(archive, numbers | licences.pks.keys(), rejections)
    site_rows = references.read_sites(archive, site_ids, rejections)
    sites = _plan_stations(Site, references.SITE_FIELDS, site_rows, mentioned(rejections, "site.csv"))
    antennas = _plan_antennas(archive, antenna_ids, rejections)

    kinds = {number: row[1] for number, row in licence_rows.items()}

    def linked(row: Values) -> Values:
        """A changed site or antenna has a new primary key, which changes the device's fingerprint."""
        kind = kinds.get(row[LICENCE]) or row[0]
        return (kind, *row[1:], sites.pks.get(row[SITE]), antennas.pks.get(row[ANTENNA]))

    def rank(key: DeviceKey, row: Values) -> tuple[str, bool, int]:
        mark = fingerprint(linked(row))
        return row[AUTHORISED] or "", key in standing and standing[key][1] == mark, mark

    for line, key, rival in devices.rivals:
        # Whatever the order of the rows: the later date, then the figures that we hold already.
        if rank(key, rival) > rank(key, devices.rows[key]):
            devices.rows[key], devices.lines[key], line = rival, line, devices.lines[key]
        reason = f"line {devices.lines[key]} has the same id, {key[0]}, with other details."
        rejections.append(Rejection(DEVICES, line, reason))

    nameless = {fingerprint(linked(row)) for row in devices.nameless}
    device_changes = compare(
        DeviceVersion,
        (*FIELDS, "site_id", "antenna_id"),
        standing,
        ((key, linked(row)) for key, row in _drained(devices)),
        lambda key: key[0] in spared_ids or standing[key][1] in nameless,
    )
    dates = devices.dates | {row[AUTHORISED].isoformat() for row in spared if row[AUTHORISED]}
    return Plan(licensees, licences, areas, sites, antennas, device_changes, rejections, dates)


def _standing_devices() -> dict[DeviceKey, Standing]:
    rows = DeviceVersion.objects.current().values_list(
        "device__identifier", "device__id_kind", "pk", "fingerprint"
    )
    return {(identifier, kind): (pk, mark) for identifier, kind, pk, mark in rows}


def _under_licences_of_cut_rows(rejections: list[Rejection]) -> set[str]:
    """A row that lost its id could be any device of its licence, so none of those counts as removed."""
    cells = mentioned((each for each in rejections if each.cut_short), DEVICES)
    if not cells:
        return set()
    held = DeviceVersion.objects.current().values_list("licence_number", "device__identifier")
    return {identifier for number, identifier in held.iterator() if number in cells}


def _stored(pks: Iterator[int]) -> Iterator[Values]:
    for batch in batches(pks, 900):
        yield from DeviceVersion.objects.filter(pk__in=batch).values_list(*FIELDS)


def _drained(devices: Devices) -> Iterator[tuple[DeviceKey, Values]]:
    """In order of id, which the indexes take fastest, letting go of each row once it is used."""
    devices.lines.clear()
    for key in sorted(devices.rows, key=lambda key: key[0]):
        yield key, devices.rows.pop(key)


def _plan_licences(
    archive: Archive, rows: dict[str, Values], rejections: list[Rejection]
) -> tuple[list[Licensee], Changes[str]]:
    listed = references.read_licensees(archive, {row[0] for row in rows.values()}, rejections)
    known = {row[0]: row for row in Licensee.objects.values_list(*references.LICENSEE_FIELDS)}
    licensees = [
        Licensee(**dict(zip(references.LICENSEE_FIELDS, row, strict=True)))
        for number, row in listed.items()
        if known.get(number) != row
    ]
    held = (
        (number, row if row[0] in listed or row[0] in known else (None, *row[1:]))
        for number, row in rows.items()
    )
    standing = {
        key: (pk, mark)
        for key, pk, mark in Licence.objects.current().values_list("number", "pk", "fingerprint")
    }
    spoiled = mentioned(rejections, "licence.csv")
    return licensees, compare(Licence, references.LICENCE_FIELDS, standing, held, spoiled.__contains__)


def _plan_areas(archive: Archive, numbers: set[str], rejections: list[Rejection]) -> Changes[tuple[str, str]]:
    rows = references.read_areas(archive, numbers, rejections)
    stored = LicenceArea.objects.current().values_list("licence_number", "code", "pk", "fingerprint")
    standing = {(number, code): (pk, mark) for number, code, pk, mark in stored}
    spoiled = mentioned(rejections, *_AREA_FILES)
    spared = {key for key in standing if spoiled >= set(key)}
    usable = ((key, row) for key, row in rows.items() if key not in spared)
    return compare(LicenceArea, references.AREA_FIELDS, standing, usable, spared.__contains__)


def _plan_antennas(archive: Archive, ids: set[str], rejections: list[Rejection]) -> Changes[str]:
    rows = references.read_antennas(archive, ids, rejections)
    # An antenna that we hold stays as it was, rather than lose its pattern to one bad point.
    kept = mentioned(rejections, PATTERNS) & set(
        Antenna.objects.current().values_list("identifier", flat=True)
    )
    usable = {identifier: row for identifier, row in rows.items() if identifier not in kept}
    return _plan_stations(
        Antenna, references.ANTENNA_FIELDS, usable, kept | mentioned(rejections, "antenna.csv")
    )


def _plan_stations(
    model: type[Site] | type[Antenna], fields: tuple[str, ...], rows: dict[str, Values], spoiled: set[str]
) -> Changes[str]:
    stored = model.objects.current().values_list("identifier", "pk", "fingerprint")
    standing = {identifier: (pk, mark) for identifier, pk, mark in stored}
    return compare(model, fields, standing, rows.items(), spoiled.__contains__)
