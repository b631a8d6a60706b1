"""A transmitter as it would be after a change. Remedies and tolerances try these on the engine."""

from assessment.radio import spectrum
from assessment.rules.scenario import Transmitter

# A guard band is not offered if it would leave less of the carrier than this.
NARROWEST_CARRIER_MHZ = 1.0


def filtered(transmitter: Transmitter, by_db: float) -> Transmitter:
    return transmitter.model_copy(update={"extra_filtering_db": transmitter.extra_filtering_db + by_db})


def with_carrier_lowered(transmitter: Transmitter, by_db: float) -> Transmitter:
    levels = {key: _less(getattr(transmitter, key), by_db) for key in ("eirp_dbm", "measured_carrier_dbm")}
    radar = transmitter.radar.model_copy(update={"level_dbm": _less(transmitter.radar.level_dbm, by_db)})
    return transmitter.model_copy(update=levels | {"radar": radar})


def with_power_cut(transmitter: Transmitter, by_db: float) -> Transmitter:
    """Out-of-band emissions fall with the carrier, dB for dB."""
    return filtered(with_carrier_lowered(transmitter, by_db), by_db)


def with_path(transmitter: Transmitter, key: str, loss_db: float) -> Transmitter:
    return transmitter.model_copy(update={"path": transmitter.path.model_copy(update={key: loss_db})})


def turned(transmitter: Transmitter, clockwise_deg: float) -> Transmitter:
    azimuth_deg = ((transmitter.antenna.azimuth_deg or 0) + clockwise_deg) % 360
    antenna = transmitter.antenna.model_copy(update={"azimuth_deg": azimuth_deg})
    return transmitter.model_copy(update={"antenna": antenna})


class GuardBand:
    """The carrier and its mask move away from the receiver. The carrier narrows to stay in its licence."""

    def __init__(self, transmitter: Transmitter, carrier: spectrum.Range, receiver_mhz: float) -> None:
        self.transmitter, self.carrier = transmitter, carrier
        self.upward = sum(carrier) / 2 > receiver_mhz
        self.ranges = spectrum.merged(transmitter.licence.ranges_mhz)
        self.home = next((each for each in self.ranges if spectrum.within(carrier, [each])), None)

    @property
    def widest_mhz(self) -> float:
        """Zero unless the carrier is known to be inside its licence."""
        if self.home is None:
            return 0
        room_mhz = self.home[1] - self.carrier[0] if self.upward else self.carrier[1] - self.home[0]
        return max(0, room_mhz - min(NARROWEST_CARRIER_MHZ, self.carrier[1] - self.carrier[0]))

    def moved(self, by_mhz: float) -> Transmitter:
        start, end = self.home or self.carrier
        low, high = self.carrier
        if self.upward:
            edges, low, high = (start + by_mhz, end), low + by_mhz, min(high + by_mhz, end)
        else:
            edges, low, high = (start, end - by_mhz), max(low - by_mhz, start), high - by_mhz
        ranges = tuple(edges if each == self.home else each for each in self.ranges)
        return self.transmitter.model_copy(
            update={
                "centre_mhz": (low + high) / 2,
                "bandwidth_mhz": spectrum.to_hertz(high - low),
                "licence": self.transmitter.licence.model_copy(update={"ranges_mhz": ranges}),
            }
        )


def _less(level_dbm: float | None, by_db: float) -> float | None:
    return None if level_dbm is None else level_dbm - by_db
