import random
from datetime import date, timedelta

import pytest

from assessment.register_facts import device_facts
from assessment.rules.editions import load_edition
from assessment.rules.engine import assess
from assessment.rules.scenario import load_scenario
from assessment.suspects import affected_receivers, neighbours, rank_suspects
from assessment.terrain_paths import with_terrain
from clearband.errors import BadInput
from demonstration.terrain import write_terrain
from registry.models import Device, Licensee, RestrictedBlock
from tests.extracts import CANBERRA_CELLS, canberra, device, device_row, load, row

pytestmark = [pytest.mark.django_db, pytest.mark.filterwarnings("error::RuntimeWarning")]

PROPOSED = {
    "id": "NEW",
    "station": "fixed",
    "registered": None,
    "licence": {"type": "spectrum", "ranges_mhz": [[3442.5, 3475]]},
    "centre_mhz": 3450,
    "bandwidth_mhz": 10,
    "latitude": -35.45,
    "longitude": 149.28,
    "height_m": 35,
    "eirp_dbm": 62,
    "antenna": {
        "azimuth_deg": 300,
        "tilt_deg": 3,
        "pattern": {"horizontal": [[0, 0], [60, 9], [180, 28]], "vertical": [[0, 0], [9, 18], [351, 18]]},
    },
    "emissions": [{"from_mhz": 0, "to_mhz": 5, "dbm_per_mhz": 10}, {"from_mhz": 5, "dbm_per_mhz": -8}],
}


@pytest.fixture(autouse=True)
def no_terrain(settings, tmp_path):
    settings.TERRAIN_DIR = tmp_path


@pytest.fixture(params=["free-space", "p452"])
def path_model(request, tmp_path):
    if request.param == "p452":
        write_terrain(tmp_path)
    return request.param


def add(extract, identifier, role="transmitter", **changes):
    figures = {"licence": 200, "site": 2, "antenna": 2, "registered": "2018-05-01", "centre_mhz": 3450}
    return extract.add_device(identifier, role, **figures | changes)


def crowd(role, licence, channels):
    """Forty devices around the invented ridge, some beyond the edge of its terrain."""
    chance, extract = random.Random(4), canberra()
    row(extract, "site", "SITE_ID", 1).update(LATITUDE=-35.47, LONGITUDE=149.26)
    extract.add_area(200, CANBERRA_CELLS, [(3442.5, 3475)])
    extract.add_antenna(3)
    for angle, attenuation in [(0, 0), (20, 12), (180, 35), (340, 6)]:
        pattern_row = {"ANTENNA_ID": 3, "AZ_TYPE": "AZVV", "ANGLE": angle, "ATTENUATION": attenuation}
        extract.tables["antenna_pattern"].append(pattern_row)
    for number in range(5000, 5040):
        extract.add_site(number, chance.uniform(-35.58, -35.35), chance.uniform(149.15, 149.43))
        centre_mhz, bandwidth_mhz = chance.choice(channels)
        add(
            extract,
            number,
            role,
            licence=licence,
            site=number,
            antenna=chance.choice([2, 3, None]),
            registered=date(2017, 3, 1) + timedelta(chance.randint(-4, 4)),
            centre_mhz=centre_mhz,
            bandwidth_mhz=bandwidth_mhz,
            eirp_dbm=chance.uniform(40, 80),
            azimuth_deg=chance.choice([None, chance.uniform(0, 360), chance.uniform(0, 360)]),
            height_m=chance.uniform(5, 60),
            feeder_loss_db=chance.choice([None, 0, 2]),
        )
    extract.tables["device_details"].remove(device_row(extract, 3001))
    load(extract)


def by_the_engine(receiver, transmitters):
    scenario = load_scenario(
        {"interference_date": "2026-01-01", "receiver": receiver, "transmitters": transmitters}
    )
    return assess(with_terrain(scenario), load_edition()).transmitters


