"""Stating facts, choosing between statements, and running the assessment again."""

from collections.abc import Iterable, Mapping

from accounts.models import User
from assessment.editions_in_use import edition_for
from assessment.rules.scenario import load_scenario
from cases import history, notify, runs, scenarios
from cases.models import Access, Case, Evidence, Statement, Status, Transmitter
from cases.topics import Topic
from cases.verbs.base import audience, required, verb
from cases.visibility import Viewer
from clearband.errors import BadInput, Refused

State = Statement.State
CITABLE = (Access.PARTIES, Access.CONFIDENTIAL)
# A path is known in one way at a time, so a statement of one of these answers the others too.
_WAYS_OF_A_PATH = ("path.loss_db", "path.isolation_db", "path.model")


@verb
def state_facts(
    case: Case,
    *,
    by: User,
    values: Mapping[Topic, object],
    source: str,
    evidence: Evidence | None = None,
    confidential: bool = False,
) -> list[Statement]:
    """A caseworker's statements are accepted at once. A party's wait for the officer."""
    if not values:
        raise BadInput("Give at least one fact.")
    viewer = Viewer.of(by, case)
    source = required(source, "source", "the source of these facts")
    statements = add_statements(
        viewer, by, values, source=source, evidence=evidence, confidential=confidential
    )
    if not viewer.is_caseworker:
        notify.officer(case, "A party has stated facts for you to consider")
    return statements


@verb
def accept_statements(case: Case, *, by: User, statements: Iterable[Statement], reason: str = "") -> None:
    """Choosing one of two statements that conflict needs a reason."""
    chosen = _of_case(case, statements)
    if _overlap(chosen):
        raise BadInput("Two of these state the same fact. Choose one of them.", field="statements")
    if any((rival.key, rival.value) != (each.key, each.value) for each in chosen for rival in _rivals(each)):
        reason = required(reason, "reason", "your reason for preferring this statement to the other")
    _accept(case, by, chosen, reason)


@verb
def set_aside_statements(case: Case, *, by: User, statements: Iterable[Statement], reason: str) -> None:
    reason = required(reason, "reason", "your reason for setting it aside")
    for statement in _of_case(case, statements):
        _decide(case, by, statement, State.SET_ASIDE, reason)
    runs.reassess(case, "a fact was set aside")


@verb
def adopt_boundary(case: Case, *, by: User, transmitter: Transmitter, core_conditions: str = "") -> None:
    """Take the indicative device boundary as the finding of fact.

    A pass also says that the core conditions are met, which the study does not test. So the officer must.
    """
    study = runs.finished_run(case).run.analysis.boundaries.get(transmitter.label)
    if not study or study.met is None:
        raise Refused("The assessment has no device boundary result for that transmitter.")
    source = f"an indicative study, with the criterion taken from {study.criterion.source}"
    if study.met:
        basis = required(core_conditions, "core_conditions", "what shows that the core conditions are met")
        source += f". The officer confirmed that the core conditions are met: {basis}"
    values = {Topic.of_transmitter(transmitter, "boundary.met"): study.met}
    add_statements(Viewer.of(by, case), by, values, source=source)


@verb
def choose_register(case: Case, *, by: User, as_at_interference: bool) -> None:
    case.register_as_at_interference = as_at_interference
    when = "as it stood on the day of the interference" if as_at_interference else "as it stands"
    history.record(case, "register-chosen", f"The case takes the Register {when}", by=by)
    runs.reassess(case, f"the Register is taken {when}")


@verb
def run_again(case: Case, *, by: User) -> None:
    runs.reassess(case, f"{by} asked for it", even_if_unchanged=True)


