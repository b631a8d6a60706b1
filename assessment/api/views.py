"""The API for suspects, planning, and the assessment of a posted scenario. Nothing here is stored."""

from collections.abc import Mapping
from typing import Any, cast

from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from assessment.analysis import Analysis, analyse
from assessment.api import schemas  # noqa: F401 (registers the extension)
from assessment.editions_in_use import edition_for
from assessment.models import BoundaryCriterion
from assessment.register_facts import find_device
from assessment.rules.engine import assess
from assessment.rules.scenario import Receiver, Scenario, Transmitter, load_scenario
from assessment.suspects import (
    DEFAULT_RADIUS_KM,
    LARGEST_RADIUS_KM,
    Ranking,
    Row,
    affected_receivers,
    rank_suspects,
)
from assessment.suspects.neighbours import licensees_of
from assessment.suspects.results import Search
from assessment.terrain_paths import with_terrain
from clearband.api.paging import Pagination
from clearband.api.parsers import JSONParser
from clearband.api.validation import validated_query
from clearband.errors import BadInput
from registry.models import DeviceRole

# Remedies and boundaries take seconds for each transmitter, while the caller waits.
MOST_TRANSMITTERS_STUDIED = 5
MOST_POSTED_BOUNDARY_STEPS = 500

PAGING = [
    OpenApiParameter("page", int, description="The page of results, from 1."),
    OpenApiParameter("page_size", int, description=f"Results on a page, up to {Pagination.max_page_size}."),
]


class RankingPage(Search):
    """Co-sited devices come first, then the least margins, then the devices that lack a figure."""

    next: str | None
    previous: str | None
    results: tuple[Row, ...]


class AroundQuery(serializers.Serializer[None]):
    radius_km = serializers.FloatField(
        default=DEFAULT_RADIUS_KM, min_value=0.1, max_value=LARGEST_RADIUS_KM, help_text="How far to look."
    )
    include_own = serializers.BooleanField(default=False, help_text="List the licensee's own network too.")


class SuspectsQuery(AroundQuery):
    began = serializers.DateField(required=False, help_text="The day on which the trouble began.")


class RegisteredSuspectsQuery(SuspectsQuery):
    receiver = serializers.CharField(max_length=60, help_text="The receiver's id in the Register.")


class AssessmentQuery(serializers.Serializer[None]):
    studies = serializers.BooleanField(
        default=False,
        help_text=f"Add remedies and device boundaries, for up to {MOST_TRANSMITTERS_STUDIED} transmitters.",
    )


def paged_ranking(ranking: Ranking, request: Request) -> Response:
    paging = Pagination()
    # The paginator takes any sequence, though its annotations name only querysets.
    rows: list[Row] = paging.paginate_queryset(cast(Any, ranking.rows), request) or []
    page = RankingPage(
        **{name: getattr(ranking, name) for name in Search.model_fields},
        next=paging.get_next_link(),
        previous=paging.get_previous_link(),
        results=tuple(rows),
    )
    return Response(page.model_dump(mode="json"))


class _View(APIView):
    parser_classes = [JSONParser]

    def query(self, serializer: type[serializers.Serializer[None]]) -> dict[str, Any]:
        return validated_query(serializer, self.request)

    def document(self) -> Mapping[str, object]:
        if not isinstance(self.request.data, Mapping):
            raise BadInput("Send a JSON object.")
        return self.request.data


class Suspects(_View):
    @extend_schema(
        operation_id="suspects_list", parameters=[RegisteredSuspectsQuery, *PAGING], responses=RankingPage
    )
    def get(self, request: Request) -> Response:
        """Rank the registered transmitters around a registered receiver by predicted margin."""
        query = self.query(RegisteredSuspectsQuery)
        ranking = rank_suspects(find_device(query.pop("receiver"), DeviceRole.RECEIVER), **query)
        return paged_ranking(ranking, request)

    @extend_schema(parameters=[SuspectsQuery, *PAGING], request=Receiver, responses=RankingPage)
    def post(self, request: Request) -> Response:
        """Rank them around a receiver in the scenario format. Your organisations are its own network."""
        query = self.query(SuspectsQuery)
        ranking = rank_suspects(self.document(), own_licensees=licensees_of(request.user.pk), **query)
        return paged_ranking(ranking, request)


class Planning(_View):
    @extend_schema(parameters=[AroundQuery, *PAGING], request=Transmitter, responses=RankingPage)
    def post(self, request: Request) -> Response:
        """Rank the protected receivers around a proposed transmitter, in the scenario format, by margin."""
        query = self.query(AroundQuery)
        own = () if query["include_own"] else licensees_of(request.user.pk)
        ranking = affected_receivers(self.document(), radius_km=query["radius_km"], own_licensees=own)
        return paged_ranking(ranking, request)


class Assessments(_View):
    @extend_schema(parameters=[AssessmentQuery], request=Scenario, responses=Analysis)
    def post(self, request: Request) -> Response:
        """Assess a scenario, with the agency's terrain. Nothing is stored."""
        scenario = load_scenario(self.document())
        edition = edition_for(scenario)
        if not self.query(AssessmentQuery)["studies"]:
            return Response(
                Analysis(assessment=assess(with_terrain(scenario), edition)).model_dump(mode="json")
            )
        if len(scenario.transmitters) > MOST_TRANSMITTERS_STUDIED:
            message = f"Studies are made for at most {MOST_TRANSMITTERS_STUDIED} transmitters at a time."
            raise BadInput(message, field="transmitters")
        if scenario.boundary_criterion and scenario.boundary_criterion.steps > MOST_POSTED_BOUNDARY_STEPS:
            message = f"A posted criterion can have at most {MOST_POSTED_BOUNDARY_STEPS} steps in its range."
            raise BadInput(message, field="boundary_criterion")
        criterion = scenario.boundary_criterion or BoundaryCriterion.in_force()
        return Response(analyse(with_terrain(scenario), edition, criterion).model_dump(mode="json"))
