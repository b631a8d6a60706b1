"""Adding files, and turning measurements into facts."""

from collections.abc import Mapping
from typing import Any

from django import forms

from assessment.measurements.front import KINDS
from cases import verbs
from cases.actions.base import (
    Action,
    ActionForm,
    AttachmentField,
    RowField,
    text_field,
    transmitter_field,
)
from cases.actions.correspondence import MENU
from cases.actions.standing import Standing
from cases.models import Evidence, Transmitter
from cases.verbs.evidence import FILE_KINDS

OPTION_PREFIX = "options."


class OptionsForm(ActionForm):
    """Takes the answers that a kind of file may need, as further fields named `options.<name>`."""

    def add_options(self, kind: str, answers: Mapping[str, str]) -> None:
        for option in KINDS[kind].options if kind in KINDS else ():
            common: dict[str, Any] = {
                "label": option.label,
                "help_text": option.help,
                "required": option.required,
                "initial": answers.get(option.name, ""),
            }
            blank = ("", "Choose" if option.required else "Not given")
            self.fields[OPTION_PREFIX + option.name] = (
                forms.ChoiceField(choices=[blank, *option.choices], **common)
                if option.choices
                else forms.CharField(max_length=200, **common)
            )

    def arguments(self) -> dict[str, Any]:
        options = {
            name.removeprefix(OPTION_PREFIX): value
            for name, value in self.cleaned_data.items()
            if name.startswith(OPTION_PREFIX)
        }
        return super().arguments() | {"options": options}


class EvidenceForm(OptionsForm):
    target_field = "kind"

    kind = forms.ChoiceField(label="Kind of file", choices=Evidence.Kind.choices, required=False)
    file = AttachmentField(required=True)
    title = forms.CharField(label="Title", help_text="Like “Site survey of 4 March”.", max_length=200)
    transmitter = transmitter_field("What is it about?", required=False, empty_label="The case as a whole")
    confidential = forms.BooleanField(
        label="Keep this file confidential",
        help_text="The agency sees it. The other side sees only your summary, and no fact taken from it.",
        required=False,
    )
    summary = text_field("Summary", "Needed if the file is confidential.", required=False)

    def scope(self) -> None:
        self.initial.setdefault("kind", Evidence.Kind.DOCUMENT)
        kind = self.target or Evidence.Kind.DOCUMENT
        self.measurement = KINDS.get(kind)
        self.fields["file"].help_text = f"{FILE_KINDS[kind]}."
        self.fields["file"].widget.attrs["accept"] = FILE_KINDS[kind].accept
        self._ask_what_it_is_about(kind)
        self.add_options(kind, {})
        if self.viewer.is_caseworker:
            self.fields["confidential"].label = "Keep this file internal"
            self.fields["confidential"].help_text = "The parties will not see it, so no fact can rest on it."
            self.fields["summary"].help_text = ""

    def _ask_what_it_is_about(self, kind: str) -> None:
        field = self.fields["transmitter"]
        assert isinstance(field, RowField)
        if kind == Evidence.Kind.TRACE:
            field.required, field.empty_label = True, None
            field.error_messages["required"] = "Say which transmitter the trace is of."
        elif kind != Evidence.Kind.DOCUMENT:
            field.empty_label = "The receiver"
        if kind == Evidence.Kind.SERIES:
            field.help_text = "If the file has unwanted levels, choose the transmitter that they are of."
        self.offer("transmitter", Transmitter, self.viewer.transmitters)

    def clean_kind(self) -> str:
        return self.cleaned_data["kind"] or Evidence.Kind.DOCUMENT


class RereadForm(OptionsForm):
    target_field = "evidence"

    evidence = RowField("File")

    def scope(self) -> None:
        self.offer("evidence", Evidence, self.standing.unused_measurements)
        if evidence := self.target:
            self.add_options(evidence.kind, evidence.options)


def _understood(standing: Standing) -> list[Evidence]:
    return [each for each in standing.unused_measurements if each.understanding]


class UseForm(ActionForm):
    evidence = RowField("File")

    def scope(self) -> None:
        self.offer("evidence", Evidence, _understood(self.standing))


ACTIONS = (
    Action(
        verbs.add_evidence,
        title="Add evidence",
        intro="A file stays on the record once it is added.",
        button="Upload",
        success="The file is added.",
        form=EvidenceForm,
        warning="Both sides will see the file and its title, unless you say otherwise below.",
        tab="evidence",
        menu=MENU,
    ),
    Action(
        verbs.reread_measurement,
        title="Read the file again",
        intro="Answer what the file itself does not say. You do not need to upload it again.",
        button="Read the file again",
        success="The file is being read again.",
        form=RereadForm,
        when=lambda standing: standing.unused_measurements,
        tab="evidence",
    ),
    Action(
        verbs.use_measurement,
        title="Use a measurement",
        intro="What was understood from the file becomes a statement of fact. A party’s statement counts "
        "once the officer accepts it.",
        button="Use it",
        success="What the file shows is now on the record as a statement.",
        form=UseForm,
        when=_understood,
        tab="facts",
    ),
)