def assert_agrees(listed, assessed):
    *own_tests, intermodulation = assessed.level_tests
    tightest = min(
        (test for test in own_tests if test.margin_db is not None), key=lambda test: test.margin_db
    )
    assert listed.intermodulation_margin_db == pytest.approx(intermodulation.margin_db, abs=0.011)
    assert listed.margin_db == pytest.approx(tightest.margin_db, abs=0.011)
    assert listed.path_loss_db == pytest.approx(assessed.path_loss_db, abs=0.006)
    assert (listed.mechanism, listed.kind) == (tightest.mechanism, assessed.kind)
    assert (listed.first_in_time, listed.path_model) == (assessed.first_in_time, assessed.path_model)


def rows_for(receiver=1001, **options):
    return {each.identifier: each for each in rank_suspects(device(receiver), **options).rows}


def test_suspects_have_the_engines_margins_and_order(path_model):
    crowd("transmitter", 200, [(3445, 5), (3450, 10), (3452.5, 10), (3458.75, 20), (3470, 10)])
    rows = rank_suspects(device(1001), radius_km=40).rows
    transmitters = [
        device_facts(Device.objects.get(pk=each.device)) | {"emissions": "schedule-3"} for each in rows
    ]
    for listed, assessed in zip(rows, by_the_engine(device_facts(device(1001)), transmitters), strict=True):
        assert_agrees(listed, assessed)
    assert len(rows) == 42
    assert [each.margin_db for each in rows] == sorted(each.margin_db for each in rows)
    assert {each.mechanism for each in rows} >= {"emissions", "selectivity"}
    assert sum(each.intermodulation_with is not None for each in rows) > 10
    assert {each.first_in_time for each in rows} == {"receiver", "transmitter", "undecided"}
    assert {each.path_model for each in rows} == {path_model, "free-space"}


def test_planning_has_the_engines_margins(path_model):
    crowd("receiver", 100, [(3437.5, 10), (3430, 10), (3427.5, 5), (3440, 5)])
    rows = affected_receivers(PROPOSED, radius_km=40).rows
    for listed in rows:
        assert_agrees(listed, *by_the_engine(device_facts(Device.objects.get(pk=listed.device)), [PROPOSED]))
    assert len(rows) == 41
    assert {each.path_model for each in rows} == {path_model, "free-space"}


def test_the_own_network_is_left_out_unless_asked_under_any_of_its_client_numbers():
    extract = canberra()
    add(extract, 1002, licence=100, centre_mhz=3430)
    for client in (1, 3):
        row(extract, "client", "CLIENT_NO", client)["ABN"] = "00 111 222 333"
    load(extract)
    assert set(rows_for()) == {"2001", "2002"}
    assert set(rows_for(include_own=True)) == {"1002", "2001", "2002", "3001"}


def test_duplicate_registrations_count_once_from_the_earlier_date():
    extract = canberra()
    add(extract, 2003, azimuth_deg=270, registered="2016-01-01")
    load(extract)
    rows = rows_for()
    assert "2001" not in rows
    assert (rows["2003"].duplicates, rows["2003"].first_in_time) == (("2001",), "transmitter")


def test_a_registration_shortly_before_the_trouble_is_marked():
    load(canberra())
    assert [name for name, each in rows_for(began=date(2018, 6, 1)).items() if each.recent] == ["2001"]
    earlier = rows_for(began=date(2018, 4, 30))["2001"]
    assert not earlier.recent
    assert "It was registered after the trouble began." in earlier.notes
    assert "Its date may be only that of a renewal." in rows_for(began=date(2016, 6, 2))["3001"].notes


def test_what_cannot_be_predicted_is_listed_without_a_margin():
    extract = canberra()
    add(extract, 2003, site=1)
    add(extract, 2004, azimuth_deg=90).update(EIRP="", TRANSMITTER_POWER="")
    add(extract, 2006, azimuth_deg=270).update(EIRP="", TRANSMITTER_POWER="")
    add(extract, 2005, centre_mhz=3461)["BANDWIDTH"] = ""
    load(extract)
    rows = rank_suspects(device(1001)).rows
    assert (rows[0].identifier, rows[0].co_sited, rows[0].margin_db) == ("2003", True, None)
    assert {each.identifier: each.margin_db for each in rows[-2:]} == {"2004": None, "2005": None}
    assert rows_for()["2006"].exceeds
    assert "may be worse" in rows_for()["2006"].notes[0]


