import json
import shutil
from datetime import date

import pytest

from assessment.register_facts import device_facts, find_device, register_date
from assessment.rules.editions import load_edition
from assessment.rules.engine import assess
from assessment.rules.scenario import load_scenario
from clearband.errors import BadInput
from registry.importer import import_extract
from tests.extracts import canberra, device, device_row, load, renew, row

pytestmark = pytest.mark.django_db


def scenario(receiver, transmitter, **more):
    receiver, transmitter = find_device(receiver, "receiver"), find_device(transmitter, "transmitter")
    return load_scenario(
        {
            "interference_date": "2026-09-01",
            "receiver": device_facts(receiver, against=[transmitter]),
            "transmitters": [device_facts(transmitter, against=[receiver])],
            **more,
        }
    )


def first_in_time(receiver, transmitter, **more):
    return assess(scenario(receiver, transmitter, **more), load_edition()).transmitters[0].first_in_time


def test_a_device_is_given_in_the_scenario_format():
    load(canberra(), "2026-01-01")
    facts = device_facts(device(2001))
    assert facts.pop("sources")["default"] == "Register extract of 1 January 2026"
    assert facts == {
        "id": "2001",
        "licensee": "Example Ridge Mobile Pty Ltd",
        "site": "Example Ridge",
        "station": "fixed",
        "registered": "2018-05-01",
        "licence": {
            "type": "spectrum",
            "number": "200",
            "ranges_mhz": [[3442.5, 3475]],
            "area_cells": ["MW4", "MW5"],
        },
        "centre_mhz": 3450,
        "bandwidth_mhz": 10,
        "latitude": -35.3,
        "longitude": 149.13,
        "height_m": 30,
        "antenna": {"azimuth_deg": 270, "gain_dbi": 17, "beamwidth_deg": 65, "front_to_back_db": 30},
        "feeder_loss_db": 1,
        "eirp_dbm": 60,
        "notes": [],
    }


@pytest.mark.parametrize("new_ids", [(None, None), (3002, 3003)])
def test_a_transmitter_keeps_its_priority_through_renewals(new_ids):
    extract = canberra()
    load(extract, "2018-07-01")
    for year, efl_id in zip((2019, 2020), new_ids, strict=True):
        renew(extract, f"{year}-06-01", efl_id=efl_id)
        load(extract, f"{year}-07-01", force=bool(efl_id))
    latest_id = str(new_ids[-1] or 3001)
    assert first_in_time("1001", latest_id) == "transmitter"
    assert first_in_time("1001", latest_id, readings={"renewal": "new-licence"}) == "receiver"


def test_with_only_the_last_extract_the_order_is_undecided():
    extract = canberra()
    renew(extract, "2020-06-01")
    load(extract)
    assert first_in_time("1001", "3001") == "undecided"


def test_the_real_receivers_fall_either_side_of_the_real_transmitter(reference):
    import_extract(reference / "register/extract")
    order = [first_in_time(f"9900000{number}", "12930177") for number in (1, 2, 3)]
    assert order == ["receiver", "undecided", "transmitter"]


def test_facts_are_identical_after_an_import_that_changed_other_things():
    extract = canberra()
    load(extract, "2026-01-01")
    device_row(extract, 2001)["HEIGHT"] = 40
    load(extract, "2026-02-01")

    def facts():
        return json.dumps([device_facts(device(each), against=[device(1001)]) for each in (2001, 3001)])

    before = facts()
    device_row(extract, 2002)["HEIGHT"] = 50
    extract.tables["device_details"].append(
        device_row(extract, 2001) | {"DEVICE_REGISTRATION_IDENTIFIER": 2003}
    )
    row(extract, "licence", "LICENCE_NO", 200)["DATE_ISSUED"] = "2026-02-20"
    load(extract, "2026-03-01")
    assert facts() == before


def test_the_register_is_taken_as_it_stood_on_the_day():
    extract = canberra()
    assert register_date(None) is None
    load(extract, "2026-01-01")
    device_row(extract, 2001)["HEIGHT"] = 40
    row(extract, "auth_spectrum_freq", "LICENCE_NO", 200)["LW_FREQUENCY_END"] = 3_470_000_000
    load(extract, "2026-02-01")
    for on, extract_date, height_m, edge_mhz in [
        (date(2019, 1, 1), date(2026, 1, 1), 30, 3475),
        (date(2026, 1, 31), date(2026, 1, 1), 30, 3475),
        (date(2026, 2, 1), date(2026, 2, 1), 40, 3470),
        (None, date(2026, 2, 1), 40, 3470),
    ]:
        facts = device_facts(device(2001), on=on)
        assert (register_date(on), facts["height_m"]) == (extract_date, height_m)
        assert facts["licence"]["ranges_mhz"] == [[3442.5, edge_mhz]]
        assert any("No extract from as early" in note for note in facts["notes"]) == (on == date(2019, 1, 1))


