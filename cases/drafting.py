"""The officer's draft: its rulings, what the engine proposes, and whether the parties were heard."""

from django.conf import settings

from cases import clocks
from cases.models import Case, CaseRun, Document, Ruling, Transmitter


def current_rulings(case_run: CaseRun) -> dict[Transmitter, Ruling]:
    """The last ruling on each transmitter."""
    rulings = case_run.rulings.select_related("transmitter", "action_owner", "author")
    return {ruling.transmitter: ruling for ruling in rulings}


def proposed_ruling(case_run: CaseRun, transmitter: Transmitter) -> Ruling:
    """An unsaved ruling that follows the engine."""
    found = case_run.run.analysis.assessment.transmitter(transmitter.label)
    owners = {"transmitter": transmitter.respondent, "receiver": case_run.case.complainant}
    return Ruling(
        run=case_run,
        transmitter=transmitter,
        computed_outcome=found.outcome,
        outcome=found.outcome,
        action=found.action.what if found.action.who in owners else "",
        action_owner=owners.get(found.action.who),
        action_business_days=settings.SERVICE_TARGET_DAYS["remedy"],
        costs=found.action.cost,
    )


def particulars(case: Case) -> list[tuple[str, str]]:
    """What the determination must say about how it came to be made."""
    return [
        ("Why this replaces the earlier determination", case.correction_reason),
        ("The parties’ chance to comment", case.unheard_reason),
    ]


def why_unheard(case: Case, rulings: list[Ruling]) -> str | None:
    """How the parties' chance to comment on these rulings falls short, if it does."""
    view = case.documents.filter(kind=Document.Kind.PRELIMINARY_VIEW, superseded_by=None).last()
    if not view or not view.issued_at:
        return "The parties have not been given a preliminary view."
    if set(view.rulings.all()) != set(rulings):
        return "The assessment or a ruling has changed since the preliminary view."
    awaited = clocks.awaited_comments(view)
    if any(not deadline.is_overdue for deadline in awaited):
        return "The time for comments has not ended, and not every party has commented."
    if any(not (each.party and each.party.active_members().exists()) for each in awaited):
        return "A party has nobody who can sign in, so it could not read the preliminary view."
    return None
