"""The worst third-order product that each of many transmitters makes in one receiver."""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from assessment.radio import spectrum
from assessment.radio.geometry import Floats
from assessment.rules.editions import Edition
from assessment.rules.levels import margin_db
from assessment.suspects.margins import Margins
from assessment.suspects.stations import Station


class Product(NamedTuple):
    margin_db: float
    partner: int  # its place among the transmitters


def worst_products(
    transmitters: list[Station], receiver: Station, found: Margins, edition: Edition
) -> dict[int, Product]:
    """By place among the transmitters, for those against which a product counts."""
    mixing = np.flatnonzero(found.mixes).tolist()
    if not (mixing and receiver.channel_mhz):
        return {}
    rejections_dbm = (edition.notional_receiver.intermodulation_dbm, receiver.performance.intermodulation_dbm)
    limit_dbm = max(each for each in rejections_dbm if each is not None)
    worst = _worst([transmitters[place] for place in mixing], found.carrier_dbm[mixing], receiver.channel_mhz)
    return {
        place: Product(margin_db(float(level_dbm), limit_dbm), mixing[partner])
        for place, level_dbm, partner in zip(mixing, *worst, strict=True)
        if level_dbm > -math.inf
    }


def _worst(
    transmitters: list[Station], carrier_dbm: Floats, channel: spectrum.Range
) -> tuple[Floats, NDArray[np.intp]]:
    """Each transmitter's worst product with a partner that is not shown to be later, and that partner.

    With partners in order of registration, the strongest that is early enough is a running maximum.
    """
    latest = np.array(
        [day.toordinal() if (day := each.registered.day) else math.inf for each in transmitters]
    )
    earliest = np.where([each.registered.exact for each in transmitters], latest, -math.inf)
    order = np.argsort(earliest, kind="stable")
    carriers, kinds = np.unique(
        [each.channel_mhz or () for each in transmitters], axis=0, return_inverse=True
    )
    worst_dbm, worst_partner = (
        np.full(len(transmitters), -math.inf),
        np.zeros(len(transmitters), dtype=np.intp),
    )
    low, high = carriers.T
    for kind, (own_low, own_high) in enumerate(carriers):
        own = np.flatnonzero(kinds == kind)
        for own_share, product_low, product_high in (
            (2 / 3, 2 * own_low - high, 2 * own_high - low),
            (1 / 3, 2 * low - own_high, 2 * high - own_low),
        ):
            lands = (product_low.round(6) < channel[1]) & (product_high.round(6) > channel[0])
            partners = order[lands[kinds[order]]]
            allowed = np.searchsorted(earliest[partners], latest[own], side="right")
            found = _strongest(partners, allowed, own, carrier_dbm)
            mixed_dbm = own_share * carrier_dbm[own] + (1 - own_share) * carrier_dbm[found]
            worse = (found >= 0) & (mixed_dbm > worst_dbm[own])
            worst_dbm[own[worse]], worst_partner[own[worse]] = mixed_dbm[worse], found[worse]
    return worst_dbm, worst_partner


def _strongest(
    partners: NDArray[np.intp], allowed: NDArray[np.intp], own: NDArray[np.intp], carrier_dbm: Floats
) -> NDArray[np.intp]:
    """For each of `own`, the strongest of the first `allowed` partners other than itself, or −1."""
    levels_dbm = carrier_dbm[partners]
    leads = levels_dbm == np.maximum.accumulate(levels_dbm)
    leaders = partners[np.maximum.accumulate(np.where(leads, np.arange(len(partners)), 0))]
    found = np.concatenate([[-1], leaders])[allowed]
    for place in np.flatnonzero(found == own):
        others = partners[: allowed[place]][partners[: allowed[place]] != own[place]]
        found[place] = others[carrier_dbm[others].argmax()] if others.size else -1
    return found
