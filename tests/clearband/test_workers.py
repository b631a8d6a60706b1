"""The job machinery with real workers, over both brokers, while things are killed."""

import json

import pytest
from django.urls import reverse

from tests.servers import Installation, fetch

pytestmark = pytest.mark.faults


def queue(installation, *calls):
    lines = [f"enqueue(handlers.{name}, path={str(path)!r})" for name, path in calls]
    header = ["from clearband.jobs import enqueue", "from tests.clearband import handlers"]
    installation.python("\n".join(header + lines))


def jobs(installation):
    return installation.query("SELECT state, attempts, note FROM clearband_job ORDER BY id")


def test_embedded_workers(tmp_path):
    """An import holds nothing up, a message sent twice runs once, and a killed worker's job is run again."""
    tally, release = tmp_path / "tally", tmp_path / "release"
    with Installation(tmp_path / "home") as site:
        site.run("migrate", "--skip-checks")
        queue(site, ("slow_import", release), ("tally", tally), ("wait_for", release))
        for message in list(site.home.glob("broker/*.msg")):
            message.with_name(message.name.replace("_", "_again", 1)).write_bytes(message.read_bytes())
        (site.home / "broker" / "0_damaged.default.msg").write_text('{"cut": ')
        site.launch("imports", "worker", "--queue", "imports")
        site.launch("worker", "worker")
        site.launch("beat", "beat")
        busy = ("running", 1, "Waiting")
        site.wait_until(lambda: jobs(site) == [busy, ("done", 1, ""), busy])

        site.kill("worker")
        site.launch("worker", "worker")
        site.wait_until(lambda: jobs(site)[2] == ("running", 2, "Waiting"))
        assert jobs(site)[0] == busy, "The heartbeat keeps a job that outlasts its lease."

        release.touch()
        site.wait_for_jobs()
        assert [state for state, *_ in jobs(site)] == ["done"] * 3
        assert tally.read_text() == "2\n"


def test_workers_outlast_redis_and_postgresql(tmp_path, private_redis, private_postgresql):
    tally, release = tmp_path / "tally", tmp_path / "release"
    urls = {"database_url": private_postgresql.url, "redis_url": private_redis.url}
    with Installation(tmp_path / "home", **urls, CLEARBAND_PAGE_REQUESTS_PER_MINUTE="1000") as site:
        site.start()
        queue(site, ("wait_for", release), ("tally", tally))
        site.wait_until(lambda: jobs(site)[0][0] == "running")
        assert site.readiness()["status"] == "ok"

        private_redis.kill()
        queue(site, ("tally", tally), ("tally", tally))
        assert site.readiness()["status"] == "degraded"
        assert fetch(site.url + reverse("account_login"))[0] == 200
        private_redis.start()

        private_postgresql.kill()
        assert site.readiness()["status"] == "unavailable"
        release.touch()  # The job ends while there is nowhere to record that.
        site.wait_until(lambda: "raised unexpected" in site.log())
        private_postgresql.start()

        site.wait_for_jobs()
        assert [state for state, *_ in jobs(site)] == ["done"] * 4
        assert sorted(tally.read_text().split()) == ["2", "3", "4"]
        assert site.readiness()["status"] == "ok"
        entries = [json.loads(line) for line in site.log().splitlines() if line.startswith("{")]
        assert {"time", "level", "logger", "message"} <= set(entries[0])
