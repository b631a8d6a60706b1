"""How a case stands for one person: what decides which actions are open, and what happens next."""

from copy import deepcopy
from dataclasses import dataclass
from functools import cached_property

from django.db.models import Q
from django.utils import timezone

from accounts.models import Organisation, User
from assessment.rules.scenario import Document as Facts
from cases import clocks, drafting, runs, scenarios
from cases.models import (
    Case,
    CaseRun,
    Document,
    Evidence,
    InformationRequest,
    RequiredAction,
    Ruling,
    Statement,
    Transmitter,
)
from cases.topics import Topic
from cases.visibility import Viewer
from cases.workflow import UNDECIDED, WITH_ACTIONS


@dataclass(frozen=True)
class Standing:
    """Each answer is worked out when first asked for, and kept. Make a new one after a verb."""

    viewer: Viewer
    user: User

    @property
    def case(self) -> Case:
        return self.viewer.case

    @cached_property
    def documents(self) -> list[Document]:
        """The conciliator also follows their own notices and report while those are being made."""
        documents = self.viewer.documents
        if self.viewer.is_conciliator:
            own = Q(made_by=self.user, kind__in=[Document.Kind.CONFERENCE, Document.Kind.REPORT])
            documents = self.case.documents.filter(Q(pk__in=documents) | own)
        return list(documents.select_related("job", "superseded_by"))

    def latest(self, kind: Document.Kind) -> Document | None:
        return next((each for each in reversed(self.documents) if each.kind == kind), None)

    @cached_property
    def deadlines(self) -> list[clocks.Deadline]:
        """A respondent is not shown those that would tell it of another respondent."""
        due = clocks.deadlines(self.case)
        if self.viewer.is_staff or self.viewer.is_complainant:
            return due
        sees_agencys = self.case.status not in WITH_ACTIONS
        return [
            each for each in due if (each.party in self.viewer.organisations if each.party else sees_agencys)
        ]

    @cached_property
    def open_requests(self) -> list[InformationRequest]:
        return list(self.viewer.requests.filter(closed_at=None))

    @cached_property
    def live_statements(self) -> list[Statement]:
        """Those that are accepted or waiting, and are about something still in dispute."""
        live = self.viewer.statements.exclude(state=Statement.State.SET_ASIDE)
        return list(live.filter(transmitter__removed_at=None).defer("value"))

    @property
    def waiting_statements(self) -> list[Statement]:
        return [each for each in self.live_statements if each.state == Statement.State.PROPOSED]

    @cached_property
    def unused_measurements(self) -> list[Evidence]:
        """The measurements and patterns that the person may put to use."""
        files = self.viewer.evidence.exclude(kind=Evidence.Kind.DOCUMENT)
        if not self.viewer.is_caseworker:
            files = files.filter(party__in=self.viewer.organisations)
        in_use = {each.evidence_id for each in self.live_statements}
        return [each for each in files if each.pk not in in_use]

    @cached_property
    def outstanding_actions(self) -> list[RequiredAction]:
        return list(self.viewer.actions.filter(confirmed_at=None, lapsed_at=None))

    @property
    def own_actions(self) -> list[RequiredAction]:
        owned = [each for each in self.outstanding_actions if each.owner in self.viewer.organisations]
        return [each for each in owned if not each.reported_at]

    @property
    def told_respondents(self) -> list[Organisation]:
        told = (each.respondent for each in self.viewer.transmitters if each.notified_at)
        return list(dict.fromkeys(filter(None, told)))

    @property
    def parties(self) -> list[Organisation]:
        return list(dict.fromkeys([self.case.complainant, *self.told_respondents]))

    @property
    def untold(self) -> list[Transmitter]:
        return [each for each in self.viewer.transmitters if not each.notified_at]

    @cached_property
    def respondents_without_account(self) -> list[Organisation]:
        if not self.viewer.is_caseworker:
            return []
        told = Organisation.objects.filter(pk__in=[each.pk for each in self.told_respondents])
        return list(told.exclude(members__is_active=True).exclude(pk=self.case.complainant_id))

    @property
    def may_seek_reconsideration(self) -> bool:
        direction = self.latest(Document.Kind.DIRECTION)
        in_time = direction and direction.reply_by and timezone.localdate() <= direction.reply_by
        return bool(in_time) and not self.case.reconsiderations.exists()

    @cached_property
    def register_facts(self) -> Facts:
        """The scenario before any statement. Reading the Register is most of a page's cost."""
        return scenarios.build(self.case, self.viewer.transmitters, [])

    @cached_property
    def _facts_and_outdated_masks(self) -> tuple[Facts, list[Statement]]:
        facts = deepcopy(self.register_facts)
        accepted = self.viewer.statements.filter(state=Statement.State.ACCEPTED)
        return facts, scenarios.lay_over(facts, self.viewer.transmitters, accepted)

    @property
    def known_facts(self) -> Facts:
        """With the accepted statements that the person may see. A caseworker sees them all."""
        return self._facts_and_outdated_masks[0]

    @property
    def outdated_masks(self) -> list[Statement]:
        """The accepted masks that are not used, because their traces must be read again."""
        return self._facts_and_outdated_masks[1]

    # The current run and the draft are the caseworkers' alone. For anyone else there is none.

    @cached_property
    def current_run(self) -> CaseRun | None:
        return self.case.current_run if self.viewer.is_caseworker else None

    @cached_property
    def is_stale(self) -> bool:
        if not self.current_run or self.case.status not in UNDECIDED:
            return False
        return not runs.stands(self.current_run, self.known_facts)

    @property
    def sound_run(self) -> CaseRun | None:
        """The current run, if it has finished on facts that still stand."""
        current = self.current_run
        return current if current and current.run.finished_at and not self.is_stale else None

    @cached_property
    def missing_by_supplier(self) -> dict[Organisation | None, list[Topic]]:
        """The current run's missing facts, by the party that can be asked. None stands for the officer."""
        grouped: dict[Organisation | None, list[Topic]] = {}
        for missing in self.sound_run.run.analysis.assessment.missing if self.sound_run else ():
            topic = Topic.of_missing(missing, self.viewer.all_transmitters)
            grouped.setdefault(self.supplier_of(topic), []).append(topic)
        return grouped

    def supplier_of(self, topic: Topic) -> Organisation | None:
        if topic.fact.supplier == "respondent" and topic.transmitter and topic.transmitter.notified_at:
            return topic.transmitter.respondent
        is_complainants = topic.fact.supplier == "complainant" and topic.subject != "case"
        return self.case.complainant if is_complainants else None

    @property
    def with_boundary(self) -> list[Transmitter]:
        """The transmitters whose indicative device boundary has a result."""
        studies = self.sound_run.run.analysis.boundaries if self.sound_run else {}
        decided = {label for label, study in studies.items() if study.met is not None}
        return [each for each in self.viewer.transmitters if each.label in decided]

    @cached_property
    def rulings(self) -> dict[Transmitter, Ruling]:
        rulings = drafting.current_rulings(self.current_run) if self.current_run else {}
        return {each: rulings[each] for each in self.viewer.transmitters if each in rulings}

    @property
    def unruled(self) -> list[Transmitter]:
        return [each for each in self.viewer.transmitters if each not in self.rulings]

    @property
    def is_drafted(self) -> bool:
        all_told = not any(each.respondent for each in self.untold)
        return bool(self.rulings and not self.unruled and all_told and self.sound_run)

    @property
    def is_drafter(self) -> bool:
        authors = {self.case.submitted_by_id, *(each.author_id for each in self.rulings.values())}
        return self.user.pk in authors

    @cached_property
    def why_unheard(self) -> str | None:
        return drafting.why_unheard(self.case, list(self.rulings.values()))
