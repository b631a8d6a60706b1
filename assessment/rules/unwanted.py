"""The unwanted level in the receiver's channel: as it is, and with emissions cut to the edition's limits."""

import math
from dataclasses import replace
from typing import NamedTuple

from assessment.radio.masks import Mask
from assessment.rules.facts import absent, ask
from assessment.rules.levels import Level, series_level
from assessment.rules.trail import Trail


class Unwanted(NamedTuple):
    level: Level
    fact: str  # the transmitter's fact that gives it
    account: str = ""  # sentences on a measured series

    @property
    def predicted(self) -> bool:
        return self.fact == "emissions"


def unwanted_level(trail: Trail) -> Unwanted:
    """A measured series comes first, then a single measurement, then the prediction."""
    transmitter, filter_db = trail.transmitter, -trail.transmitter.extra_filtering_db
    if series := transmitter.unwanted_series:
        missing = ask(transmitter, "unwanted_series", why="The series given can neither pass nor fail.")
        level, account = series_level(series, trail.receiver.bandwidth_mhz, trail.edition, missing)
        return Unwanted(level + filter_db, "unwanted_series", account)
    if transmitter.measured_unwanted_dbm is not None:
        return Unwanted(Level.exactly(transmitter.measured_unwanted_dbm + filter_db), "measured_unwanted_dbm")
    return Unwanted(emitted(trail) + trail.dispute.coupling(transmitter).gain, "emissions")


def unwanted_after_cut(trail: Trail) -> Level:
    """A measured level falls by as many dB as the cut lowers the integrated mask."""
    unwanted, cut = unwanted_level(trail), emitted(trail, cut_to=trail.edition.emission_mask)
    if unwanted.predicted:
        return cut + trail.dispute.coupling(trail.transmitter).gain
    declared_dbm = emitted(trail).known
    if declared_dbm is None or cut.known is None:
        return replace(unwanted.level, lowest=-math.inf, missing=unwanted.level.missing + cut.missing)
    return unwanted.level + (cut.known - declared_dbm)


def emitted(trail: Trail, cut_to: Mask = ()) -> Level:
    """The EIRP that the transmitter's mask puts in the receiver's channel, after any extra filtering."""
    transmitter, channel = trail.transmitter, trail.receiver.channel_mhz
    missing = absent(transmitter, "emissions", "licence.ranges_mhz")
    if missing or channel is None:
        return Level(missing=missing + absent(trail.receiver, "centre_mhz", "bandwidth_mhz"))
    mask = trail.dispute.mask_in_channel(transmitter, channel)
    power_dbm = mask.power_dbm(less_db=transmitter.extra_filtering_db, cut_to=cut_to)
    if power_dbm is not None and mask.complete:
        return Level.exactly(power_dbm)
    why = "The mask given does not cover all of the receiver's channel."
    return Level(
        -math.inf if power_dbm is None else power_dbm, math.inf, ask(transmitter, "emissions", why=why)
    )
