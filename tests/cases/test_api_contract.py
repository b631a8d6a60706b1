"""The API keeps to its committed schema and its documentation."""

import json
import os
import re
import subprocess
from pathlib import Path

import pytest
import schemathesis
from django.core.handlers.wsgi import WSGIHandler
from django.core.management import call_command
from django.core.signals import request_finished, request_started
from django.db import close_old_connections, transaction
from hypothesis import HealthCheck, Phase, given, seed, settings
from hypothesis import strategies as st
from schemathesis import GenerationMode
from schemathesis.checks import not_a_server_error
from schemathesis.specs.openapi.checks import (
    content_type_conformance,
    response_schema_conformance,
    status_code_conformance,
)

from accounts.verbs import create_token
from cases import verbs, workflow
from cases.actions.table import ACTIONS
from cases.models import Case
from cases.workflow import Actor
from tests.disputes import upload

DOCS = Path(__file__).parents[2] / "docs"
CHECKS = [not_a_server_error, status_code_conformance, content_type_conformance, response_schema_conformance]
EXAMPLES = int(os.environ.get("CLEARBAND_FUZZ_EXAMPLES", "5"))


def test_the_committed_schema_is_valid_and_current(tmp_path):
    call_command("spectacular", "--validate", "--fail-on-warn", "--file", tmp_path / "openapi.yaml")
    current, committed = ((folder / "openapi.yaml").read_text() for folder in (tmp_path, DOCS))
    assert current == committed, "Run: clearband spectacular --file docs/openapi.yaml"


def test_the_worked_example_runs(live_server, complainant, tmp_path):
    script = re.search(r"```sh\n(.*?)```", (DOCS / "api.md").read_text(), re.DOTALL)[1]
    variables = {"CLEARBAND": live_server.url, "TOKEN": create_token(complainant, "curl"), "no_proxy": "*"}
    ran = subprocess.run(
        ["sh", "-ec", script], cwd=tmp_path, env=os.environ | variables, capture_output=True, text=True
    )
    assert ran.returncode == 0, ran.stdout + ran.stderr
    case = Case.objects.get()
    assert (json.loads(ran.stdout)["reference"], case.evidence.get().title) == (case.reference, "Site notes")


@pytest.fixture
def api(db):
    """The schema, served in this process and inside the test's transaction."""
    for signal in (request_started, request_finished):
        signal.disconnect(close_old_connections)
    schema = schemathesis.openapi.from_path(DOCS / "openapi.yaml")
    schema.app = WSGIHandler()
    yield schema
    for signal in (request_started, request_finished):
        signal.connect(close_old_connections)


def test_generated_requests_find_no_server_error_and_no_breach_of_the_schema(
    api, determined, complainant, respondent, officer, delegate, conciliator
):
    evidence = verbs.add_evidence(determined, by=complainant, file=upload(), title="Notes")
    Case.objects.update(conciliator=conciliator)
    people = zip(Actor, (complainant, respondent, officer, delegate, conciliator), strict=True)
    tokens = {actor: create_token(user, "generated") for actor, user in people}
    real_ids = {"evidence": evidence.pk, "documents": determined.documents.last().pk}
    answered = set()

    def callers_and_status(operation):
        """Those who get past the guards, so that the requests reach the code behind them."""
        if action := ACTIONS.get(operation.path.partition("/actions/")[2].strip("/")):
            move = workflow.MOVES[action.move]
            return move.actors, next(state for state in move.states if state != "draft")
        return (Actor.COMPLAINANT, Actor.OFFICER), determined.status

    def send(case, actor, status, names_real_rows):
        if names_real_rows and "reference" in (case.path_parameters or {}):
            case.path_parameters["reference"] = determined.reference
            for name in case.path_parameters.keys() - {"reference"}:
                case.path_parameters[name] = real_ids.get(case.path.split("/")[5], 1)
        if names_real_rows and isinstance(case.body, dict) and type(case.body.get("version")) is int:
            case.body["version"] = determined.version
        with transaction.atomic():
            Case.objects.update(status=status)
            reply = case.call(headers={"Authorization": f"Bearer {tokens[actor]}"})
            transaction.set_rollback(True)
        case.validate_response(reply, checks=CHECKS)
        answered.add((case.operation.label, reply.status_code))

    for operation in (result.ok() for result in api.get_all_operations()):
        actors, status = callers_and_status(operation)
        requests = st.one_of(operation.as_strategy(generation_mode=mode) for mode in GenerationMode)

        @seed(2015)
        @settings(
            max_examples=EXAMPLES,
            deadline=None,
            database=None,
            phases=[Phase.generate],
            suppress_health_check=list(HealthCheck),
        )
        @given(requests, st.sampled_from(actors), st.just(status), st.sampled_from([True, True, True, False]))
        def fuzz(case, actor, status, names_real_rows):
            send(case, actor, status, names_real_rows)

        fuzz()
    assert {status for _, status in answered} >= {200, 400, 403, 404}
    assert len({label for label, status in answered if status == 200}) >= 25
