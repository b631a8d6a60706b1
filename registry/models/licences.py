"""Licensees, their licences, and each licence's ranges by area."""

from collections.abc import Iterable, Sequence
from datetime import date
from typing import Self

from django.db import models

from registry.models.history import Version, VersionQuerySet

# The Register's statuses "Granted" and "Granted (Under modification)".
GRANTED_STATUSES = ("1", "3")


def licence_series(number: str) -> str:
    """The part of a licence number that renewal leaves alone: `10002272` of `10002272/5`."""
    return number.partition("/")[0]


class LicenseeQuerySet(models.QuerySet["Licensee"]):
    def public(self) -> Self:
        """Those who may be searched for: the Register's terms forbid reproducing a person's details."""
        return self.filter(is_person=False)


class Licensee(models.Model):
    """A Register client. The row is stable, and holds the name in the latest extract that listed it."""

    client_number = models.CharField(primary_key=True, max_length=40)
    name = models.TextField()
    trading_name = models.TextField(blank=True)
    abn = models.TextField("ABN", blank=True)
    is_person = models.BooleanField(default=False)

    objects = LicenseeQuerySet.as_manager()

    def __str__(self) -> str:
        return self.public_name

    @property
    def public_name(self) -> str:
        """The name for searches and exports."""
        return "An individual" if self.is_person else self.name


class LicenceKind(models.TextChoices):
    SPECTRUM = "spectrum", "Spectrum licence"
    AREA_WIDE = "area-wide", "Area-wide apparatus licence"
    RADIODETERMINATION = "radiodetermination", "Radiodetermination licence"
    APPARATUS = "apparatus", "Apparatus licence"


class Licence(Version):
    """A licence as one run of extracts showed it."""

    number = models.CharField(max_length=40, db_index=True)
    series = models.CharField(max_length=40, db_index=True, help_text="The number less its renewal suffix.")
    licensee = models.ForeignKey(
        Licensee, models.DO_NOTHING, null=True, db_constraint=False, related_name="licences"
    )
    kind = models.CharField(max_length=20, choices=LicenceKind, blank=True)
    category = models.TextField(blank=True)
    issued_on = models.DateField(null=True, help_text="Renewal and reissue overwrite this.")
    effective_on = models.DateField(null=True)
    expires_on = models.DateField(null=True)
    status = models.TextField(blank=True)
    status_text = models.TextField(blank=True)

    objects = VersionQuerySet["Licence"].as_manager()

    def __str__(self) -> str:
        return f"Licence {self.number}"

    @property
    def is_granted(self) -> bool:
        return self.status in GRANTED_STATUSES

    def in_force_on(self, day: date) -> bool:
        return self.is_granted and (self.effective_on or day) <= day <= (self.expires_on or day)


class LicenceArea(Version):
    """One area of a licence, with the ranges that the licence holds there."""

    licence_number = models.CharField(max_length=40, db_index=True)
    code = models.TextField()
    name = models.TextField(blank=True)
    cells = models.TextField(blank=True, help_text="HCIS cell ids, separated by spaces.")
    ranges_hz = models.JSONField(default=list, help_text="Pairs of lower and upper edges, in order.")

    objects = VersionQuerySet["LicenceArea"].as_manager()

    def __str__(self) -> str:
        return self.name or self.code

    @property
    def ranges_mhz(self) -> list[tuple[float, float]]:
        return [(low_hz / 1e6, high_hz / 1e6) for low_hz, high_hz in self.ranges_hz]

    def covers(self, low_hz: float, high_hz: float) -> bool:
        return any(low <= low_hz and high_hz <= high for low, high in merged(self.ranges_hz))


def merged(ranges: Iterable[Sequence[float]]) -> list[tuple[float, float]]:
    """Ranges in order, with those that abut or overlap joined."""
    joined: list[tuple[float, float]] = []
    for low, high in sorted(map(tuple, ranges)):
        if joined and low <= joined[-1][1]:
            joined[-1] = (joined[-1][0], max(high, joined[-1][1]))
        else:
            joined.append((low, high))
    return joined
