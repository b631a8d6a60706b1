"""The first tab: the complaint, its parties and devices, and where it has got to."""

from django.http import HttpRequest, HttpResponse
from django.views.decorators.http import require_safe

from cases.actions.standing import Standing
from cases.models import Document, Event
from cases.pages.frame import case_view, render_tab
from cases.pages.known import known_scenario, values_in
from cases.pages.outcomes import outcome_rows
from cases.searching import related_cases
from cases.topics import Topic
from cases.workflow import UNDECIDED


@case_view
@require_safe
def overview(request: HttpRequest, standing: Standing) -> HttpResponse:
    viewer, case = standing.viewer, standing.case
    decision = standing.latest(Document.Kind.DETERMINATION) or standing.latest(Document.Kind.PRELIMINARY_VIEW)
    # While a case is undecided, a caseworker follows the draft. Everyone else sees what was put forward.
    follows_draft = viewer.is_caseworker and (case.status in UNDECIDED or not decision)
    scenario = known_scenario(standing)
    values = values_in(scenario, viewer.transmitters)
    actions = list(viewer.actions)
    proofs = viewer.messages.in_bulk([each.proof_id for each in actions if each.proof_id])
    context = {
        "decision": None if follows_draft else decision,
        "outcomes": outcome_rows(standing, None if follows_draft else decision),
        "receiver": scenario.receiver,
        "receiver_registered": values.get(Topic.of_receiver("registered")),
        "transmitters": [
            (each, scenario.transmitter(each.label), values.get(Topic.of_transmitter(each, "registered")))
            for each in viewer.transmitters
        ],
        "returned": _returned(standing),
        "removed": [each for each in viewer.all_transmitters if each.removed_at],
        "required_actions": [(each, proofs.get(each.proof_id)) for each in actions],
        "related": related_cases(case) if viewer.is_caseworker else [],
    }
    return render_tab(request, standing, "case", "cases/overview.html", context)


def _returned(standing: Standing) -> Event | None:
    """The delegate's reasons for returning the draft, until it is submitted again."""
    if not standing.viewer.is_caseworker or standing.case.status not in UNDECIDED:
        return None
    last = standing.viewer.events.filter(kind__in=["submitted", "sent-back"]).last()
    return last if last and last.kind == "sent-back" else None
