"""The table of actions, through the page that takes them."""

import inspect

import pytest
from django.utils import timezone

from assessment.rules.catalogue import FACTS
from cases import verbs, workflow
from cases.actions.fact_fields import typed_text
from cases.actions.table import ACTIONS, available_actions
from cases.models import Status
from cases.topics import Topic
from cases.visibility import Viewer
from clearband.roles import Role
from tests.cases.pages.visiting import Visit, fields, words
from tests.disputes import MASK, outcome, rule_all, supply_masks, upload, work

TYPED_MASK = "0 to 5: 20\r\n5 and above: 0"


def offered(user, case):
    return {action.slug for action in available_actions(Viewer.of(user, case), user)}


def today():
    return f"{timezone.localdate():%d/%m/%Y}"


def test_every_move_on_a_lodged_case_has_an_action():
    moves = {name for name, move in workflow.MOVES.items() if move.actors and move.states != (Status.DRAFT,)}
    assert {action.move for action in ACTIONS.values()} == moves


def test_fields_are_named_as_the_verbs_arguments():
    for action in ACTIONS.values():
        arguments = set(inspect.signature(action.verb).parameters)
        assert set(action.form.base_fields) - {"version", "client_number"} <= arguments, action.slug


@pytest.mark.parametrize(
    ("key", "value"),
    [
        ("emissions", MASK),
        ("emissions", "schedule-3"),
        ("eirp_dbm", -3.25),
        ("latitude", -35.123456),
        ("registered", None),
        ("registered", {"on_or_before": "2016-03-27"}),
        ("licence.ranges_mhz", [[3425, 3442.5], [3475, 3492.5]]),
        ("licence.type", "apparatus"),
        ("boundary.met", False),
    ],
)
def test_a_stored_value_can_be_typed_back(key, value):
    (fact,) = (each for each in FACTS if (each.subject, each.key) == ("transmitter", key))
    assert fact.parse(typed_text(fact, value)) == value


def test_following_the_next_step_takes_a_case_from_lodged_to_closed(
    lodged, officer, delegate, complainant, respondent
):
    agency, approver = Visit(officer, lodged), Visit(delegate, lodged)
    ours, theirs = Visit(complainant, lodged), Visit(respondent, lodged)
    mask = Topic.of_transmitter(lodged.transmitters.get(), "emissions").name

    agency.take_next_step("accept")
    theirs.take_next_step("respond", {"text": "We deny it."})
    agency.do("request-information", {"topics": [mask]}, party=respondent.organisations.get().pk)
    assert agency.step.ball == ours.step.ball == "Example Ridge Mobile Pty Ltd"
    theirs.take_next_step("answer-request", {mask: TYPED_MASK})
    assert agency.step.tab == "facts"
    agency.do("accept-statements")
    assert outcome(lodged) == "receiver-has-priority"

    agency.take_next_step("rule")
    agency.take_next_step("give-preliminary-view")
    assert not agency.step.is_yours
    ours.take_next_step("comment", {"text": "We agree."})
    theirs.take_next_step("comment", {"text": "We do not."})
    agency.take_next_step("submit")
    approver.do("send-back", {"reasons": "Deal with the second comment."})
    assert "Deal with the second comment." in agency.read("case")
    agency.take_next_step("submit")
    assert agency.step.ball == "a delegate"
    approver.take_next_step("approve")

    theirs.take_next_step("report-action", {"text": "Filter fitted.", "file": upload()})
    assert "Filter fitted." in ours.read("case")
    agency.take_next_step("check-action", {"is_done": "yes"})
    agency.take_next_step("close")
    assert (lodged.status, ours.step.ball) == (Status.CLOSED, "")


def test_a_request_is_drafted_from_the_missing_facts(under_review, officer, other_licensee):
    agency = Visit(officer, under_review)
    agency.do("add-transmitter", {"device": "3001"})
    missing = under_review.current_run.run.analysis.assessment.transmitter("3001").missing
    assert "Supply the missing facts" in agency.read(
        "assessment", transmitter=under_review.transmitters.last().pk
    )
    agency.take_next_step("request-information")
    request = under_review.requests.get()
    assert request.party == other_licensee.organisations.get()
    assert {name.partition(".")[2] for name in request.asked_for} == {each.fact for each in missing}


