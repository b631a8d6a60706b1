"""The radio climate of a path: its zones, how often ducts form, and what the air absorbs (§3.2.1)."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from assessment.radio.geometry import Floats
from assessment.radio.p452.inputs import Link, OutsideModel, PerPath, Profile, Zone

EARTH_RADIUS_KM = 6371.0
GAS_FIT_GHZ = (3.0, 4.3)

# Specific attenuation in dB/km, from the frequency and the density of water vapour in g/m³.
Gas = Callable[[PerPath, PerPath], PerPath]


class Climate(NamedTuple):
    omega: Floats  # the share of the path over sea
    dtm: Floats  # the longest stretch of land
    dlm: Floats  # the longest stretch inland
    dct: PerPath  # from each terminal to the coast
    dcr: PerPath
    tau: Floats
    beta0: Floats  # the percentage of time for which ducts are expected
    ae: PerPath  # the median effective radius of the Earth


def climate_of(profile: Profile, link: Link) -> Climate:
    di, sea = profile.distance_km, profile.zone == Zone.SEA
    d = di[-1]
    # Each point owns the path between the midpoints to its neighbours.
    edges = np.concatenate([di[:1], (di[1:] + di[:-1]) / 2, di[-1:]])
    starts, ends = edges[:-1], edges[1:]
    omega = np.sum(ends - starts, axis=0, where=sea) / d
    dtm, dlm = _longest_run(~sea, ends), _longest_run(profile.zone == Zone.INLAND, ends)
    dct, dcr = link.transmitter_coast_km, link.receiver_coast_km
    if dct is None:
        dct = np.min(starts, axis=0, where=sea, initial=np.inf)
    if dcr is None:
        dcr = d - np.max(ends, axis=0, where=sea, initial=-np.inf)

    tau = 1 - np.exp(-4.12e-4 * dlm**2.41)  # (3a)
    mu1 = np.minimum((10 ** (-dtm / (16 - 6.6 * tau)) + 10 ** (-5 * (0.496 + 0.354 * tau))) ** 0.2, 1)  # (3)
    phi = np.abs(_centre_latitude(link, d))
    mu4 = mu1 ** np.where(phi <= 70, -0.935 + 0.0176 * phi, 0.3)  # (4)
    beta0 = np.where(phi <= 70, 10 ** (1.67 - 0.015 * phi), 4.17) * mu1 * mu4  # (2)
    return Climate(omega, dtm, dlm, dct, dcr, tau, beta0, median_radius_km(link.delta_n))


def median_radius_km(delta_n: PerPath) -> PerPath:
    return EARTH_RADIUS_KM * 157 / (157 - delta_n)  # (5), (6a)


def fitted_gas(f: PerPath, rho: PerPath) -> PerPath:
    """A fit to the line-by-line sum of ITU-R P.676 at 1013 hPa and 15 °C, for 3 to 10 g/m³ of vapour."""
    low, high = GAS_FIT_GHZ
    if np.any((f < low) | (f > high)):
        raise OutsideModel(
            f"ITU-R P.452 is available from {low * 1000:.0f} to {high * 1000:.0f} MHz only, "
            "the range of its figures for absorption by the air."
        )
    u = f - 3.5
    dry_air = 1e-3 * (7.1065 + 0.1812 * u - 0.0312 * u**2 + 0.00888 * rho)
    water_vapour = 1e-6 * rho * f**2 * (5.7028 + 0.14254 * rho + 0.00914 * f**2)
    return dry_air + water_vapour


def _longest_run(inside: NDArray[np.bool_], ends: Floats) -> Floats:
    if inside.all():
        return ends[-1]
    run_starts = np.maximum.accumulate(np.where(inside, 0, ends), axis=0)
    return np.max(ends - run_starts, axis=0)


def _centre_latitude(link: Link, d: Floats) -> Floats:
    """Half the profile's length from the transmitter, along the great circle toward the receiver."""
    phi_t, phi_r = np.radians(link.transmitter_latitude), np.radians(link.receiver_latitude)
    east = np.radians(link.receiver_longitude - link.transmitter_longitude)
    bearing = np.arctan2(
        np.cos(phi_r) * np.sin(east),
        np.cos(phi_t) * np.sin(phi_r) - np.sin(phi_t) * np.cos(phi_r) * np.cos(east),
    )
    arc = d / (2 * EARTH_RADIUS_KM)
    return np.degrees(np.arcsin(np.sin(phi_t) * np.cos(arc) + np.cos(phi_t) * np.sin(arc) * np.cos(bearing)))
