"""Citations of the guidelines. Load them with `{% load citations %}`."""

from django import template
from django.urls import NoReverseMatch, reverse
from django.utils.html import format_html

from assessment.rules.editions import cite

register = template.Library()
register.filter("section_name", cite)


@register.filter
def section(citation: str) -> str:
    """The section's name, linked to its explanation if it has one."""
    try:
        url = reverse("assessment:section", args=[citation])
    except NoReverseMatch:
        return cite(citation)
    return format_html('<a href="{}">{}</a>', url, cite(citation))
