"""Ducting and layer reflection (§4.4), without absorption by the air."""

import numpy as np

from assessment.radio.geometry import Floats
from assessment.radio.p452.climate import Climate
from assessment.radio.p452.horizons import Horizons
from assessment.radio.p452.inputs import PerPath


def fixed_coupling(f: PerPath, hts: Floats, hrs: Floats, horizons: Horizons, climate: Climate) -> Floats:
    """Af, the loss in getting into and out of the duct."""

    def at_terminal(theta: Floats, dl: Floats, dc: PerPath, hs: Floats) -> Floats:
        shielding = np.maximum(theta - 0.1 * dl, 0)  # (48a)
        As = 20 * np.log10(1 + 0.361 * shielding * np.sqrt(f * dl)) + 0.264 * shielding * np.cbrt(f)  # (48)
        by_the_sea = (climate.omega >= 0.75) & (dc <= dl) & (dc <= 5)
        Ac = -3 * np.exp(-0.25 * dc**2) * (1 + np.tanh(0.07 * (50 - hs)))  # (49)
        return As + np.where(by_the_sea, Ac, 0)

    Alf = np.where(f < 0.5, 45.375 - 137 * f + 92.5 * f**2, 0)  # (47a)
    transmitter = at_terminal(horizons.theta_t, horizons.dlt, climate.dct, hts)
    receiver = at_terminal(horizons.theta_r, horizons.dlr, climate.dcr, hrs)
    return 102.45 + 20 * np.log10(f * (horizons.dlt + horizons.dlr)) + Alf + transmitter + receiver  # (47)


def within_duct(
    f: PerPath,
    p: PerPath,
    d: Floats,
    hte: Floats,
    hre: Floats,
    hm: Floats,
    horizons: Horizons,
    climate: Climate,
) -> Floats:
    """Ad(p), the loss that varies with angular distance and time."""
    ae, dlt, dlr = climate.ae, horizons.dlt, horizons.dlr
    gamma_d = 5e-5 * ae * np.cbrt(f)  # (51)
    theta = 1000 * d / ae + np.minimum(horizons.theta_t, 0.1 * dlt) + np.minimum(horizons.theta_r, 0.1 * dlr)

    alpha = np.maximum(-0.6 - 3.5e-9 * d**3.1 * climate.tau, -3.4)  # (55a)
    mu2 = np.minimum((500 * d**2 / (ae * (np.sqrt(hte) + np.sqrt(hre)) ** 2)) ** alpha, 1)  # (55)
    dI = np.minimum(d - dlt - dlr, 40)  # (56a)
    mu3 = np.exp(-4.6e-5 * np.maximum(hm - 10, 0) * (43 + 6 * dI))  # (56)
    beta = climate.beta0 * mu2 * mu3  # (54)

    log_beta = np.log10(beta)
    decay = (9.51 - 4.8 * log_beta + 0.198 * log_beta**2) * 1e-6 * d**1.13
    Gamma = 1.076 * (2.0058 - log_beta) ** -1.012 * np.exp(-decay)  # (53a)
    Ap = -12 + (1.2 + 0.0037 * d) * np.log10(p / beta) + 12 * (p / beta) ** Gamma  # (53)
    return gamma_d * theta + Ap  # (50), (52)
