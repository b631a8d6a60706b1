"""Coupling: what is added to a transmitter's EIRP to get its level at the receiver's antenna connector."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from assessment.radio.antennas import discrimination_db, elevation_deg
from assessment.radio.geometry import CO_SITED_M, Geodesic, geodesic
from assessment.rules.editions import Edition, cite
from assessment.rules.facts import absent
from assessment.rules.findings import BudgetLine
from assessment.rules.levels import Level
from assessment.rules.path_loss import PathLoss, path_loss, positions_missing, rise_m
from assessment.rules.scenario import Antenna, Receiver, Transmitter
from assessment.rules.wording import db, figure


@dataclass(frozen=True)
class Coupling:
    gain: Level  # in dB, and normally far below zero
    path: PathLoss
    distance_m: float | None
    budget: tuple[BudgetLine, ...] = ()
    notional_antenna: bool = False  # whether the edition's receive antenna stood in for the real one
    assumptions: tuple[str, ...] = ()


class Aim(NamedTuple):
    """An antenna's discrimination toward the other station."""

    discrimination_db: float
    note: str
    doubt_db: float = 0.0  # how much greater it could be, if the bearing is not known


def coupling(transmitter: Transmitter, receiver: Receiver, edition: Edition) -> Coupling:
    here, there = transmitter.position, receiver.position
    way = geodesic(*here, *there) if here and there else None
    distance_m = way.distance_m if way else None
    if transmitter.path.isolation_db is not None:
        return _through_isolation(transmitter, transmitter.path.isolation_db, distance_m)

    rise = rise_m(transmitter, receiver)
    sending = _aim(transmitter.antenna, way, rise)
    way_back = Geodesic(way.distance_m, way.back_bearing_deg, way.bearing_deg) if way else None
    hearing = _aim(receiver.antenna, way_back, None if rise is None else -rise)
    gains_dbi = (_gain_dbi(transmitter.antenna, sending), _gain_dbi(receiver.antenna, hearing))
    path = path_loss(transmitter, receiver, distance_m, gains_dbi, edition)
    if path.loss_db is None:
        return Coupling(Level(missing=path.missing), path, distance_m)

    budget = [
        _line("Transmit antenna discrimination", -sending.discrimination_db, sending.note),
        _line("Path loss", -path.loss_db, _MODEL_NOTES[path.model or "measured"]),
    ]
    aims = {"transmit": (transmitter.antenna, sending)}
    if receiver.antenna.gain_dbi is None or receiver.feeder_loss_db is None:
        note = f"In all directions, losses included: {cite(edition.citations.receiver_antenna)}"
        budget.append(_line("Receive antenna gain", edition.notional_receiver.antenna_gain_dbi, note, "dBi"))
    else:
        aims["receive"] = (receiver.antenna, hearing)
        budget += [
            _line("Receive antenna gain", receiver.antenna.gain_dbi, "On boresight", "dBi"),
            _line("Receive antenna discrimination", -hearing.discrimination_db, hearing.note),
            _line("Feeder loss", -receiver.feeder_loss_db),
        ]
    gain_db = math.fsum(line.value for line in budget)
    bearing_doubt_db = sum(aim.doubt_db for _, aim in aims.values())
    missing = path.missing + (positions_missing(transmitter, receiver) if bearing_doubt_db else ())
    gain = Level(gain_db - path.doubt_db - bearing_doubt_db, gain_db, missing, path.model == "free-space")
    assumptions = [_assumption(end, antenna, aim, rise) for end, (antenna, aim) in aims.items()]
    return Coupling(
        gain, path, distance_m, tuple(budget), "receive" not in aims, tuple(filter(None, assumptions))
    )


_MODEL_NOTES = {"measured": "Measured", "free-space": "Free space", "p452": "ITU-R P.452-18"}


def is_directional(antenna: Antenna) -> bool:
    """Whether enough is known of an antenna to credit it with any horizontal discrimination."""
    has_beam = 0 < (antenna.beamwidth_deg or 0) < 360 and bool(antenna.front_to_back_db)
    return antenna.azimuth_deg is not None and (has_beam or antenna.pattern is not None)


def _through_isolation(transmitter: Transmitter, isolation_db: float, distance_m: float | None) -> Coupling:
    account = f"The isolation between the two antenna connectors is {db(isolation_db)}, as measured."
    path, gain_dbi = PathLoss(account, model="isolation"), transmitter.antenna.gain_dbi
    if gain_dbi is None:
        return Coupling(Level(missing=absent(transmitter, "antenna.gain_dbi")), path, distance_m)
    budget = (
        _line("Transmit antenna gain", -gain_dbi, "Taken off the EIRP, to reach the connector", "dBi"),
        _line("Isolation", -isolation_db, "Measured from connector to connector"),
    )
    return Coupling(Level.exactly(-gain_dbi - isolation_db), path, distance_m, budget)


def _aim(antenna: Antenna, way: Geodesic | None, rise: float | None) -> Aim:
    pattern = antenna.pattern
    if not (is_directional(antenna) or (pattern and pattern.vertical)):
        return Aim(0.0, "Taken as the same in all directions")
    if way is None:
        cuts = pattern.horizontal + (pattern.vertical or ()) if pattern else ()
        deepest_db = max((attenuation for _, attenuation in cuts), default=antenna.front_to_back_db or 0)
        return Aim(0.0, f"The bearing is not known, so it could be up to {db(deepest_db)}", deepest_db)
    if way.distance_m < CO_SITED_M:
        return Aim(0.0, "None between co-sited stations")
    elevation = None if rise is None else float(elevation_deg(way.distance_m, rise))
    found_db = discrimination_db(
        way.bearing_deg,
        azimuth_deg=antenna.azimuth_deg,
        beamwidth_deg=antenna.beamwidth_deg,
        front_to_back_db=antenna.front_to_back_db,
        pattern=pattern,
        elevation_deg=elevation,
        tilt_deg=antenna.tilt_deg,
    )
    notes = [f"Bearing {figure(way.bearing_deg, '°', 1)}"]
    if antenna.azimuth_deg is not None:
        off_deg = abs((way.bearing_deg - antenna.azimuth_deg + 180) % 360 - 180)
        notes.append(f"{figure(off_deg, '°', 1)} off boresight")
    if pattern and pattern.vertical and elevation is not None:
        notes.append(f"elevation {figure(elevation, '°', 1)}")
    notes.append("from its pattern" if pattern else "from its beamwidth and front-to-back ratio")
    return Aim(float(found_db), ", ".join(notes))


def _assumption(end: str, antenna: Antenna, aim: Aim, rise: float | None) -> str:
    if antenna.pattern and antenna.pattern.vertical and not aim.doubt_db:
        if rise is None:
            return f"The {end} antenna's vertical pattern is not used, as an antenna height is not known."
        level = "" if antenna.tilt_deg is not None else " It is taken to have no mechanical tilt."
        return (
            f"The {end} antenna's vertical pattern is read along the direct line between the antennas.{level}"
        )
    if not is_directional(antenna) and antenna.beamwidth_deg != 360:
        return (
            f"The {end} antenna is taken to have its full gain in all directions, as its azimuth, beamwidth "
            "or front-to-back ratio is not known."
        )
    return ""


def _gain_dbi(antenna: Antenna, aim: Aim) -> float:
    return 0.0 if antenna.gain_dbi is None else antenna.gain_dbi - aim.discrimination_db


def _line(label: str, value: float, note: str = "", unit: str = "dB") -> BudgetLine:
    return BudgetLine(label=label, value=value + 0.0, unit=unit, note=note)
