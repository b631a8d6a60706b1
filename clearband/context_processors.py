"""What base.html needs on every page."""

from dataclasses import dataclass

from django.conf import settings
from django.http import HttpRequest
from django.urls import reverse

from clearband.installation import is_demonstration
from clearband.roles import Role

_REGISTER = ("Register", "registry:search")
_GUIDELINES = ("Guidelines", "assessment:guidelines")
_CASEWORK = [
    ("Home", "cases:home"),
    ("Cases", "cases:list"),
    ("Dashboard", "cases:dashboard"),
    _REGISTER,
    ("Planning", "assessment:planning"),
    _GUIDELINES,
]
NAVIGATION: dict[str | None, list[tuple[str, str]]] = {
    None: [("Home", "cases:home"), ("Verify a determination", "cases:verify"), _GUIDELINES],
    Role.LICENSEE: [
        ("Home", "cases:home"),
        ("Cases", "cases:list"),
        ("Lodge a complaint", "cases:lodge"),
        _REGISTER,
        ("Planning", "assessment:planning"),
        _GUIDELINES,
        ("Organisation", "accounts:organisations"),
    ],
    Role.OFFICER: [*_CASEWORK, ("Organisations", "accounts:organisations")],
    Role.DELEGATE: [*_CASEWORK, ("Organisations", "accounts:organisations")],
    Role.CONCILIATOR: [("Home", "cases:home"), ("Cases", "cases:list"), _REGISTER, _GUIDELINES],
    Role.ADMINISTRATOR: [
        ("Home", "cases:home"),
        ("People", "accounts:people"),
        ("Organisations", "accounts:organisations"),
        _REGISTER,
        ("Imports", "registry:imports"),
        ("Boundary criterion", "assessment:boundary-criterion"),
        ("Failed jobs", "failed-jobs"),
    ],
}


@dataclass
class Link:
    label: str
    url: str
    is_current: bool = False


def _navigation(request: HttpRequest) -> list[Link]:
    # A request that failed early, such as one for the wrong host, has no user.
    role = getattr(getattr(request, "user", None), "role", None)
    links = [Link(label, reverse(route)) for label, route in NAVIGATION[role]]
    above = [link for link in links if request.path.startswith(link.url) and link.url != "/"]
    exact = [link for link in links if request.path == link.url]
    if current := max(above or exact, key=lambda link: len(link.url), default=None):
        current.is_current = True
    return links


def service(request: HttpRequest) -> dict[str, object]:
    # Templates call these, so that a fragment or an email that does not show them pays nothing.
    return {
        "agency_name": settings.AGENCY_NAME,
        "has_agency_logo": bool(settings.AGENCY_LOGO),
        "is_demonstration": is_demonstration,
        "navigation": lambda: _navigation(request),
    }
