from html import escape

import pytest
from django.core.cache import cache

from assessment.figures import Figure
from cases.documents import pdf
from tests import extracts
from tests.guards.cast import Cast


class Press:
    """Typesetting and drawing take seconds. Unless asked for, a PDF holds its HTML and a figure its words."""

    typesets = draws = False


@pytest.fixture
def press(real_pdfs, monkeypatch):
    press, typeset, draw = Press(), pdf.typeset, Figure.svg

    def proof(manuscript):
        if press.typesets:
            return typeset(manuscript)
        return "\n".join(["%PDF-proof", manuscript.html, *manuscript.attachments.values()]).encode()

    def svg(figure, **options):
        return draw(figure, **options) if press.draws else f"<svg><title>{escape(figure.alt)}</title></svg>"

    monkeypatch.setattr(pdf, "typeset", proof)
    monkeypatch.setattr(Figure, "svg", svg)
    return press


@pytest.fixture
def extract():
    return extracts.canberra()


@pytest.fixture
def register(db, press, extract):
    return extracts.load(extract, "2025-01-01")


@pytest.fixture
def cast(register, make_user):
    cache.clear()
    return Cast(make_user)
