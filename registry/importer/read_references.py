"""The files that devices refer to: licences with their holders and areas, sites and antennas."""

import json
from collections import defaultdict
from collections.abc import Callable, Iterable

from clearband.errors import BadInput
from registry import hcis
from registry.importer import values
from registry.importer.archive import PATTERNS, Archive
from registry.importer.read_devices import licence_kind
from registry.importer.table import Cells, Column, Rejection, Table, Values, is_among, open_table
from registry.models import licence_series

# Each model's columns, in the order of the values that are read for it.
LICENCE_FIELDS = (
    "licensee_id",
    "kind",
    "number",
    "series",
    "category",
    "issued_on",
    "effective_on",
    "expires_on",
    "status",
    "status_text",
)
LICENSEE_FIELDS = ("client_number", "name", "trading_name", "abn", "is_person")
AREA_FIELDS = ("licence_number", "code", "name", "cells", "ranges_hz")
SITE_FIELDS = ("identifier", "latitude", "longitude", "name", "elevation_m", "state", "postcode", "precision")
ANTENNA_FIELDS = (
    "identifier",
    "gain_dbi",
    "beamwidth_deg",
    "front_to_back_db",
    "manufacturer",
    "model",
    "patterns",
)

_SPECTRUM_SERVICE = "85"
_PERSON = "7"
_CO_POLAR = ("AZHH", "AZVV")


def _key(name: str) -> Column:
    return Column(name, values.identifier, is_key=True)


def _words(*names: str) -> list[Column]:
    return [Column(name, values.text, optional=True) for name in names]


def read_licences(archive: Archive, numbers: set[str], rejections: list[Rejection]) -> dict[str, Values]:
    """These licences, and every spectrum and area-wide licence, which may have no device yet."""
    columns = [
        _key("LICENCE_NO"),
        *(Column(name, values.identifier) for name in ("CLIENT_NO", "SV_ID", "SS_ID")),
        *_words("LICENCE_CATEGORY_NAME"),
        Column("DATE_ISSUED", values.day),
        Column("DATE_OF_EFFECT", values.day, optional=True),
        Column("DATE_OF_EXPIRY", values.day),
        Column("STATUS", values.identifier),
        *_words("STATUS_TEXT"),
    ]

    def licence(row: Values) -> Values:
        number, client, service, subservice, *rest = row
        return (client or None, licence_kind(service, subservice), number, licence_series(number), *rest)

    with open_table(archive, "licence.csv", columns, rejections) as table:
        number, service = table.places["LICENCE_NO"], table.places["SV_ID"]

        def wanted(cells: Cells) -> bool:
            return is_among(cells[number], numbers) or cells[service].strip() == _SPECTRUM_SERVICE

        return _by_id(table, table.rows(wanted, ["LICENCE_NO", "SV_ID"]), licence)


def read_licensees(archive: Archive, clients: set[str], rejections: list[Rejection]) -> dict[str, Values]:
    columns = [
        _key("CLIENT_NO"),
        Column("LICENCEE", values.text),
        *_words("TRADING_NAME"),
        Column("ABN", values.digits, optional=True),
        Column("CLIENT_TYPE_ID", values.identifier),
    ]

    def licensee(row: Values) -> Values:
        number, name, trading_name, abn, client_type = row
        if client_type == _PERSON:
            return (number, name, "", "", True)
        return (number, name or f"Client {number}", trading_name, abn, False)

    with open_table(archive, "client.csv", columns, rejections) as table:
        return _by_id(table, table.keyed_rows("CLIENT_NO", clients), licensee)


def read_sites(archive: Archive, ids: set[str], rejections: list[Rejection]) -> dict[str, Values]:
    columns = [
        _key("SITE_ID"),
        Column("LATITUDE"),
        Column("LONGITUDE"),
        *_words("NAME"),
        Column("ELEVATION", optional=True),
        Column("STATE", values.code, optional=True),
        Column("POSTCODE", values.digits, optional=True),
        *_words("SITE_PRECISION"),
    ]

    def site(row: Values) -> Values:
        identifier, latitude, longitude, name, elevation_m, state, postcode, precision = row
        if not latitude and not longitude:
            latitude = longitude = None
        elif latitude is None or longitude is None:
            raise BadInput("one of LATITUDE and LONGITUDE is blank.")
        elif abs(latitude) > 90 or abs(longitude) > 180:
            raise BadInput(
                f"LATITUDE {latitude} and LONGITUDE {longitude} are not a position. Are they swapped?"
            )
        # Spreadsheets drop the zero from the Northern Territory's postcodes.
        return (
            identifier,
            latitude,
            longitude,
            name,
            elevation_m,
            state,
            postcode and postcode.zfill(4),
            precision,
        )

    with open_table(archive, "site.csv", columns, rejections) as table:
        return _by_id(table, table.keyed_rows("SITE_ID", ids), site)


