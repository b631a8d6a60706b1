"""Email about a case: the reference, one of our own sentences and a link. Never what anyone typed."""

from collections.abc import Iterable

from django.db.models import QuerySet

from accounts.models import Organisation, User
from cases.models import Case
from clearband.installation import absolute_url
from clearband.mail import send_later
from clearband.roles import Role


def parties(case: Case, organisations: Iterable[Organisation], news: str) -> None:
    _send(case, User.objects.filter(role=Role.LICENSEE, organisations__in=list(organisations)), news)


def officer(case: Case, news: str) -> None:
    """The assigned officer, or every officer while the case has none."""
    assigned = User.objects.filter(pk=case.officer.pk, is_active=True) if case.officer else None
    _send(case, assigned or User.objects.filter(role=Role.OFFICER), news)


def delegates(case: Case, news: str) -> None:
    _send(case, User.objects.filter(role=Role.DELEGATE), news)


def person(case: Case, user: User | None, news: str) -> None:
    if user:
        _send(case, User.objects.filter(pk=user.pk), news)


def _send(case: Case, users: QuerySet[User], news: str) -> None:
    if addresses := sorted({user.email for user in users if user.is_active}):
        url = absolute_url(case.get_absolute_url())
        send_later(addresses, "case", {"reference": str(case), "news": news, "url": url})
