"""What changed between two assessments, from only what the viewer is shown of each."""

from collections.abc import Iterator
from dataclasses import dataclass

from assessment.rules.editions import cite
from assessment.rules.facts import stated_facts
from assessment.rules.findings import Finding, TransmitterAssessment
from assessment.rules.scenario import Device, Scenario
from assessment.rules.wording import figure
from cases.visibility import ShownRun

RECEIVER, CASE = "The receiver", "The case"

# By what it is about and its label: something to compare, and the words for it.
Entries = dict[tuple[str, str], tuple[object, str]]


@dataclass(frozen=True)
class Change:
    about: str
    label: str
    before: str  # blank if that assessment does not have it
    after: str


@dataclass(frozen=True)
class Comparison:
    facts: list[Change]
    results: list[Change]


def compare(earlier: ShownRun, later: ShownRun) -> Comparison:
    return Comparison(
        facts=_changes(_facts(earlier.scenario), _facts(later.scenario)),
        results=_changes(_results(earlier), _results(later)),
    )


def _changes(before: Entries, after: Entries) -> list[Change]:
    changes = []
    for about, label in after | before:
        (old, was), (new, now) = (each.get((about, label), ("", "")) for each in (before, after))
        if old != new:
            # Two patterns or series can differ and still be described in the same words.
            changes.append(Change(about, label, was, f"{now} (different data)" if now == was else now))
    return changes


def _facts(scenario: Scenario) -> Entries:
    holders: dict[str, Device | Scenario] = {CASE: scenario, RECEIVER: scenario.receiver}
    holders |= {f"Transmitter {each.id}": each for each in scenario.transmitters}
    return {
        (about, fact.label): (value, fact.show(value))
        for about, holder in holders.items()
        for fact, value, _ in stated_facts(holder)
    }


def _results(shown: ShownRun) -> Entries:
    assessment = shown.analysis.assessment
    rows = [(RECEIVER, *row) for row in _finding_rows(assessment.receiver.findings)]
    for found in assessment.transmitters:
        rows += [(f"Transmitter {found.id}", *row) for row in _transmitter_rows(found)]
    return {(about, label): (words, words) for about, label, words in rows}


def _transmitter_rows(found: TransmitterAssessment) -> Iterator[tuple[str, str]]:
    yield "Outcome", found.outcome.label
    yield "First in time", found.first_in_time.capitalize()
    figures = [
        ("Path loss", found.path_loss_db, "dB"),
        ("Unwanted level", found.unwanted_dbm, "dBm"),
        *((f"{test.title} margin", test.margin_db, "dB") for test in found.level_tests),
    ]
    yield from ((label, figure(value, unit)) for label, value, unit in figures if value is not None)
    yield from _finding_rows(found.findings)


def _finding_rows(findings: tuple[Finding, ...]) -> Iterator[tuple[str, str]]:
    return ((f"{each.title} ({cite(each.section)})", each.result.label) for each in findings)
