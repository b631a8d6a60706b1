"""What the agency decides, and the documents that say so."""

from django.db import models
from django.utils import timezone

from accounts.models import Organisation, User
from assessment.rules.findings import Outcome
from cases.models.case import Case, CaseRun, Transmitter
from cases.models.record import Message

OUTCOMES = [(outcome.value, outcome.label) for outcome in Outcome]


class Ruling(models.Model):
    """The officer adopts or departs from one outcome of one run. A later ruling replaces it."""

    run = models.ForeignKey(CaseRun, models.PROTECT, related_name="rulings")
    transmitter = models.ForeignKey(Transmitter, models.PROTECT, related_name="+")
    computed_outcome = models.CharField(max_length=40, choices=OUTCOMES)
    outcome = models.CharField(max_length=40, choices=OUTCOMES)
    reasons = models.TextField(blank=True)
    action = models.TextField(blank=True, help_text="What must be done. Empty if nothing.")
    action_owner = models.ForeignKey(Organisation, models.PROTECT, null=True, related_name="+")
    action_business_days = models.PositiveSmallIntegerField(null=True)
    costs = models.TextField(blank=True, help_text="Who bears the cost.")
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    created_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"{self.transmitter}: {self.get_outcome_display()}"

    @property
    def departs(self) -> bool:
        return self.outcome != self.computed_outcome


class Document(models.Model):
    """A determination or notice. It is fixed when it is made; a worker then renders its copies."""

    class Kind(models.TextChoices):
        COMPLAINT_NOTICE = "complaint-notice", "Notice of complaint"
        PRELIMINARY_VIEW = "preliminary-view", "Preliminary view"
        DETERMINATION = "determination"
        DECLINE = "decline", "Notice that the complaint is declined"
        WITHDRAWAL = "withdrawal", "Notice of withdrawal"
        SETTLEMENT = "settlement", "Record of settlement"
        REFERRAL = "referral", "Notice of referral to a conciliator"
        CONFERENCE = "conference", "Notice of compulsory conference"
        REPORT = "report", "Conciliator’s report"
        DIRECTION = "direction"
        NO_DIRECTION = "no-direction", "Notice that no direction is given"
        RECONSIDERATION = "reconsideration", "Decision on reconsideration"

    case = models.ForeignKey(Case, models.PROTECT, related_name="documents")
    kind = models.CharField(max_length=20, choices=Kind)
    number = models.PositiveIntegerField(help_text="Counts the case's documents of this kind.")
    recipients = models.ManyToManyField(Organisation, related_name="+")
    particulars = models.JSONField(default=list, help_text="[heading, text] rows, in order.")
    run = models.ForeignKey(CaseRun, models.PROTECT, null=True, related_name="+")
    rulings = models.ManyToManyField(Ruling, related_name="+")
    reply_by = models.DateField(null=True, help_text="The last day for a response, comment or application.")
    made_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    made_at = models.DateTimeField(default=timezone.now)
    history_head = models.CharField(max_length=64, help_text="Printed in the PDF, which anchors the history.")
    job = models.ForeignKey("clearband.Job", models.PROTECT, null=True, related_name="+")
    issued_at = models.DateTimeField(null=True, help_text="When all its copies were stored.")
    superseded_by = models.ForeignKey("self", models.PROTECT, null=True, related_name="supersedes")

    class Meta:
        ordering = ["pk"]
        constraints = [
            models.UniqueConstraint(fields=["case", "kind", "number"], name="one_document_to_a_number")
        ]

    def __str__(self) -> str:
        return self.get_kind_display() + (f" {self.number}" if self.number > 1 else "")


class Copy(models.Model):
    """The issued bytes of a document: in full, or redacted for one party."""

    document = models.ForeignKey(Document, models.PROTECT, related_name="copies")
    readers = models.ManyToManyField(Organisation, related_name="+")
    is_redacted = models.BooleanField()
    is_signed = models.BooleanField()
    file = models.FileField(max_length=200)
    sha256 = models.CharField(max_length=64, db_index=True)

    class Meta:
        ordering = ["is_redacted", "pk"]

    def __str__(self) -> str:
        return self.filename

    @property
    def filename(self) -> str:
        document = self.document
        return f"{document.case}-{document.kind}-{document.number}{'-redacted' * self.is_redacted}.pdf"


class RequiredAction(models.Model):
    """Something that a determination or a direction calls on a party to do."""

    case = models.ForeignKey(Case, models.PROTECT, related_name="actions")
    document = models.ForeignKey(Document, models.PROTECT, related_name="actions")
    transmitter = models.ForeignKey(Transmitter, models.PROTECT, null=True, related_name="+")
    owner = models.ForeignKey(Organisation, models.PROTECT, related_name="+")
    description = models.TextField()
    due_on = models.DateField()
    proof = models.ForeignKey(Message, models.PROTECT, null=True, related_name="+")
    reported_at = models.DateTimeField(null=True)
    confirmed_at = models.DateTimeField(null=True)
    lapsed_at = models.DateTimeField(null=True, help_text="When its document was superseded.")

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.description


class Agreement(models.Model):
    """A settlement. Its criteria govern later cases between the two licensees (sections 1.3(3), 1.3(4))."""

    case = models.ForeignKey(Case, models.PROTECT, related_name="agreements")
    respondent = models.ForeignKey(Organisation, models.PROTECT, related_name="+")
    minimum_wanted_dbm_per_5mhz = models.FloatField(null=True)
    ratio_db = models.FloatField(null=True)
    terms = models.TextField()
    created_at = models.DateTimeField(default=timezone.now)

    def __str__(self) -> str:
        return f"Settlement of {self.case}"


class Reconsideration(models.Model):
    """A party asks for a direction to be reconsidered (Act ss 285–290)."""

    class Result(models.TextChoices):
        AFFIRMED = "affirmed"
        VARIED = "varied"
        REVOKED = "revoked"

    case = models.ForeignKey(Case, models.PROTECT, related_name="reconsiderations")
    applicant = models.ForeignKey(Organisation, models.PROTECT, related_name="+")
    grounds = models.TextField()
    decide_by = models.DateField()
    result = models.CharField(max_length=20, choices=Result, blank=True)

    def __str__(self) -> str:
        return f"Application by {self.applicant}"
