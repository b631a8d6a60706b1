import json

import pytest
import yaml

from assessment.rules.documents import LARGEST_FILE_BYTES, parse_document
from assessment.rules.scenario import MAX_TRANSMITTERS, Scenario, load_scenario
from clearband.errors import BadInput
from tests.assessment.rules.disputes import ABSENT, mapping, ridge, scenario, series

CLEAN = yaml.safe_dump(mapping(), sort_keys=False)


def loaded(text):
    return load_scenario(parse_document(text if isinstance(text, bytes) else text.encode()))


def steps(*spans):
    return [{"from_mhz": start, "to_mhz": end, "dbm_per_mhz": 0} for start, end in spans]


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"eirp_dbw": 30}, "eirp_dbw: Unknown key. Did you mean eirp_dbm?"),
        ({"antenna.colour": "grey"}, "antenna.colour: Unknown key. The keys here are gain_dbi"),
        ({"latitude": 149.15, "longitude": -35.3}, "latitude: 149.15 is not between -90 and 90 degrees. Are"),
        ({"latitude": 35.3}, "latitude: 35.3 is north of the equator"),
        ({"centre_mhz": 3452500000}, "centre_mhz: 3452500000 looks like Hz"),
        ({"centre_mhz": 3.4525}, "centre_mhz: 3.4525 looks like GHz"),
        ({"bandwidth_mhz": 0}, "bandwidth_mhz: 0 is not between"),
        ({"licence.ranges_mhz": [3442.5, 3475]}, "licence.ranges_mhz: Give a list of pairs"),
        ({"licence.type": "area-wide"}, "licence.type: Use 'spectrum', 'apparatus'"),
        ({"eirp_dbm": float("nan")}, "eirp_dbm: Give a finite number"),
        ({"eirp_dbm": 10**400}, "eirp_dbm: Give a finite number"),
        ({"eirp_dbm": True}, "eirp_dbm: Give a number, not true"),
        ({"emissions": steps((0, 5), (6, None))}, "emissions: The mask has a gap from 5 to 6 MHz"),
        ({"emissions": steps((1, None))}, "emissions: The mask has a gap from 0 to 1 MHz"),
        ({"emissions": steps((0, None), (5, None))}, "emissions: The step from 5 MHz overlaps"),
        ({"emissions": [{"from_mhz": 0}]}, "emissions[0].dbm_per_mhz: This key is required"),
        ({"emissions": "3gpp"}, "emissions: Give a list of steps, or the word schedule-3"),
        ({"path": {"loss_db": 130, "model": "p452"}}, "path: Give only one of"),
        ({"path": {"loss_db": -130}}, "path.loss_db: -130 is not between 0 and 1000 dB"),
        ({"path.profile": ridge(0) | {"zone": ["sea"]}}, "path.profile: distance_km, height_m and zone"),
        ({"registered": "2017-06-15T09:00"}, "registered: A time needs its offset"),
        ({"registered": "2017-02-30"}, "registered: “2017-02-30” is not a date"),
        ({"registered": {"on": "2017-06-15"}}, "registered.on: Unknown key"),
        ({"registered": {"renewed": "2017-06-15"}}, "registered: Give either exactly or on_or_before"),
        ({"unwanted_series": series("wanted", -80, -80)}, "unwanted_series: This series is of the wanted"),
        ({"id": ABSENT}, "id: This key is required"),
    ],
)
def test_bad_input_names_the_key_and_the_cause(changes, message):
    with pytest.raises(BadInput) as refusal:
        scenario(changes)
    assert str(refusal.value).startswith(f"transmitters[0].{message}")


def test_the_scenario_as_a_whole_is_checked():
    with pytest.raises(BadInput, match="The id TX is used twice"):
        scenario({}, {})
    with pytest.raises(BadInput, match="is not a time zone"):
        scenario(case={"time_zone": "../Sydney"})
    with pytest.raises(BadInput, match=f"The limit is {MAX_TRANSMITTERS}"):
        load_scenario(mapping() | {"transmitters": [{}] * (MAX_TRANSMITTERS + 1)})


