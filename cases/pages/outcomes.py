"""The outcome for each transmitter: in a document, or in the caseworkers' draft."""

from dataclasses import dataclass

from cases.actions.standing import Standing
from cases.models import Document, Ruling, Transmitter


@dataclass(frozen=True)
class OutcomeRow:
    transmitter: Transmitter
    outcome: str
    ruling: Ruling | None  # None while the outcome is only computed


def outcome_rows(standing: Standing, document: Document | None) -> list[OutcomeRow]:
    if document:
        return [
            OutcomeRow(each.transmitter, each.outcome, each) for each in standing.viewer.rulings_in(document)
        ]
    current = standing.current_run
    if not current or not current.run.finished_at:
        return []
    computed = {each.id: each.outcome for each in current.run.analysis.assessment.transmitters}
    return [
        OutcomeRow(
            each, ruling.outcome if (ruling := standing.rulings.get(each)) else computed[each.label], ruling
        )
        for each in standing.viewer.transmitters
        if each.label in computed
    ]
