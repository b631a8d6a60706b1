"""The facts of a dispute, as the engine takes them and as scenario files spell them.

Nearly every fact is optional. One that is absent gives `needs-information` where it matters.
"""

import math
from collections import Counter
from itertools import pairwise
from typing import Annotated, Any, Literal, Self
from zoneinfo import ZoneInfo

from pydantic import (
    AfterValidator,
    BeforeValidator,
    Field,
    PlainSerializer,
    PlainValidator,
    TypeAdapter,
    field_serializer,
    field_validator,
    model_validator,
)

from assessment.measurements.summary import HourlySummary
from assessment.radio import spectrum
from assessment.radio.antennas import Pattern
from assessment.radio.boundary import Criterion
from assessment.radio.masks import Mask, Segment
from assessment.rules import fields
from assessment.rules.dates import Dated
from assessment.rules.fields import Part, Text, Word, quantity

MAX_TRANSMITTERS = 100
MOST_MASK_STEPS = 5000
MOST_PROFILE_POINTS = 20_000

# A scenario, or a part of one, as plain JSON values.
Document = dict[str, Any]


def _at_most(count: int, things: str) -> BeforeValidator:
    def check(value: object) -> object:
        if isinstance(value, list | tuple) and len(value) > count:
            raise ValueError(f"There are {len(value):,} {things}. The limit is {count:,}.")
        return value

    return BeforeValidator(check)


class Readings(Part):
    """The points on which the text is open."""

    unwanted_limit: Annotated[Literal["minimum-wanted", "actual-wanted"], Word] = "minimum-wanted"
    selectivity: Annotated[Literal["ratio", "attenuation"], Word] = "ratio"
    receiver_thresholds: Annotated[Literal["stated", "notional"], Word] = "stated"
    adjacent: Annotated[Literal["abutting", "any"], Word] = "abutting"
    band: Annotated[Literal["as-made", "extended"], Word] = "as-made"
    earlier_transmitters: Annotated[Literal["excluded", "included"], Word] = "excluded"
    renewal: Annotated[Literal["continues", "new-licence"], Word] = "continues"


class Agreed(Part):
    """Criteria that the two licensees agreed in place of the edition's."""

    minimum_wanted_dbm_per_5mhz: fields.ReceivedDbm | None = None
    ratio_db: fields.RatioDb | None = None


class Licence(Part):
    type: Annotated[Literal["spectrum", "apparatus", "radiodetermination", "class"], Word] | None = None
    number: Text = ""
    issued: Dated = None
    ranges_mhz: fields.RangesMHz = ()
    restricted_blocks_mhz: fields.RangesMHz | None = None
    area_cells: tuple[Text, ...] = ()


class Antenna(Part):
    gain_dbi: fields.GainDbi | None = None
    azimuth_deg: fields.AngleDeg | None = None
    beamwidth_deg: fields.AngleDeg | None = None
    front_to_back_db: fields.LossDb | None = None
    tilt_deg: Annotated[float, quantity("degrees", -90, 90)] | None = None  # mechanical; down is positive
    pattern: Pattern | None = None


class Performance(Part):
    selectivity_db: fields.LossDb | None = None
    intermodulation_dbm: fields.ReceivedDbm | None = None
    blocking_db: fields.LossDb | None = None


class MaskStep(Part):
    from_mhz: fields.OffsetMHz
    to_mhz: fields.OffsetMHz | None = None
    dbm_per_mhz: fields.DensityDbm | None  # None, spelt `unknown`, for a span that was not measured

    @field_validator("dbm_per_mhz", mode="before")
    @classmethod
    def _read_unknown(cls, density: object) -> object:
        return None if density == "unknown" else density

    @field_serializer("dbm_per_mhz")
    def _write_unknown(self, density: float | None) -> float | str:
        return "unknown" if density is None else density

    @property
    def offsets_mhz(self) -> spectrum.Range:
        return self.from_mhz, math.inf if self.to_mhz is None else self.to_mhz


def _check_mask(steps: tuple[MaskStep, ...]) -> tuple[MaskStep, ...]:
    if not steps:
        raise ValueError("The mask is empty. Give its steps, or leave the key out.")
    ordered = tuple(sorted(steps, key=lambda step: step.from_mhz))
    reached_mhz = 0.0
    for start, end in (step.offsets_mhz for step in ordered):
        if end <= start:
            raise ValueError(f"The step from {start:g} MHz must end above where it starts.")
        if spectrum.to_hertz(start - reached_mhz) > 0:
            raise ValueError(
                f"The mask has a gap from {reached_mhz:g} to {start:g} MHz. Add a step for it, whose level "
                "may be unknown."
            )
        if spectrum.to_hertz(start - reached_mhz) < 0:
            raise ValueError(f"The step from {start:g} MHz overlaps the one before, which must end there.")
        reached_mhz = end
    return ordered


