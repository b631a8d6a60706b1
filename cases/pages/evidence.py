"""The Evidence tab, its downloads, and what was understood of a measurement."""

from typing import Any

from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404
from django.utils.http import content_disposition_header
from django.views.decorators.http import require_safe

from assessment.figures import understanding_figure
from assessment.measurements.front import KINDS, template
from assessment.measurements.understanding import Understanding
from cases.actions.evidence import OPTION_PREFIX
from cases.actions.standing import Standing
from cases.actions.table import ACTIONS
from cases.measuring import facts_given, was_read_on_other_facts
from cases.models import Evidence
from cases.pages.frame import case_view, is_poll, progress, render_tab
from clearband.roles import role_required
from clearband.uploads import download_response


@case_view
@require_safe
def evidence(request: HttpRequest, standing: Standing) -> HttpResponse:
    viewer = standing.viewer
    context = {
        "files": viewer.evidence.select_related("transmitter").defer("understanding").reverse(),
        "in_use": {each.evidence_id for each in standing.live_statements},
        "outdated": {each.evidence_id for each in standing.outdated_masks},
        "withheld": viewer.withheld_evidence,
        "kinds": KINDS.items(),
    }
    return render_tab(request, standing, "evidence", "cases/evidence.html", context)


@case_view
@require_safe
def download(request: HttpRequest, standing: Standing, pk: int) -> HttpResponseBase:
    found = get_object_or_404(standing.viewer.evidence, pk=pk)
    return download_response(str(found.file.name), found.filename)


@case_view
@require_safe
def measurement(request: HttpRequest, standing: Standing, pk: int) -> HttpResponse:
    found = get_object_or_404(standing.viewer.evidence.exclude(kind=Evidence.Kind.DOCUMENT), pk=pk)
    if is_poll(request):
        return progress(request, found.job)
    context: dict[str, Any] = {
        "evidence": found,
        "is_in_use": any(each.evidence_id == found.pk for each in standing.live_statements),
    }
    reread = ACTIONS["reread-measurement"]
    if found in standing.unused_measurements and not reread.refusal(standing):
        context["options_form"] = form = reread.form_for(standing, initial={"evidence": found.pk})
        asked = OPTION_PREFIX + found.problem_option
        context["question"] = form[asked] if asked in form.fields else None
        form.marks_optional = False
        context["options"] = [box for box in form.visible_fields() if box.name not in (asked, "evidence")]
    if found.understanding:
        understanding = Understanding.model_validate(found.understanding)
        is_outdated = was_read_on_other_facts(found)
        context |= {
            "understanding": understanding,
            "is_outdated": is_outdated,
            "must_be_reread": is_outdated and found.kind == Evidence.Kind.TRACE,
            "yielded": [(topic.fact, topic.fact.show(value)) for topic, value in facts_given(found).items()],
            "figure": understanding_figure(understanding),
        }
    return render_tab(request, standing, "evidence", "cases/measurement.html", context)


@role_required()
@require_safe
def template_file(request: HttpRequest, kind: str) -> HttpResponse:
    if kind not in KINDS:
        raise Http404
    filename, content = template(kind)
    disposition = {"Content-Disposition": content_disposition_header(True, filename) or ""}
    return HttpResponse(content, content_type="application/octet-stream", headers=disposition)
