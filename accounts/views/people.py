"""The administrator's pages for people."""

from django.contrib import messages
from django.core.paginator import Paginator
from django.db.models import Q
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse

from accounts import second_factor, verbs
from accounts.forms import FindForm, PersonForm
from accounts.models import Invitation, User
from clearband.forms import Form, form_page
from clearband.roles import Role, SignedInRequest, role_required


@role_required(Role.ADMINISTRATOR)
def listing(request: SignedInRequest) -> HttpResponse:
    form = FindForm(request.GET)
    matches = Q(name__icontains=form.words) | Q(email__icontains=form.words) | Q(role=form.words.lower())
    people = User.objects.filter(matches).prefetch_related("organisations")
    context = {
        "form": form,
        "page": Paginator(people, 50).get_page(request.GET.get("page")),
        "invitations": Invitation.objects.open().filter(organisation=None).select_related("invited_by"),
    }
    return render(request, "accounts/people.html", context)


@role_required(Role.ADMINISTRATOR)
def change(request: SignedInRequest, pk: int) -> HttpResponse:
    person = get_object_or_404(User, pk=pk)

    def save(name: str, is_active: bool, role: str = Role.LICENSEE) -> HttpResponse:
        verbs.change_person(person, name=name, role=role, is_active=is_active, by=request.user)
        messages.success(request, f"The account of {person} has been saved.")
        return redirect("accounts:people")

    return form_page(
        request,
        PersonForm.of(request, person=person),
        save,
        "accounts/person.html",
        person=person,
        has_app=second_factor.authenticator_id(person) is not None,
        caption=person.email,
        title=person.name,
        button="Save",
        back_url=reverse("accounts:people"),
    )


@role_required(Role.ADMINISTRATOR)
def reset_second_factor(request: SignedInRequest, pk: int) -> HttpResponse:
    person = get_object_or_404(User, pk=pk)

    def reset() -> HttpResponse:
        verbs.reset_second_factor(person, by=request.user)
        messages.success(request, f"{person} can now set up a new authenticator app.")
        return redirect("accounts:people")

    return form_page(
        request,
        Form.of(request),
        reset,
        caption=person.email,
        title="Remove their authenticator app?",
        intro="Their recovery codes and API tokens will stop working too, and we will tell them by email.",
        warning="Make sure that the request came from them. Their password alone will then let someone in.",
        button="Remove authenticator app",
        destructive=True,
        back_url=reverse("accounts:person", args=[pk]),
    )
