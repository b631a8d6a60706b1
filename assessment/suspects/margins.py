"""The level tests for many pairs of a transmitter and a receiver, under the default readings."""

import math
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from assessment.radio import spectrum
from assessment.radio.geometry import Floats
from assessment.radio.masks import Mask, bandwidth_ratio_db, channel_power_dbm
from assessment.radio.terrain import Terrain
from assessment.rules.editions import Edition
from assessment.rules.findings import Kind
from assessment.suspects.coupling import Couplings, couplings
from assessment.suspects.results import Cause
from assessment.suspects.stations import Station

CAUSES: tuple[Cause, ...] = ("emissions", "co-channel", "selectivity", "blocking", "intermodulation")
_INTERMODULATION = CAUSES.index("intermodulation")
_NONE = -math.inf

Ranges = tuple[spectrum.Range, ...]


class Margins(NamedTuple):
    """A row for each pair and a column for each cause. A level is −∞ if absent and NaN if unknown."""

    levels_dbm: Floats
    limits_dbm: Floats
    kinds: list[Kind | None]
    couplings: Couplings
    partners: NDArray[np.intp]  # the pair whose transmitter makes the worst intermodulation product


class _Spectral(NamedTuple):
    kind: Kind | None
    mixes: bool  # far enough from the receiver's licence to count toward intermodulation
    emitted_dbm: float
    shares_db: tuple[float, float, float]  # of the carrier: in the channel, next to the licence, and beyond


def margins(
    transmitters: Sequence[Station],
    receivers: Sequence[Station],
    mask: Mask,
    edition: Edition,
    terrain: Terrain | None,
    *,
    one_receiver: bool,
) -> Margins:
    """With `one_receiver`, every pair has the same one, so the transmitters can mix in it."""

    # Thousands of devices share a few dozen carriers and licences.
    @cache
    def spectral(carrier: spectrum.Range, theirs: Ranges, channel: spectrum.Range, ours: Ranges) -> _Spectral:
        return _spectral(carrier, theirs, channel, ours, mask, edition)

    unknown = _Spectral(None, False, math.nan, (math.nan,) * 3)
    parts = [
        spectral(carrier, transmitter.ranges_mhz, channel, receiver.ranges_mhz)
        if (carrier := transmitter.channel_mhz) and (channel := receiver.channel_mhz)
        else unknown
        for transmitter, receiver in zip(transmitters, receivers, strict=True)
    ]
    coupled = couplings(transmitters, receivers, edition, terrain)
    carrier_dbm = np.array([each.eirp_dbm for each in transmitters], dtype=float) + coupled.gain_db
    levels_dbm = np.full((len(parts), len(CAUSES)), _NONE)
    levels_dbm[:, 0] = np.array([part.emitted_dbm for part in parts]) + coupled.gain_db
    levels_dbm[:, 1:4] = np.reshape([part.shares_db for part in parts], (-1, 3)) + carrier_dbm[:, np.newaxis]
    partners = np.full(len(parts), -1)
    mixing = np.flatnonzero(np.array([part.mixes for part in parts], dtype=bool) & np.isfinite(carrier_dbm))
    if one_receiver and mixing.size and (channel := receivers[0].channel_mhz):
        mixed_dbm, with_whom = _intermodulation(
            [transmitters[i] for i in mixing.tolist()], carrier_dbm[mixing], channel
        )
        levels_dbm[mixing, _INTERMODULATION], partners[mixing] = mixed_dbm, mixing[with_whom]
    limits_dbm = np.reshape([_limits_dbm(each, edition) for each in receivers], (-1, len(CAUSES)))
    return Margins(levels_dbm, limits_dbm, [part.kind for part in parts], coupled, partners)


def _spectral(
    carrier: spectrum.Range,
    theirs: Ranges,
    channel: spectrum.Range,
    ours: Ranges,
    mask: Mask,
    edition: Edition,
) -> _Spectral:
    """Where a licence's ranges are not known, the edges of the device's own channel stand in for them."""

    def share_db(width_mhz: float) -> float:
        return bandwidth_ratio_db(width_mhz, carrier[1] - carrier[0]) if width_mhz > 0 else _NONE

    licence = ours or (channel,)
    adjacent = spectrum.widened(licence, edition.notional_receiver.adjacent_offset_mhz)
    far_mhz = spectrum.outside_mhz(carrier, adjacent)
    near_mhz = spectrum.to_hertz(spectrum.outside_mhz(carrier, licence) - far_mhz)
    emitted_dbm = channel_power_dbm(mask, theirs or (carrier,), channel)
    return _Spectral(
        kind="in-band" if spectrum.overlap_mhz(carrier, licence) else "out-of-band" if ours else None,
        mixes=not spectrum.overlap_mhz(carrier, adjacent),
        emitted_dbm=math.nan if emitted_dbm is None else emitted_dbm,
        shares_db=(share_db(spectrum.overlap_mhz(carrier, [channel])), share_db(near_mhz), share_db(far_mhz)),
    )


def _limits_dbm(receiver: Station, edition: Edition) -> tuple[float, ...]:
    notional, stated = edition.notional_receiver, receiver.performance
    wanted_dbm = edition.minimum_wanted_dbm(receiver.bandwidth_mhz) if receiver.bandwidth_mhz else math.nan
    unwanted_dbm = wanted_dbm - edition.compatibility.ratio_db
    rejection_dbm = _NONE if stated.intermodulation_dbm is None else stated.intermodulation_dbm
    return (
        unwanted_dbm,
        unwanted_dbm,
        wanted_dbm + max(notional.selectivity_db, stated.selectivity_db or 0),
        wanted_dbm + max(notional.blocking_db, stated.blocking_db or 0),
        max(notional.intermodulation_dbm, rejection_dbm),
    )


def _intermodulation(
    transmitters: list[Station], carrier_dbm: Floats, channel: spectrum.Range
) -> tuple[Floats, NDArray[np.intp]]:
    """Each transmitter's worst product with a partner that is not shown to be later, and that partner.

    With partners in order of registration, the strongest that is early enough is a running maximum.
    """
    latest = np.array(
        [day.toordinal() if (day := each.registered.day) else math.inf for each in transmitters]
    )
    earliest = np.where([each.registered.exact for each in transmitters], latest, _NONE)
    order = np.argsort(earliest, kind="stable")
    carriers, kinds = np.unique(
        [each.channel_mhz or () for each in transmitters], axis=0, return_inverse=True
    )
    worst_dbm, worst_partner = np.full(len(transmitters), _NONE), np.zeros(len(transmitters), dtype=np.intp)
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
