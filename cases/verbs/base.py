"""What every verb shares: the lock, the table's check and the audience of what it writes."""

from collections.abc import Callable
from functools import wraps
from typing import Concatenate, ParamSpec, TypedDict, TypeVar, cast

from accounts.models import Organisation, User
from cases import workflow
from cases.locking import locked
from cases.models import Access, Case, Transmitter
from cases.visibility import Viewer
from clearband.errors import BadInput, Conflict, Refused
from registry.models import Device, DeviceRole, Licensee

Params = ParamSpec("Params")
Returned = TypeVar("Returned")


def verb(
    function: Callable[Concatenate[Case, Params], Returned],
) -> Callable[Concatenate[Case, Params], Returned]:
    """Run the function as the move of the same name, for the person passed as `by`.

    The case's `version` stands for what that person last saw. If the row has moved on, that is a Conflict.
    """
    name = function.__name__
    move = workflow.MOVES[name]

    @wraps(function)
    def perform(case: Case, /, *args: Params.args, **kwargs: Params.kwargs) -> Returned:
        version_seen = case.version
        with locked(case):
            viewer = Viewer.of(cast(User, kwargs["by"]), case)
            if reason := workflow.refusal(name, case, viewer.actors):
                raise Refused(reason)
            if case.version != version_seen and not move.only_adds:
                raise Conflict("The case changed while you were working. Check it, then try again.")
            workflow.advance(case, name)
            case.version += not move.is_talk
            return function(case, *args, **kwargs)

    return perform


class Audience(TypedDict):
    """The columns of an `Entry` that say whose it is and who may see it."""

    party: Organisation | None
    concerns: Organisation | None
    access: str


def audience(
    viewer: Viewer,
    *,
    confidential: bool = False,
    about: Transmitter | None = None,
    respondent: Organisation | None = None,
) -> Audience:
    """What a respondent writes, and what is about its transmitter, is kept from the other respondents."""
    party = viewer.party
    if respondent and respondent not in viewer.respondents:
        raise BadInput("That organisation is not a respondent in this case.", field="respondent")
    if about:
        require_named(viewer, about)
        if party and not viewer.is_complainant:
            party = about.respondent
        # Until its licensee is known, no respondent may see it, and the complainant stands in.
        respondent = about.respondent or viewer.case.complainant
    elif party and not viewer.is_complainant:
        respondent = party
    access = Access.PARTIES
    if confidential:
        access = Access.CONFIDENTIAL if party else Access.INTERNAL
    return {"party": party, "concerns": respondent, "access": access}


def require_named(viewer: Viewer, transmitter: Transmitter) -> None:
    if transmitter not in viewer.transmitters:
        raise BadInput("That transmitter is not in dispute in this case.", field="transmitter")


def holder_of(device: Device, role: DeviceRole) -> Licensee | None:
    """Who holds the device's licence, if the Register says."""
    if device.latest.role != role:
        raise BadInput(f"Device {device} is not a {role}.", field="device")
    return device.latest.licence.licensee if device.latest.licence else None


def required(text: str, field: str, what: str) -> str:
    if not text.strip():
        raise BadInput(f"Give {what}.", field=field)
    return text.strip()
