"""From an empty draft to a lodged complaint."""

from collections.abc import Mapping
from datetime import date

from django.db import transaction
from django.db.models import Q
from django.utils import timezone

from accounts.models import Organisation, User
from assessment.rules.facts import facts_of
from cases import history, notify, runs, scenarios
from cases.models import Case, Evidence, Statement
from cases.topics import Topic
from cases.verbs.base import holder_of, required, verb
from cases.verbs.facts import add_statements, record_statement
from cases.visibility import Viewer, visible_drafts
from clearband.errors import BadInput, Refused
from clearband.roles import Role
from registry.models import Device, DeviceRole


def start_complaint(*, by: User, organisation: Organisation) -> Case:
    if by.role != Role.LICENSEE or not by.organisations.filter(pk=organisation.pk).exists():
        raise Refused("Only a member of an organisation can complain for it.")
    return Case.objects.create(complainant=organisation, started_by=by)


@transaction.atomic
def discard_draft(case: Case, *, by: User) -> None:
    draft = visible_drafts(by).select_for_update(of=["self"]).filter(pk=case.pk).first()
    if not draft:
        raise Refused("Only a draft of your own can be discarded.")
    for evidence in draft.evidence.all():
        _delete_with_file(evidence)
    draft.delete()


@verb
def set_receiver(case: Case, *, by: User, device: Device | None = None, label: str = "") -> None:
    """Choose one of the complainant's registered receivers, or name one that is not in the Register."""
    if device:
        holder = holder_of(device, DeviceRole.RECEIVER)
        if not holder or not case.complainant.licensees.filter(pk=holder.pk).exists():
            raise BadInput(f"That is not one of {case.complainant}’s receivers.", field="device")
    label = device.identifier if device else required(label, "label", "a name for the receiver")
    if case.transmitters.filter(label=label).exists():
        raise BadInput("A transmitter in this complaint already has that name.", field="label")
    if device != case.receiver:
        # They were said of another receiver, or measured at it.
        measured = [fact.key for fact in facts_of("transmitter") if fact.supplier == "complainant"]
        case.statements.filter(Q(subject="receiver") | Q(key__in=measured)).delete()
    case.receiver, case.receiver_label = device, label


@verb
def describe(
    case: Case,
    *,
    by: User,
    interference_date: date | None = None,
    pattern: str | None = None,
    description: str | None = None,
    effect: str | None = None,
    negotiation: str | None = None,
) -> None:
    """Save what is given, and keep the rest."""
    if interference_date and interference_date > timezone.localdate():
        raise BadInput("The interference cannot have begun after today.", field="interference_date")
    case.interference_date = interference_date or case.interference_date
    texts = {"pattern": pattern, "description": description, "effect": effect, "negotiation": negotiation}
    for field, text in texts.items():
        if text is not None:
            setattr(case, field, text)


@verb
def set_answers(
    case: Case, *, by: User, values: Mapping[Topic, object], source: str = "", confidential: bool = False
) -> None:
    """Replace the draft's statements on these topics. An empty string takes one back."""
    if not case.receiver_label:
        raise Refused("Choose the receiver first.")
    for topic in values:
        case.statements.filter(subject=topic.subject, transmitter=topic.transmitter, key=topic.key).delete()
    stated = {topic: value for topic, value in values.items() if value != ""}
    add_statements(Viewer.of(by, case), by, stated, source=source, confidential=confidential)


@verb
def discard_evidence(case: Case, *, by: User, evidence: Evidence) -> None:
    _delete_with_file(case.evidence.get(pk=evidence.pk))


def gaps(case: Case) -> dict[str, str]:
    """What a draft still needs before it can be lodged, by field."""
    needs = {
        "receiver": (case.receiver_label, "Choose the receiver."),
        "interference_date": (case.interference_date, "Say when the interference began."),
        "description": (case.description.strip(), "Say what happened."),
    }
    return {field: message for field, (answer, message) in needs.items() if not answer}


@verb
def lodge(case: Case, *, by: User) -> None:
    for field, message in gaps(case).items():
        raise BadInput(message, field=field)
    case.lodged_at, case.clock_started_on = timezone.now(), timezone.localdate()
    # The row's own id makes the reference unique, with no counter for lodgements to queue on.
    case.reference = f"CB-{case.clock_started_on.year}-{case.pk:05d}"
    history.record(case, "lodged", "The complaint was lodged", by=by, party=case.complainant)
    for evidence in case.evidence.all():
        history.record_entry(case, "evidence-added", evidence.history_line, evidence)
    for statement in case.statements.select_related("transmitter"):
        record_statement(case, statement)
    case.statements.filter(pk__in=[each.pk for each in scenarios.taken_on_trust(case)]).update(
        state=Statement.State.ACCEPTED, reason="It came with the complaint, and is taken as given"
    )
    runs.reassess(case, "the complaint was lodged")
    notify.parties(case, [case.complainant], "We have received your complaint")
    notify.officer(case, "A new complaint needs an officer")


def _delete_with_file(evidence: Evidence) -> None:
    storage, name = evidence.file.storage, str(evidence.file.name)
    evidence.delete()
    transaction.on_commit(lambda: storage.delete(name))
