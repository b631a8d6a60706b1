"""The one page through which every action in the table is taken."""

from http import HTTPStatus
from typing import Any

from django import forms
from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.http import require_http_methods

from cases.actions.base import Action, ActionForm
from cases.actions.fact_fields import subject_heading
from cases.actions.facts import subject_of, topics_open_to
from cases.actions.standing import Standing
from cases.actions.table import ACTIONS
from cases.models import Evidence
from cases.pages.frame import base_context, case_view, tab_url
from cases.pages.known import note_present_values
from clearband.errors import BadInput, Conflict, Refused

_CHOICE_OF_MANY = (forms.MultipleChoiceField, forms.ModelMultipleChoiceField)


@case_view
@require_http_methods(["GET", "HEAD", "POST"])
def act(request: HttpRequest, standing: Standing, slug: str) -> HttpResponse:
    if not (action := ACTIONS.get(slug)):
        raise Http404
    data, files = (request.POST, request.FILES) if request.method == "POST" else (None, None)
    try:
        form = action.form_for(standing, data, files, _preset(request, action))
    except Refused as refusal:
        raise PermissionDenied(str(refusal)) from refusal
    if not form.is_bound and (reason := action.refusal(standing)):
        messages.warning(request, f"{action.title}: {reason}")
        return redirect(standing.case)

    status = HTTPStatus.OK
    if form.is_valid():
        try:
            result = action.perform(form)
        except (BadInput, Refused) as error:
            form.add_bad_input(error)
            if isinstance(error, Refused):
                status = HTTPStatus.CONFLICT if isinstance(error, Conflict) else HTTPStatus.FORBIDDEN
            if isinstance(error, Conflict):
                # Having been told of the change, the person may send the same answers again.
                form.data = answers = request.POST.copy()
                answers["version"] = str(form.case.version)
        else:
            messages.success(request, action.success)
            return redirect(_destination(action, form, result))
    return _page(request, action, form, status)


def _preset(request: HttpRequest, action: Action) -> dict[str, Any]:
    """A link may make choices for the form, but never put words in it."""
    preset: dict[str, Any] = {}
    for name, values in request.GET.lists():
        field = action.form.base_fields.get(name)
        if name == "topics" or isinstance(field, _CHOICE_OF_MANY):
            preset[name] = values
        elif name == "about" or isinstance(field, forms.ChoiceField):
            preset[name] = values[-1]
    return preset


def _destination(action: Action, form: ActionForm, result: object) -> str:
    """A file that has to be read leads to what was understood of it."""
    evidence = result if isinstance(result, Evidence) else form.target
    if isinstance(evidence, Evidence) and evidence.kind != Evidence.Kind.DOCUMENT:
        return reverse("cases:measurement", args=[form.case.reference, evidence.pk])
    url = tab_url(form.case, action.tab)
    transmitter = form.cleaned_data.get("transmitter")
    return f"{url}?transmitter={transmitter.pk}" if transmitter and action.tab == "assessment" else url


def _first_question(action: Action, form: ActionForm) -> tuple[str, list[tuple[str, str]]] | None:
    """What must be chosen before the form can be drawn, with a link for each answer."""
    if action.slug == "state-facts" and not form.fact_fields:
        question, name = "What are the facts about?", "about"
        answers = {subject_of(topic): subject_heading(topic) for topic in topics_open_to(form.viewer)}
    elif form.target_field and not form.target and not form.is_bound:
        bound = form[form.target_field]
        question, name = str(bound.label), bound.name
        answers = {str(each.data["value"]): each.choice_label for each in bound.subwidgets}
    else:
        return None
    return question, [(label, action.url(form.case, {name: key})) for key, label in answers.items()]


def _page(request: HttpRequest, action: Action, form: ActionForm, status: int) -> HttpResponse:
    first_question = _first_question(action, form)
    if form.target:
        form.fields[form.target_field].widget = forms.HiddenInput()
    if not first_question:
        note_present_values(form, form.standing)
    context = {
        **base_context(form.standing),
        "action": action,
        "form": form,
        "first_question": first_question,
        "title": action.title,
        "back_url": tab_url(form.case, action.tab),
        "back_label": f"Back to {form.case}",
    }
    templates = [f"cases/actions/{action.slug}.html", "cases/action.html"]
    return render(request, templates, context, status=status)
