"""Search and read the Register. Anyone who is signed in may."""

from typing import Any

from django.db.models import QuerySet
from django.http import HttpResponseBase
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import generics
from rest_framework.negotiation import DefaultContentNegotiation
from rest_framework.request import Request
from rest_framework.response import Response

from clearband.api.paging import Pagination
from registry import lookups
from registry.api import serializers
from registry.exports import export
from registry.models import ATTRIBUTION, Import, Licence, Licensee, Site, attach_licences
from registry.records import DeviceRecord, device_record
from registry.search import DeviceSearch, LicenceSearch, LicenseeSearch, Search, SiteSearch


class AttributedPagination(Pagination):
    def get_paginated_response(self, data: Any) -> Response:
        response = super().get_paginated_response(data)
        standing = Import.objects.standing_on(None)
        response.data |= {"as_at": standing and standing.as_at, "attribution": ATTRIBUTION}
        return response

    def get_paginated_response_schema(self, schema: dict[str, Any]) -> dict[str, Any]:
        paged = super().get_paginated_response_schema(schema)
        paged["properties"] |= {
            "as_at": {
                "type": "string",
                "format": "date",
                "nullable": True,
                "description": "The extract’s date.",
            },
            "attribution": {"type": "string"},
        }
        paged["required"] += ["as_at", "attribution"]
        return paged


@extend_schema(tags=["register"])
class _Results(generics.ListAPIView[Any]):
    pagination_class: type[Pagination] | None = AttributedPagination
    filterset_class: type[Search]

    def get_queryset(self) -> QuerySet[Any]:
        return self.filterset_class.model._default_manager.none()


class Devices(_Results):
    """Search devices by id, name, frequency and distance. Around a place, the nearest come first."""

    filterset_class = DeviceSearch
    serializer_class = serializers.RegisterDeviceSerializer


class Sites(_Results):
    """Search sites by id, name, distance and the frequencies of their devices."""

    filterset_class = SiteSearch
    serializer_class = serializers.SiteSerializer


class Licences(_Results):
    """Search licences by number and holder, and by the frequencies and places of their devices."""

    filterset_class = LicenceSearch
    serializer_class = serializers.LicenceSerializer


class Licensees(_Results):
    """Search licensees that are not individuals, also by the frequencies and places of their devices."""

    filterset_class = LicenseeSearch
    serializer_class = serializers.LicenseeSerializer


class _AnyAccept(DefaultContentNegotiation):
    def select_renderer(self, request: Request, renderers: Any, format_suffix: str | None = None) -> Any:
        return renderers[0], renderers[0].media_type


def export_view(search: type[Search]) -> Any:
    class Export(_Results):
        """The whole of a search as a CSV file."""

        filterset_class = search
        pagination_class = None
        content_negotiation_class = _AnyAccept

        @extend_schema(
            operation_id=f"{search.plural}_export",
            filters=True,
            responses={(200, "text/csv"): OpenApiTypes.STR},
        )
        def get(self, request: Request, *args: Any, **kwargs: Any) -> HttpResponseBase:  # type: ignore[override]
            return export(search(request.query_params))

    return Export.as_view()


@extend_schema(tags=["register"])
class _Record(generics.RetrieveAPIView[Any]):
    filter_backends = []


class OneDevice(_Record):
    """A device with the evidence of when it was registered, its flags and its versions."""

    serializer_class = serializers.DeviceRecordSerializer

    def get_object(self) -> DeviceRecord:
        record = device_record(lookups.device_or_404(self.kwargs["pk"]))
        attach_licences(record.lineage)
        return record


class OneSite(_Record):
    """A site. To list its devices, search devices with `site`."""

    serializer_class = serializers.SiteRecordSerializer

    def get_object(self) -> Site:
        return lookups.site_or_404(self.kwargs["identifier"])


class OneLicence(_Record):
    """A licence with its areas and restricted blocks. The number may hold a slash."""

    serializer_class = serializers.LicenceRecordSerializer

    def get_object(self) -> Licence:
        return lookups.licence_or_404(self.kwargs["number"])


class OneLicensee(_Record):
    """A licensee. To list its licences, search licences with `licensee`."""

    serializer_class = serializers.LicenseeRecordSerializer

    def get_object(self) -> Licensee:
        return lookups.licensee_or_404(self.kwargs["client_number"])
