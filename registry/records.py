"""Devices with all that the Register knows of them, read in a few queries however many they are."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from typing import NamedTuple, TypeVar

from django.db.models import Min, Q

from registry import hcis
from registry.evidence import DateEvidence, ExtractDates, issue_evidence, lineage_of, registration_evidence
from registry.models import (
    Antenna,
    Device,
    DeviceRole,
    DeviceVersion,
    IdKind,
    Import,
    Licence,
    LicenceArea,
    LicenceKind,
    Licensee,
    ProvenDate,
    RestrictedBlock,
    Site,
    licence_series,
)
from registry.models.devices import DeviceVersionQuerySet
from registry.models.licences import merged

Range = tuple[float, float]
Position = tuple[float, float]
Key = TypeVar("Key")
Value = TypeVar("Value")


@dataclass(frozen=True)
class DeviceRecord:
    """A device on one day. `version.site`, `.antenna`, `.device` and `.licence` cost no further query."""

    version: DeviceVersion
    _register: "_Register"

    @property
    def licence(self) -> Licence | None:
        return self.version.licence

    @property
    def licensee(self) -> Licensee | None:
        return self.licence.licensee if self.licence else None

    @property
    def extracts(self) -> ExtractDates:
        """The date of each import, by its id."""
        return self._register.extracts

    @property
    def position(self) -> Position | None:
        """Latitude and longitude in GDA94."""
        site = self.version.site
        if site is None or site.latitude is None or site.longitude is None:
            return None
        return site.latitude, site.longitude

    @property
    def licence_areas(self) -> list[LicenceArea]:
        return self._register.areas[self.version.licence_number]

    @property
    def areas(self) -> list[LicenceArea]:
        """Those of the licence's areas that hold the site."""
        return self._register.placement(self.version.licence_number, self.position).areas

    @property
    def ranges_mhz(self) -> list[Range]:
        """The licence's ranges at the site, merged; empty if unknown."""
        return self._register.placement(self.version.licence_number, self.position).ranges_mhz

    @property
    def restricted_blocks(self) -> list[RestrictedBlock]:
        return self._register.blocks[self.version.licence_number]

    @cached_property
    def lineage(self) -> list[DeviceVersion]:
        """Every version of the device, oldest first, with those under EFL ids that renewal changed."""
        others = [*self._renewal_candidates(), *self._register.other_versions[self.version.device_id]]
        if not others:
            return [self.version]
        candidates = {each.pk: each for each in (*others, self.version)}
        ordered = sorted(candidates.values(), key=lambda each: (each.first_in_id, each.pk))
        return lineage_of(self.version, ordered)

    @cached_property
    def registered(self) -> DateEvidence:
        proofs = (self._register.device_proofs.get(each.device_id) for each in self.lineage)
        proof = max(filter(None, proofs), key=lambda each: each.pk, default=None)
        return registration_evidence(self.version, self.lineage, proof, self.extracts)

    @cached_property
    def licence_issued(self) -> DateEvidence:
        numbers = {self.version.licence_number, *(record.number for record in self._series)}
        device_dates = filter(None, map(self._register.oldest_devices.get, numbers))
        proof = self._register.licence_proofs.get(licence_series(self.version.licence_number))
        oldest = min(device_dates, default=None)
        return issue_evidence(self.version, self.licence, self._series, oldest, proof, self.extracts)

    @cached_property
    def _series(self) -> list[Licence]:
        """Every record of the licence, and of its other numbers while one of its holders had them."""
        number = self.version.licence_number
        records = self._register.series[licence_series(number)]
        holders = {record.licensee_id for record in records if record.number == number} - {None}
        return [record for record in records if record.number == number or record.licensee_id in holders]

    def _renewal_candidates(self) -> list[DeviceVersion]:
        if self.version.device.id_kind != IdKind.EFL:
            return []
        numbers = {record.number for record in self._series}
        return [each for number in numbers for each in self._register.apparatus_versions[number]]


def read_records(versions: DeviceVersionQuerySet, import_id: int) -> list[DeviceRecord]:
    """Complete these versions, which all stood at that import. The queryset must not be sliced."""
    # Asked to sort, SQLite would read the whole table in order rather than use the index of sites.
    listed = sorted(versions.select_related("device"), key=lambda version: version.pk)
    if not listed:
        return []
    register = _Register(versions, listed, import_id)
    sites = Site.objects.in_bulk({version.site_id for version in listed} - {None})
    antennas = Antenna.objects.in_bulk({version.antenna_id for version in listed} - {None})
    for version in listed:
        version.site = sites.get(version.site_id)
        version.antenna = antennas.get(version.antenna_id)
        version.licence = register.licences.get(version.licence_number)
    return [DeviceRecord(version, register) for version in listed]


def records_around(
    latitude: float,
    longitude: float,
    radius_km: float,
    role: DeviceRole,
    *,
    on: date | None = None,
    band_hz: tuple[int, int] | None = None,
) -> list[DeviceRecord]:
    """The transmitters or receivers in a box that holds the circle, today or on a given day."""
    standing = Import.objects.standing_on(on)
    if standing is None:
        return []
    versions = DeviceVersion.objects.at(standing.pk).filter(role=role).around(latitude, longitude, radius_km)
    return read_records(versions.overlapping(*band_hz) if band_hz else versions, standing.pk)


