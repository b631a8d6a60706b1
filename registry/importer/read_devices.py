"""device_details.csv: the devices that overlap the band, by their ids."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache

from clearband.errors import BadInput
from registry.importer import values
from registry.importer.archive import DEVICES, Archive
from registry.importer.table import Cells, Column, Rejection, Table, Values, open_table
from registry.models import DeviceRole, IdKind, LicenceKind

DeviceKey = tuple[str, str]

# DeviceVersion's columns, in the order of a device's values. The first five are looked up by place.
FIELDS = (
    "licence_kind",
    "licence_number",
    "site_identifier",
    "antenna_identifier",
    "authorised_on",
    "role",
    "former_identifier",
    "certification_method",
    "centre_hz",
    "bandwidth_hz",
    "emission",
    "polarisation",
    "tilt_deg",
    "feeder_loss_db",
    "azimuth_deg",
    "height_m",
    "power_w",
    "eirp_w",
)
LICENCE, SITE, ANTENNA, AUTHORISED = 1, 2, 3, 4

_REGISTRATION, _EFL = IdKind.REGISTRATION.value, IdKind.EFL.value
_FILED_AS_SPECTRUM = (LicenceKind.SPECTRUM.value, LicenceKind.AREA_WIDE.value)


def _role(cell: str) -> str:
    if role := {"T": DeviceRole.TRANSMITTER, "R": DeviceRole.RECEIVER}.get(values.code(cell)):
        return role.value
    raise BadInput(f"“{values.text(cell)[:20]}” is not T or R.")


def _centre_hz(cell: str) -> int:
    if centre_hz := values.hertz(cell):
        return centre_hz
    raise BadInput("it is blank or zero.")


# The first thirteen go into FIELDS as they are.
_COLUMNS = (
    Column("LICENCE_NO", values.required_identifier),
    Column("SITE_ID", values.identifier),
    Column("ANTENNA_ID", values.identifier),
    Column("AUTHORISATION_DATE", values.day),
    Column("DEVICE_TYPE", _role),
    Column("FORMER_DEVICE_IDENTIFIER", values.text, optional=True),
    Column("CERTIFICATION_METHOD", values.text, optional=True),
    Column("FREQUENCY", _centre_hz),
    Column("BANDWIDTH", values.hertz),
    Column("EMISSION", values.text, optional=True),
    Column("POLARISATION", values.code, optional=True),
    Column("TILT", optional=True),
    Column("FEEDER_LOSS"),
    Column("AZIMUTH"),
    Column("HEIGHT"),
    Column("TRANSMITTER_POWER", optional=True),
    Column("TRANSMITTER_POWER_UNIT", values.text, optional=True),
    Column("EIRP"),
    Column("EIRP_UNIT", values.text),
    Column("SV_ID", values.identifier, optional=True),
    Column("SS_ID", values.identifier, optional=True),
    Column("DEVICE_REGISTRATION_IDENTIFIER", values.identifier, is_key=True),
    Column("EFL_ID", values.identifier, is_key=True, often_blank=True),
)
_AS_THEY_ARE = 13
_FILTER_COLUMNS = ("FREQUENCY", "BANDWIDTH", "AUTHORISATION_DATE", "DEVICE_TYPE")


@dataclass
class Devices:
    rows: dict[DeviceKey, Values] = field(default_factory=dict)
    # Rows that share an id with one in `rows` and disagree with it, and rows with no id. Each has its line.
    rivals: list[tuple[int, DeviceKey, Values]] = field(default_factory=list)
    nameless: list[Values] = field(default_factory=list)
    lines: dict[DeviceKey, int] = field(default_factory=dict)
    # Every authorisation date in the file, whatever the band.
    dates: set[str] = field(default_factory=set)


@cache
def licence_kind(service: str, subservice: str) -> str:
    """Area-wide licences are filed under the spectrum service, but are apparatus licences in law."""
    if service == "85":
        return (LicenceKind.AREA_WIDE if subservice in ("859", "860") else LicenceKind.SPECTRUM).value
    if service == "18":
        return LicenceKind.RADIODETERMINATION.value
    return LicenceKind.APPARATUS.value if service else ""


def read_devices(archive: Archive, band_hz: tuple[int, int], rejections: list[Rejection]) -> Devices:
    devices = Devices()
    with open_table(archive, DEVICES, _COLUMNS, rejections) as table:
        date_cells: set[str] = set()
        for line, row in table.rows(_band_filter(table, band_hz, date_cells), _FILTER_COLUMNS):
            try:
                key, device = _device(row)
            except BadInput as error:
                table.reject(line, str(error), *row[-2:])
                continue
            if not key[0]:
                table.reject(line, "the row has neither a DEVICE_REGISTRATION_IDENTIFIER nor an EFL_ID.")
                devices.nameless.append(device)
            elif (first := devices.rows.setdefault(key, device)) is device:
                devices.lines[key] = line
            elif first != device:
                devices.rivals.append((line, key, device))
        devices.dates = _readable_dates(date_cells)
    return devices


def _device(row: Values) -> tuple[DeviceKey, Values]:
    azimuth, height, power, power_unit, eirp, eirp_unit, service, subservice, registration, efl = row[
        _AS_THEY_ARE:
    ]
    kind = licence_kind(service, subservice)
    by_registration = registration and (not efl or kind in _FILED_AS_SPECTRUM)
    key = (registration, _REGISTRATION) if by_registration else (efl, _EFL)
    figures = (
        _bearing_deg(azimuth),
        height or None,
        values.watts("TRANSMITTER_POWER", power, power_unit),
        values.watts("EIRP", eirp, eirp_unit),
    )
    return key, (kind, *row[:_AS_THEY_ARE], *figures)


def _bearing_deg(azimuth: float | None) -> float | None:
    if azimuth is None or 0 <= azimuth < 360:
        return azimuth
    if abs(azimuth) > 360:
        raise BadInput(f"AZIMUTH: {azimuth:g} is not a bearing from 0 to 360.")
    return azimuth % 360


def _band_filter(table: Table, band_hz: tuple[int, int], date_cells: set[str]) -> Callable[[Cells], bool]:
    """Pick the rows to read in full, and note every row's date on the way."""
    low_hz, high_hz = band_hz
    centre, width, date, role = (table.places[name] for name in _FILTER_COLUMNS)
    centres, widths = table.readers["FREQUENCY"], table.readers["BANDWIDTH"]

    def overlaps(cells: Cells) -> bool:
        date_cells.add(cells[date])
        try:
            half_width_hz = (widths[cells[width]] or 0) // 2
            return low_hz - half_width_hz < centres[cells[centre]] < high_hz + half_width_hz
        except BadInput:
            # A row with neither a type nor a frequency is no device. Any other is reported once read in full.
            return bool(cells[centre].strip("0 ") or cells[role].strip())

    return overlaps


def _readable_dates(cells: set[str]) -> set[str]:
    dates = set()
    for cell in cells:
        with suppress(BadInput):
            dates.add(values.day(cell) or "")
    return dates - {""}
