import pytest

from tests.assessment.rules.disputes import ABSENT, APPARATUS, IN_BAND, QUIET, found, missing, reasons

NEW_LICENCE = {"readings.renewal": "new-licence"}


@pytest.mark.parametrize(
    ("receiver", "transmitter", "first"),
    [
        ("2016-03-01", "2016-03-02", "receiver"),
        ("2016-03-01", "2016-03-01T23:00+11:00", "undecided"),
        ("2016-03-01", "2016-03-01T14:00Z", "receiver"),
        ("2016-03-01", "2016-02-29T14:00Z", "undecided"),
        ("2016-03-01T09:00+11:00", "2016-02-29T22:00Z", "undecided"),
        ("1/3/2016 9:01 am AEDT", "2016-02-29T22:00Z", "transmitter"),
        ("2016-03-01", {"on_or_before": "2016-02-29"}, "transmitter"),
        ("2016-03-01", {"on_or_before": "2016-03-01"}, "undecided"),
        ("2016-03-01", {"on_or_before": "2018-01-01"}, "undecided"),
        ({"on_or_before": "2016-03-01"}, "2016-03-02", "receiver"),
        ({"on_or_before": "2016-03-01"}, {"on_or_before": "2018-01-01"}, "undecided"),
        ("unknown", "2017-01-01", "undecided"),
        ("unknown", None, "receiver"),
        (ABSENT, None, "undecided"),
        (None, None, "undecided"),
    ],
)
def test_who_was_first(receiver, transmitter, first):
    assert found({"registered": transmitter}, receiver={"registered": receiver}).first_in_time == first


def test_a_time_is_dated_in_the_agencys_zone():
    late = {"registered": "2016-03-01T14:00Z"}
    assert found(late, case={"time_zone": "Australia/Perth"}).first_in_time == "undecided"
    assert found(QUIET | {"registered": "2015-12-13T13:00Z"}).outcome == "compatible"
    assert found(QUIET | {"registered": "2015-12-13T12:59Z"}).outcome == "outside-guidelines"


def test_one_day_asks_for_the_times_that_are_lacking():
    assert missing(found({"registered": "2016-03-01"})) == {"RX.registered", "TX.registered"}
    assert missing(found({"registered": "2016-03-01T10:00+11:00"})) == {"RX.registered"}


def test_a_bound_that_cannot_decide_says_which_record_would():
    result = found(APPARATUS | {"registered": {"on_or_before": "2018-01-01"}})
    assert missing(result) == {"TX.registered"}
    assert "record of the transmitter's first registration would decide" in reasons(result, "5.1(1)(c)")


def test_an_undated_spectrum_registration_may_be_older_than_the_guidelines():
    undated = QUIET | {"registered": "unknown"}
    assert missing(found(undated)) == {"TX.registered"}
    assert found(undated, case={"readings.earlier_transmitters": "included"}).outcome == "compatible"


def test_a_renewal_keeps_a_transmitters_priority_unless_read_as_a_new_licence():
    renewed = APPARATUS | {"registered": {"exactly": "2016-01-10", "renewed": "2018-01-10"}}
    result = found(renewed)
    assert result.outcome == "transmitter-has-priority"
    assert ("renewal", "receiver-has-priority") in [
        (each.name, each.outcome) for each in result.other_readings
    ]
    assert found(renewed, case=NEW_LICENCE).outcome == "receiver-has-priority"


def test_a_renewal_does_not_hide_an_older_licence():
    def renewed(bound):
        return (
            APPARATUS
            | IN_BAND
            | {"boundary.met": True, "licence.issued": {"on_or_before": bound, "renewed": "2018-05-01"}}
        )

    assert found(renewed("2012-05-01")).outcome == "must-accept"
    assert found(renewed("2012-05-01"), case=NEW_LICENCE).outcome == "boundary-met"
    assert missing(found(renewed("2018-05-01"))) == {"TX.licence.issued"}
