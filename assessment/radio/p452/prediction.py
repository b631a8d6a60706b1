"""Line of sight, troposcatter, and the blend of every mechanism into one loss (§4.1, §4.3, §4.5)."""

from typing import NamedTuple

import numpy as np

from assessment.radio.geometry import Floats
from assessment.radio.p452.climate import EARTH_RADIUS_KM, Climate, Gas, climate_of, fitted_gas
from assessment.radio.p452.diffraction import Diffraction, Wave, delta_bullington
from assessment.radio.p452.ducting import fixed_coupling, within_duct
from assessment.radio.p452.horizons import Horizons, Span, Surfaces, horizons_of, roughness_of, surfaces_of
from assessment.radio.p452.inputs import Link, PerPath, Profile

# Batches are cut to about this many profile points, so that their arrays stay in the processor's cache.
POINTS_AT_ONCE = 100_000
WORKING_BYTES = 30_000_000


class Prediction(NamedTuple):
    """The loss with its working."""

    Lb: Floats  # the basic transmission loss that is not exceeded for the link's percentage of time
    Lbfsg: Floats  # free space and gases
    Lb0p: Floats  # line of sight, for that percentage
    Lb0beta: Floats  # and for β0
    Ldp: Floats  # diffraction, for that percentage
    Lbs: Floats  # troposcatter
    Lba: Floats  # ducting
    hts: Floats  # the antennas above sea level
    hrs: Floats
    hte: Floats  # and above the ducting surface
    hre: Floats
    hm: Floats  # the roughness of the terrain
    median: Diffraction
    climate: Climate
    horizons: Horizons
    surfaces: Surfaces


def loss_db(profile: Profile, link: Link) -> Floats:
    """The loss between isotropic antennas on each path. Raises OutsideModel where the model does not hold."""
    if profile.distance_km.ndim == 1:
        return predict(profile, link).Lb
    # Once glibc has freed a block this large it keeps that much memory in hand. Otherwise it hands each
    # part's arrays back to the system and faults them in again, which doubles the time.
    np.empty(WORKING_BYTES, dtype=np.uint8)
    points, paths = profile.distance_km.shape
    at_once = max(POINTS_AT_ONCE // points, 1)
    parts = (slice(first, first + at_once) for first in range(0, paths, at_once))
    return np.concatenate([predict(profile.part(part), link.part(part)).Lb for part in parts])


def predict(profile: Profile, link: Link, gas: Gas = fitted_gas) -> Prediction:
    span = Span.of(profile, link.transmitter_height_m, link.receiver_height_m)
    f, p, d, hts, hrs = link.frequency_ghz, link.time_percent, span.d, span.hts, span.hrs
    climate = climate_of(profile, link)
    omega, beta0 = climate.omega, climate.beta0
    horizons, surfaces = horizons_of(span, climate.ae), surfaces_of(profile, span)
    gamma = gas(f, 7.5 + 2.5 * omega)  # (9a)

    slant = np.hypot(d, (hts - hrs) / 1000)
    Lbfsg = 92.4 + 20 * np.log10(f * slant) + gamma * slant  # (8), (9)
    focusing = 2.6 * (1 - np.exp(-0.1 * (horizons.dlt + horizons.dlr)))  # (10)
    Lb0p, Lb0beta = Lbfsg + focusing * np.log10(p / 50), Lbfsg + focusing * np.log10(beta0 / 50)  # (11), (12)

    wave = Wave(f, link.vertical, omega)
    median = delta_bullington(profile, span, surfaces, climate.ae, wave)
    Ldbeta = delta_bullington(profile, span, surfaces, 3 * EARTH_RADIUS_KM, wave).Ld  # (6b)
    Fi = np.where(p > beta0, _inverse_normal(p / 100) / _inverse_normal(beta0 / 100), 1)  # (41)
    Ldp = np.where(p < 50, median.Ld + Fi * (Ldbeta - median.Ld), median.Ld)  # (42)
    Lbd50, Lbd = Lbfsg + median.Ld, Lb0p + Ldp  # (43), (44)

    Lbs = _troposcatter(link, d, horizons.theta) + gas(f, 3.0) * d

    hte, hre = hts - surfaces.hstc, hrs - surfaces.hsrc  # (170)
    hm = roughness_of(profile, span, horizons, surfaces)
    Af = fixed_coupling(f, hts, hrs, horizons, climate)
    Lba = Af + within_duct(f, p, d, hte, hre, hm, horizons, climate) + gamma * d  # (46)

    Fj = 0.5 * (1 - np.tanh(3 * 0.8 * horizons.slope_excess / 0.3))  # (58)
    Fk = 0.5 * (1 - np.tanh(3 * 0.5 * (d - 20) / 20))  # (59)
    over_land = (1 - omega) * Ldp
    Lminb0p = np.where(p < beta0, Lb0p + over_land, Lbd50 + Fi * (Lb0beta + over_land - Lbd50))  # (60)
    Lminbap = 2.5 * np.logaddexp(Lba / 2.5, Lb0p / 2.5)  # (61)
    Lbda = np.where(Lminbap > Lbd, Lbd, Lminbap + Fk * (Lbd - Lminbap))  # (62)
    Lbam = Lbda + Fj * (Lminb0p - Lbda)  # (63)
    # (64), in a form that cannot underflow.
    Lb = np.minimum(Lbs, Lbam) - 5 * np.log10(1 + 10 ** (-0.2 * np.abs(Lbs - Lbam)))
    return Prediction(
        Lb, Lbfsg, Lb0p, Lb0beta, Ldp, Lbs, Lba, hts, hrs, hte, hre, hm, median, climate, horizons, surfaces
    )


def _troposcatter(link: Link, d: Floats, theta: Floats) -> Floats:
    f = link.frequency_ghz
    Lf = 25 * np.log10(f) - 2.5 * np.log10(f / 2) ** 2  # (45a)
    Lc = 0.051 * np.exp(0.055 * (link.transmitter_gain_dbi + link.receiver_gain_dbi))  # (45b)
    enhancement = 10.1 * np.log10(50 / link.time_percent) ** 0.7
    return 190 + Lf + 20 * np.log10(d) + 0.573 * theta - 0.15 * link.n0 + Lc - enhancement  # (45)


def _inverse_normal(q: PerPath) -> Floats:
    """The Recommendation's own approximation (Attachment 3), on which its validation figures depend."""
    T = np.sqrt(-2 * np.log(np.maximum(q, 1e-6)))
    numerator = 2.515516698 + 0.802853 * T + 0.010328 * T**2
    return T - numerator / (1 + 1.432788 * T + 0.189269 * T**2 + 0.001308 * T**3)
