"""What the whole REST API shares. Paging, throttling and the error format apply by default."""

from typing import TYPE_CHECKING

from rest_framework.permissions import BasePermission
from rest_framework.request import Request

from clearband.roles import Role

if TYPE_CHECKING:
    from rest_framework.views import APIView


def roles_allowed(*roles: Role) -> type[BasePermission]:
    """Admit signed-in people who hold one of the roles, or any role if none is named."""

    class RolesAllowed(BasePermission):
        message = "Your role does not allow this."

        def has_permission(self, request: Request, view: "APIView") -> bool:
            return getattr(request.user, "role", None) in (roles or Role.values)

    return RolesAllowed