def test_a_removed_device_holds_no_priority_after_its_removal():
    extract = canberra()
    load(extract, "2026-01-01")
    extract.tables["device_details"].remove(device_row(extract, 1001))
    load(extract, "2026-02-01", force=True)
    days = (date(2026, 1, 31), date(2026, 2, 1), None)
    assert [device_facts(device(1001), on=on)["registered"] for on in days] == ["2017-03-01", None, "unknown"]


def test_a_missing_eirp_is_derived_and_says_so():
    extract = canberra()
    device_row(extract, 2001).update(EIRP=0, TRANSMITTER_POWER=10, CERTIFICATION_METHOD="S145")
    load(extract)
    facts = device_facts(device(2001))
    assert (facts["eirp_dbm"], facts["sources"]["eirp_dbm"].split()[0]) == (56, "Derived")
    assert "“S145”" in facts["notes"][1]
    assert "boundary" not in facts


def test_an_area_wide_licence_is_an_apparatus_licence():
    extract = canberra()
    row(extract, "licence", "LICENCE_NO", 200).update(
        SS_ID=859, DATE_ISSUED="2023-12-15", DATE_OF_EFFECT=None
    )
    for identifier in (2001, 2002):
        device_row(extract, identifier)["AUTHORISATION_DATE"] = "2024-01-01"
    load(extract)
    licence = device_facts(device(2001))["licence"]
    assert (licence["type"], licence["issued"]) == ("apparatus", "2023-12-15")


@pytest.mark.parametrize(
    ("table", "key", "change", "left_out"),
    [
        ("device_details", ("EFL_ID", 3001), {"HEIGHT": -4}, "height_m"),
        ("device_details", ("EFL_ID", 3001), {"FEEDER_LOSS": -3}, "feeder_loss_db"),
        ("device_details", ("EFL_ID", 3001), {"BANDWIDTH": 9_000_000_000}, "bandwidth_mhz"),
        ("device_details", ("EFL_ID", 3001), {"EIRP": 1e14}, "eirp_dbm"),
        ("device_details", ("EFL_ID", 3001), {"AUTHORISATION_DATE": "2999-01-01"}, "date of registration"),
        ("site", ("SITE_ID", 3), {"LATITUDE": 35.29}, "latitude"),
        ("site", ("SITE_ID", 3), {"ELEVATION": 99_999, "NAME": "x" * 15_000}, "ground_m"),
        ("antenna", ("ANTENNA_ID", 2), {"H_BEAMWIDTH": 999, "GAIN": 400}, "antenna.beamwidth_deg"),
        ("licence", ("SS_ID", 203), {"DATE_ISSUED": "2999-01-01"}, "licence.issued"),
    ],
)
def test_a_value_that_cannot_be_right_is_left_out_and_noted(table, key, change, left_out):
    extract = canberra()
    row(extract, table, *key).update(change)
    load(extract)
    (transmitter,) = scenario("1001", "3001").transmitters
    assert any(f"The Register's {left_out} cannot be right" in note for note in transmitter.notes)


def test_a_real_pattern_reaches_the_facts(reference, tmp_path):
    extract = canberra()
    extract.add_antenna(20090)
    device_row(extract, 2001)["ANTENNA_ID"] = 20090
    extract.write(tmp_path)
    shutil.copyfile(
        reference / "register/oddities/antenna_pattern_20090.csv", tmp_path / "antenna_pattern.csv"
    )
    import_extract(tmp_path)
    pattern = scenario("1001", "2001").transmitters[0].antenna.pattern
    assert pattern.horizontal_db([0, 0.8]).tolist() == pytest.approx([0, 3], abs=0.5)


def test_finding_a_device_names_what_is_wrong():
    with pytest.raises(BadInput, match="no Register extract has been imported"):
        find_device("1001", "receiver")
    extract = canberra()
    for identifier in (1001, 2001):
        extract.tables["device_details"].append(
            row(extract, "device_details", "EFL_ID", 3001) | {"EFL_ID": identifier}
        )
    load(extract)
    for identifier, cause in [
        ("77", "No transmitter in the Register has the id “77”"),
        ("registration:1001", "1001 is a receiver, not a transmitter"),
        ("2001", "Write registration:2001 or efl:2001"),
    ]:
        with pytest.raises(BadInput, match=cause):
            find_device(identifier, "transmitter")
    assert scenario(" 1001 ", "EFL:2001").transmitters[0].id == "efl:2001"
    assert scenario("1001", "1001").transmitters[0].id == "efl:1001"
