import pytest

from assessment.rules.facts import FACTS, fact, merge_facts, remove_fact, set_fact, stated_facts
from assessment.rules.scenario import load_scenario
from clearband.errors import BadInput
from tests.assessment.rules.disputes import mapping, ridge, scenario, series

MASK = [{"from_mhz": 0, "to_mhz": 5, "dbm_per_mhz": 15}, {"from_mhz": 5, "dbm_per_mhz": -5}]


@pytest.mark.parametrize(
    ("name", "text", "value"),
    [
        ("receiver.wanted_dbm", " −80.5 dBm", -80.5),
        ("receiver.centre_mhz", "3,437.5 MHz", 3437.5),
        ("receiver.antenna.azimuth_deg", "90 degrees", 90),
        ("receiver.station", "Fixed", "fixed"),
        (
            "receiver.licence.ranges_mhz",
            "3425 – 3,442.5 MHz and 3475 to 3492.5",
            [[3425, 3442.5], [3475, 3492.5]],
        ),
        ("receiver.licence.ranges_mhz", "3425-3442,3475-3492", [[3425, 3442], [3475, 3492]]),
        ("receiver.licence.restricted_blocks_mhz", "None", []),
        ("receiver.registered", "1/3/2016", "2016-03-01"),
        ("receiver.registered", "1 March 2016 2:30 pm AEDT", "2016-03-01T14:30:00+11:00"),
        ("receiver.registered", "1/3/2016 12:05am +8", "2016-03-01T00:05:00+08:00"),
        ("receiver.registered", "not registered", None),
        ("receiver.registered", "Unknown", "unknown"),
        ("transmitter.licence.issued", "on or before 4/9/2017", {"on_or_before": "2017-09-04"}),
        (
            "transmitter.registered",
            "4/9/2012, renewed 4/9/2017",
            {"exactly": "2012-09-04", "renewed": "2017-09-04"},
        ),
        ("transmitter.emissions", "0 to 5: 15\r\n\r\n5 and above: −5", MASK),
        ("transmitter.emissions", "0\t5\t15\n5\t\t-5", MASK),
        ("transmitter.emissions", "0-5 MHz: 15 dBm/MHz; 5+ -5", MASK),
        (
            "transmitter.emissions",
            "0 to 5: unknown",
            [{"from_mhz": 0, "to_mhz": 5, "dbm_per_mhz": "unknown"}],
        ),
        ("transmitter.emissions", "Schedule 3", "schedule-3"),
        ("transmitter.boundary.met", "no", False),
        ("case.readings.band", "extended", "extended"),
        ("case.interference_date", "4th Sept 2017", "2017-09-04"),
    ],
)
def test_what_is_typed_is_read_and_what_is_shown_can_be_typed_back(name, text, value):
    stated = fact(*name.split(".", 1))
    assert stated.parse(text) == value
    assert stated.parse(stated.show(value)) == value


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("receiver.wanted_dbm", "", "Enter the wanted signal level"),
        ("receiver.wanted_dbm", "80", "minus sign"),
        ("receiver.wanted_dbm", "-110 dBW", "not a number in dBm"),
        ("receiver.wanted_dbm", "NaN", "not a number"),
        ("receiver.centre_mhz", "3437500000", "looks like Hz"),
        ("receiver.latitude", "149.1", "swapped"),
        ("receiver.latitude", "35.3", "minus sign"),
        ("receiver.station", "portable", "Choose fixed, mobile or nomadic"),
        ("receiver.licence.ranges_mhz", "3442.5-3425", "lower frequency first"),
        ("receiver.licence.ranges_mhz", "3425-3442,5", "not a list of ranges"),
        ("receiver.licence.ranges_mhz", "none", "Enter the frequency ranges"),
        ("receiver.registered", "1/3/2016 9:30", "needs its offset"),
        ("receiver.registered", "3/27/2016", "day first"),
        ("receiver.wanted_series", "-80", "comes from a file"),
        ("transmitter.emissions", "0 to 5: 15\n6 and above: -5", "gap from 5 to 6 MHz"),
        ("transmitter.emissions", "0 to 5: 15\nsteep", "Line 2"),
        ("transmitter.emissions", "0-5", "Line 1"),
        ("transmitter.boundary.source", "a\0b", "cannot be stored"),
    ],
)
def test_a_bad_value_is_refused_with_its_cause(name, text, cause):
    subject, key = name.split(".", 1)
    with pytest.raises(BadInput, match=cause) as refusal:
        fact(subject, key).parse(text)
    assert refusal.value.field == key


