"""Disputes drawn at random, as changes to the one in `disputes`."""

from hypothesis import HealthCheck, settings
from hypothesis import strategies as st

from tests.assessment.rules.disputes import ABSENT, RECEIVER, TRANSMITTER

examples = settings(max_examples=60, deadline=None, derandomize=True, suppress_health_check=list(HealthCheck))

dates = st.sampled_from(
    [
        "2012-01-01",
        "2016-01-10",
        "2016-03-01",
        "2016-03-01T10:00+11:00",
        "2017-06-15",
        "2017-08-01",
        {"on_or_before": "2016-01-10"},
        {"on_or_before": "2018-01-01", "renewed": "2018-01-01"},
        "unknown",
        None,
    ]
)
receivers = st.fixed_dictionaries(
    {},
    optional={
        "centre_mhz": st.sampled_from([3430, 3435]),
        "wanted_dbm": st.floats(-94, -60),
        "antenna.azimuth_deg": st.floats(0, 360),
        "performance.selectivity_db": st.floats(44.5, 70),
    },
)
transmitters = st.fixed_dictionaries(
    {
        "centre_mhz": st.sampled_from([3444, 3447.5, 3452.5, 3460, 3470, 3482.5]),
        "bandwidth_mhz": st.sampled_from([5, 10]),
        "path.loss_db": st.floats(90, 170),
    },
    optional={
        "registered": dates,
        "licence.type": st.sampled_from(["spectrum", "spectrum", "apparatus", "class"]),
        "licence.ranges_mhz": st.sampled_from([[[3442.5, 3492.5]], [[3440, 3492.5]]]),
        "emissions": st.sampled_from(["schedule-3", [{"from_mhz": 0, "dbm_per_mhz": -40}]]),
        "boundary.met": st.just(True),
        "measured_unwanted_dbm": st.floats(-120, -90),
    },
)
groups = st.lists(transmitters, min_size=1, max_size=4).map(
    lambda each: [changes | {"id": f"TX-{number}"} for number, changes in enumerate(each)]
)


def _omissions(device):
    keys = [
        key
        for name, value in device.items()
        for key in ([f"{name}.{inner}" for inner in value] if isinstance(value, dict) else [name])
        if key != "id"
    ]
    return st.dictionaries(st.sampled_from(keys), st.just(ABSENT), max_size=4)


receiver_omissions = _omissions(RECEIVER)
transmitter_omissions = _omissions(TRANSMITTER)
