"""Searches of the Register as it now stands. The pages, the API and the exports all use these."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import django_filters as filters
from django import forms
from django.core.paginator import Page, Paginator
from django.db.models import F, Q, QuerySet
from django.db.models.expressions import Combinable
from django.db.models.functions import Sqrt

from clearband.forms import Form, NumberField
from registry.models import (
    Device,
    DeviceRole,
    DeviceVersion,
    Licence,
    LicenceArea,
    LicenceKind,
    Licensee,
    Site,
    attach_licences,
)
from registry.models.devices import DeviceVersionQuerySet

PAGE_SIZE = 25
MOST_WORDS = 8
DEFAULT_RADIUS_KM = 10


@dataclass(frozen=True)
class Circle:
    latitude: float
    longitude: float
    radius_km: float

    def distance_km(self, prefix: str = "") -> Combinable:
        """Flat geometry with the ellipsoid's scale midway: arithmetic that any database does quickly."""
        angle = math.radians(self.latitude)
        north_scale = 111.13209 - 0.56605 * math.cos(2 * angle)
        east_scale = 111.41513 * math.cos(angle) - 0.09455 * math.cos(3 * angle)
        narrowing = math.radians(111.41513 * math.sin(angle)) / 2
        north_deg = F(f"{prefix}latitude") - self.latitude
        north = north_deg * north_scale
        east = (F(f"{prefix}longitude") - self.longitude) * (east_scale - north_deg * narrowing)
        return Sqrt(north * north + east * east)

    def sites(self) -> QuerySet[Site]:
        boxed = Site.objects.around(self.latitude, self.longitude, self.radius_km)
        return boxed.alias(distance_km=self.distance_km()).filter(distance_km__lte=self.radius_km)


class SearchForm(Form):
    marks_optional = False

    def clean_q(self) -> str:
        if len(self.cleaned_data["q"].split()) > MOST_WORDS:
            raise forms.ValidationError(f"Use at most {MOST_WORDS} words.")
        return self.cleaned_data["q"]

    def clean(self) -> None:
        given = {name for name, value in self.cleaned_data.items() if value is not None} | set(self.errors)
        if given & {"latitude", "longitude", "within_km"}:
            for name in {"latitude", "longitude"} - given:
                self.add_error(name, f"Enter the {name} of the place to search around.")
        low_mhz, high_mhz = self.cleaned_data.get("frequency_mhz"), self.cleaned_data.get("up_to_mhz")
        if high_mhz and "frequency_mhz" not in given:
            self.add_error("frequency_mhz", "Enter the frequency at which the range starts.")
        if low_mhz and high_mhz and high_mhz < low_mhz:
            self.add_error("up_to_mhz", "The range must end at or above the frequency at which it starts.")

    def links_in_use(self) -> list[forms.BoundField]:
        """The filters that only a link from a record's page sets."""
        return [self[name] for name in ("licence", "site", "licensee") if name in self.changed_data]

    def goes_beyond_words(self) -> bool:
        return bool(set(self.changed_data) - {"q", "role", "kind"})

    @property
    def band_hz(self) -> tuple[int, int] | None:
        if not (low_mhz := self.cleaned_data.get("frequency_mhz")):
            return None
        return round(low_mhz * 1e6), round((self.cleaned_data.get("up_to_mhz") or low_mhz) * 1e6)

    @property
    def circle(self) -> Circle | None:
        answers = self.cleaned_data
        if answers.get("latitude") is None or answers.get("longitude") is None:
            return None
        return Circle(
            answers["latitude"], answers["longitude"], answers.get("within_km") or DEFAULT_RADIUS_KM
        )


class _Number(filters.NumberFilter):
    """Only a parameter: `Search.filter_queryset` applies these together."""

    field_class = NumberField

    def __init__(self, label: str, unit: str, low: float, high: float, hint: str, advice: str = "") -> None:
        messages = {"min_value": advice, "max_value": advice} if advice else {}
        super().__init__(
            label=label, unit=unit, min_value=low, max_value=high, help_text=hint, error_messages=messages
        )

    def get_max_validator(self) -> None:
        return None

    def filter(self, queryset: QuerySet[Any], value: float | None) -> QuerySet[Any]:
        return queryset


def _words(hint: str) -> filters.CharFilter:
    return filters.CharFilter(label="Id or name", help_text=hint, method="by_id_or_name", max_length=100)


_IN_MHZ = "Enter a frequency in MHz, like 3437.5."
_SWAPPED = "Enter a {} in Australia, like {}. Check that the two are not swapped."


