"""The order of the tests, at the edges that the named scenarios do not reach."""

import pytest

from assessment.rules.engine import assess
from assessment.rules.scenario import load_scenario
from tests.assessment.rules.disputes import (
    ABSENT,
    APPARATUS,
    CURABLE,
    EDITION,
    IN_BAND,
    QUIET,
    assessed,
    found,
    level,
    missing,
    reasons,
    topics,
)

TODAYS_CHANNEL = {"centre_mhz": 3610, "bandwidth_mhz": 20, "licence.ranges_mhz": [[3600, 3620]]}
STRADDLING = {"centre_mhz": 3450, "bandwidth_mhz": 20, "licence.ranges_mhz": [[3440, 3475]]}
LOW_CHANNEL = {"centre_mhz": 3430}


@pytest.mark.parametrize(
    ("day", "outcome"), [("2015-12-13", "outside-guidelines"), ("2015-12-14", "compatible")]
)
def test_the_guidelines_begin_on_their_first_day(day, outcome):
    assert found(QUIET, case={"interference_date": day}).outcome == outcome


def test_a_receiver_under_an_apparatus_licence_is_outside_the_guidelines():
    result = found(receiver=APPARATUS | {"registered": None})
    assert (result.outcome, result.sections) == ("outside-guidelines", ("1.3(1)",))


def test_a_channel_may_span_two_parts_of_the_band_but_not_leave_it():
    licence = {"licence.ranges_mhz": [[3425, 3500]]}
    assert assessed(receiver=licence | {"centre_mhz": 3442.5}).receiver.protected
    assert assessed(receiver=licence | {"centre_mhz": 3487.5}).receiver.protected
    result = found(receiver=licence | {"centre_mhz": 3487.6}, case={"interference_date": "2018-07-27"})
    assert (result.outcome, result.sections) == ("outside-guidelines", ("1.4",))


def test_a_channel_of_the_later_band_waits_for_the_officer_and_lists_what_else_is_needed():
    result = found({"emissions": ABSENT}, receiver=TODAYS_CHANNEL, case={"interference_date": "2018-07-28"})
    assert missing(result) == {"readings.band", "TX.emissions"}
    assert (result.path_loss_db, result.level_tests) == (None, ())


def test_the_extended_band_carries_its_caution_and_has_an_end():
    extended = {"readings.band": "extended"}
    assert "later text were not applied" in assessed(receiver=TODAYS_CHANNEL, case=extended).cautions[1]
    assert len(assessed(case=extended).cautions) == 1
    assert found(receiver={"centre_mhz": 3796}, case=extended).outcome == "outside-guidelines"


def test_an_unregistered_receiver_is_unprotected_even_from_a_class_licence():
    result = found({"licence.type": "class"}, receiver={"registered": None})
    assert (result.outcome, result.sections, result.first_in_time) == (
        "not-protected",
        ("3.3",),
        "transmitter",
    )


def test_a_class_licence_is_cited_by_the_kind_of_interference():
    licence = {"licence.type": "class", "registered": None}
    assert found(licence | IN_BAND).sections == ("3.1(6)",)
    assert found(licence).sections == ("5.1(6)",)
    assert found(licence | {"centre_mhz": ABSENT}).sections == ("3.1(6)", "5.1(6)")
    assert "unregistered" not in topics(found(licence))


@pytest.mark.parametrize(
    ("level_dbm", "outcome"), [(-99.996, "radar-acceptable"), (-99.99, "radar-unacceptable")]
)
def test_an_out_of_band_radar_is_held_to_its_criterion(level_dbm, outcome):
    radar = {"licence.type": "radiodetermination", "radar": {"level_dbm": level_dbm, "criterion_dbm": -100}}
    result = found(radar | {"station": "mobile"}, receiver={"performance.blocking_db": 70})
    assert (result.outcome, result.sections) == (outcome, ("3.1(4)", "5.1(5)"))
    assert topics(result) == {"margin", "performance"}


