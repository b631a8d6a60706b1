"""The physics of a scenario, worked out once and shared by every transmitter and every reading."""

import copy
import math
from collections.abc import Callable
from operator import is_not
from typing import NamedTuple, Self, TypeVar, cast
from zoneinfo import ZoneInfo

from assessment.radio import spectrum
from assessment.radio.masks import InChannel, in_channel
from assessment.rules.coupling import Coupling, coupling
from assessment.rules.duplicates import find_duplicates
from assessment.rules.editions import Edition
from assessment.rules.facts import absent
from assessment.rules.levels import Level
from assessment.rules.scenario import Scenario, Transmitter

T = TypeVar("T")


class Product(NamedTuple):
    """A third-order intermodulation product that falls in the receiver's channel."""

    partner: Transmitter
    band_mhz: spectrum.Range | None  # None when the partner's carrier is not known, so there may be none
    level: Level


class Dispute:
    def __init__(self, scenario: Scenario, edition: Edition) -> None:
        self.scenario, self.edition, self.receiver = scenario, edition, scenario.receiver
        self.zone = ZoneInfo(scenario.time_zone)
        self.adjacent_mhz = spectrum.widened(
            self.receiver.licence.ranges_mhz, edition.notional_receiver.adjacent_offset_mhz
        )
        self.duplicates = find_duplicates(scenario.transmitters)
        self._last: dict[tuple[str, str], tuple[tuple[object, ...], object]] = {}
        self._distant = {each.id: each.channel_mhz for each in scenario.transmitters if self._may_mix(each)}

    def with_wanted(self, wanted_dbm: float) -> Self:
        """The same dispute with another wanted level, which changes none of the physics."""
        other = copy.copy(self)
        other.receiver = self.receiver.model_copy(update={"wanted_dbm": wanted_dbm, "wanted_series": None})
        return other

    def coupling(self, transmitter: Transmitter) -> Coupling:
        inputs = (transmitter.antenna, transmitter.path)
        return self._once(
            "coupling", transmitter, inputs, lambda: coupling(transmitter, self.receiver, self.edition)
        )

    def mask_in_channel(self, transmitter: Transmitter, channel_mhz: spectrum.Range) -> InChannel:
        emissions, licence_mhz = transmitter.emissions, transmitter.licence.ranges_mhz
        mask = self._once(
            "mask", transmitter, (emissions,), lambda: transmitter.mask(self.edition.emission_mask)
        )
        return self._once(
            "in channel", transmitter, (mask, licence_mhz), lambda: in_channel(mask, licence_mhz, channel_mhz)
        )

    def carrier(self, transmitter: Transmitter) -> Level:
        """The level of the whole carrier at the receiver's connector."""
        return self._once("carrier", transmitter, (transmitter,), lambda: self._find_carrier(transmitter))

    def products(self, transmitter: Transmitter) -> list[Product]:
        """Every product that the transmitter makes with another, whoever it counts against."""
        return self._once("products", transmitter, (transmitter,), lambda: self._find_products(transmitter))

    def _once(
        self, what: str, transmitter: Transmitter, inputs: tuple[object, ...], work: Callable[[], T]
    ) -> T:
        """The last result, unless a trial of `changes` has replaced one of the inputs that it may replace."""
        last = self._last.get((what, transmitter.id))
        if last is None or any(map(is_not, last[0], inputs)):
            last = self._last[what, transmitter.id] = (inputs, work())
        return cast(T, last[1])

    def _find_carrier(self, transmitter: Transmitter) -> Level:
        if transmitter.measured_carrier_dbm is not None:
            return Level.exactly(transmitter.measured_carrier_dbm)
        eirp_dbm = transmitter.eirp_dbm
        eirp = Level(missing=absent(transmitter, "eirp_dbm")) if eirp_dbm is None else Level.exactly(eirp_dbm)
        return eirp + self.coupling(transmitter).gain

    def _may_mix(self, transmitter: Transmitter) -> bool:
        carrier = transmitter.channel_mhz
        return carrier is None or not spectrum.overlap_mhz(carrier, self.adjacent_mhz)

    def _find_products(self, transmitter: Transmitter) -> list[Product]:
        channel, own = self.receiver.channel_mhz, transmitter.channel_mhz
        if not (channel and own and self.adjacent_mhz and self._may_mix(transmitter)):
            return []
        products, level = [], self.carrier(transmitter)
        for partner in self.scenario.transmitters:
            if partner.id == transmitter.id or partner.id not in self._distant:
                continue
            other = self._distant[partner.id]
            if other is None:
                theirs = self.carrier(partner)
                highest = max(_mixed(level, theirs).highest, _mixed(theirs, level).highest)
                missing = absent(partner, "centre_mhz", "bandwidth_mhz") + level.missing + theirs.missing
                products.append(Product(partner, None, Level(-math.inf, highest, missing)))
                continue
            if _overlap(band := spectrum.third_order_product(own, other), channel):
                products.append(Product(partner, band, _mixed(level, self.carrier(partner))))
            if _overlap(band := spectrum.third_order_product(other, own), channel):
                products.append(Product(partner, band, _mixed(self.carrier(partner), level)))
        # The order of the transmitters in the scenario must not show in the findings.
        return sorted(products, key=lambda product: product.partner.id)


def _overlap(one: spectrum.Range, other: spectrum.Range) -> bool:
    return one[0] < other[1] and other[0] < one[1]


def _mixed(doubled: Level, other: Level) -> Level:
    """The level at which two equal carriers would make the same product."""
    return Level(
        (2 * doubled.lowest + other.lowest) / 3,
        (2 * doubled.highest + other.highest) / 3,
        doubled.missing + other.missing,
        doubled.free_space or other.free_space,
    )
