"""Imports of the extract. Their ids rise with time, and so serve as the Register's clock."""

from datetime import date
from functools import cache
from typing import Self

from django.db import models

from clearband.typed import long_date


@cache
def extract_name(as_at: date) -> str:
    return f"Register extract of {long_date(as_at)}"


class ImportQuerySet(models.QuerySet["Import"]):
    def published(self) -> Self:
        """Finished imports, the latest first."""
        return self.filter(published_at__isnull=False).order_by("-pk")

    def standing_on(self, day: date | None) -> "Import | None":
        """The import that shows the Register on a day: the latest for None, the first for an earlier day."""
        if day is None:
            return self.published().first()
        return self.published().filter(as_at__lte=day).first() or self.published().last()


class Import(models.Model):
    """One extract. Nothing that it wrote is visible until `published_at` is set."""

    as_at = models.DateField()
    source = models.TextField(help_text="The name of the zip or folder.")
    imported_by = models.TextField(blank=True)
    published_at = models.DateTimeField(null=True)
    newest_authorisation = models.DateField(null=True)
    added = models.IntegerField(default=0)
    changed = models.IntegerField(default=0)
    removed = models.IntegerField(default=0)
    unchanged = models.IntegerField(default=0)
    rejected = models.IntegerField(default=0, help_text="Device rows that could not be used.")

    objects = ImportQuerySet.as_manager()

    def __str__(self) -> str:
        return extract_name(self.as_at)

    @property
    def device_counts(self) -> dict[str, int]:
        return {
            name: getattr(self, name) for name in ("added", "changed", "removed", "unchanged", "rejected")
        }


class RejectedRow(models.Model):
    """A row of an extract that was skipped. Whatever it described stays as it was."""

    found_in = models.ForeignKey(Import, models.CASCADE, related_name="rejected_rows")
    file = models.TextField()
    line = models.IntegerField()
    reason = models.TextField()

    class Meta:
        ordering = ["file", "line"]

    def __str__(self) -> str:
        return f"{self.file}, line {self.line}: {self.reason}"


class Upload(models.Model):
    """An extract that an administrator uploaded. `job` has its progress and any refusal."""

    file = models.FileField(upload_to="extracts/", max_length=300)
    name = models.TextField()
    as_at = models.DateField()
    force = models.BooleanField(default=False)
    uploaded_by = models.TextField()
    uploaded_at = models.DateTimeField(auto_now_add=True)
    job = models.ForeignKey("clearband.Job", models.SET_NULL, null=True, related_name="+")
    result = models.OneToOneField(Import, models.PROTECT, null=True, related_name="upload")

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return self.name
