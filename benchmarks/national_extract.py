"""An invented extract as large, as wide and as clustered as the national one."""

import random
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from pathlib import Path

from registry import hcis
from registry.extract_writer import COLUMNS, write_tables

DEVICE_ROWS, DEVICES_IN_BAND = 2_155_000, 333_000
LICENCES, CLIENTS, SITES, ANTENNAS = 164_000, 14_000, 129_000, 8_700
# In the middle of the largest city, under licence 9000001, with over 5,000 transmitters within 10 km.
CROWDED_RECEIVER = "10000001"

_CITIES = [  # latitude, longitude, weight
    (-33.87, 151.05, 21),
    (-37.81, 144.98, 20),
    (-27.47, 153.00, 11),
    (-31.95, 115.90, 8),
    (-34.92, 138.62, 6),
    (-35.30, 149.10, 2),
    (-42.85, 147.30, 1),
]
_OPERATOR_RANGES_MHZ = [
    (3425, 3442.5),
    (3442.5, 3475),
    (3475, 3492.5),
    (3542.5, 3575),
    (3575, 3700),
    (3700, 3800),
]
_OTHER_BANDS_MHZ = [763, 778, 877.5, 947.6, 1815, 1842.5, 1870, 2120, 2140, 2162.5, 2342, 2630, 2660, 26_100]
_FIRST_SPECTRUM_LICENCE, _SPECTRUM_LICENCES = 9_000_001, 180
_CELLULAR_SITES, _CELLULAR_ANTENNAS = 24_000, 400
_DAYS = [str(date(2016, 1, 1) + timedelta(days)) for days in range(3800)]
_WORDS = ["Hill", "Ridge", "Creek", "Road", "Reservoir", "Exchange", "Park", "North", "Rooftop", "Tower"]
_PLACE = {name: place for place, name in enumerate(COLUMNS["device_details"])}

Row = Sequence[object]