def test_conciliation_runs_to_a_varied_direction(under_review, officer, delegate, conciliator, respondent):
    case = under_review
    agency, approver, theirs = Visit(officer, case), Visit(delegate, case), Visit(respondent, case)
    mediator = Visit(conciliator, case)
    agency.do("refer", {"reasons": "They may yet agree."})
    assert "add-conference-material" not in offered(respondent, case)
    mediator.take_next_step("call-conference", {"day": today(), "time": "5 pm", "place": "Room 1"})
    theirs.do("add-conference-material", {"text": "We could pay half."})
    assert "pay half" in mediator.read("messages")
    assert "pay half" not in agency.read("messages")
    mediator.take_next_step("report", {"text": "No agreement."})
    terms = {"direction": "Fit a filter.", "due_on": today(), "reasons": "It came second."}
    approver.take_next_step("direct", terms | {"party": respondent.organisations.get().pk})
    theirs.do("seek-reconsideration", {"grounds": "Too soon."})
    approver.take_next_step("reconsider", terms | {"result": "varied", "direction": "Turn the antenna."})
    assert [each.description for each in case.actions.filter(lapsed_at=None)] == ["Turn the antenna."]
    assert "seek-reconsideration" not in offered(respondent, case)


def test_a_settlement_keeps_its_criteria_and_names_a_bad_figure(under_review, officer):
    agency = Visit(officer, under_review)
    refused = agency.send("settle", {"terms": "Share it.", "minimum_wanted_dbm_per_5mhz": "950"})
    assert list(refused.context["form"].errors) == ["minimum_wanted_dbm_per_5mhz"]
    agency.do("settle", {"terms": "Share it.", "minimum_wanted_dbm_per_5mhz": "−90 dBm"})
    assert under_review.agreements.get().minimum_wanted_dbm_per_5mhz == -90


@pytest.mark.parametrize(
    ("who", "slug", "answers", "status"),
    [
        ("officer", "decline", {"grounds": ["trivial"], "reasons": "Once, briefly."}, Status.DECLINED),
        ("complainant", "withdraw", {"reasons": "It stopped."}, Status.WITHDRAWN),
    ],
)
def test_early_endings(request, lodged, who, slug, answers, status):
    Visit(request.getfixturevalue(who), lodged).do(slug, answers)
    assert lodged.status == status


def test_only_what_would_work_is_offered(under_review, make_user, delegate, respondent):
    case = under_review
    assert not offered(delegate, case) & {"submit", "give-preliminary-view", "approve", "cancel-request"}
    assert not offered(respondent, case) & {"comment", "answer-request", "withdraw", "add-note"}
    supply_masks(case, delegate)
    rule_all(case, delegate)
    verbs.submit(case, by=delegate, unheard_reason="Urgent.")
    assert "approve" not in offered(delegate, case)
    assert "approve" in offered(make_user(Role.DELEGATE), case)


def test_a_form_is_closed_to_other_roles_and_explains_the_wrong_stage(under_review, officer, respondent):
    assert Visit(respondent, under_review).get("action", "name-respondent").status_code == 403
    agency = Visit(officer, under_review)
    assert agency.get("action", "no-such-thing").status_code == 404
    assert "at this stage" in words(agency.client.get(agency.url("action", "accept"), follow=True))


def test_a_conflict_keeps_what_was_typed_and_can_be_sent_again(under_review, officer, delegate):
    agency = Visit(officer, under_review)
    typed = fields(agency.get("action", "decline")) | {"grounds": ["trivial"], "reasons": "A <long> reason"}
    verbs.assign(under_review, by=delegate, officer=delegate)
    refused = agency.client.post(agency.url("action", "decline"), typed)
    assert refused.status_code == 409
    assert fields(refused)["reasons"] == ["A <long> reason"]
    assert agency.client.post(agency.url("action", "decline"), fields(refused)).status_code == 302


def test_a_change_that_could_overwrite_needs_the_version(lodged, officer):
    agency = Visit(officer, lodged)
    assert "version" in agency.client.post(agency.url("action", "accept")).context["form"].errors


def test_a_bad_fact_is_named_and_kept(under_review, officer):
    agency = Visit(officer, under_review)
    about = f"transmitter-{under_review.transmitters.get().pk}"
    answers = {
        f"{about}.centre_mhz": "3450000000",
        f"{about}.emissions": "0 to 5: 1\n6 to 9: 2",
        "source": "x",
    }
    refused = agency.send("state-facts", answers, about=about)
    errors = refused.context["form"].errors
    assert "Hz" in errors[f"{about}.centre_mhz"][0]
    assert "gap" in errors[f"{about}.emissions"][0]
    assert fields(refused)[f"{about}.centre_mhz"] == ["3450000000"]


