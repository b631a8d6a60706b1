"""The four level tests, the coupling behind them, and measured series."""

import json
import math

import pytest

from assessment.radio import p452
from tests.assessment.rules.disputes import (
    ABSENT,
    APPARATUS,
    CURABLE,
    FARTHER,
    NEARER,
    QUIET,
    assessed,
    found,
    level,
    missing,
    reasons,
    ridge,
    series,
    topics,
)


def test_a_carrier_exactly_5_mhz_away_is_tested_for_blocking_not_selectivity():
    result = found({"centre_mhz": 3447.65, "bandwidth_mhz": 0.3})
    assert level(result, "selectivity").result == "not-applicable"
    assert level(result, "blocking").level_dbm == pytest.approx(-54, abs=0.01)
    assert level(result, "blocking").limit_dbm == pytest.approx(-92.49 + 82, abs=0.01)


def test_selectivity_counts_from_every_edge_of_the_receivers_licence():
    ranges = {"licence.ranges_mhz": [[3425, 3442.5], [3462.5, 3475]]}
    result = found({"licence.ranges_mhz": [[3442.5, 3462.5]]}, receiver=ranges)
    assert level(result, "selectivity").level_dbm == pytest.approx(-57.01, abs=0.01)


def test_a_channel_inside_the_transmitters_licence_gains_nothing_from_a_cut():
    result = found({"licence.ranges_mhz": [[3425, 3475]]}, case={"readings.adjacent": "any"})
    assert result.unwanted_dbm == pytest.approx(20 + 10 - 114, abs=0.01)
    assert result.unwanted_at_schedule_3_dbm == result.unwanted_dbm


def test_part_of_a_mask_can_fail_a_transmitter_but_not_clear_it():
    part = APPARATUS | {"emissions": [{"from_mhz": 0, "to_mhz": 5, "dbm_per_mhz": 20}]}
    assert "at least −87.01 dBm" in reasons(found(part), "Sch 2")
    assert found(part).outcome == "receiver-has-priority"
    assert missing(found(part | QUIET)) == {"TX.emissions"}


def test_extra_filtering_lowers_the_mask_or_the_measurement():
    assert found({"extra_filtering_db": 20}).unwanted_dbm == pytest.approx(-106.97, abs=0.01)
    assert found({"extra_filtering_db": 20, "measured_unwanted_dbm": -90}).unwanted_dbm == -110


def test_a_feeder_loss_of_zero_is_not_missing():
    assert found(receiver={"feeder_loss_db": 0}).unwanted_dbm == pytest.approx(-84.97, abs=0.01)
    deemed = found(receiver={"antenna.gain_dbi": ABSENT, "antenna.azimuth_deg": 270})
    assert deemed.unwanted_dbm == pytest.approx(-85.97, abs=0.01)
    assert "17 dBi in all directions" in reasons(deemed, "Sch 1(6)")


@pytest.mark.parametrize(
    "changes",
    [
        {"antenna.beamwidth_deg": 0},
        {"antenna.beamwidth_deg": 360},
        {"antenna.front_to_back_db": 0},
        {"longitude": 149.1005},
    ],
)
def test_no_discrimination_is_credited(changes):
    assert found({"antenna.azimuth_deg": 90} | changes).unwanted_dbm == pytest.approx(-86.97, abs=0.01)


def test_a_pattern_displaces_the_beamwidth_and_tilt_counts_with_a_vertical_cut():
    horizontal = [[0, 0], [90, 10], [180, 40]]
    turned = found({"antenna.azimuth_deg": 0, "antenna.pattern": {"horizontal": horizontal}})
    assert turned.unwanted_dbm == pytest.approx(-96.97, abs=0.02)
    pattern = {"horizontal": horizontal, "vertical": [[0, 0], [10, 20], [350, 20]]}
    tilted = found({"height_m": 30, "antenna.pattern": pattern, "antenna.tilt_deg": 5})
    assert tilted.unwanted_dbm == pytest.approx(-96.97, abs=0.05)


def test_an_unknown_bearing_is_asked_for_only_where_it_could_decide():
    nowhere = {"latitude": ABSENT, "longitude": ABSENT}
    assert found(nowhere | QUIET).outcome == "compatible"
    assert missing(found(nowhere)) == {"TX.latitude", "TX.longitude"}


