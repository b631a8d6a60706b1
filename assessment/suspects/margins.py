"""The level tests for many pairs of a transmitter and a receiver, under the default readings."""

import math
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple, get_args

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

CAUSES: tuple[Cause, ...] = get_args(Cause)
_NONE = -math.inf

Ranges = tuple[spectrum.Range, ...]


class Margins(NamedTuple):
    """A row for each pair and a column for each cause. A level is −∞ if absent and NaN if unknown."""

    levels_dbm: Floats
    limits_dbm: Floats
    kinds: list[Kind | None]
    couplings: Couplings
    carrier_dbm: Floats
    mixes: NDArray[np.bool_]  # whether the carrier counts toward intermodulation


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
) -> Margins:
    """For each transmitter and the receiver in the same place of the other list."""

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
    emitted_dbm = np.array([part.emitted_dbm for part in parts]) + coupled.gain_db
    shares_dbm = np.reshape([part.shares_db for part in parts], (-1, 3)) + carrier_dbm[:, np.newaxis]
    levels_dbm = np.column_stack([emitted_dbm, shares_dbm])
    mixes = np.array([part.mixes for part in parts], dtype=bool) & np.isfinite(carrier_dbm)
    limits_dbm = np.reshape([_limits_dbm(each, edition) for each in receivers], (-1, len(CAUSES)))
    return Margins(levels_dbm, limits_dbm, [part.kind for part in parts], coupled, carrier_dbm, mixes)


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

    licence, offset_mhz = ours or (channel,), edition.notional_receiver.adjacent_offset_mhz
    near_mhz, far_mhz = spectrum.near_and_far_mhz(carrier, licence, offset_mhz)
    emitted_dbm = channel_power_dbm(mask, theirs or (carrier,), channel)
    return _Spectral(
        kind="in-band" if spectrum.overlap_mhz(carrier, licence) else "out-of-band" if ours else None,
        mixes=not spectrum.overlap_mhz(carrier, spectrum.widened(licence, offset_mhz)),
        emitted_dbm=math.nan if emitted_dbm is None else emitted_dbm,
        shares_db=(share_db(spectrum.overlap_mhz(carrier, [channel])), share_db(near_mhz), share_db(far_mhz)),
    )


def _limits_dbm(receiver: Station, edition: Edition) -> tuple[float, ...]:
    notional, stated = edition.notional_receiver, receiver.performance
    wanted_dbm = edition.minimum_wanted_dbm(receiver.bandwidth_mhz) if receiver.bandwidth_mhz else math.nan
    unwanted_dbm = wanted_dbm - edition.compatibility.ratio_db
    return (
        unwanted_dbm,
        unwanted_dbm,
        wanted_dbm + max(notional.selectivity_db, stated.selectivity_db or 0),
        wanted_dbm + max(notional.blocking_db, stated.blocking_db or 0),
    )