class Search(filters.FilterSet):
    """`form` takes the query; `qs` is everything found, and `page` the page of it that was asked for."""

    plural: str
    frequency_mhz = _Number("Frequency", "MHz", 0.001, 400_000, "In use at this frequency", _IN_MHZ)
    up_to_mhz = _Number("Up to", "MHz", 0.001, 400_000, "To search a range", _IN_MHZ)
    latitude = _Number("Latitude", "°", -90, 0, "Like −35.2754", _SWAPPED.format("latitude", "−35.2754"))
    longitude = _Number("Longitude", "°", 40, 180, "Like 149.0975", _SWAPPED.format("longitude", "149.0975"))
    within_km = _Number("Within", "km", 0.001, 500, f"{DEFAULT_RADIUS_KM} km unless you say")

    class Meta:
        form = SearchForm

    def __init__(
        self, data: Mapping[str, Any] | None = None, queryset: QuerySet[Any] | None = None, **kwargs: Any
    ) -> None:
        super().__init__(data or {}, self.everything() if queryset is None else queryset, **kwargs)

    @staticmethod
    def everything() -> QuerySet[Any]:
        raise NotImplementedError

    @staticmethod
    def complete(rows: Iterable[Any]) -> list[Any]:
        """Fetch what is shown beside these rows."""
        return list(rows)

    def with_id(self, identifier: str) -> Q | None:
        raise NotImplementedError

    def named(self, word: str) -> Q:
        raise NotImplementedError

    def narrow(self, found: Any, band_hz: tuple[int, int] | None, circle: Circle | None) -> QuerySet[Any]:
        raise NotImplementedError

    def by_id_or_name(self, queryset: QuerySet[Any], name: str, text: str) -> QuerySet[Any]:
        if match := self.with_id(text):
            return queryset.filter(match)
        return queryset.filter(*map(self.named, text.replace(",", " ").split()))

    def filter_queryset(self, queryset: QuerySet[Any]) -> QuerySet[Any]:
        if not self.form.is_valid():
            return queryset.none()
        return self.narrow(super().filter_queryset(queryset), self.form.band_hz, self.form.circle)

    @cached_property
    def page(self) -> Page[Any]:
        page = Paginator(self.qs, PAGE_SIZE).get_page(self.data.get("page"))
        page.object_list = self.complete(page.object_list)
        return page


def _licensee_named(word: str) -> QuerySet[Licensee]:
    return Licensee.objects.public().filter(Q(name__icontains=word) | Q(trading_name__icontains=word))


def _site_named(word: str) -> Q:
    return Q(name__icontains=word) | Q(postcode=word)


def _licences_with_id(identifier: str) -> QuerySet[Licence]:
    """By licence number, with or without its renewal suffix, or by client number."""
    clients = list(Licensee.objects.public().filter(pk=identifier))
    return Licence.objects.current().filter(
        Q(number=identifier) | Q(series=identifier) | Q(licensee__in=clients)
    )


def _devices_in(
    devices: DeviceVersionQuerySet, band_hz: tuple[int, int] | None, circle: Circle | None
) -> DeviceVersionQuerySet:
    devices = devices.overlapping(*band_hz) if band_hz else devices
    return devices.filter(site__in=circle.sites()) if circle else devices


def _licence_numbers_in(band_hz: tuple[int, int] | None, circle: Circle | None) -> set[str]:
    """Licences with such a device; and, unless a place is asked for, those whose own ranges overlap."""
    devices = _devices_in(DeviceVersion.objects.current(), band_hz, circle)
    numbers = set(devices.values_list("licence_number", flat=True).distinct())
    if band_hz and not circle:
        for number, ranges_hz in LicenceArea.objects.current().values_list("licence_number", "ranges_hz"):
            if any(low <= band_hz[1] and band_hz[0] <= high for low, high in ranges_hz):
                numbers.add(number)
    return numbers


