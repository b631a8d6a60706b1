"""The components that need more than a class name. Load them with `{% load pages %}`."""

from collections.abc import Iterable, Sequence
from typing import Any

from django import template
from django.core.paginator import Page
from django.forms import BaseForm, BaseFormSet, BoundField
from django.template import Context
from django.utils.html import format_html
from django.utils.safestring import SafeString

register = template.Library()


@register.simple_tag(takes_context=True)
def form_errors(context: Context) -> list[dict[str, str]]:
    """The errors of every form and formset on the page, each with the id of the box to go to."""
    errors = []
    # Judged by type(), because isinstance() would evaluate every lazy value in the context.
    found: Iterable[Any] = {id(value): value for value in context.flatten().values()}.values()
    forms = [value for value in found if issubclass(type(value), BaseForm)]
    for formset in (value for value in found if issubclass(type(value), BaseFormSet)):
        errors += [{"message": message} for message in formset.non_form_errors()]
        forms += formset.forms
    for form in forms:
        errors += [{"message": message} for message in form.non_field_errors()]
        errors += [_field_error(field, message) for field in form for message in field.errors]
    return errors


def _field_error(field: BoundField, message: str) -> dict[str, str]:
    if field.is_hidden:
        return {"message": message}
    label = str(field.label)
    first_box = f"{field.auto_id}_0" if field.use_fieldset else field.auto_id
    return {"message": f"{label}{'' if label.endswith(('?', '.')) else ':'} {message}", "target": first_box}


@register.simple_block_tag
def table(content: SafeString, caption: str, show_caption: bool = False) -> SafeString:
    """A table that scrolls inside its own region, which the keyboard can reach."""
    return format_html(
        '<div class="table-scroll" role="region" tabindex="0" aria-label="{0}">'
        '<table><caption class="{1}">{0}</caption>{2}</table></div>',
        caption,
        "" if show_caption else "visually-hidden",
        content,
    )


@register.inclusion_tag("components/pagination.html", takes_context=True)
def pagination(context: Context, page: Page[Any]) -> dict[str, object]:
    numbers = page.paginator.get_elided_page_range(page.number, on_each_side=1, on_ends=1)
    return {"page": page, "numbers": numbers, "query": context["request"].GET}


@register.inclusion_tag("components/bar_chart.html")
def bar_chart(rows: Iterable[Sequence[Any]], caption: str) -> dict[str, object]:
    """Each row is a label and a number, and may end with the address that the label links to."""
    listed = list(rows)
    longest = max((row[1] for row in listed), default=0) or 1
    bars = [
        {"label": label, "value": value, "url": "".join(url), "width": f"{value / longest:.1%}"}
        for label, value, *url in listed
    ]
    return {"bars": bars, "caption": caption}


@register.simple_tag(takes_context=True)
def tab(context: Context, label: str, url: str, current: bool | None = None) -> SafeString:
    """One link of `<ul class="tabs">`. Unless told, it is current when it leads to this page."""
    if current is None:
        current = url == context["request"].path
    marker = SafeString(' aria-current="page"') if current else ""
    return format_html('<li><a href="{}"{}>{}</a></li>', url, marker, label)


@register.filter
def number(value: float | None, places: int | None = None) -> str:
    """With a true minus sign, and to so many places, or else with no trailing zeros."""
    if value is None or isinstance(value, str):
        return ""
    return (f"{value:z.10g}" if places is None else f"{value:z.{places}f}").replace("-", "−")
