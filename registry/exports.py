"""A search's results as a CSV file, with the columns of the API."""

from collections.abc import Iterator
from typing import Any

from django.http import StreamingHttpResponse
from rest_framework.serializers import ModelSerializer

from clearband.errors import BadInput
from clearband.exports import csv_response
from registry.api import serializers
from registry.models import ATTRIBUTION
from registry.search import DeviceSearch, LicenceSearch, LicenseeSearch, Search, SiteSearch

MOST_ROWS = 100_000
_BATCH = 900
_COLUMNS: dict[type[Search], type[ModelSerializer[Any]]] = {
    DeviceSearch: serializers.RegisterDeviceSerializer,
    SiteSearch: serializers.SiteSerializer,
    LicenceSearch: serializers.LicenceSerializer,
    LicenseeSearch: serializers.LicenseeSerializer,
}


def export(search: Search) -> StreamingHttpResponse:
    if not search.is_valid():
        field, (message, *_) = next(iter(search.errors.items()))
        raise BadInput(message, field=field)
    if (count := len(search.qs)) > MOST_ROWS:
        raise BadInput(f"The search finds {count:,} rows, and a file holds at most {MOST_ROWS:,}. Narrow it.")
    columns = _COLUMNS[type(search)]()

    def rows() -> Iterator[list[object]]:
        for start in range(0, count, _BATCH):
            batch = search.qs[start : start + _BATCH]
            # The attribution is a column, so that it survives sorting and the file stays one plain table.
            yield from ([*columns.to_representation(row).values(), ATTRIBUTION] for row in batch)

    return csv_response(f"register-{search.plural}.csv", [*columns.fields, "attribution"], rows())
