import numpy as np
import pytest
from pydantic import ValidationError

from assessment.boundary_study import BoundaryStudy, Criterion, studies, study
from assessment.radio.boundary import walk_radials
from assessment.radio.geometry import free_space_loss_db
from assessment.radio.p452 import Profile, Wave, diffraction_over
from assessment.rules.editions import load_edition
from assessment.rules.engine import assess
from assessment.rules.scenario import load_scenario
from registry.hcis import area_outline
from tests.assessment.ground import write_plain, write_raster

# The transmitter is in the middle of this cell, 11.3 km from the one to its east.
OWN_CELL, EAST_CELL = "MW5E", "MW5F"
SITE = area_outline([OWN_CELL]).centroid
FIGURES = {
    "level_of_protection_dbm_per_mhz": -100,
    "step_m": 500,
    "range_km": 20,
    "receiver_height_m": 100,
    "receive_gain_dbi": 3,
    "source": "Invented for a test",
}
CRITERION = Criterion(**FIGURES)


@pytest.fixture(autouse=True)
def plain(settings, tmp_path):
    settings.TERRAIN_DIR = tmp_path
    return write_plain(tmp_path)


def dispute(reaching_km, licence="spectrum", **transmitter):
    """The transmitter's 10 MHz falls to the level of protection at that distance in free space."""
    station = {"station": "fixed", "registered": "2017-01-01", "centre_mhz": 3435, "bandwidth_mhz": 10}
    return load_scenario(
        {
            "interference_date": "2018-01-01",
            "receiver": station
            | {
                "id": "RX",
                "licence": {"type": "spectrum", "ranges_mhz": [[3425, 3442.5]], "area_cells": [EAST_CELL]},
            },
            "transmitters": [
                station
                | {
                    "id": "TX",
                    "licence": {"type": licence, "issued": "2016-01-01", "area_cells": [OWN_CELL]},
                    "latitude": SITE.y,
                    "longitude": SITE.x,
                    "height_m": 100,
                    "eirp_dbm": -100 - 3 + 10 + float(free_space_loss_db(reaching_km * 1000, 3435)),
                }
                | transmitter
            ],
        }
    )


def studied(*arguments, **transmitter):
    return study(dispute(*arguments, **transmitter), "TX", CRITERION)


def test_a_boundary_inside_the_area_stops_at_the_first_step_past_the_level():
    found = studied(5.2)
    assert found.met is True
    assert [point.distance_km for point in found.points] == [5.5] * 360
    assert "indicative" in found.statement
    assert "Invented for a test" in found.statement
    assert BoundaryStudy.model_validate_json(found.model_dump_json()) == found


def test_a_boundary_that_leaves_the_area_marks_the_radials_that_do():
    found = studied(12.2)
    assert found.met is False
    assert [found.points[bearing].breaches for bearing in (0, 90, 180, 270)] == [False, True, False, True]


@pytest.mark.parametrize(("azimuth_deg", "met"), [(90, False), (270, True)])
def test_an_apparatus_licence_must_stay_out_of_the_receivers_area(azimuth_deg, met):
    antenna = {"azimuth_deg": azimuth_deg, "beamwidth_deg": 60, "front_to_back_db": 20}
    found = studied(15.2, "apparatus", antenna=antenna)
    assert (found.met, found.test) == (met, "outside-receiver-area")
    assert found.points[azimuth_deg].distance_km == 15.5
    assert found.points[(azimuth_deg + 180) % 360].distance_km == 2


def test_a_ridge_draws_the_boundary_in(tmp_path):
    write_raster(tmp_path / "ridge.tif", np.full((100, 2), 500.0), SITE.y + 0.5, SITE.x + 0.03, 0.01)
    found = studied(15.2, "apparatus")
    assert found.met is True
    assert found.points[90].distance_km < 6 < found.points[270].distance_km


def test_a_range_that_runs_out_can_show_a_breach_but_never_a_pass():
    assert studied(40).met is False
    assert "at least 20 km" in studied(40).statement
    short = study(dispute(40), "TX", Criterion(**FIGURES | {"range_km": 5}))
    assert short.met is None
    assert "end of the 5 km range, on 360 of 360" in short.statement


def test_unknown_ground_is_never_a_pass(plain):
    write_raster(plain, np.full((100, 53), 100.0), SITE.y + 0.5, SITE.x - 0.5, 0.01)
    found = studied(5.2)
    assert found.met is None
    assert (found.points[90].closed, found.points[270].closed) == (False, True)
    assert "a tile is missing" in found.statement
    plain.unlink()
    assert "no terrain is installed" in studied(5.2).statement


@pytest.mark.parametrize(
    ("change", "why"),
    [
        ({"eirp_dbm": None, "latitude": None}, "not known: position, EIRP"),
        ({"height_m": 0}, "no height"),
        ({"longitude": 140}, "does not cover the transmitter's site"),
    ],
)
def test_what_is_missing_is_named(change, why):
    found = studied(5.2, **change)
    assert found.met is None
    assert why in found.statement


@pytest.mark.parametrize(("cells", "why"), [((), "licence is not known"), (("ZZ9",), "not an HCIS cell")])
def test_without_an_area_the_boundary_is_drawn_but_not_tested(cells, why):
    scenario = dispute(5.2).to_mapping()
    scenario["transmitters"][0]["licence"]["area_cells"] = cells
    found = study(load_scenario(scenario), "TX", CRITERION)
    assert (found.met, len(found.points)) == (None, 360)
    assert why in found.statement


@pytest.mark.parametrize(
    ("scenario", "ids"),
    [(dispute(5), ["TX"]), (dispute(5, centre_mhz=3460), []), (dispute(5, "radiodetermination"), [])],
)
def test_only_in_band_transmitters_under_the_criterion_are_studied(scenario, ids):
    assert list(studies(scenario, assess(scenario, load_edition()), CRITERION)) == ids


def test_the_walk_agrees_with_one_path_at_a_time():
    random = np.random.default_rng(3)
    distance_km, height_m = np.arange(41) * 0.5, random.normal(0, 25, (41, 12)).cumsum(axis=0)
    radiated = random.uniform(20, 50, 12)

    def level(radial, step):
        ground = height_m[: step + 1, radial]
        loss_db = free_space_loss_db(np.hypot(step * 500, ground[-1] + 100 - ground[0] - 30), 3450)
        if step > 1:
            path = Profile(distance_km[: step + 1], ground, np.full(step + 1, 2))
            loss_db += diffraction_over(path, 30, 100, 8500, Wave(3.45, True, 0)).Ld
        return radiated[radial] - loss_db + 3

    expected = [
        next((step for step in range(1, 41) if level(radial, step) <= -100), 0) for radial in range(12)
    ]
    ground = Profile.of(np.outer(distance_km, np.ones(12)), height_m)
    found = walk_radials(
        ground, radiated, height_m=30, frequency_mhz=3450, earth_radius_km=8500, criterion=CRITERION
    )
    assert len(set(expected)) > 4
    assert list(np.where(found.closed, found.reach_m / 500, 0)) == expected


@pytest.mark.parametrize("figure", FIGURES)
def test_no_figure_of_the_criterion_has_a_default(figure):
    with pytest.raises(ValidationError, match=figure):
        Criterion(**{name: value for name, value in FIGURES.items() if name != figure})
