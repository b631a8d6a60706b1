"""Durable jobs, and the mark of a demonstration."""

from django.db import connection, models
from django.utils import timezone


class Job(models.Model):
    """Work for a worker. This row is the record; a message on the broker only wakes a worker to it."""

    class State(models.TextChoices):
        QUEUED = "queued"
        RUNNING = "running"
        DONE = "done"
        FAILED = "failed"

    handler = models.TextField(help_text="The dotted path of the function.")
    arguments = models.JSONField(default=dict)
    queue = models.TextField(default="default")
    state = models.TextField(choices=State, default=State.QUEUED)
    progress = models.FloatField(default=0, help_text="From 0 to 1.")
    note = models.TextField(blank=True)
    error = models.TextField(blank=True, help_text="Why the last attempt failed, fit for anyone to read.")
    cause = models.TextField(blank=True, help_text="The exception behind the error, for administrators.")
    attempts = models.IntegerField(default=0)
    created_at = models.DateTimeField(default=timezone.now)
    due_at = models.DateTimeField(default=timezone.now)
    sent_at = models.DateTimeField(null=True, help_text="When a message was last meant for the broker.")
    started_at = models.DateTimeField(null=True)
    leased_until = models.DateTimeField(null=True)
    finished_at = models.DateTimeField(null=True)

    class Meta:
        indexes = [models.Index(fields=["state", "due_at"], name="job_state_due")]

    def __str__(self) -> str:
        return self.handler.rpartition(".")[2].replace("_", " ").strip().capitalize()

    @property
    def is_finished(self) -> bool:
        return self.state in (self.State.DONE, self.State.FAILED)

    @property
    def percent(self) -> int:
        return int(self.progress * 100)

    def this_attempt(self) -> models.QuerySet["Job"]:
        """The row, unless it has since been taken from this worker."""
        return Job.objects.filter(pk=self.pk, state=self.State.RUNNING, started_at=self.started_at)

    def report(self, fraction: float, note: str = "") -> None:
        """Say how far the work has got."""
        self.progress, self.note = min(max(fraction, 0.0), 1.0), note
        # Nobody would see a write made in the handler's transaction, so the heartbeat carries that one.
        if not connection.in_atomic_block:
            self.this_attempt().update(progress=self.progress, note=note)


class Demonstration(models.Model):
    """Present when the data is a demonstration. It is a row so that it goes wherever the data goes."""

    sign_ins = models.TextField(blank=True)

    def __str__(self) -> str:
        return "Demonstration"
