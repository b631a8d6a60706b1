"""Casework on PostgreSQL, Redis and real workers, while each of them fails.

A worker is caught at a chosen moment by locking a table that it is about to use, or by stalling its disk.
"""

import json
import os
import signal
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager
from uuid import uuid4

import psycopg
import pytest
from celery import Celery
from django.db import connection

from cases.models import Case, CaseRun, Evidence
from clearband.jobs.queueing import RUN_TASK
from clearband.models import Job
from tests.servers import Installation, PostgreSQL, Redis
from tests.service import storage
from tests.service.agency import Agency

pytestmark = pytest.mark.faults

# An assessment reads this table after the terrain, and before it applies the guidelines.
MID_ASSESSMENT = "LOCK TABLE assessment_boundarycriterion"
# A document's files are stored by now, and its row is marked as issued, though not yet committed.
MID_ISSUE = "LOCK TABLE cases_copy IN SHARE MODE"


@pytest.fixture(scope="module")
def postgresql():
    with PostgreSQL() as server:
        yield server


@pytest.fixture(scope="module")
def redis():
    with Redis() as server:
        yield server


@pytest.fixture(scope="module")
def running(postgresql, redis, tmp_path_factory, django_db_blocker):
    with Installation(
        tmp_path_factory.mktemp("faults"),
        database_url=postgresql.url,
        redis_url=redis.url,
        CLEARBAND_STORAGE=json.dumps({"BACKEND": "tests.service.storage.FaultyStorage"}),
        CLEARBAND_API_REQUESTS_PER_MINUTE="1000000",  # So that every request is counted in Redis.
        CLEARBAND_JOB_ATTEMPTS="10",
        CLEARBAND_LOG_LEVEL="INFO",
    ) as site:
        with django_db_blocker.unblock():
            agency = Agency(site)
        yield agency


@contextmanager
def holding(agency, lock):
    with closing(psycopg.connect(agency.site.environment["DATABASE_URL"])) as holder:
        holder.execute(lock)
        yield holder


def wait_until_caught(agency, workers=1, at=""):
    """Wait for that many to be held up by a lock, in a statement that mentions `at`."""
    waiting = f"SELECT pid FROM pg_stat_activity WHERE wait_event_type = 'Lock' AND query LIKE '%{at}%'"
    agency.site.wait_until(lambda: len(agency.site.query(waiting)) >= workers, "a worker to reach the lock")


def replace_worker(agency):
    agency.site.kill("worker")
    agency.start_worker()


def attempts(job):
    return Job.objects.get(pk=job.pk).attempts


def assessment_job(reference):
    return CaseRun.objects.get(case__reference=reference).run.job


def assert_not_issued(agency, determination):
    determination.refresh_from_db()
    assert not determination.issued_at
    assert not determination.copies.exists()
    path = f"cases/{determination.case}/documents/{determination.pk}/file/"
    assert agency.call("complainant", "GET", path).status_code == 404


def stored_files(agency):
    return {path for path in agency.site.home.glob("files/**/*") if path.is_file()}


@contextmanager
def lodging_all_the_while(agency):
    """Three clients lodge without a pause. One that gets no receipt sends the same request again.

    Yields the status of every reply so far.
    """
    statuses, stopping, test_failed = [], threading.Event(), threading.Event()

    def keep_lodging():
        while not stopping.is_set():
            key, status = uuid4().hex, None
            while status != 201 and not test_failed.is_set():
                statuses.append(status := agency.try_to_lodge(key).status_code)

    with ThreadPoolExecutor() as pool:
        clients = [pool.submit(keep_lodging) for _ in range(3)]
        try:
            yield statuses
        except BaseException:
            test_failed.set()
            raise
        finally:
            stopping.set()
    for client in clients:
        client.result()


def wait_for_more(agency, replies, count=6):
    enough = len(replies) + count
    agency.site.wait_until(lambda: len(replies) >= enough, "more replies")


def test_a_worker_is_killed_while_it_assesses_and_again_while_it_saves(agency):
    with holding(agency, MID_ASSESSMENT) as first_lock:
        reference = agency.lodge()
        wait_until_caught(agency)
        replace_worker(agency)
        with holding(agency, f"SELECT FROM cases_case WHERE reference = '{reference}' FOR UPDATE"):
            first_lock.rollback()
            wait_until_caught(agency, at="cases_case")  # It has written the result, and wants the history.
            replace_worker(agency)
            assert not Case.objects.get(reference=reference).current_run.run.finished_at
    agency.audit()
    assert attempts(assessment_job(reference)) >= 3


