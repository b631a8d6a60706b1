"""The columns that searches filter devices by, as arrays.

A published import never changes, so each process reads them once an import: about 10 MB at national size.
Any mix of filters then costs milliseconds, which no set of database indexes gave without slowing the import.
"""

import math
from collections.abc import Iterable, Mapping
from datetime import datetime
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from registry.models import DeviceRole, DeviceVersion, Import

Mask = NDArray[np.bool_]

_COLUMNS = np.dtype(
    [("pk", "i8"), ("site", "i4"), ("licence", "i4"), ("receives", "?"), ("centre", "i8"), ("width", "i8")]
)
_NO_SITE = 0


class DeviceIndex:
    """Its methods answer with a mask over `pks`, the device versions in order."""

    def __init__(self, import_id: int) -> None:
        codes: dict[str, int] = {}
        receiver = DeviceRole.RECEIVER.value
        versions = DeviceVersion.objects.at(import_id).values_list(
            "pk", "site", "licence_number", "role", "centre_hz", "bandwidth_hz"
        )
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
                for pk, site, number, role, centre, width in versions.iterator(20_000)
            ),
            _COLUMNS,
        )
        self._rows = rows[np.argsort(rows["pk"], kind="stable")]
        self._licence_codes = codes
        self.pks = self._rows["pk"]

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


def current_index() -> DeviceIndex:
    latest = Import.objects.published().values_list("pk", "published_at").first()
    return _index(*latest or (0, None))


@lru_cache(maxsize=1)
def _index(import_id: int, published_at: datetime | None) -> DeviceIndex:
    """The time tells apart two imports that had one id, as after a backup is restored."""
    return DeviceIndex(import_id)
