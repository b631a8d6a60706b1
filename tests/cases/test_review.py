"""Lodging, facts, requests and the determination, through the verbs."""

from datetime import timedelta

import pytest
from django.utils import timezone

from assessment.rules.engine import assess
from cases import runs, verbs
from cases.models import Case, Document, Statement, Status
from cases.queues import related_cases
from cases.topics import Topic
from cases.trials import try_out
from cases.visibility import Viewer
from clearband.errors import BadInput, Conflict, Refused
from registry.verbs import record_restricted_block, withdraw_restricted_block
from tests import extracts
from tests.disputes import MASK, draft_complaint, outcome, rule_all, upload, work

WANTED = Topic.of_receiver("wanted_dbm")


def about_transmitter(case, key):
    return Topic.of_transmitter(case.transmitters.first(), key)


def move_transmitter_to(azimuth_deg, as_at):
    extract = extracts.canberra()
    extracts.device_row(extract, 2001)["AZIMUTH"] = azimuth_deg
    extracts.load(extract, as_at)


def test_lodging_gives_a_reference_and_one_assessment(lodged):
    assert lodged.reference == f"CB-{timezone.localdate().year}-{lodged.pk:05d}"
    assert lodged.runs.count() == 1
    assert outcome(lodged) == "receiver-has-priority"


def test_an_incomplete_draft_is_not_lodged(complainant):
    case = verbs.start_complaint(by=complainant, organisation=complainant.organisations.get())
    with pytest.raises(BadInput, match="Choose the receiver"):
        verbs.lodge(case, by=complainant)
    assert (case.status, case.reference) == (Status.DRAFT, None)


def test_a_licensee_complains_only_for_its_own_receiver(respondent):
    case = verbs.start_complaint(by=respondent, organisation=respondent.organisations.get())
    with pytest.raises(BadInput, match="not one of"):
        verbs.set_receiver(case, by=respondent, device=extracts.device(1001))


def test_a_receiver_that_was_typed_in_is_not_protected(draft, complainant):
    verbs.set_receiver(draft, by=complainant, label="Roof unit")
    values = {"licence.type": "spectrum", "centre_mhz": 3437.5, "bandwidth_mhz": 10}
    verbs.set_answers(draft, by=complainant, values={Topic.of_receiver(k): v for k, v in values.items()})
    assert (
        try_out(Viewer.of(complainant, draft)).analysis.assessment.transmitters[0].outcome == "not-protected"
    )


def test_a_complainant_cannot_overrule_the_register_or_speak_for_both(draft, complainant):
    claims = {Topic.of_receiver("registered"): "2015-12-15", about_transmitter(draft, "agreed.ratio_db"): 30}
    verbs.set_answers(draft, by=complainant, values=claims)
    verbs.lodge(draft, by=complainant)
    waiting = draft.statements.filter(state=Statement.State.PROPOSED)
    assert {each.key for each in waiting} == {"registered", "agreed.ratio_db"}
    assert draft.current_run.run.facts["receiver"]["registered"] == "2017-03-01"


def test_discarding_a_draft_removes_its_files(draft, complainant, django_capture_on_commit_callbacks):
    file = verbs.add_evidence(draft, by=complainant, file=upload(), title="Notes").file
    with django_capture_on_commit_callbacks(execute=True):
        verbs.discard_draft(draft, by=complainant)
    assert not Case.objects.exists()
    assert not file.storage.exists(file.name)


def test_an_answer_counts_only_once_the_officer_accepts_it(under_review, officer, respondent):
    case, mask = under_review, about_transmitter(under_review, "emissions")
    verbs.state_facts(
        case, by=officer, values={about_transmitter(case, "path.loss_db"): 140}, source="a survey"
    )
    request = verbs.request_information(case, by=officer, party=respondent.organisations.get(), topics=[mask])
    verbs.answer_request(case, by=respondent, request=request, values={mask: MASK})
    work(case)
    assert outcome(case) == "needs-information"

    verbs.accept_statements(case, by=officer, statements=case.statements.filter(key="emissions"))
    work(case)
    assert outcome(case) == "reduce-emissions"
    assert [each.is_current for each in case.runs.all()] == [False, False, True]
    assert "respondent" in case.current_run.run.scenario.transmitters[0].sources["emissions"]


def test_choosing_between_conflicting_statements_needs_a_reason(under_review, officer, respondent):
    rival = verbs.state_facts(under_review, by=respondent, values={WANTED: -99}, source="our drive test")
    with pytest.raises(BadInput, match="reason"):
        verbs.accept_statements(under_review, by=officer, statements=rival)
    verbs.accept_statements(under_review, by=officer, statements=rival, reason="It is the later test.")
    work(under_review)
    assert outcome(under_review) == "not-protected"
    assert [each.state for each in under_review.statements.filter(key="wanted_dbm")] == [
        "set-aside",
        "accepted",
    ]


