"""The registered devices around a station, and their rows in a ranking."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from datetime import date
from typing import NamedTuple

import numpy as np
from django.utils import timezone

from assessment.radio.geometry import CO_SITED_M, geodesics
from assessment.radio.terrain import Terrain
from assessment.register_facts import register_date
from assessment.rules.editions import Edition, cite
from assessment.rules.findings import FirstInTime
from assessment.rules.levels import margin_db
from assessment.suspects.margins import CAUSES, Margins
from assessment.suspects.results import Ranking, Row
from assessment.suspects.stations import Station, stations_of
from clearband.errors import BadInput
from registry.models import ATTRIBUTION, DeviceRole, DeviceVersion, Licensee
from registry.records import DeviceRecord, records_around

DEFAULT_RADIUS_KM = 20
LARGEST_RADIUS_KM = 200
MOST_DEVICES = 25_000


class Neighbour(NamedTuple):
    """A sector, which may have been registered more than once. Its earliest registration comes first."""

    records: list[DeviceRecord]
    station: Station
    distance_m: float
    bearing_deg: float


class Remarks(NamedTuple):
    """What one kind of ranking adds to a row."""

    first_in_time: FirstInTime
    notes: list[str]
    recent: bool = False
    intermodulation_margin_db: float | None = None
    intermodulation_with: str | None = None


def neighbours_of(
    centre: Station, role: DeviceRole, radius_km: float, leave_out: Iterable[Licensee]
) -> list[Neighbour]:
    """The devices within the radius in the latest extract, but for those of some licensees' networks."""
    if not 0 < radius_km <= LARGEST_RADIUS_KM:
        raise BadInput(f"Give a distance above 0 and up to {LARGEST_RADIUS_KM} km.", field="radius_km")
    around = (centre.latitude, centre.longitude, radius_km)
    if DeviceVersion.objects.current().filter(role=role).around(*around).count() > MOST_DEVICES:
        message = f"Over {MOST_DEVICES:,} {role}s are about that near. Give a shorter distance."
        raise BadInput(message, field="radius_km")
    left_out = _network(leave_out)
    sectors: dict[object, list[DeviceRecord]] = defaultdict(list)
    for record in records_around(*around, role):
        if record.position and not (record.licence and record.licence.licensee_id in left_out):
            sectors[record.version.sector].append(record)

    positions = np.reshape([records[0].position or () for records in sectors.values()], (-1, 2))
    distances_m, bearings_deg, _ = geodesics(centre.latitude, centre.longitude, *positions.T)
    near = [
        (sorted(records, key=lambda record: record.registered.day or date.max), distance_m, bearing_deg)
        for records, distance_m, bearing_deg in zip(
            sectors.values(), distances_m.tolist(), bearings_deg.tolist(), strict=True
        )
        if distance_m <= radius_km * 1000
    ]
    stations = stations_of([records[0] for records, *_ in near])
    return [
        Neighbour(records, station, *way) for (records, *way), station in zip(near, stations, strict=True)
    ]


def ranked(
    centre: Station,
    role: DeviceRole,
    radius_km: float,
    neighbours: list[Neighbour],
    found: Margins,
    remarks: list[Remarks],
    edition: Edition,
    assumptions: Iterable[str],
) -> Ranking:
    margins_db = found.limits_dbm - found.levels_dbm
    # One unknown level leaves the least margin unknown, unless another already exceeds its limit.
    tightest = np.nan_to_num(margins_db, nan=0).argmin(axis=1)
    pairs = np.arange(len(neighbours))
    distances_m = np.array([each.distance_m for each in neighbours])
    order = np.lexsort((distances_m, margins_db[pairs, tightest], distances_m >= CO_SITED_M))
    today = timezone.localdate()
    rows = tuple(
        _row(rank, neighbours[pair], pair, found, tightest[pair], remarks[pair], today)
        for rank, pair in enumerate(order.tolist(), 1)
    )
    return Ranking(
        listing="transmitters" if role == DeviceRole.TRANSMITTER else "receivers",
        latitude=centre.latitude,
        longitude=centre.longitude,
        radius_km=radius_km,
        edition=edition.name,
        register_date=register_date(),
        assumptions=tuple(assumptions),
        attribution=ATTRIBUTION,
        count=len(rows),
        exceeding=sum(row.exceeds for row in rows),
        rows=rows,
    )


