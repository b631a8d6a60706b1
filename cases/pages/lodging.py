"""The complaint form: a saved draft, step by step, with a self-check before it is lodged."""

from collections.abc import Callable
from functools import wraps
from typing import Any, TypeVar

from django.contrib import messages
from django.db import transaction
from django.db.models import Model, QuerySet
from django.http import Http404, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse

from accounts.models import Organisation
from assessment.forms import SuspectsForm
from assessment.suspects import DEFAULT_RADIUS_KM
from assessment.views import ranking_context
from cases import verbs
from cases.models import Case, Statement
from cases.pages import lodging_forms as forms
from cases.trials import scenario_known_to, self_check, suspects_for
from cases.verbs.lodging import gaps
from cases.visibility import Viewer, visible_cases, visible_drafts
from clearband.errors import BadInput, Refused
from clearband.forms import Form, form_page
from clearband.roles import Role, SignedInRequest, View, role_required
from registry.models import Device, DeviceRole
from registry.search import search_devices

Row = TypeVar("Row", bound=Model)

STEPS = {
    "receiver": "Receiver",
    "interference": "What happened",
    "performance": "Performance",
    "transmitters": "Transmitters",
    "negotiation": "Negotiation",
    "attachments": "Attachments",
    "check": "Check",
}


def draft_view(view: Callable[..., HttpResponseBase]) -> View:
    """Pass the view its draft. A refusal that no form shows goes at the top of the same page."""

    @role_required()
    @wraps(view)
    def with_draft(request: SignedInRequest, pk: int, **kwargs: Any) -> HttpResponseBase:
        case = visible_drafts(request.user).filter(pk=pk).first()
        if not case:
            # Lodged already, by a colleague or by a second click.
            own = visible_cases(request.user).filter(complainant__members=request.user)
            return redirect("cases:receipt", get_object_or_404(own, pk=pk).pk)
        if not case.receiver_label and view not in _BEFORE_A_RECEIVER:
            return redirect("cases:lodge-receiver", pk)
        try:
            return view(request, case, **kwargs)
        except (BadInput, Refused) as error:
            messages.error(request, str(error))
            return redirect(request.path if request.method == "POST" else _url(case, "receiver"))

    return with_draft


@role_required(Role.LICENSEE)
def start(request: SignedInRequest) -> HttpResponse:
    def begin(organisation: Organisation) -> HttpResponse:
        return redirect(
            "cases:lodge-receiver", verbs.start_complaint(by=request.user, organisation=organisation).pk
        )

    form = forms.OrganisationForm.of(request, user=request.user)
    return form_page(
        request, form, begin, "cases/lodging/start.html", title="Lodge a complaint", button="Start"
    )


def receiver(request: SignedInRequest, case: Case) -> HttpResponse:
    if request.method == "POST":
        verbs.set_receiver(
            case, by=request.user, device=_posted(request, "device", Device.objects.published())
        )
        return redirect(_url(case, "interference"))
    search = search_devices(request.GET, role=DeviceRole.RECEIVER, held_by=case.complainant.licensees.all())
    context = _frame(case, "receiver", "Which receiver is affected?", search=search, search_form=search.form)
    return render(request, "cases/lodging/receiver.html", context)


def typed_receiver(request: SignedInRequest, case: Case) -> HttpResponse:
    context = _frame(case, "receiver", "Describe the receiver", back_url=_url(case, "receiver"))
    context["warning"] = "The guidelines protect only receivers that are in the Register (section 3.3)."
    return _step(
        request, forms.TypedReceiverForm.of(request, case=case, user=request.user), "interference", context
    )


def interference(request: SignedInRequest, case: Case) -> HttpResponse:
    form = forms.InterferenceForm.of(request, case=case, user=request.user)
    return _step(request, form, "performance", _frame(case, "interference", "What happened?"))


def performance(request: SignedInRequest, case: Case) -> HttpResponse:
    context = _frame(case, "performance", "How well does the receiver perform?")
    form = forms.PerformanceForm.of(request, case=case, user=request.user)
    return _step(request, form, "transmitters", context, "cases/lodging/performance.html")


def transmitters(request: SignedInRequest, case: Case) -> HttpResponse:
    if "remove" in request.POST:
        verbs.remove_transmitter(
            case, by=request.user, transmitter=_posted(request, "remove", case.transmitters.all())
        )
    elif request.method == "POST":
        verbs.add_transmitter(
            case, by=request.user, device=_posted(request, "device", Device.objects.published())
        )
    else:
        title = "Which transmitters do you suspect?"
        return render(request, "cases/lodging/transmitters.html", _frame(case, "transmitters", title))
    return redirect(request.path)


def find_transmitter(request: SignedInRequest, case: Case) -> HttpResponse:
    if request.method == "POST":
        verbs.add_transmitter(
            case, by=request.user, device=_posted(request, "device", Device.objects.published())
        )
        return redirect(_url(case, "transmitters"))
    search = search_devices(request.GET, role=DeviceRole.TRANSMITTER)
    context = _aside(case, "Find a transmitter in the Register", search=search, search_form=search.form)
    return render(request, "cases/lodging/find.html", context)


def suspects(request: SignedInRequest, case: Case) -> HttpResponse:
    defaults = {"radius_km": DEFAULT_RADIUS_KM, "began": case.interference_date}
    form = SuspectsForm(defaults | request.GET.dict())
    added = {each.device_id for each in case.transmitters.all()}
    context = _aside(
        case, "Who could be causing this?", form=form, add_url=_url(case, "transmitters"), added=added
    )
    if form.is_valid():
        try:
            ranking = suspects_for(Viewer.of(request.user, case), **form.cleaned_data)
            context |= ranking_context(ranking, request.GET.get("page"))
        except BadInput as error:
            form.add_bad_input(error)
    return render(request, "cases/lodging/suspects.html", context)


