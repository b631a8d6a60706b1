"""The case record. Only the verbs in `cases.verbs` write to it."""

from cases.models.case import Case, CaseRun, LodgingKey, Priority, Reminder, Status, Task, Transmitter
from cases.models.decisions import Agreement, Copy, Document, Reconsideration, RequiredAction, Ruling
from cases.models.record import Access, Entry, Event, Evidence, InformationRequest, Message, Statement

__all__ = [
    "Access",
    "Agreement",
    "Case",
    "CaseRun",
    "Copy",
    "Document",
    "Entry",
    "Event",
    "Evidence",
    "InformationRequest",
    "LodgingKey",
    "Message",
    "Priority",
    "Reconsideration",
    "Reminder",
    "RequiredAction",
    "Ruling",
    "Statement",
    "Status",
    "Task",
    "Transmitter",
]
