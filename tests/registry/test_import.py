"""What an import keeps, and how it compares one extract with the last."""

import json
import random
import shutil
from datetime import date

import pytest
from django.core.management import call_command

from assessment.register_facts import device_facts
from clearband.errors import BadInput
from registry.importer import import_extract
from registry.models import Antenna, Device, DeviceVersion, Import, Licence, LicenceArea, Licensee, Site
from registry.signals import register_changed
from tests.extracts import canberra, device, device_row, load, row

pytestmark = pytest.mark.django_db


def counts(done):
    return {name: count for name, count in done.device_counts.items() if count}


def add_transmitter(extract, identifier, **changes):
    figures = {"licence": 200, "site": 2, "antenna": 2, "registered": "2018-05-01", "centre_mhz": 3460}
    return extract.add_device(identifier, "transmitter", **figures | changes)


@pytest.fixture
def announced():
    heard = []

    def listen(device_ids, **kwargs):
        heard.append(device_ids)

    register_changed.connect(listen)
    yield heard
    register_changed.disconnect(listen)


def test_a_first_import_adds_devices_with_all_that_they_refer_to():
    assert counts(load(canberra())) == {"added": 4}
    version = device(2001).latest
    assert (version.role, version.centre_hz, version.eirp_dbm) == ("transmitter", 3_450_000_000, 60)
    assert (version.site.name, version.antenna.gain_dbi) == ("Example Ridge", 17)
    assert version.licence.licensee.name == "Example Ridge Mobile Pty Ltd"
    assert LicenceArea.objects.current().get(licence_number="200").ranges_mhz == [(3442.5, 3475)]


def test_renumbered_and_reordered_rows_and_a_new_column_are_no_change(tmp_path, announced):
    extract = canberra()
    load(extract)
    for rows in extract.tables.values():
        random.Random(1).shuffle(rows)
    for each in extract.tables["device_details"]:
        each["SDD_ID"] += 77
    path = extract.write(tmp_path) / "device_details.csv"
    header, *lines = path.read_text().splitlines()
    path.write_text("\n".join([f"NOVELTY,{header}", *(f"7,{line}" for line in lines)]))
    assert counts(import_extract(tmp_path)) == {"unchanged": 4}
    assert announced == [None]


def test_changes_and_removals_keep_their_history():
    extract = canberra()
    add_transmitter(extract, 2003)
    load(extract, "2026-01-01")
    device_row(extract, 2001)["HEIGHT"] = 45
    extract.tables["device_details"].remove(device_row(extract, 2002))
    add_transmitter(extract, 2004)
    assert counts(load(extract, "2026-02-01")) == {"added": 1, "changed": 1, "removed": 1, "unchanged": 3}

    def heights(versions):
        return {
            version.device.identifier: version.height_m for version in versions.filter(licence_number="200")
        }

    assert heights(DeviceVersion.objects.current()) == {"2001": 45, "2003": 30, "2004": 30}
    for day in (date(2020, 1, 1), date(2026, 1, 31)):
        assert heights(DeviceVersion.objects.as_at(day)) == {"2001": 30, "2002": 30, "2003": 30}
    assert device(2002).latest.ended_on == date(2026, 2, 1)


def test_a_device_that_comes_back_is_the_same_device():
    extract = canberra()
    load(extract)
    pk, gone = device(2002).pk, device_row(extract, 2002)
    extract.tables["device_details"].remove(gone)
    load(extract, force=True)
    assert counts(load(canberra())) == {"added": 1, "unchanged": 3}
    assert device(2002).pk == pk


@pytest.mark.parametrize(
    ("table", "column", "key", "change", "changed"),
    [("site", "SITE_ID", 2, {"LATITUDE": -35.31}, 2), ("antenna", "ANTENNA_ID", 2, {"GAIN": 20}, 4)],
)
def test_a_moved_site_or_changed_antenna_changes_its_devices(table, column, key, change, changed):
    extract = canberra()
    load(extract, "2026-01-01")
    row(extract, table, column, key).update(change)
    assert load(extract, "2026-02-01").changed == changed
    before = DeviceVersion.objects.as_at(date(2026, 1, 15)).get(device=device(2001))
    assert (before.site.latitude, before.antenna.gain_dbi) == (-35.30, 17)


def test_a_changed_licence_is_announced_though_no_device_changed(announced):
    extract = canberra()
    load(extract, "2026-01-01")
    row(extract, "licence", "LICENCE_NO", 200).update(STATUS=10, STATUS_TEXT="Expired")
    row(extract, "client", "CLIENT_NO", 2)["LICENCEE"] = "Example Renamed Pty Ltd"
    assert counts(load(extract, "2026-02-01")) == {"unchanged": 4}
    assert len(announced) == 2
    assert [each.status_text for each in Licence.objects.history().filter(number="200")] == [
        "Granted",
        "Expired",
    ]
    assert Licensee.objects.get(pk="2").name == "Example Renamed Pty Ltd"


def test_only_devices_that_overlap_the_band_are_kept():
    extract = canberra()
    extract.add_site(9, -35, 149)
    for identifier, centre_mhz in [(1, 3095), (2, 3096), (3, 4204), (4, 4205), (5, 1800)]:
        add_transmitter(extract, identifier, centre_mhz=centre_mhz, site=9 if identifier == 5 else 2)
    add_transmitter(extract, 6, FREQUENCY=None, DEVICE_TYPE=None)
    assert counts(load(extract)) == {"added": 6}
    assert {"2", "3"} < set(Device.objects.values_list("identifier", flat=True))
    assert not Site.objects.filter(identifier="9").exists()


