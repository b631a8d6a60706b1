"""Taking a complaint on, and settling whom it is against."""

from typing import Any

from django import forms
from django.core.exceptions import ValidationError

from accounts.models import Organisation, User
from accounts.verbs import organisation_for
from assessment.register_facts import find_device
from cases import verbs
from cases.actions.base import Action, ActionForm, RowField, text_field, transmitter_field
from cases.models import Priority, Transmitter
from clearband.errors import BadInput
from clearband.roles import CASEWORKERS
from registry.models import Device, DeviceRole, Licensee

MENU = "Manage the case"


class AssignForm(ActionForm):
    officer = RowField("Officer", widget=forms.Select)
    priority = forms.TypedChoiceField(
        label="Priority", choices=Priority.choices, coerce=int, widget=forms.RadioSelect, required=False
    )
    marks_optional = False

    def scope(self) -> None:
        self.offer("officer", User, User.objects.filter(role__in=CASEWORKERS, is_active=True))
        self.initial.setdefault("officer", self.case.officer_id or self.standing.user.pk)
        self.initial.setdefault("priority", self.case.priority)


class AddTransmitterForm(ActionForm):
    device = forms.CharField(
        label="Registration id",
        help_text="The transmitter’s id in the Register, like 12930177.",
        required=False,
        max_length=60,
        widget=forms.TextInput({"class": "input-short", "spellcheck": "false"}),
    )
    label = forms.CharField(
        label="Or a name for it, if it is not in the Register",
        help_text="Like “Water tower panel”. State what you know of it afterwards, under Facts.",
        required=False,
        max_length=60,
    )
    marks_optional = False

    def clean_device(self) -> Device | None:
        identifier = self.cleaned_data["device"]
        try:
            return find_device(identifier, DeviceRole.TRANSMITTER) if identifier else None
        except BadInput as error:
            raise ValidationError(str(error)) from error

    def clean(self) -> None:
        if not self.errors and bool(self.cleaned_data["device"]) == bool(self.cleaned_data["label"]):
            self.add_error("device", "Give either a registration id or a name.")


class RemoveTransmitterForm(ActionForm):
    transmitter = transmitter_field()
    reasons = text_field("Why it is no longer in dispute")

    def scope(self) -> None:
        self.offer("transmitter", Transmitter, self.viewer.transmitters)


class NameRespondentForm(ActionForm):
    transmitter = transmitter_field()
    respondent = RowField(
        "Organisation that answers for it", widget=forms.Select, required=False, empty_label="Not listed"
    )
    client_number = forms.IntegerField(
        label="Or its client number",
        help_text="As the Register shows it, for a licensee that is not listed above.",
        required=False,
        widget=forms.TextInput({"class": "input-short", "inputmode": "numeric"}),
    )
    marks_optional = False

    def scope(self) -> None:
        self.offer("transmitter", Transmitter, self.standing.untold)
        self.offer("respondent", Organisation, Organisation.objects.only("pk"))
        if transmitter := self.chosen("transmitter"):
            self.initial.setdefault("respondent", transmitter.respondent_id)

    def clean_client_number(self) -> Licensee | None:
        number = self.cleaned_data["client_number"]
        licensee = None if number is None else Licensee.objects.filter(pk=number).first()
        if number is not None and not licensee:
            raise ValidationError("No licensee in the Register has that client number.")
        return licensee

    def clean(self) -> None:
        given = self.cleaned_data
        if not self.errors and bool(given["respondent"]) == bool(given["client_number"]):
            self.add_error("respondent", "Either choose an organisation or give a client number.")

    def arguments(self) -> dict[str, Any]:
        given = self.cleaned_data
        respondent = given["respondent"] or organisation_for(given["client_number"])
        return {"transmitter": given["transmitter"], "respondent": respondent}


class InviteRespondentForm(ActionForm):
    respondent = RowField("Respondent")
    email = forms.EmailField(
        label="Email address",
        help_text="Check first that this person acts for the respondent.",
        max_length=254,
    )

    def scope(self) -> None:
        self.offer("respondent", Organisation, self.standing.respondents_without_account)


ACTIONS = (
    Action(
        verbs.accept,
        title="Accept the complaint",
        intro="The review begins. Each respondent gets a notice of the complaint and is asked to respond. "
        "If the case has no officer, it is assigned to you.",
        button="Accept the complaint",
        success="The complaint is accepted.",
        warning="Each respondent will be able to read the complaint, and its evidence unless confidential.",
        menu=MENU,
    ),
    Action(
        verbs.assign,
        title="Assign the case",
        intro="The officer gets the case’s emails and reminders.",
        button="Assign",
        success="The case is assigned.",
        form=AssignForm,
        menu=MENU,
    ),
    Action(
        verbs.add_transmitter,
        title="Add a transmitter",
        intro="The case is assessed again with the transmitter in it. The agency tells its licensee once "
        "the complaint has been accepted.",
        button="Add the transmitter",
        success="The transmitter is added.",
        form=AddTransmitterForm,
        menu=MENU,
    ),
    Action(
        verbs.remove_transmitter,
        title="Remove a transmitter",
        intro="The case is assessed again without it. What has been said about it stays on the record.",
        button="Remove the transmitter",
        success="The transmitter is no longer in dispute.",
        form=RemoveTransmitterForm,
        when=lambda standing: standing.viewer.transmitters,
        warning="The complainant and the transmitter’s respondent will see your reason.",
        destructive=True,
        menu=MENU,
    ),
    Action(
        verbs.name_respondent,
        title="Name and tell a respondent",
        intro="Say who answers for a transmitter. They get a notice now if the complaint has been "
        "accepted, or else when it is.",
        button="Name the respondent",
        success="The respondent is named.",
        form=NameRespondentForm,
        when=lambda standing: standing.untold,
        menu=MENU,
    ),
    Action(
        verbs.invite_respondent,
        title="Invite a respondent",
        intro="Nobody can sign in for this respondent yet, so it cannot read its notice. The invitation "
        "lets one person join, who can then invite others.",
        button="Send the invitation",
        success="The invitation is on its way.",
        form=InviteRespondentForm,
        when=lambda standing: standing.respondents_without_account,
        warning="Whoever accepts will see all of this organisation’s cases, and its confidential evidence.",
        menu=MENU,
    ),
)
