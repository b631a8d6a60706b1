"""What people put on a case. Every entry says whose it is and who may see it."""

import hashlib

from django.db import models
from django.utils import timezone

from accounts.models import Organisation, User
from assessment.rules import facts
from cases.models.case import Case, Transmitter


class Access(models.TextChoices):
    PARTIES = "parties", "The parties and the agency"
    CONFIDENTIAL = "confidential", "One party and the agency"
    INTERNAL = "internal", "Officers and delegates only"
    CONFERENCE = "conference", "The parties and the conciliator"


class Entry(models.Model):
    """The columns from which `cases.visibility` decides who sees a row."""

    case = models.ForeignKey(Case, models.CASCADE, related_name="%(class)ss")
    author = models.ForeignKey(
        User, models.PROTECT, null=True, related_name="+", help_text="Empty for Clearband."
    )
    party = models.ForeignKey(
        Organisation,
        models.PROTECT,
        null=True,
        related_name="+",
        help_text="Whose it is. Empty for the agency.",
    )
    concerns = models.ForeignKey(
        Organisation,
        models.PROTECT,
        null=True,
        related_name="+",
        help_text="The one respondent that may see it.",
    )
    access = models.CharField(max_length=20, choices=Access, default=Access.PARTIES)
    created_at = models.DateTimeField(default=timezone.now)

    class Meta:
        abstract = True
        ordering = ["pk"]

    @property
    def is_confidential(self) -> bool:
        return self.access == Access.CONFIDENTIAL


class Event(Entry):
    """One line of the history. Each digest covers the line and the digest before it."""

    case = models.ForeignKey(Case, models.PROTECT, related_name="events")
    kind = models.CharField(max_length=40)
    text = models.TextField()
    digest = models.CharField(max_length=64)

    def __str__(self) -> str:
        return self.text


class Message(Entry):
    class Kind(models.TextChoices):
        MESSAGE = "message"
        NOTE = "note", "Internal note"
        RESPONSE = "response", "Response to the complaint"
        ANSWER = "answer", "Answer to a request"
        COMMENT = "comment", "Comment on the preliminary view"
        PROOF = "proof", "Proof of a required action"
        CONFERENCE = "conference", "Conference material"

    case = models.ForeignKey(Case, models.PROTECT, related_name="messages")
    kind = models.CharField(max_length=20, choices=Kind)
    text = models.TextField()

    def __str__(self) -> str:
        return self.get_kind_display()

    @property
    def history_line(self) -> str:
        # The checksum brings the words themselves under the history's chain.
        return f"{self} added (SHA-256 {hashlib.sha256(self.text.encode()).hexdigest()[:16]})"


class Evidence(Entry):
    class Kind(models.TextChoices):
        DOCUMENT = "document"
        SERIES = "series", "Measured levels over time"
        TRACE = "trace", "Spectrum trace"
        PATTERN = "pattern", "Antenna pattern"

    case = models.ForeignKey(Case, models.CASCADE, related_name="evidence")
    kind = models.CharField(max_length=20, choices=Kind, default=Kind.DOCUMENT)
    title = models.CharField(max_length=200)
    summary = models.TextField(
        blank=True, help_text="All that the other party sees of confidential evidence."
    )
    filename = models.CharField(max_length=255)
    file = models.FileField(max_length=200)
    size_bytes = models.PositiveBigIntegerField()
    sha256 = models.CharField(max_length=64)
    transmitter = models.ForeignKey(Transmitter, models.CASCADE, null=True, related_name="+")

    # For measurements and patterns, which a worker reads.
    options = models.JSONField(default=dict)
    job = models.ForeignKey("clearband.Job", models.PROTECT, null=True, related_name="+")
    understanding = models.JSONField(null=True)
    problem = models.TextField(blank=True, help_text="Why the file could not be read.")
    problem_option = models.CharField(max_length=40, blank=True, help_text="The option that would settle it.")

    def __str__(self) -> str:
        return self.title

    @property
    def history_line(self) -> str:
        return f"Evidence added: {self.title} (SHA-256 {self.sha256[:16]})"


class InformationRequest(Entry):
    """The agency asks `party` for facts. The case's clock pauses while it is open."""

    case = models.ForeignKey(Case, models.PROTECT, related_name="requests")
    question = models.TextField(blank=True)
    asked_for = models.JSONField(default=list, help_text="The facts, as `Topic.name` spells them.")
    due_on = models.DateField()
    closed_at = models.DateTimeField(null=True)
    answer = models.OneToOneField(Message, models.PROTECT, null=True, related_name="+")

    def __str__(self) -> str:
        return f"Request to {self.party}"


class Statement(Entry):
    """Someone's statement of one fact. The accepted ones go into the scenario, over the Register's."""

    class State(models.TextChoices):
        PROPOSED = "proposed", "Waiting for the officer"
        ACCEPTED = "accepted"
        SET_ASIDE = "set-aside", "Set aside"

    case = models.ForeignKey(Case, models.CASCADE, related_name="statements")
    subject = models.CharField(max_length=20)
    transmitter = models.ForeignKey(Transmitter, models.CASCADE, null=True, related_name="+")
    key = models.CharField(max_length=80)
    value = models.JSONField(null=True)
    source = models.TextField()
    evidence = models.ForeignKey(Evidence, models.CASCADE, null=True, related_name="statements")
    state = models.CharField(max_length=20, choices=State, default=State.PROPOSED)
    reason = models.TextField(blank=True, help_text="The officer's, for accepting it or setting it aside.")

    def __str__(self) -> str:
        return self.fact.label

    @property
    def fact(self) -> facts.Fact:
        return facts.fact(self.subject, self.key)

    @property
    def shown_value(self) -> str:
        return self.fact.show(self.value)