def shared_assumptions(found: Margins, edition: Edition, terrain: Terrain | None) -> Iterator[str]:
    modelled, over_terrain = np.isfinite(found.couplings.path_loss_db), found.couplings.over_terrain
    if terrain is None:
        yield "No terrain is installed, so every path is free space. That overstates levels behind a hill."
    else:
        paths = f"{over_terrain.sum():,} of {modelled.sum():,} paths"
        yield f"ITU-R P.452-18 is used on {paths} ({terrain.label})."
        if (modelled & ~over_terrain).any():
            yield "The other paths lack terrain or a height. They use free space, which sees no hills."
    if "in-band" in found.kinds:
        yield (
            "An in-band margin only shows how strong the signal is. In-band interference is decided by the "
            f"device boundary ({cite(edition.citations.boundary_spectrum)}), not by these limits."
        )
    yield "Devices that the Register does not place at a site, and class-licensed devices, are not listed."
    yield edition.caution


def licensees_of(user_id: int | None) -> list[Licensee]:
    """The licensees of a person's organisations."""
    return list(Licensee.objects.filter(organisations__members=user_id)) if user_id else []


def _network(licensees: Iterable[Licensee]) -> set[str]:
    """One organisation can have several client numbers, which its ABN joins."""
    listed = list(licensees)
    namesakes = Licensee.objects.filter(abn__in={each.abn for each in listed if each.abn.strip("0 ")})
    return {each.pk for each in (*listed, *namesakes)}


def _row(
    rank: int,
    neighbour: Neighbour,
    pair: int,
    found: Margins,
    test: int,
    remarks: Remarks,
    today: date,
) -> Row:
    (record, *duplicates), station, distance_m, bearing_deg = neighbour
    level_dbm, limit_dbm = float(found.levels_dbm[pair, test]), float(found.limits_dbm[pair, test])
    loss_db, known = float(found.couplings.path_loss_db[pair]), math.isfinite(limit_dbm - level_dbm)
    co_sited, notes = distance_m < CO_SITED_M, []
    if co_sited:
        notes.append("Too close for any model. Measure the isolation between the antennas.")
    elif not known:
        notes.append("No margin, because a bandwidth, the EIRP or part of the mask is not known.")
    elif any(map(math.isnan, found.levels_dbm[pair].tolist())):
        notes.append("The margin may be worse, because the EIRP or part of the mask is not known.")
    if record.licence and not record.licence.in_force_on(today):
        notes.append("Its licence is not in force.")
    return Row(
        rank=rank,
        device=record.version.device_id,
        identifier=record.version.device.identifier,
        duplicates=tuple(each.version.device.identifier for each in duplicates),
        licensee=record.licensee.public_name if record.licensee else "",
        licence_number=record.version.licence_number,
        site=str(record.version.site),
        latitude=station.latitude,
        longitude=station.longitude,
        distance_km=round(distance_m / 1000, 3),
        bearing_deg=round(bearing_deg, 1),
        centre_mhz=station.centre_mhz,
        bandwidth_mhz=station.bandwidth_mhz,
        kind=found.kinds[pair],
        mechanism=CAUSES[test] if known else None,
        margin_db=margin_db(level_dbm, limit_dbm) if known else None,
        level_dbm=round(level_dbm, 2) if known else None,
        limit_dbm=round(limit_dbm, 2) if known else None,
        path_model=None if co_sited else "p452" if found.couplings.over_terrain[pair] else "free-space",
        path_loss_db=None if co_sited else round(loss_db, 2),
        co_sited=co_sited,
        registered=str(record.registered),
        **remarks._replace(notes=notes + remarks.notes)._asdict(),
    )
