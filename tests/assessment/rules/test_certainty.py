"""A report claims no more than the facts show."""

import pytest

from assessment.rules.documents import parse_document
from assessment.rules.scenario import load_scenario
from assessment.rules.spellings import DATED
from assessment.rules.wording import figure
from clearband.errors import BadInput
from tests.assessment.rules.disputes import (
    ABSENT,
    CURABLE,
    IN_BAND,
    QUIET,
    assessed,
    found,
    level,
    missing,
    reasons,
    scenario,
    series,
    topics,
)

NO_BEARING = {"latitude": ABSENT, "longitude": ABSENT}
PART_OF_A_MASK = {"emissions": [{"from_mhz": 0, "to_mhz": 5, "dbm_per_mhz": 20}]}


def test_a_bound_clears_a_transmitter_but_is_not_reported_or_summed_as_its_level():
    assessment = assessed(QUIET | NO_BEARING)
    (result,) = assessment.transmitters
    assert (result.outcome, result.unwanted_dbm, assessment.total_unwanted_dbm) == ("compatible", None, None)
    assert level(result, "emissions").bound == "at most"
    assert "at most −111.97 dBm, which is at least 6.98 dB within" in reasons(result, "Sch 2")


def test_part_of_a_mask_fails_a_transmitter_but_gives_no_level():
    result = found(PART_OF_A_MASK)
    assert (result.outcome, level(result, "emissions").bound) == ("receiver-has-priority", "at least")
    assert result.unwanted_dbm is result.unwanted_at_schedule_3_dbm is None
    assert any("lower the known part of the emissions by" in flag.text for flag in result.flags)


def test_the_sum_is_not_flagged_beside_a_transmitter_that_fails_on_a_bound():
    nearly = {"path.loss_db": 149}
    result = assessed(nearly | {"id": "A"}, nearly | {"id": "B"}, PART_OF_A_MASK).transmitters[0]
    assert "sum" not in topics(result)


def test_free_space_without_a_height_gives_no_path_loss():
    result = found({"path": {"model": "free-space"}, "height_m": ABSENT})
    assert (result.outcome, result.path_loss_db) == ("receiver-has-priority", None)


def test_a_measurement_without_a_mask_gives_no_level_at_schedule_3():
    result = found({"emissions": ABSENT, "measured_unwanted_dbm": -112, "measured_carrier_dbm": 0})
    assert (result.unwanted_dbm, result.unwanted_at_schedule_3_dbm) == (-112, None)


def test_a_limit_from_an_unknown_wanted_level_is_not_reported():
    result = found(QUIET, receiver={"wanted_dbm": ABSENT}, case={"readings.unwanted_limit": "actual-wanted"})
    assert (result.outcome, result.limit_dbm) == ("compatible", None)


def test_a_cut_is_not_ruled_out_by_a_limit_that_the_receivers_own_figure_may_lift():
    result = found(CURABLE | {"measured_carrier_dbm": -35}, receiver={"performance.selectivity_db": ABSENT})
    assert [each.result for each in result.findings if each.section == "Sch 3"] == ["unknown"]
    assert missing(result) == {"RX.performance.selectivity_db"}


def test_the_kind_is_not_reached_while_the_band_is_open():
    result = found(receiver={"centre_mhz": 3600, "licence.ranges_mhz": [[3590, 3610]]})
    assert (result.outcome, result.kind) == ("needs-information", None)


def test_refusing_a_cut_states_how_facilitate_was_read():
    assert "facilitate" in {reading.name for reading in found().readings}


def test_licences_that_do_not_abut_are_only_read_as_adjacent():
    apart = {"licence.ranges_mhz": [[3450, 3475]], "centre_mhz": 3460}
    result = found(apart, case={"readings.adjacent": "any"})
    assert "are read as adjacent" in reasons(result, "5.1(3)")


def test_a_failed_boundary_does_not_allege_two_breaches():
    result = found(IN_BAND | {"boundary.met": False})
    assert "criterion or a core condition" in reasons(result, "3.1(1)")
    assert "criterion or a core condition" in result.decision


def test_a_time_on_another_local_day_shows_the_day_that_counted():
    result = found({"registered": "2015-12-13T13:30Z"})
    assert "(14 December 2015 in Australia/Sydney time)" in reasons(result, "1.3(1)(b)")


@pytest.mark.parametrize(("typed", "read"), [("", "unknown"), ('""', "unknown"), ("null", None), ("~", None)])
def test_a_blank_date_does_not_take_a_device_out_of_the_register(typed, read):
    document = parse_document(f"receiver:\n  id: RX\n  registered: {typed}\n".encode())
    assert load_scenario(document).receiver.registered == read


def test_a_longitude_with_a_stray_minus_sign_is_refused():
    with pytest.raises(BadInput, match=r"transmitters\[0\].longitude: -149.15 is west of Greenwich"):
        scenario({"longitude": -149.15})


@pytest.mark.parametrize(("assured_dbm", "held"), [(-90, True), (None, False)])
def test_a_series_with_gaps_is_not_said_to_have_held_its_level(assured_dbm, held):
    reason = reasons(found({"unwanted_series": series("unwanted", assured_dbm, -90)}), "Sch 2")
    assert "−90 dBm or more for at least 5% of the time" in reason
    assert ("for more than 95%" in reason) is held


@pytest.mark.parametrize(
    ("assured_dbm", "observed_dbm", "words"),
    [(-92, -90, "at least −92 dBm"), (None, -93, "at most −93 dBm"), (-90, -90, "−90 dBm")],
)
def test_a_bound_on_the_wanted_level_is_not_given_as_the_level(assured_dbm, observed_dbm, words):
    result = found(receiver={"wanted_series": series("wanted", assured_dbm, observed_dbm)})
    assert f"The wanted level is {words}," in reasons(result, "5.1(1)(b)")


@pytest.mark.parametrize(("day", "flagged"), [("2018-07-27", True), ("2018-07-28", False)])
def test_the_extended_band_is_flagged_before_any_later_text_could_have_applied(day, flagged):
    receiver = {"centre_mhz": 3600, "licence.ranges_mhz": [[3590, 3610]]}
    result = found(receiver=receiver, case={"readings.band": "extended", "interference_date": day})
    assert ("dates" in topics(result)) is flagged


def test_covering_an_unregistered_transmitter_is_stated_as_an_assumption():
    assert "section 1.3(1)(b) speaks only of those" in " ".join(found({"registered": None}).assumptions)


def test_a_figure_keeps_the_zeros_before_its_point():
    assert [figure(100, places=0), figure(-120.004), figure(-0.001)] == ["100", "−120", "0"]


def test_a_bound_with_no_earlier_date_is_not_called_a_renewal():
    stated = {"on_or_before": "2021-09-13", "renewed": "2021-09-13"}
    shown = DATED.write(stated, "")
    assert shown == "On or before 13 September 2021, issued or renewed 13 September 2021"
    assert DATED.read(shown, "") == stated


def test_a_cut_that_would_not_cure_cites_the_way_to_first_in_time():
    assert "section 5.1(3) turns to who was first in time" in reasons(found(), "Sch 3")
