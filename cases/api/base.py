"""What the API's views of one case share."""

from collections.abc import Mapping
from functools import cached_property
from typing import Any, cast

from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers
from rest_framework.generics import GenericAPIView, get_object_or_404
from rest_framework.negotiation import DefaultContentNegotiation
from rest_framework.renderers import BaseRenderer
from rest_framework.request import Request

from accounts.models import User
from cases.actions.standing import Standing
from cases.visibility import Viewer, visible_cases
from clearband.api.validation import validated as validated  # programs import it from here too


def user_of(request: Request) -> User:
    return cast(User, request.user)


class OfACase(GenericAPIView[Any]):
    """A case that the caller may not see is a 404."""

    filter_backends = ()

    @cached_property
    def standing(self) -> Standing:
        user = user_of(self.request)
        case = get_object_or_404(visible_cases(user), reference=self.kwargs["reference"])
        return Standing(Viewer.of(user, case), user)

    @property
    def viewer(self) -> Viewer:
        return self.standing.viewer


class _AnyAccept(DefaultContentNegotiation):
    def select_renderer(
        self, request: Request, renderers: Any, format_suffix: str | None = None
    ) -> tuple[BaseRenderer, str]:
        return renderers[0], renderers[0].media_type


class Download(OfACase):
    """It answers with a file, whatever the caller says that it accepts."""

    content_negotiation_class = _AnyAccept


def file_of(*media_types: str) -> dict[tuple[int, str], OpenApiTypes]:
    return {(200, media_type): OpenApiTypes.BINARY for media_type in media_types}


class Strict(serializers.Serializer[Any]):
    """A misspelt key is an error, so that nothing sent is dropped in silence."""

    def to_internal_value(self, data: Any) -> dict[str, Any]:
        if isinstance(data, Mapping) and (unknown := [key for key in data if key not in self.fields]):
            known = ", ".join(self.fields)
            raise serializers.ValidationError({ascii(unknown[0])[1:-1][:100]: [f"Unknown key. Use {known}."]})
        return super().to_internal_value(data)


@extend_schema_field(
    {"type": "object", "additionalProperties": {"oneOf": [{"type": "string"}, {"type": "number"}]}}
)
class Answers(serializers.JSONField):
    """Names, each with a number or with text as it would be typed on the page."""

    def to_internal_value(self, data: Any) -> dict[str, str]:
        answers = super().to_internal_value(data)
        if not isinstance(answers, dict) or any(
            type(each) not in (str, int, float) for each in answers.values()
        ):
            raise serializers.ValidationError("Give an object whose values are text or numbers.")
        text = serializers.CharField(allow_blank=True)
        return {text.run_validation(name): text.run_validation(value) for name, value in answers.items()}
