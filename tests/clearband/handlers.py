"""Jobs that misbehave on request."""

import time
from pathlib import Path

from clearband.errors import BadInput, Refused
from clearband.jobs import enqueue, job


@job
def tally(job, *, path):
    with Path(path).open("a") as file:
        file.write(f"{job.pk}\n")


@job
def fail(job, *, times):
    if job.attempts <= times:
        raise RuntimeError("a confidential figure")


@job
def reject(job):
    raise BadInput("Line 3: “a\0confidential figure” is not a number.")


@job
def refuse(job):
    raise Refused("There is no signing certificate.")


@job
def chain(job, *, path):
    enqueue(tally, path=path)


@job
def wait_for(job, *, path):
    job.report(0.5, "Waiting")
    while not Path(path).exists():
        time.sleep(0.02)


@job(queue="imports")
def slow_import(job, *, path):
    wait_for(job, path=path)


def unmarked(job):
    raise AssertionError("Only marked functions may run.")
