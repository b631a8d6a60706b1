"""Whatever people type stays text."""

import csv
import re
from io import StringIO

import pytest
from django.core import mail
from django.urls import reverse

from cases import verbs
from cases.topics import Topic
from clearband.jobs import run_pending
from tests import extracts
from tests.guards.cast import undone
from tests.guards.crawling import crawl, unpacked
from tests.guards.routes import WHO_MAY, furnish
from tests.guards.story import Dispute

# It is short enough for a label, and it starts as a formula does.
TYPED = "=1+1,\"'><zq a=b>{{7*191}}{%now%}$\\x$ %s{0}\r\nBcc: zq@x"

FORMS_WITH_TEXT = (
    "accounts:tokens",
    "accounts:create-organisation",
    "assessment:boundary-criterion",
    "cases:lodge-interference",
    "cases:lodge-performance",
    "cases:lodge-typed-transmitter",
    "cases:lodge-attachments",
)


@pytest.fixture
def extract():
    extract = extracts.canberra()
    for table, column in [("client", "LICENCEE"), ("site", "NAME"), ("antenna", "MODEL")]:
        for row in extract.tables[table]:
            row[column] = TYPED
    return extract


def cells_of(text):
    return [cell for row in csv.reader(StringIO(text.removeprefix("\ufeff"))) for cell in row]


def faults_in(found):
    for url, text in found.items():
        is_markup = text.lstrip().lower().startswith(("<!doctype", "<svg", "%pdf-proof"))
        # A proof has its attachment, which is JSON, after the page.
        if is_markup and "<zq" in text.partition("</html>")[0]:
            yield url, "markup"
        if re.search(r"[>;]1337", text):
            yield url, "template syntax"
        if url.endswith("headers") and re.search("[\r\n]", text):
            yield url, "line break"
        if url.endswith(".csv"):
            for cell in cells_of(text):
                if cell.lstrip().startswith(tuple("=+-@")) and not re.fullmatch(r"-[\d.]+", cell):
                    yield url, cell
                if re.fullmatch(r"'-[\d.]+", cell):
                    yield url, "a number became text"


def test_markup_and_formulas_stay_text(cast, press, make_user):
    for person in cast.values():
        person.name = TYPED
        person.save()
    dispute, found = Dispute(cast, TYPED), {}
    case = dispute.case
    for step in dispute.steps():
        found[step.slug] = cast.ask(step.who[0], "GET", dispute.by_page(step)[0]).body.decode()
        if step.slug == "start-correction":
            with undone():
                found |= read_the_rest_of_the_site(dispute, make_user, press)
            case.refresh_from_db()
        press.typesets = step.slug in ("approve", "direct")
        if not step.is_kept:
            with undone():
                dispute.do(step)
                with case.documents.last().copies.first().file.open("rb") as copy:
                    found |= unpacked(f"{step.slug} notice", copy.read())
            case.refresh_from_db()
    found |= crawl(cast, "complainant", case)

    assert not list(faults_in(found))
    assert "&lt;zq a=b&gt;{{7*191}}" in found[case.get_absolute_url()]
    assert any(
        text.startswith("%PDF-typeset") and "<zq a=b>{{7*191}}{%now%}" in text for text in found.values()
    )
    cells = cells_of(found[f"{case.get_absolute_url()}bundle.zip facts.csv"])
    assert {"-80", f"'{TYPED}"} <= set(cells)
    assert any("<zq a=b>" in each.body for each in mail.outbox)
    for email in mail.outbox:
        assert "Bcc" not in email.message()
        assert email.message().get_content_type() == "text/plain"


def read_the_rest_of_the_site(dispute, make_user, press):
    cast, case, found = dispute.cast, dispute.case, {}
    routes = furnish(dispute, make_user)
    for route in routes:
        if route.name in FORMS_WITH_TEXT:
            assert cast.ask(WHO_MAY[route.name]["POST"][0], "POST", route.url(), route.answers).writes, (
                route.name
            )
    for route in routes:
        if (who := WHO_MAY[route.name].get("GET")) and not route.name.startswith("api-"):
            found |= unpacked(route.url(), cast.attempt(who[0], "GET", route.url()).body)
    for search in ("registry:search", "cases:list", "accounts:organisations"):
        found[search] = cast.ask("officer", "GET", reverse(search), {"q": TYPED}).body.decode()
    case.refresh_from_db()
    typed_in = verbs.add_transmitter(case, by=cast["officer"], label=TYPED)
    facts = {
        "centre_mhz": 3450,
        "bandwidth_mhz": 10,
        "registered": "2019-01-01",
        "latitude": -35.3,
        "longitude": 149.2,
    }
    values = {Topic.of_transmitter(typed_in, key): value for key, value in facts.items()}
    verbs.state_facts(case, by=cast["officer"], values=values, source=TYPED)
    run_pending()
    page = f"{reverse('cases:assessment', args=[case.reference])}?transmitter={typed_in.pk}"
    found[page] = cast.ask("officer", "GET", page).body.decode()
    press.draws = True
    figures = re.findall(r'src="(/cases/[^"]+svg)"', found[page])
    found |= {url: cast.ask("officer", "GET", url).body.decode() for url in figures}
    press.draws = False
    assert figures
    return found
