"""The one table of who may do what to a case, in which states, and where it leads."""

from dataclasses import dataclass
from enum import StrEnum

from cases.models import Case, Status
from clearband.errors import Refused


class Actor(StrEnum):
    """What a person is to one case."""

    COMPLAINANT = "the complainant"
    RESPONDENT = "a respondent"
    OFFICER = "an officer"
    DELEGATE = "a delegate"
    CONCILIATOR = "the conciliator"


@dataclass(frozen=True)
class Move:
    actors: tuple[Actor, ...]
    states: tuple[Status, ...]
    leads_to: Status | None = None
    # A move that only adds to the record cannot overwrite another's work, so it needs no fresh version.
    only_adds: bool = False
    # Talk changes nothing that anyone relies on, so it does not make other people's open forms stale.
    is_talk: bool = False


PARTY = (Actor.COMPLAINANT, Actor.RESPONDENT)
CASEWORKER = (Actor.OFFICER, Actor.DELEGATE)
CLEARBAND: tuple[Actor, ...] = ()

IN_REVIEW = (Status.UNDER_REVIEW, Status.PRELIMINARY_VIEW, Status.AWAITING_APPROVAL)
UNDECIDED = (Status.LODGED, *IN_REVIEW)
WITH_ACTIONS = (Status.DETERMINED, Status.DIRECTED)
AFTER_REFERRAL = (Status.CONCILIATION, Status.REPORTED)
OPEN = (*UNDECIDED, *WITH_ACTIONS, *AFTER_REFERRAL, Status.RECONSIDERATION)
ENDED = (Status.CLOSED, Status.DECLINED, Status.WITHDRAWN, Status.SETTLED)

