"""An assessment as plain text, for the command line."""

import textwrap
from collections.abc import Iterator, Mapping

from assessment.rules.editions import cite
from assessment.rules.findings import Assessment, TransmitterAssessment
from assessment.rules.remedies import Remedies
from assessment.rules.wording import capitalised, dbm, listed

WIDTH = 100


def text_report(
    heading: str, assessment: Assessment, remedies: Mapping[str, Remedies], boundaries: Mapping[str, str]
) -> str:
    """`boundaries` holds the statement of each indicative boundary study, by transmitter id."""
    lines = [
        *_underlined(heading, "="),
        *_wrapped(f"Edition {assessment.edition}: {assessment.edition_title}"),
    ]
    for caution in assessment.cautions:
        lines += _wrapped(f"Caution: {caution}")
    for each in assessment.transmitters:
        lines += _transmitter(each, remedies.get(each.id, Remedies()), boundaries.get(each.id, ""))
    if len(assessment.transmitters) > 1 and assessment.total_unwanted_dbm is not None:
        lines += ["", f"The unwanted levels that were found sum to {dbm(assessment.total_unwanted_dbm)}."]
    # People's text must not drive the terminal.
    return "\n".join("".join(each if each.isprintable() else " " for each in line) for line in lines) + "\n"


def _transmitter(found: TransmitterAssessment, remedies: Remedies, boundary: str) -> Iterator[str]:
    yield ""
    yield from _underlined(f"Transmitter {found.id}: {found.outcome.label} ({found.outcome})", "-")
    sections = f" See {listed(map(cite, found.sections))}." if found.sections else ""
    yield from _wrapped(found.decision + sections)
    yield from _wrapped(f"Action: {found.action.what} {found.action.cost}")
    yield from _wrapped(f"Order: {found.first_in_time_reason}")
    yield from _part(
        "Missing facts",
        [
            f"{fact.label} ({f'{fact.device_id}, ' if fact.device_id else ''}key {fact.fact}), from the "
            f"{fact.supplier}. {fact.why}"
            for fact in found.missing
        ],
    )
    yield from _part(
        "Findings",
        [
            f"{capitalised(cite(each.section))}. {each.title}: {each.result.label.lower()}. {each.reason}"
            for each in found.findings
        ],
    )
    if found.budget:
        yield from ("", "Link budget")
        for line in found.budget:
            label = f"{'=' if line.total else ' '} {line.label}"
            yield f"  {label:<38}{line.value:>z9.2f} {line.unit:<4} {line.note}".rstrip()
    yield from _part("Indicative device boundary", [boundary] if boundary else [])
    yield from _part("What would fix it", [each.statement for each in remedies.options])
    yield from _part(
        "How far the inputs could move", [f"{each.label}: {each.statement}" for each in remedies.tolerances]
    )
    yield from _part("Flags", [flag.text for flag in found.flags])
    yield from _part("Readings relied on", [f"{each.name}: {each.statement}" for each in found.readings])
    yield from _part(
        "Readings that would change the outcome",
        [
            f"{each.name} read as {each.value} gives {each.outcome}. {each.statement}"
            for each in found.other_readings
        ],
    )
    yield from _part("Assumptions", list(found.assumptions))


def _part(title: str, items: list[str]) -> Iterator[str]:
    if items:
        yield from ("", title)
    for item in items:
        yield from _wrapped(item, "  - ")


def _underlined(text: str, rule: str) -> list[str]:
    return [text, rule * min(len(text), WIDTH)]


def _wrapped(text: str, bullet: str = "") -> list[str]:
    return textwrap.wrap(
        text, WIDTH, initial_indent=bullet, subsequent_indent=" " * len(bullet), break_on_hyphens=False
    )
