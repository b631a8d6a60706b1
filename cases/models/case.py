"""A case, the transmitters that it names and its assessments."""

from django.db import models
from django.urls import reverse

from accounts.models import Organisation, User
from assessment.models import Run
from cases.lateness import has_passed
from registry.models import Device


class Status(models.TextChoices):
    DRAFT = "draft"
    LODGED = "lodged"
    UNDER_REVIEW = "under-review", "Under review"
    PRELIMINARY_VIEW = "preliminary-view", "Preliminary view"
    AWAITING_APPROVAL = "awaiting-approval", "Awaiting approval"
    DETERMINED = "determined"
    CONCILIATION = "conciliation", "In conciliation"
    REPORTED = "reported", "Conciliator has reported"
    DIRECTED = "directed", "Direction given"
    RECONSIDERATION = "reconsideration", "Under reconsideration"
    CLOSED = "closed"
    DECLINED = "declined"
    WITHDRAWN = "withdrawn"
    SETTLED = "settled"


class Priority(models.IntegerChoices):
    URGENT = 1
    HIGH = 2
    NORMAL = 3


class Case(models.Model):
    class Pattern(models.TextChoices):
        CONTINUOUS = "continuous", "All the time"
        DAILY = "daily", "Every day"
        INTERMITTENT = "intermittent", "Now and then"
        ONCE = "once", "Once"

    reference = models.CharField(
        max_length=20, unique=True, null=True, blank=True, help_text="Given on lodging."
    )
    status = models.CharField(max_length=20, choices=Status, default=Status.DRAFT)
    version = models.PositiveIntegerField(
        default=1, help_text="Rises with each change, to catch stale edits."
    )

    complainant = models.ForeignKey(Organisation, models.PROTECT, related_name="complaints")
    receiver = models.ForeignKey(
        Device, models.PROTECT, null=True, related_name="+", help_text="Empty if it is not in the Register."
    )
    receiver_label = models.CharField(max_length=60, blank=True, help_text="Its id in the scenario.")
    interference_date = models.DateField(null=True)
    pattern = models.CharField(max_length=20, choices=Pattern, blank=True)
    description = models.TextField(blank=True)
    effect = models.TextField(blank=True)
    negotiation = models.TextField(blank=True)
    started_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    started_at = models.DateTimeField(auto_now_add=True)
    lodged_at = models.DateTimeField(null=True)

    officer = models.ForeignKey(
        User, models.PROTECT, null=True, related_name="assigned_cases", db_index=False
    )
    conciliator = models.ForeignKey(User, models.PROTECT, null=True, related_name="referred_cases")
    priority = models.PositiveSmallIntegerField(choices=Priority, default=Priority.NORMAL)
    register_as_at_interference = models.BooleanField(
        default=False, help_text="Take the Register as it stood on the day, rather than as it stands."
    )
    submitted_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    unheard_reason = models.TextField(
        blank=True, help_text="Why the preliminary view was skipped or cut short."
    )
    correction_reason = models.TextField(
        blank=True, help_text="Why the last determination is being replaced."
    )
    clock_started_on = models.DateField(
        null=True, help_text="The day of lodging, or of starting a correction."
    )
    ended_at = models.DateTimeField(null=True)

    # Worked out again after every verb, so that queues need only an index.
    is_waiting = models.BooleanField(default=False, help_text="On someone outside the agency's caseworkers.")
    next_due_on = models.DateField(null=True)
    history_head = models.CharField(max_length=64, blank=True, help_text="The digest of the last event.")

    class Meta:
        # The wide ones let queues and searches count and sort cases without reading their rows.
        indexes = [
            models.Index(fields=["status", "priority", "lodged_at", "officer", "is_waiting", "next_due_on"]),
            models.Index(fields=["officer", "status", "priority", "lodged_at"]),
            models.Index(fields=["lodged_at", "status", "reference", "complainant", "receiver_label", "id"]),
            models.Index(fields=["status", "lodged_at"]),
            models.Index(fields=["next_due_on"]),
            models.Index(fields=["receiver_label"]),
        ]

    def __str__(self) -> str:
        return self.reference or "Draft complaint"

    def get_absolute_url(self) -> str:
        return reverse("cases:case", args=[self.reference])

    @property
    def is_pressing(self) -> bool:
        return self.priority < Priority.NORMAL

    @property
    def is_overdue(self) -> bool:
        return bool(self.next_due_on and has_passed(self.next_due_on))

    @property
    def current_run(self) -> "CaseRun | None":
        return self.runs.filter(is_current=True).select_related("run__job").first()

    @property
    def transmitters_in_dispute(self) -> "models.QuerySet[Transmitter]":
        return self.transmitters.filter(removed_at=None).select_related("device", "respondent")

    @property
    def parties(self) -> list[Organisation]:
        """The complainant, then each respondent that has been told and is still in the dispute."""
        told = self.transmitters_in_dispute.exclude(notified_at=None)
        return list(dict.fromkeys([self.complainant, *(each.respondent for each in told if each.respondent)]))


