"""The physics of a scenario, worked out once and shared by every transmitter and every reading."""

import copy
import math
from typing import NamedTuple, Self
from zoneinfo import ZoneInfo

from assessment.radio import spectrum
from assessment.rules.coupling import Coupling, coupling
from assessment.rules.editions import Edition
from assessment.rules.facts import absent
from assessment.rules.levels import Level
from assessment.rules.scenario import Scenario, Transmitter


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
        # By id. Each holds its transmitter too, since a what-if tries others under the same id.
        self._couplings: dict[str, tuple[Transmitter, Coupling]] = {}
        self._products: dict[str, tuple[Transmitter, list[Product]]] = {}
        self._distant = {each.id: each.channel_mhz for each in scenario.transmitters if self._may_mix(each)}

    def with_wanted(self, wanted_dbm: float) -> Self:
        """The same dispute with another wanted level, which changes none of the physics."""
        other = copy.copy(self)
        other.receiver = self.receiver.model_copy(update={"wanted_dbm": wanted_dbm, "wanted_series": None})
        return other

    def coupling(self, transmitter: Transmitter) -> Coupling:
        known = self._couplings.get(transmitter.id)
        if known is None or known[0] is not transmitter:
            known = (transmitter, coupling(transmitter, self.receiver, self.edition))
            self._couplings[transmitter.id] = known
        return known[1]

    def carrier(self, transmitter: Transmitter) -> Level:
        """The level of the whole carrier at the receiver's connector."""
        if transmitter.measured_carrier_dbm is not None:
            return Level.exactly(transmitter.measured_carrier_dbm)
        eirp_dbm = transmitter.eirp_dbm
        eirp = Level(missing=absent(transmitter, "eirp_dbm")) if eirp_dbm is None else Level.exactly(eirp_dbm)
        return eirp + self.coupling(transmitter).gain

    def products(self, transmitter: Transmitter) -> list[Product]:
        """Every product that the transmitter makes with another, whoever it counts against."""
        known = self._products.get(transmitter.id)
        if known is None or known[0] is not transmitter:
            known = self._products[transmitter.id] = (transmitter, self._find_products(transmitter))
        return known[1]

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
    return (doubled * 2 + other) * (1 / 3)