def test_a_worker_is_killed_halfway_through_a_pdf_and_again_while_it_issues(agency):
    case, home = agency.submitted_case(), agency.site.home
    (home / storage.STALL).touch()
    with holding(agency, MID_ISSUE):
        determination = agency.approve(case)
        agency.site.wait_until((home / storage.STALLED).exists, "the write to stall")
        # Only the process that is rendering, as when memory runs out.
        os.kill(int((home / storage.STALLED).read_text()), signal.SIGKILL)
        assert_not_issued(agency, determination)

        wait_until_caught(agency)
        replace_worker(agency)
        assert_not_issued(agency, determination)
    agency.audit()
    assert attempts(determination.job) >= 3


def test_redis_stops_while_complaints_are_lodged_and_comes_back_empty(agency, redis):
    case = agency.submitted_case()
    with lodging_all_the_while(agency) as statuses:
        with holding(agency, MID_ASSESSMENT):  # So that Redis holds a backlog to lose.
            wait_until_caught(agency, workers=2)
            wait_for_more(agency, statuses)
            redis.kill()
        try:
            busy = Job.objects.filter(state=Job.State.RUNNING)
            agency.site.wait_until(lambda: not busy.exists(), "the workers to finish, with no Redis to tell")
            wait_for_more(agency, statuses)
            assert agency.site.readiness()["status"] == "degraded"
            determination = agency.approve(case)
            assert_not_issued(agency, determination)
        finally:
            redis.start()
        wait_for_more(agency, statuses)
    assert set(statuses) == {201}
    agency.audit()


def test_a_message_is_delivered_twice(agency, redis):
    prefix = {"global_keyprefix": agency.site.environment["CLEARBAND_REDIS_PREFIX"] + ":"}
    with Celery(broker=redis.url, broker_transport_options=prefix, set_as_current=False) as sender:
        with holding(agency, MID_ASSESSMENT):
            job = assessment_job(agency.lodge())
            wait_until_caught(agency)
            sender.send_task(RUN_TASK, [job.pk], queue="default")
            # Messages are taken in order, so the second worker has dealt with that one when it gets here.
            agency.lodge()
            wait_until_caught(agency, workers=2)
        agency.audit()
    assert attempts(job) == 1


def run_twice_at_once(agency, lock, start_job):
    """As when a worker is taken for dead, and is not."""
    with holding(agency, lock):
        job = start_job()
        wait_until_caught(agency)
        Job.objects.filter(pk=job.pk).update(state=Job.State.QUEUED, sent_at=None)
        wait_until_caught(agency, workers=2)

    def endings():
        entries = (json.loads(line) for line in agency.site.log().splitlines() if line.endswith("}"))
        return [each["message"] for each in entries if each.get("job") == job.pk and "attempt" in each]

    agency.site.wait_until(lambda: len(endings()) >= 2, "both attempts to end")
    assert set(endings()) == {"Job done"}
    agency.audit()


def test_two_workers_run_one_assessment(agency):
    run_twice_at_once(agency, MID_ASSESSMENT, lambda: assessment_job(agency.lodge()))


def test_two_workers_render_one_determination(agency):
    case = agency.submitted_case()
    before = stored_files(agency)
    run_twice_at_once(agency, MID_ISSUE, lambda: agency.approve(case).job)
    assert len(stored_files(agency) - before) == case.documents.last().copies.count() == 2
    assert "could not be done on another core" not in agency.site.log()


def test_postgresql_crashes_while_complaints_are_lodged_and_a_determination_is_issued(agency, postgresql):
    case = agency.submitted_case()
    with holding(agency, MID_ISSUE):
        agency.approve(case)
        wait_until_caught(agency)
        with lodging_all_the_while(agency) as statuses:
            wait_for_more(agency, statuses)
            postgresql.kill()
            connection.close()
            try:
                refusal = agency.call("officer", "GET", "cases/")
                wait_for_more(agency, statuses)
            finally:
                postgresql.start()
            wait_for_more(agency, agency.receipts)
    agency.audit()
    assert (refusal.status_code, refusal.json()["error"]["code"]) == (500, "server_error")
    assert set(statuses) == {201, 500}


def test_the_disk_fills_halfway_through_a_file(agency):
    case, full = agency.submitted_case(), agency.site.home / storage.FULL
    before = stored_files(agency)

    def add_evidence():
        path = f"cases/{case}/actions/add-evidence/"
        files = {"file": ("notes.txt", b"Notes of a site visit")}
        return agency.call("complainant", "POST", path, data={"title": "Notes"}, files=files)

    full.touch()
    try:
        assert "error" in add_evidence().json()
        assert not Evidence.objects.exists()
        determination = agency.approve(case)  # New evidence would have voided the submission.
        failure = Job.objects.filter(pk=determination.job_id, cause__contains="No space left")
        agency.site.wait_until(failure.exists, "the write to fail")
        assert_not_issued(agency, determination)
        agency.site.wait_until(lambda: stored_files(agency) == before, "the half-written file to go")
    finally:
        full.unlink()
    agency.audit()
