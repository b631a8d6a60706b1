"""Read an uploaded measurement or antenna pattern on a worker, and say what it gives the case."""

from assessment.editions_in_use import edition_for
from assessment.measurements.front import is_outdated, understand
from assessment.measurements.understanding import Context, DeviceSubject, Understanding
from cases.models import Evidence
from cases.topics import Topic
from cases.trials import scenario_known_to
from cases.visibility import Viewer
from clearband.errors import BadInput
from clearband.jobs import Job, job


@job
def read_measurement(job: Job, *, evidence_id: int) -> None:
    # Empty if the draft was discarded, or if a later reading has taken over.
    this_reading = Evidence.objects.filter(pk=evidence_id, job=job)
    evidence = this_reading.first()
    if not evidence:
        return
    job.report(0.2, "Reading the file")
    try:
        with evidence.file.open("rb") as file:
            understanding = understand(
                evidence.kind, file.read(), evidence.filename, evidence.options, _context(evidence)
            )
    except BadInput as error:
        this_reading.update(problem=str(error), problem_option=error.field or "")
    else:
        this_reading.update(understanding=understanding.model_dump(mode="json"))


def facts_given(evidence: Evidence) -> dict[Topic, object]:
    """What a file that has been understood would state. A transmitter's facts need it to name one."""
    return {
        Topic(
            fact.subject, fact.key, evidence.transmitter if fact.subject == "transmitter" else None
        ): fact.value
        for fact in Understanding.model_validate(evidence.understanding).facts
        if fact.subject != "transmitter" or evidence.transmitter
    }


def was_read_on_other_facts(evidence: Evidence) -> bool:
    """Whether the facts have changed so that the file would now be understood differently."""
    if not evidence.understanding or (evidence.transmitter and evidence.transmitter.removed_at):
        return False
    try:
        return is_outdated(Understanding.model_validate(evidence.understanding), _context(evidence))
    except BadInput:
        return False  # The facts contradict each other, so the file could not be read again either.


def _context(evidence: Evidence) -> Context:
    # What was understood is shown to whoever sees the file, so it may rest on no secret of anyone else.
    owner = evidence.party if evidence.is_confidential else None
    viewer = Viewer.for_parties(evidence.case, [owner]) if owner else Viewer.for_agency(evidence.case)
    scenario = scenario_known_to(viewer, with_confidential=bool(owner))
    label = evidence.transmitter.label if evidence.transmitter else None
    transmitter = next((each for each in scenario.transmitters if each.id == label), None)
    # A series may hold both the wanted and the unwanted level. A pattern is of one antenna.
    subject: DeviceSubject | None = None
    if evidence.kind == Evidence.Kind.PATTERN:
        subject = "transmitter" if transmitter else "receiver"
    return Context(edition_for(scenario), scenario.receiver, transmitter, scenario.agreed, subject)
