"""Invented disputes that between them draw every figure."""

import math

from assessment.boundary_study import BoundaryPoint, BoundaryStudy
from assessment.figures import figures_for
from assessment.measurements.front import template, understand
from assessment.measurements.understanding import Context
from assessment.radio.geometry import destinations
from assessment.rules.editions import load_edition
from assessment.rules.engine import assess
from assessment.rules.scenario import load_scenario
from registry.hcis import cell_at

EDITION = load_edition()
SECTOR = {"gain_dbi": 18, "beamwidth_deg": 65, "front_to_back_db": 25}


def dispute(receiver=None, transmitter=None):
    return {
        "interference_date": "2019-09-04",
        "receiver": {
            "id": "RX-1",
            "station": "fixed",
            "registered": "2016-03-01",
            "licence": {"type": "spectrum", "ranges_mhz": [[3425, 3442.5]], "restricted_blocks_mhz": []},
            "centre_mhz": 3437.5,
            "bandwidth_mhz": 10,
            "latitude": -35.3,
            "longitude": 149.1,
            "height_m": 30,
            "antenna": SECTOR | {"azimuth_deg": 90},
            "feeder_loss_db": 2,
            "performance": {"selectivity_db": 46, "intermodulation_dbm": -50, "blocking_db": 82},
            "wanted_dbm": -80,
        }
        | (receiver or {}),
        "transmitters": [
            {
                "id": "TX-1",
                "station": "fixed",
                "registered": "2017-06-15",
                "licence": {"type": "spectrum", "issued": "2015-12-14", "ranges_mhz": [[3442.5, 3475]]},
                "centre_mhz": 3452.5,
                "bandwidth_mhz": 20,
                "eirp_dbm": 60,
                "latitude": -35.28,
                "longitude": 149.15,
                "height_m": 25,
                "antenna": SECTOR | {"azimuth_deg": 270},
                "emissions": [
                    {"from_mhz": 0, "to_mhz": 5, "dbm_per_mhz": 20},
                    {"from_mhz": 5, "dbm_per_mhz": 0},
                ],
                "path": {"loss_db": 140},
            }
            | (transmitter or {})
        ],
    }


def understood(kind, **options):
    scenario = load_scenario(dispute())
    name, data = template(kind)
    return understand(
        kind, data, name, options, Context(EDITION, scenario.receiver, scenario.transmitters[0])
    )


def ridge(height_m):
    heights = [600 + height_m * math.exp(-(((step - 30) / 6) ** 2)) for step in range(51)]
    return {
        "model": "p452",
        "profile": {"distance_km": [step / 10 for step in range(51)], "height_m": heights},
    }


def with_everything():
    wanted, unwanted = (fact.value for fact in understood("series").facts)
    mapping = dispute(
        {"wanted_series": wanted, "registered": {"on_or_before": "2016-03-01", "renewed": "2018-01-05"}},
        {"unwanted_series": unwanted, "emissions": understood("trace").facts[0].value, "path": ridge(80)},
    )
    mapping["receiver"]["licence"]["area_cells"] = [cell_at(-35.3, 149.1)[:3]]
    mapping["transmitters"][0]["licence"]["area_cells"] = [
        cell_at(-35.28, 149.15)[:5],
        cell_at(-35.28, 149.25)[:5],
    ]
    return mapping


def boundary():
    points = []
    for bearing in range(360):
        closed, distance_km = not 250 < bearing < 290, 6 + 4 * math.cos(math.radians(bearing - 270))
        latitude, longitude = destinations(-35.28, 149.15, bearing, distance_km * 1000)
        points.append(
            BoundaryPoint(
                bearing_deg=bearing,
                distance_km=distance_km,
                latitude=latitude,
                longitude=longitude,
                closed=closed,
                breaches=200 < bearing < 240,
            )
        )
    return BoundaryStudy.model_construct(
        transmitter_id="TX-1", met=False, statement="The boundary passes outside.", points=tuple(points)
    )


def figures(mapping, study=None):
    scenario = load_scenario(mapping)
    listed = figures_for(scenario, assess(scenario, EDITION), EDITION, scenario.transmitters[0].id, study)
    return {figure.name: figure for figure in listed}