def test_a_registration_id_and_an_efl_id_with_the_same_digits_are_two_devices():
    extract = canberra()
    add_transmitter(extract, 2001, licence="300/1")
    assert counts(load(extract)) == {"added": 5}


def test_zeros_that_mean_unknown_are_unknown():
    extract = canberra()
    extract.add_antenna(1, gain_dbi=0, beamwidth_deg=0, front_to_back_db=0)
    add_transmitter(extract, 1, antenna=1, height_m=0, feeder_loss_db=0, EIRP=0)
    load(extract)
    version, antenna = device(1).latest, Antenna.objects.get(identifier="1")
    assert (version.height_m, version.eirp_dbm, version.feeder_loss_db) == (None, None, 0)
    assert (antenna.gain_dbi, antenna.beamwidth_deg, antenna.front_to_back_db) == (None, None, None)


@pytest.mark.parametrize(("amount", "unit"), [(1000, "W"), (1, "kW"), (1e6, "mW"), (30, "dBW"), (60, "dBm")])
def test_power_is_read_in_its_unit(amount, unit):
    extract = canberra()
    device_row(extract, 2001).update(EIRP=amount, EIRP_UNIT=unit)
    load(extract)
    assert device(2001).latest.eirp_dbm == 60


def test_a_person_is_kept_out_of_what_is_public():
    extract = canberra()
    row(extract, "client", "CLIENT_NO", 3).update(LICENCEE="A Private Name", CLIENT_TYPE_ID=7, ABN="1")
    load(extract)
    person = Licensee.objects.get(pk="3")
    assert (str(person), person.abn) == ("An individual", "")
    assert person not in Licensee.objects.public()


def test_an_extract_dated_before_the_last_is_refused_even_if_forced():
    load(canberra(), "2026-02-01")
    with pytest.raises(BadInput, match="31 January 2026, is older than the last"):
        load(canberra(), "2026-01-31", force=True)


def test_a_date_far_in_the_future_does_not_shut_out_later_imports():
    load(canberra(), "2262-02-01")
    assert load(canberra(), force=True).unchanged == 4


def test_an_extract_whose_newest_authorisation_has_gone_back_is_refused():
    extract = canberra()
    add_transmitter(extract, 1, centre_mhz=1800, registered="2025-01-01")
    add_transmitter(extract, 2, centre_mhz=1800, registered="2205-01-01")
    load(extract)
    with pytest.raises(BadInput, match=r"older than the last.*1 May 2018.*1 January 2025"):
        load(canberra())
    assert Import.objects.count() == 1


def test_removing_over_a_fifth_needs_force():
    extract = canberra()
    add_transmitter(extract, 2003)
    load(extract)
    assert load(canberra()).removed == 1
    del extract.tables["device_details"][2:]
    with pytest.raises(BadInput, match="remove 2 of the 4 devices"):
        load(extract)
    assert DeviceVersion.objects.current().count() == 4
    assert load(extract, force=True).removed == 2


def test_the_command_ends_with_its_counts_and_reports_bad_rows(tmp_path, capsys):
    extract = canberra()
    device_row(extract, 2002)["HEIGHT"] = "tall"
    call_command("import_register", str(extract.write(tmp_path / "rrl.zip")), "--json", "--as-at", "3/2/2026")
    output, errors = capsys.readouterr()
    result = json.loads(output.splitlines()[-1])
    assert result["devices"] == {"added": 3, "changed": 0, "removed": 0, "unchanged": 0, "rejected": 1}
    assert result["as_at"] == "2026-02-03"
    assert "device_details.csv, line 4: HEIGHT: “tall” is not a number" in errors


def test_the_real_extract_loads_whole(reference):
    assert counts(import_extract(reference / "register/extract")) == {"added": 29}
    assert counts(import_extract(reference / "register/extract")) == {"unchanged": 29}
    assert Licence.objects.current().get(number="12250875").kind == "area-wide"
    assert device(12930177).latest.sector == device(12931855).latest.sector
    assert device(12930177).latest.sector != device(12930190).latest.sector


def test_real_oddities_are_read_rightly(reference, tmp_path, settings):
    settings.REGISTER_BAND_MHZ = (0, 100_000)
    oddities = reference / "register/oddities"
    for path in (reference / "register/extract").iterdir():
        shutil.copyfile(path, tmp_path / path.name)
    pair = (oddities / "device_details_rx_tx_pair_uhf.csv").read_text().splitlines()[1:]
    edge_cases = (oddities / "device_details_edge_cases.csv").read_text().splitlines()
    (tmp_path / "device_details.csv").write_text("\n".join([*edge_cases, *pair]))
    assert counts(import_extract(tmp_path)) == {"added": 8}
    facts = {each.identifier: device_facts(each) for each in Device.objects.all()}
    assert facts["10162743"]["registered"] == "2016-12-15"
    assert facts["16384157"]["registered"] == "unknown"
    assert facts["10299042"]["antenna"] == {"azimuth_deg": 0}
    assert "antenna" not in facts["16384157"]
    assert facts["8536063"]["registered"] == {"on_or_before": "2026-05-25", "renewed": "2026-05-25"}
    assert facts["660926"]["registered"] == "1990-11-18"
    assert "The extract names site 15957 but holds no record of it." in facts["8536063"]["notes"]
