"""What successive extracts prove about who was first, and what is flagged."""

from datetime import date

import pytest

from registry.flags import flags_for
from registry.models import DeviceRole
from registry.records import device_record, records_around
from tests.extracts import canberra, device, device_row, load, renew, row

pytestmark = pytest.mark.django_db


def registered(identifier):
    return str(device_record(device(identifier)).registered)


def flags(identifier, *, on=None, against=()):
    others = [device_record(device(other)) for other in against]
    return {
        flag.code: flag.text
        for flag in flags_for(device_record(device(identifier), on), on=on, against=others)
    }


def test_a_spectrum_date_is_exact_and_an_apparatus_date_a_bound():
    load(canberra(), "2026-01-01")
    assert (registered(2001), registered(3001)) == ("1 May 2018", "On or before 1 June 2016")
    assert device_record(device(2001)).registered.source == "Register extract of 1 January 2026"


def test_a_spectrum_date_that_moves_is_only_a_bound():
    extract = canberra()
    load(extract)
    device_row(extract, 2001)["AUTHORISATION_DATE"] = "2020-01-01"
    load(extract)
    assert registered(2001) == "On or before 1 May 2018"


def test_a_renewal_under_a_new_efl_id_is_followed_both_ways():
    extract = canberra()
    load(extract, "2016-07-01")
    renew(extract, "2019-06-01", efl_id=3002)
    load(extract, "2019-07-01", force=True)
    record = device_record(device(3002))
    assert (str(record.registered), record.registered.renewed) == (
        "On or before 1 June 2016",
        date(2019, 6, 1),
    )
    assert "as EFL id 3001 under licence 300/1" in record.registered.source
    assert device_record(device(3001)).version.licence_number == "300/2"
    assert device_record(device(3002), date(2017, 1, 1)).version.licence_number == "300/1"
    assert flags(3001) == flags(3002) == {}


@pytest.mark.parametrize("difference", ["holder", "frequency", "lapse"])
def test_a_new_efl_id_inherits_nothing_unless_it_is_plainly_a_renewal(difference):
    extract = canberra()
    load(extract, "2016-07-01")
    licence, link = renew(extract, "2019-06-01", efl_id=3002)
    if difference == "holder":
        licence["CLIENT_NO"] = 2
    elif difference == "frequency":
        link["FREQUENCY"] = 3_490_000_000
    else:
        lapsed = canberra()
        lapsed.tables["device_details"].pop()
        load(lapsed, "2018-07-01", force=True)
    load(extract, "2019-07-01", force=True)
    assert registered(3002) == "On or before 1 June 2019"


def with_a_link_of_2010():
    extract = canberra()
    device_row(extract, 3001)["AUTHORISATION_DATE"] = "2010-03-01"
    return extract


def add_second_antenna(extract, **columns):
    """As for space diversity: the link's site, channel and bearing, under an EFL id of its own."""
    second = device_row(extract, 3001) | {"EFL_ID": 3005, "AUTHORISATION_DATE": "2020-02-01"} | columns
    extract.tables["device_details"].append(second)
    return second


@pytest.mark.parametrize("height_m", [20, 30])
@pytest.mark.parametrize("listed_from_the_start", [True, False])
def test_a_device_listed_beside_another_is_not_its_renewal(height_m, listed_from_the_start):
    extract = with_a_link_of_2010()
    if not listed_from_the_start:
        load(extract, "2019-07-01")
    add_second_antenna(extract, HEIGHT=height_m)
    if listed_from_the_start:
        load(extract, "2020-07-01")
    row(extract, "site", "SITE_ID", 3)["NAME"] = "Renamed"
    load(extract, "2021-07-01")
    assert (registered(3001), registered(3005)) == ("1 March 2010", "On or before 1 February 2020")


@pytest.mark.parametrize(
    ("height_m", "expected"),
    [(20, ("1 March 2010", "On or before 1 February 2020")), (30, ("On or before 1 June 2021",) * 2)],
)
def test_two_devices_renewed_at_one_station_are_told_apart_by_height_or_not_followed(height_m, expected):
    extract = with_a_link_of_2010()
    second = add_second_antenna(extract, HEIGHT=height_m)
    load(extract, "2020-07-01")
    extract.tables["device_details"].remove(second)
    _, link = renew(extract, "2021-06-01", efl_id=3002)
    extract.tables["device_details"].append(link | {"EFL_ID": 3006, "HEIGHT": height_m})
    load(extract, "2021-07-01", force=True)
    assert (registered(3002), registered(3006)) == expected


def test_a_removal_in_an_extract_that_was_misdated_counts_from_the_next():
    extract = canberra()
    load(extract, "2026-01-01")
    extract.tables["device_details"].remove(device_row(extract, 2002))
    load(extract, "2262-02-01", force=True)
    load(extract, "2026-02-01", force=True)
    assert "1 February 2026 lacks the device" in flags(2002, on=date(2026, 3, 1))["removed"]


def test_an_older_device_shows_that_its_licence_is_at_least_as_old():
    extract = canberra()
    extract.add_device(
        3009, "receiver", licence="300/1", site=3, antenna=2, registered="2009-02-01", centre_mhz=3585
    )
    load(extract)
    assert str(device_record(device(3001)).licence_issued) == "On or before 1 February 2009"