MOVES = {
    # Lodging
    "set_receiver": Move((Actor.COMPLAINANT,), (Status.DRAFT,)),
    "describe": Move((Actor.COMPLAINANT,), (Status.DRAFT,)),
    "set_answers": Move((Actor.COMPLAINANT,), (Status.DRAFT,)),
    "discard_evidence": Move((Actor.COMPLAINANT,), (Status.DRAFT,)),
    "lodge": Move((Actor.COMPLAINANT,), (Status.DRAFT,), Status.LODGED),
    "add_transmitter": Move((Actor.COMPLAINANT, *CASEWORKER), (Status.DRAFT, *UNDECIDED), only_adds=True),
    "remove_transmitter": Move((Actor.COMPLAINANT, *CASEWORKER), (Status.DRAFT, *UNDECIDED)),
    # Triage
    "assign": Move(CASEWORKER, OPEN),
    "accept": Move(CASEWORKER, (Status.LODGED,), Status.UNDER_REVIEW),
    "decline": Move(CASEWORKER, (Status.LODGED, Status.UNDER_REVIEW), Status.DECLINED),
    "name_respondent": Move(CASEWORKER, UNDECIDED),
    "invite_respondent": Move(CASEWORKER, OPEN, only_adds=True, is_talk=True),
    # The record
    "send_message": Move((*PARTY, *CASEWORKER), OPEN, only_adds=True, is_talk=True),
    "add_note": Move(CASEWORKER, (*OPEN, *ENDED), only_adds=True, is_talk=True),
    "add_evidence": Move((*PARTY, *CASEWORKER), (Status.DRAFT, *OPEN), only_adds=True),
    "reread_measurement": Move((*PARTY, *CASEWORKER), (Status.DRAFT, *UNDECIDED), only_adds=True),
    "use_measurement": Move((*PARTY, *CASEWORKER), (Status.DRAFT, *UNDECIDED)),
    "respond": Move((Actor.RESPONDENT,), IN_REVIEW, only_adds=True),
    # Facts
    "state_facts": Move((*PARTY, *CASEWORKER), UNDECIDED),
    "accept_statements": Move(CASEWORKER, UNDECIDED),
    "set_aside_statements": Move(CASEWORKER, UNDECIDED),
    "adopt_boundary": Move(CASEWORKER, UNDECIDED),
    "choose_register": Move(CASEWORKER, UNDECIDED),
    "run_again": Move(CASEWORKER, UNDECIDED),
    "request_information": Move(CASEWORKER, UNDECIDED),
    "answer_request": Move(PARTY, UNDECIDED, only_adds=True),
    "cancel_request": Move(CASEWORKER, UNDECIDED),
    # The determination
    "rule": Move(CASEWORKER, IN_REVIEW),
    "give_preliminary_view": Move(CASEWORKER, (Status.UNDER_REVIEW,), Status.PRELIMINARY_VIEW),
    "comment": Move(PARTY, IN_REVIEW, only_adds=True),
    "submit": Move(CASEWORKER, (Status.UNDER_REVIEW, Status.PRELIMINARY_VIEW), Status.AWAITING_APPROVAL),
    "send_back": Move((Actor.DELEGATE,), (Status.AWAITING_APPROVAL,), Status.UNDER_REVIEW),
    "approve": Move((Actor.DELEGATE,), (Status.AWAITING_APPROVAL,), Status.DETERMINED),
    "start_correction": Move(CASEWORKER, (Status.DETERMINED, Status.CLOSED), Status.UNDER_REVIEW),
    "abandon_correction": Move(CASEWORKER, IN_REVIEW, Status.DETERMINED),
    # Afterwards, and other ends
    "report_action": Move(PARTY, OPEN, only_adds=True),
    "check_action": Move(CASEWORKER, OPEN),
    "close": Move(CASEWORKER, WITH_ACTIONS, Status.CLOSED),
    "withdraw": Move((Actor.COMPLAINANT,), (*UNDECIDED, *AFTER_REFERRAL), Status.WITHDRAWN, only_adds=True),
    "settle": Move(CASEWORKER, (*IN_REVIEW, Status.DETERMINED, *AFTER_REFERRAL)),
    # Conciliation
    "refer": Move(
        CASEWORKER,
        (Status.UNDER_REVIEW, Status.PRELIMINARY_VIEW, Status.DETERMINED, Status.CONCILIATION),
        Status.CONCILIATION,
    ),
    "call_conference": Move((Actor.CONCILIATOR,), (Status.CONCILIATION,), only_adds=True),
    "add_conference_material": Move(
        (*PARTY, Actor.CONCILIATOR), (Status.CONCILIATION,), only_adds=True, is_talk=True
    ),
    "report": Move((Actor.CONCILIATOR,), (Status.CONCILIATION,), Status.REPORTED, only_adds=True),
    "direct": Move((Actor.DELEGATE,), (Status.REPORTED,), Status.DIRECTED),
    "give_no_direction": Move((Actor.DELEGATE,), (Status.REPORTED,)),
    "seek_reconsideration": Move(
        PARTY, (Status.DIRECTED, Status.CLOSED), Status.RECONSIDERATION, only_adds=True
    ),
    "reconsider": Move((Actor.DELEGATE,), (Status.RECONSIDERATION,), Status.DIRECTED),
    # Moves that follow from others
    "void_submission": Move(CLEARBAND, (Status.AWAITING_APPROVAL,), Status.UNDER_REVIEW),
    "outdate_view": Move(CLEARBAND, (Status.PRELIMINARY_VIEW,), Status.UNDER_REVIEW),
    "end_settled": Move(CLEARBAND, OPEN, Status.SETTLED),
    "end_undirected": Move(CLEARBAND, (Status.REPORTED,), Status.CLOSED),
    "resume_determination": Move(CLEARBAND, (Status.REPORTED,), Status.DETERMINED),
    "let_direction_stand": Move(CLEARBAND, (Status.RECONSIDERATION,), Status.DIRECTED),
}


def refusal(name: str, case: Case, actors: frozenset[Actor]) -> str | None:
    """Why the table forbids the move, or None if it allows it."""
    move = MOVES[name]
    if not actors.intersection(move.actors):
        return f"Only {' or '.join(move.actors)} can do this."
    if case.status not in move.states:
        return f"This cannot be done at this stage of the case: {case.get_status_display().lower()}."
    return None


def advance(case: Case, name: str) -> None:
    """The only place where a case's status changes."""
    move = MOVES[name]
    if case.status not in move.states:
        raise Refused(f"A case that is {case.get_status_display().lower()} cannot take the move {name}.")
    case.status = move.leads_to or case.status
