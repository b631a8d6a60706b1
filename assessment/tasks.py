"""Running the analysis on a worker."""

from django.db import transaction
from django.utils import timezone

from assessment.analysis import analyse
from assessment.editions_in_use import edition_for
from assessment.models import BoundaryCriterion, Run
from assessment.rules.scenario import Document, load_scenario
from assessment.signals import run_finished
from assessment.terrain_paths import with_terrain
from clearband.jobs import Job, enqueue, job


def start_run(facts: Document, fingerprint: str) -> Run:
    """Facts that make no scenario are refused here, while the person who gave them is still present."""
    load_scenario(facts)
    run = Run.objects.create(facts=facts, fingerprint=fingerprint)
    run.job = enqueue(finish_run, run_id=run.pk)
    run.save(update_fields=["job"])
    return run


@job
def finish_run(job: Job, *, run_id: int) -> None:
    run = Run.objects.get(pk=run_id)
    if run.finished_at:
        return
    job.report(0.1, "Reading the terrain")
    scenario = with_terrain(run.scenario)
    edition = edition_for(scenario)
    job.report(0.4, "Applying the guidelines")
    analysis = analyse(scenario, edition, BoundaryCriterion.in_force())
    with transaction.atomic():
        is_first = Run.objects.filter(pk=run_id, finished_at=None).update(
            facts=scenario.to_mapping(),
            edition_text=edition.model_dump(mode="json"),
            result=analysis.model_dump(mode="json"),
            finished_at=timezone.now(),
        )
        if is_first:
            run_finished.send(Run, run=Run.objects.get(pk=run_id))
