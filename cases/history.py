"""The case history: append-only events, chained by hash."""

import hashlib
import json
from collections.abc import Iterator
from datetime import UTC

from django.db import transaction

from accounts.models import Organisation, User
from cases.models import Access, Case, Entry, Event, Status


def record(
    case: Case,
    kind: str,
    text: str,
    *,
    by: User | None = None,
    party: Organisation | None = None,
    concerns: Organisation | None = None,
    access: str = Access.PARTIES,
) -> None:
    """Add an event. The caller holds the case's lock, and saves the case. A draft has no history."""
    if case.status == Status.DRAFT:
        return
    event = Event(case=case, kind=kind, text=text, author=by, party=party, concerns=concerns, access=access)
    event.digest = case.history_head = _digest(event, case.history_head)
    event.save()


def record_entry(case: Case, kind: str, text: str, entry: Entry, *, by: User | None = None) -> None:
    """Add an event that is seen by just those who may see the entry."""
    record(
        case,
        kind,
        text,
        by=by or entry.author,
        party=entry.party,
        concerns=entry.concerns,
        access=entry.access,
    )


def breaks(case: Case) -> list[str]:
    """Describe each place where the case's history is not what was written."""
    if not any(_breaks(case)):
        return []
    # An event added while we read looks like a break, so look again with the case held still.
    with transaction.atomic():
        return list(_breaks(Case.objects.select_for_update().get(pk=case.pk)))


def _breaks(case: Case) -> Iterator[str]:
    previous, digests = "", set()
    for position, event in enumerate(case.events.all(), start=1):
        if event.digest != _digest(event, previous):
            yield f"event {position} was altered, or one before it was removed"
        previous = event.digest
        digests.add(event.digest)
    if previous != case.history_head:
        yield "the last event is not the one that the case recorded"
    for document in case.documents.all():
        if document.history_head not in digests:
            yield f"the history no longer holds the event at which “{document}” was made"


def _digest(event: Event, previous: str) -> str:
    content = [
        previous,
        event.case.reference,
        event.created_at.astimezone(UTC).isoformat(),
        event.kind,
        event.text,
        event.author_id,
        event.party_id,
        event.concerns_id,
        event.access,
    ]
    return hashlib.sha256(json.dumps(content).encode()).hexdigest()