def test_a_party_cannot_choose_a_reading(under_review, complainant):
    refused = Visit(complainant, under_review).send(
        "state-facts", {"case.readings.band": "extended", "source": "x"}, about="receiver"
    )
    assert "not a fact that you can state" in words(refused)


def test_departing_needs_reasons_and_drops_the_engines_action(ruled, officer):
    agency = Visit(officer, ruled)
    assert "reasons" in agency.send("rule", {"outcome": "compatible"}).context["form"].errors
    assert "action_owner" in agency.send("rule", {"action_owner": ""}).context["form"].errors
    departure = {"outcome": "compatible", "reasons": "Measured on site.", "action": ""}
    assert "costs" in agency.send("rule", departure).context["form"].errors
    agency.do("rule", departure | {"costs": ""})
    assert "Departs from the computed outcome" in agency.read("assessment")


def test_a_respondent_learns_nothing_of_another_from_the_forms(
    under_review, officer, respondent, other_licensee
):
    Visit(officer, under_review).do("add-transmitter", {"device": "3001"})
    theirs, other = Visit(respondent, under_review), under_review.transmitters.get(label="3001")
    for slug in offered(respondent, under_review):
        page = theirs.read("action", slug, about=f"transmitter-{other.pk}", transmitter=other.pk)
        assert "Example Links" not in page
        assert "ransmitter 3001" not in page
    refused = theirs.send("add-evidence", {"file": upload(), "title": "Notes", "transmitter": other.pk})
    assert list(refused.context["form"].errors) == ["transmitter"]
    assert "Example Links" not in theirs.read("case")


def test_a_typed_transmitter_gets_a_respondent_who_is_invited(under_review, officer, mailoutbox):
    agency = Visit(officer, under_review)
    assert "device" in agency.send("add-transmitter", {"device": "1001"}).context["form"].errors
    agency.do("add-transmitter", {"label": "Water tower"})
    agency.do("name-respondent", {"client_number": "3"})
    assert "Nobody can sign in for Example Links" in agency.read("case")
    agency.do("invite-respondent", {"email": "radio@links.example"})
    work()
    assert ["radio@links.example"] in [mail.to for mail in mailoutbox]


def test_the_officers_housekeeping(determined, officer, delegate, complainant):
    case, agency = determined, Visit(officer, determined)
    agency.do("assign", {"officer": delegate.pk, "priority": "1"})
    assert (case.officer, case.is_pressing) == (delegate, True)
    agency.do("start-correction", {"reasons": "The height was wrong."})
    agency.do("choose-register", {"as_at_interference": "yes"})
    choices = {"case.edition": "2015-as-made", "case.readings.adjacent": "any", "source": "Legal advice"}
    agency.do("state-facts", choices, about="case")
    assert (case.register_as_at_interference, case.current_run.run.scenario.readings.adjacent) == (
        True,
        "any",
    )
    reading = case.statements.get(key="readings.adjacent")
    agency.do("set-aside-statements", {"reason": "Withdrawn."}, statements=reading.pk)
    assert case.current_run.run.scenario.readings.adjacent == "abutting"
    agency.do("request-information", {"question": "How high?"}, party=case.complainant_id)
    agency.do("cancel-request")
    agency.do("send-message", {"text": "Never mind."})
    assert "Never mind." in Visit(complainant, case).read("messages")
    agency.do("abandon-correction", {"reasons": "It was right."})
    assert case.status == Status.DETERMINED


def test_an_in_band_case_takes_a_certificates_result(lodged, officer):
    agency, about = Visit(officer, lodged), f"transmitter-{lodged.transmitters.get().pk}"
    overlap = {f"{about}.centre_mhz": "3437.5", f"{about}.licence.ranges_mhz": "3425-3442.5"}
    agency.do("state-facts", overlap | {"source": "site visit"}, about=about)
    page = agency.get("assessment")
    assert "Record a certificate’s result" in words(page)
    result = {f"{about}.boundary.met": "no", f"{about}.boundary.source": "Certificate 7", "source": "letter"}
    agency.do("state-facts", result, topics=page.context["boundary_topics"])
    assert outcome(lodged) == "boundary-breached"
