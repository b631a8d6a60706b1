"""Keep a case's one current assessment in step with its facts. The caller holds the case's lock."""

from assessment.register_facts import register_date
from assessment.rules.scenario import Document as Facts
from assessment.tasks import start_run
from cases import history, notify, scenarios, workflow
from cases.models import Access, Case, CaseRun, Status
from cases.topics import Topic
from clearband.errors import Refused


def reassess(case: Case, cause: str, *, even_if_unchanged: bool = False) -> CaseRun | None:
    """Start a new run if the facts are no longer those of the current one."""
    if case.status == Status.DRAFT:
        return None
    statements, transmitters = scenarios.accepted_statements(case), list(case.transmitters_in_dispute)
    facts = scenarios.build(case, transmitters, [])
    left_out = scenarios.lay_over(facts, transmitters, statements)
    confidential = [
        [Topic.of_statement(each).device_id(case), each.key, each.party_id]
        for each in statements
        if each.is_confidential and not (each.transmitter and each.transmitter.removed_at)
        if each not in left_out  # or documents would say that it was used and withheld
    ]
    last = case.current_run
    is_same = last and stands(last, facts) and last.confidential == confidential
    if is_same and not even_if_unchanged:
        return None
    case.runs.filter(is_current=True).update(is_current=False)
    case_run = case.runs.create(
        run=start_run(facts, scenarios.fingerprint(facts)),
        number=last.number + 1 if last else 1,
        cause=cause,
        register_date=register_date(scenarios.register_day(case)),
        confidential=confidential,
    )
    history.record(case, "assessment-started", f"{case_run} started: {cause}", access=Access.INTERNAL)
    reopen_review(case, cause)
    return case_run


def stands(case_run: CaseRun, facts: Facts) -> bool:
    return case_run.run.fingerprint == scenarios.fingerprint(facts) and not case_run.run.is_overtaken


def is_stale(case: Case) -> bool:
    """Whether an import or an upgrade has moved on from the current run."""
    case_run = case.current_run
    return not case_run or not stands(case_run, scenarios.current(case))


def finished_run(case: Case) -> CaseRun:
    """The current run, which must have finished on facts that still stand."""
    case_run = case.current_run
    if not case_run or not case_run.run.finished_at:
        raise Refused("The assessment has not finished yet.")
    if is_stale(case):
        raise Refused("The assessment is stale: the Register or the software has changed. Run it again.")
    return case_run


def reopen_review(case: Case, cause: str) -> None:
    """What the parties or the delegate were shown no longer stands."""
    if case.status == Status.PRELIMINARY_VIEW:
        workflow.advance(case, "outdate_view")
    void_submission(case, cause)


def void_submission(case: Case, cause: str) -> None:
    if case.status == Status.AWAITING_APPROVAL:
        workflow.advance(case, "void_submission")
        case.version += 1
        history.record(case, "submission-voided", f"The submission is void: {cause}", access=Access.INTERNAL)
        notify.officer(case, "The case changed after it was submitted, so it must be submitted again")
