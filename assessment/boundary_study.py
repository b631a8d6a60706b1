"""An indicative test of a transmitter's device boundary against a licence area (section 3.1(1) and (2))."""

from typing import Literal, NamedTuple

import numpy as np
import shapely
from django.conf import settings
from shapely.geometry.base import BaseGeometry

from assessment.radio.antennas import discrimination_db
from assessment.radio.boundary import BEARINGS_DEG, Criterion, Radials, walk_radials
from assessment.radio.geometry import destinations
from assessment.radio.masks import bandwidth_ratio_db
from assessment.radio.p452 import median_radius_km
from assessment.radio.terrain import Terrain
from assessment.rules.findings import Assessment, Outcome, Record
from assessment.rules.scenario import Scenario, Transmitter
from assessment.terrain_paths import gap_in, installed_terrain
from clearband.errors import BadInput
from registry import hcis

__all__ = ["BoundaryStudy", "Criterion", "studies", "study"]

Position = tuple[float, float]  # latitude and longitude
Test = Literal["inside-own-area", "outside-receiver-area"]

_TESTS: dict[str | None, Test] = {"spectrum": "inside-own-area", "apparatus": "outside-receiver-area"}
_SETTLED_EARLIER = (Outcome.OUTSIDE_GUIDELINES, Outcome.MUST_ACCEPT)
# The outline that is kept for drawing may stray this far from the one that was tested: about 10 m.
_DRAWING_TOLERANCE_DEG = 1e-4


class BoundaryPoint(Record):
    bearing_deg: float
    distance_km: float
    latitude: float
    longitude: float
    closed: bool  # False where terrain or range ran out, so that the boundary lies somewhere beyond
    breaches: bool  # the radial crosses into ground where it may not be


class AreaOutline(Record):
    """One piece of a licence area."""

    outer: tuple[Position, ...]
    holes: tuple[tuple[Position, ...], ...] = ()


class BoundaryStudy(Record):
    transmitter_id: str
    criterion: Criterion
    met: bool | None  # None where it cannot be told
    statement: str
    test: Test | None = None
    terrain: str = ""
    delta_n: float | None = None
    points: tuple[BoundaryPoint, ...] = ()
    area: tuple[AreaOutline, ...] = ()  # the one that the test names


class _CannotTell(Exception):
    """The message ends the sentence "cannot be tested, because"."""


class _Facts(NamedTuple):
    latitude: float
    longitude: float
    height_m: float
    eirp_dbm: float
    centre_mhz: float
    bandwidth_mhz: float


def studies(scenario: Scenario, assessment: Assessment, criterion: Criterion) -> dict[str, BoundaryStudy]:
    """A study for each in-band transmitter to which the criterion could apply, by its id."""
    return {
        each.id: study(scenario, each.id, criterion)
        for each in assessment.transmitters
        if each.kind == "in-band" and each.outcome not in _SETTLED_EARLIER
        if scenario.transmitter(each.id).licence.type not in ("class", "radiodetermination")
    }


def study(scenario: Scenario, transmitter_id: str, criterion: Criterion) -> BoundaryStudy:
    transmitter = scenario.transmitter(transmitter_id)
    test = _TESTS.get(transmitter.licence.type)
    found = BoundaryStudy(
        transmitter_id=transmitter_id, criterion=criterion, met=None, statement="", test=test
    )
    try:
        facts, terrain = _facts(transmitter), installed_terrain()
        if terrain is None:
            raise _CannotTell("no terrain is installed")
        radials = _walk(transmitter, facts, terrain, criterion)
        drawn = {
            "terrain": terrain.label,
            "delta_n": settings.P452_DELTA_N,
            "points": _points(facts, radials),
        }
        found = found.model_copy(update=drawn)
        area = _area(scenario, transmitter, test)
        found = _tested(found, facts, area)
        if found.met is None:
            raise _CannotTell(_unfinished(radials, criterion, terrain))
        verdict = _verdict(found)
    except _CannotTell as reason:
        verdict = f"The device boundary cannot be tested, because {reason}."
    caution = (
        "This study is indicative: it uses the figures that the agency entered "
        f"(source: {criterion.source.rstrip('.')}), and is not a certificate."
    )
    ground = f" Terrain: {found.terrain.rstrip('.')}." if found.terrain else ""
    return found.model_copy(update={"statement": f"{verdict} {caution}{ground}"})


def _facts(transmitter: Transmitter) -> _Facts:
    labels = ("position", "position", "antenna height", "EIRP", "centre frequency", "bandwidth")
    values = [getattr(transmitter, name) for name in _Facts._fields]
    if missing := dict.fromkeys(label for label, value in zip(labels, values, strict=True) if value is None):
        raise _CannotTell(f"these facts of the transmitter are not known: {', '.join(missing)}")
    if not transmitter.height_m:
        raise _CannotTell("the transmitter's antenna has no height above the ground")
    return _Facts(*values)


