"""Maps of a dispute's sites, and of the transmitters suspected of causing interference."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from assessment.figures.canvas import (
    INK,
    LINE,
    MUTED,
    RECEIVER,
    TRANSMITTER,
    WIDTH_IN,
    Drawing,
    Figure,
    panel,
)
from assessment.figures.chart import HEIGHT_IN, KEY_IN, Chart, Position, toward
from assessment.radio.antennas import discrimination_db
from assessment.radio.geometry import CO_SITED_M, geodesic
from assessment.rules.coupling import is_directional
from assessment.rules.scenario import Antenna, Device, Receiver, Transmitter
from assessment.rules.wording import figure
from clearband.errors import BadInput
from registry import hcis

if TYPE_CHECKING:
    from matplotlib.figure import Figure as Sheet

    from assessment.boundary_study import BoundaryStudy

MOST_NUMBERED = 10
# A beam is drawn with its radius in decibels, falling to nothing this far below the peak.
_BEAM_RANGE_DB = 30


class RankedPoint(NamedTuple):
    rank: int
    latitude: float
    longitude: float


class _Site(NamedTuple):
    name: str
    antenna: Antenna
    cells: tuple[str, ...]  # of its licence area
    position: Position
    colour: str
    marker: str
    dashes: object


def _site(name: str, device: Device, position: Position, colour: str, marker: str, dashes: object) -> _Site:
    try:
        cells = hcis.parse_cells(device.licence.area_cells)
    except BadInput:
        cells = ()
    return _Site(name, device.antenna, cells, position, colour, marker, dashes)


def site_map(receiver: Receiver, transmitter: Transmitter, boundary: BoundaryStudy | None) -> Figure | None:
    if transmitter.position is None:
        return None
    boundary = boundary if boundary and boundary.points else None
    sites = [_site("Transmitter", transmitter, transmitter.position, TRANSMITTER, "^", (0, (5, 2)))]
    if receiver.position:
        sites.insert(0, _site("Receiver", receiver, receiver.position, RECEIVER, "o", "solid"))
    elif boundary is None:
        return None
    title = "The sites and the device boundary" if boundary else "The sites"
    return Figure("map", title, _alt(sites, boundary), HEIGHT_IN, Drawing(_draw, (sites, boundary)))


def _alt(sites: list[_Site], boundary: BoundaryStudy | None) -> str:
    sentences = []
    if len(sites) == 2:
        sentences.append(f"The transmitter is {_way(sites[0].position, sites[1].position)}.")
    for site in sites:
        name, antenna = site.name.lower(), site.antenna
        if antenna.azimuth_deg is not None and is_directional(antenna):
            sentences.append(f"The {name}'s antenna points to {figure(antenna.azimuth_deg, '°', 1)}.")
        if cells := site.cells:
            where = "inside" if hcis.area_holds(cells, *site.position) else "outside"
            sentences.append(f"The {name} is {where} its licence area.")
    return " ".join([*sentences, boundary.statement] if boundary else sentences)


def _way(receiver: Position, other: Position) -> str:
    way = geodesic(*receiver, *other)
    if way.distance_m < CO_SITED_M:
        return f"co-sited with the receiver, {figure(way.distance_m, 'm', 1)} from it"
    bearing = figure(way.bearing_deg, "°", 1)
    return f"{figure(way.distance_m / 1000, 'km')} from the receiver, on a bearing of {bearing}"


def _draw(sheet: Sheet, sites: list[_Site], boundary: BoundaryStudy | None) -> None:
    positions = [site.position for site in sites]
    reach = [(point.latitude, point.longitude) for point in boundary.points] if boundary else []
    chart = Chart.beside_key(sheet, positions[-1], positions + reach, room=1.3 if boundary else 1.9)
    for site, size in zip(sites, (10, 8)[-len(sites) :], strict=True):
        chart.mark(site.position, color=site.colour, marker=site.marker, markersize=size, label=site.name)
    if len(sites) == 2:
        distance_m = geodesic(*positions[0], *positions[1]).distance_m
        apart = (
            f"Co-sited, {distance_m:.0f} m apart"
            if distance_m < CO_SITED_M
            else f"Path, {figure(distance_m / 1000, 'km')}"
        )
        chart.axes.plot(*chart.project(positions).T, color=MUTED, linewidth=0.8, label=apart)
    for site in sites:
        _draw_beam(chart, site, chart.height_km * (0.1 if boundary else 0.2))
    if boundary:
        _draw_boundary(chart, boundary)
    areas = {site.name: hcis.area_outline(cells) for site in sites if (cells := site.cells)}
    in_view = [
        chart.fill(areas[site.name], site.colour, site.dashes, f"{site.name}'s licence area")
        for site in sites
        if site.name in areas
    ]
    chart.draw_key()
    if not all(in_view):
        _draw_whole_areas(sheet, sites, areas)


def _draw_beam(chart: Chart, site: _Site, radius_km: float) -> None:
    antenna, bearings_deg = site.antenna, np.arange(0, 361, 2)
    if not is_directional(antenna):
        return
    below_db = discrimination_db(
        bearings_deg,
        azimuth_deg=antenna.azimuth_deg,
        beamwidth_deg=antenna.beamwidth_deg,
        front_to_back_db=antenna.front_to_back_db,
        pattern=antenna.pattern,
    )
    outline = toward(bearings_deg, radius_km * np.clip(1 - below_db / _BEAM_RANGE_DB, 0, 1))
    chart.axes.fill(
        *(outline + chart.project(site.position)).T,
        facecolor=(site.colour, 0.3),
        edgecolor=site.colour,
        linewidth=0.5,
        label=f"{site.name}'s beam (shape)",
        zorder=2,
    )


def _draw_boundary(chart: Chart, boundary: BoundaryStudy) -> None:
    points = (*boundary.points, boundary.points[0])
    line_km = chart.project([(point.latitude, point.longitude) for point in points])
    closed = np.array([point.closed for point in points])
    # The stretch between a closed point and an open one is itself only a bound.
    near_open = ~closed | np.roll(~closed, 1) | np.roll(~closed, -1)
    for part, dashes, label in (
        (closed, "solid", "Device boundary (indicative)"),
        (near_open, (0, (2, 2)), "Boundary is beyond here"),
    ):
        if part.any():
            shown = np.where(part[:, np.newaxis], line_km, np.nan)
            chart.axes.plot(*shown.T, color=INK, linewidth=0.8, linestyle=dashes, label=label, zorder=3)
    if breaches := [(point.latitude, point.longitude) for point in boundary.points if point.breaches]:
        style = {"marker": "x", "markersize": 3, "markeredgecolor": TRANSMITTER, "zorder": 4}
        chart.mark(breaches, label="Radial in breach", **style)


def _draw_whole_areas(sheet: Sheet, sites: list[_Site], areas: dict[str, BaseGeometry]) -> None:
    """An inset, as a licence area is often hundreds of kilometres across."""
    axes = panel(sheet, top=HEIGHT_IN - 1.45, height=1.4, left=WIDTH_IN - KEY_IN + 0.15, right=0.05)
    corners = shapely.get_coordinates([area.convex_hull for area in areas.values()])[:, ::-1]
    inset = Chart(
        axes, sites[-1].position, np.vstack([corners, [site.position for site in sites]]), room=1.35
    )
    for site in sites:
        if site.name in areas:
            inset.fill(areas[site.name], site.colour, site.dashes)
        inset.mark(site.position, color=site.colour, marker=site.marker, markersize=5)
    inset.draw_scale()
    axes.text(0, 1.04, "The licence areas in full", size=7.5, transform=axes.transAxes)


def suspects_map(receiver: Position, points: Sequence[RankedPoint]) -> Figure:
    """The receiver among its suspects, with the first few numbered by rank."""
    ranked = sorted(points)
    first, others = ranked[:MOST_NUMBERED], ranked[MOST_NUMBERED:]

    def draw(sheet: Sheet) -> None:
        chart = Chart.beside_key(sheet, receiver, [receiver, *(point[1:] for point in ranked)], room=1.35)
        chart.mark(receiver, color=RECEIVER, marker="o", markersize=10, label="Receiver")
        if first:
            chart.mark(
                [point[1:] for point in first], color=TRANSMITTER, marker="^", label="Suspect, with its rank"
            )
            _number(chart, first)
        if others:
            places = sorted({point[1:] for point in others})
            chart.mark(places, color=LINE, marker="^", markersize=5, zorder=3, label="Lower in rank")
        chart.draw_key()

    leading = " ".join(f"Number {point.rank} is {_way(receiver, point[1:])}." for point in first[:3])
    alt = f"A map of the receiver and {len(ranked):,} suspect{'s' * (len(ranked) != 1)}. {leading}".strip()
    return Figure("suspects", "Suspected transmitters", alt, HEIGHT_IN, draw)


def _number(chart: Chart, points: Sequence[RankedPoint]) -> None:
    """Points too close for labels of their own, such as the sectors of one mast, share one."""
    groups: list[tuple[Sequence[float], list[str]]] = []
    for point, at_km in zip(points, chart.project([point[1:] for point in points]), strict=True):
        near = [ranks for place, ranks in groups if np.hypot(*(at_km - place)) < chart.height_km * 0.04]
        if near:
            near[0].append(str(point.rank))
        else:
            groups.append((at_km, [str(point.rank)]))
    for place, ranks in groups:
        chart.label(place, ", ".join(ranks), (6, 3))
