"""What the four searches share: their parameters, and results that are read a page at a time."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import django_filters as filters
import numpy as np
from django import forms
from django.core.paginator import Page, Paginator
from django.db.models import Model, QuerySet
from pyproj import Geod

from clearband.forms import Form, NumberField
from registry.models import Site
from registry.search.index import DeviceIndex, Mask, current_index

PAGE_SIZE = 25
MOST_WORDS = 8
DEFAULT_RADIUS_KM = 10

_IN_MHZ = "Enter a frequency in MHz, like 3437.5."
_SWAPPED = "Enter a {} in Australia, like {}. Check that the two are not swapped."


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
    def has_place(self) -> bool:
        return self.cleaned_data.get("latitude") is not None


class _Number(filters.NumberFilter):
    field_class = NumberField

    def __init__(self, label: str, unit: str, low: float, high: float, hint: str, advice: str = "") -> None:
        messages = {"min_value": advice, "max_value": advice} if advice else {}
        super().__init__(
            label=label, unit=unit, min_value=low, max_value=high, help_text=hint, error_messages=messages
        )


@dataclass(frozen=True)
class Results:
    """The keys of all that was found, in order. A slice reads the rows, each with its `distance_km`."""

    search: "Search"
    pks: Sequence[Any]
    distances_km: Sequence[float] | None = None

    def __len__(self) -> int:
        return len(self.pks)

    def __getitem__(self, part: slice) -> list[Any]:
        pks = list(self.pks[part])
        by_pk = self.search.read(pks)
        for pk, distance_km in zip(pks, self.distances_km[part] if self.distances_km else (), strict=False):
            by_pk[pk].distance_km = distance_km
        return [by_pk[pk] for pk in pks]


class Search(filters.FilterSet):
    """`form` takes the query; `qs` is the `Results`, and `page` the page of them that was asked for."""

    model: type[Model]
    plural: str

    frequency_mhz = _Number("Frequency", "MHz", 0.001, 400_000, "In use at this frequency", _IN_MHZ)
    up_to_mhz = _Number("Up to", "MHz", 0.001, 400_000, "To search a range", _IN_MHZ)
    latitude = _Number("Latitude", "°", -90, 0, "GDA94, like −35.28", _SWAPPED.format("latitude", "−35.2754"))
    longitude = _Number(
        "Longitude", "°", 40, 180, "GDA94, like 149.10", _SWAPPED.format("longitude", "149.0975")
    )
    within_km = _Number("Within", "km", 0.001, 500, f"{DEFAULT_RADIUS_KM} km unless you say")

    class Meta:
        form = SearchForm

    def __init__(self, data: Mapping[str, Any], **kwargs: Any) -> None:
        super().__init__(data, **kwargs | {"queryset": self.model._default_manager.none()})

    def find(self, **answers: Any) -> Results:
        raise NotImplementedError

    def read(self, pks: list[Any]) -> dict[Any, Any]:
        return self.model._default_manager.in_bulk(pks)

    def filter_queryset(self, queryset: QuerySet[Any]) -> Results:
        return self.find(**self.form.cleaned_data) if self.form.is_valid() else Results(self, [])

    @cached_property
    def page(self) -> Page[Any]:
        return Paginator(self.qs, PAGE_SIZE).get_page(self.data.get("page"))

    @cached_property
    def index(self) -> DeviceIndex:
        return current_index()

    @cached_property
    def nearby_sites(self) -> dict[int, float]:
        """The distance in km to each site within reach of the place that was given."""
        answers = self.form.cleaned_data
        latitude, longitude = answers["latitude"], answers["longitude"]
        radius_km = answers["within_km"] or DEFAULT_RADIUS_KM
        boxed = Site.objects.around(latitude, longitude, radius_km).values_list("pk", "latitude", "longitude")
        pks, latitudes, longitudes = np.array(list(boxed)).reshape(-1, 3).T
        here = np.full(len(pks), longitude), np.full(len(pks), latitude)
        distances_km = Geod(ellps="GRS80").inv(*here, longitudes, latitudes)[2] / 1000
        within = distances_km <= radius_km
        return dict(zip(pks[within].astype(int).tolist(), distances_km[within].tolist(), strict=True))

    def devices_in_reach(self) -> Mask:
        """The devices at the frequency and near the place, so far as either was given."""
        band_hz = self.form.band_hz
        mask = self.index.overlapping(*band_hz) if band_hz else self.index.everything()
        return mask & self.index.at_sites(self.nearby_sites) if self.form.has_place else mask