def typed_transmitter(request: SignedInRequest, case: Case) -> HttpResponse:
    form = forms.NameTransmitterForm.of(request, case=case, user=request.user)
    if _save(form):
        return redirect("cases:lodge-transmitter", case.pk, form.transmitter.pk)
    context = _aside(case, "Name a transmitter that you cannot find", form=form)
    return render(request, "cases/lodging/step.html", context)


def transmitter(request: SignedInRequest, case: Case, transmitter_id: int) -> HttpResponse:
    named = get_object_or_404(case.transmitters.all(), pk=transmitter_id)
    form = forms.TransmitterForm.of(request, case=case, user=request.user, transmitter=named)
    context = _aside(case, f"What do you know about transmitter {named}?")
    context["intro"] = "Give only what you know or have measured. Its licensee will see your answers."
    return _step(request, form, "transmitters", context)


def negotiation(request: SignedInRequest, case: Case) -> HttpResponse:
    form = forms.NegotiationForm.of(request, case=case, user=request.user)
    context = _frame(case, "negotiation", "Have you tried to settle it?")
    return _step(request, form, "attachments", context, "cases/lodging/negotiation.html")


def attachments(request: SignedInRequest, case: Case) -> HttpResponse:
    if "remove" in request.POST:
        verbs.discard_evidence(
            case, by=request.user, evidence=_posted(request, "remove", case.evidence.all())
        )
        return redirect(request.path)
    # Going on attaches a file that has been chosen, rather than lose it.
    next_step = "check" if "continue" in request.POST else "attachments"
    if next_step == "check" and not (request.FILES or request.POST.get("title")):
        return redirect(_url(case, next_step))
    form = forms.AttachmentForm.of(request, case=case, user=request.user)
    context = _frame(case, "attachments", "Attach your evidence")
    return _step(request, form, next_step, context, "cases/lodging/attachments.html")


def check(request: SignedInRequest, case: Case) -> HttpResponse:
    form = forms.DraftForm.of(request, case=case, user=request.user)
    if _save(form, lambda: verbs.lodge(case, by=request.user)):
        return redirect("cases:receipt", case.pk)
    context = _frame(case, "check", "Check your answers", form=form, gaps=gaps(case).values())
    context["stated"] = [(each, _where_stated(each)) for each in form.statements]
    context["performance_keys"] = forms.PERFORMANCE_KEYS
    context["has_performance"] = any(each.key in forms.PERFORMANCE_KEYS for each in form.statements)
    context["self_check"] = self_check(scenario_known_to(Viewer.of(request.user, case)))
    return render(request, "cases/lodging/check.html", context)


def discard(request: SignedInRequest, case: Case) -> HttpResponse:
    def confirmed() -> HttpResponse:
        verbs.discard_draft(case, by=request.user)
        messages.success(request, "The draft was discarded.")
        return redirect("cases:home")

    return form_page(
        request,
        Form.of(request),
        confirmed,
        title="Discard this draft?",
        warning="Its answers and files will be deleted.",
        button="Discard the draft",
        destructive=True,
        back_url=_url(case, "check"),
    )


@role_required()
def receipt(request: SignedInRequest, pk: int) -> HttpResponse:
    case = get_object_or_404(visible_cases(request.user).filter(complainant__members=request.user), pk=pk)
    return render(request, "cases/lodging/receipt.html", {"case": case})


_BEFORE_A_RECEIVER = (receiver, typed_receiver, discard)


def _url(case: Case, step: str) -> str:
    return reverse(f"cases:lodge-{step}", args=[case.pk])


def _where_stated(statement: Statement) -> str:
    if statement.key in forms.AGREED_KEYS:
        return _url(statement.case, "negotiation")
    if statement.transmitter:
        return reverse("cases:lodge-transmitter", args=[statement.case_id, statement.transmitter_id])
    return _url(
        statement.case, "performance" if statement.key in forms.PERFORMANCE_KEYS else "typed-receiver"
    )


def _frame(case: Case, step: str, title: str, **context: object) -> dict[str, object]:
    names = list(STEPS)
    position = names.index(step)
    steps = [(label, _url(case, name)) for name, label in STEPS.items()]
    back_url = _url(case, names[position - 1]) if position else reverse("cases:home")
    return {
        "case": case,
        "title": title,
        "steps": steps,
        "position": position,
        "back_url": back_url,
    } | context


def _aside(case: Case, title: str, **context: object) -> dict[str, object]:
    """A page that branches off the transmitters step."""
    return _frame(case, "transmitters", title, back_url=_url(case, "transmitters"), **context)


def _posted(request: SignedInRequest, name: str, rows: QuerySet[Row]) -> Row:
    pk = request.POST.get(name, "")
    if not (pk.isascii() and pk.isdigit() and len(pk) < 18):
        raise Http404
    return get_object_or_404(rows, pk=pk)


def _step(
    request: SignedInRequest,
    form: forms.DraftForm,
    next_step: str,
    context: dict[str, object],
    template: str = "cases/lodging/step.html",
) -> HttpResponse:
    if _save(form):
        return redirect(_url(form.case, next_step))
    return render(request, template, context | {"form": form})


def _save(form: forms.DraftForm, act: Callable[[], None] | None = None) -> bool:
    """Save all of a valid form or none of it. A refusal goes on the form, which keeps what was typed."""
    if not form.is_valid():
        return False
    case = form.case
    case.version = form.cleaned_data["version"] or case.version
    try:
        with transaction.atomic():
            (act or form.save)()
    except (BadInput, Refused) as error:
        form.add_bad_input(error)
        case.refresh_from_db()
        form.data = dict(form.data.items()) | {"version": case.version}
        return False
    return True
