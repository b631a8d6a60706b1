"""The officer's forms for proven dates and restricted blocks."""

from collections.abc import Callable
from functools import partial
from typing import Any

from django.contrib import messages
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect
from django.urls import reverse

from clearband.forms import Form, form_page
from clearband.roles import CASEWORKERS, SignedInRequest, role_required
from clearband.uploads import download_response
from registry import lookups, verbs
from registry.forms import ProvenDateForm, RestrictedBlockForm, WithdrawalForm
from registry.models import Licence, ProvenDate, RestrictedBlock

_OUTRANKS = "A proven date outranks the Register’s, replaces any earlier entry, and outlasts every import."


def _entry_page(
    request: SignedInRequest, form: type[Form], verb: Callable[..., object], back_url: str, **context: Any
) -> HttpResponse:
    def save(**answers: Any) -> HttpResponse:
        verb(by=request.user, **answers)
        messages.success(request, "The record has been changed.")
        return redirect(back_url)

    warning = "Assessments that this affects in open cases will go stale."
    return form_page(request, form.of(request), save, back_url=back_url, warning=warning, **context)


@role_required(*CASEWORKERS)
def prove_device_date(request: SignedInRequest, pk: int) -> HttpResponse:
    device = lookups.device_or_404(pk)
    return _entry_page(
        request,
        ProvenDateForm,
        partial(verbs.record_proven_date, device=device),
        reverse("registry:device", args=[pk]),
        caption=str(device.latest),
        title="Record when it was registered",
        intro=_OUTRANKS,
        button="Record date",
    )


@role_required(*CASEWORKERS)
def prove_licence_date(request: SignedInRequest, number: str) -> HttpResponse:
    return _entry_page(
        request,
        ProvenDateForm,
        partial(verbs.record_proven_date, licence_number=number),
        reverse("registry:licence", args=[number]),
        caption=str(lookups.licence_or_404(number)),
        title="Record when it was first issued",
        intro=_OUTRANKS,
        button="Record date",
    )


@role_required(*CASEWORKERS)
def withdraw_proof(request: SignedInRequest, pk: int) -> HttpResponse:
    proof = get_object_or_404(ProvenDate, pk=pk)
    if proof.device_id:
        back_url = reverse("registry:device", args=[proof.device_id])
    else:
        licence = Licence.objects.history().filter(series=proof.licence_series).reverse()[0]
        back_url = reverse("registry:licence", args=[licence.number])
    return _entry_page(
        request,
        WithdrawalForm,
        partial(verbs.withdraw_proven_date, proof),
        back_url,
        title=f"Withdraw the proven date of {proof}?",
        intro="The Register’s own dates will apply again. The entry and its document stay on record.",
        button="Withdraw date",
        destructive=True,
    )


@role_required(*CASEWORKERS)
def proof_document(request: SignedInRequest, pk: int) -> HttpResponseBase:
    proof = get_object_or_404(ProvenDate, pk=pk)
    return download_response(proof.document.name, proof.document_name)


@role_required(*CASEWORKERS)
def record_block(request: SignedInRequest, number: str) -> HttpResponse:
    return _entry_page(
        request,
        RestrictedBlockForm,
        partial(verbs.record_restricted_block, number),
        reverse("registry:licence", args=[number]),
        caption=str(lookups.licence_or_404(number)),
        title="Record a restricted block",
        intro="The Register does not list these. One recorded here applies in all of the licence’s areas.",
        button="Record block",
    )


@role_required(*CASEWORKERS)
def withdraw_block(request: SignedInRequest, pk: int) -> HttpResponse:
    block = get_object_or_404(RestrictedBlock, pk=pk)
    return _entry_page(
        request,
        WithdrawalForm,
        partial(verbs.withdraw_restricted_block, block),
        reverse("registry:licence", args=[block.licence_number]),
        title=f"Withdraw the restricted block {block}?",
        intro="It will no longer apply. The entry stays on record.",
        button="Withdraw block",
        destructive=True,
    )