def test_a_renewal_does_not_hide_the_age_of_a_licence():
    extract = canberra()
    row(extract, "licence", "LICENCE_NO", "300/1")["DATE_ISSUED"] = "2014-01-01"
    load(extract)
    renew(extract, "2019-06-01")
    load(extract)
    issued = device_record(device(3001)).licence_issued
    assert (issued.day, issued.renewed) == (date(2014, 1, 1), date(2019, 6, 1))


def test_licence_edges_are_those_of_the_area_that_holds_the_site():
    extract = canberra()
    extract.add_area(200, "NV", [(3400, 3410)])
    extract.add_area(200, "MW5E", [(3475, 3480), (3560, 3570)])
    load(extract)
    assert device_record(device(2001)).ranges_mhz == [(3442.5, 3480), (3560, 3570)]


def test_a_device_outside_its_licence_is_flagged():
    extract = canberra()
    device_row(extract, 1001)["FREQUENCY"] = 3_440_000_000
    row(extract, "site", "SITE_ID", 2)["LATITUDE"] = -33
    load(extract)
    assert "3435–3445 MHz, is not wholly within" in flags(1001)["outside-licence-ranges"]
    assert list(flags(2001)) == ["outside-licence-area"]
    assert device_record(device(2001)).ranges_mhz == []


def test_a_device_with_no_site_has_ranges_only_if_every_area_agrees():
    extract = canberra()
    device_row(extract, 1001)["SITE_ID"] = device_row(extract, 2001)["SITE_ID"] = None
    extract.add_area(200, "NV", [(3400, 3410)])
    load(extract)
    assert (device_record(device(1001)).ranges_mhz, list(flags(1001))) == ([(3425, 3442.5)], ["no-site"])
    assert device_record(device(2001)).ranges_mhz == []


def test_a_licence_that_is_not_in_force_is_flagged():
    extract = canberra()
    row(extract, "licence", "LICENCE_NO", 100).update(STATUS=-4, STATUS_TEXT="Surrendered")
    row(extract, "licence", "LICENCE_NO", 200)["DATE_OF_EXPIRY"] = "2020-06-30"
    load(extract)
    assert "Surrendered" in flags(1001)["licence-not-in-force"]
    assert flags(2001, on=date(2020, 6, 30)) == {}
    assert "expiring on 30 June 2020" in flags(2001, on=date(2020, 7, 1))["licence-not-in-force"]
    assert "taking effect only on" in flags(2001, on=date(2015, 1, 1))["licence-not-in-force"]


def test_a_sector_registered_twice_is_flagged():
    extract = canberra()
    again = {"DEVICE_REGISTRATION_IDENTIFIER": 2003, "AUTHORISATION_DATE": "2018-05-04"}
    extract.tables["device_details"].append(device_row(extract, 2001) | again)
    load(extract)
    assert list(flags(2001)) == ["duplicate"]
    assert "device 2001 was registered for on 1 May 2018" in flags(2003)["re-registration"]
    assert flags(2002) == {}


@pytest.mark.parametrize("former", [None, 2002])
def test_a_sector_that_is_lodged_again_is_flagged_and_takes_its_new_date(former):
    extract = canberra()
    load(extract, "2026-01-01")
    device_row(extract, 2002).update(
        DEVICE_REGISTRATION_IDENTIFIER=2003,
        FORMER_DEVICE_IDENTIFIER=former,
        AUTHORISATION_DATE="2026-01-20",
        EIRP=9,
    )
    load(extract, "2026-02-01", force=True)
    assert "2002" in flags(2003)["re-registration"]
    assert registered(2003) == "20 January 2026"
    assert (list(flags(2002)), flags(2002, on=date(2026, 1, 31))) == (["removed"], {})


@pytest.mark.parametrize(
    ("before", "after", "expected"),
    [
        ("2018-01-01", "2019-01-01", "1 January 2019, after receiver 1001"),
        ("2017-01-01", "2019-01-01", "1 January 2019, possibly after receiver 1001"),
        ("2016-07-01", "2017-01-01", None),
    ],
)
def test_a_material_change_after_the_other_device_was_registered_is_flagged(before, after, expected):
    extract = canberra()
    load(extract, before)
    device_row(extract, 2002).update(EIRP=4000, AZIMUTH=260)
    row(extract, "site", "SITE_ID", 2)["NAME"] = "Renamed"
    load(extract, after)
    text = flags(2002, against=[1001]).get("material-change")
    assert (
        text is None
        if expected is None
        else text.startswith("Its EIRP, azimuth changed") and expected in text
    )
    assert flags(2001, against=[1001]) == {}


def test_nearby_devices_are_read_in_a_fixed_number_of_queries(django_assert_max_num_queries):
    extract = canberra()
    extract.add_site(4, -35.5, 149.1)
    for number in range(60):
        licence, site = (200, "300/1")[number % 2], 2 + number % 3
        extract.add_device(
            number + 1,
            "transmitter",
            licence=licence,
            site=site,
            antenna=2,
            registered="2020-01-01",
            centre_mhz=3460,
        )
    load(extract)
    with django_assert_max_num_queries(13):
        records = records_around(-35.3, 149.1, 10, DeviceRole.TRANSMITTER)
        read = [
            (each.registered, each.licence_issued, each.ranges_mhz, each.licensee.name) for each in records
        ]
    assert len(read) == 43
    assert (
        len(records_around(-35.3, 149.1, 10, DeviceRole.TRANSMITTER, band_hz=(3_480_000_000, 3_481_000_000)))
        == 1
    )
