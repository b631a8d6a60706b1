"""Transmitters of one scenario that may be a single transmitter, registered more than once.

The Register holds such rows, and nothing in it shows whether they are one radio or two on the same mount.
"""

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from assessment.rules.facts import ask
from assessment.rules.findings import Missing
from assessment.rules.scenario import Transmitter

ALIKE_IN = "licence, position, height, carrier and azimuth"


class Duplicates(NamedTuple):
    """The other registrations that are, or may be, of the same transmitter."""

    others: tuple[Transmitter, ...] = ()
    missing: tuple[Missing, ...] = ()  # empty once they are stated to be one

    @property
    def confirmed(self) -> tuple[Transmitter, ...]:
        return () if self.missing else self.others


def find_duplicates(transmitters: Iterable[Transmitter]) -> dict[str, Duplicates]:
    """By id, for every transmitter."""
    groups: dict[object, list[Transmitter]] = defaultdict(list)
    for each in sorted(transmitters, key=lambda each: each.id):
        groups[_sector(each) or each.id].append(each)
    why = f"Another registration in this case has the same {ALIKE_IN}, and may be this transmitter."
    found = {}
    for group in groups.values():
        settled = len(group) == 1 or any(each.duplicate for each in group)
        for each in group:
            others = tuple(other for other in group if other is not each)
            found[each.id] = Duplicates(others, () if settled else ask(each, "duplicate", why=why))
    return found


def _sector(transmitter: Transmitter) -> tuple[object, ...] | None:
    """Power and antenna are left out, as a party may have corrected them on one registration only."""
    where = (transmitter.licence.number, transmitter.position, transmitter.channel_mhz)
    if transmitter.duplicate is False or not all(where):
        return None
    azimuth_deg = transmitter.antenna.azimuth_deg
    return (*where, transmitter.height_m, azimuth_deg and azimuth_deg % 360)
