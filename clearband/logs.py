"""Structured logs: one JSON object to a line, on standard error."""

import json
import logging
import time
from collections.abc import Callable
from datetime import UTC, datetime

from django.http import HttpRequest, HttpResponseBase

logger = logging.getLogger("clearband.requests")
Responder = Callable[[HttpRequest], HttpResponseBase]


class JsonFormatter(logging.Formatter):
    """Log with `extra={"details": {...}}` to add keys."""

    def format(self, record: logging.LogRecord) -> str:
        entry = {
            "time": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
            "level": record.levelname,
            "logger": record.name,
            "process": record.process,
            "message": _without_address(record),
            **getattr(record, "details", {}),
        }
        if record.exc_info:
            entry["exception"] = self.formatException(record.exc_info)
        return json.dumps(entry, default=str)


def _route(request: HttpRequest) -> str | None:
    """Logged in place of the address, which can hold the secret of an invitation or a password reset."""
    return request.resolver_match.view_name if request.resolver_match else None


def _without_address(record: logging.LogRecord) -> str:
    request = getattr(record, "request", None)
    if isinstance(request, HttpRequest) and request.path != "/":
        return record.getMessage().replace(request.path, _route(request) or "(no route)")
    return record.getMessage()


def log_requests(respond: Responder) -> Responder:
    def middleware(request: HttpRequest) -> HttpResponseBase:
        started = time.monotonic()
        response = respond(request)
        details = {
            "method": request.method,
            "route": _route(request),
            "status": response.status_code,
            "duration_ms": round((time.monotonic() - started) * 1000),
        }
        logger.info("Request", extra={"details": details})
        return response

    return middleware
