"""The forms of a draft complaint. Each shows what was saved before, and saves through the verbs."""

from collections.abc import Iterable
from typing import Any

from django import forms
from django.core.files.uploadedfile import UploadedFile

from accounts.models import Organisation, User
from cases import verbs
from cases.actions.base import LONGEST_TEXT, AttachmentField, text_field
from cases.actions.fact_fields import FactsForm
from cases.models import Access, Case, Transmitter
from cases.topics import Topic
from clearband.forms import DayField, Form

PERFORMANCE_KEYS = (
    "performance.selectivity_db",
    "performance.intermodulation_dbm",
    "performance.blocking_db",
    "wanted_dbm",
)
MEASURED_KEYS = ("measured_unwanted_dbm", "measured_carrier_dbm", "path.loss_db", "path.isolation_db")
AGREED_KEYS = ("agreed.minimum_wanted_dbm_per_5mhz", "agreed.ratio_db")
_STATION_KEYS = ("station", "licence.type", "licence.ranges_mhz", "centre_mhz", "bandwidth_mhz")
_PLACE_KEYS = ("latitude", "longitude", "height_m")
_PERFORMANCE_TITLE = "Evidence of the receiver’s performance"
_SEEN_BY_RESPONDENTS = "The other licensee will see this."


def _name_field(help_text: str) -> forms.CharField:
    return forms.CharField(label="A name for it", help_text=help_text, max_length=60)


