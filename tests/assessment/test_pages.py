import pytest
from django.template.loader import render_to_string
from django.urls import reverse

from assessment.models import BoundaryCriterion
from assessment.rules.editions import load_edition
from assessment.suspects import rank_suspects
from tests.extracts import canberra, device, load, row

pytestmark = pytest.mark.django_db

PROPOSAL = {
    "latitude": "−35.30",
    "longitude": "149.12",
    "height_m": "30 m",
    "centre_mhz": "3,450",
    "bandwidth_mhz": "10",
    "eirp_dbm": "60",
    "radius_km": "20",
}
CRITERION = {
    "level_of_protection_dbm_per_mhz": "−100",
    "step_m": "500",
    "range_km": "50",
    "receiver_height_m": "5",
    "receive_gain_dbi": "0",
    "source": "<b>Invented</b> for a test",
}


@pytest.fixture
def register(client, member):
    extract = canberra()
    row(extract, "client", "CLIENT_NO", 3).update(LICENCEE="A Private Name", CLIENT_TYPE_ID=7)
    row(extract, "site", "SITE_ID", 2)["NAME"] = "<b>Ridge</b>"
    load(extract)
    client.force_login(member)


def suspects_url(identifier=1001):
    return reverse("assessment:suspects", args=[device(identifier).pk])


def test_the_suspects_page(client, register):
    text = client.get(suspects_url(), {"began": "1/6/2018"}).text
    assert text.index(">2001<") < text.index(">2002<")
    for words in (
        "Recent",
        "A map of the receiver",
        "An individual",
        "&lt;b&gt;Ridge",
        "Schedule 3",
        "Media Authority information",
    ):
        assert words in text
    assert "A Private Name" not in text
    assert client.get(suspects_url(2001)).status_code == 404
    assert "Enter 200 km or less" in client.get(suspects_url(), {"radius_km": "900"}).text
    assert "No transmitter was found within 1 km" in client.get(suspects_url(), {"radius_km": "1"}).text


def test_the_table_can_offer_each_suspect_to_a_complaint(register):
    ranking = rank_suspects(device(1001))
    context = {"ranking": ranking, "rows": ranking.rows, "add_url": "/add/", "added": [device(2002).pk]}
    text = render_to_string("assessment/ranking_table.html", context | {"csrf_token": "token"})
    assert '<form method="post" action="/add/">' in text
    assert f'name="device" value="{device(2001).pk}"' in text
    assert f'name="device" value="{device(2002).pk}"' not in text


def test_the_planning_page_uses_the_mask_and_leaves_out_my_own(client, register, organisation):
    def margin_db(**typed):
        return (
            client.get(reverse("assessment:planning"), PROPOSAL | typed).context["ranking"].rows[0].margin_db
        )

    mask = {"eirp_dbm": "0", "near_dbm_per_mhz": "20", "far_dbm_per_mhz": "20"}
    assert margin_db(**mask) + 10 == pytest.approx(margin_db(**mask | dict.fromkeys(list(mask)[1:], "10")))
    organisation.licensees.add(device(1001).latest.licence.licensee)
    assert "No protected receiver" in client.get(reverse("assessment:planning"), PROPOSAL).text
    assert margin_db(include_own="on") < 0


@pytest.mark.parametrize(
    ("typed", "field", "message"),
    [
        ({"latitude": "35.3"}, "latitude", "south of the equator"),
        ({"centre_mhz": "3450000000"}, "centre_mhz", "looks like Hz"),
        ({"azimuth_deg": "90"}, "beamwidth_deg", "leave the whole group blank"),
        ({"azimuth_deg": "400", "beamwidth_deg": "60", "front_to_back_db": "20"}, "azimuth_deg", "0 and 360"),
        ({"licence_from_mhz": "3475", "licence_to_mhz": "3492.5"}, "licence_from_mhz", "must lie within"),
        ({"licence_from_mhz": "3442.5", "licence_to_mhz": "3.475"}, "licence_to_mhz", "looks like GHz"),
    ],
)
def test_bad_planning_input_is_shown_beside_its_field_and_kept(client, member, typed, field, message):
    client.force_login(member)
    response = client.get(reverse("assessment:planning"), PROPOSAL | typed)
    assert message in response.context["form"].errors[field][0]
    assert all(f'value="{value}"' in response.text for value in typed.values())


def test_anyone_can_read_what_every_cited_section_means(client):
    edition, listing = load_edition(), client.get(reverse("assessment:guidelines")).text
    for _, citation in edition.citations:
        url = reverse("assessment:section", kwargs={"section": citation})
        assert f'href="{url}"' in listing
        assert client.get(url).context["explained"] == [(edition, edition.sections[citation])]
    assert client.get(reverse("assessment:section", args=["9.9"])).status_code == 404


def test_an_administrator_enters_the_criterion_and_the_newest_is_in_force(client, administrator, officer):
    url = reverse("assessment:boundary-criterion")
    client.force_login(officer)
    assert client.post(url, CRITERION).status_code == 403
    client.force_login(administrator)
    assert "No criterion has been entered" in client.get(url).text
    client.post(url, CRITERION)
    text = client.post(url, CRITERION | {"step_m": "250"}, follow=True).text
    assert (BoundaryCriterion.objects.count(), BoundaryCriterion.in_force().step_m) == (2, 250)
    assert "<b>Invented" not in text


@pytest.mark.parametrize(
    ("typed", "field", "message"),
    [
        (
            {"level_of_protection_dbm_per_mhz": "100"},
            "level_of_protection_dbm_per_mhz",
            "less than or equal to 0",
        ),
        ({"step_m": "10"}, "range_km", "5,000 steps long"),
        ({"source": " "}, "source", "Enter an answer"),
    ],
)
def test_a_bad_criterion_is_refused(client, administrator, typed, field, message):
    client.force_login(administrator)
    response = client.post(reverse("assessment:boundary-criterion"), CRITERION | typed)
    assert message in response.context["form"].errors[field][0]
    assert BoundaryCriterion.in_force() is None
