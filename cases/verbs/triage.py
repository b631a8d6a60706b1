"""Taking a complaint on, and settling whom it is against."""

from django.utils import timezone

from accounts import verbs as accounts
from accounts.models import Organisation, User
from assessment.rules.scenario import MAX_TRANSMITTERS
from cases import clocks, history, notify, runs
from cases.issuing import make_document
from cases.models import Access, Case, Document, Priority, Status, Transmitter
from cases.verbs.base import holder_of, require_named, required, verb
from cases.verbs.endings import close_idle_requests
from cases.visibility import Viewer
from cases.workflow import IN_REVIEW
from clearband.errors import BadInput, Refused
from clearband.roles import CASEWORKERS, Role
from registry.models import Device, DeviceRole


@verb
def assign(case: Case, *, by: User, officer: User, priority: int | None = None) -> None:
    if officer.role not in CASEWORKERS or not officer.is_active:
        raise BadInput("Choose an officer or a delegate.", field="officer")
    if officer not in (case.officer, by):
        notify.person(case, officer, "A case has been assigned to you")
    case.officer, case.priority = officer, priority or case.priority
    text = f"Assigned to {officer}, with {Priority(case.priority).label.lower()} priority"
    history.record(case, "assigned", text, by=by, access=Access.INTERNAL)


@verb
def accept(case: Case, *, by: User) -> None:
    case.officer = case.officer or by
    history.record(case, "accepted", "The complaint was accepted for review", by=by)
    notify.parties(case, [case.complainant], "Your complaint has been accepted for review")
    _tell_respondents(case, by)


@verb
def add_transmitter(case: Case, *, by: User, device: Device | None = None, label: str = "") -> Transmitter:
    """Name a registered transmitter, or one that the person types in."""
    field, respondent = "device" if device else "label", None
    if device:
        holder = holder_of(device, DeviceRole.TRANSMITTER)
        respondent = accounts.organisation_for(holder) if holder else None
    label = _label(case, device) if device else required(label, "label", "a name for the transmitter")
    earlier = case.transmitters.filter(label=label).first()
    if label == case.receiver_label or (earlier and (not earlier.removed_at or earlier.device != device)):
        raise BadInput(f"The complaint already names {label}.", field=field)
    if case.transmitters_in_dispute.count() >= MAX_TRANSMITTERS:
        raise BadInput(f"A complaint can name at most {MAX_TRANSMITTERS} transmitters.", field=field)
    is_caseworker = Viewer.of(by, case).is_caseworker
    if earlier and earlier.notified_at and not is_caseworker:
        raise Refused(f"Transmitter {label} has left the dispute. Only an officer can bring it back.")
    transmitter = earlier or Transmitter(case=case, device=device, label=label, respondent=respondent)
    # A respondent that heard that its transmitter was out must be given notice afresh.
    transmitter.removed_at = transmitter.notified_at = None
    transmitter.save()
    _record(case, by, "transmitter-added", f"Transmitter {label} was added", transmitter)
    if is_caseworker:
        _tell_respondents(case, by)
    elif case.status != Status.DRAFT:
        notify.officer(case, "The complainant has named another transmitter")
    runs.reassess(case, "a transmitter was added")
    return transmitter


@verb
def remove_transmitter(case: Case, *, by: User, transmitter: Transmitter, reasons: str = "") -> None:
    viewer = Viewer.of(by, case)
    require_named(viewer, transmitter)
    if case.correction_reason and not viewer.is_caseworker:
        raise Refused("The complaint has been determined, so only an officer can remove a transmitter.")
    if case.status == Status.DRAFT:
        case.evidence.filter(transmitter=transmitter).update(transmitter=None)
        transmitter.delete()
        return
    reasons = required(reasons, "reasons", "the reason for removing it")
    case.transmitters.filter(pk=transmitter.pk).update(removed_at=timezone.now())
    _record(case, by, "transmitter-removed", f"Transmitter {transmitter} was removed: {reasons}", transmitter)
    if transmitter.respondent and transmitter.notified_at:
        notify.parties(case, [transmitter.respondent], "One of your transmitters is no longer in dispute")
    close_idle_requests(case)
    runs.reassess(case, "a transmitter was removed")


@verb
def name_respondent(case: Case, *, by: User, transmitter: Transmitter, respondent: Organisation) -> None:
    """Say who answers for a transmitter, and tell them if the complaint has been accepted."""
    require_named(Viewer.of(by, case), transmitter)
    transmitter.refresh_from_db()
    if transmitter.notified_at:
        raise BadInput(
            f"{transmitter.respondent} has already been told of this transmitter.", field="transmitter"
        )
    is_another = transmitter.respondent != respondent
    transmitter.respondent = respondent
    transmitter.save()
    for entries in (case.statements, case.evidence):
        entries.filter(transmitter=transmitter).update(concerns=respondent)
    _record(case, by, "respondent-named", f"{respondent} answers for transmitter {transmitter}", transmitter)
    _tell_respondents(case, by)
    # A ruling made before would bind the wrong party, or one that was never heard.
    runs.reassess(case, "a respondent was named", even_if_unchanged=is_another)


@verb
def invite_respondent(case: Case, *, by: User, respondent: Organisation, email: str) -> None:
    if respondent == case.complainant or respondent not in case.parties:
        raise BadInput("That organisation has not been told of this complaint.", field="respondent")
    if respondent.members.filter(is_active=True).exists():
        raise Refused(f"{respondent} already has members, who can invite others.")
    accounts.invite(email, by=by, role=Role.LICENSEE, organisation=respondent)
    history.record(
        case, "respondent-invited", f"{respondent} was invited to sign in", by=by, concerns=respondent
    )


def _label(case: Case, device: Device) -> str:
    """The Register's two series of ids overlap, so two devices in one case may need their longer names."""
    namesakes = case.transmitters.filter(label=device.identifier).exclude(device=device)
    return (
        device.reference
        if device.identifier == case.receiver_label or namesakes.exists()
        else device.identifier
    )


def _tell_respondents(case: Case, by: User) -> None:
    if case.status not in IN_REVIEW:
        return
    untold = case.transmitters_in_dispute.filter(notified_at=None)
    for respondent in dict.fromkeys(each.respondent for each in untold if each.respondent):
        theirs = untold.filter(respondent=respondent)
        labels = ", ".join(each.label for each in theirs)
        case.transmitters.filter(pk__in=[each.pk for each in theirs]).update(notified_at=timezone.now())
        history.record(case, "respondent-told", f"{respondent} was given notice", by=by, concerns=respondent)
        make_document(
            case,
            Document.Kind.COMPLAINT_NOTICE,
            by=by,
            recipients=[respondent],
            particulars=[
                ("Your transmitters that the complaint names", labels),
                ("What the complainant says happened", case.description),
                ("The effect that it describes", case.effect),
            ],
            reply_by=clocks.target_from_today("request"),
        )


def _record(case: Case, by: User, kind: str, text: str, transmitter: Transmitter) -> None:
    party = Viewer.of(by, case).party
    history.record(case, kind, text, by=by, party=party, concerns=transmitter.respondent or case.complainant)
