"""Finding cases: the officer's queues, the filters that pages and the API share, and related complaints."""

import re
from typing import Any

import django_filters
from django.db import models
from django.db.models import Count, OuterRef, Q, QuerySet, Subquery
from django.utils import timezone

from accounts.models import Organisation, User
from cases.models import Case, Priority, Status, Transmitter
from cases.workflow import OPEN
from clearband.forms import DayField, Form
from clearband.roles import CASEWORKERS, Role

MOST_RELATED = 10
FEW_MATCHES = 2000


class Queue(models.TextChoices):
    OPEN = "open"
    MINE = "mine"
    UNASSIGNED = "unassigned"
    WAITING = "waiting", "Waiting on others"
    OVERDUE = "overdue"
    FOR_A_DELEGATE = "for-a-delegate", "For a delegate"


def in_queue(queue: str, user: User) -> Q:
    conditions: dict[str, Q] = {
        Queue.OPEN: Q(),
        Queue.MINE: Q(officer=user),
        Queue.UNASSIGNED: Q(officer=None),
        Queue.WAITING: Q(is_waiting=True),
        Queue.OVERDUE: Q(next_due_on__lt=timezone.localdate()),
        Queue.FOR_A_DELEGATE: Q(
            status__in=[Status.AWAITING_APPROVAL, Status.REPORTED, Status.RECONSIDERATION]
        ),
    }
    return Q(status__in=OPEN) & conditions[queue]


def queue_sizes(user: User) -> dict[Queue, int]:
    counts = {queue.name: Count("pk", filter=in_queue(queue, user)) for queue in Queue}
    sizes = Case.objects.filter(status__in=OPEN).aggregate(**counts)
    return {queue: sizes[queue.name] for queue in Queue}


class _DayFilter(django_filters.DateFilter):
    field_class = DayField


class _FilterForm(Form):
    marks_optional = False


class CaseFilter(django_filters.FilterSet):
    """Give it `visible_cases(user)` and the request. The agency's own columns are for caseworkers alone."""

    CASEWORKER_FILTERS = ("queue", "officer", "priority")

    q = django_filters.CharFilter(
        method="search", max_length=200, label="Search", help_text="A reference, a party or a device id."
    )
    queue = django_filters.ChoiceFilter(method="of_queue", choices=Queue.choices, label="Queue")
    status = django_filters.ChoiceFilter(
        choices=[choice for choice in Status.choices if choice[0] != Status.DRAFT], empty_label="Any"
    )
    officer = django_filters.ModelChoiceFilter(
        queryset=User.objects.filter(role__in=CASEWORKERS), empty_label="Anyone"
    )
    priority = django_filters.ChoiceFilter(choices=Priority.choices, empty_label="Any")
    lodged_from = _DayFilter("lodged_at", "date__gte", label="Lodged from")
    lodged_to = _DayFilter("lodged_at", "date__lte", label="Lodged to")

    class Meta:
        model = Case
        fields: list[str] = []
        form = _FilterForm

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.is_caseworker = getattr(getattr(self.request, "user", None), "role", None) in CASEWORKERS
        if not self.is_caseworker:
            for name in self.CASEWORKER_FILTERS:
                del self.filters[name]

    def filter_queryset(self, queryset: QuerySet[Case]) -> QuerySet[Case]:
        # A queue is worked from the most urgent and oldest. Anything else is read from the newest.
        order = ("priority", "lodged_at") if self.form.cleaned_data.get("queue") else ("-lodged_at",)
        return super().filter_queryset(queryset).order_by(*order)

    def of_queue(self, cases: QuerySet[Case], _name: str, queue: str) -> QuerySet[Case]:
        return cases.filter(in_queue(queue, self.request.user))

    def search(self, cases: QuerySet[Case], _name: str, text: str) -> QuerySet[Case]:
        if re.fullmatch(r"CB-[\d-]*", text, re.IGNORECASE | re.ASCII):
            return cases.filter(reference__startswith=text.upper())
        organisations = list(Organisation.objects.filter(name__icontains=text).values_list("pk", flat=True))
        named = Transmitter.objects.filter(Q(label=text) | Q(respondent__in=organisations))
        if self.request.user.role == Role.LICENSEE:
            # Otherwise a respondent could search out who else the complaint names.
            own = self.request.user.organisations.all()
            named = named.filter(
                Q(case__complainant__in=own) | Q(respondent__in=own, notified_at__isnull=False)
            )
        direct = Q(complainant__in=organisations) | Q(receiver_label=text)
        if re.fullmatch(r"\d{1,9}", text, re.ASCII):
            direct |= Q(pk=int(text))
        is_common_word = 2 * len(organisations) > Organisation.objects.count()
        return cases.filter(_either(direct, named, is_common_word=is_common_word))


def _either(direct: Q, named: QuerySet[Transmitter], *, is_common_word: bool) -> Q:
    """The cases that meet the condition or name one of the transmitters, in the form that is quickest."""
    naming = named.order_by().values_list("case", flat=True)
    if is_common_word:  # Like "Pty". Nearly every case meets the condition, so few need their transmitters.
        return direct | Q(pk=Subquery(naming.filter(case=OuterRef("pk"))[:1]))
    # PostgreSQL reads every case to answer an OR, which is wasteful when few match.
    matches = Case.objects.filter(direct).values_list("pk", flat=True).union(naming, all=True)
    found = list(matches[: FEW_MATCHES + 1])
    return Q(pk__in=found) if len(found) <= FEW_MATCHES else direct | Q(pk__in=naming)


def related_cases(case: Case) -> list[tuple[Case, str]]:
    """Other complaints about the same devices, each with how it is related. For caseworkers."""
    devices = {each.device_id for each in case.transmitters.all() if each.device_id}
    shared = Q(pk__in=Transmitter.objects.filter(device__in=devices).values("case"))
    if case.receiver_id:
        shared |= Q(receiver=case.receiver_id)
    others = Case.objects.filter(shared).exclude(pk=case.pk).exclude(status=Status.DRAFT)
    related = []
    for other in others.prefetch_related("transmitters").order_by("-pk")[:MOST_RELATED]:
        theirs = {each.device_id for each in other.transmitters.all()}
        if not case.receiver_id or other.receiver_id != case.receiver_id:
            why = "Names the same transmitter"
        elif devices & theirs or not (devices or theirs):
            why = "Possible duplicate: the same receiver and the same source"
        else:
            why = "Is about the same receiver"
        related.append((other, why))
    return related
