"""Every way in which a case ends, through the verbs."""

from datetime import timedelta

import pytest
from django.utils import timezone

from cases import reminders, verbs
from cases.models import Status
from clearband.errors import BadInput, Refused
from tests.disputes import draft_complaint, upload, work


def in_days(days):
    return timezone.localdate() + timedelta(days)


def issued(case):
    work(case)
    return [document.kind for document in case.documents.exclude(issued_at=None)]


@pytest.fixture
def reported(under_review, officer, conciliator):
    verbs.refer(under_review, by=officer, conciliator=conciliator, reasons="The parties are close.")
    verbs.report(under_review, by=conciliator, text="No agreement was reached.")
    return under_review


@pytest.fixture
def directed(reported, delegate, respondent):
    party = respondent.organisations.get()
    verbs.direct(
        reported, by=delegate, party=party, direction="Fit a filter.", due_on=in_days(30), reasons="Why."
    )
    work(reported)
    return reported


def test_declining_needs_grounds_and_never_tells_the_respondent(lodged, officer, complainant):
    with pytest.raises(BadInput, match="ground"):
        verbs.decline(lodged, by=officer, grounds=[], reasons="No.")
    verbs.decline(lodged, by=officer, grounds=["no-negotiation"], reasons="Talk to them first.")
    assert (issued(lodged), lodged.status, lodged.next_due_on) == (["decline"], Status.DECLINED, None)
    assert list(lodged.documents.get().recipients.all()) == [lodged.complainant]


def test_only_the_complainant_withdraws(under_review, complainant, respondent):
    with pytest.raises(Refused):
        verbs.withdraw(under_review, by=respondent, reasons="Please.")
    verbs.withdraw(under_review, by=complainant, reasons="It has stopped.")
    assert (issued(under_review)[-1], under_review.status) == ("withdrawal", Status.WITHDRAWN)


def test_agreed_criteria_govern_later_cases_between_the_same_two(
    under_review, officer, complainant, respondent
):
    party = respondent.organisations.get()
    verbs.settle(under_review, by=officer, respondent=party, terms="A looser ratio.", ratio_db=6)
    assert (issued(under_review)[-1], under_review.status) == ("settlement", Status.SETTLED)

    later = draft_complaint(complainant, transmitters=[2002, 3001])
    verbs.lodge(later, by=complainant)
    work(later)
    same_licensee, another = later.current_run.run.analysis.assessment.transmitters
    assert same_licensee.limit_dbm == pytest.approx(-92.49 - 6, abs=0.01)
    assert later.current_run.run.scenario.transmitter(another.id).agreed.ratio_db is None
    assert "1.3(3)" in [finding.section for finding in same_licensee.findings]


def test_settling_with_one_respondent_leaves_the_other(complainant, officer, respondent):
    case = draft_complaint(complainant, transmitters=[2001, 3001])
    verbs.lodge(case, by=complainant)
    verbs.accept(case, by=officer)
    verbs.settle(case, by=officer, respondent=respondent.organisations.get(), terms="A filter is fitted.")
    assert case.status == Status.UNDER_REVIEW
    assert [each.id for each in case.current_run.run.scenario.transmitters] == ["3001"]


def test_a_case_closes_only_when_its_actions_are_complete(determined, officer, complainant, respondent):
    action = determined.actions.get()
    with pytest.raises(Refused, match="not been confirmed"):
        verbs.close(determined, by=officer)
    with pytest.raises(Refused, match="Only"):
        verbs.report_action(determined, by=complainant, action=action, text="Done.")
    verbs.report_action(determined, by=respondent, action=action, text="A filter is fitted.", file=upload())
    verbs.check_action(determined, by=officer, action=action, is_done=True)
    verbs.close(determined, by=officer)
    assert determined.status == Status.CLOSED
    assert determined.ended_at


def test_no_direction_comes_before_the_report(under_review, officer, conciliator, delegate):
    verbs.refer(under_review, by=officer, conciliator=conciliator, reasons="The parties are close.")
    with pytest.raises(Refused, match="in conciliation"):
        verbs.direct(
            under_review,
            by=delegate,
            party=under_review.complainant,
            direction="x",
            due_on=in_days(1),
            reasons="x",
        )


def test_giving_no_direction_closes_the_case_with_a_notice(reported, delegate):
    verbs.give_no_direction(reported, by=delegate, reasons="The interference has stopped.")
    assert (issued(reported)[-1], reported.status) == ("no-direction", Status.CLOSED)


@pytest.mark.parametrize(("days_ago", "is_in_time"), [(28, True), (29, False)])
def test_reconsideration_is_sought_within_28_days(directed, respondent, days_ago, is_in_time, travel):
    travel(days_ago)
    if is_in_time:
        verbs.seek_reconsideration(directed, by=respondent, grounds="New evidence.")
        assert directed.reconsiderations.get().decide_by == in_days(90)
    else:
        with pytest.raises(Refused, match="last day"):
            verbs.seek_reconsideration(directed, by=respondent, grounds="New evidence.")


@pytest.mark.parametrize(
    ("result", "outstanding"), [("affirmed", ["Fit a filter."]), ("varied", ["Turn it."]), ("revoked", [])]
)
def test_reconsideration_decides_what_is_left_to_do(directed, respondent, delegate, result, outstanding):
    verbs.seek_reconsideration(directed, by=respondent, grounds="New evidence.")
    verbs.reconsider(
        directed, by=delegate, result=result, reasons="Why.", direction="Turn it.", due_on=in_days(9)
    )
    assert [action.description for action in directed.actions.filter(lapsed_at=None)] == outstanding


@pytest.mark.parametrize(("days", "status"), [(90, Status.RECONSIDERATION), (91, Status.DIRECTED)])
def test_a_direction_stands_after_90_days(directed, respondent, travel, days, status):
    verbs.seek_reconsideration(directed, by=respondent, grounds="New evidence.")
    travel(days)
    reminders.send_all()
    directed.refresh_from_db()
    assert directed.status == status


def test_a_dispute_can_pass_to_another_conciliator(under_review, officer, conciliator, make_user):
    successor = make_user("conciliator")
    for each in (conciliator, successor):
        verbs.refer(under_review, by=officer, conciliator=each, reasons="They are free.")
    with pytest.raises(Refused):
        verbs.report(under_review, by=conciliator, text="No agreement.")
    verbs.report(under_review, by=successor, text="No agreement.")
    assert under_review.status == Status.REPORTED
