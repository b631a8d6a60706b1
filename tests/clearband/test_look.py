"""The shared form fields, tags and frame."""

from datetime import date

import pytest
from django import forms
from django.template import Context, Template
from django.template.loader import render_to_string
from django.urls import reverse

from clearband.context_processors import NAVIGATION
from clearband.errors import BadInput, Refused
from clearband.forms import DayField, Form, NumberField
from clearband.installation import mark_demonstration


class Reading(Form):
    level = NumberField(unit="dBm")
    share = NumberField(unit="%", max_value=100, required=False)
    day = DayField(future=False, help_text="<b>")
    how = forms.ChoiceField(label="How?", choices=[("meter", "Meter")], widget=forms.RadioSelect)


def test_numbers_and_dates_are_read_as_typed():
    form = Reading({"level": "−95.5 dBm", "share": "0", "day": "4/9/17", "how": "meter"})
    assert form.is_valid()
    assert form.cleaned_data == {"level": -95.5, "share": 0, "day": date(2017, 9, 4), "how": "meter"}


def test_a_decimal_comma_is_not_taken_for_thousands():
    assert "is not a number" in Reading({"level": "0,500"}).errors["level"][0]


def test_initial_values_are_shown_as_they_would_be_typed():
    html = str(Reading(initial={"level": -90.0, "day": date(2017, 9, 4)}))
    assert 'value="-90"' in html
    assert 'value="04/09/2017"' in html
    assert html.count("(optional)") == 1
    assert "&lt;b&gt;" in html


def test_errors_are_summarised_linked_and_described():
    form = Reading({"level": "NaN", "share": "101", "day": "1/1/2999"})
    form.add_bad_input(BadInput("Too quiet.", field="level"))
    form.add_bad_input(BadInput("Unplaced.", field="elsewhere"))
    form.add_bad_input(Refused("Not now."))
    html = render_to_string("components/form_page.html", {"form": form, "title": "Reading"})
    for expected in [
        "<title>Error: Reading",
        "<li>Unplaced.</li>",
        "<li>Not now.</li>",
        '<a href="#id_level">Level: Too quiet.</a>',
        '<a href="#id_share">Share: Enter 100 % or less.</a>',
        '<a href="#id_how_0">How? Choose an answer.</a>',
        'aria-describedby="id_day_helptext id_day_error"',
        '<fieldset aria-describedby="id_how_error">',
        'value="NaN"',
    ]:
        assert expected in html


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        (
            "{{ -95.54|number:1 }} {{ -0.01|number:1 }} {{ 3437.50|number }}{{ None|number }}",
            "−95.5 0.0 3437.5",
        ),
        ('{{ "Sch 1(6)"|section_name }}, {{ "5.1(2)"|section_name }}', "Schedule 1(6), section 5.1(2)"),
        ('{{ "5.1(2)"|section }}', '">section 5.1(2)</a>'),
        ('{% bar_chart rows "Cases" %}', '<rect width="25.0%"'),
        ("{% table markup %}{% endtable %}", 'aria-label="&lt;b&gt;"'),
    ],
)
def test_tags(source, expected):
    context = Context({"rows": [("Open", 4), ("Closed", 1, "/")], "markup": "<b>"})
    assert expected in Template("{% load pages citations %}" + source).render(context)


def test_the_frame_follows_the_role_and_marks_a_demonstration(client, administrator):
    client.force_login(administrator)
    page = client.get(reverse("accounts:invite-staff")).text
    assert '<a href="/people/" aria-current="true">People</a>' in page
    assert "Lodge a complaint" not in page
    assert "Demonstration" not in page
    mark_demonstration()
    assert "Demonstration" in client.get(reverse("accounts:people")).text


def test_every_menu_item_leads_somewhere():
    assert all(reverse(route) for menu in NAVIGATION.values() for _, route in menu)


@pytest.mark.parametrize("name", ["400", "403", "403_csrf", "404", "429", "500"])
def test_error_pages_need_no_request_or_database(name):
    assert "Go to the home page" in render_to_string(f"{name}.html")
