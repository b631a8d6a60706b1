"""Invented extracts in ACMA's layout, for the demonstration, the benchmarks and the tests. No Django."""

import csv
import io
import zipfile
from collections.abc import Iterable, Mapping, Sequence
from datetime import date
from pathlib import Path
from typing import IO, Literal

_HEADERS = {
    "device_details": """SDD_ID LICENCE_NO DEVICE_REGISTRATION_IDENTIFIER FORMER_DEVICE_IDENTIFIER
        AUTHORISATION_DATE CERTIFICATION_METHOD GROUP_FLAG SITE_RADIUS FREQUENCY BANDWIDTH CARRIER_FREQ
        EMISSION DEVICE_TYPE TRANSMITTER_POWER TRANSMITTER_POWER_UNIT SITE_ID ANTENNA_ID POLARISATION AZIMUTH
        HEIGHT TILT FEEDER_LOSS LEVEL_OF_PROTECTION EIRP EIRP_UNIT SV_ID SS_ID EFL_ID EFL_FREQ_IDENT
        EFL_SYSTEM LEQD_MODE RECEIVER_THRESHOLD AREA_AREA_ID CALL_SIGN AREA_DESCRIPTION AP_ID
        CLASS_OF_STATION_CODE SUPPLIMENTAL_FLAG EQ_FREQ_RANGE_MIN EQ_FREQ_RANGE_MAX NATURE_OF_SERVICE_ID
        HOURS_OF_OPERATION SA_ID RELATED_EFL_ID EQP_ID ANTENNA_MULTI_MODE POWER_IND LPON_CENTER_LONGITUDE
        LPON_CENTER_LATITUDE TCS_ID TECH_SPEC_ID DROPTHROUGH_ID STATION_TYPE STATION_NAME""",
    "licence": """LICENCE_NO CLIENT_NO SV_ID SS_ID LICENCE_TYPE_NAME LICENCE_CATEGORY_NAME DATE_ISSUED
        DATE_OF_EFFECT DATE_OF_EXPIRY STATUS STATUS_TEXT AP_ID AP_PRJ_IDENT SHIP_NAME BSL_NO AWL_TYPE""",
    "client": """CLIENT_NO LICENCEE TRADING_NAME ACN ABN POSTAL_STREET POSTAL_SUBURB POSTAL_STATE
        POSTAL_POSTCODE CAT_ID CLIENT_TYPE_ID FEE_STATUS_ID""",
    "site": """SITE_ID LATITUDE LONGITUDE NAME STATE LICENSING_AREA_ID POSTCODE SITE_PRECISION ELEVATION
        HCIS_L2""",
    "antenna": """ANTENNA_ID GAIN FRONT_TO_BACK H_BEAMWIDTH V_BEAMWIDTH BAND_MIN_FREQ BAND_MIN_FREQ_UNIT
        BAND_MAX_FREQ BAND_MAX_FREQ_UNIT ANTENNA_SIZE ANTENNA_TYPE MODEL MANUFACTURER""",
    "antenna_pattern": "ANTENNA_ID AZ_TYPE ANGLE_REF ANGLE ATTENUATION",
    "auth_spectrum_area": "LICENCE_NO AREA_CODE AREA_NAME AREA_DESCRIPTION",
    "auth_spectrum_freq": """LICENCE_NO AREA_CODE AREA_NAME LW_FREQUENCY_START LW_FREQUENCY_END
        UP_FREQUENCY_START UP_FREQUENCY_END""",
}
COLUMNS = {table: header.split() for table, header in _HEADERS.items()}

Kind = Literal["spectrum", "area-wide", "radiodetermination", "apparatus"]
Row = dict[str, object]
Day = date | str | None

_SERVICES = {
    "spectrum": (85, 861, "Spectrum", "3.4 GHz Band"),
    "area-wide": (85, 859, "Spectrum", "AWL - Standard"),
    "radiodetermination": (18, 181, "Radiodetermination", "Radiodetermination"),
    "apparatus": (2, 203, "Fixed", "Point to Point"),
}


