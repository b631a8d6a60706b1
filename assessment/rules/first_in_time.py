"""Which of two devices was registered first, and how we know."""

from collections.abc import Iterable
from datetime import datetime

from assessment.rules.facts import ask, subject_of
from assessment.rules.findings import FirstInTime, Missing
from assessment.rules.scenario import Device, Transmitter
from assessment.rules.trail import ReceiverTrail, Trail


def is_earlier(trail: ReceiverTrail, one: Device, other: Device) -> bool:
    """Whether `one` is shown to have been registered first. One that is not in the Register is later."""
    if other.registered is None:
        return one.registered not in (None, "not-stated")
    return trail.evidence(one.registered).proves_earlier_than(trail.evidence(other.registered))


def first_in_time(trail: Trail) -> tuple[FirstInTime, str]:
    """Who was first, and the reason."""
    receiver, transmitter = trail.receiver, trail.transmitter
    dates = (
        f"The receiver {_registration(trail, receiver)}. The transmitter {_registration(trail, transmitter)}."
    )
    if all(is_earlier(trail, receiver, each) for each in (transmitter, *trail.duplicates.others)):
        return "receiver", f"{dates} The receiver is first in time."
    if is_earlier(trail, transmitter, receiver):
        return "transmitter", f"{dates} The transmitter is first in time."
    # The other registration is not named or dated, as this may be shown without it.
    if any(is_earlier(trail, each, receiver) for each in trail.duplicates.confirmed):
        earlier = "It also has another registration, from before the receiver's, so it is first in time."
        return "transmitter", f"{dates} {earlier}"
    if is_earlier(trail, receiver, transmitter):
        has = "may also have" if trail.duplicates.missing else "also has"
        dates += f" It {has} another registration, which is not shown to be later than the receiver's."
    records = " ".join(dict.fromkeys(fact.why for fact in records_that_would_decide(trail)))
    return "undecided", f"{dates} That does not show which was first. {records}".strip()


def records_that_would_decide(trail: Trail) -> tuple[Missing, ...]:
    def not_shown_later(transmitters: Iterable[Transmitter]) -> list[Transmitter]:
        return [each for each in transmitters if not is_earlier(trail, trail.receiver, each)]

    duplicates = trail.duplicates
    rivals = not_shown_later((trail.transmitter, *duplicates.confirmed))
    records = tuple(fact for each in rivals for fact in _records_of_order(trail, each))
    return records + (duplicates.missing if not_shown_later(duplicates.others) else ())


def _records_of_order(trail: Trail, transmitter: Transmitter) -> tuple[Missing, ...]:
    devices = [each for each in (trail.receiver, transmitter) if each.registered is not None]
    inexact = [each for each in devices if not trail.evidence(each.registered).exact]
    if inexact or len(devices) < 2:
        return tuple(fact for each in inexact for fact in ask(each, "registered", why=original_record(each)))
    untimed = [each for each in devices if not isinstance(trail.evidence(each.registered).latest, datetime)]
    why = (
        "The regulator's record of the time of day, or of the sequence, of the two registrations would "
        "decide."
    )
    return tuple(fact for each in untimed or devices for fact in ask(each, "registered", why=why))


def original_record(device: Device) -> str:
    return (
        f"The record of the {subject_of(device)}'s first registration would decide: the regulator's own, the "
        "notice given to the licensee, or an extract of the Register from that time."
    )


def _registration(trail: Trail, device: Device) -> str:
    if device.registered is None:
        return "is not in the Register"
    if device.registered == "not-stated":
        return "has no stated registration"
    return f"was registered {trail.evidence(device.registered)}"
