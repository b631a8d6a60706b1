"""Sites and antennas. Only those that a kept device uses are imported."""

import math
from typing import Self

from django.db import models

from registry.models.history import Version, VersionQuerySet

# A degree of latitude is never shorter than this, so a box built on it holds the whole circle.
_KM_PER_DEGREE = 110.5


class SiteQuerySet(VersionQuerySet["Site"]):
    def around(self, latitude: float, longitude: float, radius_km: float) -> Self:
        """Sites in a box that holds the circle. Measure the distance to drop its corners."""
        half_height = radius_km / _KM_PER_DEGREE
        half_width = half_height / math.cos(math.radians(min(abs(latitude) + half_height, 89.9)))
        return self.filter(
            latitude__range=(latitude - half_height, latitude + half_height),
            longitude__range=(longitude - half_width, longitude + half_width),
        )


class Site(Version):
    identifier = models.CharField(max_length=40, db_index=True)
    name = models.TextField(blank=True)
    latitude = models.FloatField(null=True, help_text="GDA94")
    longitude = models.FloatField(null=True, help_text="GDA94")
    elevation_m = models.FloatField(null=True)
    state = models.TextField(blank=True)
    postcode = models.TextField(blank=True)
    precision = models.TextField(blank=True)

    objects = SiteQuerySet.as_manager()

    class Meta:
        indexes = [models.Index(fields=["latitude", "longitude"], name="site_position")]

    def __str__(self) -> str:
        return self.name or f"Site {self.identifier}"


class Antenna(Version):
    """A figure that the Register gives as zero to mean unknown is None here."""

    identifier = models.CharField(max_length=40, db_index=True)
    manufacturer = models.TextField(blank=True)
    model = models.TextField(blank=True)
    gain_dbi = models.FloatField(null=True)
    beamwidth_deg = models.FloatField(null=True)
    front_to_back_db = models.FloatField(null=True)
    patterns = models.JSONField(
        default=dict, help_text="Co-polar envelopes (AZHH, AZVV): pairs of degrees and dB below boresight."
    )

    objects = VersionQuerySet["Antenna"].as_manager()

    def __str__(self) -> str:
        return f"{self.manufacturer} {self.model}".strip() or f"Antenna {self.identifier}"