def test_an_older_apparatus_licence_is_accepted_in_band_under_either_reading():
    older = APPARATUS | {"licence.issued": "2015-12-13", "station": "mobile"}
    assert found(older | IN_BAND, case={"readings.earlier_transmitters": "included"}).outcome == "must-accept"
    assert found(older).outcome == "outside-guidelines"


def test_an_unknown_issue_date_is_asked_for_only_where_it_could_decide():
    undated = APPARATUS | {"licence.issued": ABSENT}
    included = {"readings.earlier_transmitters": "included"}
    assert found(undated | {"station": "mobile"}).outcome == "outside-guidelines"
    assert found(undated, case=included).outcome == "receiver-has-priority"
    assert missing(found(undated | QUIET)) == {"TX.licence.issued"}
    assert missing(found(undated | IN_BAND, case=included)) == {"TX.licence.issued", "TX.boundary.met"}


def test_touching_the_receivers_licence_is_not_in_band():
    assert found({"centre_mhz": 3442.65, "bandwidth_mhz": 0.3}).kind == "out-of-band"
    assert found({"centre_mhz": 3442.649, "bandwidth_mhz": 0.3}).kind == "in-band"


def test_in_band_interference_is_decided_by_the_boundary_whatever_the_receiver():
    poor = {"station": "mobile", "performance.selectivity_db": 30}
    result = found(IN_BAND | {"boundary.met": False}, receiver=poor)
    assert (result.outcome, result.action.who, topics(result)) == (
        "boundary-breached",
        "transmitter",
        {"performance"},
    )


def test_a_partly_in_band_carrier_on_the_channel_stops_at_the_boundary():
    result = found(STRADDLING | {"boundary.met": True})
    assert (result.outcome, topics(result)) == ("boundary-met", {"partly-in-band"})


def test_only_the_outside_part_of_a_partly_in_band_carrier_is_tested():
    result = found(STRADDLING | {"boundary.met": True} | QUIET, receiver=LOW_CHANNEL)
    assert (result.outcome, result.kind) == ("compatible", "in-band")
    # The carrier arrives at −79 dBm: 5 MHz of its 20 is next to the licence, and 12.5 MHz beyond.
    assert level(result, "selectivity").level_dbm == pytest.approx(-85.02, abs=0.01)
    assert level(result, "blocking").level_dbm == pytest.approx(-81.04, abs=0.01)
    assert missing(found(STRADDLING | QUIET, receiver=LOW_CHANNEL)) == {"TX.boundary.met"}


def test_a_figure_below_notional_decides_though_the_others_are_unknown():
    result = found(QUIET, receiver={"performance": {"blocking_db": 80.4}, "station": ABSENT})
    assert (result.outcome, result.sections) == ("not-protected", ("4.1(2)", "5.1(1)(a)", "Sch 1"))


def test_a_wanted_level_at_the_rounded_minimum_is_protected():
    assert found(receiver={"wanted_dbm": -92.49}).outcome == "receiver-has-priority"
    assert found(QUIET, receiver={"wanted_dbm": -92.5}).sections == ("5.1(1)(b)", "Sch 2")


def test_agreed_criteria_are_cited_and_may_differ_by_transmitter():
    own = {"id": "OWN", "agreed.minimum_wanted_dbm_per_5mhz": -70}
    first, second = assessed(CURABLE, own, case={"agreed.ratio_db": 0}).transmitters
    assert (first.outcome, first.limit_dbm) == ("compatible", pytest.approx(-92.49, abs=0.01))
    assert reasons(first, "1.3(3)")
    assert "ratio of 0 dB" in reasons(first, "1.3(4)")
    assert second.outcome == "not-protected"


def test_a_cut_is_also_a_duty_only_if_the_receiver_was_first():
    assert found(CURABLE).sections == ("5.1(3)", "Sch 3", "5.1(2)")
    earlier = found(CURABLE | {"registered": "2016-01-01"})
    assert earlier.sections == ("5.1(3)", "Sch 3")
    assert earlier.action.cost == "Each licensee bears the cost of changes to its own system."


