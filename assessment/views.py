"""Pages: suspects, planning, the guidelines explained, and the agency's device boundary criterion."""

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_http_methods, require_safe

from assessment.editions_in_use import all_editions
from assessment.figures import RankedPoint, suspects_map
from assessment.forms import CriterionForm, PlanningForm, SuspectsForm
from assessment.models import BoundaryCriterion
from assessment.suspects import DEFAULT_RADIUS_KM, Ranking, affected_receivers, rank_suspects
from assessment.suspects.neighbours import licensees_of
from assessment.terrain_paths import installed_terrain
from clearband.errors import BadInput
from clearband.roles import Role, SignedInRequest, role_required
from registry.models import Device, DeviceRole

ROWS_ON_A_PAGE = 25


def ranking_context(ranking: Ranking, page_number: str | int | None = 1) -> dict[str, object]:
    """What `assessment/ranking.html` needs, to show one page of a ranking."""
    page = Paginator(ranking.rows, ROWS_ON_A_PAGE).get_page(page_number)
    points = [RankedPoint(row.rank, row.latitude, row.longitude) for row in page]
    drawn = points and ranking.listing == "transmitters"
    site_map = suspects_map((ranking.latitude, ranking.longitude), points) if drawn else None
    return {"ranking": ranking, "page": page, "map": site_map}


@require_safe
@role_required()
def suspects(request: SignedInRequest, pk: int) -> HttpResponse:
    receiver = get_object_or_404(Device.objects.published(), pk=pk)
    if receiver.latest.role != DeviceRole.RECEIVER:
        raise Http404
    form = SuspectsForm({"radius_km": DEFAULT_RADIUS_KM} | request.GET.dict())
    context: dict[str, object] = {"receiver": receiver.latest, "form": form}
    if form.is_valid():
        try:
            context |= ranking_context(rank_suspects(receiver, **form.cleaned_data), request.GET.get("page"))
        except BadInput as error:
            form.add_bad_input(error)
    return render(request, "assessment/suspects.html", context)


@require_safe
@role_required()
def planning(request: SignedInRequest) -> HttpResponse:
    form, own = PlanningForm(request.GET or None), licensees_of(request.user.pk)
    context: dict[str, object] = {"form": form, "has_own": bool(own)}
    if form.is_valid():
        try:
            ranking = affected_receivers(
                form.transmitter(),
                radius_km=form.cleaned_data["radius_km"],
                own_licensees=() if form.cleaned_data["include_own"] else own,
            )
            context |= ranking_context(ranking, request.GET.get("page"))
        except BadInput as error:
            form.add_scenario_error(error)
    return render(request, "assessment/planning.html", context)


@require_safe
def guidelines(request: HttpRequest) -> HttpResponse:
    return render(request, "assessment/guidelines.html", {"editions": all_editions()})


@require_safe
def section(request: HttpRequest, section: str) -> HttpResponse:
    """A citation does not name its edition, so each edition that has the section is shown."""
    explained = [(each, each.sections[section]) for each in all_editions() if section in each.sections]
    if not explained:
        raise Http404
    return render(request, "assessment/section.html", {"citation": section, "explained": explained})


@require_http_methods(["GET", "HEAD", "POST"])
@role_required(Role.ADMINISTRATOR)
def boundary_criterion(request: SignedInRequest) -> HttpResponse:
    in_force = BoundaryCriterion.in_force()
    form = CriterionForm(request.POST if request.method == "POST" else None, initial=dict(in_force or ()))
    if form.is_valid():
        BoundaryCriterion.objects.create(entered_by=request.user, **form.cleaned_data)
        messages.success(request, "The criterion is saved. Assessments that run from now on will use it.")
        return redirect("assessment:boundary-criterion")
    entries = BoundaryCriterion.objects.select_related("entered_by").order_by("-pk")
    context = {"form": form, "entries": entries, "terrain": installed_terrain()}
    return render(request, "assessment/boundary_criterion.html", context)