def device_record(device: Device, on: date | None = None) -> DeviceRecord:
    """The device as the Register had it on a day; if absent then, as last seen, or else as first seen.

    Where a renewal has given it another EFL id, this is the record under the id that it had on the day.
    """
    standing = Import.objects.standing_on(on)
    history = DeviceVersion.objects.history().filter(device=device)
    spans = list(history.values_list("pk", "first_in_id", "ended_in_id"))
    if standing is None or not spans:
        raise Device.DoesNotExist(f"No finished import holds device {device}.")
    pk, first_in, ended_in = next((span for span in reversed(spans) if span[1] <= standing.pk), spans[0])
    import_id = max(first_in, min(standing.pk, ended_in - 1) if ended_in else standing.pk)
    (record,) = read_records(DeviceVersion.objects.filter(pk=pk), import_id)
    if device.id_kind == IdKind.EFL and import_id != standing.pk:
        for renewal in reversed(record.lineage):
            if renewal.stood_at(standing.pk):
                return read_records(DeviceVersion.objects.filter(pk=renewal.pk), standing.pk)[0]
    return record


class _Placement(NamedTuple):
    areas: list[LicenceArea]
    ranges_mhz: list[Range]


def _place(licence_areas: list[LicenceArea], position: Position | None) -> _Placement:
    holding = deciding = [
        area for area in licence_areas if position and hcis.area_holds(area.cells, *position)
    ]
    if not (position and any(area.cells for area in licence_areas)):
        # Nothing can place the device, which is harmless if every area has the same ranges.
        alike = all(area.ranges_hz == licence_areas[0].ranges_hz for area in licence_areas)
        deciding = licence_areas[:1] if alike else []
    known = all(area.ranges_hz for area in deciding)
    return _Placement(
        holding, merged(edges for area in deciding for edges in area.ranges_mhz) if known else []
    )


class _Register:
    """What a set of records shares. Each part is read on first use, for the whole set at once."""

    def __init__(self, versions: DeviceVersionQuerySet, listed: list[DeviceVersion], import_id: int) -> None:
        self._versions, self._import_id = versions, import_id
        self._kinds = {version.licence_number: version.licence_kind for version in listed}
        self.extracts = dict(Import.objects.published().values_list("pk", "as_at"))
        self._latest_id = max(self.extracts)
        self._efl_sites = {each.site_identifier for each in listed if each.device.id_kind == IdKind.EFL}
        self._placements: dict[tuple[str, Position | None], _Placement] = {}

    def placement(self, licence_number: str, position: Position | None) -> _Placement:
        if (key := (licence_number, position)) not in self._placements:
            self._placements[key] = _place(self.areas[licence_number], position)
        return self._placements[key]

    @cached_property
    def series(self) -> defaultdict[str, list[Licence]]:
        records = Licence.objects.history(self._latest_id).select_related("licensee")
        wanted = {licence_series(number) for number in self._kinds}
        return _grouped((record.series, record) for record in records.filter(series__in=wanted))

    @cached_property
    def licences(self) -> dict[str, Licence]:
        return {
            record.number: record
            for records in self.series.values()
            for record in records
            if record.stood_at(self._import_id)
        }

    @cached_property
    def areas(self) -> defaultdict[str, list[LicenceArea]]:
        areas = LicenceArea.objects.at(self._import_id).filter(licence_number__in=self._kinds)
        return _grouped((area.licence_number, area) for area in areas.order_by("code"))

    @cached_property
    def blocks(self) -> defaultdict[str, list[RestrictedBlock]]:
        blocks = RestrictedBlock.objects.standing().filter(licence_number__in=self._kinds)
        return _grouped((block.licence_number, block) for block in blocks)

    @cached_property
    def other_versions(self) -> defaultdict[int, list[DeviceVersion]]:
        others = self._history.filter(device__in=self._versions.values("device"))
        others = others.filter(Q(ended_in__lte=self._import_id) | Q(first_in__gt=self._import_id))
        return _grouped((version.device_id, version) for version in others.select_related("device"))

    @cached_property
    def apparatus_versions(self) -> defaultdict[str, list[DeviceVersion]]:
        versions = self._history.filter(
            licence_number__in=self._apparatus_numbers,
            device__id_kind=IdKind.EFL,
            site_identifier__in=self._efl_sites,
        )
        return _grouped((version.licence_number, version) for version in versions.select_related("device"))

    @cached_property
    def oldest_devices(self) -> dict[str, date | None]:
        versions = self._history.filter(licence_number__in=self._apparatus_numbers)
        return dict(versions.values_list("licence_number").annotate(Min("authorised_on")))

    @cached_property
    def device_proofs(self) -> dict[int | None, ProvenDate]:
        related = Q(device__in=self._versions.values("device")) | Q(device__id_kind=IdKind.EFL)
        return {proof.device_id: proof for proof in ProvenDate.objects.standing().filter(related)}

    @cached_property
    def licence_proofs(self) -> dict[str, ProvenDate]:
        wanted = {licence_series(number) for number in self._kinds}
        proofs = ProvenDate.objects.standing().filter(licence_series__in=wanted)
        return {proof.licence_series: proof for proof in proofs}

    @property
    def _history(self) -> DeviceVersionQuerySet:
        return DeviceVersion.objects.history(self._latest_id).order_by()

    @cached_property
    def _apparatus_numbers(self) -> set[str]:
        numbers = {number for number, kind in self._kinds.items() if kind != LicenceKind.SPECTRUM}
        return numbers | {
            record.number for number in numbers for record in self.series[licence_series(number)]
        }


def _grouped(pairs: Iterable[tuple[Key, Value]]) -> defaultdict[Key, list[Value]]:
    groups: defaultdict[Key, list[Value]] = defaultdict(list)
    for key, value in pairs:
        groups[key].append(value)
    return groups
