"""Puts terrain into a scenario, so that the engine stays pure and a stored run replays anywhere."""

from pathlib import Path as FilePath

import numpy as np
from django.conf import settings

from assessment.radio import p452
from assessment.radio.geometry import CO_SITED_M, geodesic
from assessment.radio.p452.climate import GAS_FIT_GHZ
from assessment.radio.terrain import Terrain, open_terrain
from assessment.rules.scenario import Path, Profile, Receiver, Scenario, Transmitter

_DEFAULTS_SOURCE = "The installation's defaults"


class NoProfile(Exception):
    """The message says why P.452 cannot be used on a path."""


def installed_terrain() -> Terrain | None:
    """The agency's terrain, if it has any."""
    if not settings.TERRAIN_DIR:
        return None
    zones_file = FilePath(settings.ZONES_RASTER) if settings.ZONES_RASTER else None
    terrain = open_terrain(FilePath(settings.TERRAIN_DIR), zones_file)
    return terrain if terrain.tiles or terrain.problems else None


def with_terrain(scenario: Scenario) -> Scenario:
    """Give each path that is left to the terrain its profile and parameters, or the reason for free space.

    A measured loss, a chosen free space and a profile that is already there are kept.
    """
    terrain = installed_terrain()
    transmitters = tuple(
        _with_path(each, _settled(each, scenario.receiver, terrain)) for each in scenario.transmitters
    )
    return scenario.model_copy(update={"transmitters": transmitters})


def gap_in(terrain: Terrain) -> str:
    """Why the ground is unknown somewhere, as the end of a sentence."""
    unreadable = "; ".join(sorted(terrain.problems)[:3])
    return "a tile is missing or has a void" + (f" ({unreadable})" if unreadable else "")


def _with_path(transmitter: Transmitter, path: Path) -> Transmitter:
    """What was added here must not be credited to the Register or to a party."""
    added = [key for key, value in path if value and value != getattr(transmitter.path, key)]
    sources = {
        f"path.{key}": path.terrain if key in ("profile", "step_m", "terrain") else _DEFAULTS_SOURCE
        for key in added
    }
    return transmitter.model_copy(update={"path": path, "sources": transmitter.sources | sources})


def _settled(transmitter: Transmitter, receiver: Receiver, terrain: Terrain | None) -> Path:
    path = transmitter.path
    if path.loss_db is not None or path.isolation_db is not None or path.model == "free-space":
        return path
    if path.profile is None:
        if not (transmitter.position and receiver.position):
            return path
        if geodesic(*transmitter.position, *receiver.position).distance_m < CO_SITED_M:
            return path
        try:
            path = path.model_copy(update=_sampled(transmitter, receiver, terrain))
        except NoProfile as reason:
            return Path(model="free-space", fallback=str(reason))
    defaults = {
        "model": "p452",
        "delta_n": float(settings.P452_DELTA_N),
        "n0": float(settings.P452_N0),
        "polarisation": "vertical",
    }
    return path.model_copy(update={key: value for key, value in defaults.items() if not getattr(path, key)})


def _sampled(transmitter: Transmitter, receiver: Receiver, terrain: Terrain | None) -> dict[str, object]:
    if terrain is None:
        raise NoProfile("No terrain is installed.")
    # A height that is only unknown is left for the engine to ask for.
    if 0 in (transmitter.height_m, receiver.height_m):
        raise NoProfile("ITU-R P.452 needs the height of both antennas above the ground.")
    low_ghz, high_ghz = GAS_FIT_GHZ
    if receiver.centre_mhz and not low_ghz <= receiver.centre_mhz / 1000 <= high_ghz:
        raise NoProfile(
            f"ITU-R P.452 is available from {low_ghz * 1000:.0f} to {high_ghz * 1000:.0f} MHz only."
        )
    ends = (transmitter.latitude, transmitter.longitude, receiver.latitude, receiver.longitude)
    for _, ground in terrain.profiles(*(np.array([degrees], dtype=float) for degrees in ends)):
        zones = [p452.Zone(zone).name.lower() for zone in ground.zone[:, 0]]
        profile = Profile.model_validate(
            {
                "distance_km": ground.distance_km[:, 0].round(6).tolist(),
                "height_m": ground.height_m[:, 0].tolist(),
                "zone": zones if set(zones) != {"inland"} else None,
            }
        )
        step_m = round(profile.distance_km[1] * 1000, 1)
        return {"profile": profile, "step_m": step_m, "terrain": terrain.label, "fallback": ""}
    raise NoProfile(f"The terrain does not cover the whole path: {gap_in(terrain)}.")
