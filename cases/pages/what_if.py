"""Try other facts, and see what the assessment would find. Nothing is stored."""

from typing import Any

from django.core.exceptions import PermissionDenied
from django.forms import BoundField
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_http_methods

from cases.actions.fact_fields import FactsForm
from cases.actions.facts import topics_open_to
from cases.actions.standing import Standing
from cases.comparison import compare
from cases.models import Transmitter
from cases.pages.findings import chosen_transmitter, figures_of, findings_context
from cases.pages.frame import base_context, case_view, tab_url
from cases.pages.known import note_present_values
from cases.topics import Topic
from cases.trials import try_out
from cases.visibility import Viewer
from clearband.errors import BadInput

# The facts that a remedy most often changes. The rest are folded away.
USUAL_FACTS = ("extra_filtering_db", "eirp_dbm", "centre_mhz", "antenna.azimuth_deg", "emissions")


class WhatIfForm(FactsForm):
    marks_optional = False

    def __init__(self, viewer: Viewer, transmitter: Transmitter, *args: Any) -> None:
        super().__init__(*args)
        self.usual = [Topic.of_transmitter(transmitter, key) for key in USUAL_FACTS]
        topics = [each for each in topics_open_to(viewer) if each.transmitter in (None, transmitter)]
        self.add_facts(sorted(topics, key=lambda topic: not topic.transmitter))

    @property
    def usual_boxes(self) -> list[BoundField]:
        return [self[topic.name] for topic in self.usual]

    @property
    def other_sections(self) -> list[tuple[str, list[BoundField], bool]]:
        """Each with whether anything has been typed in it."""
        usual = {topic.name for topic in self.usual}
        folded = [(about, [box for box in boxes if box.name not in usual]) for about, boxes in self.sections]
        return [(about, boxes, any(box.value() for box in boxes)) for about, boxes in folded]


@case_view
@require_http_methods(["GET", "HEAD", "POST"])
def what_if(request: HttpRequest, standing: Standing) -> HttpResponse:
    viewer = standing.viewer
    if viewer.is_conciliator:
        raise PermissionDenied
    transmitter = chosen_transmitter(request, viewer.transmitters)
    context = base_context(standing) | {
        "title": "Try a what-if",
        "transmitter": transmitter,
        "back_url": tab_url(standing.case, "assessment"),
        "back_label": f"Back to {standing.case}",
    }
    if transmitter:
        form = WhatIfForm(viewer, transmitter, request.POST if request.method == "POST" else None)
        if form.is_valid():
            try:
                context |= _trial(viewer, transmitter, form.fact_values())
            except BadInput as error:
                form.add_bad_input(error)
        note_present_values(form, standing)
        context["form"] = form
    return render(request, "cases/what_if.html", context)


def _trial(viewer: Viewer, transmitter: Transmitter, changes: dict[Topic, object]) -> dict[str, Any]:
    trial = try_out(viewer, changes)
    return findings_context(trial, transmitter) | {
        "comparison": compare(try_out(viewer), trial) if changes else None,
        "figures": [(each, each.data_uri()) for each in figures_of(trial, transmitter)],
    }
