"""Small pieces of the case pages. Load them with `{% load casework %}`."""

from datetime import datetime
from typing import Any

from django import template
from django.template import Context
from django.utils.dateformat import time_format
from django.utils.html import format_html

from assessment.rules.findings import Outcome, Result
from assessment.rules.wording import span
from cases.models import Entry, Statement
from clearband.typed import long_date

register = template.Library()
register.filter("span", span)

_COLOURS: dict[str, str] = {
    Outcome.COMPATIBLE: "green",
    Outcome.BOUNDARY_MET: "green",
    Outcome.RADAR_ACCEPTABLE: "green",
    Outcome.REDUCE_EMISSIONS: "orange",
    Outcome.RECEIVER_HAS_PRIORITY: "orange",
    Outcome.BOUNDARY_BREACHED: "orange",
    Outcome.RADAR_UNACCEPTABLE: "orange",
    Outcome.NEEDS_INFORMATION: "yellow",
    Result.MET: "green",
    Result.NOT_MET: "red",
    Result.UNKNOWN: "yellow",
    Result.NOT_APPLICABLE: "grey",
    Statement.State.ACCEPTED: "green",
    Statement.State.PROPOSED: "yellow",
    Statement.State.SET_ASIDE: "grey",
}


def _tag(value: str, label: object) -> str:
    return format_html('<span class="tag tag-{}">{}</span>', _COLOURS.get(value, "blue"), label)


@register.filter
def outcome_tag(outcome: str) -> str:
    return _tag(outcome, Outcome(outcome).label)


@register.filter
def result_tag(result: str) -> str:
    return _tag(result, Result(result).label)


@register.filter
def state_tag(statement: Statement) -> str:
    return _tag(statement.state, statement.get_state_display())


@register.filter(expects_localtime=True)
def moment(when: datetime) -> str:
    """`4 March 2026, 2:30 pm`."""
    return f"{long_date(when)}, {time_format(when, 'g:i A').lower()}"


@register.filter
def speaker(entry: Entry) -> str:
    """In whose name an entry was made."""
    if not entry.author:
        return "Clearband"
    if entry.author.is_agency_staff:
        return f"{entry.author} ({entry.author.get_role_display().lower()})"
    return f"{entry.author}, for {entry.party}" if entry.party else str(entry.author)


@register.simple_tag(takes_context=True)
def action_link(
    context: Context, slug: str, label: str = "", style: str = "", of: object = "", **preset: Any
) -> str:
    """A link to the action's form, or nothing if it is not open. `of` tells like links apart, unseen."""
    action, standing = context["all_actions"][slug], context["standing"]
    if action.refusal(standing):
        return ""
    return format_html(
        '<a href="{}"{}>{}{}</a>',
        action.url(standing.case, preset),
        format_html(' class="{}"', style) if style else "",
        label or action.title,
        format_html('<span class="visually-hidden">: {}</span>', of) if of else "",
    )
