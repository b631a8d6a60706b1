"""Fixtures for people in each role. Sign one in with `client.force_login(officer)`."""

from itertools import count

import pytest

from accounts.models import Organisation, User
from clearband.roles import Role

PASSWORD = "a quiet band at dawn"


@pytest.fixture
def make_user(db):
    """`make_user(role, organisation=None)` makes a person whose password is PASSWORD."""
    numbers = count(1)

    def make(role, organisation=None):
        number = next(numbers)
        user = User.objects.create_user(
            f"{role}{number}@people.example", PASSWORD, name=f"{Role(role).label} {number}", role=role
        )
        if organisation:
            user.organisations.add(organisation)
        return user

    return make


@pytest.fixture
def officer(make_user):
    return make_user(Role.OFFICER)


@pytest.fixture
def delegate(make_user):
    return make_user(Role.DELEGATE)


@pytest.fixture
def conciliator(make_user):
    return make_user(Role.CONCILIATOR)


@pytest.fixture
def administrator(make_user):
    return make_user(Role.ADMINISTRATOR)


@pytest.fixture
def organisation(db):
    """An organisation that holds no client numbers."""
    return Organisation.objects.create(name="Example Wireless")


@pytest.fixture
def member(make_user, organisation):
    return make_user(Role.LICENSEE, organisation)
