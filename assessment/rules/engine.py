"""The order of the tests. `assess` is pure: the same scenario and edition always give the same findings.

The first line that applies gives the outcome. A line that lacks a fact is left undecided and the rest are
tried, so that a fact is asked for only where the outcome depends on it, and all such facts at once.
"""

from collections.abc import Iterable, Iterator
from itertools import chain
from types import ModuleType
from typing import NamedTuple

from assessment.rules import compatibility, criteria, flags, protection, regimes, scope
from assessment.rules.budget import link_budget
from assessment.rules.decisions import decide
from assessment.rules.dispute import Dispute
from assessment.rules.editions import Edition
from assessment.rules.findings import (
    Assessment,
    Missing,
    OtherReading,
    Outcome,
    ReceiverAssessment,
    TransmitterAssessment,
)
from assessment.rules.first_in_time import first_in_time
from assessment.rules.readings import OPEN_POINTS
from assessment.rules.scenario import Readings, Scenario, Transmitter
from assessment.rules.trail import Answer, Decided, ReceiverTrail, Trail, Undecided


class Ruling(NamedTuple):
    """One pass down the lines."""

    trail: Trail
    verdict: Decided
    stage: ModuleType  # the group of lines at which it ended
    in_scope: bool  # whether it is known to have passed lines 1 and 2


def assess(scenario: Scenario, edition: Edition) -> Assessment:
    dispute = Dispute(scenario, edition)
    rulings = [rule(dispute, transmitter, scenario.readings) for transmitter in scenario.transmitters]
    trails = [ruling.trail for ruling in rulings]
    for trail in trails:
        flags.flag_one(trail)
    flags.flag_sum(trails)
    flags.flag_unanswered_products([each.trail for each in rulings if each.stage is regimes], trails)

    receiver = ReceiverTrail(dispute, scenario.readings, scenario.agreed)
    receiver_assessment = _assess_receiver(receiver)
    later = edition.later_band
    extended = (later.caution,) if later and later.caution in receiver.assumptions else ()
    return Assessment(
        edition=edition.name,
        edition_title=edition.title,
        cautions=(edition.caution, *extended),
        minimum_wanted_dbm=criteria.minimum_wanted_dbm(receiver),
        limit_dbm=criteria.unwanted_limit(receiver).known,
        total_unwanted_dbm=flags.total_unwanted_dbm(trails),
        receiver=receiver_assessment,
        transmitters=tuple(_report(ruling) for ruling in rulings),
    )


def rule(dispute: Dispute, transmitter: Transmitter, readings: Readings) -> Ruling:
    """Take one transmitter down the fifteen lines."""
    trail = Trail(dispute, transmitter, readings)
    undecided: list[Undecided] = []
    if verdict := _first_decided((line(trail) for line in scope.LINES), undecided):
        return Ruling(trail, _weigh(verdict, undecided), scope, in_scope=False)
    in_scope = not undecided
    for stage in (regimes, protection):
        if verdict := _first_decided((line(trail) for line in stage.LINES), undecided):
            return Ruling(trail, _weigh(verdict, undecided), stage, in_scope)

    # While an earlier line is open the level tests are not reached. They are run aside, for what they lack.
    reached = all(line.unless_compatible for line in undecided)
    tested = trail if reached else Trail(dispute, transmitter, readings)
    verdict = _first_decided(compatibility.answers(tested), undecided) or compatibility.priority(tested)
    verdict = _weigh(verdict, undecided)
    compatibility.find_consequences(trail, verdict)
    return Ruling(trail, verdict, compatibility, in_scope)


def _first_decided(answers: Iterable[Answer], undecided: list[Undecided]) -> Decided | None:
    for answer in answers:
        if isinstance(answer, Decided):
            return answer
        if answer:
            undecided.append(answer)
    return None


def _weigh(verdict: Decided, undecided: list[Undecided]) -> Decided:
    """The verdict stands unless a line left undecided above it could have given another outcome."""
    possible, missing = {verdict.outcome}, verdict.missing
    for line in reversed(undecided):
        if line.unless_compatible and possible == {Outcome.COMPATIBLE}:
            continue
        possible.add(line.could_be)
        if len(possible) > 1 or Outcome.NEEDS_INFORMATION in possible:
            missing = line.missing + missing
    if possible == {verdict.outcome} != {Outcome.NEEDS_INFORMATION}:
        return verdict
    return Decided(Outcome.NEEDS_INFORMATION, missing=_once(missing))


def _once(missing: Iterable[Missing]) -> tuple[Missing, ...]:
    return tuple({(fact.device_id, fact.fact): fact for fact in missing}.values())


def _assess_receiver(trail: ReceiverTrail) -> ReceiverAssessment:
    undecided: list[Undecided] = []
    refused = _first_decided((line(trail) for line in chain(scope.LINES, protection.LINES)), undecided)
    return ReceiverAssessment(
        id=trail.receiver.id,
        protected=False if refused else None if undecided else True,
        findings=tuple(trail.findings),
        missing=() if refused else _once(fact for line in undecided for fact in line.missing),
    )


def _other_readings(ruling: Ruling) -> Iterator[OtherReading]:
    """Try the other way of each reading that counted, one at a time."""
    trail = ruling.trail
    for name, point in OPEN_POINTS.items():
        for value, statement in point.statements.items():
            if name in trail.relied_on and value != trail.relied_on[name].value:
                readings = trail.readings.model_copy(update={name: value})
                outcome = rule(trail.dispute, trail.transmitter, readings).verdict.outcome
                if outcome is not ruling.verdict.outcome:
                    yield OtherReading(name=name, value=value, statement=statement, outcome=outcome)


def _report(ruling: Ruling) -> TransmitterAssessment:
    trail, verdict, figures = ruling.trail, ruling.verdict, ruling.trail.figures
    first, first_reason = first_in_time(trail)
    decision, action = decide(trail, verdict)
    coupling = trail.dispute.coupling(trail.transmitter) if figures.reached else None
    return TransmitterAssessment(
        id=trail.transmitter.id,
        outcome=verdict.outcome,
        decision=decision,
        action=action,
        sections=verdict.sections,
        kind=trail.kind if ruling.in_scope else None,
        first_in_time=first,
        first_in_time_reason=first_reason,
        minimum_wanted_dbm=criteria.minimum_wanted_dbm(trail) if figures.reached else None,
        limit_dbm=criteria.unwanted_limit(trail).known if figures.reached else None,
        distance_km=coupling.distance_m / 1000 if coupling and coupling.distance_m is not None else None,
        path_model=coupling.path.model if coupling else None,
        path_loss_db=coupling.path.loss_db if coupling and not coupling.path.doubt_db else None,
        unwanted_dbm=figures.unwanted_dbm,
        unwanted_at_schedule_3_dbm=figures.unwanted_at_schedule_3_dbm,
        findings=tuple(trail.findings),
        level_tests=tuple(figures.level_tests),
        budget=tuple(link_budget(trail)) if figures.reached else (),
        missing=verdict.missing,
        flags=tuple(trail.flags),
        readings=tuple(trail.relied_on.values()),
        other_readings=tuple(_other_readings(ruling)),
        assumptions=tuple(trail.assumptions),
    )
