"""The Facts tab: each fact with its source, and statements side by side where they conflict."""

from django.http import HttpRequest, HttpResponse
from django.views.decorators.http import require_safe

from assessment.register_facts import register_date
from cases.actions.fact_fields import subject_heading
from cases.actions.facts import subject_of
from cases.actions.standing import Standing
from cases.pages.frame import case_view, render_tab
from cases.pages.known import FactRow, fact_rows
from cases.scenarios import register_day
from cases.topics import Topic


@case_view
@require_safe
def facts(request: HttpRequest, standing: Standing) -> HttpResponse:
    viewer = standing.viewer
    rows = fact_rows(standing)
    subjects = [
        Topic.of_receiver("station"),
        *(Topic.of_transmitter(each, "station") for each in viewer.transmitters),
        Topic("case", "edition"),
    ]
    grouped: dict[str, list[FactRow]] = {subject_of(each): [] for each in subjects}
    for topic, row in rows.items():
        grouped.get(subject_of(topic), []).append(row)
    waiting = [row for row in rows.values() if row.is_waiting]
    context = {
        "waiting": waiting,
        # Only one statement of a fact can be accepted, even where several agree.
        "uncontested_ids": [row.waiting[0].pk for row in waiting if not row.is_contested],
        "subjects": [
            (subject_of(each), subject_heading(each), grouped[subject_of(each)]) for each in subjects
        ],
        "seen_evidence": set(viewer.evidence.values_list("pk", flat=True)),
        "register_date": register_date(register_day(standing.case)),
    }
    return render_tab(request, standing, "facts", "cases/facts.html", context)
