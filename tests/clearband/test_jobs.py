from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import pytest
from django.db import connection, transaction
from django.utils import timezone

from clearband.errors import Refused
from clearband.jobs import Job, enqueue, queueing, retry, run_pending, sweeper
from clearband.jobs.running import run
from clearband.mail import send_later
from tests.clearband import handlers

pytestmark = pytest.mark.django_db
LONG_AGO = timezone.now() - timedelta(hours=1)


@pytest.fixture
def tally(tmp_path):
    (path := tmp_path / "tally").touch()
    return path


@pytest.fixture
def published(monkeypatch):
    ids = []
    for module in (queueing, sweeper):
        monkeypatch.setattr(module, "publish", lambda job: not ids.append(job.pk))
    return ids


def finished(job):
    run_pending()
    job.refresh_from_db()
    return job


def test_a_job_is_published_only_once_committed(published, django_capture_on_commit_callbacks):
    with django_capture_on_commit_callbacks(execute=True):
        job = enqueue(handlers.refuse)
        assert published == []
    assert published == [job.pk]


def test_a_job_goes_with_a_transaction_that_is_rolled_back(published, django_capture_on_commit_callbacks):
    with django_capture_on_commit_callbacks(execute=True), transaction.atomic():
        enqueue(handlers.refuse)
        transaction.set_rollback(True)
    assert (Job.objects.count(), published) == (0, [])


def test_run_pending_runs_the_jobs_that_jobs_queue(tally):
    enqueue(handlers.chain, path=str(tally))
    assert run_pending() == 2
    assert set(Job.objects.values_list("state", "progress")) == {("done", 1)}


@pytest.mark.django_db(transaction=True)
def test_simultaneous_deliveries_run_a_job_once(tally):
    job = enqueue(handlers.tally, path=str(tally))

    def deliver(_):
        try:
            return run(job.pk)
        finally:
            connection.close()

    with ThreadPoolExecutor(8) as pool:
        assert sum(pool.map(deliver, range(8))) == 1
    assert tally.read_text() == f"{job.pk}\n"


def test_a_passing_fault_is_retried():
    job = finished(enqueue(handlers.fail, times=2))
    assert (job.state, job.attempts, job.error) == ("done", 3, "")


def test_attempts_are_capped_and_the_error_quotes_nothing(settings):
    job = finished(enqueue(handlers.fail, times=99))
    assert (job.state, job.attempts) == ("failed", settings.JOB_ATTEMPTS)
    assert "RuntimeError" in job.cause
    assert "confidential" not in job.error + job.cause


def test_each_wait_is_longer(settings):
    settings.JOB_BACKOFF_SECONDS = 100
    job, waits = enqueue(handlers.fail, times=99), []
    for _ in range(3):
        assert run_pending() == 1
        job.refresh_from_db()
        waits.append(round((job.due_at - job.started_at).total_seconds(), -2))
        Job.objects.update(due_at=LONG_AGO)
    assert waits == [100, 300, 900]


def test_bad_input_fails_at_once_with_its_message():
    job = finished(enqueue(handlers.reject))
    assert (job.state, job.attempts) == ("failed", 1)
    assert job.error == "Line 3: “aconfidential figure” is not a number."
    assert "confidential" not in job.cause


def test_only_marked_functions_run():
    job = finished(Job.objects.create(handler="tests.clearband.handlers.unmarked"))
    assert (job.state, job.error) == ("failed", "tests.clearband.handlers.unmarked is not a job.")


def test_only_a_failed_job_can_be_retried():
    job = finished(enqueue(handlers.refuse))
    retry(job)
    assert (job.state, job.attempts, job.error) == ("queued", 0, "")
    with pytest.raises(Refused):
        retry(job)


def test_a_worker_that_lost_its_lease_cannot_touch_the_next_attempt():
    Job.objects.create(state="running", started_at=LONG_AGO)
    stale = Job.objects.get()
    Job.objects.update(started_at=timezone.now())
    assert not stale.this_attempt().exists()


def test_the_sweeper_resends_a_lapsed_lease_until_the_cap(published, settings):
    running = {"state": "running", "started_at": LONG_AGO}
    lapsed = Job.objects.create(**running, attempts=1, leased_until=LONG_AGO)
    Job.objects.create(**running, attempts=settings.JOB_ATTEMPTS, leased_until=LONG_AGO)
    Job.objects.create(**running, attempts=1, leased_until=timezone.now() + timedelta(minutes=1))
    sweeper.sweep()
    assert [job.state for job in Job.objects.order_by("pk")] == ["queued", "failed", "running"]
    assert published == [lapsed.pk]


@pytest.mark.parametrize(("on_the_broker", "resent"), [(5, 0), (3, 2), (0, 5)])
def test_the_sweeper_tells_a_backlog_from_a_loss(published, monkeypatch, on_the_broker, resent):
    ids = [Job.objects.create(sent_at=LONG_AGO).pk for _ in range(5)]
    monkeypatch.setattr(sweeper, "messages_waiting", lambda queue: on_the_broker)
    sweeper.sweep()
    assert published == ids[:resent]


def test_email_is_plain_text_sent_to_each_address_alone(mailoutbox):
    context = {"reference": "R&D <1>", "news": "It's here.", "url": "http://127.0.0.1/secret-link"}
    send_later(["one@a.example", "two@b.example", "one@a.example"], "case", context)
    assert mailoutbox == []
    run_pending()
    assert [email.to for email in mailoutbox] == [["one@a.example"], ["two@b.example"]]
    assert "R&D <1>" in mailoutbox[0].subject
    assert "secret-link" in mailoutbox[0].body
    assert "secret-link" not in str(Job.objects.values_list("arguments"))
