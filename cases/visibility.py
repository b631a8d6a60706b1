"""Who sees what. Pages, the API, documents and bundles read a case only through here."""

from dataclasses import dataclass
from datetime import datetime
from functools import cached_property
from typing import TypeVar

from django.db.models import Q, QuerySet

from accounts.models import Organisation, User
from assessment.analysis import Analysis
from assessment.rules.editions import Edition
from assessment.rules.redaction import restrict
from assessment.rules.scenario import Scenario
from cases.models import (
    Access,
    Case,
    CaseRun,
    Copy,
    Document,
    Entry,
    Event,
    Evidence,
    InformationRequest,
    Message,
    RequiredAction,
    Ruling,
    Statement,
    Status,
    Transmitter,
)
from cases.workflow import Actor
from clearband.roles import CASEWORKERS, Role

EntryT = TypeVar("EntryT", bound=Entry)


def visible_cases(user: User) -> QuerySet[Case]:
    """The lodged cases that the person may open. Any other is a 404."""
    lodged = Case.objects.exclude(status=Status.DRAFT)
    if user.role in CASEWORKERS:
        return lodged
    if user.role == Role.CONCILIATOR:
        return lodged.filter(conciliator=user)
    if user.role != Role.LICENSEE:
        return lodged.none()
    organisations = user.organisations.all()
    told = Transmitter.objects.filter(respondent__in=organisations).exclude(notified_at=None)
    return lodged.filter(Q(complainant__in=organisations) | Q(pk__in=told.values("case")))


def visible_drafts(user: User) -> QuerySet[Case]:
    drafts = Case.objects.filter(status=Status.DRAFT, complainant__in=user.organisations.all())
    return drafts if user.role == Role.LICENSEE else drafts.none()


@dataclass(frozen=True)
class WithheldEvidence:
    """All that the other party learns of confidential evidence."""

    party: Organisation | None
    summary: str
    created_at: datetime


@dataclass(frozen=True)
class ShownRun:
    """A finished run, cut down to what one viewer may see."""

    number: int | None  # None for a trial, which is not stored
    scenario: Scenario
    edition: Edition
    analysis: Analysis
    is_redacted: bool


