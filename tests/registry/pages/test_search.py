import csv
import io

from django.http import QueryDict
from django.template.loader import render_to_string
from django.urls import reverse

from registry import exports
from registry.models import ATTRIBUTION, DeviceRole, Import, Licensee
from registry.search import search_devices
from registry.search.index import DeviceIndex
from tests.extracts import device, device_row, load, row

HILL = "latitude=-35.3&longitude=149.1"
KEYS = {"devices": "identifier", "sites": "identifier", "licences": "number", "licensees": "client_number"}


def page_url(kind):
    return reverse("registry:search" if kind == "devices" else f"registry:{kind}")


def csv_rows(reply):
    return list(csv.DictReader(io.StringIO(reply.getvalue().decode("utf-8-sig"))))


def found(client, kind, query):
    """The ids found, once the page, the API and the export are seen to agree."""
    ids = [each[KEYS[kind]] for each in client.get(f"/api/v1/{kind}/?{query}").json()["results"]]
    assert [each[KEYS[kind]] for each in csv_rows(client.get(f"/register/{kind}.csv?{query}"))] == ids
    assert len(client.get(f"{page_url(kind)}?{query}").context["search"].page) == len(ids)
    return ids


SEARCHES = [
    ("devices", "", "1001 2001 2002 3001 4001"),
    ("devices", "q=2001", "2001"),
    ("devices", "q=efl:3001", "3001"),
    ("devices", "q=registration:3001", ""),
    ("devices", "q=200", "2001 2002"),
    ("devices", "q=300", "3001"),
    ("devices", "q=300/1", "3001"),
    ("devices", "q=40", "4001"),
    ("devices", "q=2630", "4001"),
    ("devices", "q=VALLEY", "1001"),
    ("devices", "q=tower,+links", "3001"),
    ("devices", "q=tower+valley", ""),
    ("devices", "q=%25", ""),
    ("devices", "role=receiver", "1001"),
    ("devices", "licensee=2&site=2&licence=200", "2001 2002"),
    ("devices", "frequency_mhz=3,454.9+MHz", "2001"),
    ("devices", "frequency_mhz=3455.1", ""),
    ("devices", "frequency_mhz=3440&up_to_mhz=3461", "1001 2001 2002"),
    ("devices", f"{HILL}&within_km=2.8", "1001 2001 2002"),
    ("devices", f"{HILL}&within_km=2.7", "1001"),
    # Site 3 is 4.7 km away: inside the square, and outside the circle.
    ("devices", f"{HILL}&within_km=4.6", "1001 2001 2002"),
    ("devices", "latitude=−35.29&longitude=149.15", "3001 2001 2002 1001"),
    ("devices", "latitude=-10&longitude=120", ""),
    ("sites", "q=ridge", "2"),
    ("sites", "q=3", "3"),
    ("sites", "frequency_mhz=3485", "3"),
    ("sites", "latitude=-35.29&longitude=149.15&frequency_mhz=3400&up_to_mhz=3470", "2 1"),
    ("licences", "q=mobile", "200"),
    ("licences", "q=400", "400/2"),
    ("licences", "kind=apparatus", "300/1 400/2"),
    ("licences", "frequency_mhz=3426", "100"),
    ("licences", f"{HILL}&within_km=3", "100 200"),
    ("licensees", "", "3 2 1"),
    ("licensees", "q=2", "2"),
    ("licensees", "q=links", "3"),
    ("licensees", "frequency_mhz=3485", "3"),
    ("licensees", f"{HILL}&within_km=1", "1"),
]


def test_searches(reader):
    assert [(kind, query, " ".join(found(reader, kind, query))) for kind, query, _ in SEARCHES] == SEARCHES


def test_distance_is_along_the_ellipsoid(reader):
    # A degree of the meridian at 35.75° S is 110.954 km, and the farm is 0.9° due south.
    for kind, query in (("devices", "q=4001"), ("sites", "q=40")):
        (result,) = reader.get(f"/api/v1/{kind}/?{query}&{HILL}&within_km=100").json()["results"]
        assert result["distance_km"] == 99.86


def test_an_empty_register_finds_nothing(client, member):
    client.force_login(member)
    for kind in KEYS:
        assert client.get(f"/api/v1/{kind}/?q=a&frequency_mhz=3450&{HILL}").json()["count"] == 0
    assert "has been imported yet" in client.get("/register/").text


def test_an_individual_is_neither_shown_nor_found(reader):
    for kind in KEYS:
        for query in ("q=private", "q=4004", "q=11222333444"):
            assert found(reader, kind, query) == []
    assert found(reader, "devices", "licensee=4004") == found(reader, "licences", "licensee=4004") == []
    records = [f"devices/{device(4001).pk}/", "licences/400/2/", "sites/40/"]
    urls = [
        f"{root}/{tail}"
        for root in ("/register", "/api/v1")
        for tail in (*records, *(f"{k}.csv" for k in KEYS))
    ]
    for url in [*urls, *map(page_url, KEYS), *(f"/api/v1/{kind}/" for kind in KEYS)]:
        reply = reader.get(url)
        text = reply.getvalue().decode()
        assert (reply.status_code, ATTRIBUTION in text) == (200, True), url
        assert not any(detail in text for detail in ("Private", "4004", "11222333444")), url
    assert reader.get("/register/licensees/4004/").status_code == 404
    assert reader.get("/api/v1/licensees/4004/").status_code == 404


