"""The four searches. Text is taken as an id if anything has that id, and otherwise as words in a name."""

from collections.abc import Iterable, Mapping
from typing import Any

import django_filters as filters
import numpy as np
from django.db.models import Q, QuerySet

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
from registry.search.base import Results, Search
from registry.search.index import Mask


def _text(hint: str) -> filters.CharFilter:
    return filters.CharFilter(label="Id or name", help_text=hint, max_length=100)


def _id(label: str, hint: str) -> filters.CharFilter:
    return filters.CharFilter(label=label, help_text=hint, max_length=40)


def _words(text: str) -> list[str]:
    return text.replace(",", " ").split()


def _licensees_named(*words: str) -> QuerySet[Licensee]:
    matches = (Q(name__icontains=word) | Q(trading_name__icontains=word) for word in words)
    return Licensee.objects.public().filter(*matches)


def _held_by(client_number: str) -> Q:
    return Q(licensee__in=Licensee.objects.public().filter(pk=client_number))


def _licence_with_id(identifier: str) -> Q:
    """By licence number, with or without its renewal suffix, or by client number."""
    return Q(number=identifier) | Q(series=identifier) | _held_by(identifier)


def _licences_in_reach(search: Search) -> set[str]:
    """Licences with a device in reach; and, unless a place is given, those whose own ranges overlap."""
    numbers = search.index.licences_of(search.devices_in_reach())
    if not search.form.has_place:
        low_hz, high_hz = search.form.band_hz
        for number, ranges_hz in LicenceArea.objects.current().values_list("licence_number", "ranges_hz"):
            if any(low <= high_hz and low_hz <= high for low, high in ranges_hz):
                numbers.add(number)
    return numbers


class DeviceSearch(Search):
    model, plural = DeviceVersion, "devices"

    q = _text("A device, licence, site or client number; or words in the name of its site or licensee")
    role = filters.ChoiceFilter(label="Kind of device", choices=DeviceRole.choices, empty_label="Any")
    licence = _id("Licence", "A licence number")
    site = _id("Site", "A site id")
    licensee = _id("Licensee", "A client number")

    # Set by `search_devices`. Unlike the `licensee` filter, it may name individuals.
    holders: Iterable[Licensee] | None = None

    def find(self, **answers: Any) -> Results:
        mask = self.devices_in_reach()
        if answers["q"]:
            mask &= self._matching(answers["q"])
        if answers["role"]:
            mask &= self.index.in_role(answers["role"])
        if answers["licence"]:
            mask &= self.index.under([answers["licence"]])
        if answers["site"]:
            mask &= self._at(Q(identifier=answers["site"]))
        if answers["licensee"]:
            mask &= self._under(_held_by(answers["licensee"]))
        if self.holders is not None:
            mask &= self._under(Q(licensee__in=self.holders))
        pks = self.index.pks[mask]
        if not self.form.has_place:
            return Results(self, pks.tolist())
        distances_km = self.index.distances_km(mask, self.nearby_sites)
        nearest_first = np.argsort(distances_km, kind="stable")
        return Results(self, pks[nearest_first].tolist(), distances_km[nearest_first].tolist())

    def read(self, pks: list[Any]) -> dict[Any, Any]:
        versions = attach_licences(DeviceVersion.objects.filter(pk__in=pks).detailed())
        return {version.pk: version for version in versions}

    def _matching(self, text: str) -> Mask:
        id_kind, _, identifier = text.rpartition(":")
        devices = Device.objects.filter(identifier=identifier, id_kind__startswith=id_kind.lower())
        versions = DeviceVersion.objects.filter(device__in=devices).values_list("pk", flat=True)
        mask = self.index.among(versions) | self._at(Q(identifier=text)) | self._under(_licence_with_id(text))
        if not mask.any():
            mask = self.index.everything()
            for word in _words(text):
                at_named_site = self.index.at_sites(self.index.sites_named(word))
                mask &= at_named_site | self._under(Q(licensee__in=_licensees_named(word)))
        return mask

    def _at(self, sites: Q) -> Mask:
        return self.index.at_sites(Site.objects.filter(sites).values_list("pk", flat=True))

    def _under(self, licences: Q) -> Mask:
        return self.index.under(Licence.objects.current().filter(licences).values_list("number", flat=True))


class SiteSearch(Search):
    model, plural = Site, "sites"

    q = _text("A site id or postcode, or words in the site’s name")

    def find(self, **answers: Any) -> Results:
        sites, text = Site.objects.current().order_by("name", "pk"), answers["q"]
        if sites.filter(identifier=text).exists():
            sites, text = sites.filter(Q(identifier=text) | Q(postcode=text)), ""
        pks = list(sites.values_list("pk", flat=True))
        for word in _words(text):
            named = set(self.index.sites_named(word))
            pks = [pk for pk in pks if pk in named]
        if self.form.band_hz:
            in_use = self.index.sites_of(self.devices_in_reach())
            pks = [pk for pk in pks if pk in in_use]
        if not self.form.has_place:
            return Results(self, pks)
        pks = sorted(filter(self.nearby_sites.__contains__, pks), key=self.nearby_sites.__getitem__)
        return Results(self, pks, [self.nearby_sites[pk] for pk in pks])


class LicenceSearch(Search):
    model, plural = Licence, "licences"

    q = _text("A licence or client number, or words in the licensee’s name")
    kind = filters.ChoiceFilter(label="Kind of licence", choices=LicenceKind.choices, empty_label="Any")
    licensee = _id("Licensee", "A client number")

    def find(self, **answers: Any) -> Results:
        licences = Licence.objects.current().order_by("number")
        if text := answers["q"]:
            by_id = licences.filter(_licence_with_id(text))
            licences = (
                by_id if by_id.exists() else licences.filter(licensee__in=_licensees_named(*_words(text)))
            )
        if answers["kind"]:
            licences = licences.filter(kind=answers["kind"])
        if answers["licensee"]:
            licences = licences.filter(_held_by(answers["licensee"]))
        if self.form.band_hz or self.form.has_place:
            licences = licences.filter(number__in=_licences_in_reach(self))
        return Results(self, list(licences.values_list("pk", flat=True)))

    def read(self, pks: list[Any]) -> dict[Any, Any]:
        return Licence.objects.select_related("licensee").in_bulk(pks)


class LicenseeSearch(Search):
    model, plural = Licensee, "licensees"

    q = _text("A client number or ABN, or words in the name. Individuals are not listed")

    def find(self, **answers: Any) -> Results:
        text = answers["q"]
        by_id = Licensee.objects.public().filter(Q(pk=text) | Q(abn__in=[text, text.replace(" ", "")]))
        licensees = by_id if text and by_id.exists() else _licensees_named(*_words(text))
        if self.form.band_hz or self.form.has_place:
            licences = Licence.objects.current().filter(number__in=_licences_in_reach(self))
            licensees = licensees.filter(pk__in=licences.values("licensee"))
        return Results(self, list(licensees.order_by("name", "pk").values_list("pk", flat=True)))


def search_devices(
    query: Mapping[str, Any], *, role: DeviceRole, held_by: Iterable[Licensee] | None = None
) -> DeviceSearch:
    """For a page on which someone picks a device. Give the result to registry/choose_device.html."""
    search = DeviceSearch(dict(query.items()) | {"role": role})
    search.holders = held_by
    return search
