import pytest
from django.urls import reverse
from jsonschema import Draft4Validator
from rest_framework.test import APIClient

from assessment.models import Run
from clearband.api.documentation import openapi
from demonstration.terrain import write_terrain
from tests.assessment.test_boundary_study import FIGURES, dispute
from tests.assessment.test_suspects import PROPOSED
from tests.assessment.test_terrain_paths import across
from tests.extracts import canberra, load

pytestmark = pytest.mark.django_db

SUSPECTS, PLANNING, ASSESSMENTS = (
    "assessment-api:suspects",
    "assessment-api:planning",
    "assessment-api:assessments",
)


@pytest.fixture
def api(member):
    client = APIClient()
    client.force_authenticate(member)
    return client


def assert_fits(name, value):
    def allowing_null(node):
        if isinstance(node, list):
            return [allowing_null(each) for each in node]
        if not isinstance(node, dict):
            return node
        inner = {key: allowing_null(each) for key, each in node.items()}
        return {"anyOf": [inner, {"type": "null"}]} if node.get("nullable") is True else inner

    schema = {"components": allowing_null(openapi()["components"]), "$ref": f"#/components/schemas/{name}"}
    Draft4Validator(schema).validate(value)


def test_suspects_of_a_registered_receiver_are_paged(api):
    load(canberra())
    first = api.get(reverse(SUSPECTS), {"receiver": "1001", "page_size": 2, "began": "2018-06-01"}).json()
    assert_fits("RankingPage", first)
    assert (first["count"], first["results"][0]["identifier"], first["results"][0]["recent"]) == (
        3,
        "2001",
        True,
    )
    assert [each["rank"] for each in api.get(first["next"]).json()["results"]] == [3]
    assert "not a receiver" in api.get(reverse(SUSPECTS), {"receiver": "2001"}).json()["error"]["message"]


def test_suspects_of_a_typed_receiver_and_planning(api):
    load(canberra())
    typed = {"id": "RX", "latitude": -35.3, "longitude": 149.1, "centre_mhz": 3437.5, "bandwidth_mhz": 10}
    assert api.post(reverse(SUSPECTS) + "?radius_km=3", typed).json()["count"] == 2
    assert_fits("TransmitterRequest", PROPOSED)
    planned = api.post(reverse(PLANNING) + "?radius_km=40", PROPOSED).json()
    assert [each["identifier"] for each in planned["results"]] == ["1001"]


def test_a_posted_scenario_is_assessed_over_terrain_and_nothing_is_stored(api, settings, tmp_path):
    settings.TERRAIN_DIR = write_terrain(tmp_path).parent
    assert_fits("ScenarioRequest", across().to_mapping())
    reply = api.post(reverse(ASSESSMENTS), across().to_mapping()).json()
    assert_fits("Analysis", reply)
    assert reply["assessment"]["transmitters"][0]["outcome"] == "compatible"
    assert not Run.objects.exists()


def test_studies_add_remedies_and_boundaries(api, settings, tmp_path):
    settings.TERRAIN_DIR = write_terrain(tmp_path).parent
    url = reverse(ASSESSMENTS) + "?studies=true"
    remedied = api.post(url, across(path={"model": "free-space"}).to_mapping()).json()
    bounded = api.post(url, dispute(2).to_mapping() | {"boundary_criterion": FIGURES}).json()
    assert list(remedied["remedies"]) == list(bounded["boundaries"]) == ["TX"]
    assert_fits("Analysis", remedied)
    assert_fits("Analysis", bounded)


@pytest.mark.parametrize(
    ("route", "query", "body", "message"),
    [
        (ASSESSMENTS, "", [], "Send a JSON object"),
        (ASSESSMENTS, "", {"receiver": {"id": "RX", "centre_mhz": 3.4e9}}, "looks like Hz"),
        (ASSESSMENTS, "", {"receiver": {"id": "RX"}, "edition": "../other"}, "There is no edition"),
        (ASSESSMENTS, "", {"receiver": {"id": "RX", "antenna": {"pattern": "panel.msi"}}}, "antenna.pattern"),
        (
            ASSESSMENTS,
            "?studies=true",
            {"receiver": {"id": "RX"}, "transmitters": [{"id": number} for number in range(6)]},
            "at most 5 transmitters",
        ),
        (
            ASSESSMENTS,
            "?studies=true",
            {"receiver": {"id": "RX"}, "boundary_criterion": FIGURES | {"step_m": 10}},
            "at most 500 steps",
        ),
        (PLANNING, "", PROPOSED | {"eirp_dbm": None}, "EIRP"),
        (PLANNING, "?radius_km=nan", PROPOSED, "radius_km"),
        (SUSPECTS, "", {"id": "RX"}, "latitude"),
    ],
)
def test_bad_requests_name_their_cause(api, route, query, body, message):
    response = api.post(reverse(route) + query, body)
    assert response.status_code == 400
    assert message in response.json()["error"]["message"]
