"""Who could be causing this? The registered transmitters around a receiver, by predicted margin."""

from collections.abc import Iterable, Iterator, Mapping
from datetime import date, timedelta

from assessment.editions_in_use import get_edition
from assessment.register_facts import device_facts
from assessment.rules import fields
from assessment.rules.editions import Edition, cite
from assessment.rules.findings import FirstInTime
from assessment.rules.scenario import Receiver
from assessment.suspects.intermodulation import worst_products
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
from assessment.suspects.stations import Station, registration_of
from assessment.terrain_paths import installed_terrain
from clearband.errors import BadInput
from registry.models import Device, DeviceRole, LicenceKind, Licensee

SHORTLY_BEFORE = timedelta(days=90)


def rank_suspects(
    receiver: Device | Mapping[str, object],
    *,
    began: date | None = None,
    radius_km: float = DEFAULT_RADIUS_KM,
    include_own: bool = False,
    own_licensees: Iterable[Licensee] = (),
    edition: Edition | None = None,
) -> Ranking:
    """Rank the transmitters around a registered receiver, or one in the scenario format.

    The own network is that of a registered receiver's licensee, and of `own_licensees`. BadInput says
    why there can be no ranking, as for a receiver with no position.
    """
    edition, terrain, own = edition or get_edition(), installed_terrain(), list(own_licensees)
    if isinstance(receiver, Device):
        if receiver.latest.role != DeviceRole.RECEIVER:
            raise BadInput(f"Device {receiver} is not a receiver.")
        if (licence := receiver.latest.licence) and licence.licensee:
            own.append(licence.licensee)
        receiver = device_facts(receiver)
    facts = fields.validate(Receiver, {"id": "receiver", **receiver})
    centre = Station.from_scenario(facts)
    neighbours = neighbours_of(centre, DeviceRole.TRANSMITTER, radius_km, () if include_own else own)
    transmitters = [each.station for each in neighbours]
    found = margins(transmitters, [centre] * len(transmitters), edition.emission_mask, edition, terrain)
    assumptions = (
        *_assumptions(facts, edition, bool(own) and not include_own, began),
        *shared_assumptions(found, edition, terrain),
    )
    remarks = [_remarks(centre, facts.registered is None, began, edition, each) for each in neighbours]
    # Products do not set the rank: one strong carrier would lift all its weak partners above itself.
    for place, product in worst_products(transmitters, centre, found, edition).items():
        remarks[place] = remarks[place]._replace(
            intermodulation_margin_db=product.margin_db,
            intermodulation_with=neighbours[product.partner].records[0].version.device.identifier,
        )
    return ranked(centre, DeviceRole.TRANSMITTER, radius_km, neighbours, found, remarks, edition, assumptions)


def _assumptions(
    receiver: Receiver, edition: Edition, own_left_out: bool, began: date | None
) -> Iterator[str]:
    yield (
        "The Register holds no emission masks, so each transmitter is taken to emit at the limits of "
        f"{cite(edition.citations.emission_limits)}. Real emissions may be much higher or lower, so a "
        "margin above zero clears nobody."
    )
    if not receiver.licence.ranges_mhz:
        yield (
            "The ranges of the receiver's licence are not known. The edges of its channel stand in for "
            "them, and a transmitter outside that channel may be in-band or out-of-band."
        )
    if receiver.antenna.gain_dbi is None or receiver.feeder_loss_db is None:
        yield (
            "The receiver's gain or feeder loss is not recorded, so "
            f"{edition.notional_receiver.antenna_gain_dbi:g} dBi applies in all directions "
            f"({cite(edition.citations.receiver_antenna)})."
        )
    if own_left_out:
        yield "The licensee's own transmitters are left out."
    if began:
        yield f"“Recent” marks a registration up to {SHORTLY_BEFORE.days} days before the trouble began."


def _remarks(
    receiver: Station, unregistered: bool, began: date | None, edition: Edition, suspect: Neighbour
) -> Remarks:
    station, notes = suspect.station, []
    dates = [station.registered, *map(registration_of, suspect.records[1:])]
    first: FirstInTime = "undecided"
    if unregistered or any(each.proves_earlier_than(receiver.registered) for each in dates):
        first = "transmitter"
    elif all(receiver.registered.proves_earlier_than(each) for each in dates):
        first = "receiver"

    day = station.registered.day
    recent = bool(began and day and timedelta(0) <= began - day <= SHORTLY_BEFORE)
    if recent and not station.registered.exact:
        notes.append("Its date may be only that of a renewal.")
    if began and day and station.registered.exact and day > began:
        notes.append("It was registered after the trouble began.")
    if not station.ranges_mhz:
        notes.append("Its licence edges are not known, and are taken to be its carrier's.")
    if suspect.records[0].version.licence_kind == LicenceKind.RADIODETERMINATION:
        notes.append(f"A radar: its EIRP is a peak, and {edition.radar_criteria} decides, not this margin.")
    return Remarks(first, notes, recent)
