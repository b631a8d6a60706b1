"""Before you build: the protected receivers around a proposed transmitter, by predicted margin."""

from collections.abc import Iterable, Iterator, Mapping
from functools import cache, partial

from django.utils import timezone

from assessment.editions_in_use import get_edition
from assessment.radio import spectrum
from assessment.rules import fields
from assessment.rules.editions import Edition, cite
from assessment.rules.engine import assess
from assessment.rules.scenario import Licence, Readings, Receiver, Scenario, Transmitter
from assessment.suspects.margins import margins
from assessment.suspects.neighbours import (
    DEFAULT_RADIUS_KM,
    Neighbour,
    Remarks,
    neighbours_of,
    ranked,
    shared_assumptions,
)
from assessment.suspects.results import Ranking
from assessment.suspects.stations import Station
from assessment.terrain_paths import installed_terrain
from clearband.errors import BadInput
from registry.models import DeviceRole, LicenceKind, Licensee


def affected_receivers(
    transmitter: Mapping[str, object],
    *,
    radius_km: float = DEFAULT_RADIUS_KM,
    own_licensees: Iterable[Licensee] = (),
    edition: Edition | None = None,
) -> Ranking:
    """Rank the receivers around a transmitter in the scenario format, but for those of `own_licensees`."""
    edition, terrain, own = edition or get_edition(), installed_terrain(), list(own_licensees)
    facts = fields.validate(Transmitter, {"id": "proposed", **transmitter})
    centre = Station.from_scenario(facts)
    if facts.eirp_dbm is None:
        raise BadInput("Give the transmitter's EIRP.", field="eirp_dbm")
    if facts.channel_mhz and centre.ranges_mhz and not spectrum.within(facts.channel_mhz, centre.ranges_mhz):
        raise BadInput("The carrier must lie within the licence's ranges.", field="licence.ranges_mhz")

    may_be_protected = cache(partial(_may_be_protected, edition))
    neighbours = [
        each
        for each in neighbours_of(centre, DeviceRole.RECEIVER, radius_km, own)
        if each.records[0].version.licence_kind in (LicenceKind.SPECTRUM, "")
        if may_be_protected(
            each.station.centre_mhz,
            each.station.bandwidth_mhz,
            tuple(block.range_mhz for block in each.records[0].restricted_blocks),
        )
    ]
    receivers = [each.station for each in neighbours]
    mask = facts.mask(edition.emission_mask) if facts.emissions else edition.emission_mask
    found = margins([centre] * len(receivers), receivers, mask, edition, terrain)
    assumptions = (*_assumptions(facts, edition, bool(own)), *shared_assumptions(found, edition, terrain))
    remarks = [_remarks(edition, each) for each in neighbours]
    return ranked(centre, DeviceRole.RECEIVER, radius_km, neighbours, found, remarks, edition, assumptions)


def _may_be_protected(
    edition: Edition, centre_mhz: float, bandwidth_mhz: float | None, blocks: tuple[spectrum.Range, ...]
) -> bool:
    """Ask the engine about a registered, fixed receiver, under the widest reading of the band."""
    licence = Licence.model_construct(type="spectrum", restricted_blocks_mhz=blocks)
    receiver = Receiver.model_construct(
        id="receiver", licence=licence, centre_mhz=centre_mhz, bandwidth_mhz=bandwidth_mhz
    )
    scenario = Scenario.model_construct(
        receiver=receiver, interference_date=timezone.localdate(), readings=Readings(band="extended")
    )
    return assess(scenario, edition).receiver.protected is not False


def _assumptions(transmitter: Transmitter, edition: Edition, own_left_out: bool) -> Iterator[str]:
    law = edition.citations
    if transmitter.emissions in (None, "schedule-3"):
        yield f"The transmitter is taken to emit at the limits of {cite(law.emission_limits)}."
    else:
        yield "The transmitter is taken to emit as the mask given says."
    if not transmitter.licence.ranges_mhz:
        yield "No licence ranges were given, so the mask is counted from the edges of the carrier."
    yield (
        "Only receivers under spectrum licences, in the band and clear of restricted blocks are listed. Each "
        f"is taken to meet {cite(law.notional_receiver)} and {cite(law.compatibility)}, and is earlier in "
        "time than a transmitter that is not yet registered."
    )
    yield "Intermodulation with other transmitters is not tested."
    if own_left_out:
        yield "Your own receivers are left out."


def _remarks(edition: Edition, receiver: Neighbour) -> Remarks:
    station, notes = receiver.station, []
    if station.channel_mhz and not spectrum.within(station.channel_mhz, edition.band_mhz):
        notes.append("Its channel is outside this edition's band. A later text may protect it.")
    if not station.ranges_mhz:
        notes.append("Its licence edges are not known, and are taken to be its channel's.")
    return Remarks("receiver", notes)
