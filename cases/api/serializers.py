"""How a case and its record read in the API. The views pass in only what the viewer may see."""

from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from accounts.models import Organisation
from assessment.measurements.understanding import Understanding
from cases.actions.standing import Standing
from cases.actions.table import open_actions
from cases.models import (
    Case,
    CaseRun,
    Document,
    Event,
    Evidence,
    InformationRequest,
    Message,
    RequiredAction,
    Ruling,
    Statement,
    Transmitter,
)
from cases.next_steps import next_step
from cases.queues import related_cases
from cases.topics import Topic
from clearband.models import Job


class _Read(serializers.ModelSerializer[Any]):
    """Codes are plain text, so that a client keeps working when a later release adds one."""

    def build_standard_field(self, field_name: str, model_field: Any) -> Any:
        if model_field.choices and model_field.get_internal_type() == "CharField":
            codes = ", ".join(value for value, _ in model_field.choices)
            return serializers.CharField, {"help_text": f"One of: {codes}.", "allow_blank": model_field.blank}
        return super().build_standard_field(field_name, model_field)


class PartySerializer(_Read):
    class Meta:
        model = Organisation
        fields = ["id", "name"]


class ProgressSerializer(_Read):
    class Meta:
        model = Job
        fields = ["state", "progress", "error"]


class CaseSummarySerializer(_Read):
    complainant = PartySerializer()

    class Meta:
        model = Case
        fields = ["reference", "status", "complainant", "receiver_label", "interference_date", "lodged_at"]


class NamedTransmitterSerializer(_Read):
    respondent = PartySerializer(allow_null=True)

    class Meta:
        model = Transmitter
        fields = ["id", "label", "device", "respondent", "notified_at", "removed_at"]


class RulingSerializer(_Read):
    action_owner = PartySerializer(allow_null=True)

    class Meta:
        model = Ruling
        fields = [
            *("transmitter", "computed_outcome", "outcome", "reasons"),
            *("action", "action_owner", "action_business_days", "costs"),
        ]


class RequiredActionSerializer(_Read):
    owner = PartySerializer()

    class Meta:
        model = RequiredAction
        fields = [
            "id",
            "transmitter",
            "owner",
            "description",
            "due_on",
            "reported_at",
            "confirmed_at",
            "lapsed_at",
        ]


class DeadlineSerializer(serializers.Serializer[Any]):
    task = serializers.CharField()
    due_on = serializers.DateField()
    is_overdue = serializers.BooleanField()
    party = PartySerializer(allow_null=True, help_text="Null if it falls on the agency.")


class NextStepSerializer(serializers.Serializer[Any]):
    ball = serializers.CharField(allow_blank=True, help_text="Who has it. Blank once the case has ended.")
    text = serializers.CharField()
    action = serializers.CharField(source="action.slug", allow_null=True)


class RelatedCaseSerializer(serializers.Serializer[Any]):
    reference = serializers.CharField()
    why = serializers.CharField()


class DeskSerializer(serializers.Serializer[Standing]):
    officer = serializers.IntegerField(source="case.officer_id", allow_null=True)
    priority = serializers.IntegerField(source="case.priority", help_text="1 is urgent, 2 high and 3 normal.")
    is_stale = serializers.BooleanField(help_text="Whether an import or an upgrade has outdated the run.")
    draft_rulings = serializers.SerializerMethodField()
    missing = serializers.SerializerMethodField(help_text="The facts that the assessment lacks, by name.")
    related = serializers.SerializerMethodField()

    @extend_schema_field(RulingSerializer(many=True))
    def get_draft_rulings(self, standing: Standing) -> object:
        return RulingSerializer(standing.rulings.values(), many=True).data

    def get_missing(self, standing: Standing) -> list[str]:
        return [topic.name for topics in standing.missing_by_supplier.values() for topic in topics]

    @extend_schema_field(RelatedCaseSerializer(many=True))
    def get_related(self, standing: Standing) -> list[dict[str, str]]:
        return [{"reference": str(case), "why": why} for case, why in related_cases(standing.case)]


class ComplaintSerializer(_Read):
    class Meta:
        model = Case
        fields = ["interference_date", "pattern", "description", "effect", "negotiation"]


