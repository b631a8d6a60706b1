"""The figures of a device that a ranking needs, whether it comes from the Register or from a scenario."""

from functools import lru_cache
from typing import NamedTuple, Self
from zoneinfo import ZoneInfo

from django.conf import settings

from assessment.radio import spectrum
from assessment.radio.antennas import Pattern
from assessment.register_facts import pattern_of
from assessment.rules import fields
from assessment.rules.dates import Evidence
from assessment.rules.scenario import Performance, Receiver, Transmitter
from clearband.errors import BadInput
from registry.evidence import Strength
from registry.models import Antenna
from registry.records import DeviceRecord

_NOT_STATED = Performance()


class Station(NamedTuple):
    """Far cheaper to make by the thousand than a scenario's device."""

    latitude: float
    longitude: float
    height_m: float | None
    ground_m: float | None
    centre_mhz: float
    bandwidth_mhz: float | None
    ranges_mhz: tuple[spectrum.Range, ...]
    eirp_dbm: float | None
    gain_dbi: float | None
    feeder_loss_db: float | None
    azimuth_deg: float | None
    beamwidth_deg: float | None
    front_to_back_db: float | None
    pattern: Pattern | None
    registered: Evidence
    tilt_deg: float | None = None
    performance: Performance = _NOT_STATED

    @property
    def channel_mhz(self) -> spectrum.Range | None:
        return _channel(self.centre_mhz, self.bandwidth_mhz) if self.bandwidth_mhz else None

    @classmethod
    def from_scenario(cls, device: Receiver | Transmitter) -> Self:
        role = "receiver" if isinstance(device, Receiver) else "transmitter"
        if device.latitude is None or device.longitude is None:
            key = "latitude" if device.latitude is None else "longitude"
            raise BadInput(f"The {role}'s {key} is not known, so nothing can be ranked.", field=key)
        if device.centre_mhz is None or device.bandwidth_mhz is None:
            key = "centre_mhz" if device.centre_mhz is None else "bandwidth_mhz"
            raise BadInput(f"Ranking needs the {role}'s centre frequency and its bandwidth.", field=key)
        return cls(
            latitude=device.latitude,
            longitude=device.longitude,
            height_m=device.height_m,
            ground_m=device.ground_m,
            centre_mhz=device.centre_mhz,
            bandwidth_mhz=device.bandwidth_mhz,
            ranges_mhz=tuple(device.licence.ranges_mhz),
            eirp_dbm=device.eirp_dbm if isinstance(device, Transmitter) else None,
            feeder_loss_db=device.feeder_loss_db,
            registered=Evidence.of(device.registered, ZoneInfo(settings.TIME_ZONE)),
            performance=device.performance if isinstance(device, Receiver) else _NOT_STATED,
            **dict(device.antenna),
        )


def stations_of(records: list[DeviceRecord]) -> list[Station]:
    """The records, which must have positions. Each antenna's pattern is read once."""
    unknown = Antenna()
    antennas = {record.version.antenna_id: record.version.antenna or unknown for record in records}
    patterns = {key: pattern_of(each) for key, each in antennas.items()}
    stations = []
    for record in records:
        version, position = record.version, record.position
        antenna, site = antennas[version.antenna_id], version.site
        assert position is not None
        stations.append(
            Station(
                *position,
                height_m=_within(version.height_m, 0, fields.TALLEST_ANTENNA_M),
                ground_m=_within(site.elevation_m or None if site else None, *fields.GROUND_LIMITS_M),
                centre_mhz=version.centre_mhz,
                bandwidth_mhz=version.bandwidth_mhz,
                ranges_mhz=tuple(record.ranges_mhz),
                eirp_dbm=_within(version.eirp_dbm, *fields.POWER_LIMITS_DBM),
                gain_dbi=_within(antenna.gain_dbi, *fields.GAIN_LIMITS_DBI),
                feeder_loss_db=_within(version.feeder_loss_db, *fields.LOSS_LIMITS_DB),
                azimuth_deg=version.azimuth_deg,
                beamwidth_deg=antenna.beamwidth_deg,
                front_to_back_db=antenna.front_to_back_db,
                pattern=patterns[version.antenna_id],
                registered=registration_of(record),
            )
        )
    return stations


def registration_of(record: DeviceRecord) -> Evidence:
    registered = record.registered
    return Evidence(registered.when, registered.strength is Strength.EXACT, ZoneInfo(settings.TIME_ZONE))


def _within(value: float | None, low: float, high: float) -> float | None:
    """A scenario leaves out a value of the Register that cannot be right, so a ranking does too."""
    return value if value is not None and low <= value <= high else None


_channel = lru_cache(maxsize=4096)(spectrum.channel)