@dataclass(frozen=True)
class Viewer:
    """One reader of one case."""

    case: Case
    actors: frozenset[Actor]
    # The parties that the reader acts for, the complainant first.
    organisations: tuple[Organisation, ...] = ()
    # A respondent that is out of the dispute keeps what it had seen, and can do nothing more.
    left_at: datetime | None = None

    @classmethod
    def of(cls, user: User, case: Case) -> "Viewer":
        if not user.is_active:
            return cls(case, frozenset())
        if user.role == Role.LICENSEE:
            return cls.for_parties(case, list(user.organisations.all()))
        if user.role in CASEWORKERS and case.status != Status.DRAFT:
            return cls(case, frozenset({Actor.OFFICER if user.role == Role.OFFICER else Actor.DELEGATE}))
        is_conciliator = user.role == Role.CONCILIATOR and case.conciliator_id == user.pk
        return cls(case, frozenset({Actor.CONCILIATOR} if is_conciliator else ()))

    @classmethod
    def for_parties(cls, case: Case, organisations: list[Organisation]) -> "Viewer":
        told = list(case.transmitters.filter(respondent__in=organisations).exclude(notified_at=None))
        complainants = [each for each in organisations if each.pk == case.complainant_id]
        respondents = [each for each in organisations if any(one.respondent_id == each.pk for one in told)]
        removals = [each.removed_at for each in told if each.removed_at]
        owed = case.actions.filter(owner__in=respondents, confirmed_at=None, lapsed_at=None)
        has_left = bool(told) and len(removals) == len(told) and not owed.exists()
        actors = [Actor.COMPLAINANT] * bool(complainants) + [Actor.RESPONDENT] * (bool(told) and not has_left)
        parties = tuple(dict.fromkeys(complainants + respondents))
        return cls(case, frozenset(actors), parties, max(removals) if has_left else None)

    @classmethod
    def for_agency(cls, case: Case) -> "Viewer":
        return cls(case, frozenset({Actor.OFFICER}))

    @property
    def is_caseworker(self) -> bool:
        return Actor.OFFICER in self.actors or Actor.DELEGATE in self.actors

    @property
    def is_conciliator(self) -> bool:
        return Actor.CONCILIATOR in self.actors

    @property
    def is_complainant(self) -> bool:
        return Actor.COMPLAINANT in self.actors

    @property
    def is_staff(self) -> bool:
        return self.is_caseworker or self.is_conciliator

    @property
    def party(self) -> Organisation | None:
        """The party in whose name the reader speaks."""
        return self.organisations[0] if self.organisations else None

    def sees(self, entries: QuerySet[EntryT]) -> QuerySet[EntryT]:
        entries = entries.select_related("author", "party")
        # What passes at a compulsory conference stays out of the decision (Act s 210).
        if self.is_caseworker:
            return entries.exclude(access=Access.CONFERENCE)
        if self.is_conciliator:
            return entries.exclude(access=Access.INTERNAL)
        shared = Q(access__in=[Access.PARTIES, Access.CONFERENCE]) & self._concerns_reader
        return entries.filter(shared | Q(access=Access.CONFIDENTIAL, party__in=self.organisations))

    @property
    def _concerns_reader(self) -> Q:
        if self.is_complainant:
            return Q()
        if not self.organisations:
            return Q(pk__in=[])
        for_everyone = Q(concerns=None, created_at__lte=self.left_at) if self.left_at else Q(concerns=None)
        return for_everyone | Q(concerns__in=self.organisations)

    @cached_property
    def all_transmitters(self) -> list[Transmitter]:
        """Those that have left the dispute too."""
        named = self.case.transmitters.select_related("device", "respondent")
        if not (self.is_staff or self.is_complainant):
            named = named.filter(respondent__in=self.organisations).exclude(notified_at=None)
        return list(named)

    @property
    def transmitters(self) -> list[Transmitter]:
        return [each for each in self.all_transmitters if not each.removed_at]

    @property
    def respondents(self) -> list[Organisation]:
        return list(dict.fromkeys(each.respondent for each in self.transmitters if each.respondent))

    @property
    def events(self) -> QuerySet[Event]:
        return self.sees(self.case.events.all())

    @property
    def messages(self) -> QuerySet[Message]:
        return self.sees(self.case.messages.all())

    @property
    def requests(self) -> QuerySet[InformationRequest]:
        return self.sees(self.case.requests.all())

    @property
    def statements(self) -> QuerySet[Statement]:
        return self.sees(self.case.statements.select_related("transmitter"))

    @property
    def evidence(self) -> QuerySet[Evidence]:
        return self.sees(self.case.evidence.all())

    @property
    def withheld_evidence(self) -> list[WithheldEvidence]:
        if self.is_staff:
            return []
        others = self.case.evidence.filter(self._concerns_reader, access=Access.CONFIDENTIAL)
        others = others.exclude(party__in=self.organisations).select_related("party")
        return [WithheldEvidence(each.party, each.summary, each.created_at) for each in others]

    @property
    def actions(self) -> QuerySet[RequiredAction]:
        """A required action shows once its document does. Its proof is a message, with its own audience."""
        actions = self.case.actions.filter(document__in=self.documents).select_related("owner", "transmitter")
        if self.is_staff or self.is_complainant:
            return actions
        return actions.filter(Q(transmitter=None) | Q(transmitter__in=self.all_transmitters))

    @property
    def documents(self) -> QuerySet[Document]:
        documents = self.case.documents.all()
        if self.is_caseworker:
            return documents
        issued = documents.exclude(issued_at=None)
        return issued if self.is_conciliator else issued.filter(recipients__in=self.organisations).distinct()

    def copy_of(self, document: Document) -> Copy | None:
        """The fullest copy that the reader may have."""
        copies = document.copies.all()
        return (copies if self.is_staff else copies.filter(readers__in=self.organisations)).first()

    @property
    def runs(self) -> QuerySet[CaseRun]:
        """A party sees a run only once a preliminary view or a determination has put it forward."""
        runs = self.case.runs.all()
        return runs if self.is_caseworker else runs.filter(pk__in=self.documents.values("run"))

    def rulings_in(self, document: Document) -> list[Ruling]:
        rulings = document.rulings.filter(transmitter__in=self.all_transmitters)
        return list(rulings.select_related("transmitter", "action_owner").order_by("transmitter"))

    def show(self, case_run: CaseRun) -> ShownRun:
        run = case_run.run
        labels = {each.label for each in self.all_transmitters}
        own = {each.pk for each in self.organisations}
        hidden = {(device, key) for device, key, owner in case_run.confidential if owner not in own}
        scenario, analysis = self._without_others_words(run.scenario), run.analysis
        if not self.is_staff and (hidden or any(each.id not in labels for each in scenario.transmitters)):
            scenario, assessment = restrict(scenario, analysis.assessment, keep=labels, hidden=hidden)
            analysis = analysis.cut_to(assessment)
        return ShownRun(case_run.number, scenario, run.edition, analysis, scenario is not run.scenario)

    def _without_others_words(self, scenario: Scenario) -> Scenario:
        """A fact of the receiver bears on every respondent, but how one of them sourced it is its own."""
        if self.is_staff or self.is_complainant:
            return scenario
        others = self.case.statements.filter(subject="receiver", access=Access.PARTIES).exclude(concerns=None)
        sources = scenario.receiver.sources
        plain = {
            key: "Accepted by the officer"
            for key, source in others.exclude(concerns__in=self.organisations).values_list("key", "source")
            if sources.get(key) == source
        }
        if not plain:
            return scenario
        receiver = scenario.receiver.model_copy(update={"sources": sources | plain})
        return scenario.model_copy(update={"receiver": receiver})
