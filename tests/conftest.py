import os
from pathlib import Path

import pytest

pytest_plugins = ["tests.people", "tests.servers", "tests.disputes"]


@pytest.fixture(scope="session")
def reference():
    """The folder of outside reference data, which is not part of the project."""
    folder = os.environ.get("CLEARBAND_REFERENCE")
    if not folder:
        pytest.skip("CLEARBAND_REFERENCE does not name the folder of reference data")
    return Path(folder).resolve()


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """Mark the tests that are worth running again on PostgreSQL and Redis."""
    for item in items:
        if {"db", "transactional_db", "installation", "running", "agency"} & set(
            item.fixturenames
        ) or item.get_closest_marker("django_db"):
            item.add_marker("database")
