import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from assessment.rules.engine import assess
from assessment.rules.findings import CASE_ID
from assessment.rules.redaction import restrict
from tests.assessment.rules.disputes import EDITION, FARTHER, NEARER, level, reasons, ridge, scenario, series
from tests.assessment.rules.strategies import examples


def restricted(dispute, keep, hidden=()):
    return restrict(dispute, assess(dispute, EDITION), keep=keep, hidden=set(hidden))


def as_text(shown):
    return json.dumps([shown[0].to_mapping(), shown[1].model_dump(mode="json")], ensure_ascii=False)


def results(dispute):
    return [
        (each.outcome, each.first_in_time, [(one.title, one.result) for one in each.findings])
        for each in assess(dispute, EDITION).transmitters
    ]


def test_other_transmitters_vanish_and_the_rest_keep_their_own_figures():
    dispute = scenario(
        NEARER | {"licensee": "Rival Networks"},
        FARTHER,
        receiver={"notes": ["Changed after NEARER was registered."]},
        case={"name": "RX against NEARER and FARTHER"},
    )
    shown = restricted(dispute, {"FARTHER"})
    assert not any(word in as_text(shown) for word in ("NEARER", "Rival", "3430–3445"))
    (kept,) = shown[1].transmitters
    assert (kept.outcome, kept.withheld, shown[1].total_unwanted_dbm) == (
        "receiver-has-priority",
        False,
        None,
    )
    assert (level(kept, "intermodulation").result, level(kept, "intermodulation").level_dbm) == (
        "not-met",
        None,
    )
    assert kept.budget == assess(dispute, EDITION).transmitters[1].budget


@pytest.mark.parametrize("partner", [{"eirp_dbm": None}, {"licence.type": "class", "registered": None}])
def test_a_partner_is_not_named_in_missing_facts_or_flags(partner):
    dispute = scenario(NEARER | partner, FARTHER)
    assert "NEARER" in assess(dispute, EDITION).transmitters[1].model_dump_json()
    assert "NEARER" not in as_text(restricted(dispute, {"FARTHER"}))


def test_a_hidden_fact_goes_with_its_source_and_leaves_results():
    dispute = scenario({}, {"id": "OTHER"})
    secret = dispute.transmitters[0].model_copy(update={"sources": {"emissions": "Secret report"}})
    dispute = dispute.model_copy(update={"transmitters": (secret, dispute.transmitters[1])})
    shown = restricted(dispute, {"TX", "OTHER"}, [("TX", "emissions")])
    withheld, other = shown[1].transmitters
    assert "Secret" not in as_text(shown)
    assert shown[0].transmitters[0].emissions is None
    assert (withheld.withheld, withheld.outcome, withheld.budget) == (True, "receiver-has-priority", ())
    assert (other.withheld, other.unwanted_dbm) == (False, pytest.approx(-86.97, abs=0.01))


def test_reasons_that_no_hidden_level_touches_are_kept():
    shown = restricted(scenario(), {"TX"}, [("TX", "emissions")])[1].transmitters[0]
    assert "selectivity of 46 dB" in reasons(shown, "Sch 1")
    assert "1 March 2016" in reasons(shown, "5.1(1)(c)")
    assert all("withheld" in reasons(shown, section) for section in ("Sch 2", "Sch 3", "Sch 1(5)"))


def test_a_hidden_position_takes_the_terrain_profile_with_it():
    shown, _ = restricted(scenario({"path.profile": ridge(20)}), {"TX"}, [("RX", "latitude")])
    assert shown.transmitters[0].path.profile is None


def test_with_nothing_to_hide_everything_is_shown():
    assert restricted(scenario(), {"TX"})[1] == assess(scenario(), EDITION)


SECRETS = {
    ("NEARER", "emissions"): lambda x: [{"from_mhz": 0, "dbm_per_mhz": -14 + x}],
    ("NEARER", "eirp_dbm"): lambda x: 53 + x,
    ("NEARER", "path.loss_db"): lambda x: 125 + x,
    ("NEARER", "registered"): lambda x: f"2017-06-{round(10 + x):02}",
    ("FARTHER", "measured_carrier_dbm"): lambda x: -60 + x,
    ("FARTHER", "unwanted_series"): lambda x: series("unwanted", -105 + x, -105 + x),
    ("RX", "wanted_dbm"): lambda x: -88 + x,
    ("RX", "performance.intermodulation_dbm"): lambda x: -47 + x,
    ("RX", "wanted_series"): lambda x: series("wanted", -80 + x, -80 + x),
    ("RX", "antenna.gain_dbi"): lambda x: 12 + x,
    ("RX", "feeder_loss_db"): lambda x: 5 + x,
    (CASE_ID, "agreed.ratio_db"): lambda x: 10 + x,
}


@pytest.mark.parametrize("secret", SECRETS, ids=".".join)
@settings(examples, max_examples=10)
@given(
    st.tuples(st.floats(-5, 5), st.floats(-5, 5)),
    st.sampled_from([{"NEARER"}, {"FARTHER"}, {"NEARER", "FARTHER"}]),
)
def test_a_hidden_value_shows_only_through_results(secret, amounts, keep):
    def dispute(amount):
        change = {secret[0]: {secret[1]: SECRETS[secret](amount)}}
        devices = (each | change.get(each["id"], {}) for each in (NEARER, FARTHER))
        return scenario(*devices, receiver=change.get("RX"), case=change.get(CASE_ID))

    one, other = map(dispute, amounts)
    if results(one) == results(other):
        assert as_text(restricted(one, keep, [secret])) == as_text(restricted(other, keep, [secret]))
