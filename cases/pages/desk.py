"""Each role's home page, the list of cases with its export, and the dashboard."""

from collections.abc import Iterator

from django.core.paginator import Paginator
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import render
from django.urls import reverse

from accounts.models import User
from cases import caseload
from cases.models import Case, Task
from cases.queues import CaseFilter, Queue, in_queue, queue_sizes
from cases.visibility import visible_cases, visible_drafts
from clearband.exports import csv_response
from clearband.paging import page_of_many
from clearband.roles import CASEWORKERS, Role, SignedInRequest, role_required

CASES_TO_A_PAGE = 25
CASES_ON_HOME = 8
READERS = (Role.LICENSEE, Role.CONCILIATOR, *CASEWORKERS)


def home(request: HttpRequest) -> HttpResponse:
    user = request.user
    if not isinstance(user, User):
        return render(request, "cases/desk/welcome.html")
    if user.is_administrator:
        return render(request, "cases/desk/administrator.html")
    cases = _listed(visible_cases(user))
    if user.is_caseworker:
        first = Queue.FOR_A_DELEGATE if user.role == Role.DELEGATE else Queue.UNASSIGNED
        sizes, in_order = queue_sizes(user), cases.order_by("priority", "lodged_at")
        lists = [
            (queue, sizes[queue], in_order.filter(in_queue(queue, user))[:CASES_ON_HOME])
            for queue in (Queue.OVERDUE, first, Queue.MINE)
        ]
        return render(request, "cases/desk/caseworker.html", {"sizes": sizes, "lists": lists})
    tasks = Task.objects.filter(party__members=user).select_related("case").order_by("due_on", "pk")
    context = {
        "tasks": Paginator(tasks, CASES_TO_A_PAGE).get_page(request.GET.get("page")),
        "drafts": visible_drafts(user).order_by("-pk")[:CASES_TO_A_PAGE],
        "cases": cases.order_by("-lodged_at")[:CASES_ON_HOME],
    }
    return render(request, "cases/desk/party.html", context)


@role_required(*READERS)
def case_list(request: SignedInRequest) -> HttpResponse:
    found = _filtered(request)
    cases = found.qs if found.is_valid() else found.qs.none()
    context = {
        "form": found.form,
        "page": page_of_many(cases, request.GET.get("page", ""), CASES_TO_A_PAGE),
        "queue": request.GET.get("queue", ""),
        "sizes": queue_sizes(request.user) if request.user.is_caseworker else None,
    }
    return render(request, "cases/desk/list.html", context)


@role_required(*CASEWORKERS)
def export(request: SignedInRequest) -> HttpResponseBase:
    found = _filtered(request)
    if not found.is_valid():
        return case_list(request)
    header = ["Reference", "Status", "Priority", "Officer", "Complainant", "Receiver", "Respondents"]
    header += ["Transmitters", "Interference began", "Lodged", "Next due", "Ended"]
    return csv_response("cases.csv", header, _rows(found.qs))


@role_required(*CASEWORKERS)
def dashboard(request: SignedInRequest) -> HttpResponse:
    listing = reverse("cases:list")
    charts = {
        title: [(each.label, each.count, each.query and f"{listing}?{each.query}") for each in tallies]
        for title, tallies in caseload.charts().items()
    }
    return render(
        request, "cases/desk/dashboard.html", {"sizes": queue_sizes(request.user), "charts": charts}
    )


def _listed(cases: QuerySet[Case]) -> QuerySet[Case]:
    # Fetched apart, so that the database sorts and pages the cases alone.
    return cases.prefetch_related("complainant", "officer")


def _filtered(request: SignedInRequest) -> CaseFilter:
    return CaseFilter(request.GET, _listed(visible_cases(request.user)), request=request)


def _rows(cases: QuerySet[Case]) -> Iterator[list[object]]:
    for case in cases.prefetch_related("transmitters__respondent").iterator(chunk_size=500):
        named = case.transmitters.all()
        yield [
            case.reference,
            case.get_status_display(),
            case.get_priority_display(),
            case.officer,
            case.complainant,
            case.receiver_label,
            "; ".join(dict.fromkeys(str(each.respondent) for each in named if each.respondent)),
            "; ".join(each.label for each in named),
            case.interference_date,
            case.lodged_at,
            case.next_due_on,
            case.ended_at,
        ]
