"""Limits on how often and how much anyone may send, enforced before the body is read."""

import codecs
import math
import time

from django.conf import settings
from django.core.cache import cache
from django.core.exceptions import BadRequest
from django.http import HttpRequest, HttpResponseBase

from clearband.logs import Responder
from clearband.refusals import is_api, refuse
from clearband.roles import Role
from clearband.uploads import megabytes

WINDOW_SECONDS = 60
UNLIMITED_PATHS = ("/health/", "/ready/")
# Some others, like UTF-7, can spell characters that no database stores.
CHARSETS = ("utf-8", "ascii", "iso8859-1", "cp1252")


def client_address(request: HttpRequest) -> str:
    """The address as our own proxies saw it. Anything earlier in the header is the client's own claim."""
    forwarded = request.headers.get("X-Forwarded-For", "").split(",")
    if settings.TRUSTED_PROXIES and len(forwarded) >= settings.TRUSTED_PROXIES:
        return forwarded[-settings.TRUSTED_PROXIES].strip() or request.META["REMOTE_ADDR"]
    return request.META["REMOTE_ADDR"]


def count_request(request: HttpRequest) -> int:
    """Count a request against its sender's allowance. Answer the seconds to wait, or 0 if it may go on."""
    scope = "api" if is_api(request) else "pages"
    allowance = settings.API_REQUESTS_PER_MINUTE if is_api(request) else settings.PAGE_REQUESTS_PER_MINUTE
    if not allowance:
        return 0
    key, now = f"rate:{scope}:{request.user.pk or client_address(request)}", time.time()
    ends, count = cache.get(key, (0, 0))
    if ends <= now:
        ends, count = now + WINDOW_SECONDS, 0
    if count >= allowance:
        return math.ceil(ends - now)
    cache.set(key, (ends, count + 1), WINDOW_SECONDS)
    return 0


def too_many_requests(wait_seconds: int) -> str:
    return f"You have sent too many requests. Try again in {wait_seconds} seconds."


def body_limit_bytes(request: HttpRequest) -> int:
    """The largest file that this sender could have reason to upload. Each form then applies its own limit."""
    if request.content_type != "multipart/form-data":
        return 0
    if getattr(request.user, "role", None) == Role.ADMINISTRATOR:
        return settings.REGISTER_LIMIT_BYTES
    if request.user.is_authenticated or (is_api(request) and "Authorization" in request.headers):
        return max(settings.MEASUREMENTS_LIMIT_BYTES, settings.EVIDENCE_LIMIT_BYTES)
    return settings.EVIDENCE_LIMIT_BYTES


def enforce_limits(respond: Responder) -> Responder:
    def middleware(request: HttpRequest) -> HttpResponseBase:
        if request.path in UNLIMITED_PATHS:
            return respond(request)
        if "%00" in request.get_full_path():  # PostgreSQL cannot even search for it.
            raise BadRequest("The address holds a NUL character.")
        if request.encoding and codecs.lookup(request.encoding).name not in CHARSETS:
            request.encoding = "utf-8"
            raise BadRequest("Send text as UTF-8.")
        length = request.headers.get("Content-Length", "")
        file_limit, fields_limit = body_limit_bytes(request), settings.DATA_UPLOAD_MAX_MEMORY_SIZE
        if length.isdecimal() and int(length) > file_limit + fields_limit:
            limit = megabytes(file_limit or fields_limit)
            return refuse(request, 413, f"You sent {megabytes(int(length))}, and the limit is {limit}.")
        # The API counts its own requests, once it knows whose token they carry.
        if not is_api(request) and (wait_seconds := count_request(request)):
            response = refuse(request, 429, too_many_requests(wait_seconds))
            response["Retry-After"] = wait_seconds
            return response
        return respond(request)

    return middleware