_STEPS: TypeAdapter[tuple[MaskStep, ...]] = TypeAdapter(
    Annotated[tuple[MaskStep, ...], _at_most(MOST_MASK_STEPS, "steps"), AfterValidator(_check_mask)]
)
StatedMask = tuple[MaskStep, ...] | Literal["schedule-3"]


def _read_mask(value: object) -> StatedMask:
    if not isinstance(value, str):
        return _STEPS.validate_python(value)
    if value.strip().lower() != "schedule-3":
        raise ValueError("Give a list of steps, or the word schedule-3.")
    return "schedule-3"


def _write_mask(mask: StatedMask) -> object:
    return mask if isinstance(mask, str) else [step.model_dump(exclude_defaults=True) for step in mask]


Emissions = Annotated[
    StatedMask, PlainValidator(_read_mask, json_schema_input_type=StatedMask), PlainSerializer(_write_mask)
]


class Profile(Part):
    """The ground from the transmitter to the receiver."""

    distance_km: Annotated[
        tuple[Annotated[float, quantity("km", 0, 10_000)], ...], _at_most(MOST_PROFILE_POINTS, "points")
    ]
    height_m: Annotated[tuple[fields.GroundM, ...], _at_most(MOST_PROFILE_POINTS, "points")]
    zone: tuple[Annotated[Literal["inland", "coastal", "sea"], Word], ...] | None = None

    @model_validator(mode="after")
    def _check(self) -> Self:
        points = len(self.distance_km)
        if len(self.height_m) != points or (self.zone is not None and len(self.zone) != points):
            raise ValueError("distance_km, height_m and zone must each have one value for every point.")
        if points < 4:
            raise ValueError("A profile needs at least 4 points.")
        if self.distance_km[0] != 0 or any(far - near < 1e-6 for near, far in pairwise(self.distance_km)):
            raise ValueError("distance_km must start at 0, at the transmitter, and rise at every point.")
        return self


CoastKm = Annotated[float, quantity("km", 0, 10_000)]


class Path(Part):
    """A measured loss, a measured isolation, or a model. With none, the loss is that of free space."""

    loss_db: fields.LossDb | None = None
    isolation_db: fields.LossDb | None = None
    model: Annotated[Literal["free-space", "p452"], Word] | None = None
    profile: Profile | None = None
    delta_n: Annotated[float, quantity("", 1, 156)] | None = None
    n0: Annotated[float, quantity("", 200, 500)] | None = None
    time_percent: Annotated[float, quantity("%", 0.001, 50)] | None = None
    polarisation: Annotated[Literal["horizontal", "vertical"], Word] | None = None
    coast_km: tuple[CoastKm, CoastKm] | None = None
    step_m: Annotated[float, quantity("m", 0, 1e6)] | None = None
    terrain: Text = ""  # where the profile came from
    fallback: Text = ""  # why free space stands in for P.452

    @model_validator(mode="after")
    def _one_way(self) -> Self:
        if sum(way is not None for way in (self.loss_db, self.isolation_db, self.model or self.profile)) > 1:
            raise ValueError("Give only one of loss_db, isolation_db and model.")
        if self.profile and self.model == "free-space":
            raise ValueError("A profile goes with model: p452, not with free-space.")
        return self


class Boundary(Part):
    met: bool | None = None
    source: Text = ""


class Radar(Part):
    level_dbm: fields.PowerDbm | None = None
    criterion_dbm: fields.ReceivedDbm | None = None
    source: Text = ""


class Device(Part):
    id: fields.Identifier
    licensee: Text = ""
    site: Text = ""
    station: Annotated[Literal["fixed", "mobile", "nomadic"], Word] | None = None
    registered: Dated = "not-stated"  # None: not in the Register
    licence: Licence = Licence()
    centre_mhz: fields.FrequencyMHz | None = None
    bandwidth_mhz: fields.BandwidthMHz | None = None
    latitude: fields.Latitude | None = None
    longitude: fields.Longitude | None = None
    height_m: Annotated[float, quantity("m", 0, fields.TALLEST_ANTENNA_M)] | None = None
    ground_m: fields.GroundM | None = None
    antenna: Antenna = Antenna()
    feeder_loss_db: fields.LossDb | None = None
    sources: dict[Text, Text] = Field(default_factory=dict)  # by fact key; `default` covers the rest
    notes: tuple[Text, ...] = ()

    @property
    def channel_mhz(self) -> spectrum.Range | None:
        """The receiver's channel or the transmitter's carrier."""
        if self.centre_mhz is None or self.bandwidth_mhz is None:
            return None
        return spectrum.channel(self.centre_mhz, self.bandwidth_mhz)

    @property
    def position(self) -> tuple[float, float] | None:
        """Latitude and longitude."""
        return None if self.latitude is None or self.longitude is None else (self.latitude, self.longitude)


