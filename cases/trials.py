"""Assessments that store nothing: the complainant's self-check, and anyone's what-if."""

from collections.abc import Mapping

from assessment.terrain_paths import with_terrain

from assessment.analysis import analyse
from assessment.editions_in_use import get_edition
from assessment.rules.scenario import Scenario, load_scenario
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


def try_out(viewer: Viewer, changes: Mapping[Topic, object] | None = None) -> ShownRun:
    """With no changes, on a draft, this is the self-check."""
    scenario = with_terrain(scenario_known_to(viewer, changes))
    edition = get_edition(scenario.edition)
    return ShownRun(None, scenario, edition, analyse(scenario, edition), is_redacted=False)
