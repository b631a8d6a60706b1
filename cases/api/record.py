"""Reading a case: its record, its assessments and its files."""

from typing import Any, ClassVar

from django.db.models import QuerySet
from django.http import Http404, HttpResponseBase
from drf_spectacular.utils import extend_schema
from rest_framework.generics import get_object_or_404
from rest_framework.mixins import ListModelMixin
from rest_framework.request import Request
from rest_framework.response import Response

from assessment.analysis import Analysis
from assessment.api.views import PAGING, RankingPage, SuspectsQuery, paged_ranking
from assessment.rules.findings import Record
from assessment.rules.scenario import Scenario
from cases.api import serializers
from cases.api.base import Answers, Download, OfACase, Strict, file_of
from cases.comparison import Change, compare
from cases.documents.bundle import bundle_response
from cases.documents.views import draft_response
from cases.models import Document
from cases.topics import Topic
from cases.trials import suspects_for, try_out
from cases.visibility import ShownRun
from clearband.api.parsers import JSONParser
from clearband.api.validation import validated, validated_query
from clearband.errors import BadInput, Refused
from clearband.uploads import download_response


class CaseDetail(OfACase):
    serializer_class = serializers.CaseSerializer

    def get(self, request: Request, reference: str) -> Response:
        """A case as you may see it, with what happens next and what you can do."""
        return Response(self.get_serializer(self.standing).data)


class _Rows(ListModelMixin, OfACase):
    of_viewer: ClassVar[str]

    def get_queryset(self) -> QuerySet[Any]:
        return getattr(self.viewer, self.of_viewer)

    def get(self, request: Request, reference: str) -> Response:
        return self.list(request)


class Statements(_Rows):
    """The facts that people have stated, and which of them the officer accepted."""

    serializer_class, of_viewer = serializers.StatementSerializer, "statements"


class Messages(_Rows):
    """Messages, responses, answers and comments, oldest first."""

    serializer_class, of_viewer = serializers.MessageSerializer, "messages"


class Requests(_Rows):
    """Requests for information."""

    serializer_class, of_viewer = serializers.InformationRequestSerializer, "requests"


class History(_Rows):
    """The case's events, oldest first."""

    serializer_class, of_viewer = serializers.EventSerializer, "events"


class EvidenceList(_Rows):
    """The files that you may open."""

    serializer_class, of_viewer = serializers.EvidenceSerializer, "evidence"


class WithheldEvidence(_Rows):
    """The summaries of the other side's confidential files."""

    serializer_class, of_viewer = serializers.WithheldEvidenceSerializer, "withheld_evidence"


class Documents(_Rows):
    """Determinations and notices. A party sees each once it is issued."""

    serializer_class, of_viewer = serializers.DocumentSerializer, "documents"

    def get_queryset(self) -> QuerySet[Document]:
        return self.viewer.case.documents.filter(pk__in=[each.pk for each in self.standing.documents])


class Runs(_Rows):
    """The assessments. A party sees one once a preliminary view or a determination puts it forward."""

    serializer_class, of_viewer = serializers.RunSerializer, "runs"


class CaseFindings(Record):
    """An assessment as you may see it. `changes` is from the last one that you may see, or for a what-if."""

    number: int | None
    is_redacted: bool
    scenario: Scenario
    analysis: Analysis
    changes: list[Change]


def _findings(shown: ShownRun, before: ShownRun | None) -> Response:
    comparison = compare(before, shown) if before else None
    findings = CaseFindings(
        number=shown.number,
        is_redacted=shown.is_redacted,
        scenario=shown.scenario,
        analysis=shown.analysis,
        changes=[*comparison.facts, *comparison.results] if comparison else [],
    )
    return Response(findings.model_dump(mode="json") | {"scenario": shown.scenario.to_mapping()})


class RunDetail(OfACase):
    @extend_schema(responses=CaseFindings)
    def get(self, request: Request, reference: str, number: int) -> Response:
        """The findings of one finished assessment, with the scenario that replays them."""
        finished = self.viewer.runs.exclude(run__finished_at=None)
        case_run, earlier = (
            get_object_or_404(finished, number=number),
            finished.filter(number__lt=number).last(),
        )
        return _findings(self.viewer.show(case_run), self.viewer.show(earlier) if earlier else None)


class WhatIfSerializer(Strict):
    facts = Answers(help_text="By name, like `transmitter-12.eirp_dbm`.")


class WhatIf(OfACase):
    parser_classes = [JSONParser]

    @extend_schema(request=WhatIfSerializer, responses=CaseFindings)
    def post(self, request: Request, reference: str) -> Response:
        """Assess the facts that you may see, with some of them changed. Nothing is stored."""
        viewer, changes = self.viewer, {}
        if viewer.is_conciliator:
            raise Refused("Only a party, an officer or a delegate can try a what-if.")
        for name, text in validated(WhatIfSerializer(data=request.data))["facts"].items():
            try:
                topic = Topic.named(name, viewer.transmitters)
                changes[topic] = topic.parse(text)
            except BadInput as error:
                raise BadInput(str(error), field=f"facts.{name}") from error
        return _findings(try_out(viewer, changes), try_out(viewer))


class Suspects(OfACase):
    @extend_schema(parameters=[SuspectsQuery, *PAGING], responses=RankingPage)
    def get(self, request: Request, reference: str) -> Response:
        """Rank the registered transmitters around the case's receiver."""
        viewer = self.viewer
        if not (viewer.is_caseworker or viewer.is_complainant):
            raise Refused("Only the complainant, an officer or a delegate can look for suspects.")
        query = validated_query(SuspectsQuery, request)
        query.setdefault("began", viewer.case.interference_date)
        return paged_ranking(suspects_for(viewer, **query), request)


class EvidenceFile(Download):
    @extend_schema(responses=file_of("application/octet-stream", "application/pdf", "application/zip"))
    def get(self, request: Request, reference: str, id: int) -> HttpResponseBase:
        """Download a file of evidence."""
        evidence = get_object_or_404(self.viewer.evidence, pk=id)
        return download_response(str(evidence.file.name), evidence.filename)


class DocumentFile(Download):
    @extend_schema(responses=file_of("application/pdf"))
    def get(self, request: Request, reference: str, id: int) -> HttpResponseBase:
        """Download your copy of a determination or notice."""
        if not (copy := self.viewer.copy_of(get_object_or_404(self.viewer.documents, pk=id))):
            raise Http404
        return download_response(str(copy.file.name), copy.filename)


class Draft(Download):
    @extend_schema(responses=file_of("application/pdf"))
    def get(self, request: Request, reference: str) -> HttpResponseBase:
        """For officers and delegates: the determination as it would now read, marked as a draft."""
        if not self.viewer.is_caseworker:
            raise Http404
        return draft_response(self.viewer.case, None)


class Bundle(Download):
    @extend_schema(responses=file_of("application/zip"))
    def get(self, request: Request, reference: str) -> HttpResponseBase:
        """Download all of the case that you may see, with an index and checksums."""
        return bundle_response(self.viewer)
