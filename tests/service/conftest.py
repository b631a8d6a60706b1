import pytest

from tests.service.inside import inside


@pytest.fixture
def agency(running, django_db_blocker):
    """The `Agency` that the module keeps running, with the models pointed at its database."""
    with django_db_blocker.unblock(), inside(running.site):
        yield running