def add_statements(
    viewer: Viewer,
    by: User,
    values: Mapping[Topic, object],
    *,
    source: str,
    evidence: Evidence | None = None,
    confidential: bool = False,
) -> list[Statement]:
    """The step that every way of stating facts shares. The caller holds the case's lock."""
    case = viewer.case
    if evidence and not viewer.evidence.filter(pk=evidence.pk, access__in=CITABLE).exists():
        raise BadInput("A fact can cite only evidence that the parties know of.", field="evidence")
    if confidential and viewer.is_caseworker and not (evidence and evidence.is_confidential):
        raise BadInput("An officer’s fact is confidential only if its origin is.", field="confidential")
    statements = []
    for topic, value in values.items():
        if topic.subject == "case" and not viewer.is_caseworker:
            raise Refused("Only an officer can choose the edition or a reading.")
        seen_by = audience(viewer, confidential=confidential, about=topic.transmitter)
        if (
            evidence
            and topic.transmitter
            and evidence.party not in (None, case.complainant, seen_by["concerns"])
        ):
            raise BadInput("That evidence is another respondent’s.", field="evidence")
        origin = evidence or (_confidence_behind(case, topic, value) if viewer.is_caseworker else None)
        if origin and origin.is_confidential:
            seen_by.update({"party": origin.party, "access": Access.CONFIDENTIAL})
        statements.append(
            Statement(
                case=case,
                author=by,
                subject=topic.subject,
                transmitter=topic.transmitter,
                key=topic.key,
                value=value,
                source=_attributed(viewer, source),
                evidence=evidence,
                **seen_by,
            )
        )
    if _overlap(statements):
        raise BadInput("Give only one of a path’s loss, its isolation and its model.")
    _check_together(viewer, statements)
    for statement in statements:
        statement.save()
        record_statement(case, statement)
    if viewer.is_caseworker:
        _accept(case, by, statements, "")
    elif statements:
        runs.void_submission(case, "a party stated new facts")
    return statements


def record_statement(case: Case, statement: Statement) -> None:
    text = f"{Topic.of_statement(statement)} was stated as {statement.shown_value}"
    history.record_entry(case, "fact-stated", text, statement)


def _confidence_behind(case: Case, topic: Topic, value: object) -> Statement | None:
    """The confidential statement that an officer's repeats or corrects, if the parties have no open one."""
    earlier = case.statements.filter(subject=topic.subject, transmitter=topic.transmitter, key=topic.key)
    repeated = [each for each in earlier if each.value == value]
    if any(not each.is_confidential for each in repeated):
        return None
    behind = repeated or [each for each in earlier if each.is_confidential and each.state != State.SET_ASIDE]
    return behind[-1] if behind else None


def _attributed(viewer: Viewer, source: str) -> str:
    if viewer.is_caseworker:
        who = "Found by the officer"
    else:
        who = "Stated by the complainant" if viewer.is_complainant else "Stated by the respondent"
    return f"{who}: {source}" if source else who


def _check_together(viewer: Viewer, statements: list[Statement]) -> None:
    """Refuse facts that cannot stand with the others. Only those that the person may see count."""
    case = viewer.case
    standing = (
        viewer.statements if case.status == Status.DRAFT else viewer.statements.filter(state=State.ACCEPTED)
    )
    edition_for(load_scenario(scenarios.build(case, viewer.transmitters, [*standing, *statements])))


def _of_case(case: Case, statements: Iterable[Statement]) -> list[Statement]:
    ids = {each.pk for each in statements}
    found = list(case.statements.filter(pk__in=ids).select_related("transmitter"))
    if not ids or len(found) < len(ids):
        raise BadInput("Choose one or more of this case’s statements.", field="statements")
    return found


def _same_question(key: str) -> tuple[str, ...]:
    return _WAYS_OF_A_PATH if key in _WAYS_OF_A_PATH else (key,)


def _overlap(statements: list[Statement]) -> bool:
    questions = {(each.subject, each.transmitter, _same_question(each.key)) for each in statements}
    return len(questions) < len(statements)


def _rivals(statement: Statement) -> list[Statement]:
    same_topic = statement.case.statements.filter(
        subject=statement.subject, transmitter=statement.transmitter, key__in=_same_question(statement.key)
    )
    return list(same_topic.exclude(pk=statement.pk).exclude(state=State.SET_ASIDE))


def _accept(case: Case, by: User, statements: list[Statement], reason: str) -> None:
    for statement in statements:
        for rival in _rivals(statement):
            # The reason may quote the statement that won, so it stays with that one.
            _decide(case, by, rival, State.SET_ASIDE, "Another statement of this fact was preferred")
        _decide(case, by, statement, State.ACCEPTED, reason)
    runs.reassess(case, "the facts changed")


def _decide(case: Case, by: User, statement: Statement, state: Statement.State, reason: str) -> None:
    statement.state, statement.reason = state, reason
    statement.save()
    text = f"{Topic.of_statement(statement)} was {state.label.lower()}{f': {reason}' if reason else ''}"
    history.record_entry(case, f"fact-{state}", text, statement, by=by)
