"""Rows that keep their history: a change ends one row and starts another, and none is deleted."""

from datetime import date
from typing import Self, TypeVar

from django.db import models
from django.db.models import Q, Subquery

from registry.models.imports import Import

Row = TypeVar("Row", bound=models.Model)


def latest_import_id() -> Subquery:
    """As a subquery, so that a statement sees one Register even while the next is being published."""
    return Subquery(Import.objects.published().values("pk")[:1])


class VersionQuerySet(models.QuerySet[Row]):
    """Start from one of these methods: the bare table also holds the rows of an unfinished import."""

    def at(self, import_id: int | Subquery) -> Self:
        """The rows that stood once that import was published."""
        return self.filter(Q(ended_in__isnull=True) | Q(ended_in__gt=import_id), first_in__lte=import_id)

    def current(self) -> Self:
        return self.at(latest_import_id())

    def as_at(self, day: date) -> Self:
        """The rows of the last extract dated on or before the day, or else of the first extract."""
        standing = Import.objects.standing_on(day)
        return self.at(standing.pk) if standing else self.none()

    def history(self, until_import_id: int | None = None) -> Self:
        """Every published row, standing or ended, oldest first."""
        return self.filter(first_in__lte=until_import_id or latest_import_id()).order_by("first_in_id", "pk")


class Version(models.Model):
    # Constraints and indexes on these would be checked for every row of a national import.
    first_in = models.ForeignKey(
        Import, models.DO_NOTHING, related_name="+", db_constraint=False, db_index=False
    )
    ended_in = models.ForeignKey(
        Import, models.DO_NOTHING, related_name="+", db_constraint=False, db_index=False, null=True
    )
    fingerprint = models.BigIntegerField(default=0, help_text="A hash of the row's values, to spot change.")

    class Meta:
        abstract = True

    def stood_at(self, import_id: int) -> bool:
        return self.first_in_id <= import_id and (self.ended_in_id is None or self.ended_in_id > import_id)

    @property
    def ended_on(self) -> date | None:
        """The date of the extract that changed or dropped this row; None while it stands."""
        return self.ended_in.as_at if self.ended_in and self.ended_in.published_at else None