def test_every_choice_is_accepted_by_the_scenario():
    chosen = [each.parse(value) for each in FACTS for value, _ in each.choices]
    assert {True, "p452", "new-licence", "nomadic"} <= set(chosen)


def test_a_path_is_known_in_one_way_at_a_time():
    device = {"path": {"model": "p452", "profile": ridge(0)}, "sources": {"path.profile": "Survey"}}
    set_fact(device, "path.loss_db", 120, "Drive test")
    assert device == {"path": {"loss_db": 120}, "sources": {"path.loss_db": "Drive test"}}
    set_fact(device, "path.model", "p452", "Officer")
    assert device == {"path": {"model": "p452"}, "sources": {"path.model": "Officer"}}
    remove_fact(device, "path.model")
    remove_fact(device, "antenna.pattern")
    assert device == {"path": {}, "sources": {}}


def test_stated_facts_come_with_their_sources_and_can_all_be_shown():
    extra = {"registered": None, "path.profile": ridge(0), "unwanted_series": series("unwanted", -99, -99)}
    given = mapping(extra | {"antenna.pattern": {"horizontal": [[0, 0], [90, 9], [180, 20]]}})
    given["transmitters"][0]["sources"] = {"default": "The Register", "eirp_dbm": "A letter"}
    stated = stated_facts(load_scenario(given).transmitters[0])
    shown = {each.key: (each.show(value), source) for each, value, source in stated}
    assert shown["eirp_dbm"] == ("60 dBm", "A letter")
    assert shown["registered"] == ("Not in the Register", "The Register")
    assert shown["path.profile"][0] == "51 points over 4.55 km"
    assert [each.key for each, _, _ in stated_facts(scenario())] == ["interference_date"]


def test_a_partial_scenario_is_merged_fact_by_fact():
    partial = {
        "readings": {"band": "extended"},
        "receiver": {"licence": {"restricted_blocks_mhz": []}, "registered": {"on_or_before": "2016-01-01"}},
        "transmitters": [{"path": {"isolation_db": 70}, "eirp_dbm": 50, "sources": {"eirp_dbm": "A letter"}}],
    }
    merged = load_scenario(merge_facts(mapping(), partial, "facts.yaml"))
    assert (merged.readings.band, merged.receiver.licence.type) == ("extended", "spectrum")
    assert (merged.transmitters[0].path.loss_db, merged.transmitters[0].path.isolation_db) == (None, 70)
    assert merged.transmitters[0].sources == {"path": "facts.yaml", "eirp_dbm": "A letter"}


@pytest.mark.parametrize(
    ("partial", "cause"),
    [
        ({"transmitters": [{"id": "ELSE"}]}, r"transmitters\[0\].id"),
        ({"transmitters": {"eirp_dbm": 1}}, "transmitters: Give a list"),
        ({"receiver": {"wanted": -80}}, "Did you mean wanted_dbm"),
        ({"receiver": {"id": {"a": 1}}}, "receiver.id"),
        ({"receiver": {"site": {"a": 1}, "notes": {"a": 1}}}, "receiver.site: Give text"),
        ({"interference_date": {"day": 1}}, "interference_date: Give a date"),
    ],
)
def test_a_bad_partial_scenario_names_its_key(partial, cause):
    base = mapping(receiver={"site": "A hill", "notes": ["A note."]})
    with pytest.raises(BadInput, match=cause):
        load_scenario(merge_facts(base, partial, "facts.yaml"))
