"""What the templates need to show the findings on one transmitter, from a run or from a what-if."""

from typing import Any

from django.http import HttpRequest

from assessment.figures import Figure, figures_for
from assessment.rules.facts import stated_facts
from assessment.rules.findings import Result
from assessment.rules.scenario import Device, Scenario
from cases.models import Transmitter
from cases.visibility import ShownRun


def chosen_transmitter(request: HttpRequest, transmitters: list[Transmitter]) -> Transmitter | None:
    """The one that `?transmitter=` names, or else the first."""
    named = (each for each in transmitters if str(each.pk) == request.GET.get("transmitter"))
    return next(named, transmitters[0] if transmitters else None)


def figures_of(shown: ShownRun, transmitter: Transmitter) -> list[Figure]:
    analysis, label = shown.analysis, transmitter.label
    return figures_for(
        shown.scenario, analysis.assessment, shown.edition, label, analysis.boundaries.get(label)
    )


def findings_context(shown: ShownRun, transmitter: Transmitter | None) -> dict[str, Any]:
    analysis, scenario = shown.analysis, shown.scenario
    context = {"shown": shown, "assessment": analysis.assessment, "transmitter": transmitter}
    if not transmitter:
        return context
    found = analysis.assessment.transmitter(transmitter.label)
    holders: dict[str, Device | Scenario] = {
        "The receiver": scenario.receiver,
        f"Transmitter {transmitter}": scenario.transmitter(transmitter.label),
        "The case": scenario,
    }
    facts_used = {
        about: [(fact, fact.show(value), source) for fact, value, source in stated_facts(holder)]
        for about, holder in holders.items()
    }
    return context | {
        "found": found,
        "findings": [each for each in found.findings if each.result != Result.NOT_APPLICABLE],
        "did_not_arise": [each for each in found.findings if each.result == Result.NOT_APPLICABLE],
        "remedies": analysis.remedies.get(transmitter.label),
        "boundary": analysis.boundaries.get(transmitter.label),
        "facts_used": [(about, rows) for about, rows in facts_used.items() if rows],
        "registrations": [
            (about, shown_value, source)
            for about, rows in facts_used.items()
            for fact, shown_value, source in rows
            if fact.key == "registered"
        ],
    }
