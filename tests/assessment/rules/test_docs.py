"""The pages on the instrument and on scenario files name only things that exist."""

import re
from importlib import import_module
from pathlib import Path

from assessment.rules.documents import parse_document
from assessment.rules.engine import assess
from assessment.rules.facts import FACTS
from assessment.rules.findings import Outcome
from assessment.rules.scenario import load_scenario
from tests.assessment.rules.disputes import EDITION

HERE = Path(__file__).parent
ROOT = HERE.parents[2]
INSTRUMENT = (ROOT / "docs" / "instrument.md").read_text()
SCENARIOS = (ROOT / "docs" / "scenarios.md").read_text()
ROWS = [
    line.strip("| ").split(" | ") for line in INSTRUMENT.splitlines() if re.match(r"\| (\d\.\d|Sch )", line)
]


def test_every_section_that_the_engine_cites_has_code_and_a_test():
    applied = {row[0] for row in ROWS if len(row) == 4 and "`" in row[2] and "`" in row[3]}
    assert applied >= set(EDITION.sections)


def test_the_code_named_for_each_section_exists():
    names = [name for row in ROWS for name in re.findall(r"`(.+?)`", row[2])]
    assert len(names) > 30
    for name in names:
        module, function = name.split(".")
        assert hasattr(import_module(f"assessment.rules.{module}"), function), name


def test_the_tests_named_for_each_section_exist():
    tests = "".join(path.read_text() for path in HERE.glob("test_*.py"))
    names = [name for row in ROWS for name in re.findall(r"`(.+?)`", row[3])]
    assert len(names) > 30
    for name in names:
        assert f"def {name}(" in tests or (ROOT / "tests" / "scenarios" / f"{name}.yaml").exists(), name


def test_every_outcome_and_every_key_is_described():
    assert [outcome for outcome in Outcome if f"`{outcome}`" not in INSTRUMENT] == []
    assert [each.key for each in FACTS if each.key.rpartition(".")[2] not in SCENARIOS] == []


def test_the_example_gives_the_outcome_that_the_page_says():
    example = SCENARIOS.split("```yaml\n")[1].split("```")[0]
    (result,) = assess(load_scenario(parse_document(example.encode())), EDITION).transmitters
    assert f"This gives `{result.outcome}`" in SCENARIOS
