"""The administrator's pages for importing the Register."""

from datetime import date

from django.core.files import File
from django.core.paginator import Paginator
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import timezone

from clearband.exports import csv_response
from clearband.forms import form_page
from clearband.roles import Role, SignedInRequest, role_required
from registry import verbs
from registry.forms import ImportForm
from registry.models import Import, Upload


@role_required(Role.ADMINISTRATOR)
def history(request: SignedInRequest) -> HttpResponse:
    context = {
        "page": Paginator(Import.objects.published(), 25).get_page(request.GET.get("page")),
        "uploads": Upload.objects.filter(result=None).select_related("job")[:5],
    }
    return render(request, "registry/imports.html", context)


@role_required(Role.ADMINISTRATOR)
def start(request: SignedInRequest) -> HttpResponse:
    def queue(file: File, as_at: date, force: bool) -> HttpResponse:
        return redirect(
            "registry:upload", verbs.queue_import(file, as_at=as_at, force=force, by=request.user).pk
        )

    return form_page(
        request,
        ImportForm.of(request, initial={"as_at": timezone.localdate()}),
        queue,
        title="Import an extract",
        intro="It is compared with the last one, and nothing is deleted. People can go on working meanwhile: "
        "they see the new Register only once all of it is in.",
        button="Upload and import",
        back_url=reverse("registry:imports"),
    )


@role_required(Role.ADMINISTRATOR)
def progress(request: SignedInRequest, pk: int) -> HttpResponse:
    upload = get_object_or_404(Upload.objects.select_related("job", "result"), pk=pk)
    return render(request, "registry/upload.html", {"upload": upload, "job": upload.job})


@role_required(Role.ADMINISTRATOR)
def detail(request: SignedInRequest, pk: int) -> HttpResponse:
    extract = get_object_or_404(Import.objects.published(), pk=pk)
    page = Paginator(extract.rejected_rows.all(), 50).get_page(request.GET.get("page"))
    return render(request, "registry/import.html", {"extract": extract, "page": page})


@role_required(Role.ADMINISTRATOR)
def rejected_rows(request: SignedInRequest, pk: int) -> HttpResponseBase:
    extract = get_object_or_404(Import.objects.published(), pk=pk)
    columns = ["file", "line", "reason"]
    rows = extract.rejected_rows.values_list(*columns).iterator()
    return csv_response(f"rejected-rows-{extract.as_at}.csv", columns, rows)
