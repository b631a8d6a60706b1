"""What every form shares: its look, its wording, and numbers and dates as people type them."""

from collections.abc import Callable
from datetime import date
from typing import Any, Self

from django import forms
from django.core.exceptions import ValidationError
from django.forms.renderers import TemplatesSetting
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import timezone
from django.utils.html import format_html
from django.utils.safestring import SafeString

from clearband.errors import BadInput, Refused
from clearband.typed import parse_date, parse_number


class Renderer(TemplatesSetting):
    form_template_name = "components/forms/form.html"
    field_template_name = "components/forms/field.html"


class Form(forms.Form):
    """Leaves checking to the server, whose messages say more than the browser's."""

    use_required_attribute = False
    # Search forms turn this off, since all their fields are optional.
    marks_optional = True

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **{"label_suffix": "", **kwargs})
        for field in self.fields.values():
            if field.error_messages["required"] == forms.Field.default_error_messages["required"]:
                field.error_messages["required"] = _required_message(field)

    @classmethod
    def of(cls, request: HttpRequest, **kwargs: Any) -> Self:
        """The form as it was posted, or else a fresh one."""
        return cls(request.POST, request.FILES, **kwargs) if request.method == "POST" else cls(**kwargs)

    def add_bad_input(self, error: BadInput | Refused) -> None:
        """Show what a verb raised beside the field that it names, or else above the form."""
        field = error.field if isinstance(error, BadInput) else None
        self.add_error(field if field in self.fields else None, str(error))


def form_page(
    request: HttpRequest,
    form: Form,
    act: Callable[..., HttpResponse],
    template: str = "components/form_page.html",
    **context: object,
) -> HttpResponse:
    """Show a form until it is valid, then call `act` with its answers. A refusal shows on the form."""
    if form.is_valid():
        try:
            return act(**form.cleaned_data)
        except (BadInput, Refused) as error:
            form.add_bad_input(error)
    return render(request, template, {"form": form, **context})


def _required_message(field: forms.Field) -> str:
    if isinstance(field, forms.FileField):
        return "Choose a file."
    if isinstance(field, forms.ChoiceField):
        return "Choose an answer."
    if isinstance(field, forms.BooleanField):
        return "Tick this box to continue."
    return "Enter an answer."


def hinted(label: str, hint: str) -> SafeString:
    """A label for a radio button or a checkbox, with a line of explanation under it."""
    return format_html('{} <span class="hint">{}</span>', label, hint)


class NumberField(forms.FloatField):
    """A number in a stated unit, which is shown beside the box and may be typed too."""

    def __init__(self, *, unit: str = "", **kwargs: Any) -> None:
        kwargs.setdefault("widget", forms.TextInput({"class": "input-short", "spellcheck": "false"}))
        in_unit = f" {unit}".replace("%", "%%").rstrip()
        kwargs["error_messages"] = {
            "min_value": f"Enter %(limit_value)s{in_unit} or more.",
            "max_value": f"Enter %(limit_value)s{in_unit} or less.",
            **kwargs.get("error_messages", {}),
        }
        super().__init__(**kwargs)
        self.unit = unit

    def prepare_value(self, value: object) -> object:
        return f"{value:.15g}" if isinstance(value, float) else value

    def to_python(self, value: object) -> Any:
        if value is None or not str(value).strip():
            return None
        try:
            return parse_number(str(value), self.unit)
        except BadInput as error:
            raise ValidationError(str(error), code="invalid") from error


class DayField(forms.DateField):
    """A date, day first. With `future=False` it must be today or earlier."""

    def __init__(self, *, future: bool = True, **kwargs: Any) -> None:
        kwargs.setdefault("widget", forms.DateInput({"class": "input-short"}, format="%d/%m/%Y"))
        kwargs.setdefault("help_text", "For example, 27/3/2026.")
        super().__init__(**kwargs)
        self.future = future

    def to_python(self, value: object) -> date | None:
        if value is None or not str(value).strip():
            return None
        try:
            day = parse_date(str(value))
        except BadInput as error:
            raise ValidationError(str(error), code="invalid") from error
        if not self.future and day > timezone.localdate():
            raise ValidationError("Enter today’s date or an earlier one.", code="future")
        return day