def _walk(transmitter: Transmitter, facts: _Facts, terrain: Terrain, criterion: Criterion) -> Radials:
    antenna, each = transmitter.antenna, np.ones(BEARINGS_DEG.shape)
    off_boresight_db = discrimination_db(
        BEARINGS_DEG,
        azimuth_deg=antenna.azimuth_deg,
        beamwidth_deg=antenna.beamwidth_deg,
        front_to_back_db=antenna.front_to_back_db,
        pattern=antenna.pattern,
    )
    # A carrier narrower than 1 MHz puts all of its power, and no more, into one megahertz.
    density_dbm_per_mhz = facts.eirp_dbm - bandwidth_ratio_db(max(facts.bandwidth_mhz, 1), 1)
    range_m = criterion.steps * criterion.step_m
    radials = walk_radials(
        terrain.profile(
            facts.latitude * each, facts.longitude * each, BEARINGS_DEG, range_m * each, criterion.steps
        ),
        density_dbm_per_mhz - off_boresight_db,
        height_m=facts.height_m,
        frequency_mhz=facts.centre_mhz,
        earth_radius_km=float(median_radius_km(settings.P452_DELTA_N)),
        criterion=criterion,
    )
    if not radials.reach_m.any():
        raise _CannotTell(f"the terrain does not cover the transmitter's site: {gap_in(terrain)}")
    return radials


def _points(facts: _Facts, radials: Radials) -> tuple[BoundaryPoint, ...]:
    ends = destinations(facts.latitude, facts.longitude, BEARINGS_DEG, radials.reach_m)
    return tuple(
        BoundaryPoint(
            bearing_deg=bearing_deg,
            distance_km=round(reach_m / 1000, 3),
            latitude=round(latitude, 6),
            longitude=round(longitude, 6),
            closed=bool(closed),
            breaches=False,
        )
        for bearing_deg, reach_m, closed, latitude, longitude in zip(
            BEARINGS_DEG, *radials, *ends, strict=True
        )
    )


def _area(scenario: Scenario, transmitter: Transmitter, test: Test | None) -> BaseGeometry:
    if test is None:
        raise _CannotTell("the transmitter is not known to be under a spectrum or an apparatus licence")
    whose, device = (
        ("transmitter", transmitter) if test == "inside-own-area" else ("receiver", scenario.receiver)
    )
    if not device.licence.area_cells:
        raise _CannotTell(f"the area of the {whose}'s licence is not known")
    try:
        return hcis.area_outline(device.licence.area_cells)
    except BadInput as error:
        raise _CannotTell(f"the area of the {whose}'s licence cannot be read: {str(error)[:-1]}") from None


def _tested(found: BoundaryStudy, facts: _Facts, area: BaseGeometry) -> BoundaryStudy:
    """All the ground within the boundary counts, so a breach stands however far an open radial runs on."""
    site, ends = (facts.longitude, facts.latitude), [(each.longitude, each.latitude) for each in found.points]
    enclosed = shapely.make_valid(shapely.Polygon(ends))
    shapes = [enclosed, *(shapely.make_valid(shapely.LineString([site, end])) for end in ends)]
    shapely.prepare(area)
    breaches = (
        ~shapely.covers(area, shapes) if found.test == "inside-own-area" else shapely.intersects(area, shapes)
    )
    met = False if breaches.any() else all(point.closed for point in found.points) or None
    points = tuple(
        point.model_copy(update={"breaches": bool(breach)})
        for point, breach in zip(found.points, breaches[1:], strict=True)
    )
    return found.model_copy(update={"met": met, "points": points, "area": _outlines(area)})


def _outlines(area: BaseGeometry) -> tuple[AreaOutline, ...]:
    def positions(ring: shapely.LinearRing) -> tuple[Position, ...]:
        return tuple((round(latitude, 5), round(longitude, 5)) for longitude, latitude in ring.coords)

    return tuple(
        AreaOutline(outer=positions(piece.exterior), holes=tuple(map(positions, piece.interiors)))
        for piece in shapely.get_parts(area.simplify(_DRAWING_TOLERANCE_DEG))
    )


def _unfinished(radials: Radials, criterion: Criterion, terrain: Terrain) -> str:
    at_range = ~radials.closed & np.isclose(radials.reach_m, criterion.steps * criterion.step_m)
    causes = {
        f"at the end of the {criterion.range_km:g} km range": at_range.sum(),
        f"where {gap_in(terrain)}": (~radials.closed & ~at_range).sum(),
    }
    where = ", and ".join(
        f"{cause}, on {count} of {len(BEARINGS_DEG)} radials" for cause, count in causes.items() if count
    )
    return f"the signal is still above the level of protection {where}"


def _verdict(found: BoundaryStudy) -> str:
    stays, strays = {
        "inside-own-area": ("stays inside the transmitter's", "passes outside the transmitter's"),
        "outside-receiver-area": ("stays out of the receiver's", "enters the receiver's"),
    }[str(found.test)]
    farthest = max(found.points, key=lambda point: point.distance_km)
    at_least = "" if all(point.closed for point in found.points) else "at least "
    reach = f"It reaches {at_least}{farthest.distance_km:g} km, on a bearing of {farthest.bearing_deg:g}°."
    if found.met:
        return f"The device boundary {stays} licence area on all {len(found.points)} radials. {reach}"
    count = sum(point.breaches for point in found.points)
    where = f"on {at_least}{count} of {len(found.points)} radials" if count else "between two radials"
    return f"The device boundary {strays} licence area {where}. {reach}"
