"""What an action is, and what the forms of all actions share."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any, ClassVar

from django import forms
from django.core.exceptions import ValidationError
from django.db.models import Model
from django.urls import reverse
from django.utils.datastructures import MultiValueDict
from django.utils.http import urlencode

from cases import workflow
from cases.actions.fact_fields import FactsForm
from cases.actions.standing import Standing
from cases.models import Case
from clearband.errors import Refused
from clearband.uploads import EVIDENCE

LONGEST_TEXT = 20_000
SEEN_BY_OTHER_SIDE = "The other side will see what you write here."
SEEN_BY_PARTIES = "The parties will see what you write here. Do not quote anything confidential."
_NOT_OFFERED = "Choose one of those offered. The case may have changed since you opened this page."


def text_field(label: str, help_text: str = "", *, required: bool = True) -> forms.CharField:
    return forms.CharField(
        label=label, help_text=help_text, required=required, widget=forms.Textarea, max_length=LONGEST_TEXT
    )


def yes_or_no_field(label: str, yes: str, no: str, help_text: str = "") -> forms.TypedChoiceField:
    return forms.TypedChoiceField(
        label=label,
        help_text=help_text,
        choices=[("yes", yes), ("no", no)],
        coerce=lambda answer: answer == "yes",
        widget=forms.RadioSelect,
    )


class RowField(forms.ModelChoiceField):
    """One row, by its primary key. It offers nothing until `ActionForm.offer` says what."""

    def __init__(self, label: str, *, describe: Callable[[Any], str] = str, **kwargs: Any) -> None:
        kwargs.setdefault("widget", forms.RadioSelect)
        super().__init__(None, label=label, blank=True, **kwargs)
        self.empty_label = kwargs.get("empty_label")
        self.describe = describe
        self.error_messages["invalid_choice"] = _NOT_OFFERED

    def label_from_instance(self, obj: Model) -> str:
        return self.describe(obj)


class RowsField(forms.ModelMultipleChoiceField):
    """One or more rows, by their primary keys."""

    def __init__(self, label: str, *, describe: Callable[[Any], str] = str) -> None:
        super().__init__(None, label=label, widget=forms.CheckboxSelectMultiple)
        self.describe = describe
        self.error_messages |= {"invalid_choice": _NOT_OFFERED, "invalid_pk_value": _NOT_OFFERED}

    def clean(self, value: Any) -> Any:
        try:
            return super().clean(value)
        except OverflowError:  # SQLite cannot even compare with so large a key.
            raise ValidationError(_NOT_OFFERED, code="invalid_pk_value") from None

    def label_from_instance(self, obj: Model) -> str:
        return self.describe(obj)


class AttachmentField(forms.FileField):
    def __init__(self, label: str = "File", *, required: bool = False) -> None:
        super().__init__(label=label, required=required, max_length=255, help_text=f"{EVIDENCE}.")


def transmitter_field(label: str = "Transmitter", **kwargs: Any) -> RowField:
    def describe(transmitter: Any) -> str:
        return f"Transmitter {transmitter}" + (
            f", of {transmitter.respondent}" if transmitter.respondent else ""
        )

    return RowField(label, describe=describe, **kwargs)


class ActionForm(FactsForm):
    """Its fields are named as the verb's arguments. Every choice is scoped by the viewer, in `scope`."""

    # The field that says which thing the action is about, if the rest of the form depends on it.
    target_field: ClassVar[str] = ""
    # Whether it takes facts, as further fields named by `Topic.name`.
    takes_facts: ClassVar[bool] = False

    version = forms.IntegerField(
        widget=forms.HiddenInput,
        help_text="The version of the case that you last saw.",
        error_messages={"required": "Give the version of the case that you last saw."},
    )

    def __init__(self, standing: Standing, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.standing, self.viewer, self.case = standing, standing.viewer, standing.case
        self.initial["version"] = self.case.version
        self.scope()

    def scope(self) -> None:
        """Fill in the choices, and add or drop fields, for this viewer and case."""

    def offer(self, name: str, model: type[Model], rows: Iterable[Model]) -> None:
        """Make these the field's choices. If one must be chosen and there is only one, start with it."""
        field, ids = self.fields[name], [row.pk for row in rows]
        assert isinstance(field, forms.ModelChoiceField)
        field.queryset = model._default_manager.filter(pk__in=ids)
        if field.required and len(ids) == 1:
            self.initial.setdefault(name, ids if isinstance(field, RowsField) else ids[0])

    def chosen(self, name: str) -> Any:
        """The field's valid value, sent or preset, before the form as a whole is checked. Else None."""
        try:
            return self.fields[name].clean(self[name].value())
        except ValidationError:
            return None

    @property
    def target(self) -> Any:
        return self.chosen(self.target_field) if self.target_field else None

    def arguments(self) -> dict[str, Any]:
        """The verb's arguments. What was not sent at all is left to the verb's default."""
        arguments = {
            name: value
            for name, value in self.cleaned_data.items()
            if name in self.base_fields and name != "version" and self._was_sent(name)
        }
        return arguments | ({"values": self.fact_values()} if self.takes_facts else {})

    def _was_sent(self, name: str) -> bool:
        return not self.fields[name].widget.value_omitted_from_data(self.data, self.files, name)


class ReasonsForm(ActionForm):
    reasons = text_field("Your reasons")


@dataclass(frozen=True)
class Action:
    """One thing that a person can do to a lodged case, by page or by API."""

    verb: Callable[..., object]
    title: str
    intro: str
    button: str
    success: str
    form: type[ActionForm] = ActionForm
    # What must hold, beyond the table of moves, for the verb to succeed.
    when: Callable[[Standing], object] = lambda standing: True
    warning: str = ""
    destructive: bool = False
    tab: str = "case"  # the name of the route that shows the result
    menu: str = ""  # its group in the side bar; blank if it is offered only beside what it acts on

    @property
    def move(self) -> str:
        return self.verb.__name__

    @property
    def slug(self) -> str:
        return self.move.replace("_", "-")

    @property
    def needs_version(self) -> bool:
        return not workflow.MOVES[self.move].only_adds

    def url(self, case: Case, preset: Mapping[str, Any] | None = None) -> str:
        """The address of its page, with any choices already made."""
        url = reverse("cases:action", args=[case.reference, self.slug])
        return f"{url}?{urlencode(preset, doseq=True)}" if preset else url

    def refusal(self, standing: Standing) -> str | None:
        """Why the action would not work now, or None if it would."""
        if reason := workflow.refusal(self.move, standing.case, standing.viewer.actors):
            return reason
        return None if self.when(standing) else "This cannot be done as the case now stands."

    def form_for(
        self,
        standing: Standing,
        data: Mapping[str, Any] | None = None,
        files: MultiValueDict[str, Any] | None = None,
        initial: Mapping[str, Any] | None = None,
    ) -> ActionForm:
        """Raises Refused for someone who could never take the action, who must not see its choices."""
        if not standing.viewer.actors.intersection(workflow.MOVES[self.move].actors):
            raise Refused(self.refusal(standing))
        form = self.form(standing, data, files, initial=dict(initial or {}))
        form.fields["version"].required = self.needs_version
        return form

    def perform(self, form: ActionForm) -> object:
        """Call the verb with a valid form. It may raise BadInput, Refused or Conflict."""
        arguments = form.arguments()
        if form.cleaned_data["version"] is not None:
            form.case.version = form.cleaned_data["version"]
        return self.verb(form.case, by=form.standing.user, **arguments)