class CaseSerializer(serializers.Serializer[Standing]):
    reference = serializers.CharField(source="case.reference")
    status = serializers.CharField(source="case.status")
    version = serializers.IntegerField(source="case.version", help_text="Send it back with an action.")
    lodged_at = serializers.DateTimeField(source="case.lodged_at")
    complainant = PartySerializer(source="case.complainant")
    receiver_label = serializers.CharField(source="case.receiver_label")
    complaint = ComplaintSerializer(source="case")
    transmitters = NamedTransmitterSerializer(source="viewer.all_transmitters", many=True)
    next_step = serializers.SerializerMethodField()
    deadlines = DeadlineSerializer(many=True)
    required_actions = RequiredActionSerializer(source="viewer.actions", many=True)
    open_actions = serializers.SerializerMethodField(help_text="What you can do now.")
    desk = serializers.SerializerMethodField(help_text="Null for anyone but officers and delegates.")

    @extend_schema_field(NextStepSerializer)
    def get_next_step(self, standing: Standing) -> object:
        return NextStepSerializer(next_step(standing)).data

    def get_open_actions(self, standing: Standing) -> list[str]:
        return [action.slug for action in open_actions(standing)]

    @extend_schema_field(DeskSerializer(allow_null=True))
    def get_desk(self, standing: Standing) -> object:
        return DeskSerializer(standing).data if standing.viewer.is_caseworker else None


class _Entry(_Read):
    FIELDS = ("party", "access", "created_at")

    party = PartySerializer(allow_null=True, help_text="Whose it is. Null for the agency.")


class EventSerializer(_Entry):
    class Meta:
        model = Event
        fields = ["kind", "text", *_Entry.FIELDS]


class MessageSerializer(_Entry):
    class Meta:
        model = Message
        fields = ["id", "kind", "text", *_Entry.FIELDS]


class InformationRequestSerializer(_Entry):
    asked_for = serializers.ListField(child=serializers.CharField(), help_text="The facts, by name.")

    class Meta:
        model = InformationRequest
        fields = ["id", "question", "asked_for", "due_on", "closed_at", "answer", *_Entry.FIELDS]


class StatementSerializer(_Entry):
    name = serializers.SerializerMethodField()
    value = serializers.JSONField(allow_null=True, help_text="As a scenario file spells it.")
    shown_value = serializers.CharField(allow_blank=True)

    class Meta:
        model = Statement
        fields = [
            "id",
            "name",
            "value",
            "shown_value",
            "source",
            "evidence",
            "state",
            "reason",
            *_Entry.FIELDS,
        ]

    def get_name(self, statement: Statement) -> str:
        return Topic.of_statement(statement).name


class EvidenceSerializer(_Entry):
    job = ProgressSerializer(allow_null=True, help_text="The reading of a measurement or pattern.")
    understood = serializers.SerializerMethodField(help_text="What was understood of it, in sentences.")

    class Meta:
        model = Evidence
        fields = [
            *("id", "kind", "title", "summary", "filename", "size_bytes", "sha256", "transmitter"),
            *("job", "understood", "problem", "problem_option", *_Entry.FIELDS),
        ]

    def get_understood(self, evidence: Evidence) -> list[str]:
        if not evidence.understanding:
            return []
        understanding = Understanding.model_validate(evidence.understanding)
        return [*understanding.sentences, *understanding.warnings]


class WithheldEvidenceSerializer(serializers.Serializer[Any]):
    party = PartySerializer(allow_null=True)
    summary = serializers.CharField()
    created_at = serializers.DateTimeField()


class RunSerializer(_Read):
    job = ProgressSerializer(source="run.job", allow_null=True)
    finished_at = serializers.DateTimeField(source="run.finished_at", allow_null=True)

    class Meta:
        model = CaseRun
        fields = ["number", "is_current", "register_date", "job", "finished_at"]


class DocumentSerializer(_Read):
    assessment = serializers.IntegerField(source="run.number", allow_null=True)
    job = ProgressSerializer(allow_null=True)
    is_superseded = serializers.SerializerMethodField()
    rulings = serializers.SerializerMethodField()
    sha256 = serializers.SerializerMethodField(help_text="Of your copy. Null until it is issued.")

    class Meta:
        model = Document
        fields = [
            *("id", "kind", "number", "made_at", "issued_at", "reply_by"),
            *("is_superseded", "assessment", "rulings", "job", "sha256"),
        ]

    def get_is_superseded(self, document: Document) -> bool:
        return document.superseded_by_id is not None

    @extend_schema_field(RulingSerializer(many=True))
    def get_rulings(self, document: Document) -> object:
        return RulingSerializer(self.context["view"].viewer.rulings_in(document), many=True).data

    def get_sha256(self, document: Document) -> str | None:
        copy = self.context["view"].viewer.copy_of(document)
        return copy.sha256 if copy else None
