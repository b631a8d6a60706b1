from datetime import date, datetime, timedelta
from zoneinfo import ZoneInfo

import pytest
from django.utils import timezone

from cases import clocks, reminders, verbs
from cases.models import Case
from cases.queues import Queue, queue_sizes
from tests.disputes import work


@pytest.mark.parametrize(
    ("start", "days", "due"),
    [
        (date(2026, 2, 6), 1, date(2026, 2, 9)),  # a weekend
        (date(2026, 3, 6), 1, date(2026, 3, 10)),  # Canberra Day
        (date(2026, 4, 2), 1, date(2026, 4, 7)),  # Easter
        (date(2026, 12, 24), 3, date(2026, 12, 31)),  # Boxing Day, observed on the Monday
    ],
)
def test_business_days_skip_weekends_and_the_agencys_holidays(start, days, due):
    assert clocks.add_business_days(start, days) == due


def test_the_clock_starts_on_the_australian_day(draft, complainant, monkeypatch):
    new_years_morning = datetime(2027, 1, 1, 8, tzinfo=ZoneInfo("Australia/Sydney"))
    monkeypatch.setattr(timezone, "now", lambda: new_years_morning.astimezone(ZoneInfo("UTC")))
    verbs.lodge(draft, by=complainant)
    assert (draft.clock_started_on, draft.next_due_on) == (date(2027, 1, 1), date(2027, 1, 8))
    assert draft.reference.startswith("CB-2027-")


def agency_deadline(case):
    return next((each.due_on for each in clocks.deadlines(case) if not each.party), None)


def test_a_request_pauses_the_clock(under_review, officer, complainant, travel):
    target, asked_on = agency_deadline(under_review), timezone.localdate()
    request = verbs.request_information(
        under_review, by=officer, party=under_review.complainant, question="When?"
    )
    assert agency_deadline(under_review) is None
    assert under_review.is_waiting

    travel((clocks.add_business_days(asked_on, 7) - asked_on).days)
    verbs.answer_request(under_review, by=complainant, request=request, text="At night.")
    assert agency_deadline(under_review) == clocks.add_business_days(target, 7)


def test_a_request_does_not_hide_a_missed_target(lodged, officer, travel):
    travel(30)
    verbs.request_information(lodged, by=officer, party=lodged.complainant, question="When?")
    assert lodged.is_overdue
    assert queue_sizes(officer)[Queue.OVERDUE] == 1


def test_each_reminder_is_sent_once(officer, lodged, travel, mailoutbox):
    mailoutbox.clear()
    reminders.send_all()
    travel((Case.objects.get().next_due_on - timezone.localdate() - timedelta(1)).days)
    for days in (0, 0, 2, 1):
        travel(days)
        reminders.send_all()
    work()
    assert [(mail.to, mail.subject.split(": ")[1]) for mail in mailoutbox] == [
        ([officer.email], "Due soon"),
        ([officer.email], "Overdue"),
    ]


def test_a_notice_that_cannot_be_signed_does_not_stop_the_reminders(
    under_review, officer, delegate, conciliator, respondent, travel, settings, mailoutbox
):
    case, party = under_review, respondent.organisations.get()
    verbs.refer(case, by=officer, conciliator=conciliator, reasons="They may yet agree.")
    verbs.report(case, by=conciliator, text="No agreement.")
    verbs.direct(
        case, by=delegate, party=party, direction="Filter it.", due_on=timezone.localdate(), reasons="Second."
    )
    work(case)
    verbs.seek_reconsideration(case, by=respondent, grounds="Too soon.")
    settings.REAL_INSTALLATION, settings.ISSUE_UNSIGNED = True, False
    travel(91)
    reminders.send_all()
    work(case)
    assert case.status == "reconsideration"
    assert [delegate.email] in [mail.to for mail in mailoutbox if "Overdue: reconsider" in mail.subject]