def _of_signal(signal: str) -> AfterValidator:
    def check(series: HourlySummary) -> HourlySummary:
        if series.signal != signal:
            raise ValueError(f"This series is of the {series.signal} signal, not the {signal} one.")
        return series

    return AfterValidator(check)


class Receiver(Device):
    performance: Performance = Performance()
    wanted_dbm: fields.ReceivedDbm | None = None
    wanted_series: Annotated[HourlySummary, _of_signal("wanted")] | None = None


class Transmitter(Device):
    eirp_dbm: fields.PowerDbm | None = None
    emissions: Emissions | None = None
    extra_filtering_db: fields.LossDb = 0  # added since the mask or the unwanted level was taken
    path: Path = Path()
    measured_unwanted_dbm: fields.ReceivedDbm | None = None
    measured_carrier_dbm: Annotated[float, quantity("dBm", -400, 40, "Is the minus sign missing?")] | None = (
        None
    )
    unwanted_series: Annotated[HourlySummary, _of_signal("unwanted")] | None = None
    duplicate: bool | None = None  # whether it and the registrations that look like it are one transmitter
    boundary: Boundary = Boundary()
    radar: Radar = Radar()
    agreed: Agreed = Agreed()  # if it has a figure, it replaces the scenario's for this transmitter

    def mask(self, schedule_3: Mask) -> Mask:
        """The known parts of the emission mask, given the edition's limits."""
        if isinstance(self.emissions, str):
            return schedule_3
        steps = self.emissions or ()
        return [
            Segment(*step.offsets_mhz, step.dbm_per_mhz) for step in steps if step.dbm_per_mhz is not None
        ]


def _check_zone(name: str) -> str:
    try:
        ZoneInfo(name)
    except (KeyError, ValueError, OSError):
        raise ValueError(f"“{name}” is not a time zone. Name one like Australia/Perth.") from None
    return name


class Scenario(Part):
    name: Text = ""
    edition: Text | None = None
    time_zone: Annotated[Text, AfterValidator(_check_zone)] = "Australia/Sydney"
    interference_date: fields.Day | None = None
    readings: Readings = Readings()
    agreed: Agreed = Agreed()
    boundary_criterion: Criterion | None = None  # for the indicative boundary; the engine does not use it
    sources: dict[Text, Text] = Field(default_factory=dict)
    receiver: Receiver
    transmitters: Annotated[tuple[Transmitter, ...], _at_most(MAX_TRANSMITTERS, "transmitters")] = ()

    @model_validator(mode="after")
    def _check_devices(self) -> Self:
        (device_id, uses), *_ = Counter(each.id for each in (self.receiver, *self.transmitters)).most_common()
        if uses > 1:
            raise ValueError(f"transmitters: The id {device_id} is used twice. Give each device its own.")
        for index, transmitter in enumerate(self.transmitters):
            where = f"transmitters[{index}]"
            here, there = self.receiver.latitude, transmitter.latitude
            if here and there and here * there < 0 and abs(here - there) > 15:
                key = "receiver" if here > 0 else where
                raise ValueError(
                    f"{key}.latitude: {max(here, there):g} is north of the equator, and the other device "
                    "is south of it. Is the minus sign missing?"
                )
            here, there = self.receiver.longitude, transmitter.longitude
            if here and there and here * there < 0 and 15 < abs(here - there) < 345:
                key = "receiver" if here < 0 else where
                raise ValueError(
                    f"{key}.longitude: {min(here, there):g} is west of Greenwich, and the other device is "
                    "east of it. Is the minus sign a mistake?"
                )
        return self

    def transmitter(self, transmitter_id: str) -> Transmitter:
        return {each.id: each for each in self.transmitters}[transmitter_id]

    def to_mapping(self) -> Document:
        """Plain JSON values that `load_scenario` reads back to an equal scenario."""
        return self.model_dump(mode="json", exclude_defaults=True)


def load_scenario(mapping: object) -> Scenario:
    """Check a scenario's plain values. BadInput names each key and cause; its `field` is the first key."""
    return fields.validate(Scenario, mapping)
