"""Everything that a person can do to a case. Pages, the API and commands call only these.

Each takes the case and `by`, locks the row, checks the move against `cases.workflow.MOVES`, and writes the
change with its event in one transaction. It raises BadInput, Refused or Conflict, having changed nothing.
"""

from cases.verbs.conciliation import (
    add_conference_material,
    call_conference,
    direct,
    give_no_direction,
    reconsider,
    refer,
    report,
    seek_reconsideration,
)
from cases.verbs.correspondence import (
    add_note,
    answer_request,
    cancel_request,
    comment,
    request_information,
    respond,
    send_message,
)
from cases.verbs.determination import (
    abandon_correction,
    approve,
    give_preliminary_view,
    rule,
    send_back,
    start_correction,
    submit,
)
from cases.verbs.endings import check_action, close, decline, report_action, settle, withdraw
from cases.verbs.evidence import add_evidence, reread_measurement, use_measurement
from cases.verbs.facts import (
    accept_statements,
    adopt_boundary,
    choose_register,
    run_again,
    set_aside_statements,
    state_facts,
)
from cases.verbs.lodging import (
    describe,
    discard_draft,
    discard_evidence,
    lodge,
    set_answers,
    set_receiver,
    start_complaint,
)
from cases.verbs.triage import (
    accept,
    add_transmitter,
    assign,
    invite_respondent,
    name_respondent,
    remove_transmitter,
)

__all__ = [
    "abandon_correction",
    "accept",
    "accept_statements",
    "add_conference_material",
    "add_evidence",
    "add_note",
    "add_transmitter",
    "adopt_boundary",
    "answer_request",
    "approve",
    "assign",
    "call_conference",
    "cancel_request",
    "check_action",
    "choose_register",
    "close",
    "comment",
    "decline",
    "describe",
    "direct",
    "discard_draft",
    "discard_evidence",
    "give_no_direction",
    "give_preliminary_view",
    "invite_respondent",
    "lodge",
    "name_respondent",
    "reconsider",
    "refer",
    "remove_transmitter",
    "report",
    "report_action",
    "request_information",
    "reread_measurement",
    "respond",
    "rule",
    "run_again",
    "seek_reconsideration",
    "send_back",
    "send_message",
    "set_answers",
    "set_aside_statements",
    "set_receiver",
    "settle",
    "start_complaint",
    "start_correction",
    "state_facts",
    "submit",
    "use_measurement",
    "withdraw",
]
