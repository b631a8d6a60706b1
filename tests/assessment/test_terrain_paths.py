from pathlib import Path

import pytest

from assessment.rules.editions import load_edition
from assessment.rules.engine import assess
from assessment.rules.facts import source_of
from assessment.rules.scenario import load_scenario
from assessment.terrain_paths import with_terrain
from demonstration.terrain import EAST_OF_RIDGE, LABEL, WEST_OF_RIDGE, write_terrain


def across(west=WEST_OF_RIDGE, east=EAST_OF_RIDGE, **transmitter):
    """A dispute that free space makes an exceedance."""
    station = {"station": "fixed", "bandwidth_mhz": 10, "height_m": 25}
    return load_scenario(
        {
            "interference_date": "2018-01-01",
            "receiver": station
            | {
                "id": "RX",
                "registered": "2016-01-01",
                "licence": {"type": "spectrum", "ranges_mhz": [[3425, 3442.5]]},
                "centre_mhz": 3437.5,
                "latitude": west[0],
                "longitude": west[1],
                "performance": {"selectivity_db": 45, "intermodulation_dbm": -52, "blocking_db": 80.5},
                "wanted_dbm": -80,
            },
            "transmitters": [
                station
                | {
                    "id": "TX",
                    "registered": "2017-01-01",
                    "licence": {"type": "spectrum", "ranges_mhz": [[3442.5, 3475]]},
                    "centre_mhz": 3460,
                    "latitude": east[0],
                    "longitude": east[1],
                    "eirp_dbm": 60,
                    "emissions": "schedule-3",
                }
                | transmitter
            ],
        }
    )


def assessed(scenario):
    return assess(scenario, load_edition()).transmitters[0]


@pytest.fixture
def hills(settings, tmp_path):
    settings.TERRAIN_DIR = tmp_path
    return write_terrain(tmp_path)


def test_a_ridge_turns_an_exceedance_into_compatible_and_the_run_replays_without_terrain(hills, settings):
    settings.P452_DELTA_N = 50
    assert assessed(across()).outcome == "receiver-has-priority"
    scenario = with_terrain(across())
    path, found = scenario.transmitters[0].path, assessed(scenario)
    assert (found.outcome, found.path_model) == ("compatible", "p452")
    assert (path.delta_n, path.n0, path.terrain) == (50, 330, LABEL)
    assert path.step_m * (len(path.profile.height_m) - 1) == pytest.approx(4537, abs=5)
    assert source_of(scenario.transmitters[0], "path.profile") == LABEL
    assert any(LABEL in finding.reason for finding in found.findings)

    hills.unlink()
    assert assessed(with_terrain(load_scenario(scenario.to_mapping()))) == found


def test_the_invented_plain_is_clear_and_the_same_each_time(hills, tmp_path):
    scenario = across((-35.3, 149.1), (-35.28, 149.15))
    assert assessed(with_terrain(scenario)).path_loss_db == pytest.approx(
        assessed(scenario).path_loss_db, abs=1.5
    )
    assert write_terrain(tmp_path / "again").read_bytes() == hills.read_bytes()


@pytest.mark.parametrize(
    ("change", "why"),
    [
        ({"longitude": 149.45}, "a tile is missing or has a void"),
        ({"height_m": 0}, "height of both antennas"),
    ],
)
def test_the_finding_says_why_free_space_stands_in(hills, change, why):
    found = assessed(with_terrain(across(path={"model": "p452"}, **change)))
    assert found.path_model == "free-space"
    assert any(why in finding.reason for finding in found.findings)


def test_a_missing_height_is_asked_for_and_free_space_does_not_decide_behind_a_ridge(hills):
    found = assessed(with_terrain(across(height_m=None)))
    assert (found.outcome, found.path_loss_db) == ("needs-information", None)
    assert [fact.fact for fact in found.missing] == ["height_m"]


def test_with_no_terrain_the_fall_back_is_recorded_and_outlasts_new_tiles(settings, tmp_path):
    settings.TERRAIN_DIR = tmp_path / "none"
    stored = with_terrain(across())
    assert stored.transmitters[0].path.fallback == "No terrain is installed."
    write_terrain(settings.TERRAIN_DIR)
    assert with_terrain(stored) == stored


@pytest.mark.parametrize(
    "change",
    [
        {"path": {"loss_db": 130}},
        {"path": {"isolation_db": 60}},
        {"path": {"model": "free-space"}},
        {"latitude": None},
        {"longitude": WEST_OF_RIDGE[1]},
    ],
)
def test_a_path_that_is_not_for_the_terrain_is_left_alone(hills, change):
    assert with_terrain(across(**change)) == across(**change)


def test_a_scenario_keeps_its_own_profile_and_parameters(hills, settings):
    settings.P452_N0 = 310
    profile = {"distance_km": [0, 1, 2, 4.5], "height_m": [0, 0, 0, 0]}
    path = with_terrain(across(path={"profile": profile, "delta_n": 60})).transmitters[0].path
    assert (path.profile.height_m, path.delta_n, path.n0, path.terrain) == ((0, 0, 0, 0), 60, 310, "")


def test_a_real_ridge_near_canberra(reference, settings):
    settings.TERRAIN_DIR = Path(reference, "terrain")
    either_side_of_black_mountain = across((-35.2745, 149.075), (-35.2745, 149.12))
    assert assessed(either_side_of_black_mountain).outcome == "receiver-has-priority"
    assert assessed(with_terrain(either_side_of_black_mountain)).outcome == "compatible"
