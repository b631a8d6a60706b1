"""A mask that was taken from a trace holds only for the licence and channel against which it was read."""

from collections.abc import Iterable

from assessment.measurements.trace_upload import mask_fits
from assessment.measurements.understanding import Understanding
from assessment.rules.scenario import Document as Facts
from assessment.rules.scenario import load_scenario
from cases.models import Evidence, Statement
from clearband.errors import BadInput

MASK_KEY = "emissions"
# It becomes a flag that both sides may read, so it gives no figure.
NOTE = (
    "The emission mask that was taken from a spectrum trace is not used. The trace was read against another "
    "licence edge or receiver channel than those of this assessment, and must be read again."
)


def outdated_masks(facts: Facts, statements: Iterable[Statement]) -> list[Statement]:
    """Those of the statements that give a trace's mask for other frequencies than the scenario has."""
    masks = [each for each in statements if each.key == MASK_KEY and each.evidence_id]
    traces = Evidence.objects.filter(kind=Evidence.Kind.TRACE).in_bulk([each.evidence_id for each in masks])
    if not traces:
        return []
    try:
        scenario = load_scenario(facts)
    except BadInput:
        return []  # Nothing is assessed on facts that contradict each other.
    outdated = []
    for statement in masks:
        trace = traces.get(statement.evidence_id)
        if not (trace and trace.understanding and statement.transmitter):
            continue
        read = Understanding.model_validate(trace.understanding)
        # A mask that someone typed is their own statement, whatever file it cites.
        is_from_trace = any(fact.value == statement.value for fact in read.facts)
        transmitter = scenario.transmitter(statement.transmitter.label)
        if is_from_trace and read.trace and not mask_fits(read.trace, scenario.receiver, transmitter):
            outdated.append(statement)
    return outdated