def test_names_stay_text_and_numbers_stay_numbers(reader):
    (result,) = csv_rows(reader.get("/api/v1/devices.csv?q=4001", headers={"Accept": "text/csv"}))
    assert (result["site_name"][:2], result["latitude"], result["authorised_on"]) == ("'=", "-36.2", "")
    assert "&lt;b&gt;Farm" in reader.get("/register/?q=4001").text


def test_an_export_past_the_limit_is_refused_whole(reader, monkeypatch):
    monkeypatch.setattr(exports, "MOST_ROWS", 4)
    assert "at most 4. Narrow it." in reader.get("/register/devices.csv").text
    assert reader.get("/api/v1/devices.csv").status_code == 400


def test_only_the_published_register_is_searched(reader, extract):
    extract.tables["device_details"].remove(device_row(extract, 2002))
    device_row(extract, 2001)["FREQUENCY"] = 3_470_000_000
    latest = load(extract, "2026-02-01")
    assert found(reader, "devices", "frequency_mhz=3468") == ["2001"]
    Import.objects.filter(pk=latest.pk).update(published_at=None)
    assert found(reader, "devices", "frequency_mhz=3468") == ["2002"]


def test_after_an_import_only_its_changes_are_read(reader, extract, monkeypatch):
    assert found(reader, "devices", "q=ridge+mobile") == ["2001", "2002"]
    extract.tables["device_details"].remove(device_row(extract, 4001))
    load(extract, "2026-02-01")
    row(extract, "site", "SITE_ID", 3)["NAME"] = "Élan Peak"
    extract.add_licence(500, 1)
    extract.add_device(5001, "receiver", licence=500, site=1, antenna=2, registered=None, centre_mhz=3430)
    load(extract, "2026-03-01")
    read, rows_read = DeviceIndex._read, []

    def counted(*args, **kwargs):
        rows_read.append(len(rows := read(*args, **kwargs)))
        return rows

    monkeypatch.setattr(DeviceIndex, "_read", counted)
    assert found(reader, "devices", "") == ["1001", "2001", "2002", "3001", "5001"]
    assert rows_read == [2]
    for query, ids in [("q=éLAN", ["3001"]), ("q=tower", []), ("licence=500", ["5001"])]:
        assert found(reader, "devices", query) == ids
    assert (found(reader, "sites", "q=éLAN"), found(reader, "sites", "q=tower")) == (["3"], [])


def test_mistakes_are_named_and_kept(reader):
    for query, field, message in [
        ("frequency_mhz=3437500000", "frequency_mhz", "in MHz"),
        ("frequency_mhz=3500&up_to_mhz=3400", "up_to_mhz", "at or above"),
        ("up_to_mhz=3400", "frequency_mhz", "range starts"),
        ("latitude=149.1&longitude=-35.3", "latitude", "swapped"),
        ("latitude=-35.3", "longitude", "Enter the longitude"),
        (f"{HILL}&within_km=501", "within_km", "500 km or less"),
        ("q=a+b+c+d+e+f+g+h+i", "q", "8 words"),
    ]:
        assert message in reader.get(f"/api/v1/devices/?{query}").json()["error"]["fields"][field][0]
        for url in ("/register/", "/register/devices.csv"):
            page = reader.get(f"{url}?{query}").text
            assert f'href="#id_{field}"' in page
            assert f'value="{QueryDict(query).get(field)}"' in page or field not in query


def test_odd_parameters_cause_no_server_error(reader):
    names = ["q", "role", "licence", "frequency_mhz", "latitude", "within_km", "page", "page_size"]
    for value in ("\0", "NaN", "1e999", "9" * 40, "-1", "'\"\\_:"):
        for name in names:
            query = {"latitude": -35, "longitude": 149, name: value}
            assert reader.get("/api/v1/devices/", query).status_code in (200, 400, 404)
        for kind in KEYS:
            assert reader.get(page_url(kind), {"q": value, "page": value}).status_code in (200, 400)
            for root in ("/register", "/api/v1"):
                assert reader.get(f"{root}/{kind}/{value}/").status_code in (400, 404)


def test_pages_keep_the_query_and_cost_no_more_queries(reader, extract, django_assert_max_num_queries):
    for number in range(5000, 5030):
        extract.add_device(
            number, "receiver", licence=100, site=1, antenna=2, registered=None, centre_mhz=3430
        )
    load(extract, "2026-02-01")
    with django_assert_max_num_queries(16):
        page = reader.get("/register/?role=receiver").text
    assert "31 devices" in page
    assert 'href="?role=receiver&amp;page=2"' in page


def test_choosing_among_ones_own_receivers(extract, rf):
    own = Licensee.objects.filter(pk__in=["1", "2"])
    search = search_devices({"q": "example"}, role=DeviceRole.RECEIVER, held_by=own)
    html = render_to_string("registry/choose_device.html", {"search": search}, rf.get("/"))
    assert html.count('name="device"') == 1
    assert f'name="device" value="{device(1001).pk}"' in html
    assert not search_devices({}, role=DeviceRole.RECEIVER, held_by=[]).page


def test_a_stranger_must_sign_in(client, extract):
    assert client.get("/register/").url.startswith(reverse("account_login"))
    assert client.get("/api/v1/devices.csv").status_code == 401
