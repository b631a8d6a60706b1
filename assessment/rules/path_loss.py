"""The loss between isotropic antennas at the two sites: as measured, by ITU-R P.452, or in free space."""

import math
from dataclasses import dataclass
from functools import lru_cache

from assessment.radio import p452
from assessment.radio.geometry import CO_SITED_M, free_space_loss_db
from assessment.rules.editions import Edition
from assessment.rules.facts import absent, ask
from assessment.rules.fields import TALLEST_ANTENNA_M
from assessment.rules.findings import Missing, PathModel
from assessment.rules.scenario import Profile, Receiver, Transmitter
from assessment.rules.wording import db, figure, mhz, sentence, uncapitalised

# For a path that gives none. The finding states what was used.
DEFAULT_DELTA_N = 45.0
DEFAULT_N0 = 330.0


@dataclass(frozen=True)
class PathLoss:
    account: str  # a sentence on how it was found, or why it was not
    loss_db: float | None = None
    model: PathModel | None = None
    doubt_db: float = 0.0  # how much greater it could be, for want of the missing facts
    missing: tuple[Missing, ...] = ()


def path_loss(
    transmitter: Transmitter,
    receiver: Receiver,
    distance_m: float | None,
    gains_dbi: tuple[float, float],
    edition: Edition,
) -> PathLoss:
    """`gains_dbi` are the transmitter's and the receiver's gain toward each other, which P.452 takes."""
    path = transmitter.path
    if path.loss_db is not None:
        return PathLoss(f"The path loss is {db(path.loss_db)}, as measured.", path.loss_db, "measured")
    if distance_m is None or receiver.centre_mhz is None:
        missing = positions_missing(transmitter, receiver) + absent(receiver, "centre_mhz")
        account = "No path loss was measured, and a model needs both positions and the receiver's frequency."
        return PathLoss(account, missing=missing)
    if distance_m < CO_SITED_M:
        why = "The stations are co-sited. Measured unwanted and carrier levels would serve instead."
        return PathLoss(
            f"The stations are {figure(distance_m, 'm', 1)} apart, and no model is trusted under "
            f"{figure(CO_SITED_M, 'm')}.",
            missing=ask(transmitter, "path.isolation_db", why=why) + absent(transmitter, "antenna.gain_dbi"),
        )
    fallback = path.fallback or ("no terrain profile was available" if path.model != "free-space" else "")
    if path.profile:
        try:
            return _over_terrain(transmitter, receiver, path.profile, gains_dbi, edition)
        except p452.OutsideModel as error:
            fallback = str(error)
    return _in_free_space(transmitter, receiver, distance_m, receiver.centre_mhz, fallback)


def positions_missing(transmitter: Transmitter, receiver: Receiver) -> tuple[Missing, ...]:
    return absent(receiver, "latitude", "longitude") + absent(transmitter, "latitude", "longitude")


def rise_m(transmitter: Transmitter, receiver: Receiver) -> float | None:
    """How far the receiver's antenna is above the transmitter's. The ground counts if both ends have it."""
    if transmitter.height_m is None or receiver.height_m is None:
        return None
    return receiver.height_m - transmitter.height_m + _ground_rise_m(transmitter, receiver)


def _ground_rise_m(transmitter: Transmitter, receiver: Receiver) -> float:
    if transmitter.ground_m is not None and receiver.ground_m is not None:
        return receiver.ground_m - transmitter.ground_m
    profile = transmitter.path.profile
    return profile.height_m[-1] - profile.height_m[0] if profile else 0.0


def _heights_missing(transmitter: Transmitter, receiver: Receiver) -> tuple[Missing, ...]:
    return absent(receiver, "height_m") + absent(transmitter, "height_m")


def _in_free_space(
    transmitter: Transmitter, receiver: Receiver, distance_m: float, frequency_mhz: float, fallback: str
) -> PathLoss:
    rise = rise_m(transmitter, receiver)
    slant_m = math.hypot(distance_m, rise or 0)
    loss_db = float(free_space_loss_db(slant_m, frequency_mhz))
    account = (
        f"The path loss is {db(loss_db)}, that of free space over {figure(slant_m / 1000, 'km', 3)} "
        f"at {mhz(frequency_mhz)}."
    )
    if fallback:
        account += f" Free space stands in for ITU-R P.452: {sentence(uncapitalised(fallback))}"
    if rise is not None:
        return PathLoss(account, loss_db, "free-space")
    longest_m = math.hypot(distance_m, TALLEST_ANTENNA_M + abs(_ground_rise_m(transmitter, receiver)))
    doubt_db = float(free_space_loss_db(longest_m, frequency_mhz)) - loss_db
    account += f" An antenna height is not known, and could add up to {db(doubt_db)}."
    return PathLoss(account, loss_db, "free-space", doubt_db, _heights_missing(transmitter, receiver))


def _over_terrain(
    transmitter: Transmitter,
    receiver: Receiver,
    profile: Profile,
    gains_dbi: tuple[float, float],
    edition: Edition,
) -> PathLoss:
    path, here, there = transmitter.path, transmitter.position, receiver.position
    if (
        not (here and there and receiver.centre_mhz)
        or transmitter.height_m is None
        or receiver.height_m is None
    ):
        account = "ITU-R P.452 needs the height of both antennas."
        return PathLoss(account, missing=_heights_missing(transmitter, receiver))
    link = p452.Link(
        frequency_ghz=receiver.centre_mhz / 1000,
        time_percent=(time_percent := path.time_percent or 100 - edition.compatibility.time_percent),
        transmitter_height_m=transmitter.height_m,
        receiver_height_m=receiver.height_m,
        transmitter_latitude=here[0],
        transmitter_longitude=here[1],
        receiver_latitude=there[0],
        receiver_longitude=there[1],
        delta_n=(delta_n := path.delta_n or DEFAULT_DELTA_N),
        n0=(n0 := path.n0 or DEFAULT_N0),
        transmitter_gain_dbi=gains_dbi[0],
        receiver_gain_dbi=gains_dbi[1],
        vertical=path.polarisation != "horizontal",
        transmitter_coast_km=path.coast_km[0] if path.coast_km else None,
        receiver_coast_km=path.coast_km[1] if path.coast_km else None,
    )
    loss_db = _p452_loss_db(profile, link)
    step_m = path.step_m or 1000 * profile.distance_km[-1] / (len(profile.distance_km) - 1)
    account = (
        f"The path loss is {db(loss_db)} by ITU-R P.452-18 at {mhz(receiver.centre_mhz)} for "
        f"{figure(time_percent, '%', 3)} of the time, over {figure(profile.distance_km[-1], 'km', 3)} of "
        f"terrain {f'({path.terrain}) ' if path.terrain else ''}in steps of about {figure(step_m, 'm', 1)}, "
        f"with ΔN {figure(delta_n)}, N0 {figure(n0)} and {path.polarisation or 'vertical'} polarisation."
    )
    return PathLoss(account, loss_db, "p452")


# Remedies run the engine many times over one path.
@lru_cache(maxsize=16)
def _p452_loss_db(profile: Profile, link: p452.Link) -> float:
    zones = [p452.Zone[zone.upper()] for zone in profile.zone] if profile.zone else p452.Zone.INLAND
    return float(p452.loss_db(p452.Profile.of(profile.distance_km, profile.height_m, zones), link))
