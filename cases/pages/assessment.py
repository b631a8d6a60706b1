"""The Assessment tab: a run's findings, its figures, and what changed since an earlier one."""

from typing import Any

from csp.decorators import csp_update
from django.db.models import QuerySet
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.urls import reverse
from django.views.decorators.http import require_safe

from cases.actions.standing import Standing
from cases.comparison import compare
from cases.models import CaseRun, Document, Ruling, Transmitter
from cases.pages.findings import chosen_transmitter, figures_of, findings_context
from cases.pages.frame import case_view, is_poll, progress, render_tab
from cases.topics import Topic
from cases.visibility import ShownRun
from cases.workflow import UNDECIDED


@case_view
@require_safe
def assessment(request: HttpRequest, standing: Standing, number: int | None = None) -> HttpResponse:
    viewer = standing.viewer
    runs = list(viewer.runs.select_related("run").defer("run__facts", "run__result", "run__edition_text"))
    if number is None:
        case_run = standing.current_run or viewer.runs.select_related("run").last()
    else:
        case_run = get_object_or_404(viewer.runs.select_related("run"), number=number)
    if is_poll(request):
        return progress(request, case_run.run.job if case_run else None)
    context: dict[str, Any] = {"case_run": case_run, "runs": runs[::-1]}
    if case_run and case_run.run.finished_at:
        context |= _finished(request, standing, case_run)
        context["has_earlier"] = any(each.run.finished_at for each in runs if each.number < case_run.number)
    return render_tab(request, standing, "assessment", "cases/assessment/page.html", context)


def _finished(request: HttpRequest, standing: Standing, case_run: CaseRun) -> dict[str, Any]:
    shown = standing.viewer.show(case_run)
    assessed = _assessed(standing, shown)
    transmitter = chosen_transmitter(request, assessed)
    is_draft = case_run == standing.current_run and standing.case.status in UNDECIDED
    document = next((each for each in reversed(standing.documents) if each.run_id == case_run.pk), None)
    rulings = standing.rulings if is_draft else _rulings_in(standing, document)
    context = findings_context(shown, transmitter) | {
        "is_draft": is_draft,
        "document": document,
        "summary": [
            (each, shown.analysis.assessment.transmitter(each.label), rulings.get(each)) for each in assessed
        ],
    }
    if transmitter:
        place = [standing.case.reference, case_run.number, transmitter.pk]
        context["figures"] = [
            (each, reverse("cases:figure", args=[*place, each.name]))
            for each in figures_of(shown, transmitter)
        ]
        context["ruling"] = rulings.get(transmitter)
        if is_draft:
            certificate = (
                Topic.of_transmitter(transmitter, key) for key in ("boundary.met", "boundary.source")
            )
            context["boundary_topics"] = [topic.name for topic in certificate]
            context["to_supply"] = _missing_by_supplier(standing, shown, transmitter)
    return context


def _assessed(standing: Standing, shown: ShownRun) -> list[Transmitter]:
    labels = {each.id for each in shown.analysis.assessment.transmitters}
    return [each for each in standing.viewer.all_transmitters if each.label in labels]


def _rulings_in(standing: Standing, document: Document | None) -> dict[Transmitter, Ruling]:
    return {each.transmitter: each for each in standing.viewer.rulings_in(document)} if document else {}


def _missing_by_supplier(standing: Standing, shown: ShownRun, transmitter: Transmitter) -> dict[str, Any]:
    missing = shown.analysis.assessment.transmitter(transmitter.label).missing
    topics = [Topic.of_missing(each, standing.viewer.all_transmitters) for each in missing]
    suppliers = dict.fromkeys(filter(None, map(standing.supplier_of, topics)))
    return {
        "topics": [each.name for each in topics if each.fact.typed],
        "parties": list(suppliers),
        "needs_file": any(not each.fact.typed for each in topics),
    }


def _finished_runs(standing: Standing) -> QuerySet[CaseRun]:
    return standing.viewer.runs.exclude(run__finished_at=None).select_related("run")


@case_view
@require_safe
def comparison(request: HttpRequest, standing: Standing, number: int) -> HttpResponse:
    """`?since=` names the earlier run. Without it, that is the one just before."""
    finished = _finished_runs(standing)
    later = get_object_or_404(finished, number=number)
    numbers = list(finished.filter(number__lt=number).values_list("number", flat=True))
    if not numbers:
        raise Http404
    since = next((each for each in numbers if str(each) == request.GET.get("since")), numbers[-1])
    changes = compare(standing.viewer.show(finished.get(number=since)), standing.viewer.show(later))
    context = {"case_run": later, "since": since, "numbers": numbers, "comparison": changes}
    return render_tab(request, standing, "assessment", "cases/assessment/comparison.html", context)


def svg_response(svg: str) -> HttpResponse:
    return HttpResponse(svg, content_type="image/svg+xml")


# A drawing carries its own styles. It still may not run a script or fetch anything.
allow_drawing = csp_update({"style-src": ["'unsafe-inline'"], "sandbox": True})


@allow_drawing
@case_view
@require_safe
def figure(
    request: HttpRequest, standing: Standing, number: int, transmitter: int, name: str
) -> HttpResponse:
    shown = standing.viewer.show(get_object_or_404(_finished_runs(standing), number=number))
    for assessed in _assessed(standing, shown):
        for each in figures_of(shown, assessed) if assessed.pk == transmitter else ():
            if each.name == name:
                return svg_response(each.svg())
    raise Http404
