import pytest
from hypothesis import given, settings

from assessment.rules.remedies import Remedies, remedies
from tests.assessment.rules.disputes import (
    ABSENT,
    CURABLE,
    EDITION,
    FARTHER,
    IN_BAND,
    NEARER,
    QUIET,
    found,
    scenario,
)
from tests.assessment.rules.strategies import examples, transmitters


def options(*changes, of="TX", **others):
    return {each.kind: each for each in remedies(scenario(*changes, **others), EDITION)[of].options}


def test_each_remedy_is_the_least_that_restores_compatibility():
    def guarded(by_mhz):
        return {"centre_mhz": 3452.5 + by_mhz, "licence.ranges_mhz": [[3442.5 + by_mhz, 3475]]}

    cures = options(CURABLE)
    assert {kind: each.amount for kind, each in cures.items()} == {
        "filtering": 8.1,
        "power-cut": 8.1,
        "guard-band": 4.3,
        "antenna-turn": 54,
    }
    for enough, short in (
        ({"extra_filtering_db": 8.1}, {"extra_filtering_db": 8}),
        (guarded(4.3), guarded(4.2)),
        ({"antenna.azimuth_deg": 324}, {"antenna.azimuth_deg": 323}),
    ):
        assert found(CURABLE | enough).outcome == "compatible"
        assert found(CURABLE | short).outcome != "compatible"


def test_the_antenna_turns_the_shorter_way():
    turn = options(CURABLE | {"antenna.azimuth_deg": 260})["antenna-turn"]
    assert "anticlockwise, to an azimuth of 216°" in turn.statement


def test_a_guard_band_below_the_receiver_moves_down_and_narrows_to_fit():
    below = CURABLE | {"centre_mhz": 3433.75, "bandwidth_mhz": 17.5, "licence.ranges_mhz": [[3425, 3442.5]]}
    receiver = {"centre_mhz": 3447.5, "licence.ranges_mhz": [[3442.5, 3475]]}
    assert "3425–3438.2 MHz, narrowed" in options(below, receiver=receiver)["guard-band"].statement


def test_what_cannot_cure_says_so():
    cures = options({"path.loss_db": 90})
    assert [kind for kind, each in cures.items() if each.cures] == ["power-cut"]
    assert "the carrier itself fails on selectivity" in cures["filtering"].statement
    assert "new measurement" in options({"measured_unwanted_dbm": -100})["antenna-turn"].statement


def test_a_cure_is_not_called_compatibility_while_a_level_is_unknown():
    cut = options({"path.loss_db": 100, "emissions": ABSENT})["power-cut"]
    assert cut.outcome == "needs-information"
    assert "still be unknown" in cut.statement


def test_a_cut_in_the_farther_carrier_counts_for_a_third_of_a_product():
    fixes = remedies(scenario(NEARER, FARTHER), EDITION)
    assert options(NEARER, FARTHER, of="FARTHER")["power-cut"].amount == 18
    assert (fixes["NEARER"].rests_on_others, fixes["FARTHER"].rests_on_others) == (False, True)
    assert "NEARER" not in fixes["FARTHER"].model_dump_json()


def test_a_radar_is_offered_a_cut_in_power():
    radar = {"licence.type": "radiodetermination", "radar": {"level_dbm": -90, "criterion_dbm": -100}}
    assert [(each.amount, each.outcome) for each in options(radar).values()] == [(10, "radar-acceptable")]


def test_tolerances_give_the_nearest_change_each_way():
    fixes = remedies(scenario(CURABLE), EDITION)["TX"]
    path, *_, wanted = fixes.tolerances
    assert (path.rise_db, path.outcome_after_rise) == (8.1, "compatible")
    assert (path.fall_db, path.outcome_after_fall) == (2.8, "receiver-has-priority")
    assert (wanted.rise_db, wanted.fall_db, wanted.outcome_after_fall) == (None, 12.5, "not-protected")
    assert Remedies.model_validate_json(fixes.model_dump_json()) == fixes


def test_nothing_is_offered_where_nothing_is_exceeded():
    assert options(QUIET) == {}
    assert remedies(scenario(IN_BAND | {"boundary.met": True}), EDITION) == {}


@settings(examples, max_examples=25)
@given(transmitters)
def test_a_cut_in_power_is_the_worst_exceedance_rounded_up(transmitter):
    margins = [test.margin_db for test in found(transmitter).level_tests if test.result == "not-met"]
    cures = remedies(scenario(transmitter), EDITION).get("TX", Remedies()).options
    assert bool(cures) == bool(margins)
    if cures:
        assert cures[1].amount == pytest.approx(0.05 - min(margins), abs=0.061)
