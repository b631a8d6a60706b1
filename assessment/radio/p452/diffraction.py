"""Delta-Bullington diffraction (§4.2, and ITU-R P.526 §4.5)."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from assessment.radio.geometry import Floats
from assessment.radio.p452.horizons import Span, Surfaces, surfaces_of
from assessment.radio.p452.inputs import PerPath, Profile

# Relative permittivity, and conductivity in S/m.
SEA = (80.0, 5.0)
LAND = (22.0, 0.003)
CLEAR_OF_CLUTTER_KM = 0.05


class Wave(NamedTuple):
    f: PerPath
    vertical: ArrayLike
    omega: PerPath  # the share of the path over sea

    @property
    def wavelength(self) -> PerPath:
        return 0.2998 / self.f


class Diffraction(NamedTuple):
    Lbulla: Floats  # Bullington's loss for the actual path
    Lbulls: Floats  # and for the smooth path
    Ldsph: Floats  # the loss around a smooth Earth
    Ld: Floats


def diffraction_over(
    profile: Profile, htg: PerPath, hrg: PerPath, radius_km: PerPath, wave: Wave
) -> Diffraction:
    """The method on its own, for antennas `htg` and `hrg` above the ground."""
    span = Span.of(profile, htg, hrg)
    return delta_bullington(profile, span, surfaces_of(profile, span), radius_km, wave)


def delta_bullington(profile: Profile, span: Span, surfaces: Surfaces, a: PerPath, wave: Wave) -> Diffraction:
    d, di, bulge = span.d, span.di, span.bulge * (1 / a)
    actual = span.Hi + bulge
    if profile.clutter_m is not None:
        near_terminal = (di < CLEAR_OF_CLUTTER_KM) | (di > d - CLEAR_OF_CLUTTER_KM)
        actual += np.where(near_terminal, 0, profile.clutter_m[1:-1])  # (6e)
    h1, h2 = span.hts - surfaces.hstd, span.hrs - surfaces.hsrd  # (38), (39)
    smooth = bulge - (h1 + (h2 - h1) / d * di)
    Lbulla, Lbulls = bullington(actual, span, wave), bullington(smooth, span, wave)
    Ldsph = spherical_earth(d, h1, h2, a, wave)
    return Diffraction(Lbulla, Lbulls, Ldsph, Ld=Lbulla + np.maximum(Ldsph - Lbulls, 0))  # (40)


def bullington(x: Floats, span: Span, wave: Wave) -> Floats:
    """The loss over points that stand x above the straight line between the antennas."""
    from_t, from_r = np.max(x * span.per_di, axis=0), np.max(x * span.per_ri, axis=0)  # (14), (15), (18)
    # (19) put into (20), which then holds at grazing too.
    edge = np.sqrt(from_t * from_r)
    if np.any(from_t < 0):
        edge = np.where(from_t < 0, np.max(x * span.per_root, axis=0), edge)  # (16)
    Luc = knife_edge(edge * np.sqrt(0.002 * span.d / wave.wavelength))  # (17), (21)
    return Luc + (1 - np.exp(-Luc / 6)) * (10 + 0.02 * span.d)  # (22)


def knife_edge(nu: Floats) -> Floats:
    shifted = np.maximum(nu, -0.78) - 0.1
    return np.where(nu > -0.78, 6.9 + 20 * np.log10(np.sqrt(shifted**2 + 1) + shifted), 0)  # (13)


def spherical_earth(d: Floats, h1: Floats, h2: Floats, a: PerPath, wave: Wave) -> Floats:
    beyond_sight = d >= np.sqrt(2 * a) * (np.sqrt(0.001 * h1) + np.sqrt(0.001 * h2))  # (23)
    c, m = (h1 - h2) / (h1 + h2), 250 * d**2 / (a * (h1 + h2))  # (25d), (25e)
    angle = np.arccos(1.5 * c * np.sqrt(3 * m / (m + 1) ** 3))
    b = 2 * np.sqrt((m + 1) / (3 * m)) * np.cos(np.pi / 3 + angle / 3)  # (25c)
    dse1, dse2 = d * (1 + b) / 2, d * (1 - b) / 2  # (25a), (25b)
    hse = ((h1 - 500 * dse1**2 / a) * dse2 + (h2 - 500 * dse2**2 / a) * dse1) / d  # (24)
    hreq = 17.456 * np.sqrt(dse1 * dse2 * wave.wavelength / d)  # (26)
    aem = 500 * (d / (np.sqrt(h1) + np.sqrt(h2))) ** 2  # (27)

    radius = np.where(beyond_sight, a, aem)
    over_sea, over_land = (_first_term(d, h1, h2, radius, wave, *ground) for ground in (SEA, LAND))
    Ldft = wave.omega * over_sea + (1 - wave.omega) * over_land  # (29)
    return np.where(beyond_sight, Ldft, np.maximum(1 - hse / hreq, 0) * np.maximum(Ldft, 0))  # (28)


def _first_term(
    d: Floats, h1: Floats, h2: Floats, a: Floats, wave: Wave, epsilon: float, sigma: float
) -> Floats:
    f = wave.f
    K = 0.036 * (a * f) ** (-1 / 3) * ((epsilon - 1) ** 2 + (18 * sigma / f) ** 2) ** -0.25  # (30a)
    K = np.where(wave.vertical, K * np.sqrt(epsilon**2 + (18 * sigma / f) ** 2), K)  # (30b)
    beta = (1 + 1.6 * K**2 + 0.67 * K**4) / (1 + 4.5 * K**2 + 1.53 * K**4)  # (31)
    X = 21.88 * beta * np.cbrt(f / a**2) * d  # (32)
    F = np.where(X >= 1.6, 11 + 10 * np.log10(X) - 17.6 * X, -20 * np.log10(X) - 5.6488 * X**1.425)  # (34)

    def height_gain(h: Floats) -> Floats:
        B = beta * 0.9575 * beta * np.cbrt(f**2 / a) * h  # (33), (36)
        high = np.maximum(B, 2) - 1.1
        G = np.where(B > 2, 17.6 * np.sqrt(high) - 5 * np.log10(high) - 8, 20 * np.log10(B + 0.1 * B**3))
        return np.maximum(G, 2 + 20 * np.log10(K))  # (35)

    return -F - height_gain(h1) - height_gain(h2)  # (37)
