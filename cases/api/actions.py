"""One route for each row of the table of actions. Its request is described by the form that the page uses."""

from typing import Any, ClassVar

from django import forms
from django.http import QueryDict
from django.utils.datastructures import MultiValueDict
from django.utils.html import strip_tags
from drf_spectacular.utils import extend_schema, extend_schema_view
from rest_framework import serializers
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from cases import workflow
from cases.actions.base import Action
from cases.actions.evidence import OPTION_PREFIX, OptionsForm
from cases.actions.standing import Standing
from cases.api.base import Answers, OfACase, Strict
from cases.api.serializers import CaseSerializer
from cases.visibility import Viewer
from clearband import errors
from clearband.api.parsers import JSONParser
from clearband.api.validation import validated

YES_OR_NO = ["yes", "no"]


class _ActionView(OfACase):
    row: ClassVar[Action]
    request_serializer: ClassVar[type[Strict]]

    def post(self, request: Request, reference: str) -> Response:
        standing = self.standing
        if reason := workflow.refusal(self.row.move, standing.case, standing.viewer.actors):
            raise errors.Refused(reason)
        # The form has the last word on what is required, since that can depend on the case.
        answers = validated(self.request_serializer(data=request.data, partial=True))
        data, files = _as_posted(self.row, answers)
        form = self.row.form_for(standing, data, files)
        for name in data:
            if "." in name and name not in form.fields:
                raise errors.BadInput("This action does not take that fact or option here.", field=name)
        if not form.is_valid():
            raise serializers.ValidationError(
                {name: list(map(str, problems)) for name, problems in form.errors.items()}
            )
        self.row.perform(form)
        return Response(CaseSerializer(Standing(Viewer.of(standing.user, standing.case), standing.user)).data)


def view_for(action: Action) -> type[OfACase]:
    fields = {name: _field(field) for name, field in action.form.base_fields.items()}
    fields["version"] = serializers.IntegerField(
        required=action.needs_version, help_text=str(action.form.base_fields["version"].help_text)
    )
    if action.form.takes_facts:
        fields["facts"] = Answers(required=False, help_text="By name, like `transmitter-12.emissions`.")
    if issubclass(action.form, OptionsForm):
        fields["options"] = Answers(required=False, help_text="How to read a measurement, like its `unit`.")
    name = action.move.title().replace("_", "")
    serializer = type(f"{name}Action", (Strict,), {"__doc__": f"{action.title}.", **fields})
    takes_file = any(isinstance(field, serializers.FileField) for field in fields.values())
    parsers = [MultiPartParser, JSONParser] if takes_file else [JSONParser]
    view = type(
        name, (_ActionView,), {"row": action, "request_serializer": serializer, "parser_classes": parsers}
    )
    describe = extend_schema(
        operation_id=f"cases_{action.move}",
        description=f"{action.title}. {action.intro}",
        request=serializer,
        responses=CaseSerializer,
        tags=["case-actions"],
    )
    return extend_schema_view(post=describe)(view)


def _codes(field: forms.Field) -> list[str]:
    is_fixed_choice = isinstance(field, forms.ChoiceField) and not isinstance(field, forms.ModelChoiceField)
    return [str(code) for code, _ in field.widget.choices if code != ""] if is_fixed_choice else []


def _field(field: forms.Field) -> serializers.Field[Any, Any, Any, Any]:
    codes = _codes(field)
    choices = f"One of: {', '.join(codes)}." if codes and codes != YES_OR_NO else ""
    label = str(field.label) if str(field.label).endswith("?") else f"{field.label}."
    about: dict[str, Any] = {
        "required": field.required,
        "help_text": " ".join(filter(None, [label, strip_tags(str(field.help_text)), choices])),
    }
    match field:
        case forms.ModelMultipleChoiceField():
            return serializers.ListField(child=serializers.IntegerField(), **about)
        case forms.MultipleChoiceField():
            return serializers.ListField(child=serializers.CharField(), **about)
        case forms.FloatField():
            return serializers.FloatField(**about)
        case forms.ModelChoiceField() | forms.IntegerField():
            return serializers.IntegerField(**about)
        case forms.DateField():
            return serializers.DateField(required=field.required, help_text=label)
        case forms.FileField():
            return serializers.FileField(**about)
        case _ if isinstance(field, forms.BooleanField) or codes == YES_OR_NO:
            return serializers.BooleanField(**about)
    return serializers.CharField(allow_blank=not field.required, **about)


def _as_posted(action: Action, answers: dict[str, Any]) -> tuple[QueryDict, MultiValueDict[str, Any]]:
    """The answers as a browser would send them to the form."""
    data, files = QueryDict(mutable=True), MultiValueDict[str, Any]()
    data.update(answers.pop("facts", {}))
    if strays := [name for name in data if "." not in name]:
        raise errors.BadInput("Name a fact like receiver.wanted_dbm.", field=f"facts.{strays[0]}")
    data.update({OPTION_PREFIX + name: text for name, text in answers.pop("options", {}).items()})
    for name, value in answers.items():
        field = action.form.base_fields[name]
        if isinstance(field, forms.FileField):
            files[name] = value
        elif _codes(field) == YES_OR_NO:
            data[name] = "yes" if value else "no"
        else:
            data.setlist(name, [str(each) for each in (value if isinstance(value, list) else [value])])
    return data, files
