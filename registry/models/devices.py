"""Devices: one stable row each, and a version for every change that an extract showed."""

import math
from collections.abc import Iterable
from functools import cached_property
from typing import Self

from django.db import models
from django.db.models import ExpressionWrapper, F, Q
from django.db.models.functions import Coalesce

from registry.models.history import Version, VersionQuerySet, latest_import_id
from registry.models.imports import Import
from registry.models.licences import Licence, LicenceKind, Licensee
from registry.models.stations import Antenna, Site


class IdKind(models.TextChoices):
    """The Register numbers devices in two series, which overlap."""

    REGISTRATION = "registration", "Registration id"
    EFL = "efl", "EFL id"


class DeviceRole(models.TextChoices):
    TRANSMITTER = "transmitter"
    RECEIVER = "receiver"


class DeviceQuerySet(models.QuerySet["Device"]):
    def published(self) -> Self:
        """Every device that a finished import has shown, removed ones included."""
        return self.filter(first_in__lte=latest_import_id())


class Device(models.Model):
    """What cases point to. Its figures are in `versions`."""

    identifier = models.CharField(max_length=40)
    id_kind = models.CharField(max_length=12, choices=IdKind, default=IdKind.REGISTRATION)
    first_in = models.ForeignKey(
        Import, models.DO_NOTHING, related_name="+", db_constraint=False, db_index=False
    )

    objects = DeviceQuerySet.as_manager()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["identifier", "id_kind"], name="one_device_per_id")]

    def __str__(self) -> str:
        return self.identifier

    @property
    def reference(self) -> str:
        """An id that names this device alone: `registration:12930177` or `efl:8536063`."""
        return f"{self.id_kind}:{self.identifier}"

    @cached_property
    def latest(self) -> "DeviceVersion":
        """The version that stands, or the last one if the device has been removed (see its `ended_on`)."""
        return DeviceVersion.objects.history().filter(device=self).detailed().reverse()[0]


class DeviceVersionQuerySet(VersionQuerySet["DeviceVersion"]):
    def detailed(self) -> Self:
        return self.select_related("device", "site", "antenna")

    def held_by(self, licensees: Iterable[Licensee]) -> Self:
        """Devices under the licences that these licensees hold now."""
        licences = Licence.objects.current().filter(licensee__in=licensees)
        return self.filter(licence_number__in=licences.values("number"))

    def overlapping(self, low_hz: int, high_hz: int) -> Self:
        """Devices whose channel overlaps or touches the range."""
        # Left to itself, Django takes the sum for 32 bits and finds that nothing can match.
        half_width = Coalesce("bandwidth_hz", 0) / 2
        return self.alias(
            low_hz=ExpressionWrapper(F("centre_hz") - half_width, models.BigIntegerField()),
            high_hz=ExpressionWrapper(F("centre_hz") + half_width, models.BigIntegerField()),
        ).filter(low_hz__lte=high_hz, high_hz__gte=low_hz)

    def around(self, latitude: float, longitude: float, radius_km: float) -> Self:
        """Devices in a box that holds the circle. Measure the distance to drop its corners."""
        return self.filter(site__in=Site.objects.around(latitude, longitude, radius_km))


class DeviceVersion(Version):
    """A device as one run of extracts showed it. A change to its site or antenna starts a new version."""

    device = models.ForeignKey(Device, models.DO_NOTHING, related_name="versions", db_constraint=False)
    role = models.CharField(max_length=12, choices=DeviceRole)
    licence_number = models.CharField(max_length=40)
    licence_kind = models.CharField(max_length=20, choices=LicenceKind, blank=True)
    authorised_on = models.DateField(null=True, help_text="As the extract gives it; see registry.evidence.")
    former_identifier = models.TextField(blank=True)
    certification_method = models.TextField(blank=True)
    centre_hz = models.BigIntegerField()
    bandwidth_hz = models.BigIntegerField(null=True)
    emission = models.TextField(blank=True)
    power_w = models.FloatField(null=True)
    eirp_w = models.FloatField(null=True)
    polarisation = models.TextField(blank=True)
    azimuth_deg = models.FloatField(null=True, help_text="From 0 up to 360; None means all round.")
    height_m = models.FloatField(null=True)
    tilt_deg = models.FloatField(null=True, help_text="The Register's sign is not reliable.")
    feeder_loss_db = models.FloatField(null=True)
    # An id beside an empty link means that the extract named a site or antenna and did not hold it.
    site_identifier = models.TextField(blank=True)
    antenna_identifier = models.TextField(blank=True)
    site = models.ForeignKey(Site, models.DO_NOTHING, null=True, related_name="devices", db_constraint=False)
    antenna = models.ForeignKey(
        Antenna, models.DO_NOTHING, null=True, related_name="+", db_constraint=False, db_index=False
    )

    objects = DeviceVersionQuerySet.as_manager()

    class Meta:
        indexes = [
            models.Index(fields=["licence_number"], name="device_licence"),
            models.Index(fields=["ended_in"], name="device_ended", condition=Q(ended_in__isnull=False)),
        ]

    def __str__(self) -> str:
        return f"{self.get_role_display()} {self.device.identifier}"

    @cached_property
    def licence(self) -> Licence | None:
        """The latest record of its licence. For a list of devices, call `attach_licences` first."""
        return Licence.objects.history().filter(number=self.licence_number).select_related("licensee").last()

    @property
    def sector(self) -> tuple[object, ...]:
        """Equal for two registrations of one sector, whose power must be counted once."""
        where = self.site_identifier or self.device_id
        figures = (
            self.centre_hz,
            self.bandwidth_hz,
            self.azimuth_deg,
            self.height_m,
            self.eirp_w,
            self.power_w,
        )
        return (self.role, self.licence_number, where, self.antenna_identifier, self.polarisation, *figures)

    @property
    def centre_mhz(self) -> float:
        return self.centre_hz / 1e6

    @property
    def bandwidth_mhz(self) -> float | None:
        return self.bandwidth_hz / 1e6 if self.bandwidth_hz else None

    @property
    def eirp_dbm(self) -> float | None:
        gain_dbi = self.antenna.gain_dbi if self.antenna else None
        return eirp_dbm(self.eirp_w, self.power_w, gain_dbi, self.feeder_loss_db)

    @property
    def eirp_is_derived(self) -> bool:
        return not self.eirp_w and self.eirp_dbm is not None


def eirp_dbm(
    eirp_w: float | None, power_w: float | None, gain_dbi: float | None, feeder_loss_db: float | None
) -> float | None:
    """The registered EIRP, or else power plus gain less feeder loss."""
    if eirp_w:
        return round(10 * math.log10(eirp_w) + 30, 3)
    if power_w and gain_dbi is not None:
        return round(10 * math.log10(power_w) + 30 + gain_dbi - (feeder_loss_db or 0), 3)
    return None


def attach_licences(versions: Iterable[DeviceVersion]) -> list[DeviceVersion]:
    """Fill in each version's `licence`, with its licensee, in one query."""
    listed = list(versions)
    records = Licence.objects.history().filter(number__in={version.licence_number for version in listed})
    latest = {licence.number: licence for licence in records.select_related("licensee")}
    for version in listed:
        version.licence = latest.get(version.licence_number)
    return listed
