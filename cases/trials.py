"""Assessments that store nothing: the complainant's self-check, a what-if, and the search for suspects."""

from collections.abc import Mapping
from datetime import date

from assessment.analysis import analyse
from assessment.editions_in_use import edition_for
from assessment.rules.engine import assess
from assessment.rules.findings import Assessment
from assessment.rules.scenario import Scenario, load_scenario
from assessment.suspects import Ranking, rank_suspects
from assessment.terrain_paths import with_terrain
from cases import scenarios
from cases.models import Statement, Status
from cases.topics import Topic
from cases.visibility import ShownRun, Viewer
from clearband.errors import BadInput


def scenario_known_to(
    viewer: Viewer, changes: Mapping[Topic, object] | None = None, *, with_confidential: bool = True
) -> Scenario:
    """Built only from what the viewer may see, so that no number of trials can reveal a confidential fact."""
    case = viewer.case
    if case.status == Status.DRAFT:
        statements = scenarios.taken_on_trust(case)
    else:
        statements = list(viewer.statements.filter(state=Statement.State.ACCEPTED))
    statements = [each for each in statements if with_confidential or not each.is_confidential]
    facts = scenarios.build(case, viewer.transmitters, statements)
    for topic, value in (changes or {}).items():
        if topic.transmitter and topic.transmitter not in viewer.transmitters:
            raise BadInput("That transmitter is not in dispute in this case.", field=topic.name)
        scenarios.state(facts, topic, value, "Supposed, for a what-if")
    return load_scenario(facts)


def self_check(scenario: Scenario) -> Assessment:
    return assess(with_terrain(scenario), edition_for(scenario))


def try_out(viewer: Viewer, changes: Mapping[Topic, object] | None = None) -> ShownRun:
    scenario = with_terrain(scenario_known_to(viewer, changes))
    edition = edition_for(scenario)
    return ShownRun(None, scenario, edition, analyse(scenario, edition), is_redacted=False)


def suspects_for(viewer: Viewer, *, began: date | None, radius_km: float, include_own: bool) -> Ranking:
    """Who could be interfering with the case's receiver, on the facts that the viewer may see."""
    scenario = scenario_known_to(viewer)
    return rank_suspects(
        scenario.to_mapping()["receiver"],
        began=began,
        radius_km=radius_km,
        include_own=include_own,
        own_licensees=viewer.case.complainant.licensees.all(),
        edition=edition_for(scenario),
    )
