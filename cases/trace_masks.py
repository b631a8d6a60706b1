"""A mask that was taken from a trace keeps the trace's warnings, and holds only for its frequencies."""

from collections.abc import Iterable

from assessment.measurements.trace_upload import mask_fits
from assessment.measurements.understanding import Understanding
from assessment.rules.scenario import Document as Facts
from assessment.rules.scenario import load_scenario
from cases.models import Evidence, Statement
from clearband.errors import BadInput

TracedMask = tuple[Statement, Understanding]

MASK_KEY = "emissions"
# It becomes a flag that both sides may read, so it gives no figure.
OUTDATED_NOTE = (
    "The emission mask that was taken from a spectrum trace is not used. The trace was read against another "
    "licence edge or receiver channel than those of this assessment, and must be read again."
)


def traces_behind(statements: Iterable[Statement]) -> list[TracedMask]:
    """Those of the statements that give a trace's mask, each with how the trace was read."""
    masks = [each for each in statements if each.key == MASK_KEY and each.evidence_id]
    traces = Evidence.objects.filter(kind=Evidence.Kind.TRACE).in_bulk([each.evidence_id for each in masks])
    found = []
    for statement in masks:
        if (trace := traces.get(statement.evidence_id)) and trace.understanding:
            read = Understanding.model_validate(trace.understanding)
            # A mask that someone typed is their own statement, whatever file it cites.
            if any(fact.value == statement.value for fact in read.facts):
                found.append((statement, read))
    return found


def outdated_masks(facts: Facts, traces: list[TracedMask]) -> list[Statement]:
    """Those whose trace was read against other frequencies than the scenario has."""
    if not traces:
        return []
    try:
        scenario = load_scenario(facts)
    except BadInput:
        return []  # Nothing is assessed on facts that contradict each other.
    return [
        statement
        for statement, read in traces
        if read.trace and statement.transmitter
        if not mask_fits(read.trace, scenario.receiver, scenario.transmitter(statement.transmitter.label))
    ]
