"""Which of two devices was registered first, and how we know."""

from datetime import datetime

from assessment.rules.facts import ask, subject_of
from assessment.rules.findings import FirstInTime, Missing
from assessment.rules.scenario import Device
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
    if is_earlier(trail, receiver, transmitter):
        return "receiver", f"{dates} The receiver is first in time."
    if is_earlier(trail, transmitter, receiver):
        return "transmitter", f"{dates} The transmitter is first in time."
    records = " ".join(dict.fromkeys(fact.why for fact in records_that_would_decide(trail)))
    return "undecided", f"{dates} That does not show which was first. {records}".strip()


def records_that_would_decide(trail: Trail) -> tuple[Missing, ...]:
    devices = [each for each in (trail.receiver, trail.transmitter) if each.registered is not None]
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