class DeviceSearch(Search):
    plural = "devices"
    q = _words("A device, licence, site or client number; or words in the name of its site or licensee")
    role = filters.ChoiceFilter(label="Kind of device", choices=DeviceRole.choices, empty_label="Any")
    licence = filters.CharFilter(
        "licence_number", label="Licence", help_text="A licence number", max_length=40
    )
    site = filters.CharFilter(method="at_site", label="Site", help_text="A site id", max_length=40)
    licensee = filters.CharFilter(
        method="held_by", label="Licensee", help_text="A client number", max_length=40
    )

    @staticmethod
    def everything() -> DeviceVersionQuerySet:
        return DeviceVersion.objects.current().prefetch_related("device", "site", "antenna").order_by("pk")

    complete = staticmethod(attach_licences)

    def at_site(self, devices: DeviceVersionQuerySet, name: str, identifier: str) -> DeviceVersionQuerySet:
        return devices.filter(site__in=Site.objects.filter(identifier=identifier))

    def held_by(self, devices: DeviceVersionQuerySet, name: str, client_number: str) -> DeviceVersionQuerySet:
        return devices.held_by(Licensee.objects.public().filter(pk=client_number))

    def with_id(self, identifier: str) -> Q | None:
        kind, _, number = identifier.rpartition(":")
        devices = Device.objects.filter(identifier=number, id_kind__startswith=kind.lower())
        matches = {
            "device__in": list(devices),
            "site__in": list(Site.objects.filter(identifier=identifier)),
            "licence_number__in": list(_licences_with_id(identifier).values_list("number", flat=True)),
        }
        return Q(_connector=Q.OR, **matches) if any(matches.values()) else None

    def named(self, word: str) -> Q:
        licences = Licence.objects.current().filter(licensee__in=_licensee_named(word))
        return Q(site__in=Site.objects.filter(_site_named(word))) | Q(
            licence_number__in=licences.values("number")
        )

    def narrow(self, found: Any, band_hz: tuple[int, int] | None, circle: Circle | None) -> QuerySet[Any]:
        found = _devices_in(found, band_hz, circle)
        if circle:
            found = found.annotate(distance_km=circle.distance_km("site__")).order_by("distance_km", "pk")
        return found


class SiteSearch(Search):
    plural = "sites"
    q = _words("A site id or postcode, or words in the site’s name")

    @staticmethod
    def everything() -> QuerySet[Site]:
        return Site.objects.current().order_by("name", "pk")

    def with_id(self, identifier: str) -> Q | None:
        known = Site.objects.filter(identifier=identifier).exists()
        return Q(identifier=identifier) | Q(postcode=identifier) if known else None

    def named(self, word: str) -> Q:
        return _site_named(word)

    def narrow(self, found: Any, band_hz: tuple[int, int] | None, circle: Circle | None) -> QuerySet[Any]:
        if band_hz:
            found = found.filter(
                pk__in=_devices_in(DeviceVersion.objects.current(), band_hz, circle).values("site")
            )
        if circle:
            found = found.filter(pk__in=circle.sites()).annotate(distance_km=circle.distance_km())
            found = found.order_by("distance_km", "pk")
        return found


class LicenceSearch(Search):
    plural = "licences"
    q = _words("A licence or client number, or words in the licensee’s name")
    kind = filters.ChoiceFilter(label="Kind of licence", choices=LicenceKind.choices, empty_label="Any")
    licensee = filters.CharFilter(
        method="held_by", label="Licensee", help_text="A client number", max_length=40
    )

    @staticmethod
    def everything() -> QuerySet[Licence]:
        return Licence.objects.current().select_related("licensee").order_by("number")

    def held_by(self, licences: QuerySet[Licence], name: str, client_number: str) -> QuerySet[Licence]:
        return licences.filter(licensee__in=Licensee.objects.public().filter(pk=client_number))

    def with_id(self, identifier: str) -> Q | None:
        licences = _licences_with_id(identifier)
        return Q(pk__in=licences) if licences.exists() else None

    def named(self, word: str) -> Q:
        return Q(licensee__in=_licensee_named(word))

    def narrow(self, found: Any, band_hz: tuple[int, int] | None, circle: Circle | None) -> QuerySet[Any]:
        return found.filter(number__in=_licence_numbers_in(band_hz, circle)) if band_hz or circle else found


class LicenseeSearch(Search):
    plural = "licensees"
    q = _words("A client number or ABN, or words in the name. Individuals are not listed")

    @staticmethod
    def everything() -> QuerySet[Licensee]:
        return Licensee.objects.public().order_by("name", "pk")

    def with_id(self, identifier: str) -> Q | None:
        match = Q(pk=identifier) | Q(abn__in=[identifier, identifier.replace(" ", "")])
        return match if self.everything().filter(match).exists() else None

    def named(self, word: str) -> Q:
        return Q(pk__in=_licensee_named(word))

    def narrow(self, found: Any, band_hz: tuple[int, int] | None, circle: Circle | None) -> QuerySet[Any]:
        if not (band_hz or circle):
            return found
        licences = Licence.objects.current().filter(number__in=_licence_numbers_in(band_hz, circle))
        return found.filter(pk__in=licences.values("licensee"))


SEARCHES = [DeviceSearch, SiteSearch, LicenceSearch, LicenseeSearch]


def search_devices(
    query: Mapping[str, Any], *, role: DeviceRole, held_by: Iterable[Licensee] | None = None
) -> DeviceSearch:
    """For a page on which someone picks a device. Give the result to registry/choose_device.html."""
    devices = DeviceSearch.everything().filter(role=role)
    return DeviceSearch(query, devices if held_by is None else devices.held_by(held_by))
