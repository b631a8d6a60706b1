"""Forms for what officers record beside the Register, and for importing it."""

from datetime import datetime

from django import forms
from django.conf import settings
from django.forms.utils import from_current_timezone

from clearband.forms import DayField, Form, NumberField
from clearband.uploads import EVIDENCE, REGISTER_EXTRACT, Kinds


def _file_field(label: str, kinds: Kinds, hint: str) -> forms.FileField:
    widget = forms.FileInput({"accept": kinds.accept})
    return forms.FileField(label=label, help_text=f"{hint} {kinds}.", widget=widget)


class ProvenDateForm(Form):
    when = DayField(label="Date", future=False)
    time = forms.TimeField(
        label="Time of day",
        help_text=f"Only if the record shows it. Use {settings.TIME_ZONE} time, like 14:35 or 2:35 pm.",
        required=False,
        input_formats=[
            "%H:%M",
            "%H:%M:%S",
            "%H.%M",
            "%I:%M %p",
            "%I:%M%p",
            "%I.%M %p",
            "%I.%M%p",
            "%I %p",
            "%I%p",
        ],
        widget=forms.TimeInput({"class": "input-short"}),
    )
    source = forms.CharField(
        label="Which record proves it?",
        help_text="Name it as a determination would. Everyone who is signed in can see these words.",
        max_length=500,
    )
    document = _file_field("Copy of the record", EVIDENCE, "Only officers and delegates can download it.")

    def clean(self) -> None:
        day, time = self.cleaned_data.get("when"), self.cleaned_data.pop("time", None)
        if day and time:
            try:
                self.cleaned_data["when"] = from_current_timezone(datetime.combine(day, time))
            except forms.ValidationError:
                self.add_error(
                    "time", "Daylight saving skipped or repeated that time. Record the date alone."
                )


class RestrictedBlockForm(Form):
    low_mhz = NumberField(label="Lower edge", unit="MHz")
    high_mhz = NumberField(label="Upper edge", unit="MHz")
    source = forms.CharField(
        label="Which record sets the block?",
        help_text="For example, a condition of the licence.",
        max_length=500,
    )


class WithdrawalForm(Form):
    reason = forms.CharField(label="Why is it withdrawn?", max_length=500, widget=forms.Textarea)


class ImportForm(Form):
    file = _file_field("Extract", REGISTER_EXTRACT, "ACMA’s spectra_rrl.zip, as downloaded.")
    as_at = DayField(
        label="Date of the extract", help_text="The day on which ACMA made it, like 27/3/2026.", future=False
    )
    force = forms.BooleanField(
        label="Import it even if it looks wrong",
        help_text="Only after a refusal that says to force the import, and once you have checked the file.",
        required=False,
    )
