"""Who could be causing this? The transmitters around the case's receiver, each one click from the case."""

from django import forms
from django.contrib import messages
from django.core.exceptions import PermissionDenied, ValidationError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_http_methods

from assessment.forms import SuspectsForm
from assessment.suspects import DEFAULT_RADIUS_KM
from assessment.views import ranking_context
from cases import verbs
from cases.actions.standing import Standing
from cases.actions.table import ACTIONS
from cases.pages.frame import base_context, case_view, tab_url
from cases.trials import suspects_for
from clearband.errors import BadInput, Refused
from registry.models import Device


@case_view
@require_http_methods(["GET", "HEAD", "POST"])
def suspects(request: HttpRequest, standing: Standing) -> HttpResponse:
    viewer, case = standing.viewer, standing.case
    if not (viewer.is_caseworker or viewer.is_complainant):
        raise PermissionDenied
    if request.method == "POST":
        _add(request, standing)
        return redirect(request.get_full_path())
    usual = {"radius_km": DEFAULT_RADIUS_KM, "began": case.interference_date}
    form = SuspectsForm(usual | request.GET.dict())
    context = base_context(standing) | {
        "title": "Who could be causing this?",
        "form": form,
        "add_url": "" if ACTIONS["add-transmitter"].refusal(standing) else request.get_full_path(),
        "added": {each.device_id for each in viewer.transmitters},
        "back_url": tab_url(case, "case"),
        "back_label": f"Back to {case}",
    }
    if form.is_valid():
        try:
            ranking = suspects_for(viewer, **form.cleaned_data)
            context |= ranking_context(ranking, request.GET.get("page"))
        except BadInput as error:
            context["obstacle"] = str(error)
    return render(request, "cases/suspects.html", context)


def _add(request: HttpRequest, standing: Standing) -> None:
    try:
        device = forms.ModelChoiceField(Device.objects.published()).clean(request.POST.get("device"))
        verbs.add_transmitter(standing.case, by=standing.user, device=device)
    except ValidationError:
        messages.error(request, "Choose a transmitter from the list.")
    except (BadInput, Refused) as error:
        messages.error(request, str(error))
    else:
        messages.success(request, f"Transmitter {device} is added to {standing.case}.")
