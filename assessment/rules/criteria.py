"""The figures that levels are held to: the edition's, the receiver's own, or those that were agreed."""

from dataclasses import replace

from assessment.radio.masks import bandwidth_ratio_db
from assessment.rules.facts import absent, ask
from assessment.rules.levels import Level, series_level
from assessment.rules.trail import ReceiverTrail

# An agreed minimum is stated in this bandwidth, whatever the edition's is.
AGREED_BANDWIDTH_MHZ = 5


def stated_minimum(trail: ReceiverTrail) -> tuple[float, float]:
    """The minimum wanted level before scaling, and the bandwidth in MHz that it is stated for."""
    agreed_dbm, required = trail.agreed.minimum_wanted_dbm_per_5mhz, trail.edition.compatibility
    if agreed_dbm is None:
        return required.minimum_wanted_dbm, required.reference_bandwidth_mhz
    return agreed_dbm, AGREED_BANDWIDTH_MHZ


def minimum_wanted_dbm(trail: ReceiverTrail) -> float | None:
    bandwidth_mhz, (stated_dbm, reference_mhz) = trail.receiver.bandwidth_mhz, stated_minimum(trail)
    return None if bandwidth_mhz is None else stated_dbm + bandwidth_ratio_db(bandwidth_mhz, reference_mhz)


def ratio_db(trail: ReceiverTrail) -> float:
    return trail.edition.compatibility.ratio_db if trail.agreed.ratio_db is None else trail.agreed.ratio_db


def wanted_level(trail: ReceiverTrail) -> tuple[Level, str]:
    """The wanted level, with an account of it if it comes from a series. A series displaces one figure."""
    receiver = trail.receiver
    if series := receiver.wanted_series:
        missing = ask(receiver, "wanted_series", why="The series given can neither pass nor fail.")
        return series_level(series, receiver.bandwidth_mhz, trail.edition, missing)
    if receiver.wanted_dbm is None:
        return Level(missing=ask(receiver, "wanted_dbm")), ""
    return Level.exactly(receiver.wanted_dbm), ""


def unwanted_limit(trail: ReceiverTrail) -> Level:
    minimum_dbm = minimum_wanted_dbm(trail)
    if minimum_dbm is None:
        return Level(missing=absent(trail.receiver, "bandwidth_mhz"))
    if trail.reading("unwanted_limit") == "minimum-wanted":
        return Level.exactly(minimum_dbm - ratio_db(trail))
    wanted, _ = wanted_level(trail)
    if wanted.known is None:
        # Under the minimum the receiver is not protected, so no limit that could count is lower than this.
        wanted = replace(wanted, lowest=min(max(wanted.lowest, minimum_dbm), wanted.highest))
    return wanted + -ratio_db(trail)


def threshold(trail: ReceiverTrail, figure: str) -> float:
    """A figure of the receiver's performance, as the level tests take it."""
    notional: float = getattr(trail.edition.notional_receiver, figure)
    stated: float | None = getattr(trail.receiver.performance, figure)
    if stated is not None and stated > notional and trail.reading("receiver_thresholds") == "stated":
        return stated
    return notional