def test_a_value_that_cannot_be_right_does_not_move_a_suspect():
    extract = canberra()
    row(extract, "site", "SITE_ID", 1)["ELEVATION"] = 600
    row(extract, "site", "SITE_ID", 2)["ELEVATION"] = 99_999
    add(extract, 2003, azimuth_deg=90)["EIRP"] = 1e14
    load(extract)
    rows = rows_for()
    assert rows["2001"].path_loss_db == pytest.approx(111.89, abs=0.01)  # free space over 2.73 km
    assert rows["2003"].margin_db is None


def test_an_in_band_carrier_is_ranked_but_the_boundary_decides():
    extract = canberra()
    add(extract, 3002, licence="300/1", centre_mhz=3440, azimuth_deg=270)
    load(extract)
    ranking = rank_suspects(device(1001))
    first = ranking.rows[0]
    assert (first.identifier, first.kind, first.mechanism) == ("3002", "in-band", "co-channel")
    # Three quarters of 60 dBm is in the channel, and the receiver adds 17 dBi less 1 dB.
    assert first.level_dbm == pytest.approx(58.75 - first.path_loss_db + 16, abs=0.02)
    assert "licence edges are not known" in " ".join(first.notes)
    assert "decided by the device boundary" in " ".join(ranking.assumptions)


def test_a_typed_receiver_with_no_licence_ranges():
    load(canberra())
    typed = {"latitude": -35.3, "longitude": 149.1, "centre_mhz": 3437.5, "bandwidth_mhz": 10}
    ranking = rank_suspects(typed, own_licensees=Licensee.objects.filter(pk="3"))
    first = ranking.rows[0]
    assert (first.identifier, first.kind, first.first_in_time) == ("2001", None, "undecided")
    assert ranking.count == 2
    for words in ("Schedule 3", "ranges of the receiver's licence are not known", "17 dBi", "No terrain"):
        assert words in " ".join(ranking.assumptions)
    with pytest.raises(BadInput, match="latitude is not known"):
        rank_suspects(typed | {"latitude": None})


def test_the_search_is_a_circle_within_limits(monkeypatch, path_model):
    load(canberra())
    assert set(rows_for(radius_km=4.6)) == {"2001", "2002"}
    assert rows_for(radius_km=1) == {}
    with pytest.raises(BadInput, match="up to 200 km"):
        rows_for(radius_km=201)
    monkeypatch.setattr(neighbours, "MOST_DEVICES", 2)
    with pytest.raises(BadInput, match="shorter distance"):
        rows_for()


def test_planning_lists_only_receivers_that_may_be_protected():
    extract = canberra()
    add(extract, 1002, "receiver", licence=100, centre_mhz=3430)
    add(extract, 1003, "receiver", licence=100, centre_mhz=3600)
    add(extract, 1004, "receiver", licence=100, centre_mhz=3900)
    add(extract, 3002, "receiver", licence="300/1", centre_mhz=3485)
    load(extract)
    RestrictedBlock.objects.create(
        licence_number="100", low_hz=3425_000_000, high_hz=3430_000_000, source="Licence"
    )
    rows = {each.identifier: each for each in affected_receivers(PROPOSED, radius_km=40).rows}
    assert set(rows) == {"1001", "1003"}
    assert "outside this edition's band" in rows["1003"].notes[0]
    assert (
        affected_receivers(PROPOSED, radius_km=40, own_licensees=Licensee.objects.filter(pk="1")).rows == ()
    )


def test_the_queries_do_not_grow_with_the_suspects(django_assert_max_num_queries):
    crowd("transmitter", 200, [(3450, 10)])
    receiver = device(1001)
    with django_assert_max_num_queries(40):
        assert rank_suspects(receiver, radius_km=40).count == 42