@pytest.mark.parametrize(
    "registered", [ABSENT, None, "unknown", "2016-03-01T09:00:00+08:00", {"on_or_before": "2016-03-01"}]
)
def test_every_kind_of_registration_survives_storage(registered):
    stored = json.loads(json.dumps(scenario(receiver={"registered": registered}).to_mapping()))
    assert stored["receiver"].get("registered", ABSENT) == registered


def test_the_format_has_a_json_schema():
    assert "receiver" in Scenario.model_json_schema()["required"]


@pytest.mark.parametrize(
    "content",
    [
        CLEAN.encode("utf-8-sig"),
        CLEAN.encode("utf-16"),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace(": -", ": −"),
        CLEAN.replace(": ", ":\t"),
        CLEAN.replace("'2016-03-01'", "1/03/2016").replace("fixed", "Fixed"),
        CLEAN.replace("loss_db: 130", "loss_db: 1.3e2").replace("eirp_dbm: 60", "eirp_dbm: 060 dBm"),
        f"---\n{CLEAN}---\n",
        json.dumps(mapping(), indent="\t"),
    ],
    ids=range(9),
)
def test_a_file_as_people_save_it_reads_the_same(content):
    assert loaded(content) == scenario()


@pytest.mark.parametrize("device_id", ["no", "0012", "1.10", "1e3", "12:30", "2016-03-01"])
def test_an_id_stays_as_it_was_typed(device_id):
    assert loaded(CLEAN.replace("id: TX", f"id: {device_id}")).transmitters[0].id == device_id


def test_anchors_and_merges_may_repeat_a_transmitter():
    text = "receiver: {id: RX}\ntransmitters:\n- &first {id: A, eirp_dbm: 60}\n- {id: B, <<: *first}\n"
    assert [(each.id, each.eirp_dbm) for each in loaded(text).transmitters] == [("A", 60), ("B", 60)]


LAUGHS = "a0: &a0 [x, x]\n" + "".join(f"a{n}: &a{n} [*a{n - 1}, *a{n - 1}]\n" for n in range(1, 40))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "The file is empty"),
        ("- a list", "must hold keys"),
        ("name: a\nname: b", "Line 2: The key name is given twice"),
        ('{"name": "a", "name": "b"}', "The key name is given twice"),
        ("receiver:\n\tid: RX", "Line 2: Indent with spaces"),
        ("name: [a", "This is not YAML"),
        ("name: \x01", "control characters"),
        ("name: a\n---\nname: b", "Line 2: A second document"),
        ("name: !!python/name:os.getcwd", "Tags such as"),
        ("name: &a [*a]", "no finished anchor"),
        ("receiver: {id: RX, wanted_dbm: .nan}", "receiver.wanted_dbm: “.nan” is not a number"),
        ("receiver: {id: RX, height_m: yes}", "receiver.height_m: “yes” is not a number"),
        pytest.param("name: " + "[" * 100, "nested more than 20 deep", id="deep YAML"),
        pytest.param("[" * 50_000, "nested more than 20 deep", id="deep JSON"),
        pytest.param('{"name": ' + "[" * 400 + "]" * 400 + "}", "nested more than 20 deep", id="whole JSON"),
        pytest.param(LAUGHS, "over 200,000 values", id="aliases that multiply"),
        pytest.param("a: &a x\nb: [" + "*a, " * 1001 + "]", "more than 1,000 aliases", id="many aliases"),
        pytest.param("#" * (LARGEST_FILE_BYTES + 1), "larger than the limit of 2 MB", id="large"),
    ],
)
def test_a_file_that_cannot_be_read_gives_the_cause(text, cause):
    with pytest.raises(BadInput, match=cause):
        loaded(text)
