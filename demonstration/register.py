"""An invented Register of four licensees around Canberra. Each dispute has devices of its own."""

from typing import NamedTuple

from assessment.radio.geometry import destinations
from demonstration.terrain import WEST_OF_RIDGE
from registry.extract_writer import Extract

VALLEY, MOBILE, BROADBAND, WATER = 901, 902, 903, 904
LICENSEES = {
    VALLEY: "Example Valley Wireless Pty Ltd",
    MOBILE: "Sample Mobile Networks Pty Ltd",
    BROADBAND: "Imaginary Broadband Pty Ltd",
    WATER: "Fictional Water Telemetry Ltd",
}
# Each spectrum licensee's licence has its client number. The utility has two apparatus licences.
OLD_LINK, NEW_LINK = "9041/1", "9042/1"
_PANEL, _DISH = 1, 2


class Station(NamedTuple):
    id: int
    licence: int | str
    registered: str
    centre_mhz: float
    bandwidth_mhz: float


class Source(NamedTuple):
    """A transmitter, placed from its receiver."""

    station: Station
    distance_km: float
    bearing_deg: float
    eirp_dbm: float = 61
    turned_deg: float = 10  # from facing the receiver


class Place(NamedTuple):
    name: str
    position: tuple[float, float]
    receiver: Station
    sources: list[Source]


# fmt: off
PLACES = [
    Place("Example Hill", (-35.262, 149.085), Station(7001, VALLEY, "2017-03-14", 3437.5, 10),
          [Source(Station(8001, MOBILE, "2023-08-02", 3457.5, 20), 1.9, 72, turned_deg=25)]),
    Place("Sample Flat", (-35.185, 149.135), Station(7002, BROADBAND, "2022-10-05", 3480, 10),
          [Source(Station(8002, MOBILE, "2018-06-19", 3460, 20), 1.4, 200)]),
    Place("Placeholder Park", (-35.345, 149.075), Station(7003, VALLEY, "2021-02-22", 3430, 10),
          [Source(Station(8003, MOBILE, "2019-11-07", 3460, 20), 2.8, 135)]),
    Place("Imaginary Reservoir", (-35.405, 149.060), Station(7004, BROADBAND, "2019-05-30", 3560, 20),
          [Source(Station(8004, OLD_LINK, "2012-04-17", 3556, 7), 6.2, 250, eirp_dbm=48)]),
    Place("Fictional Downs", (-35.225, 149.030), Station(7005, VALLEY, "2018-09-11", 3437.5, 10),
          [Source(Station(8005, MOBILE, "2022-01-24", 3452.5, 20), 2.2, 310)]),
    Place("Invented Ridge West", WEST_OF_RIDGE, Station(7006, VALLEY, "2016-07-08", 3437.5, 10),
          [Source(Station(8006, MOBILE, "2024-03-12", 3460, 20), 4.5, 90)]),
    Place("Specimen Heights", (-35.315, 149.190), Station(7007, BROADBAND, "2018-02-15", 3487.5, 10),
          [Source(Station(8007, MOBILE, "2021-06-03", 3452.5, 15), 2.1, 40),
           Source(Station(8107, MOBILE, "2023-04-27", 3452.5, 15), 7.5, 75, turned_deg=42)]),
    Place("Notional Gap", (-35.200, 149.225), Station(7008, BROADBAND, "2017-08-21", 3552.5, 20),
          [Source(Station(8008, NEW_LINK, "2021-09-13", 3550, 10), 6.0, 95, eirp_dbm=42)]),
    Place("Example Creek", (-35.150, 149.080), Station(7009, VALLEY, "2019-04-02", 3437.5, 10),
          [Source(Station(8009, MOBILE, "2020-12-01", 3457.5, 20), 1.6, 20)]),
    Place("Sample Crossing", (-35.290, 149.140), Station(7010, MOBILE, "2018-01-16", 3457.5, 20),
          [Source(Station(8010, VALLEY, "2022-05-09", 3432.5, 10), 1.8, 160),
           Source(Station(8110, BROADBAND, "2020-07-23", 3485, 10), 2.4, 185)]),
    Place("Placeholder Rise", (-35.375, 149.115), Station(7011, VALLEY, "2020-03-18", 3437.5, 10),
          [Source(Station(8011, MOBILE, "2024-02-06", 3457.5, 20), 2.5, 110)]),
    Place("Imaginary Plain", (-35.240, 149.170), Station(7012, VALLEY, "2019-10-29", 3435, 10),
          [Source(Station(8012, MOBILE, "2025-01-20", 3455, 20), 1.3, 350)]),
    Place("Fictional Bend", (-35.430, 149.100), Station(7013, BROADBAND, "2020-11-12", 3480, 10),
          [Source(Station(8013, MOBILE, "2017-06-28", 3462.5, 20), 2.0, 280)]),
    Place("Specimen Valley", (-35.320, 149.040), Station(7014, VALLEY, "2016-12-05", 3437.5, 10),
          [Source(Station(8014, MOBILE, "2022-09-15", 3452.5, 20), 0.9, 225)]),
    Place("Notional Spur", (-35.455, 149.150), Station(7015, BROADBAND, "2017-05-17", 3480, 10),
          [Source(Station(8015, MOBILE, "2021-03-08", 3465, 20), 1.1, 15)]),
    Place("Example Common", (-35.170, 149.020), Station(7016, MOBILE, "2019-07-01", 3447.5, 10),
          [Source(Station(8016, VALLEY, "2020-02-10", 3435, 10), 3.4, 60)]),
    Place("Sample Knoll", (-35.360, 149.220), Station(7017, MOBILE, "2021-08-26", 3470, 10),
          [Source(Station(8017, BROADBAND, "2023-10-03", 3485, 10), 3.0, 300)]),
    Place("Placeholder Point", (-35.280, 149.010), Station(7018, VALLEY, "2020-06-24", 3437.5, 10),
          [Source(Station(8018, MOBILE, "2024-07-15", 3457.5, 20), 2.6, 170)]),
]
# fmt: on