@dataclass(frozen=True)
class _Nation:
    scale: float
    changed_share: float

    def size(self, count: int) -> int:
        return max(1, round(count * self.scale))

    def sites(self) -> Iterator[Row]:
        chance = random.Random(1)
        cities = chance.choices([*_CITIES, None], [*(city[2] for city in _CITIES), 31], k=self.size(SITES))
        for site, city in enumerate(cities):
            if site == 0:
                latitude, longitude = _CITIES[0][:2]
            elif city:
                latitude, longitude = chance.gauss(city[0], 0.16), chance.gauss(city[1], 0.16)
            else:
                latitude, longitude = chance.uniform(-37, -18), chance.uniform(116, 151)
            name = f"Example site {site}, {' '.join(chance.sample(_WORDS, 4))}"
            position = (round(latitude, 6), round(longitude, 6))
            postcode, elevation_m = chance.randint(2000, 7999), chance.randint(1, 900)
            yield (site + 1, *position, name, "NSW", 2, postcode, "Within 10 metres", elevation_m, "NV7M")

    def licences(self) -> Iterator[Row]:
        chance = random.Random(2)
        for index in range(_SPECTRUM_LICENCES):
            terms = ("Spectrum", "3.4 GHz Band", "2015-12-14", "2015-12-14", "2060-12-13", 1, "Granted")
            yield (_FIRST_SPECTRUM_LICENCE + index, 1 + index % 6, 85, 861, *terms, *[""] * 5)
        for index in range(self.size(LICENCES)):
            issued, client = chance.choice(_DAYS[-365:]), chance.randint(1, 6 + self.size(CLIENTS))
            terms = ("Fixed", "Point to Point", issued, issued, "2060-05-31", 1, "Granted")
            yield (_apparatus_licence(index), client, 2, 203, *terms, 11_000_000 + index, *[""] * 4)

    def clients(self) -> Iterator[Row]:
        for client in range(1, 7 + self.size(CLIENTS)):
            name, kind = f"Example Licensee {client} Pty Ltd", 7 if client % 9 == 0 else 5
            yield (client, name, name, "", "", f"PO Box {client}", "EXAMPLE", "NSW", 2000, 8, kind, 1)

    def antennas(self) -> Iterator[Row]:
        chance = random.Random(3)
        for antenna in range(2, 2 + _CELLULAR_ANTENNAS + self.size(ANTENNAS)):
            figures = (
                chance.randint(150, 255) / 10,
                chance.randint(25, 33),
                chance.choice((33, 65, 90, 120)),
            )
            yield (
                antenna,
                *figures,
                "",
                "",
                "MHz",
                "",
                "MHz",
                "",
                "Panel",
                f"Panel {antenna}",
                "Example Antennas",
            )

    def patterns(self) -> Iterator[Row]:
        for antenna in range(_CELLULAR_ANTENNAS + 2, _CELLULAR_ANTENNAS + 2 + self.size(1200)):
            for plane in ("AZHH", "AZHV", "AZVH", "AZVV"):
                for angle in range(0, 184, 8):
                    yield (antenna, plane, 0, min(angle, 180), min(angle * (2 + antenna % 5) / 4, 60))

    def areas(self) -> Iterator[tuple[int, str, str, str, tuple[float, float]]]:
        """Each licence has a metropolitan area of small cells for every city, and the rest of the country."""
        metropolitan = [(hcis.cell_at(*city[:2]) or "")[:3] for city in _CITIES]
        degrees = (
            f"{column}{row}{n}" for column in "ABCDEFGHIJKLMN" for row in "QRSTUVWXY" for n in range(1, 10)
        )
        regional = ", ".join(cell for cell in degrees if cell not in metropolitan)
        cities = [
            ", ".join(f"{cell}{a}{n}" for a in "ABCDEFGHIJKLMNOP" for n in range(1, 10))
            for cell in metropolitan
        ]
        for index in range(_SPECTRUM_LICENCES):
            licence = _FIRST_SPECTRUM_LICENCE + index
            for area, cells in enumerate([regional, *cities]):
                yield licence, f"AP_{licence}_{area}", f"Area {area}", cells, _OPERATOR_RANGES_MHZ[index % 6]

    def devices(self) -> Iterator[Row]:
        """Rows come in clusters, as the sectors of one site do, with the bands mixed throughout."""
        chance, changes = random.Random(4), random.Random(5)
        renumbering = random.Random(self.changed_share)
        rows = in_band = 0
        while rows < self.size(DEVICE_ROWS):
            wanted = in_band <= rows * DEVICES_IN_BAND / DEVICE_ROWS
            apparatus = rows > 0 and chance.random() < (0.02 if wanted else 0.45)
            cluster = (self._link if apparatus else self._sectors)(chance, rows, wanted)
            for columns in cluster:
                rows, in_band = rows + 1, in_band + wanted
                row: list[object] = [""] * len(_PLACE)
                for name, value in columns.items():
                    row[_PLACE[name]] = value
                row[0] = 2_920_000_000 + renumbering.randrange(3_000_000)
                row[_PLACE["EFL_ID" if apparatus else "DEVICE_REGISTRATION_IDENTIFIER"]] = 10_000_000 + rows
                row[_PLACE["EQP_ID"]], row[_PLACE["TCS_ID"]] = 5_000_000 + rows, 5_048_000 + rows
                if changes.random() < self.changed_share:
                    row[_PLACE["HEIGHT"]] = 99.5
                yield row

    def _sectors(self, chance: random.Random, rows: int, in_band: bool) -> Iterator[dict[str, object]]:
        licence = chance.randrange(_SPECTRUM_LICENCES) if rows else 0
        low_mhz, high_mhz = _OPERATOR_RANGES_MHZ[licence % 6]
        width_mhz = min(chance.choice((10, 15, 20, 40, 80)), int(high_mhz - low_mhz))
        centre_mhz = high_mhz - width_mhz / 2 if in_band else chance.choice(_OTHER_BANDS_MHZ)
        site = chance.randint(1, self.size(_CELLULAR_SITES)) if rows else 1
        shared = _common(chance, site, chance.randint(2, _CELLULAR_ANTENNAS), centre_mhz, width_mhz) | {
            "LICENCE_NO": _FIRST_SPECTRUM_LICENCE + licence,
            "CERTIFICATION_METHOD": chance.choice(("S145", "Guard Space", "Agreement")),
            "GROUP_FLAG": 0,
            "SV_ID": 85,
            "SS_ID": 861 if in_band else 850,
        }
        first_deg, power = chance.randrange(120), _power(chance)
        for sector in range(3):
            yield shared | {"AZIMUTH": first_deg + 120 * sector, "DEVICE_TYPE": "R"}
            yield shared | {"AZIMUTH": first_deg + 120 * sector} | power

    def _link(self, chance: random.Random, rows: int, in_band: bool) -> Iterator[dict[str, object]]:
        centre_mhz = chance.randrange(3400, 4200) if in_band else chance.randrange(6000, 40_000) / 80
        site, antenna = (
            chance.randint(1, self.size(SITES)),
            _CELLULAR_ANTENNAS + 1 + chance.randint(1, self.size(ANTENNAS)),
        )
        shared = _common(chance, site, antenna, centre_mhz, 14 if in_band else 0.0125) | {
            "LICENCE_NO": _apparatus_licence(chance.randrange(self.size(LICENCES))),
            "AZIMUTH": chance.randrange(36_000) / 100,
            "SV_ID": 2,
            "SS_ID": 203,
            "EFL_FREQ_IDENT": f"{rows:010}",
            "EFL_SYSTEM": 4_000_000 + rows,
            "LEQD_MODE": "D",
            "AREA_DESCRIPTION": "Local",
            "AP_ID": 11_000_000 + rows,
            "CLASS_OF_STATION_CODE": "FX",
            "ANTENNA_MULTI_MODE": "N",
        }
        yield shared | _power(chance)
        yield shared | {"DEVICE_TYPE": "R"}


