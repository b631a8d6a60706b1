import csv

import numpy as np
import pytest
from pydantic import ValidationError

from assessment.radio.antennas import Pattern, discrimination_db, elevation_deg, pattern_from_register

SECTOR = {"azimuth_deg": 350, "beamwidth_deg": 60, "front_to_back_db": 25}
PANEL = Pattern(
    horizontal=((0, 0), (90, 20), (180, 30), (270, 10)),
    vertical=((0, 0), (10, 15), (90, 35), (170, 33), (180, 30), (270, 35), (350, 12)),
)


def test_the_parabola_wraps_at_north_and_levels_off():
    assert discrimination_db([350, 20, 320, 170], **SECTOR) == pytest.approx([0, 3, 3, 25])


@pytest.mark.parametrize(
    "change",
    [
        {"azimuth_deg": None},
        {"beamwidth_deg": None},
        {"beamwidth_deg": 0},
        {"beamwidth_deg": 360},
        {"front_to_back_db": None},
        {"front_to_back_db": 0},
        {"co_sited": True},
        {"pattern": PANEL, "co_sited": True},
        {"pattern": PANEL, "azimuth_deg": None},
    ],
)
def test_what_is_unknown_earns_nothing(change):
    assert discrimination_db(170, **SECTOR | change) == 0


def test_each_antenna_of_an_array_has_its_own_figures():
    found = discrimination_db(30, azimuth_deg=[0, None, 0], beamwidth_deg=[60, 60, 30], front_to_back_db=25)
    assert found == pytest.approx([3, 0, 12])


def test_a_pattern_replaces_the_parabola_and_runs_clockwise():
    assert discrimination_db([35, 305], **SECTOR, pattern=PANEL) == pytest.approx([10, 5])


def test_a_cut_that_stops_at_180_degrees_is_symmetrical():
    half = Pattern(horizontal=((0, 0), (10, 20), (180, 40)))
    assert discrimination_db([5, 355], azimuth_deg=0, pattern=half) == pytest.approx([10, 10])


def test_both_cuts_are_met_exactly_and_the_back_is_not_counted_twice():
    found = discrimination_db(
        [0, 0, 180, 180, 90], azimuth_deg=0, pattern=PANEL, elevation_deg=[-10, 10, 0, -10, 0]
    )
    assert found == pytest.approx([15, 12, 30, 33, 20])


def test_mechanical_tilt_lowers_the_front_raises_the_back_and_leaves_the_side():
    tilted = {"azimuth_deg": 0, "pattern": PANEL, "tilt_deg": 10}
    found = discrimination_db([0, 0, 180, 90], elevation_deg=[-10, 0, 10, 0], **tilted)
    assert found == pytest.approx([0, 12, 30, 20])


def test_an_unknown_elevation_leaves_the_horizontal_cut():
    found = discrimination_db(90, azimuth_deg=0, pattern=PANEL, elevation_deg=[np.nan], tilt_deg=10)
    assert found == pytest.approx([20])


def test_the_earth_curves_away_from_a_level_path():
    assert elevation_deg([100, 50_000], [100, 0]) == pytest.approx([45, -0.169], abs=0.001)


def test_a_pattern_survives_json_and_puts_its_angles_in_order():
    assert Pattern.model_validate_json(PANEL.model_dump_json()) == PANEL
    assert Pattern(horizontal=((-90, 9), (360, 1), (0, 0), (90, 8))).horizontal == ((0, 0), (90, 8), (270, 9))


@pytest.mark.parametrize(
    "cut", [[(0, 0), (360, 0)], [(0, 0), (9, -3), (99, 1)], [(0, 0), (9, "nan"), (99, 1)]]
)
def test_a_bad_cut_is_refused(cut):
    with pytest.raises(ValidationError):
        Pattern(horizontal=cut)


def test_the_register_gives_the_lesser_co_polar_figure():
    cuts = {
        "AZHH": [(0, 0), (10, 20), (180, 50)],
        "AZVV": [(0, 0), (10, 30), (180, 40), (350, 30)],
        "AZHV": [(0, 1), (10, 1), (180, 1)],
    }
    pattern = pattern_from_register((kind, *point) for kind, cut in cuts.items() for point in cut)
    assert pattern.horizontal_db([10, 180, 350]) == pytest.approx([20, 40, 20])
    assert pattern_from_register(("AZHV", *point) for point in cuts["AZHV"]) is None
    assert pattern_from_register([("AZHH", 0, 0)]) is None


def test_a_real_dish_from_the_register(reference):
    with (reference / "register/oddities/antenna_pattern_20090.csv").open() as file:
        rows = [
            (row["AZ_TYPE"], float(row["ANGLE"]), float(row["ATTENUATION"])) for row in csv.DictReader(file)
        ]
    on_axis, right, left, behind = pattern_from_register(rows).horizontal_db([0, 0.8, -0.8, 180])
    assert on_axis == 0
    assert right == left == pytest.approx(3, abs=0.5)
    assert behind > 60
