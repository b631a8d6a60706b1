"""The tabs that list the record: messages, documents and the history."""

from django.contrib import messages as flash
from django.core.exceptions import PermissionDenied
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.views.decorators.http import require_POST, require_safe

from cases.actions.correspondence import topics_asked_for
from cases.actions.standing import Standing
from cases.pages.frame import case_view, is_poll, progress, render_tab, tab_url
from cases.workflow import UNDECIDED
from clearband.jobs import Job, retry

PAGE_SIZE = 50


@case_view
@require_safe
def messages(request: HttpRequest, standing: Standing) -> HttpResponse:
    viewer = standing.viewer
    newest_first = viewer.messages.select_related("concerns").reverse()
    context = {
        "requests": [
            (each, topics_asked_for(each, viewer.all_transmitters)) for each in viewer.requests.reverse()
        ],
        "page": Paginator(newest_first, PAGE_SIZE).get_page(request.GET.get("page")),
    }
    return render_tab(request, standing, "messages", "cases/messages.html", context)


@case_view
@require_safe
def documents(request: HttpRequest, standing: Standing) -> HttpResponse:
    jobs = (each.job for each in standing.documents if each.job and not each.issued_at)
    busy_job = next((job for job in jobs if not job.is_finished), None)
    if is_poll(request):
        return progress(request, busy_job)
    has_draft = standing.case.status in UNDECIDED and standing.sound_run and standing.viewer.transmitters
    listed = [(each, standing.viewer.copy_of(each)) for each in reversed(standing.documents)]
    context = {"documents": listed, "job": busy_job, "has_draft": has_draft}
    return render_tab(request, standing, "documents", "cases/documents.html", context)


@case_view
@require_POST
def retry_document(request: HttpRequest, standing: Standing, pk: int) -> HttpResponse:
    if not standing.viewer.is_caseworker:
        raise PermissionDenied
    document = get_object_or_404(standing.viewer.documents, pk=pk)
    if document.job and document.job.state == Job.State.FAILED:
        retry(document.job)
        flash.success(request, "The document is being made again.")
    return redirect(tab_url(standing.case, "documents"))


@case_view
@require_safe
def history(request: HttpRequest, standing: Standing) -> HttpResponse:
    page = Paginator(standing.viewer.events.reverse(), PAGE_SIZE).get_page(request.GET.get("page"))
    return render_tab(request, standing, "history", "cases/history.html", {"page": page})
