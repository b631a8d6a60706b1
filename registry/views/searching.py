"""The search pages and their exports."""

from django.conf import settings
from django.contrib import messages
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import render
from django.urls import reverse

from clearband.errors import BadInput
from clearband.roles import role_required
from registry import exports
from registry.models import ATTRIBUTION, Import
from registry.search import SEARCHES, DeviceSearch, Search


@role_required()
def results(request: HttpRequest, kind: type[Search]) -> HttpResponse:
    return _page(request, kind(request.GET))


@role_required()
def export(request: HttpRequest, kind: type[Search]) -> HttpResponseBase:
    search = kind(request.GET)
    try:
        return exports.export(search)
    except BadInput as error:
        if search.is_valid():
            messages.error(request, str(error))
        return _page(request, search)


def _url(kind: type[Search], query: dict[str, str]) -> str:
    return reverse("registry:search" if kind is DeviceSearch else f"registry:{kind.plural}", query=query)


def _page(request: HttpRequest, search: Search) -> HttpResponse:
    # Another tab keeps the parts of the search that every kind shares.
    shared = {name: value for name in ("q", *Search.base_filters) if (value := request.GET.get(name))}
    context = {
        "tabs": [
            (kind.plural.capitalize(), _url(kind, shared), isinstance(search, kind)) for kind in SEARCHES
        ],
        "search_url": _url(type(search), {}),
        "band_mhz": settings.REGISTER_BAND_MHZ,
        "attribution": ATTRIBUTION,
        "search": search,
        "form": search.form,
        "standing": Import.objects.standing_on(None),
        "most_rows": exports.MOST_ROWS,
    }
    return render(request, "registry/search.html", context)
