from hypothesis import given
from hypothesis import strategies as st

from assessment.rules.engine import assess
from assessment.rules.facts import fact
from assessment.rules.findings import Assessment
from assessment.rules.scenario import load_scenario
from tests.assessment.rules.disputes import EDITION, assessed, found, scenario
from tests.assessment.rules.strategies import (
    examples,
    groups,
    receiver_omissions,
    receivers,
    transmitter_omissions,
    transmitters,
)


@examples
@given(receivers, groups, st.floats(0, 40))
def test_more_path_loss_never_lowers_a_margin_or_ends_compatibility(receiver, group, more_db):
    quieter = [group[0] | {"path.loss_db": group[0]["path.loss_db"] + more_db}, *group[1:]]
    runs = (assessed(*each, receiver=receiver).transmitters for each in (group, quieter))
    for before, after in zip(*runs, strict=True):
        assert before.outcome != "compatible" or after.outcome == "compatible"
        for was, now in zip(before.level_tests, after.level_tests, strict=True):
            assert was.margin_db is None or now.margin_db >= was.margin_db


@examples
@given(receivers, groups, st.randoms())
def test_the_order_of_the_transmitters_changes_nothing(receiver, group, random):
    first, second = (assessed(*each, receiver=receiver) for each in (group, random.sample(group, len(group))))
    assert {each.id: each for each in first.transmitters} == {each.id: each for each in second.transmitters}
    assert first.total_unwanted_dbm == second.total_unwanted_dbm


@examples
@given(receivers, transmitters, receiver_omissions, transmitter_omissions)
def test_leaving_out_facts_gives_the_same_outcome_or_asks_for_them(receiver, transmitter, unsaid, untold):
    # The law and the antenna model say what stands in for these, so the outcome may rightly move.
    unsaid, untold = (
        {key: value for key, value in each.items() if not key.startswith(("antenna", "feeder", "path"))}
        for each in (unsaid, untold)
    )
    whole = found(transmitter, receiver=receiver)
    part = found(transmitter | untold, receiver=receiver | unsaid)
    if part.outcome == "needs-information":
        assert part.missing
    elif (part.outcome, whole.outcome) != ("compatible", "not-protected"):  # protection is then not needed
        assert part.outcome == whole.outcome


@examples
@given(receivers, groups, receiver_omissions, transmitter_omissions)
def test_any_dispute_replays_and_names_only_facts_of_the_catalogue(receiver, group, unsaid, untold):
    dispute = scenario(group[0] | untold, *group[1:], receiver=receiver | unsaid)
    assessment = assess(dispute, EDITION)
    assert assess(load_scenario(dispute.to_mapping()), EDITION) == assessment
    assert Assessment.model_validate_json(assessment.model_dump_json()) == assessment
    for each in assessment.transmitters:
        assert bool(each.missing) == (each.outcome == "needs-information")
        assert all(fact(gap.subject, gap.fact).label == gap.label for gap in each.missing)
        for finding in each.findings:
            assert finding.section in EDITION.sections
            assert finding.reason.endswith(".")
            assert "None" not in finding.reason
            assert all(fact(*used.split(".", 1)) for used in finding.facts)
