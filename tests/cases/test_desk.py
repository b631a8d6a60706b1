"""Lists, queues, the export and the dashboard."""

import csv
import io

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from pytest_django.asserts import assertContains, assertNotContains

from accounts.models import Organisation
from cases import searching, verbs
from cases.models import Case
from cases.pages import desk
from clearband import paging
from tests.disputes import draft_complaint


def listed(client, user, **query):
    client.force_login(user)
    return list(client.get(reverse("cases:list"), query).context["page"])


def test_queues_follow_the_case(client, lodged, officer, travel):
    def queues():
        return {
            name
            for name in ("mine", "unassigned", "waiting", "overdue")
            if listed(client, officer, queue=name)
        }

    assert queues() == {"unassigned"}
    verbs.accept(lodged, by=officer)
    assert queues() == {"mine", "waiting"}
    travel(30)
    assert queues() == {"mine", "waiting", "overdue"}


@pytest.mark.parametrize(
    ("text", "is_found"),
    [
        ("valley", True),
        ("RIDGE", True),
        ("1001", True),
        ("2001", True),
        ("cb-", True),
        ("links", False),
        ("%", False),
    ],
)
def test_search(client, lodged, officer, text, is_found):
    assert listed(client, officer, q=text) == [lodged] * is_found


def test_dates_are_typed_day_first(client, lodged, officer):
    assert listed(client, officer, lodged_from="13/1/2020") == [lodged]
    assert listed(client, officer, lodged_to="13/1/2020") == []
    assertContains(client.get(reverse("cases:list"), {"lodged_to": "1/13/2020"}), "Put the day first")


def test_a_day_is_the_agencys_own_from_first_moment_to_last(client, lodged, officer):
    for moment in ("2026-03-04T00:00:00+11:00", "2026-03-04T23:59:59.999+11:00"):
        Case.objects.update(lodged_at=moment)
        assert listed(client, officer, lodged_from="4/3/2026", lodged_to="4/3/2026") == [lodged]
        assert listed(client, officer, lodged_from="5/3/2026") == []
        assert listed(client, officer, lodged_to="3/3/2026") == []
    assert listed(client, officer, lodged_from="1/1/0001", lodged_to="31/12/9999") == [lodged]


@pytest.mark.parametrize("few", [0, 500])
def test_a_respondent_cannot_search_out_another(client, complainant, respondent, officer, monkeypatch, few):
    monkeypatch.setattr(searching, "FEW_MATCHES", few)
    case = draft_complaint(complainant, transmitters=[2001, 3001])
    verbs.lodge(case, by=complainant)
    assert listed(client, respondent) == []
    verbs.accept(case, by=officer)
    assert listed(client, complainant, q="3001") == listed(client, complainant, q="links") == [case]
    assert listed(client, respondent, q="2001") == [case]
    assert listed(client, respondent, q="3001") == listed(client, respondent, q="links") == []
    assertNotContains(client.get(reverse("cases:list")), officer.name)


def test_a_long_list_is_counted_only_so_far_and_every_case_can_be_reached(
    client, lodged, complainant, officer, monkeypatch
):
    monkeypatch.setattr(paging, "LEAST_COUNTED", 2)
    monkeypatch.setattr(desk, "CASES_TO_A_PAGE", 1)
    for _ in range(2):
        verbs.lodge(draft_complaint(complainant), by=complainant)
    assert listed(client, officer, page=3) == listed(client, officer, page=99) == [lodged]
    assert listed(client, officer, page="9" * 30) == listed(client, officer, page="x") != [lodged]
    assertContains(client.get(reverse("cases:list")), "<h2>More than 2 cases")
    assertContains(client.get(reverse("cases:list"), {"page": 2}), "<h2>3 cases")


def test_home_shows_each_party_its_own_tasks(client, under_review, complainant, respondent):
    client.force_login(respondent)
    assertContains(client.get("/"), "Respond to the complaint")
    client.force_login(complainant)
    assertNotContains(client.get("/"), "Respond to the complaint")


def test_the_export_keeps_a_formula_as_text(client, lodged, officer):
    Organisation.objects.filter(pk=lodged.complainant_id).update(name="=1+1")
    client.force_login(officer)
    text = b"".join(client.get(reverse("cases:export")).streaming_content).decode("utf-8-sig")
    (row,) = csv.DictReader(io.StringIO(text))
    assert (row["Reference"], row["Complainant"], row["Transmitters"]) == (lodged.reference, "'=1+1", "2001")


def test_the_dashboard_counts_caseload_age_and_outcomes(client, determined, officer):
    client.force_login(officer)
    charts = client.get(reverse("cases:dashboard")).context["charts"]
    assert [[row[:2] for row in rows if row[1]] for rows in charts.values()] == [
        [("Determined", 1)],
        [("Under 2 weeks", 1)],
        [(officer.name, 1)],
        [("The receiver has priority", 1)],
        [],
    ]


def test_the_queue_makes_no_more_queries_for_more_cases(
    client, under_review, complainant, officer, django_assert_num_queries
):
    client.force_login(officer)
    with CaptureQueriesContext(connection) as one_case:
        client.get(reverse("cases:list"))
    queries = len(one_case)
    for _ in range(3):
        verbs.lodge(draft_complaint(complainant), by=complainant)
    with django_assert_num_queries(queries):
        client.get(reverse("cases:list"))
