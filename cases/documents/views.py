"""Downloads of documents, drafts and bundles, and the public check of a PDF."""

from django import forms
from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_http_methods, require_safe

from accounts.models import Organisation
from cases.documents.bundle import bundle_response
from cases.documents.verification import verify
from cases.models import Case
from cases.visibility import Viewer, visible_cases
from clearband.errors import BadInput, Refused
from clearband.forms import Form
from clearband.roles import SignedInRequest, role_required
from clearband.uploads import PDF, check_upload, download_response


class VerifyForm(Form):
    file = forms.FileField(
        label="The document",
        help_text="The PDF as you received it.",
        error_messages={"required": "Choose a PDF to check."},
        widget=forms.FileInput(attrs={"accept": PDF.accept}),
    )


@require_safe
@role_required()
def document(request: SignedInRequest, reference: str, pk: int) -> HttpResponseBase:
    viewer = _viewer(request, reference)
    copy = viewer.copy_of(get_object_or_404(viewer.documents, pk=pk))
    if not copy:
        raise Http404
    return download_response(str(copy.file.name), copy.filename)


@require_safe
@role_required()
def draft(request: SignedInRequest, reference: str) -> HttpResponseBase:
    """`?party=<id>` shows the copy that one party would get."""
    viewer = _viewer(request, reference)
    wanted = request.GET.get("party")
    party = next((each for each in viewer.case.parties if str(each.pk) == wanted), None)
    if not viewer.is_caseworker or (wanted and not party):
        raise Http404
    try:
        return draft_response(viewer.case, party)
    except Refused as refusal:
        messages.error(request, str(refusal))
        return redirect(viewer.case)


def draft_response(case: Case, party: Organisation | None) -> HttpResponse:
    """The draft as a download, for a caseworker. Refused until the assessment has finished."""
    # Pages should not wait for WeasyPrint to load.
    from cases.documents.copies import draft_pdf

    response = HttpResponse(draft_pdf(case, party), content_type="application/pdf")
    response["Content-Disposition"] = f'attachment; filename="{case}-draft.pdf"'
    response["Cache-Control"] = "private, no-store"
    return response


@require_safe
@role_required()
def bundle(request: SignedInRequest, reference: str) -> HttpResponseBase:
    return bundle_response(_viewer(request, reference))


@require_http_methods(["GET", "HEAD", "POST"])
def check(request: HttpRequest) -> HttpResponse:
    form = VerifyForm(request.POST, request.FILES) if request.method == "POST" else VerifyForm()
    verdict = None
    if form.is_valid():
        file = form.cleaned_data["file"]
        try:
            check_upload(file, PDF)
            verdict = verify(file.read())
        except BadInput as error:
            form.add_bad_input(error)
    context = {
        "title": "Verify a determination or notice",
        "form": form,
        "button": "Check",
        "verdict": verdict,
    }
    return render(request, "documents/verify.html", context)


def _viewer(request: SignedInRequest, reference: str) -> Viewer:
    return Viewer.of(request.user, get_object_or_404(visible_cases(request.user), reference=reference))
