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
            "message": record.getMessage(),
            **getattr(record, "details", {}),
        }
        if record.exc_info:
            entry["exception"] = self.formatException(record.exc_info)
        return json.dumps(entry, default=str)


def log_requests(respond: Responder) -> Responder:
    """Log the route and not the address, which can hold the token of an invitation or a password reset."""

    def middleware(request: HttpRequest) -> HttpResponseBase:
        started = time.monotonic()
        response = respond(request)
        details = {
            "method": request.method,
            "route": request.resolver_match.view_name if request.resolver_match else None,
            "status": response.status_code,
            "duration_ms": round((time.monotonic() - started) * 1000),
        }
        logger.info("Request", extra={"details": details})
        return response

    return middleware
