"""The roles that people hold, and the guard that pages use."""

from collections.abc import Callable
from functools import wraps
from typing import TYPE_CHECKING, Any

from django.contrib.auth.decorators import login_required
from django.core.exceptions import PermissionDenied
from django.db import models
from django.http import HttpRequest, HttpResponseBase

if TYPE_CHECKING:
    from accounts.models import User


class Role(models.TextChoices):
    LICENSEE = "licensee"
    OFFICER = "officer"
    DELEGATE = "delegate"
    CONCILIATOR = "conciliator"
    ADMINISTRATOR = "administrator"


# A delegate may do an officer's work too, but then cannot approve it.
CASEWORKERS = (Role.OFFICER, Role.DELEGATE)


class SignedInRequest(HttpRequest):
    """For annotations: a request that has passed `role_required`."""

    user: "User"


View = Callable[..., HttpResponseBase]


def role_required(*roles: Role) -> Callable[[View], View]:
    """Admit signed-in people who hold one of the roles, or any role if none is named."""

    def guard(view: View) -> View:
        @wraps(view)
        def guarded(request: SignedInRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:
            if roles and request.user.role not in roles:
                raise PermissionDenied
            return view(request, *args, **kwargs)

        return login_required(guarded)

    return guard