def test_a_party_cannot_choose_a_reading(under_review, complainant):
    with pytest.raises(Refused, match="Only an officer"):
        verbs.state_facts(
            under_review, by=complainant, values={Topic("case", "readings.band"): "extended"}, source="us"
        )


def test_a_bad_fact_changes_nothing(under_review, officer):
    events = under_review.events.count()
    with pytest.raises(BadInput, match="centre_mhz"):
        verbs.state_facts(
            under_review, by=officer, values={Topic.of_receiver("centre_mhz"): 3.4e9}, source="x"
        )
    assert (under_review.events.count(), under_review.runs.count()) == (events, 1)


def test_the_second_of_two_editors_is_told(under_review, officer, delegate):
    same_case = Case.objects.get(pk=under_review.pk)
    verbs.assign(under_review, by=officer, officer=officer, priority=1)
    with pytest.raises(Conflict):
        verbs.assign(same_case, by=delegate, officer=delegate, priority=3)
    assert (same_case.officer, same_case.priority) == (officer, 1)


def test_a_message_does_not_get_in_an_editors_way(under_review, officer, complainant):
    verbs.send_message(Case.objects.get(pk=under_review.pk), by=complainant, text="Any news?")
    verbs.assign(under_review, by=officer, officer=officer, priority=1)
    assert under_review.priority == 1


def test_departing_needs_reasons_and_drops_the_engines_action(ruled, officer):
    transmitter = ruled.transmitters.get()
    with pytest.raises(BadInput, match="reasons"):
        verbs.rule(ruled, by=officer, transmitter=transmitter, outcome="compatible")
    ruling = verbs.rule(
        ruled, by=officer, transmitter=transmitter, outcome="compatible", reasons="Site test."
    )
    assert (ruling.departs, ruling.action, ruling.action_owner) == (True, "", None)


def test_skipping_the_preliminary_view_needs_a_reason(ruled, officer):
    with pytest.raises(BadInput, match="not been given a preliminary view"):
        verbs.submit(ruled, by=officer)


def test_submitting_waits_for_comments(ruled, officer, complainant, respondent):
    verbs.give_preliminary_view(ruled, by=officer)
    work(ruled)
    verbs.comment(ruled, by=complainant, text="We agree.")
    with pytest.raises(BadInput, match="time for comments has not ended"):
        verbs.submit(ruled, by=officer)
    verbs.comment(ruled, by=respondent, text="We do not.")
    verbs.submit(ruled, by=officer)
    assert (ruled.status, ruled.unheard_reason) == (Status.AWAITING_APPROVAL, "")


def test_silence_ends_with_the_time_for_comments(ruled, officer):
    view = verbs.give_preliminary_view(ruled, by=officer)
    work(ruled)
    Document.objects.filter(pk=view.pk).update(reply_by=timezone.localdate() - timedelta(1))
    verbs.submit(ruled, by=officer)
    assert ruled.status == Status.AWAITING_APPROVAL


@pytest.mark.parametrize("delegates_part", ["ruled", "submitted"])
def test_nobody_approves_their_own_draft(ruled, officer, delegate, delegates_part):
    rule_all(ruled, delegate if delegates_part == "ruled" else officer)
    verbs.submit(ruled, by=delegate if delegates_part == "submitted" else officer, unheard_reason="Urgent.")
    with pytest.raises(Refused, match="another delegate"):
        verbs.approve(ruled, by=delegate)
    assert ruled.status == Status.AWAITING_APPROVAL


def test_an_officer_cannot_approve(submitted, make_user):
    with pytest.raises(Refused, match="Only a delegate"):
        verbs.approve(submitted, by=make_user("officer"))


def test_new_evidence_voids_the_submission(submitted, respondent, delegate):
    verbs.add_evidence(submitted, by=respondent, file=upload(), title="A late report")
    assert submitted.status == Status.UNDER_REVIEW
    with pytest.raises(Refused):
        verbs.approve(submitted, by=delegate)


def test_a_stale_assessment_is_not_issued_even_before_the_recheck(submitted, delegate):
    move_transmitter_to(90, "2025-06-01")
    with pytest.raises(Refused, match="stale"):
        verbs.approve(submitted, by=delegate)