def read_antennas(archive: Archive, ids: set[str], rejections: list[Rejection]) -> dict[str, Values]:
    patterns = _read_patterns(archive, ids, rejections) if PATTERNS in archive else {}
    figures = (Column(name, often_blank=name != "GAIN") for name in ("GAIN", "H_BEAMWIDTH", "FRONT_TO_BACK"))
    columns = [_key("ANTENNA_ID"), *figures, *_words("MANUFACTURER", "MODEL")]

    def antenna(row: Values) -> Values:
        identifier, gain_dbi, beamwidth_deg, front_to_back_db, *names = row
        if not (gain_dbi or beamwidth_deg or front_to_back_db):
            gain_dbi = None
        pattern = json.dumps(patterns.get(identifier, {}), sort_keys=True)
        return (identifier, gain_dbi, beamwidth_deg or None, front_to_back_db or None, *names, pattern)

    with open_table(archive, "antenna.csv", columns, rejections) as table:
        return _by_id(table, table.keyed_rows("ANTENNA_ID", ids), antenna)


def _read_patterns(
    archive: Archive, ids: set[str], rejections: list[Rejection]
) -> dict[str, dict[str, list[tuple[float, float]]]]:
    """An antenna with a bad point gets no pattern: the rest of it could mislead."""
    columns = [_key("ANTENNA_ID"), Column("AZ_TYPE", values.code), Column("ANGLE"), Column("ATTENUATION")]
    points = set()
    with open_table(archive, PATTERNS, columns, rejections) as table:
        for line, point in table.keyed_rows("ANTENNA_ID", ids):
            if None in point:
                table.reject(line, "ANGLE or ATTENUATION is blank.", point[0])
            elif point[1] in _CO_POLAR:
                points.add(point)
    spoiled = mentioned(rejections, PATTERNS)
    patterns: dict[str, dict[str, list[tuple[float, float]]]] = defaultdict(lambda: defaultdict(list))
    for identifier, plane, angle_deg, attenuation_db in sorted(points):
        if identifier not in spoiled:
            patterns[identifier][plane].append((angle_deg, attenuation_db))
    return patterns


def read_areas(
    archive: Archive, numbers: set[str], rejections: list[Rejection]
) -> dict[tuple[str, str], Values]:
    """Each area with its ranges. A bad frequency row leaves them unknown: the rest would give false edges."""
    keys = [_key("LICENCE_NO"), Column("AREA_CODE", values.text, is_key=True), *_words("AREA_NAME")]
    edges = [
        *(Column(f"LW_FREQUENCY_{edge}", values.hertz) for edge in ("START", "END")),
        *(Column(f"UP_FREQUENCY_{edge}", values.hertz, optional=True) for edge in ("START", "END")),
    ]
    names: dict[tuple[str, str], set[str]] = defaultdict(set)
    cells: dict[tuple[str, str], set[str]] = defaultdict(set)
    ranges: dict[tuple[str, str], set[tuple[int, int]]] = defaultdict(set)
    description = Column("AREA_DESCRIPTION", hcis.parse_cells)
    with open_table(archive, "auth_spectrum_area.csv", [*keys, description], rejections) as table:
        for _, (number, code, name, ids) in table.keyed_rows("LICENCE_NO", numbers):
            names[number, code].add(name)
            cells[number, code].update(ids)
    with open_table(archive, "auth_spectrum_freq.csv", [*keys, *edges], rejections) as table:
        for line, (number, code, name, *hz) in table.keyed_rows("LICENCE_NO", numbers):
            names[number, code].add(name)
            pairs = [(low, high) for low, high in (hz[:2], hz[2:]) if low or high]
            if pairs and all(low and high and low < high for low, high in pairs):
                ranges[number, code].update(pairs)
            else:
                table.reject(line, "each range needs a start that is below its end.", number, code)
    spoiled = mentioned(rejections, table.name)
    return {
        key: (
            *key,
            max(names[key]),
            " ".join(sorted(cells[key])),
            json.dumps([] if spoiled >= set(key) else sorted(ranges[key])),
        )
        for key in names
    }


def mentioned(rejections: Iterable[Rejection], *files: str) -> set[str]:
    """The ids that appear in these files' bad rows."""
    return {cell for rejection in rejections if rejection.file in files for cell in rejection.mentions}


def _by_id(
    table: Table, rows: Iterable[tuple[int, Values]], build: Callable[[Values], Values]
) -> dict[str, Values]:
    """Two rows that disagree about one id are both left out, since nothing says which is right."""
    built: dict[str, Values] = {}
    disputed = set()
    for line, row in rows:
        try:
            record = build(row)
            if built.setdefault(values.required_identifier(row[0]), record) != record:
                disputed.add(row[0])
                raise BadInput(f"an earlier row has the id {row[0]} with other details.")
        except BadInput as error:
            table.reject(line, str(error), row[0])
    return {key: record for key, record in built.items() if key not in disputed}