def test_free_space_runs_over_the_slant_distance():
    near = {"path": ABSENT, "longitude": 149.1011, "height_m": 30, "ground_m": 700}
    flat, sloping = found(near), found(near, receiver={"ground_m": 600})
    assert flat.distance_km == pytest.approx(0.1, abs=0.001)
    assert sloping.path_loss_db - flat.path_loss_db == pytest.approx(3.01, abs=0.01)


def test_free_space_says_why_it_stands_in():
    result = found({"path": {"model": "free-space", "fallback": "A tile is missing."}})
    assert "stands in for ITU-R P.452: a tile is missing." in reasons(result, "Sch 2")


def test_isolation_needs_the_transmit_antennas_gain():
    assert missing(found({"path.isolation_db": 70})) == {"TX.antenna.gain_dbi"}


def test_a_ridge_clears_a_free_space_exceedance():
    profile = ridge(150)
    result = found({"path": {"model": "p452", "profile": profile, "delta_n": 50, "terrain": "Invented"}})
    link = p452.Link(
        frequency_ghz=3.4375,
        time_percent=5,
        transmitter_height_m=25,
        receiver_height_m=30,
        transmitter_latitude=-35.3,
        transmitter_longitude=149.15,
        receiver_latitude=-35.3,
        receiver_longitude=149.1,
        delta_n=50,
        n0=330,
        receiver_gain_dbi=18,
    )
    assert result.path_loss_db == pytest.approx(float(p452.loss_db(p452.Profile.of(**profile), link)))
    assert (found({"path": ABSENT}).outcome, result.outcome) == ("receiver-has-priority", "compatible")
    assert "(Invented)" in reasons(result, "Sch 2")
    assert "predicted_time" in [reading.name for reading in result.readings]


def test_terrain_needs_heights_and_falls_back_where_the_model_does_not_hold():
    over_terrain = {"path.profile": ridge(150)}
    assert missing(found(over_terrain | {"height_m": ABSENT})) == {"TX.height_m"}
    assert found(over_terrain | {"height_m": 0}).path_model == "free-space"


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"path": ABSENT},
        {"measured_unwanted_dbm": -99},
        {"measured_carrier_dbm": -50, "extra_filtering_db": 3},
    ],
)
def test_the_link_budget_adds_up(changes):
    result, running = found(changes), []
    for line in result.budget:
        if line.total:
            assert line.value == pytest.approx(math.fsum(running))
        running = [] if line.total else [*running, line.value]
    unwanted_dbm, after_cut_dbm, *carrier_dbm = [line.value for line in result.budget if line.total][1:]
    totals = [unwanted_dbm, *carrier_dbm]
    assert after_cut_dbm == pytest.approx(result.unwanted_at_schedule_3_dbm)
    assert totals == pytest.approx([test.level_dbm for test in result.level_tests[:3]])


def test_the_sum_is_flagged_only_when_it_alone_exceeds():
    close = {"path.loss_db": 149}
    assessment = assessed(close, close | {"id": "TWIN"})
    assert assessment.total_unwanted_dbm == pytest.approx(-102.96, abs=0.01)
    assert [(each.outcome, "sum" in topics(each)) for each in assessment.transmitters] == [
        ("compatible", True)
    ] * 2
    assert "sum" not in topics(assessed(close, {"id": "LOUD"}).transmitters[0])


def outcomes(*transmitters):
    return [each.outcome for each in assessed(*transmitters).transmitters]


def test_intermodulation_weights_the_doubled_carrier():
    farther = assessed(NEARER, FARTHER | {"eirp_dbm": 51}).transmitters[1]
    assert level(farther, "intermodulation").level_dbm == pytest.approx((2 * -44 + -53) / 3, abs=0.01)


def test_intermodulation_counts_against_both_when_their_order_is_undecided():
    assert outcomes(NEARER, FARTHER | {"registered": "2017-06-15"}) == ["receiver-has-priority"] * 2


def test_intermodulation_needs_both_carriers_5_mhz_from_the_licence():
    partner = FARTHER | {"centre_mhz": 3462.5, "licence.ranges_mhz": [[3442.5, 3475]]}
    assert outcomes(NEARER | {"centre_mhz": 3450}, partner)[1] == "receiver-has-priority"
    assert outcomes(NEARER | {"centre_mhz": 3449.99}, partner)[1] == "compatible"


