import contextlib

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from assessment.measurements.attach import attach_files
from assessment.measurements.front import KINDS, template, understand
from assessment.measurements.understanding import Context, Understanding
from assessment.rules.catalogue import FACTS
from assessment.rules.engine import assess
from assessment.rules.scenario import load_scenario
from clearband.errors import BadInput
from tests.assessment.figures.disputes import EDITION, dispute, understood

OPTIONS = {"series": {}, "trace": {}, "pattern": {"device": "transmitter", "tilt_deg": "3"}}


@pytest.fixture
def folder(tmp_path):
    for name, data in map(template, KINDS):
        (tmp_path / name).write_bytes(data)
    return tmp_path


def assessed(mapping, folder):
    return assess(load_scenario(attach_files(mapping, folder, EDITION)), EDITION).transmitters[0]


@pytest.mark.parametrize("kind", KINDS)
def test_each_template_yields_known_facts_and_survives_json(kind):
    understanding = understood(kind, **OPTIONS[kind])
    yielded = {(fact.subject, fact.key) for fact in understanding.facts}
    assert set() < yielded < {(fact.subject, fact.key) for fact in FACTS}
    assert Understanding.model_validate_json(understanding.model_dump_json()) == understanding


def test_a_series_is_explained_with_its_worst_hour():
    said = " ".join(understood("series").sentences)
    assert "“Unwanted (dBm)”, in dBm, measured in 5 MHz" in said
    assert "hour from 15:00:00 on 27 March 2026 (UTC+11:00)" in said
    assert "fails the limit of −104.99 dBm" in said


@pytest.mark.parametrize(
    ("kind", "options", "field"),
    [
        ("pattern", {}, "device"),
        ("pattern", {"device": "receiver", "tilt_deg": "100"}, "tilt_deg"),
        ("series", {"interval_s": "often"}, "interval_s"),
        ("series", {"time_zone": "EST"}, "time_zone"),
        ("series", {"unit": "dBW"}, "unit"),
        ("series", {"timezone": "UTC"}, "file"),
    ],
)
def test_a_bad_answer_names_its_option(kind, options, field):
    with pytest.raises(BadInput) as question:
        understood(kind, **options)
    assert question.value.field == field


@settings(max_examples=60, deadline=None)
@given(
    kind=st.sampled_from(["series", "trace"]),
    edits=st.lists(
        st.tuples(st.integers(0, 400), st.integers(0, 30), st.text('09-.,;:" \n\te/Z#é', max_size=4))
    ),
)
def test_a_damaged_file_is_read_or_refused_but_never_crashes(kind, edits):
    text, scenario = template(kind)[1].decode()[:600], load_scenario(dispute())
    for at, length, inserted in edits:
        text = text[:at] + inserted + text[at + length :]
    with contextlib.suppress(BadInput):
        context = Context(EDITION, scenario.receiver, scenario.transmitters[0])
        assert understand(kind, text.encode(), "f.csv", {}, context).facts


def test_files_named_in_a_scenario_reach_the_engine(folder):
    log = {"file": "levels-over-time.csv"}
    measured = assessed(dispute({"wanted_series": log}, {"unwanted_series": log}), folder)
    assert (measured.outcome, measured.unwanted_dbm) == (
        "reduce-emissions",
        pytest.approx(-99.79, abs=0.01),
    )
    assert (
        assessed(dispute(transmitter={"emissions": {"file": "spectrum-trace.csv"}}), folder).outcome
        == "compatible"
    )


def test_a_wanted_level_that_fades_loses_protection(folder):
    rows = [f"{1_567_555_200 + second},{-100 if 900 <= second < 1080 else -80}" for second in range(3600)]
    (folder / "fade.csv").write_text("\n".join(["Time,RSSI (dBm)", *rows]))
    given = {"file": "fade.csv", "measured_bandwidth_mhz": "10"}
    assert assessed(dispute({"wanted_series": given}), folder).outcome == "not-protected"


def test_a_pattern_file_brings_its_tilt_and_source(folder):
    mapping = dispute(
        {"antenna": {"azimuth_deg": 0, "pattern": {"file": "antenna-pattern.msi", "tilt_deg": 2}}}
    )
    receiver = load_scenario(attach_files(mapping, folder, EDITION)).receiver
    assert (receiver.antenna.tilt_deg, receiver.antenna.pattern.horizontal_db(180)) == (2, 30)
    assert receiver.sources["antenna.pattern"] == "The file antenna-pattern.msi"


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"file": "lost.csv"}, r"transmitters\[0\].emissions.file: There is no file"),
        ({"file": "spectrum-trace.csv", "correction_db": "1"}, r"emissions.correction_db: The file gives"),
    ],
)
def test_a_fault_in_a_named_file_gives_its_key(folder, given, message):
    with pytest.raises(BadInput, match=message):
        attach_files(dispute(transmitter={"emissions": given}), folder, EDITION)


def test_a_series_is_set_against_criteria_agreed_for_the_whole_case():
    scenario = load_scenario(dispute() | {"agreed": {"minimum_wanted_dbm_per_5mhz": -90, "ratio_db": 20}})
    context = Context(EDITION, scenario.receiver, scenario.transmitters[0], scenario.agreed)
    plots = understand("series", template("series")[1], "log.csv", {}, context).series
    assert [round(plot.limit_dbm, 2) for plot in plots] == [-86.99, -106.99]  # in 10 MHz
