"""One record by the id in an address, or a 404. Those that have left the Register are still found."""

from typing import TypeVar

from django.db.models import Model, QuerySet
from django.http import Http404
from django.shortcuts import get_object_or_404

from registry.models import Device, Licence, Licensee, Site

Row = TypeVar("Row", bound=Model)


def device_or_404(pk: int) -> Device:
    return get_object_or_404(Device.objects.published(), pk=pk)


def licence_or_404(number: str) -> Licence:
    return _last(Licence.objects.history().select_related("licensee"), "number", number)


def site_or_404(identifier: str) -> Site:
    return _last(Site.objects.history(), "identifier", identifier)


def licensee_or_404(client_number: str) -> Licensee:
    return _last(Licensee.objects.public(), "pk", client_number)


def _last(rows: QuerySet[Row], field: str, value: str) -> Row:
    # PostgreSQL refuses even to compare with NUL.
    if "\0" in value or (row := rows.filter(**{field: value}).last()) is None:
        raise Http404
    return row
