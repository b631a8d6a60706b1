"""The model against physics and against itself, with no outside data."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from assessment.radio.geometry import free_space_loss_db
from assessment.radio.p452 import (
    Link,
    OutsideModel,
    Profile,
    Wave,
    Zone,
    diffraction_over,
    loss_db,
    predict,
    prediction,
)
from assessment.radio.p452.climate import fitted_gas

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")

LINK = Link(
    frequency_ghz=3.5,
    time_percent=5,
    transmitter_height_m=30,
    receiver_height_m=30,
    transmitter_latitude=-35,
    transmitter_longitude=149,
    receiver_latitude=-35,
    receiver_longitude=149.5,
    delta_n=45,
    n0=330,
)
FLAT_EARTH_KM = 1e9


def level(length_km, zone=Zone.INLAND, points=101):
    return Profile.of(np.linspace(0, length_km, points), np.zeros(points), zone)


def test_a_clear_path_at_half_the_time_loses_free_space_and_gases():
    # The Recommendation rounds the constant of free space from 92.448 to 92.4.
    expected_db = free_space_loss_db(2000, 3500) - 0.048 + 2 * 0.0078056
    assert loss_db(level(2), replace(LINK, time_percent=50)) == pytest.approx(expected_db, abs=0.002)


@pytest.mark.parametrize(("nu", "edge_db"), [(-1, 0), (0, 6.03), (1, 13.93), (2.4, 20.54)])
def test_a_knife_edge_loses_what_the_textbook_curve_gives(nu, edge_db):
    edge_m = 500 + nu * np.sqrt(0.2998 / 3.5 * 5000 * 5000 / (2 * 10_000))
    ground = Profile.of([0, 2, 5, 8, 10], [0, 0, edge_m, 0, 0])
    found = diffraction_over(ground, 500, 500, FLAT_EARTH_KM, Wave(3.5, vertical=True, omega=0))
    assert found.Ld == pytest.approx(edge_db + (1 - np.exp(-edge_db / 6)) * 10.2, abs=0.02)


def test_a_smooth_path_loses_what_a_sphere_does():
    found = diffraction_over(level(80), 30, 30, 8500, Wave(3.5, vertical=True, omega=0))
    assert found.Ld == pytest.approx(found.Ldsph)
    assert found.Ld > found.Lbulla > 20


def test_the_radio_horizon_divides_the_two_kinds_of_path():
    horizon_km = 2 * np.sqrt(2 * 6371 * 157 / 112 * 0.030)
    assert not predict(level(horizon_km - 0.2), LINK).horizons.trans_horizon
    assert predict(level(horizon_km + 0.2), LINK).horizons.trans_horizon


def test_equal_points_in_line_of_sight_give_the_one_nearer_the_receiver():
    horizons = predict(Profile.of([0, 1, 2, 3, 4], [0, 20, 0, 20, 0]), LINK).horizons
    assert (horizons.dlt, horizons.dlr) == (3, 1)


def test_loss_is_less_for_rarer_weather_and_over_sea():
    losses = [float(loss_db(level(120), replace(LINK, time_percent=p))) for p in (0.01, 1, 5, 20, 50)]
    assert losses == sorted(losses)
    assert loss_db(level(120, Zone.SEA), LINK) < loss_db(level(120), LINK) - 10


def test_zones_are_measured_to_the_midpoints_and_give_the_distances_to_the_coast():
    zones = [Zone.INLAND, Zone.INLAND, Zone.COASTAL, Zone.SEA, Zone.SEA, Zone.COASTAL]
    climate = predict(Profile.of([0, 2, 4, 6, 8, 10], np.zeros(6), zones), LINK).climate
    assert (climate.omega, climate.dtm, climate.dlm, climate.dct, climate.dcr) == (0.4, 5, 3, 5, 1)


def test_beyond_70_degrees_ducts_over_sea_have_a_fixed_incidence():
    polar = replace(LINK, transmitter_latitude=-75, receiver_latitude=-75)
    assert predict(level(20, Zone.SEA), polar).climate.beta0 == pytest.approx(4.17)


def test_clutter_counts_from_50_m_of_a_terminal():
    def with_clutter_at(distance_km):
        return loss_db(Profile.of([0, distance_km, 1, 2], np.zeros(4), clutter_m=[0, 60, 0, 0]), LINK)

    assert with_clutter_at(0.05) > with_clutter_at(0.049) + 20


@settings(max_examples=60, deadline=None)
@given(
    heights_m=st.lists(st.floats(0, 3000), min_size=4, max_size=40),
    length_km=st.floats(0.05, 1000),
    masts_m=st.tuples(st.floats(0.5, 300), st.floats(0.5, 300)),
)
def test_diffraction_is_the_same_both_ways_and_the_loss_is_finite(heights_m, length_km, masts_m):
    distance_km = np.linspace(0, length_km, len(heights_m))
    there, back = (
        predict(Profile.of(distance_km, ground), replace(LINK, transmitter_height_m=a, receiver_height_m=b))
        for ground, (a, b) in ((heights_m, masts_m), (heights_m[::-1], masts_m[::-1]))
    )
    assert there.median.Ld == pytest.approx(back.median.Ld, abs=1e-3)
    assert 60 < there.Lb < 2000


def test_a_batch_gives_what_each_path_gives_alone(monkeypatch):
    monkeypatch.setattr(prediction, "POINTS_AT_ONCE", 350)
    random = np.random.default_rng(1)
    distance_km = np.outer(np.linspace(0, 1, 50), random.uniform(1, 200, 30))
    height_m, zone = random.uniform(0, 60, (50, 30)), random.integers(1, 4, (50, 30))
    masts_m = random.uniform(5, 300, 30)
    together = loss_db(Profile.of(distance_km, height_m, zone), replace(LINK, receiver_height_m=masts_m))
    alone = [
        loss_db(Profile.of(*ground), replace(LINK, receiver_height_m=mast_m))
        for *ground, mast_m in zip(distance_km.T, height_m.T, zone.T, masts_m, strict=True)
    ]
    assert together == pytest.approx(alone, abs=1e-9)


def test_the_gas_fit_is_refused_outside_its_range():
    assert fitted_gas(3.5, 7.5) == pytest.approx(0.0078056, abs=1e-7)
    with pytest.raises(OutsideModel, match="3000 to 4300 MHz only"):
        loss_db(level(10), replace(LINK, frequency_ghz=2.3))


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"time_percent": 95}, "a time of"),
        ({"receiver_height_m": 0}, "above the ground"),
        ({"delta_n": 157}, "lapse"),
        ({"n0": float("nan")}, "a number for n0"),
        ({"frequency_ghz": 3500}, "0.1 to 50 GHz"),
    ],
)
def test_a_link_outside_the_model_is_refused(change, cause):
    with pytest.raises(OutsideModel, match=cause):
        replace(LINK, **change)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (([0, 1, 2], [0, 0, 0]), "4 points"),
        (([0, 1, 2, 3], [0, 0, 0]), "for each distance"),
        (([1, 2, 3, 4], [0, 0, 0, 0]), "starts at"),
        (([0, 1, 1, 3], [0, 0, 0, 0]), "increase"),
        (([0, 1, 2, 3], [0, np.nan, 0, 0]), "no gaps"),
        (([0, 1, 2, 3], [0, 0, 0, 0], [1, 2, 3, 4]), "zones"),
    ],
)
def test_a_bad_profile_is_refused(arguments, cause):
    with pytest.raises(OutsideModel, match=cause):
        Profile.of(*arguments)
