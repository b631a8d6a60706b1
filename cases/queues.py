"""The officer's queues, and the filters that pages and the API share."""

from datetime import date, datetime, time
from typing import Any

import django_filters
from django.db import models
from django.db.models import Count, Q, QuerySet
from django.utils import timezone

from accounts.models import User
from cases import searching
from cases.models import Case, Priority, Status
from cases.searching import FEW_MATCHES as FEW_MATCHES
from cases.searching import MOST_RELATED as MOST_RELATED
from cases.searching import related_cases as related_cases
from cases.workflow import OPEN
from clearband.forms import DayField, Form
from clearband.roles import CASEWORKERS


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
    """From the start of a day, or to its end. An index can answer that, unlike the date of each row."""

    field_class = DayField

    def filter(self, rows: QuerySet[Case], day: date | None) -> QuerySet[Case]:
        if not day:
            return rows
        day = min(max(day, date(2, 1, 1)), date(9998, 1, 1))  # Beyond these, a change to UTC can overflow.
        edge = time.min if self.lookup_expr == "gte" else time.max
        return super().filter(rows, timezone.make_aware(datetime.combine(day, edge)))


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
    lodged_from = _DayFilter("lodged_at", "gte", label="Lodged from")
    lodged_to = _DayFilter("lodged_at", "lte", label="Lodged to")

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
        return searching.search(cases, text, self.request.user)
