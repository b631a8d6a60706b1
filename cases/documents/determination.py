"""What the determination's templates show, from the findings and the officer's rulings."""

from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass, field
from datetime import date
from typing import TypeVar

from assessment.boundary_study import BoundaryStudy
from assessment.figures import Figure, figures_for
from assessment.rules.editions import cite
from assessment.rules.findings import Finding, Outcome, Result, TransmitterAssessment
from assessment.rules.remedies import Remedies
from assessment.rules.wording import listed
from cases.documents import fact_tables
from cases.documents.contents import Findings
from cases.models import Document, Message, Ruling

MOST_ILLUSTRATED = 4  # transmitters, since each one's figures take about half a second
MOST_EVIDENCE = 40
Item = TypeVar("Item", bound=Hashable)


@dataclass(frozen=True)
class Reasons:
    """Findings that get a paragraph each, and the tests that did not arise, which get a line."""

    findings: list[Finding]
    not_arising: list[Finding]

    @classmethod
    def of(cls, findings: list[Finding]) -> "Reasons":
        skipped = [each for each in findings if each.result == Result.NOT_APPLICABLE]
        return cls([each for each in findings if each not in skipped], skipped)


# The figures that a document's earlier copies have drawn, each with its data URI.
Drawn = dict[Figure, str]


@dataclass(frozen=True)
class Illustration:
    figure: Figure
    drawn: Drawn = field(default_factory=dict, compare=False)

    @property
    def uri(self) -> str:
        """With its labels as text, which can be searched, and is quicker to set than outlines."""
        if self.figure not in self.drawn:
            self.drawn[self.figure] = self.figure.data_uri(live_text=True)
        return self.drawn[self.figure]


@dataclass(frozen=True)
class Matter:
    """One transmitter: what the engine found, and what was decided."""

    ruling: Ruling
    found: TransmitterAssessment
    reasons: Reasons
    due_on: date | None
    remedies: Remedies | None
    boundary: BoundaryStudy | None
    timelines: list[Illustration]
    figures: list[Illustration]

    @property
    def outcome(self) -> Outcome:
        return Outcome(self.ruling.outcome)

    @property
    def sections(self) -> str:
        return listed(map(cite, self.found.sections)) if self.found.sections else ""

    @property
    def changes_action(self) -> bool:
        """Whether the officer kept the outcome but not what the engine said should follow from it."""
        ruled, computed = self.ruling, self.found.action
        what = "" if computed.who == "nobody" else computed.what
        return not ruled.departs and (ruled.action, ruled.costs) != (what, computed.cost)


def context(document: Document, findings: Findings, drawn: Drawn | None = None) -> dict[str, object]:
    drawn = {} if drawn is None else drawn
    case, run = document.case, findings.run
    assessment = run.analysis.assessment
    found = [assessment.transmitter(each.transmitter.label) for each in findings.rulings]
    shared = _shared_findings(found)
    due_on = dict(document.actions.values_list("transmitter", "due_on")) if document.pk else {}
    matters = []
    for position, (ruling, each) in enumerate(zip(findings.rulings, found, strict=True)):
        boundary = run.analysis.boundaries.get(each.id)
        figures = (
            figures_for(run.scenario, assessment, run.edition, each.id, boundary)
            if position < MOST_ILLUSTRATED
            else []
        )
        # The terrain plays no part unless a level was tested.
        figures = [figure for figure in figures if figure.name != "profile" or each.level_tests]
        matters.append(
            Matter(
                ruling=ruling,
                found=each,
                reasons=Reasons.of([finding for finding in each.findings if finding not in shared]),
                due_on=due_on.get(ruling.transmitter_id),
                remedies=run.analysis.remedies.get(each.id),
                boundary=boundary,
                timelines=[Illustration(figure, drawn) for figure in figures if figure.name == "timeline"],
                figures=[Illustration(figure, drawn) for figure in figures if figure.name != "timeline"],
            )
        )
    devices = fact_tables.device_facts(case, findings)
    is_preliminary = document.kind == Document.Kind.PRELIMINARY_VIEW
    earlier = case.documents.filter(kind=document.kind, number=document.number - 1).first()
    views = case.documents.filter(kind=Document.Kind.PRELIMINARY_VIEW, issued_at__lte=document.made_at)
    responses = [each for each in findings.submissions if each.kind == Message.Kind.RESPONSE]
    told = dict.fromkeys(
        each.transmitter.respondent for each in findings.rulings if each.transmitter.notified_at
    )
    return {
        "findings": findings,
        "holds_confidential": any(
            each.is_confidential for each in (*findings.statements, *findings.evidence)
        ),
        "responses": responses,
        "silent_respondents": [party for party in told if all(each.party != party for each in responses)],
        "comments": [each for each in findings.submissions if each.kind == Message.Kind.COMMENT],
        "edition": run.edition,
        "assessment": assessment,
        "is_preliminary": is_preliminary,
        "replaces": earlier,
        "last_view": None if is_preliminary else views.last(),
        "matters": matters,
        "most_illustrated": MOST_ILLUSTRATED,
        "shared_reasons": Reasons.of(shared),
        "devices": devices,
        "device_tables": fact_tables.device_tables(devices),
        "case_facts": fact_tables.case_facts(case, findings),
        "readings": _once_each(found, lambda each: each.readings),
        "other_readings": _once_each(found, lambda each: each.other_readings),
        "assumptions": _once_each(found, lambda each: each.assumptions),
        # Part 2 has the notes on each device.
        "flags": _once_each(
            found, lambda each: [flag for flag in each.flags if not flag.topic.endswith("note")]
        ),
        "evidence": findings.evidence[:MOST_EVIDENCE],
        "more_evidence": len(findings.evidence[MOST_EVIDENCE:]),
        "departures": [each for each in matters if each.ruling.departs or each.changes_action],
        "officers": listed(dict.fromkeys(str(each.author) for each in findings.rulings if each.pk)),
    }


def _shared_findings(found: list[TransmitterAssessment]) -> list[Finding]:
    """Findings about the receiver alone, which are given once when there are several transmitters."""
    if len(found) < 2:
        return []
    return [
        finding
        for finding in found[0].findings
        if finding.facts and not any(fact.startswith("transmitter") for fact in finding.facts)
        if all(finding in each.findings for each in found)
    ]


def _once_each(
    found: list[TransmitterAssessment], items_of: Callable[[TransmitterAssessment], Iterable[Item]]
) -> list[tuple[Item, str]]:
    """Each item, with the transmitters that it is about unless it is about them all."""
    about: dict[Item, list[str]] = {}
    for each in found:
        for item in dict.fromkeys(items_of(each)):
            about.setdefault(item, []).append(each.id)
    return [
        (item, "" if len(ids) == len(found) else f"Transmitter{'s' * (len(ids) > 1)} {listed(ids)}")
        for item, ids in about.items()
    ]