def test_an_earlier_transmitter_cites_the_last_sentence_of_5_1_3_only_if_spectrum_licensed():
    assert found({"registered": "2016-01-01"}).sections == ("5.1(1)(c)", "5.1(3)")
    assert found(APPARATUS | {"registered": "2016-01-01"}).sections == ("5.1(1)(c)",)


def test_an_unknown_carrier_level_matters_only_where_a_cut_could_cure():
    assert missing(found(CURABLE | {"eirp_dbm": ABSENT})) == {"TX.eirp_dbm"}
    assert found({"eirp_dbm": ABSENT}).outcome == "receiver-has-priority"


def test_an_unknown_mask_matters_only_where_a_cut_could_be_asked():
    measured = {"measured_unwanted_dbm": -100, "emissions": ABSENT}
    assert missing(found(measured)) == {"TX.emissions"}
    assert missing(found(measured | {"licence.ranges_mhz": ABSENT})) == {
        "TX.emissions",
        "TX.licence.ranges_mhz",
    }
    assert found(measured | APPARATUS).outcome == "receiver-has-priority"


def test_no_duty_is_stated_while_a_condition_of_protection_is_unknown():
    result = found(receiver={"wanted_dbm": ABSENT, "performance.blocking_db": ABSENT})
    assert missing(result) == {"RX.wanted_dbm", "RX.performance.blocking_db"}
    assert {fact.supplier for fact in result.missing} == {"complainant"}
    assert (reasons(result, "5.1(2)"), result.action.who) == ("", "nobody")


def test_the_actual_wanted_level_is_not_needed_when_the_least_limit_is_met():
    unstated = {"receiver": {"wanted_dbm": ABSENT}, "case": {"readings.unwanted_limit": "actual-wanted"}}
    assert found(QUIET, **unstated).outcome == "compatible"
    assert missing(found(**unstated)) == {"RX.wanted_dbm"}


def test_devices_with_only_ids_are_asked_for_everything_at_once():
    assessment = assess(load_scenario({"receiver": {"id": "RX"}, "transmitters": [{"id": "TX"}]}), EDITION)
    assert assessment.receiver.protected is None
    assert missing(assessment) >= {
        "interference_date",
        "RX.registered",
        "RX.licence.ranges_mhz",
        "RX.wanted_dbm",
        "RX.performance.selectivity_db",
        "TX.licence.type",
        "TX.emissions",
        "TX.eirp_dbm",
        "TX.latitude",
    }


def test_the_officer_is_told_of_a_reading_that_would_change_the_outcome():
    result = found(CURABLE)
    assert [(each.name, each.value, each.outcome) for each in result.other_readings] == [
        ("unwanted_limit", "actual-wanted", "compatible")
    ]
    assert {each.name for each in result.readings} == {"unwanted_limit", "selectivity", "receiver_thresholds"}


def test_a_clear_result_has_no_flags():
    assert found(QUIET).flags == ()


@pytest.mark.parametrize(
    ("changes", "topic"),
    [
        ({}, "partial-cut"),
        ({"path.loss_db": 150}, "margin"),
        ({"path": ABSENT}, "free-space"),
        ({"registered": None}, "unregistered"),
        ({"registered": "2019-03-02"}, "dates"),
        (IN_BAND | {"licence.issued": "2000-12-14"}, "dates"),
        ({"centre_mhz": 3470}, "outside-licence"),
        ({"longitude": 14.915}, "position"),
        ({"notes": ["Its licence has expired."]}, "transmitter-note"),
    ],
)
def test_flags(changes, topic):
    assert topic in topics(found(changes))


def test_an_exceedance_of_a_notional_figure_also_asks_for_what_a_better_receiver_would_need():
    result = found(
        {"path.loss_db": 110, "emissions": ABSENT}, receiver={"performance.selectivity_db": ABSENT}
    )
    assert missing(result) == {"RX.performance.selectivity_db", "TX.emissions"}
