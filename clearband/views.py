"""The operator's routes: health, readiness and failed jobs."""

from django.conf import settings
from django.contrib import messages
from django.core.paginator import Paginator
from django.db import Error as DatabaseError
from django.db.models import Min
from django.http import FileResponse, Http404, HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.views.decorators.cache import cache_control, never_cache
from django.views.decorators.http import require_POST, require_safe

from clearband.errors import Refused
from clearband.jobs import Job, retry
from clearband.jobs.running import due
from clearband.roles import Role, role_required


@require_safe
@never_cache
def health(request: HttpRequest) -> HttpResponse:
    return JsonResponse({"status": "ok"})


@require_safe
@never_cache
def ready(request: HttpRequest) -> HttpResponse:
    """Ready while the database answers. Without the broker, complaints are still lodged, and work waits."""
    try:
        waiting_since = due().aggregate(since=Min("due_at"))["since"]
    except DatabaseError:
        return JsonResponse({"status": "unavailable", "database": False}, status=503)
    broker = _broker_answers()
    return JsonResponse(
        {
            "status": "ok" if broker else "degraded",
            "database": True,
            "broker": broker,
            "longest_wait_seconds": int((timezone.now() - waiting_since).total_seconds())
            if waiting_since
            else 0,
        }
    )


def _broker_answers() -> bool:
    from clearband.jobs.broker import messages_waiting

    try:
        messages_waiting("default")
    except Exception:
        return False
    return True


@require_safe
@role_required(Role.ADMINISTRATOR)
def failed_jobs(request: HttpRequest) -> HttpResponse:
    failed = Job.objects.filter(state=Job.State.FAILED).order_by("-finished_at", "-pk")
    context = {
        "page": Paginator(failed, 50).get_page(request.GET.get("page")),
        "queued": Job.objects.filter(state=Job.State.QUEUED).count(),
        "running": Job.objects.filter(state=Job.State.RUNNING).count(),
    }
    return render(request, "platform/failed_jobs.html", context)


@role_required(Role.ADMINISTRATOR)
@require_POST
def retry_job(request: HttpRequest, pk: int) -> HttpResponse:
    try:
        retry(get_object_or_404(Job, pk=pk))
    except Refused as refusal:
        messages.error(request, str(refusal))
    else:
        messages.success(request, f"Job {pk} is back in the queue.")
    return redirect("failed-jobs")


@require_safe
@cache_control(max_age=3600)
def agency_logo(request: HttpRequest) -> FileResponse:
    if not (settings.AGENCY_LOGO and settings.AGENCY_LOGO.is_file()):
        raise Http404
    return FileResponse(settings.AGENCY_LOGO.open("rb"))
