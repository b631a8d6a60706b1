"""Stored runs of the engine, and the agency's device boundary criterion."""

from functools import cached_property
from typing import TYPE_CHECKING

from django.conf import settings
from django.db import models

from assessment.rules.editions import Edition
from assessment.rules.scenario import Scenario, load_scenario

# These bring in terrain and geometry libraries, which most commands do not need.
if TYPE_CHECKING:
    from assessment.analysis import Analysis
    from assessment.boundary_study import Criterion
    from assessment.rules.findings import Assessment


class Run(models.Model):
    """One analysis, kept with all that it needs to be replayed. It never changes once it has finished."""

    facts = models.JSONField(help_text="The scenario, in the format of scenario files.")
    fingerprint = models.CharField(max_length=64, help_text="SHA-256 of the facts before terrain was added.")
    edition_text = models.JSONField(null=True, help_text="The whole edition, as its file then stood.")
    result = models.JSONField(null=True, help_text="The analysis, which names the engine's version.")
    job = models.ForeignKey("clearband.Job", models.PROTECT, null=True, related_name="+")
    started_at = models.DateTimeField(auto_now_add=True)
    finished_at = models.DateTimeField(null=True)

    def __str__(self) -> str:
        return f"Run {self.pk}"

    @cached_property
    def scenario(self) -> Scenario:
        return load_scenario(self.facts)

    @cached_property
    def edition(self) -> Edition:
        return Edition.model_validate(self.edition_text)

    @cached_property
    def analysis(self) -> "Analysis":
        from assessment.analysis import Analysis

        return Analysis.model_validate(self.result)

    @cached_property
    def is_overtaken(self) -> bool:
        """Whether an earlier release made it, and this one's engine concludes otherwise on the same facts."""
        from assessment.rules.engine import assess
        from assessment.rules.findings import ENGINE_VERSION

        if not self.result or self.result["assessment"]["engine_version"] == ENGINE_VERSION:
            return False
        return _conclusions(assess(self.scenario, self.edition)) != _conclusions(self.analysis.assessment)


def _conclusions(assessment: "Assessment") -> object:
    """What a party would act on. Better wording is no reason to hear a case again."""
    total_dbm = assessment.total_unwanted_dbm
    return total_dbm and round(total_dbm, 2), [
        (each.outcome, each.action.who, [(test.result, test.margin_db) for test in each.level_tests])
        for each in assessment.transmitters
    ]


class BoundaryCriterion(models.Model):
    """Figures of the s 145(4) Determination, as the agency entered them. The newest row is in force."""

    level_of_protection_dbm_per_mhz = models.FloatField()
    step_m = models.FloatField()
    range_km = models.FloatField()
    receiver_height_m = models.FloatField()
    receive_gain_dbi = models.FloatField()
    source = models.CharField(max_length=300)
    entered_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    entered_at = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return self.source

    @classmethod
    def in_force(cls) -> "Criterion | None":
        from assessment.boundary_study import Criterion

        newest = cls.objects.order_by("pk").last()
        return Criterion.model_validate(newest, from_attributes=True) if newest else None