def test_an_earlier_engines_run_stands_unless_this_one_concludes_otherwise(submitted, officer, delegate):
    run = submitted.current_run.run
    run.result["assessment"]["engine_version"] = "1.0"
    run.result["assessment"]["transmitters"][0]["decision"] = "In other words."
    run.save()
    assert not runs.is_stale(submitted)

    run.result["assessment"]["transmitters"][0]["outcome"] = "transmitter-has-priority"
    run.save()
    with pytest.raises(Refused, match="stale"):
        verbs.approve(submitted, by=delegate)
    verbs.run_again(submitted, by=officer)
    work(submitted)
    assert outcome(submitted) == "receiver-has-priority"
    assert not runs.is_stale(submitted)


def test_an_officers_entry_and_its_withdrawal_each_show_at_once(ruled, officer):
    assert not runs.is_stale(ruled)
    block = record_restricted_block("100", low_mhz=3430, high_mhz=3440, source="the licence", by=officer)
    assert runs.is_stale(ruled)
    withdraw_restricted_block(block, reason="A slip.", by=officer)
    assert not runs.is_stale(ruled)


def test_an_import_that_changes_a_device_tells_the_officer(submitted, officer, mailoutbox):
    move_transmitter_to(90, "2025-06-01")
    work(submitted)
    assert submitted.status == Status.UNDER_REVIEW
    assert submitted.current_run.run.scenario.transmitters[0].antenna.azimuth_deg == 90
    assert [mail.to for mail in mailoutbox if "Register has changed" in mail.subject] == [[officer.email]]


def test_an_import_that_changes_other_devices_leaves_the_case_alone(submitted):
    extract = extracts.canberra()
    extracts.device_row(extract, 3001)["AZIMUTH"] = 10
    extracts.load(extract, "2025-06-01")
    work(submitted)
    assert submitted.status == Status.AWAITING_APPROVAL
    assert not runs.is_stale(submitted)


def test_a_case_can_take_the_register_of_the_day(under_review, officer):
    move_transmitter_to(90, "2025-06-01")
    work(under_review)
    verbs.choose_register(under_review, by=officer, as_at_interference=True)
    assert under_review.current_run.run.scenario.transmitters[0].antenna.azimuth_deg == 270
    assert str(under_review.current_run.register_date) == "2025-01-01"


def test_a_determination_outlives_the_register_and_replays(determined):
    move_transmitter_to(90, "2025-06-01")
    work(determined)
    run = determined.documents.get(kind="determination").run.run
    assert determined.current_run.run == run
    assert run.scenario.transmitters[0].antenna.azimuth_deg == 270
    assert assess(run.scenario, run.edition) == run.analysis.assessment


def test_a_correction_supersedes(determined, officer, delegate):
    verbs.start_correction(determined, by=officer, reasons="The wanted level was misread.")
    verbs.state_facts(determined, by=officer, values={WANTED: -99}, source="the log")
    work(determined)
    first = determined.documents.get(kind="determination")
    assert first.superseded_by is None

    rule_all(determined, officer)
    verbs.submit(determined, by=officer, unheard_reason="Both parties agree on the slip.")
    second = verbs.approve(determined, by=delegate)
    work(determined)
    first.refresh_from_db()
    assert (first.superseded_by, second.number, second.rulings.get().outcome) == (second, 2, "not-protected")
    assert first.actions.get().lapsed_at


def test_a_transmitter_added_by_the_complainant_waits_for_the_officer(under_review, complainant, officer):
    added = verbs.add_transmitter(under_review, by=complainant, device=extracts.device(3001))
    work(under_review)
    for transmitter in under_review.transmitters.all():
        verbs.rule(under_review, by=officer, transmitter=transmitter, reasons="On what is known.")
    with pytest.raises(Refused, match="has not been told"):
        verbs.give_preliminary_view(under_review, by=officer)
    verbs.name_respondent(under_review, by=officer, transmitter=added, respondent=added.respondent)
    assert added.respondent in under_review.parties


def test_a_what_if_stores_nothing(ruled, officer):
    changes = {about_transmitter(ruled, "path.loss_db"): 180}
    assert (
        try_out(Viewer.of(officer, ruled), changes).analysis.assessment.transmitters[0].outcome
        == "compatible"
    )
    assert outcome(ruled) == "receiver-has-priority"


def test_duplicates_and_related_complaints_are_pointed_out(lodged, complainant):
    twin, sibling = draft_complaint(complainant), draft_complaint(complainant, transmitters=[3001])
    assert related_cases(lodged) == []
    verbs.lodge(twin, by=complainant)
    verbs.lodge(sibling, by=complainant)
    assert dict(related_cases(lodged)) == {
        twin: "Possible duplicate: the same receiver and the same source",
        sibling: "Is about the same receiver",
    }