class Transmitter(models.Model):
    """A transmitter that a complaint names."""

    case = models.ForeignKey(Case, models.CASCADE, related_name="transmitters")
    device = models.ForeignKey(
        Device, models.PROTECT, null=True, related_name="+", help_text="Empty if it was typed in."
    )
    label = models.CharField(max_length=60, help_text="Its id in the scenario.")
    respondent = models.ForeignKey(Organisation, models.PROTECT, null=True, related_name="+", db_index=False)
    notified_at = models.DateTimeField(null=True)
    removed_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["pk"]
        indexes = [models.Index(fields=["label"]), models.Index(fields=["respondent", "case", "notified_at"])]
        constraints = [models.UniqueConstraint(fields=["case", "label"], name="one_transmitter_to_a_label")]

    def __str__(self) -> str:
        return self.label


class CaseRun(models.Model):
    """One of a case's assessments. All but the current one are stale."""

    case = models.ForeignKey(Case, models.PROTECT, related_name="runs")
    run = models.OneToOneField(Run, models.PROTECT, related_name="+")
    number = models.PositiveIntegerField()
    is_current = models.BooleanField(default=True)
    cause = models.CharField(max_length=200)
    register_date = models.DateField(null=True, help_text="The date of the extract that it used.")
    confidential = models.JSONField(
        default=list, help_text="[device id, fact key, owning organisation] rows."
    )

    class Meta:
        ordering = ["number"]
        constraints = [
            models.UniqueConstraint(fields=["case", "number"], name="one_run_to_a_number"),
            models.UniqueConstraint(
                fields=["case"], condition=models.Q(is_current=True), name="one_current_run"
            ),
        ]

    def __str__(self) -> str:
        return f"Assessment {self.number}"


class LodgingKey(models.Model):
    """An API client's idempotency key, so that a repeated request lodges once."""

    user = models.ForeignKey(User, models.PROTECT, related_name="+")
    key = models.CharField(max_length=200)
    request_sha256 = models.CharField(max_length=64)
    case = models.ForeignKey(Case, models.PROTECT, null=True, related_name="+")

    class Meta:
        constraints = [models.UniqueConstraint(fields=["user", "key"], name="one_lodging_to_a_key")]

    def __str__(self) -> str:
        return self.key


class Task(models.Model):
    """One of `clocks.deadlines` that falls on a party, kept so that a home page needs one query."""

    case = models.ForeignKey(Case, models.PROTECT, related_name="tasks")
    party = models.ForeignKey(Organisation, models.PROTECT, related_name="+")
    text = models.CharField(max_length=100)
    due_on = models.DateField()

    def __str__(self) -> str:
        return self.text

    @property
    def is_overdue(self) -> bool:
        return has_passed(self.due_on)


class Reminder(models.Model):
    """A reminder that has been sent, so that it is sent once."""

    case = models.ForeignKey(Case, models.PROTECT, related_name="+")
    key = models.CharField(max_length=100)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["case", "key"], name="one_reminder_to_a_key")]

    def __str__(self) -> str:
        return self.key
