"""Every failure in one format: `{"error": {"code": ..., "message": ..., "fields": {name: [message]}}}`."""

from collections.abc import Iterator
from typing import Any

from django.core import exceptions as django_exceptions
from django.http import Http404
from rest_framework import exceptions
from rest_framework.fields import get_error_detail
from rest_framework.renderers import JSONRenderer
from rest_framework.response import Response
from rest_framework.views import exception_handler

from clearband.errors import BadInput, Conflict, Refused
from clearband.limits import count_request, too_many_requests
from clearband.refusals import error_body

WHOLE_REQUEST = ("non_field_errors", "__all__")


class _Conflict(exceptions.APIException):
    status_code = 409


def handle(error: Exception, context: dict[str, Any]) -> Response | None:
    error = _as_api_error(error)
    # Throttles run after authentication, so a wrong token would otherwise never be counted.
    unknown_sender = isinstance(error, exceptions.AuthenticationFailed | exceptions.NotAuthenticated)
    if unknown_sender and (wait_seconds := count_request(context["request"])):
        error = exceptions.Throttled(wait_seconds)
    if not isinstance(error, exceptions.APIException) or not (response := exception_handler(error, context)):
        return None
    problems = list(_flatten(error.detail))
    fields: dict[str, list[str]] = {}
    for field, problem in problems:
        if field:
            fields.setdefault(field, []).append(problem)
    message = " ".join(f"{field}: {problem}" if field else problem for field, problem in problems)
    if "Retry-After" in response:
        message = too_many_requests(int(response["Retry-After"]))
    response.data = error_body(response.status_code, message, fields)
    # A view that serves a PDF or a CSV file still fails in JSON.
    context["request"].accepted_renderer = JSONRenderer()
    context["request"].accepted_media_type = JSONRenderer.media_type
    return response


def _as_api_error(error: Exception) -> Exception:
    match error:
        case BadInput():
            return exceptions.ValidationError({error.field: [str(error)]} if error.field else [str(error)])
        case django_exceptions.ValidationError():
            return exceptions.ValidationError(get_error_detail(error))
        case Conflict():
            return _Conflict(str(error))
        case Refused() | django_exceptions.PermissionDenied():
            return exceptions.PermissionDenied(str(error) or None)
        case Http404():
            return exceptions.NotFound()
    return error


def _flatten(detail: object, field: str = "") -> Iterator[tuple[str, str]]:
    """Each message with the path of its field, such as `transmitters.0.eirp_dbm`."""
    if isinstance(detail, dict):
        for key, inner in detail.items():
            yield from _flatten(inner, field if key in WHOLE_REQUEST else f"{field}.{key}".lstrip("."))
    elif isinstance(detail, list):
        for index, inner in enumerate(detail):
            yield from _flatten(inner if isinstance(inner, str) else {index: inner}, field)
    else:
        yield field, str(detail)
