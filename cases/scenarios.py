"""Build a case's scenario: the Register, then earlier settlements, then the statements."""

import hashlib
import json
from collections.abc import Iterable
from datetime import date

from django.conf import settings
from django.db.models import Q
from django.utils import timezone

from assessment.register_facts import RegisterReader
from assessment.rules.facts import remove_fact, set_fact
from assessment.rules.scenario import Document as Facts
from cases.models import Agreement, Case, Statement, Transmitter
from cases.topics import Topic
from cases.trace_masks import MASK_KEY, OUTDATED_NOTE, outdated_masks, traces_behind


def build(case: Case, transmitters: Iterable[Transmitter], statements: Iterable[Statement]) -> Facts:
    """The scenario as a mapping. Statements about other transmitters are left out."""
    transmitters = list(transmitters)
    register, day = RegisterReader(), register_day(case)
    devices = [each.device for each in transmitters if each.device]
    receiver = (
        register.device_facts(case.receiver, on=day, against=devices)
        if case.receiver
        else {"registered": None, "licensee": case.complainant.name}
    )
    facts: Facts = {
        "interference_date": (case.interference_date or timezone.localdate()).isoformat(),
        "time_zone": settings.TIME_ZONE,
        "receiver": receiver | {"id": case.receiver_label},
        "transmitters": [_transmitter_facts(case, each, register) for each in transmitters],
    }
    lay_over(facts, transmitters, statements)
    return facts


def lay_over(
    facts: Facts, transmitters: list[Transmitter], statements: Iterable[Statement]
) -> list[Statement]:
    """Put the statements into the scenario, in place. Returns the masks left out as outdated."""
    last_words = {}
    for statement in statements:
        if statement.transmitter is None or statement.transmitter in transmitters:
            topic = Topic.of_statement(statement)
            state(facts, topic, statement.value, statement.source)
            last_words[topic] = statement
    traces = traces_behind(last_words.values())
    outdated = outdated_masks(facts, traces)
    for statement, read in traces:
        part = part_for(facts, Topic.of_statement(statement))
        notes = [f"The mask is from a spectrum trace. {warning}" for warning in read.warnings]
        if statement in outdated:
            remove_fact(part, MASK_KEY)
            notes = [OUTDATED_NOTE]
        if notes:
            part["notes"] = [*part.get("notes", ()), *notes]
    return outdated


def current(case: Case) -> Facts:
    return build(case, case.transmitters_in_dispute, accepted_statements(case))


def accepted_statements(case: Case) -> list[Statement]:
    return list(case.statements.filter(state=Statement.State.ACCEPTED).select_related("transmitter"))


def taken_on_trust(case: Case) -> list[Statement]:
    """The draft's statements that the first assessment uses before an officer has seen them.

    One that contradicts the Register, or is not the complainant's to give, has to wait.
    """
    register = build(case, case.transmitters_in_dispute, [])
    return [
        statement
        for statement in case.statements.select_related("transmitter")
        if _is_the_complainants_to_give(statement) and not _holds(register, Topic.of_statement(statement))
    ]


def _is_the_complainants_to_give(statement: Statement) -> bool:
    """It may describe a transmitter that it typed in, but not say when that came or what it emits."""
    if statement.fact.supplier != "respondent":
        return statement.fact.supplier == "complainant"
    is_typed_in = statement.transmitter is not None and not statement.transmitter.device_id
    return is_typed_in and statement.key not in ("registered", "licence.issued", "emissions")


def register_day(case: Case) -> date | None:
    """The day at which the Register is taken, if not today. The officer may have found another."""
    if not case.register_as_at_interference:
        return None
    found = case.statements.filter(key="interference_date", state=Statement.State.ACCEPTED).last()
    return date.fromisoformat(found.value) if found else case.interference_date


def part_for(facts: Facts, topic: Topic) -> Facts:
    """The part of the scenario that holds the topic."""
    if topic.transmitter:
        return next(each for each in facts["transmitters"] if each["id"] == topic.transmitter.label)
    return facts["receiver"] if topic.subject == "receiver" else facts


def state(facts: Facts, topic: Topic, value: object, source: str) -> None:
    set_fact(part_for(facts, topic), topic.key, value, source)


def _holds(facts: Facts, topic: Topic) -> bool:
    part: object = part_for(facts, topic)
    for name in topic.key.split("."):
        if not isinstance(part, dict) or name not in part:
            return False
        part = part[name]
    return True


def fingerprint(facts: Facts) -> str:
    return hashlib.sha256(json.dumps(facts, sort_keys=True).encode()).hexdigest()


def _transmitter_facts(case: Case, transmitter: Transmitter, register: RegisterReader) -> Facts:
    facts: Facts = {}
    if transmitter.device:
        against = [case.receiver] if case.receiver else []
        facts = register.device_facts(transmitter.device, on=register_day(case), against=against)
    elif transmitter.respondent:
        facts["licensee"] = transmitter.respondent.name
    if agreement := _earlier_agreement(case, transmitter):
        for key in ("minimum_wanted_dbm_per_5mhz", "ratio_db"):
            if (value := getattr(agreement, key)) is not None:
                set_fact(facts, f"agreed.{key}", value, f"Agreed in the settlement of {agreement.case}")
    return facts | {"id": transmitter.label}


def _earlier_agreement(case: Case, transmitter: Transmitter) -> Agreement | None:
    """The last criteria that the two licensees agreed before this complaint, whichever of them complained."""
    if not transmitter.respondent:
        return None
    one, other = case.complainant, transmitter.respondent
    return (
        Agreement.objects.filter(
            Q(case__complainant=one, respondent=other) | Q(case__complainant=other, respondent=one),
            created_at__lt=case.lodged_at or timezone.now(),
        )
        .exclude(minimum_wanted_dbm_per_5mhz=None, ratio_db=None)
        .select_related("case")
        .order_by("pk")
        .last()
    )