def test_a_product_that_only_touches_the_channel_is_none():
    assert outcomes(NEARER, FARTHER | {"centre_mhz": 3470})[1] == "compatible"
    assert outcomes(NEARER, FARTHER | {"centre_mhz": 3470.1})[1] == "receiver-has-priority"


@pytest.mark.parametrize("fact", ["eirp_dbm", "centre_mhz"])
def test_an_unknown_partner_keeps_the_later_transmitter_from_being_cleared(fact):
    assert missing(assessed(NEARER | {fact: ABSENT}, FARTHER).transmitters[1]) == {f"NEARER.{fact}"}
    assert outcomes(NEARER, FARTHER | {fact: ABSENT})[0] == "compatible"


def test_a_partner_outside_the_guidelines_still_mixes():
    assert outcomes(NEARER | {"registered": "2010-01-01"}, FARTHER) == [
        "outside-guidelines",
        "receiver-has-priority",
    ]


def test_a_product_whose_later_transmitter_left_early_is_flagged():
    nearer, farther = assessed(NEARER, FARTHER | {"licence.type": "class", "registered": None}).transmitters
    assert (nearer.outcome, farther.outcome) == ("compatible", "class-licence")
    assert "intermodulation" in topics(nearer) & topics(farther)


@pytest.mark.parametrize(
    ("assured_dbm", "observed_dbm", "outcome"),
    [
        (-106, -110, "compatible"),
        (-100, -110, "needs-information"),
        (None, -110, "needs-information"),
        (None, None, "needs-information"),
        (-100, -100, "reduce-emissions"),
        (None, -80, "receiver-has-priority"),
    ],
)
def test_an_unwanted_series_passes_on_what_is_assured_and_fails_on_what_is_observed(
    assured_dbm, observed_dbm, outcome
):
    result = found({"unwanted_series": series("unwanted", assured_dbm, observed_dbm)})
    assert result.outcome == outcome
    assert "unwanted_time" in [reading.name for reading in result.readings]


@pytest.mark.parametrize(
    ("assured_dbm", "observed_dbm", "outcome"),
    [(-92, -90, "reduce-emissions"), (-93, -90, "needs-information"), (None, -93, "not-protected")],
)
def test_a_wanted_series_decides_line_11_and_names_its_worst_hour(assured_dbm, observed_dbm, outcome):
    result = found(CURABLE, receiver={"wanted_series": series("wanted", assured_dbm, observed_dbm)})
    assert result.outcome == outcome
    assert "the hour from 14:30:00 on 1 March 2019" in reasons(result, "5.1(1)(b)")


def test_a_series_is_scaled_to_the_channel_and_must_suit_the_edition():
    narrow = series("unwanted", -120, -120, measured_bandwidth_mhz=1)
    assert found({"unwanted_series": narrow}).unwanted_dbm == pytest.approx(-110)
    assert missing(found({"unwanted_series": narrow | {"time_percent": 90}})) == {"TX.unwanted_series"}


def test_a_scenario_gives_the_reference_losses_at_3500_mhz(reference):
    paths = json.loads((reference / "propagation" / "cases-3500mhz.json").read_text())
    for path in paths:
        case = path["cases"][0]
        zones = [p452.Zone(zone).name for zone in path["zone"]]
        stated = {
            "profile": {"distance_km": path["d_km"], "height_m": path["h_m"], "zone": zones},
            "delta_n": path["DN"],
            "n0": path["N0"],
            "time_percent": case["p_pct"],
            "polarisation": ("horizontal", "vertical")[case["pol"] - 1],
            "coast_km": [path["dct_km"], path["dcr_km"]],
        }
        transmitter, receiver = (
            {
                "latitude": path[f"{end}x_lat"],
                "longitude": path[f"{end}x_lon"],
                "height_m": case[f"h{end}g_m"],
                "antenna": {"gain_dbi": path[f"G{end}"]},
            }
            for end in "tr"
        )
        result = found(
            transmitter | {"path": stated},
            receiver=receiver | {"centre_mhz": 3500},
            case={"readings.band": "extended"},
        )
        co_sited = result.distance_km < 0.05
        assert result.path_loss_db == (None if co_sited else pytest.approx(case["Lb_dB"], abs=0.001))
