"""One dispute that every test varies: the receiver is first, and the limit is exceeded by 18 dB."""

from copy import deepcopy

from assessment.rules.editions import load_edition
from assessment.rules.engine import assess
from assessment.rules.facts import remove_fact, set_fact
from assessment.rules.scenario import load_scenario

EDITION = load_edition()
ABSENT = object()

RECEIVER = {
    "id": "RX",
    "station": "fixed",
    "registered": "2016-03-01",
    "licence": {"type": "spectrum", "ranges_mhz": [[3425, 3442.5]]},
    "centre_mhz": 3437.5,
    "bandwidth_mhz": 10,
    "latitude": -35.3,
    "longitude": 149.1,
    "height_m": 30,
    "antenna": {"gain_dbi": 18, "azimuth_deg": 90, "beamwidth_deg": 65, "front_to_back_db": 30},
    "feeder_loss_db": 2,
    "performance": {"selectivity_db": 46, "intermodulation_dbm": -50, "blocking_db": 82},
    "wanted_dbm": -80,
}
TRANSMITTER = {
    "id": "TX",
    "station": "fixed",
    "registered": "2017-06-15",
    "licence": {"type": "spectrum", "issued": "2015-12-14", "ranges_mhz": [[3442.5, 3475]]},
    "centre_mhz": 3452.5,
    "bandwidth_mhz": 20,
    "eirp_dbm": 60,
    "latitude": -35.3,
    "longitude": 149.15,
    "height_m": 25,
    "antenna": {"azimuth_deg": 270, "beamwidth_deg": 65, "front_to_back_db": 25},
    "emissions": [{"from_mhz": 0, "to_mhz": 5, "dbm_per_mhz": 20}, {"from_mhz": 5, "dbm_per_mhz": 0}],
    "path": {"loss_db": 130},
}

QUIET = {"path.loss_db": 155}
CURABLE = {"path.loss_db": 140}
IN_BAND = {"centre_mhz": 3435, "bandwidth_mhz": 10, "licence.ranges_mhz": [[3425, 3442.5]]}
APPARATUS = {"licence.type": "apparatus"}
# Two clean carriers at −44 dBm, whose product 2 × 3460 − 3482.5 falls on the receiver's channel.
_CLEAN = {"bandwidth_mhz": 5, "emissions": [{"from_mhz": 0, "dbm_per_mhz": -40}], "path.loss_db": 120}
NEARER = _CLEAN | {"id": "NEARER", "centre_mhz": 3460}
FARTHER = _CLEAN | {
    "id": "FARTHER",
    "centre_mhz": 3482.5,
    "licence.ranges_mhz": [[3475, 3492.5]],
    "registered": "2017-08-01",
}


def changed(base, changes):
    mapping = deepcopy(base)
    for key, value in changes.items():
        if value is ABSENT:
            remove_fact(mapping, key)
        else:
            set_fact(mapping, key, value, "A test")
    mapping.pop("sources", None)
    return mapping


def mapping(*transmitters, receiver=None, case=None):
    """The dispute with facts changed by dotted key, and a transmitter for each set of changes."""
    return changed({"interference_date": "2019-03-01"}, case or {}) | {
        "receiver": changed(RECEIVER, receiver or {}),
        "transmitters": [changed(TRANSMITTER, each) for each in transmitters or [{}]],
    }


def scenario(*transmitters, **others):
    return load_scenario(mapping(*transmitters, **others))


def assessed(*transmitters, **others):
    return assess(scenario(*transmitters, **others), EDITION)


def found(transmitter=None, **others):
    return assessed(transmitter or {}, **others).transmitters[0]


def missing(result):
    return {f"{fact.device_id}.{fact.fact}".lstrip(".") for fact in result.missing}


def topics(result):
    return {flag.topic for flag in result.flags}


def level(result, mechanism):
    return next(test for test in result.level_tests if test.mechanism == mechanism)


def reasons(result, section):
    return " ".join(finding.reason for finding in result.findings if finding.section == section)


def series(signal, assured_dbm, observed_dbm, **changes):
    return {
        "signal": signal,
        "time_percent": 95,
        "period_s": 3600,
        "assured_dbm": assured_dbm,
        "observed_dbm": observed_dbm,
        "worst_hour_start": "2019-03-01T14:30:00+11:00",
        "start": "2019-03-01T00:00:00+11:00",
        "end": "2019-03-02T00:00:00+11:00",
        "samples": 86400,
        "measured_bandwidth_mhz": 10,
    } | changes


def ridge(height_m, points=50):
    heights = [600 + height_m * (point == points // 2) for point in range(points + 1)]
    return {"distance_km": [4.548 * point / points for point in range(points + 1)], "height_m": heights}
