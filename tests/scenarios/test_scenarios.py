"""Named disputes. The expected values are model-labelled, from a separate implementation of the rules."""

import json
from pathlib import Path

import pytest

from assessment.rules.documents import read_document
from assessment.rules.editions import load_edition
from assessment.rules.engine import assess
from assessment.rules.findings import Assessment
from assessment.rules.scenario import load_scenario

FOLDER = Path(__file__).parent
EXPECTED = json.loads((FOLDER / "expected.json").read_text())


def test_every_scenario_has_expected_values():
    assert sorted(EXPECTED) == sorted(path.name for path in FOLDER.glob("*.yaml"))


@pytest.mark.parametrize("name", EXPECTED)
def test_scenario_gives_its_expected_values(name):
    scenario = load_scenario(read_document(FOLDER / name))
    assessment = assess(scenario, load_edition())

    expected = dict(EXPECTED[name])
    for found, wanted in zip(assessment.transmitters, expected.pop("transmitters"), strict=True):
        values = {key: value for key, value in wanted.items() if key != "cites"}
        assert found.model_dump(mode="json", include=set(values)) == pytest.approx(values, abs=0.05)
        assert bool(found.missing) == (found.outcome == "needs-information")
        assert set(found.sections) <= {finding.section for finding in found.findings}
        assert "cites" not in wanted or wanted["cites"] in found.sections
    assert assessment.model_dump(include=set(expected)) == pytest.approx(expected, abs=0.05)

    assert load_scenario(json.loads(json.dumps(scenario.to_mapping()))) == scenario
    assert Assessment.model_validate_json(assessment.model_dump_json()) == assessment