def invented_extract() -> Extract:
    extract = Extract()
    for number, name in LICENSEES.items():
        extract.add_client(number, name)
    for number, cells, ranges_mhz in [
        (VALLEY, "MW4, MW5", [(3425.0, 3442.5)]),
        (MOBILE, "MW4, MW5", [(3442.5, 3475.0)]),
        (BROADBAND, "MW4, MW5A, MW5E, MW5I", [(3475.0, 3492.5), (3542.5, 3575.0)]),
    ]:
        extract.add_licence(number, number)
        extract.add_area(number, cells, ranges_mhz, name="Invented Canberra area")
    extract.add_licence(OLD_LINK, WATER, kind="apparatus", issued="2012-04-17")
    extract.add_licence(NEW_LINK, WATER, kind="apparatus", issued="2021-09-13")
    extract.add_antenna(_PANEL)
    extract.add_antenna(_DISH, gain_dbi=24, beamwidth_deg=12, front_to_back_db=35, MODEL="Dish")
    for place in PLACES:
        _add_place(extract, place)
    return extract


def _add_place(extract: Extract, place: Place) -> None:
    def add(
        station: Station, position: tuple[float, float], name: str, source: Source | None, azimuth_deg: float
    ) -> None:
        extract.add_site(station.id, *position, name=name)
        extract.add_device(
            station.id,
            "transmitter" if source else "receiver",
            licence=station.licence,
            site=station.id,
            antenna=_DISH if station.licence in (OLD_LINK, NEW_LINK) else _PANEL,
            registered=station.registered,
            centre_mhz=station.centre_mhz,
            bandwidth_mhz=station.bandwidth_mhz,
            eirp_dbm=source.eirp_dbm if source else 0,
            azimuth_deg=azimuth_deg % 360,
            height_m=35 if source else 28,
        )

    add(place.receiver, place.position, place.name, None, place.sources[0].bearing_deg - 15)
    for source in place.sources:
        latitude, longitude = destinations(*place.position, source.bearing_deg, source.distance_km * 1000)
        position = round(float(latitude), 5), round(float(longitude), 5)
        add(
            source.station,
            position,
            f"Invented mast {source.station.id}",
            source,
            source.bearing_deg + 180 + source.turned_deg,
        )
