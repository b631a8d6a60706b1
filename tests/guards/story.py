"""Every action on a lodged case, in an order in which each would work, with who may take it."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import timedelta

from django.urls import reverse
from django.utils import timezone

from accounts.models import Organisation
from assessment.measurements.front import template
from cases import verbs
from tests.disputes import draft_complaint, upload, work
from tests.guards.cast import (
    CASEWORKERS,
    COMPLAINANT,
    CONCILIATOR,
    DELEGATE,
    IN_THE_CASE,
    PARTIES,
    RESPONDENT,
    undone,
)


@dataclass(frozen=True)
class Step:
    slug: str
    who: tuple[str, ...]  # the first of them takes it in the story
    answers: Callable[["Dispute"], dict] = lambda dispute: {}  # as the API takes them
    is_kept: bool = True  # False for a side road, which is undone
    is_personal: bool = False  # the other party has the same action, but not for this thing
    given: Callable[["Dispute"], None] = lambda dispute: None


class Dispute:
    """A complaint against transmitter 2001, in which people type `text` into every box."""

    def __init__(self, cast, text="Some words"):
        self.cast, self.text = cast, text
        self.case = draft_complaint(cast["complainant"])
        verbs.describe(self.case, by=cast["complainant"], description=text, effect=text, negotiation=text)
        verbs.lodge(self.case, by=cast["complainant"])
        # So that the conciliator is tried at every stage, as in a case that has come back from conciliation.
        self.case.conciliator = cast["conciliator"]
        self.case.save()
        work(self.case)
        self.transmitter = self.case.transmitters.get().pk
        self.respondent = cast.organisations["respondent"].pk
        self.soon = str(timezone.localdate() + timedelta(30))

    def steps(self, until=None):
        """Pause before each step, and then take it."""
        for step in STORY:
            if step.is_kept:
                yield from self._take(step)
            else:
                with undone():
                    yield from self._take(step)
                self.case.refresh_from_db()
            if step.slug == until:
                return

    def advance(self, until=None):
        for _ in self.steps(until):
            pass
        return self

    def _take(self, step):
        step.given(self)
        yield step
        self.do(step)

    def do(self, step):
        response = self.cast.ask(step.who[0], "POST", *self.by_api(step))
        assert response.status_code == (400 if step.slug == "adopt-boundary" else 200), (
            step.slug,
            response.body,
        )
        work(self.case)

    def by_api(self, step, changes=None):
        """The address and the request."""
        url = reverse(f"cases-api:do-{step.slug}", args=[self.case.reference])
        return url, {"version": self.case.version} | step.answers(self) | (changes or {})

    def by_page(self, step, changes=None):
        _, answers = self.by_api(step, changes)
        answers |= answers.pop("facts", {})
        answers |= {f"options.{name}": value for name, value in answers.pop("options", {}).items()}
        typed = {name: "yes" if value is True else value for name, value in answers.items()}
        return reverse("cases:action", args=[self.case.reference, step.slug]), typed

    def say(self, *fields):
        return dict.fromkeys(fields, self.text)

    def file(self, content=b"Notes", extension="txt"):
        as_a_browser_sends_it = str.maketrans({'"': "%22", "\r": "%0D", "\n": "%0A", "\\": ""})
        return upload(content, f"{self.text.translate(as_a_browser_sends_it)}.{extension}")

    def last(self, rows, **conditions):
        return getattr(self.case, rows).filter(**conditions).latest("pk").pk

    def fact(self, key):
        return f"transmitter-{self.transmitter}.{key}"


def _name_someone_without_an_account(dispute):
    case, officer = dispute.case, dispute.cast["officer"]
    # Otherwise the second respondent would be told too.
    verbs.remove_transmitter(case, by=officer, transmitter=case.transmitters.last(), reasons="For now.")
    transmitter = verbs.add_transmitter(case, by=officer, label=dispute.text[:60])
    organisation = Organisation.objects.create(name=dispute.text)
    verbs.name_respondent(case, by=officer, transmitter=transmitter, respondent=organisation)


def _words(*fields):
    return lambda d: d.say(*fields)


def _rule(d):
    return {"transmitter": d.transmitter, "action_business_days": 5} | d.say("reasons", "action", "costs")


WITH_THE_AGENCY = PARTIES + CASEWORKERS
# fmt: off
STORY = [
    Step("assign", CASEWORKERS, lambda d: {"officer": d.cast["officer"].pk, "priority": "2"}),
    Step("decline", CASEWORKERS, lambda d: {"grounds": ["trivial"]} | d.say("reasons"), is_kept=False),
    Step("accept", CASEWORKERS),
    # The second respondent is named here, and never told.
    Step("add-transmitter", COMPLAINANT + CASEWORKERS, lambda d: {"device": "3001"}),
    Step("name-respondent", CASEWORKERS,
         lambda d: {"transmitter": d.last("transmitters"), "client_number": 3}, is_kept=False),
    Step("invite-respondent", CASEWORKERS,
         lambda d: {"respondent": Organisation.objects.latest("pk").pk, "email": "new@people.example"},
         is_kept=False, given=_name_someone_without_an_account),
    Step("withdraw", COMPLAINANT, _words("reasons"), is_kept=False),
    Step("send-message", WITH_THE_AGENCY, _words("text")),
    Step("add-note", CASEWORKERS, _words("text")),
    Step("respond", RESPONDENT,
         lambda d: {"facts": {d.fact("emissions"): "0 to 5: 20\n5 and above: 0"}, "file": d.file()}
         | d.say("text", "summary")),
    Step("accept-statements", CASEWORKERS,
         lambda d: {"statements": [d.last("statements")]} | d.say("reason")),
    Step("add-evidence", WITH_THE_AGENCY,
         lambda d: {"kind": "pattern", "file": d.file(template("pattern")[1], "msi"),
                    "transmitter": d.transmitter} | d.say("title", "summary")),
    Step("reread-measurement", COMPLAINANT + CASEWORKERS, lambda d: {"evidence": d.last("evidence")},
         is_personal=True),
    Step("use-measurement", COMPLAINANT + CASEWORKERS, lambda d: {"evidence": d.last("evidence")},
         is_personal=True),
    Step("set-aside-statements", CASEWORKERS,
         lambda d: {"statements": [each.pk for each in d.case.statements.filter(state="proposed")]}
         | d.say("reason")),
    Step("state-facts", CASEWORKERS + PARTIES,
         lambda d: {"facts": {d.fact("licence.number"): d.text, d.fact("eirp_dbm"): "59"},
                    "evidence": d.last("evidence")} | d.say("source")),
    Step("request-information", CASEWORKERS,
         lambda d: {"party": d.respondent, "topics": [d.fact("eirp_dbm")], "due_on": d.soon}
         | d.say("question")),
    Step("cancel-request", CASEWORKERS, lambda d: {"request": d.last("requests")}, is_kept=False),
    Step("answer-request", RESPONDENT,
         lambda d: {"request": d.last("requests"), "file": d.file(), "confidential": True}
         | d.say("text", "summary"), is_personal=True),
    # There is no boundary to adopt here, so even an officer gets only as far as the form.
    Step("adopt-boundary", CASEWORKERS, lambda d: {"transmitter": d.transmitter}),
    Step("choose-register", CASEWORKERS, lambda d: {"as_at_interference": True}, is_kept=False),
    Step("run-again", CASEWORKERS, is_kept=False),
    Step("settle", CASEWORKERS, lambda d: {"respondent": d.respondent, "ratio_db": 10} | d.say("terms"),
         is_kept=False),
    Step("remove-transmitter", COMPLAINANT + CASEWORKERS,
         lambda d: {"transmitter": d.last("transmitters")} | d.say("reasons")),
    Step("rule", CASEWORKERS, _rule),
    Step("give-preliminary-view", CASEWORKERS),
    Step("comment", PARTIES, _words("text")),
    Step("submit", CASEWORKERS, _words("unheard_reason")),
    Step("send-back", DELEGATE, _words("reasons"), is_kept=False),
    Step("approve", DELEGATE),
    Step("start-correction", CASEWORKERS, _words("reasons")),
    Step("abandon-correction", CASEWORKERS, _words("reasons")),
    Step("report-action", RESPONDENT,
         lambda d: {"action": d.last("actions"), "file": d.file()} | d.say("text"), is_personal=True),
    Step("check-action", CASEWORKERS,
         lambda d: {"action": d.last("actions"), "is_done": True} | d.say("reasons")),
    Step("close", CASEWORKERS, is_kept=False),
    Step("refer", CASEWORKERS, lambda d: {"conciliator": d.cast["conciliator"].pk} | d.say("reasons")),
    Step("call-conference", CONCILIATOR, lambda d: {"day": d.soon} | d.say("time", "place", "matters")),
    Step("add-conference-material", PARTIES + CONCILIATOR, lambda d: {"file": d.file()} | d.say("text")),
    Step("report", CONCILIATOR, lambda d: {"copy_to_parties": True} | d.say("text", "recommendation")),
    Step("give-no-direction", DELEGATE, _words("reasons"), is_kept=False),
    Step("direct", DELEGATE,
         lambda d: {"party": d.respondent, "due_on": d.soon} | d.say("direction", "reasons")),
    Step("seek-reconsideration", PARTIES, _words("grounds")),
    Step("reconsider", DELEGATE,
         lambda d: {"result": "varied", "due_on": d.soon} | d.say("direction", "reasons")),
]
# fmt: on
STEPS = {step.slug: step for step in STORY}


def who_sees(case):
    """A respondent learns of a complaint when it is accepted."""
    return [part for part in IN_THE_CASE if part != "respondent" or case.status != "lodged"]
