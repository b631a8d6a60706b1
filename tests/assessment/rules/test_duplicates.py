"""Two registrations that may be of one transmitter."""

import pytest

from assessment.rules.engine import assess
from assessment.rules.redaction import restrict
from tests.assessment.rules.disputes import (
    EDITION,
    FARTHER,
    NEARER,
    assessed,
    level,
    missing,
    scenario,
    topics,
)

NEARLY = {"path.loss_db": 149}
# So wide that its product with itself, 3430–3490 MHz, falls on the receiver's channel.
WIDE = NEARER | {"bandwidth_mhz": 20}


def pair(both, **second):
    first = both | {"id": "FIRST", "licence.number": "200"}
    return first, first | {"id": "AGAIN", "registered": "2017-09-01"} | second


def test_the_sum_is_given_both_ways_until_it_is_known_whether_they_are_one():
    assessment = assessed(*pair(NEARLY))
    assert assessment.total_unwanted_dbm is None
    for each in assessment.transmitters:
        assert (each.outcome, "sum" in topics(each)) == ("compatible", False)
        flags = " ".join(map(str, each.flags))
        assert "AGAIN and FIRST have the same licence" in flags
        assert "sum to −105.97 dBm if the registrations that look alike are one" in flags
        assert "to −102.96 dBm if they are not" in flags


@pytest.mark.parametrize(
    ("second", "total_dbm"),
    [
        ({"duplicate": True}, -105.97),
        ({"duplicate": True, "path.loss_db": 148.5}, -105.47),
        ({"duplicate": False}, -102.96),
        ({"licence.number": "201"}, -102.96),
        ({"height_m": 26}, -102.96),
        ({"antenna.azimuth_deg": 271}, -102.96),
    ],
)
def test_one_transmitter_is_summed_once_and_two_are_both_summed(second, total_dbm):
    assert assessed(*pair(NEARLY, **second)).total_unwanted_dbm == pytest.approx(total_dbm, abs=0.01)


def test_a_sum_that_exceeds_either_way_is_flagged():
    result = assessed(*pair(NEARLY), NEARLY).transmitters[2]
    assert any("sum of the unwanted levels is at least −102.96 dBm" in flag.text for flag in result.flags)


@pytest.mark.parametrize(
    ("duplicate", "outcome"),
    [(None, "needs-information"), (True, "compatible"), (False, "receiver-has-priority")],
)
def test_a_transmitter_is_not_blamed_for_mixing_with_itself(duplicate, outcome):
    first, again = assessed(*pair(WIDE, duplicate=duplicate)).transmitters
    assert (first.outcome, again.outcome) == ("compatible", outcome)
    assert missing(again) == ({"AGAIN.duplicate"} if duplicate is None else set())


def test_a_product_that_would_pass_anyway_asks_nothing():
    again = assessed(*pair(WIDE | {"eirp_dbm": 50})).transmitters[1]
    assert (again.outcome, level(again, "intermodulation").bound) == ("compatible", "at most")


@pytest.mark.parametrize(
    ("duplicate", "outcome"),
    [(None, "needs-information"), (True, "compatible"), (False, "receiver-has-priority")],
)
def test_a_partner_registered_between_the_two_is_later_than_one_transmitter(duplicate, outcome):
    _, again, partner = assessed(*pair(NEARER, duplicate=duplicate), FARTHER).transmitters
    assert (again.outcome, partner.outcome) == (outcome, "receiver-has-priority")


@pytest.mark.parametrize(
    ("first_registered", "duplicate", "outcome", "asked"),
    [
        ("2016-01-01", None, "needs-information", {"AGAIN.duplicate"}),
        ("2016-01-01", True, "transmitter-has-priority", set()),
        ("2016-01-01", False, "receiver-has-priority", set()),
        ("2016-03-01", True, "needs-information", {"RX.registered", "FIRST.registered"}),
        ("2016-03-02", None, "receiver-has-priority", set()),
    ],
)
def test_registering_again_does_not_cost_a_transmitter_its_priority(
    first_registered, duplicate, outcome, asked
):
    again = assessed(*pair({"registered": first_registered}, duplicate=duplicate)).transmitters[1]
    assert (again.outcome, missing(again)) == (outcome, asked)


@pytest.mark.parametrize("duplicate", [None, True])
def test_the_other_registration_is_not_shown_to_one_who_may_not_see_it(duplicate):
    dispute = scenario(*pair({"registered": "2016-01-01"}, duplicate=duplicate))
    shown = restrict(dispute, assess(dispute, EDITION), keep={"AGAIN"}, hidden=())[1].model_dump_json()
    assert "FIRST" not in shown
    assert "January" not in shown
