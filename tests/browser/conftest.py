"""Chromium and a running agency, each shared by the tests of one module.

Django refuses queries while Playwright runs in the same thread, so these tests use no model, and the
browser does not outlive their module.
"""

import os
import shutil

import pytest
from playwright.sync_api import sync_playwright

from demonstration.certificate import write_certificate
from tests.browser.audit import Audit
from tests.browser.person import Person
from tests.servers import installed


@pytest.fixture(scope="module")
def browser():
    if not (chromium := shutil.which("chromium-headless-shell") or shutil.which("chromium")):
        stop = pytest.fail if os.environ.get("CLEARBAND_REQUIRE_SERVICES") else pytest.skip
        stop("chromium is not on PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=["--disable-gpu", "--disable-quic"])


@pytest.fixture(scope="module")
def signing_installation(browser, tmp_path_factory):
    """Not yet started. It has a certificate, and will not issue unsigned."""
    folder = tmp_path_factory.mktemp("agency")
    write_certificate(folder / "agency.p12")
    with installed(
        folder / "home",
        CLEARBAND_SIGNING_CERTIFICATE=str(folder / "agency.p12"),
        CLEARBAND_ISSUE_UNSIGNED="false",
        CLEARBAND_JOB_LEASE_SECONDS="30",
    ) as installation:
        yield installation


@pytest.fixture(scope="session")
def audit():
    return Audit()


@pytest.fixture
def arrive(browser, agency, audit):
    """`arrive()` gives a stranger, `arrive("officer")` that role, and `arrive(1)` a member of client 1."""

    def person(who=None):
        visitor = Person(browser, agency, audit)
        if who is None:
            return visitor
        return visitor.sign_in(
            f"client{who}@licensee.example" if isinstance(who, int) else f"{who}@agency.example"
        )

    yield person
    for context in browser.contexts:
        context.close()
    print(agency.log())  # pytest shows it if the test failed.
    faults, audit.faults = audit.faults, []
    assert not faults, "\n".join(faults)
    assert not agency.query("SELECT error FROM clearband_job WHERE state = 'failed'")
