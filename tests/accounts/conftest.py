import pytest
from django.core.cache import cache


@pytest.fixture(autouse=True)
def _forget_attempts():
    cache.clear()


@pytest.fixture
def real_installation(settings, transactional_db):
    """With real commits, because the library announces a new authenticator on commit."""
    settings.STAFF_MFA_REQUIRED = True
