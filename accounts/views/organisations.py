"""Organisations, their members and their client numbers."""

from django.contrib import messages
from django.core.paginator import Paginator
from django.db.models import Count, Q
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse

from accounts import verbs
from accounts.forms import ClientNumberForm, FindForm, OrganisationForm
from accounts.models import Holding, Organisation
from clearband.forms import Form, form_page
from clearband.roles import CASEWORKERS, Role, SignedInRequest, role_required


def _visible(request: SignedInRequest, pk: int) -> Organisation:
    return get_object_or_404(Organisation.objects.visible_to(request.user), pk=pk)


@role_required(Role.LICENSEE, Role.ADMINISTRATOR, *CASEWORKERS)
def listing(request: SignedInRequest) -> HttpResponse:
    organisations = Organisation.objects.visible_to(request.user)
    if not request.user.is_agency_staff and organisations.count() == 1:
        return redirect(organisations.get())
    form = FindForm(request.GET)
    holders = Holding.objects.filter(licensee=form.words).values("organisation")
    found = (
        Organisation.objects.filter(Q(name__icontains=form.words) | Q(pk__in=holders), pk__in=organisations)
        .annotate(member_count=Count("members", filter=Q(members__is_active=True)))
        .prefetch_related("holdings")
        .order_by("name", "pk")
    )
    page = Paginator(found, 50).get_page(request.GET.get("page"))
    return render(request, "accounts/organisations.html", {"form": form, "page": page})


@role_required()
def detail(request: SignedInRequest, pk: int) -> HttpResponse:
    organisation = _visible(request, pk)
    context = {
        "organisation": organisation,
        "holdings": organisation.holdings.select_related("licensee").order_by("licensee"),
        "invitations": organisation.invitations.open().select_related("invited_by"),
        "manages": verbs.manages(request.user, organisation),
        "may_invite": verbs.may_invite(request.user, organisation),
    }
    return render(request, "accounts/organisation.html", context)


@role_required(Role.ADMINISTRATOR)
def create(request: SignedInRequest) -> HttpResponse:
    return form_page(
        request,
        OrganisationForm.of(request),
        lambda name: redirect(verbs.create_organisation(name, by=request.user)),
        title="Add an organisation",
        intro="Next you can give it its client numbers, and invite its first member.",
        button="Add organisation",
        back_url=reverse("accounts:organisations"),
    )


@role_required(Role.ADMINISTRATOR)
def rename(request: SignedInRequest, pk: int) -> HttpResponse:
    organisation = _visible(request, pk)

    def save(name: str) -> HttpResponse:
        verbs.rename_organisation(organisation, name, by=request.user)
        return redirect(organisation)

    return form_page(
        request,
        OrganisationForm.of(request, initial={"name": organisation.name}),
        save,
        title="Rename the organisation",
        button="Save",
        back_url=organisation.get_absolute_url(),
    )


@role_required(Role.ADMINISTRATOR)
def add_client_number(request: SignedInRequest, pk: int) -> HttpResponse:
    organisation = _visible(request, pk)

    def save(client_number: str) -> HttpResponse:
        verbs.add_client_number(organisation, client_number, by=request.user)
        return redirect(organisation)

    return form_page(
        request,
        ClientNumberForm.of(request),
        save,
        caption=organisation.name,
        title="Add a client number",
        warning="Its members will complain for that client’s receivers, and answer for its transmitters.",
        button="Add client number",
        back_url=organisation.get_absolute_url(),
    )


@role_required(Role.ADMINISTRATOR)
def remove_client_number(request: SignedInRequest, pk: int, holding_pk: int) -> HttpResponse:
    organisation = _visible(request, pk)
    holding = get_object_or_404(organisation.holdings, pk=holding_pk)

    def remove() -> HttpResponse:
        verbs.remove_client_number(holding, by=request.user)
        return redirect(organisation)

    return form_page(
        request,
        Form.of(request),
        remove,
        caption=organisation.name,
        title=f"Remove client number {holding.licensee_id}?",
        intro="The organisation will no longer act for that client in new cases.",
        button="Remove client number",
        destructive=True,
        back_url=organisation.get_absolute_url(),
    )


@role_required(Role.LICENSEE, Role.ADMINISTRATOR)
def remove_member(request: SignedInRequest, pk: int, member_pk: int) -> HttpResponse:
    organisation = _visible(request, pk)
    member = get_object_or_404(organisation.members, pk=member_pk)

    def remove() -> HttpResponse:
        verbs.remove_member(organisation, member, by=request.user)
        messages.success(request, f"{member} no longer acts for {organisation}.")
        return redirect("accounts:organisations" if member == request.user else organisation)

    return form_page(
        request,
        Form.of(request),
        remove,
        caption=organisation.name,
        title=f"Remove {member}?",
        intro="They will lose sight of the organisation’s cases at once, and unused invitations that they "
        "sent will stop working. What they did stays on the record.",
        button="Remove member",
        destructive=True,
        back_url=organisation.get_absolute_url(),
    )
