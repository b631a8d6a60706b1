"""What officers record beside the Register. Imports never touch these rows, and nobody deletes them."""

from datetime import date, datetime
from typing import Self

from django.db import models
from django.utils import timezone

from clearband.typed import long_date
from registry.models.devices import Device


class Entry(models.Model):
    # A name and not a link: the registry sits below accounts.
    recorded_by = models.TextField()
    recorded_at = models.DateTimeField(auto_now_add=True)
    source = models.TextField(help_text="The record that proves it.")
    withdrawn_at = models.DateTimeField(null=True)
    withdrawn_by = models.TextField(blank=True)
    withdrawal_reason = models.TextField(blank=True)

    class Meta:
        abstract = True


class ProvenDateQuerySet(models.QuerySet["ProvenDate"]):
    def standing(self) -> Self:
        return self.filter(withdrawn_at__isnull=True)


class ProvenDate(Entry):
    """A device's registration, or a licence's first issue. A correction withdraws the entry before it."""

    device = models.ForeignKey(Device, models.PROTECT, null=True, related_name="proven_dates")
    licence_series = models.CharField(max_length=40, blank=True, db_index=True)
    day = models.DateField()
    moment = models.DateTimeField(null=True, help_text="Set when the time of day is proved too.")
    document = models.FileField(upload_to="proofs/", max_length=300)
    document_name = models.TextField()
    document_sha256 = models.CharField(max_length=64)

    objects = ProvenDateQuerySet.as_manager()

    class Meta:
        ordering = ["pk"]
        constraints = [
            models.UniqueConstraint(
                fields=["device"], condition=models.Q(withdrawn_at__isnull=True), name="one_proof_per_device"
            ),
            models.UniqueConstraint(
                fields=["licence_series"],
                condition=models.Q(withdrawn_at__isnull=True, device__isnull=True),
                name="one_proof_per_licence",
            ),
        ]

    def __str__(self) -> str:
        time_of_day = f" at {timezone.localtime(self.moment):%H:%M %Z}" if self.moment else ""
        return f"{long_date(self.day)}{time_of_day}"

    @property
    def when(self) -> date | datetime:
        return timezone.localtime(self.moment) if self.moment else self.day


class RestrictedBlockQuerySet(models.QuerySet["RestrictedBlock"]):
    def standing(self) -> Self:
        return self.filter(withdrawn_at__isnull=True)


class RestrictedBlock(Entry):
    """Part of a licence in which a receiver is not protected (section 5.1(4)). The Register holds none."""

    licence_number = models.CharField(max_length=40, db_index=True)
    low_hz = models.BigIntegerField()
    high_hz = models.BigIntegerField()

    objects = RestrictedBlockQuerySet.as_manager()

    class Meta:
        ordering = ["low_hz", "pk"]

    def __str__(self) -> str:
        low_mhz, high_mhz = self.range_mhz
        return f"{low_mhz:.10g}–{high_mhz:.10g} MHz"

    @property
    def range_mhz(self) -> tuple[float, float]:
        return self.low_hz / 1e6, self.high_hz / 1e6
