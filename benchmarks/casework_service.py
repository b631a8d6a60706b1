"""Clearband's own processes, started for a benchmark, and requests to them over HTTP."""

import os
import signal
import socket
import subprocess
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

import requests
from django.conf import settings
from django.test import Client

from accounts.models import User
from accounts.verbs import create_token
from clearband import processes
from clearband.models import Job

PATIENCE_S = 300


@contextmanager
def running(*arguments: object, **options: object) -> Iterator[list[processes.Process]]:
    started = [processes.start(processes.clearband(*arguments), stdout=subprocess.DEVNULL, **options)]
    try:
        yield started
    finally:
        processes.stop(started)


@contextmanager
def web_server() -> Iterator[str]:
    """Yields its address. The socket is already listening, so the first request waits for the server."""
    with socket.create_server(("127.0.0.1", 0)) as listener:
        descriptor = listener.fileno()
        with running("web", "--socket", descriptor, "--workers", 1, pass_fds=[descriptor]):
            yield f"http://127.0.0.1:{listener.getsockname()[1]}"


@contextmanager
def paused(workers: list[processes.Process]) -> Iterator[None]:
    for worker in workers:
        os.killpg(worker.pid, signal.SIGSTOP)
    try:
        yield
    finally:
        for worker in workers:
            os.killpg(worker.pid, signal.SIGCONT)


def wait_until(condition: Callable[[], object]) -> None:
    deadline = time.monotonic() + PATIENCE_S
    while not condition():
        if time.monotonic() > deadline:
            raise TimeoutError(f"The workers had not finished after {PATIENCE_S} s.")
        time.sleep(0.1)


def wait_for_jobs() -> None:
    wait_until(lambda: not Job.objects.filter(state__in=[Job.State.QUEUED, Job.State.RUNNING]).exists())
    if failed := Job.objects.filter(state=Job.State.FAILED).first():
        raise RuntimeError(f"{failed} failed: {failed.cause}")


class Visitor:
    """One person, signed in to the pages and the API."""

    def __init__(self, address: str, user: User) -> None:
        self.address, self.client = address, Client(headers={"host": "127.0.0.1"})
        self.client.force_login(user)
        self.token = create_token(user, "Benchmark")
        self.session = requests.Session()
        self.session.trust_env = False  # No proxy.
        cookie = settings.SESSION_COOKIE_NAME
        self.session.cookies[cookie] = self.client.cookies[cookie].value

    def get(self, path: str) -> None:
        reply = self.session.get(self.address + path, allow_redirects=False, timeout=PATIENCE_S)
        if reply.status_code != 200:
            raise RuntimeError(f"{path} answered {reply.status_code}")

    def post(self, path: str, body: dict[str, object]) -> str:
        """Answer the reference of the case."""
        headers = {"Authorization": f"Bearer {self.token}"}
        url = f"{self.address}/api/v1/{path}"
        reply = self.session.post(url, json=body, headers=headers, timeout=PATIENCE_S)
        if not reply.ok:
            raise RuntimeError(f"{path} answered {reply.status_code}: {reply.text}")
        return reply.json()["reference"]
