"""What every page of a lodged case shares: who is looking, the header, the tabs and the side bar."""

from collections.abc import Callable, Mapping
from functools import wraps
from typing import Any

from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, render
from django.urls import reverse
from django.views.decorators.cache import never_cache
from django_htmx.http import HttpResponseClientRefresh

from cases.actions.base import Action
from cases.actions.standing import Standing
from cases.actions.table import ACTIONS, open_actions
from cases.models import Case
from cases.next_steps import next_step
from cases.visibility import Viewer, visible_cases
from clearband.models import Job
from clearband.roles import SignedInRequest, View, role_required

TABS = {
    "case": "Overview",
    "assessment": "Assessment",
    "facts": "Facts",
    "evidence": "Evidence",
    "messages": "Messages",
    "documents": "Documents",
    "history": "History",
}


def case_view(view: Callable[..., HttpResponseBase]) -> View:
    """Give the view a `Standing` in place of the reference. A case that may not be seen is a 404."""

    @wraps(view)
    def find_case(request: SignedInRequest, reference: str, **kwargs: Any) -> HttpResponseBase:
        cases = visible_cases(request.user).select_related(
            "complainant", "officer", "conciliator", "receiver"
        )
        case = get_object_or_404(cases, reference=reference)
        return view(request, Standing(Viewer.of(request.user, case), request.user), **kwargs)

    return role_required()(never_cache(find_case))


def tab_url(case: Case, tab: str) -> str:
    return reverse(f"cases:{tab}", args=[case.reference])


def base_context(standing: Standing) -> dict[str, Any]:
    return {"case": standing.case, "viewer": standing.viewer, "standing": standing, "all_actions": ACTIONS}


def render_tab(
    request: HttpRequest, standing: Standing, tab: str, template: str, context: Mapping[str, Any]
) -> HttpResponse:
    case, step = standing.case, next_step(standing)
    menus: dict[str, list[Action]] = {}
    for action in open_actions(standing):
        if action.menu:
            menus.setdefault(action.menu, []).append(action)
    if step.action:
        button = (step.action.title, step.action.url(case, step.preset))
    else:
        button = (step.link, tab_url(case, step.tab) if step.tab not in ("", tab) else "")
    frame = {
        "tab_label": TABS[tab],
        "tabs": [(label, tab_url(case, name), name == tab) for name, label in TABS.items()],
        "step": step,
        "step_label": button[0],
        "step_url": button[1],
        "menus": list(menus.items()),
    }
    return render(request, template, {**base_context(standing), **frame, **context})


def is_poll(request: HttpRequest) -> bool:
    return "HX-Request" in request.headers


def progress(request: HttpRequest, job: Job | None) -> HttpResponse:
    """Answer a page that is watching a job: with how far it has got, or by loading the page afresh."""
    if not job or job.is_finished:
        return HttpResponseClientRefresh()
    return render(request, "cases/parts/progress.html", {"job": job})
