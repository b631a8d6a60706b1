"""The columns that searches filter devices by, as arrays.

A published row never changes, so each process reads it once: about 15 MB in all at national size.
Any mix of filters then costs milliseconds, which no set of database indexes gave without slowing the import.
"""

import math
from collections.abc import Iterable, Mapping
from datetime import datetime

import numpy as np
from numpy.typing import NDArray

from registry.models import DeviceRole, DeviceVersion, Import, Site

Mask = NDArray[np.bool_]

_COLUMNS = np.dtype(
    [("pk", "i8"), ("site", "i4"), ("licence", "i4"), ("receives", "?"), ("centre", "i8"), ("width", "i8")]
)
_NO_SITE = 0


class DeviceIndex:
    """Its methods answer with a mask over `pks`, the device versions in order."""

    def __init__(self, import_id: int, earlier: "DeviceIndex | None" = None) -> None:
        """Given the index of an earlier import, it reads only what has changed. Keys rise with imports."""
        self._import_id = import_id
        self._licence_codes: dict[str, int] = dict(earlier._licence_codes) if earlier else {}
        self._sites: dict[int, tuple[str, str]] = dict(earlier._sites) if earlier else {}
        sites = Site.objects.filter(first_in__lte=import_id, pk__gt=max(self._sites, default=0))
        for pk, name, postcode in sites.values_list("pk", "name", "postcode"):
            self._sites[pk] = name.casefold(), postcode
        kept = earlier._standing_at(import_id) if earlier else np.empty(0, _COLUMNS)
        self._rows = np.concatenate([kept, self._read(import_id, after_pk=int(kept["pk"].max(initial=0)))])
        self.pks: NDArray[np.int64] = self._rows["pk"]

    def _standing_at(self, import_id: int) -> NDArray[np.void]:
        ended = DeviceVersion.objects.filter(ended_in__gt=self._import_id, ended_in__lte=import_id)
        return self._rows[~self.among(ended.values_list("pk", flat=True))]

    def _read(self, import_id: int, after_pk: int) -> NDArray[np.void]:
        codes, receiver = self._licence_codes, DeviceRole.RECEIVER.value
        versions = DeviceVersion.objects.at(import_id).filter(pk__gt=after_pk)
        columns = versions.values_list("pk", "site", "licence_number", "role", "centre_hz", "bandwidth_hz")
        rows = np.fromiter(
            (
                (
                    pk,
                    site or _NO_SITE,
                    codes.setdefault(number, len(codes)),
                    role == receiver,
                    centre,
                    width or 0,
                )
                for pk, site, number, role, centre, width in columns.iterator(20_000)
            ),
            _COLUMNS,
        )
        return rows[np.argsort(rows["pk"], kind="stable")]

    def sites_named(self, word: str) -> list[int]:
        """Site rows, past or present, with the word in their name or as their postcode."""
        folded = word.casefold()
        return [pk for pk, (name, postcode) in self._sites.items() if folded in name or postcode == word]

    def everything(self) -> Mask:
        return np.ones(len(self.pks), bool)

    def among(self, version_pks: Iterable[int]) -> Mask:
        return np.isin(self.pks, list(version_pks))

    def in_role(self, role: str) -> Mask:
        return self._rows["receives"] == (role == DeviceRole.RECEIVER)

    def at_sites(self, site_pks: Iterable[int]) -> Mask:
        return np.isin(self._rows["site"], list(site_pks))

    def under(self, licence_numbers: Iterable[str]) -> Mask:
        return np.isin(self._rows["licence"], [self._licence_codes.get(each, -1) for each in licence_numbers])

    def overlapping(self, low_hz: int, high_hz: int) -> Mask:
        """Channels that overlap or touch the range."""
        centre_hz, half_width_hz = self._rows["centre"], self._rows["width"] // 2
        return (centre_hz - half_width_hz <= high_hz) & (centre_hz + half_width_hz >= low_hz)

    def sites_of(self, mask: Mask) -> set[int]:
        return set(np.unique(self._rows["site"][mask]).tolist())

    def licences_of(self, mask: Mask) -> set[str]:
        numbers = list(self._licence_codes)
        return {numbers[code] for code in np.unique(self._rows["licence"][mask])}

    def distances_km(self, mask: Mask, by_site: Mapping[int, float]) -> NDArray[np.float64]:
        sites, places = np.unique(self._rows["site"][mask], return_inverse=True)
        return np.array([by_site.get(site, math.inf) for site in sites.tolist()], float)[places]


# The time tells apart two imports that had one id, as after a backup is restored.
_held: tuple[int, datetime | None, DeviceIndex] | None = None


def current_index() -> DeviceIndex:
    global _held
    published = Import.objects.published()
    import_id, published_at = published.values_list("pk", "published_at").first() or (0, None)
    earlier = None
    if held := _held:
        held_id, held_at, index = held
        if (held_id, held_at) == (import_id, published_at):
            return index
        if held_id < import_id and published.filter(pk=held_id, published_at=held_at).exists():
            earlier = index
    index = DeviceIndex(import_id, earlier)
    _held = import_id, published_at, index
    return index
