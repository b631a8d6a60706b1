import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from clearband.jobs import run_pending
from registry.models import Import, ProvenDate, RestrictedBlock
from tests.extracts import device, device_row, load

LETTER = b"%PDF-1.7 a letter"


@pytest.fixture
def desk(client, officer, extract):
    client.force_login(officer)
    return client


def prove(client, url, **answers):
    document = SimpleUploadedFile("letter.pdf", LETTER)
    answers = {"when": "4th Sept 2012", "source": "A letter", "document": document, **answers}
    return client.post(url, answers, follow=True)


def test_a_device_shows_its_versions_even_once_removed(reader, extract):
    device_row(extract, 2001)["AZIMUTH"] = 90
    load(extract, "2026-02-01")
    extract.tables["device_details"].remove(device_row(extract, 2001))
    load(extract, "2026-03-01", force=True)

    page = reader.get(reverse("registry:device", args=[device(2001).pk]))
    record = reader.get(reverse("registry-api:device", args=[device(2001).pk])).json()

    assert [step.changes() for step in page.context["steps"]] == [[("Azimuth", "270°", "90°")], []]
    assert "No longer listed <time>1 March 2026" in page.text
    spans = [(each["azimuth_deg"], each["first_seen_on"], each["ended_on"]) for each in record["versions"]]
    assert spans == [(270, "2026-01-01", "2026-02-01"), (90, "2026-02-01", "2026-03-01")]
    assert (record["registered"]["day"], record["registered"]["strength"]) == ("2018-05-01", "exact")
    assert "removed" in [flag["code"] for flag in record["flags"]]


def test_a_renewable_date_is_shown_as_a_bound(reader):
    assert "On or before 1 June 2016" in reader.get(reverse("registry:device", args=[device(3001).pk])).text


def test_only_a_receiver_leads_to_its_suspects(reader):
    for identifier, offered in ((1001, True), (2001, False)):
        pk = device(identifier).pk
        page = reader.get(reverse("registry:device", args=[pk])).text
        assert (reverse("assessment:suspects", args=[pk]) in page) == offered


def test_a_licence_shows_its_areas_and_holder(reader):
    assert "3442.5–3475 MHz" in reader.get("/register/licences/200/").text
    assert reader.get("/api/v1/licences/200/").json()["areas"][0]["ranges_mhz"] == [[3442.5, 3475]]
    assert "/register/licences/300/1/" in reader.get("/register/licensees/3/").text
    assert reader.get("/api/v1/licensees/3/").json()["name"] == "Example Links Pty Ltd"


def test_an_officer_proves_a_time_and_only_caseworkers_get_the_document(desk, member):
    page = prove(desk, reverse("registry:prove-device-date", args=[device(3001).pk]), time="2:35 pm")
    assert "4 September 2012 at 14:35 AEST" in page.text
    proof = ProvenDate.objects.get()
    document = reverse("registry:proof-document", args=[proof.pk])
    assert desk.get(document).getvalue() == LETTER
    page = desk.post(reverse("registry:withdraw-proof", args=[proof.pk]), {"reason": "Forged"}, follow=True)
    assert "On or before 1 June 2016" in page.text

    desk.force_login(member)
    assert desk.get(document).status_code == 403
    page = desk.get(reverse("registry:device", args=[device(3001).pk])).text
    assert not any(internal in page for internal in ("letter.pdf", "Forged", "A letter"))


def test_an_officer_proves_when_a_renewed_licence_was_first_issued(desk):
    assert "4 September 2012" in prove(desk, reverse("registry:prove-licence-date", args=["300/1"])).text
    withdraw = reverse("registry:withdraw-proof", args=[ProvenDate.objects.get(licence_series="300").pk])
    assert desk.post(withdraw, {"reason": "Wrong licence"}).url == "/register/licences/300/1/"


def test_a_bad_proof_is_refused_by_field(desk):
    url = reverse("registry:prove-device-date", args=[device(3001).pk])
    for field, answers in [
        ("when", {"when": "1/1/2999"}),
        ("when", {"when": "1/1/0001", "time": "00:01"}),
        ("time", {"when": "1/4/2018", "time": "02:30"}),
        ("document", {"document": SimpleUploadedFile("page.html", b"<p>")}),
    ]:
        assert list(prove(desk, url, **answers).context["form"].errors) == [field]
    assert not ProvenDate.objects.exists()


def test_an_officer_records_and_withdraws_a_restricted_block(desk):
    url = reverse("registry:record-block", args=["100"])
    answers = {"low_mhz": "3,440", "high_mhz": "3442.5 MHz", "source": "Condition 4"}
    assert "not within the ranges" in desk.post(url, answers | {"high_mhz": "3500"}).text
    assert "3440–3442.5 MHz" in desk.post(url, answers, follow=True).text
    assert desk.get("/api/v1/licences/100/").json()["restricted_blocks"][0]["range_mhz"] == [3440, 3442.5]
    desk.post(
        reverse("registry:withdraw-block", args=[RestrictedBlock.objects.get().pk]), {"reason": "Lapsed"}
    )
    assert desk.get("/api/v1/licences/100/").json()["restricted_blocks"] == []


@pytest.mark.django_db(transaction=True)
def test_an_administrator_follows_an_import_and_its_refusal(client, administrator, extract, tmp_path):
    def upload(content):
        answers = {"file": SimpleUploadedFile("rrl.zip", content), "as_at": "1/2/2026"}
        return client.post(reverse("registry:start-import"), answers).url

    client.force_login(administrator)
    device_row(extract, 2001)["FREQUENCY"] = "loud"
    content = extract.write(tmp_path / "rrl.zip").read_bytes()
    cut_off, whole = upload(content[:200]), upload(content)
    assert "hx-get" in client.get(whole).text

    run_pending()

    assert "nothing has changed" in client.get(cut_off).text
    assert "The extract is imported" in (page := client.get(whole).text)
    assert "hx-get" not in page
    assert "1 February 2026" in client.get(reverse("registry:imports")).text
    latest = Import.objects.published()[0].pk
    assert "loud" in client.get(reverse("registry:import", args=[latest])).text
    assert b"device_details.csv,3," in client.get(reverse("registry:rejected-rows", args=[latest])).getvalue()
