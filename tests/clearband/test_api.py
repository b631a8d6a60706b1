import jsonschema
import pytest

from clearband.api import documentation
from clearband.api.schema import ERROR

pytestmark = [pytest.mark.django_db, pytest.mark.urls("tests.clearband.urls")]
PROBE = "/api/v1/probe/fine/"


@pytest.fixture
def api(client, officer):
    client.force_login(officer)
    client.raise_request_exception = False
    return client


def error_of(response):
    jsonschema.validate(response.json(), ERROR)
    return response.status_code, response.json()["error"]["code"]


@pytest.mark.parametrize(
    ("path", "status", "code", "words"),
    [
        ("probe/bad/", 400, "invalid", "centre_mhz: It must be in MHz."),
        ("probe/fine/?name=a%00", 400, "invalid", "The address holds a NUL character."),
        ("probe/refused/", 403, "refused", "Nobody approves their own draft."),
        ("probe/conflict/", 409, "conflict", "The case has changed."),
        ("probe/hidden/", 404, "not_found", "Not found."),
        ("no/such/thing", 404, "not_found", "There is nothing at this address."),
        ("probe/bug/", 500, "server_error", "Clearband could not finish the request. Try again shortly."),
    ],
)
def test_every_failure_has_one_format(api, path, status, code, words):
    response = api.get(f"/api/v1/{path}")
    assert error_of(response) == (status, code)
    assert response.json()["error"]["message"] == words


def test_a_nested_field_is_named_by_its_path(api):
    body = {"transmitters": [{"eirp_dbm": 1}, {"eirp_dbm": "loud"}]}
    response = api.post(PROBE, body, content_type="application/json")
    assert response.json()["error"]["fields"] == {"transmitters.1.eirp_dbm": ["A valid number is required."]}


@pytest.mark.parametrize(
    ("body", "content_type", "expected"),
    [
        ("{", "application/json", (400, "invalid")),
        ("[" * 100_000, "application/json", (400, "invalid")),
        ('{"transmitters": [{"eirp_dbm": NaN}]}', "application/json", (400, "invalid")),
        (" " * 2_000_001, "application/json", (413, "too_large")),
        ("<a/>", "text/xml", (415, "unsupported_media_type")),
    ],
    ids=["cut short", "deep", "NaN", "large", "XML"],
)
def test_a_body_that_cannot_be_read(api, body, content_type, expected):
    assert error_of(api.post(PROBE, body, content_type=content_type)) == expected


def test_strangers_other_roles_and_other_methods_are_refused(client, conciliator, officer):
    assert error_of(client.get(PROBE)) == (401, "not_authenticated")
    client.force_login(conciliator)
    assert error_of(client.get(PROBE)) == (403, "refused")
    client.force_login(officer)
    assert error_of(client.delete(PROBE)) == (405, "method_not_allowed")
    assert error_of(client.get(PROBE, headers={"Accept": "text/csv"})) == (406, "not_acceptable")


def test_the_schema_and_its_page_describe_every_operation(client):
    documentation.openapi.cache_clear()
    schema = client.get("/api/v1/schema/", headers={"Accept": "application/json"}).json()
    page = client.get("/api/docs/").text
    documentation.openapi.cache_clear()
    for path, operations in schema["paths"].items():
        assert f"<code>{path}</code>" in page
        for operation in operations.values():
            body = operation["responses"]["429"]["content"]["application/json"]
            assert body == {"schema": {"$ref": "#/components/schemas/Error"}}
    assert "409" in schema["paths"]["/api/v1/probe/{name}/"]["post"]["responses"]
    assert 'list of <a href="#type-ProbeLevel">' in page
    assert "Radiated &lt;power&gt;." in page
