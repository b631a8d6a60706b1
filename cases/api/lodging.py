"""Listing cases, and lodging a whole complaint in one request."""

import hashlib
import json
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django.db import transaction
from django.db.models import QuerySet
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers, status
from rest_framework.generics import ListAPIView
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from accounts.models import Organisation, User
from assessment.register_facts import find_device
from assessment.rules.findings import Assessment
from assessment.rules.scenario import MAX_TRANSMITTERS
from cases import verbs
from cases.actions.base import LONGEST_TEXT
from cases.actions.standing import Standing
from cases.api.base import Answers, Strict, user_of
from cases.api.serializers import CaseSerializer, CaseSummarySerializer
from cases.models import Case, LodgingKey, Transmitter
from cases.queues import CaseFilter
from cases.topics import Topic
from cases.trials import scenario_known_to, self_check
from cases.visibility import Viewer, visible_cases
from clearband.api.parsers import JSONParser
from clearband.api.validation import validated
from clearband.errors import BadInput, Conflict, Refused
from clearband.roles import Role
from registry.models import DeviceRole

KEY_HEADER, LONGEST_KEY = "Idempotency-Key", 200


class LodgedDeviceSerializer(Strict):
    device = serializers.CharField(required=False, max_length=60, help_text="Its id in the Register.")
    name = serializers.CharField(
        required=False, max_length=60, help_text="In place of `device`, if it has none."
    )
    facts = Answers(required=False, help_text="By the keys that `facts/` lists, like `wanted_dbm`.")

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        if ("device" in attrs) == ("name" in attrs):
            raise serializers.ValidationError("Give either device or name.")
        return attrs


class LodgingSerializer(Strict):
    organisation = serializers.IntegerField(required=False, help_text="Needed if you act for more than one.")
    receiver = LodgedDeviceSerializer()
    transmitters = serializers.ListField(
        child=LodgedDeviceSerializer(),
        required=False,
        max_length=MAX_TRANSMITTERS,
        help_text="Leave it out if the source is unknown.",
    )
    interference_date = serializers.DateField()
    pattern = serializers.ChoiceField(Case.Pattern.choices, required=False)
    description = serializers.CharField(max_length=LONGEST_TEXT)
    effect = serializers.CharField(max_length=LONGEST_TEXT, required=False, allow_blank=True)
    negotiation = serializers.CharField(max_length=LONGEST_TEXT, required=False, allow_blank=True)
    facts_source = serializers.CharField(
        max_length=300, required=False, help_text="Where the facts come from."
    )
    confidential = serializers.BooleanField(required=False, help_text="Keep the facts from the other side.")


class Cases(ListAPIView[Case]):
    queryset = Case.objects.none()
    serializer_class = CaseSummarySerializer
    filterset_class = CaseFilter
    parser_classes = [JSONParser]

    def get_queryset(self) -> QuerySet[Case]:
        return visible_cases(user_of(self.request)).prefetch_related("complainant")

    def get(self, request: Request, *args: Any, **kwargs: Any) -> Response:
        """The cases that you may see. `queue`, `officer` and `priority` are for officers and delegates."""
        return super().get(request, *args, **kwargs)

    @extend_schema(
        operation_id="cases_lodge",
        request=LodgingSerializer,
        responses={201: CaseSerializer},
        parameters=[
            OpenApiParameter(
                KEY_HEADER,
                location=OpenApiParameter.HEADER,
                description="Any text of your own. The same request with the same key lodges only once.",
            )
        ],
    )
    def post(self, request: Request) -> Response:
        """Lodge a complaint. Its assessment starts at once."""
        user, answers = _licensee(request), validated(LodgingSerializer(data=request.data))
        with transaction.atomic():
            key = _claim(user, request.headers.get(KEY_HEADER, ""), answers)
            if not (case := key.case):
                case = _draft(user, answers)
                verbs.lodge(case, by=user)
                LodgingKey.objects.filter(pk=key.pk).update(case=case)
        viewer = Viewer.of(user, case)
        if not viewer.is_complainant:
            raise Refused("You no longer act for the organisation that lodged this complaint.")
        return Response(CaseSerializer(Standing(viewer, user)).data, status.HTTP_201_CREATED)


