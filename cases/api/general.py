"""The routes that are about no one case: the catalogue of facts, the caseload, and the check of a PDF."""

from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.parsers import MultiPartParser
from rest_framework.permissions import AllowAny
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from accounts.models import User
from assessment.rules.catalogue import FACTS
from cases import caseload
from cases.api.base import Strict, user_of
from cases.documents.verification import Verdict, verify
from cases.queues import queue_sizes
from clearband.api import roles_allowed
from clearband.api.validation import validated
from clearband.roles import CASEWORKERS, Role
from clearband.uploads import PDF, check_upload


class FactSerializer(serializers.Serializer[Any]):
    subject = serializers.CharField(help_text="One of: receiver, transmitter, case.")
    key = serializers.CharField()
    title = serializers.CharField(source="label")
    unit = serializers.CharField(allow_blank=True)
    help = serializers.CharField()
    choices = serializers.SerializerMethodField()

    def get_choices(self, fact: Any) -> list[str]:
        return [code for code, _ in fact.choices]


class Facts(APIView):
    @extend_schema(responses=FactSerializer(many=True))
    def get(self, request: Request) -> Response:
        """Every fact that can be stated, with how to write it."""
        return Response(FactSerializer([fact for fact in FACTS if fact.typed], many=True).data)


class TallySerializer(serializers.Serializer[Any]):
    name = serializers.CharField(source="label")
    count = serializers.IntegerField()


class ColleagueSerializer(serializers.Serializer[Any]):
    id = serializers.IntegerField()
    name = serializers.CharField()
    role = serializers.CharField()


class DashboardSerializer(serializers.Serializer[Any]):
    queues = serializers.DictField(child=serializers.IntegerField())
    charts = serializers.DictField(child=TallySerializer(many=True))
    staff = ColleagueSerializer(many=True, help_text="Those to whom a case can be assigned or referred.")


class Dashboard(APIView):
    permission_classes = [roles_allowed(*CASEWORKERS)]

    @extend_schema(responses=DashboardSerializer)
    def get(self, request: Request) -> Response:
        """For officers and delegates: the size of each queue, and the caseload by stage, age and outcome."""
        figures = {
            "queues": queue_sizes(user_of(request)),
            "charts": caseload.charts(),
            "staff": User.objects.filter(role__in=[*CASEWORKERS, Role.CONCILIATOR], is_active=True),
        }
        return Response(DashboardSerializer(figures).data)


class VerifySerializer(Strict):
    file = serializers.FileField(help_text="The PDF as you received it.")


class VerdictSerializer(serializers.Serializer[Any]):
    verdict = serializers.ChoiceField([each.value for each in Verdict], source="value")
    meaning = serializers.CharField()


class Verify(APIView):
    permission_classes = [AllowAny]
    parser_classes = [MultiPartParser]

    @extend_schema(request=VerifySerializer, responses=VerdictSerializer)
    def post(self, request: Request) -> Response:
        """Say whether a PDF is genuine, superseded, altered or unknown. It needs no token."""
        file = validated(VerifySerializer(data=request.data))["file"]
        check_upload(file, PDF)
        return Response(VerdictSerializer(verify(file.read())).data)