class OrganisationForm(Form):
    organisation = forms.ModelChoiceField(
        Organisation.objects.none(), label="Who is complaining?", widget=forms.RadioSelect
    )

    def __init__(self, *args: Any, user: User, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        field, own = self.fields["organisation"], user.organisations.all()
        assert isinstance(field, forms.ModelChoiceField)
        field.queryset = own
        if len(own) == 1:
            field.initial = own[0]


class DraftForm(FactsForm):
    version = forms.IntegerField(widget=forms.HiddenInput, required=False)

    def __init__(self, *args: Any, case: Case, user: User, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.case, self.user = case, user
        self.statements = list(case.statements.select_related("transmitter"))
        self.initial.update({name: getattr(case, name) for name in self.fields if hasattr(case, name)})
        self.ask(self.topics())

    def topics(self) -> Iterable[Topic]:
        return ()

    def ask(self, topics: Iterable[Topic]) -> None:
        self.add_facts(topics, {Topic.of_statement(each): each.value for each in self.statements})

    def save(self) -> None:
        """Save the answers that are the case's own columns, and the facts."""
        columns = {name: self.cleaned_data[name] for name in self.base_fields if name != "version"}
        verbs.describe(self.case, by=self.user, **columns)
        self.save_facts()

    def save_facts(self, **about: Any) -> None:
        if self.fact_fields:
            verbs.set_answers(self.case, by=self.user, values=self.fact_values(keep_blank=True), **about)


class TypedReceiverForm(DraftForm):
    label = _name_field("Like “Depot roof, north panel”.")

    def topics(self) -> Iterable[Topic]:
        if self.case.receiver:
            # What was said of the registered receiver is not about this one.
            self.statements = []
        else:
            self.initial["label"] = self.case.receiver_label
        return map(Topic.of_receiver, _STATION_KEYS + _PLACE_KEYS)

    def save(self) -> None:
        verbs.set_receiver(self.case, by=self.user, label=self.cleaned_data["label"])
        self.save_facts()


class InterferenceForm(DraftForm):
    interference_date = DayField(label="When did the interference begin?", future=False)
    pattern = forms.ChoiceField(
        label="How often does it happen?", choices=Case.Pattern.choices, widget=forms.RadioSelect
    )
    description = text_field("What did you see or measure?", _SEEN_BY_RESPONDENTS)
    effect = text_field(
        "What effect does it have?", f"For example, on your customers. {_SEEN_BY_RESPONDENTS}", required=False
    )


class PerformanceForm(DraftForm):
    source = forms.CharField(
        label="Where do these figures come from?",
        help_text="Like “Manufacturer’s test report 114, and our monitoring logs”.",
        max_length=300,
        required=False,
    )
    file = AttachmentField("Data sheet or test report")
    confidential = forms.BooleanField(
        label="Keep these figures and this file confidential",
        help_text="The agency sees them. The other side sees only which tests are met.",
        required=False,
    )

    def topics(self) -> Iterable[Topic]:
        for statement in self.statements:
            if statement.key in PERFORMANCE_KEYS:
                self.initial["source"] = statement.source.partition(": ")[2]
                self.initial["confidential"] = statement.is_confidential
        return map(Topic.of_receiver, PERFORMANCE_KEYS)

    def ask(self, topics: Iterable[Topic]) -> None:
        super().ask(topics)
        self.order_fields(list(self.fact_fields))

    def save(self) -> None:
        answers = self.cleaned_data
        self.save_facts(source=answers["source"], confidential=answers["confidential"])
        if answers["confidential"]:
            self._withhold_earlier_files()
        if answers["file"]:
            self._attach(answers["file"])

    def _withhold_earlier_files(self) -> None:
        """A file from an earlier visit to this step holds the same figures, and is not chosen again."""
        for earlier in self.case.evidence.filter(title=_PERFORMANCE_TITLE, access=Access.PARTIES):
            with earlier.file.open("rb") as stored:
                self._attach(UploadedFile(stored, earlier.filename, size=earlier.size_bytes))
            verbs.discard_evidence(self.case, by=self.user, evidence=earlier)

    def _attach(self, file: UploadedFile) -> None:
        verbs.add_evidence(
            self.case,
            by=self.user,
            file=file,
            title=_PERFORMANCE_TITLE,
            summary=_PERFORMANCE_TITLE,
            confidential=self.cleaned_data["confidential"],
        )


class NameTransmitterForm(DraftForm):
    label = _name_field("Like “Water tower panel”.")

    def save(self) -> None:
        self.transmitter = verbs.add_transmitter(self.case, by=self.user, label=self.cleaned_data["label"])


class TransmitterForm(DraftForm):
    """What the complainant measured, and what it knows of a transmitter that it typed in."""

    def __init__(self, *args: Any, transmitter: Transmitter, **kwargs: Any) -> None:
        self.transmitter = transmitter
        super().__init__(*args, **kwargs)

    def topics(self) -> Iterable[Topic]:
        described = () if self.transmitter.device else (*_STATION_KEYS, "eirp_dbm", *_PLACE_KEYS)
        return (Topic.of_transmitter(self.transmitter, key) for key in described + MEASURED_KEYS)

    def clean(self) -> None:
        loss, isolation = (Topic.of_transmitter(self.transmitter, key).name for key in MEASURED_KEYS[2:])
        if all(self.cleaned_data.get(name, "") != "" for name in (loss, isolation)):
            self.add_error(isolation, "Give the path loss or the isolation, not both.")


class NegotiationForm(DraftForm):
    negotiation = forms.CharField(
        label="What have you done to settle this with the other licensee?",
        help_text=f"A complaint can be declined if there was no effort to negotiate. {_SEEN_BY_RESPONDENTS}",
        widget=forms.Textarea,
        max_length=LONGEST_TEXT,
        required=False,
    )

    def topics(self) -> Iterable[Topic]:
        return (
            Topic.of_transmitter(each, key) for each in self.case.transmitters.all() for key in AGREED_KEYS
        )

    @property
    def has_agreed_figures(self) -> bool:
        return any(self[name].value() for name in self.fact_fields)


class AttachmentForm(DraftForm):
    file = AttachmentField(required=True)
    title = forms.CharField(label="Title", help_text="Like “Site survey of 4 March”.", max_length=200)
    confidential = forms.BooleanField(
        label="Keep this file confidential",
        help_text="The agency sees it. The other side sees only your summary.",
        required=False,
    )
    summary = text_field("Summary", "Needed if the file is confidential.", required=False)

    def save(self) -> None:
        answers = {name: value for name, value in self.cleaned_data.items() if name != "version"}
        verbs.add_evidence(self.case, by=self.user, **answers)