class SelfCheck(APIView):
    parser_classes = [JSONParser]

    @extend_schema(request=LodgingSerializer, responses=Assessment)
    def post(self, request: Request) -> Response:
        """Before lodging: is the receiver protected, who was first, what is missing? Nothing is stored."""
        user, answers = _licensee(request), validated(LodgingSerializer(data=request.data))
        with transaction.atomic():
            scenario = scenario_known_to(Viewer.of(user, _draft(user, answers)))
            transaction.set_rollback(True)
        return Response(self_check(scenario).model_dump(mode="json"))


def _licensee(request: Request) -> User:
    if (user := user_of(request)).role != Role.LICENSEE:
        raise Refused("Only a licensee can lodge a complaint.")
    return user


def _claim(user: User, key: str, answers: dict[str, Any]) -> LodgingKey:
    """A second request with the key waits here until the first commits. With no key, nothing is kept."""
    if not key:
        return LodgingKey()
    if len(key) > LONGEST_KEY or not key.isprintable():
        raise BadInput(f"Use at most {LONGEST_KEY} printable characters.", field=KEY_HEADER)
    digest = hashlib.sha256(json.dumps(answers, sort_keys=True, default=str).encode()).hexdigest()
    claim, _ = LodgingKey.objects.get_or_create(user=user, key=key, defaults={"request_sha256": digest})
    if claim.request_sha256 != digest:
        raise Conflict(f"This {KEY_HEADER} was used for a different complaint.")
    return claim


def _draft(user: User, answers: dict[str, Any]) -> Case:
    case = verbs.start_complaint(by=user, organisation=_organisation(user, answers.get("organisation")))
    account = ("interference_date", "pattern", "description", "effect", "negotiation")
    verbs.describe(case, by=user, **{name: answers.get(name) for name in account})
    with _within("receiver"):
        verbs.set_receiver(case, by=user, **_identity(answers["receiver"], DeviceRole.RECEIVER))
        values = _facts(answers["receiver"], None)
    for index, given in enumerate(answers.get("transmitters", ())):
        with _within(f"transmitters.{index}"):
            transmitter = verbs.add_transmitter(case, by=user, **_identity(given, DeviceRole.TRANSMITTER))
            values |= _facts(given, transmitter)
    source, confidential = answers.get("facts_source", ""), answers.get("confidential", False)
    verbs.set_answers(case, by=user, values=values, source=source, confidential=confidential)
    return case


def _organisation(user: User, wanted: int | None) -> Organisation:
    own = [each for each in user.organisations.all() if wanted in (None, each.pk)]
    if len(own) != 1:
        raise BadInput("Give the id of one of the organisations that you act for.", field="organisation")
    return own[0]


def _identity(given: dict[str, Any], role: DeviceRole) -> dict[str, Any]:
    return {"device": find_device(given["device"], role)} if "device" in given else {"label": given["name"]}


def _facts(given: dict[str, Any], transmitter: Transmitter | None) -> dict[Topic, object]:
    values = {}
    for key, text in given.get("facts", {}).items():
        topic = Topic.of_transmitter(transmitter, key) if transmitter else Topic.of_receiver(key)
        with _within("facts", f"facts.{key}"):
            values[topic] = topic.parse(text)
    return values


@contextmanager
def _within(part: str, field: str = "") -> Iterator[None]:
    """Name a fault by its place in the request."""
    try:
        yield
    except BadInput as error:
        is_a_fact = (error.field or "").startswith("facts.")
        raise BadInput(str(error), field=field or (f"{part}.{error.field}" if is_a_fact else part)) from error