class Extract:
    """Rows by table, each a dict by ACMA's column names.

    Each `add_` method returns its row, which may be changed before the next `write`. Further keyword
    arguments set columns outright, as in `add_device(..., EIRP=0)`.
    """

    def __init__(self) -> None:
        self.tables: dict[str, list[Row]] = {table: [] for table in COLUMNS}
        self._licences: dict[str, Row] = {}

    def add_client(self, number: int | str, name: str, *, person: bool = False, **columns: object) -> Row:
        return self._add(
            "client", columns, CLIENT_NO=number, LICENCEE=name, CLIENT_TYPE_ID=7 if person else 5
        )

    def add_licence(
        self,
        number: int | str,
        client: int | str,
        *,
        kind: Kind = "spectrum",
        issued: Day = "2015-12-14",
        expires: Day = "2060-12-13",
        **columns: object,
    ) -> Row:
        service, subservice, type_name, category = _SERVICES[kind]
        self._licences[str(number)] = self._add(
            "licence",
            columns,
            LICENCE_NO=number,
            CLIENT_NO=client,
            SV_ID=service,
            SS_ID=subservice,
            LICENCE_TYPE_NAME=type_name,
            LICENCE_CATEGORY_NAME=category,
            DATE_ISSUED=issued,
            DATE_OF_EFFECT=issued,
            DATE_OF_EXPIRY=expires,
            STATUS=1,
            STATUS_TEXT="Granted",
        )
        return self._licences[str(number)]

    def add_area(
        self, licence: int | str, cells: str, ranges_mhz: Iterable[Sequence[float]], *, name: str = "Area"
    ) -> Row:
        """`cells` is a list of HCIS cells such as "MW4, MW5", which between them hold Canberra."""
        count = sum(str(row["LICENCE_NO"]) == str(licence) for row in self.tables["auth_spectrum_area"])
        area: Row = {"LICENCE_NO": licence, "AREA_CODE": f"AP_{licence}_{count + 1}", "AREA_NAME": name}
        for low, high in ranges_mhz:
            self._add("auth_spectrum_freq", area, LW_FREQUENCY_START=_hz(low), LW_FREQUENCY_END=_hz(high))
        return self._add("auth_spectrum_area", area, AREA_DESCRIPTION=cells)

    def add_site(
        self, identifier: int | str, latitude: float, longitude: float, *, name: str = "", **columns: object
    ) -> Row:
        return self._add(
            "site",
            columns,
            SITE_ID=identifier,
            LATITUDE=latitude,
            LONGITUDE=longitude,
            NAME=name or f"Example site {identifier}",
            SITE_PRECISION="Within 10 metres",
        )

    def add_antenna(
        self,
        identifier: int | str,
        *,
        gain_dbi: float = 17,
        beamwidth_deg: float = 65,
        front_to_back_db: float = 30,
        pattern: Iterable[Sequence[float]] = (),
        **columns: object,
    ) -> Row:
        """`pattern` is pairs of degrees off boresight and dB below it."""
        for angle, attenuation in pattern:
            point: Row = {"ANGLE_REF": 0, "ANGLE": angle, "ATTENUATION": attenuation}
            self._add("antenna_pattern", point, ANTENNA_ID=identifier, AZ_TYPE="AZVV")
        return self._add(
            "antenna",
            columns,
            ANTENNA_ID=identifier,
            GAIN=gain_dbi,
            FRONT_TO_BACK=front_to_back_db,
            H_BEAMWIDTH=beamwidth_deg,
            MODEL=f"Panel {identifier}",
            MANUFACTURER="Example Antennas",
        )

    def add_device(
        self,
        identifier: int | str,
        role: Literal["transmitter", "receiver"],
        *,
        licence: int | str,
        site: int | str | None,
        antenna: int | str | None,
        registered: Day,
        centre_mhz: float,
        bandwidth_mhz: float = 10,
        eirp_dbm: float = 60,
        azimuth_deg: float | None = None,
        height_m: float | None = 30,
        feeder_loss_db: float | None = 1,
        **columns: object,
    ) -> Row:
        """Add its licence first: its kind decides whether this is a registration id or an EFL id."""
        held_under = self._licences[str(licence)]
        id_column = "DEVICE_REGISTRATION_IDENTIFIER" if held_under["SV_ID"] == 85 else "EFL_ID"
        return self._add(
            "device_details",
            {id_column: identifier} | columns,
            SDD_ID=2_900_000_000 + len(self.tables["device_details"]),
            LICENCE_NO=licence,
            AUTHORISATION_DATE=registered,
            FREQUENCY=_hz(centre_mhz),
            BANDWIDTH=_hz(bandwidth_mhz),
            DEVICE_TYPE=role[0].upper(),
            TRANSMITTER_POWER_UNIT="W",
            SITE_ID=site,
            ANTENNA_ID=antenna,
            POLARISATION="S",
            AZIMUTH=azimuth_deg,
            HEIGHT=height_m,
            FEEDER_LOSS=feeder_loss_db,
            EIRP=round(10 ** (eirp_dbm / 10 - 3), 9) if role == "transmitter" else None,
            EIRP_UNIT="W",
            SV_ID=held_under["SV_ID"],
            SS_ID=held_under["SS_ID"],
        )

    def write(self, path: Path) -> Path:
        """Write a zip if the name ends in .zip, and otherwise a folder."""
        return write_tables(path, {table: self.cells(table) for table in COLUMNS})

    def cells(self, table: str) -> list[list[object]]:
        return [[row.get(column) for column in COLUMNS[table]] for row in self.tables[table]]

    def _add(self, table: str, overrides: Row, **columns: object) -> Row:
        row = columns | overrides
        if unknown := row.keys() - COLUMNS[table]:
            raise TypeError(f"{table}.csv has no column {', '.join(sorted(unknown))}")
        self.tables[table].append(row)
        return row


def write_tables(path: Path, tables: Mapping[str, Iterable[Sequence[object]]]) -> Path:
    """Stream rows, in the order of `COLUMNS`, into a zip or a folder."""
    if path.suffix == ".zip":
        with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
            for table, rows in tables.items():
                _write_table(archive.open(f"{table}.csv", "w"), table, rows)
    else:
        path.mkdir(parents=True, exist_ok=True)
        for table, rows in tables.items():
            _write_table((path / f"{table}.csv").open("wb"), table, rows)
    return path


def _write_table(file: IO[bytes], table: str, rows: Iterable[Sequence[object]]) -> None:
    with io.TextIOWrapper(file, encoding="utf-8", newline="") as text:
        writer = csv.writer(text)
        writer.writerow(COLUMNS[table])
        writer.writerows(rows)


def _hz(mhz: float) -> int:
    return round(mhz * 1e6)
