"""How a request is refused: one JSON format under /api/, and a page everywhere else."""

from http import HTTPStatus
from typing import Any

from django.core.exceptions import BadRequest
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.views import defaults

CODES = {
    400: "invalid",
    401: "not_authenticated",
    403: "refused",
    404: "not_found",
    405: "method_not_allowed",
    406: "not_acceptable",
    409: "conflict",
    413: "too_large",
    415: "unsupported_media_type",
    429: "throttled",
    500: "server_error",
}


def is_api(request: HttpRequest) -> bool:
    return request.path.startswith("/api/v1/")


def error_body(status: int, message: str, fields: dict[str, list[str]] | None = None) -> dict[str, Any]:
    code = CODES.get(status) or HTTPStatus(status).name.lower()
    return {"error": {"code": code, "message": message, "fields": fields or {}}}


def refuse(request: HttpRequest, status: int, message: str) -> HttpResponse:
    if is_api(request):
        return JsonResponse(error_body(status, message), status=status)
    return render(request, "platform/limit.html", {"status": status, "message": message}, status=status)


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    if is_api(request):
        message = str(exception) if isinstance(exception, BadRequest) else "The request could not be read."
        return refuse(request, 400, message)
    return defaults.bad_request(request, exception)


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    if is_api(request):
        return refuse(request, 404, "There is nothing at this address.")
    return defaults.page_not_found(request, exception)


def server_error(request: HttpRequest) -> HttpResponse:
    if is_api(request):
        return refuse(request, 500, "Clearband could not finish the request. Try again shortly.")
    return defaults.server_error(request)