def _common(
    chance: random.Random, site: int, antenna: int, centre_mhz: float, width_mhz: float
) -> dict[str, object]:
    return {
        "AUTHORISATION_DATE": chance.choice(_DAYS),
        "FREQUENCY": round(centre_mhz * 1e6),
        "BANDWIDTH": round(width_mhz * 1e6),
        "EMISSION": f"{width_mhz:.0f}M0W7D",
        "TRANSMITTER_POWER_UNIT": "W",
        "SITE_ID": site,
        "ANTENNA_ID": antenna,
        "POLARISATION": chance.choice("SMV"),
        "HEIGHT": chance.randint(60, 600) / 10,
        "TILT": 0,
        "FEEDER_LOSS": chance.choice((0, 0, 0.5, 1)),
        "EIRP_UNIT": "W",
    }


def _power(chance: random.Random) -> dict[str, object]:
    power_w = chance.choice((20, 40, 80, 200, 320))
    eirp_w = round(power_w * 10 ** (chance.randint(150, 255) / 100), 4)
    return {"DEVICE_TYPE": "T", "TRANSMITTER_POWER": power_w, "EIRP": eirp_w, "POWER_IND": "pY"}


def _apparatus_licence(index: int) -> str:
    return f"{10_000_000 + index}/{1 + index % 5}"


def write_national_extract(path: Path, *, changed_share: float = 0, scale: float = 1) -> Path:
    """Write the same nation every time, as a zip or a folder. Full size takes about half a minute.

    With `changed_share`, that share of the devices has another height and every SDD_ID is renumbered.
    """
    nation = _Nation(scale, changed_share)
    areas = list(nation.areas())
    ranges = ((*area[:3], round(area[4][0] * 1e6), round(area[4][1] * 1e6), "", "") for area in areas)
    tables = {
        "device_details": nation.devices(),
        "licence": nation.licences(),
        "client": nation.clients(),
        "site": nation.sites(),
        "antenna": nation.antennas(),
        "antenna_pattern": nation.patterns(),
        "auth_spectrum_area": (area[:4] for area in areas),
        "auth_spectrum_freq": ranges,
    }
    return write_tables(path, tables)
