import json
from io import BytesIO, StringIO

import pytest
from django.core.management import call_command
from django.urls import reverse
from pypdf import PdfReader

from assessment.rules.engine import assess
from assessment.rules.findings import Outcome
from assessment.rules.scenario import load_scenario
from cases import verbs
from cases.documents.fact_tables import MOST_LINES, capped
from cases.documents.pdf import OwnAssets
from clearband.installation import mark_demonstration
from clearband.typed import long_date
from tests import extracts
from tests.cases.documents.reading import attachments, determination_of, pages, stored, text
from tests.disputes import work

MARKUP = '<img src="logo.png"> <b>bold</b> {{ 7|add:7 }} &amp;'
PARTS = [
    "1 Decision",
    "2 The devices",
    "3 Findings of fact",
    "4 Reasons",
    "5 Link budget and figures",
    "6 Basis of the decision",
    "7 Decision maker and next steps",
]


def test_the_determination_has_its_seven_parts_and_outlives_the_register(
    settings, submitted, delegate, tmp_path
):
    settings.AGENCY_NAME, settings.AGENCY_NEXT_STEPS = 'Example "Spectrum" Agency', "Write to the registrar."
    verbs.approve(submitted, by=delegate)
    work(submitted)
    copy = determination_of(submitted).copies.get()
    pdf, run = stored(copy), submitted.current_run.run
    reader, first, whole = PdfReader(BytesIO(pdf)), pages(pdf)[0], text(pdf)

    assert set(copy.readers.all()) == set(submitted.parties)
    for expected in (
        submitted.reference,
        'Example "Spectrum" Agency',
        "Example Valley Wireless Pty Ltd",
        "Who Example Ridge Mobile Pty Ltd",
        "The receiver has priority",
        f"By when {long_date(submitted.actions.get().due_on)}",
        "Each licensee bears the cost",
    ):
        assert expected in first
    for expected in (
        "extract of 1 January 2025",
        "Found by the officer: test report",
        "section 5.1(2)",
        f"{run.analysis.assessment.transmitter('2001').unwanted_dbm:.2f}".replace("-", "−"),
        "Compilation No. 2",
        "Both parties asked for a quick decision.",
        "Write to the registrar.",
        delegate.name,
        "not a direction under section 212",
        "Based on Australian Communications and Media Authority information",
        copy.document.history_head,
        "not digitally signed",
    ):
        assert expected in whole
    assert "DRAFT" not in whole
    assert "DEMONSTRATION" not in whole

    headings = [" ".join(each.title.split()) for each in reader.outline[1] if not isinstance(each, list)]
    assert headings == PARTS
    assert reader.root_object["/MarkInfo"]["/Marked"]
    assert b"pdfuaid" in reader.root_object["/Metadata"].get_data()
    for number, (page, words) in enumerate(zip(reader.pages, pages(pdf), strict=True), start=1):
        assert (round(page.mediabox.width), round(page.mediabox.height)) == (595, 842)
        assert f"Page {number} of {len(reader.pages)}" in words
        for font in page["/Resources"]["/Font"].values():
            assert "/FontFile2" in font["/DescendantFonts"][0]["/FontDescriptor"]

    changed = extracts.canberra()
    extracts.device_row(changed, 2001)["AZIMUTH"] = 90
    extracts.load(changed, "2025-06-01")
    work(submitted)
    assert stored(determination_of(submitted).copies.get()) == pdf

    embedded = attachments(pdf)["scenario.json"]
    assert assess(load_scenario(json.loads(embedded)), run.edition) == run.analysis.assessment
    (tmp_path / "scenario.json").write_bytes(embedded)
    call_command("assess", str(tmp_path / "scenario.json"), "--json", stdout=(printed := StringIO()))
    assert json.loads(printed.getvalue())["transmitters"][0]["outcome"] == "receiver-has-priority"


def test_the_first_page_follows_a_departure_and_the_parties_words_stay_text(
    ruled, officer, delegate, complainant, respondent
):
    mark_demonstration()
    computed = ruled.current_run.run.analysis.assessment.transmitter("2001")
    verbs.respond(ruled, by=respondent, text=MARKUP)
    verbs.rule(
        ruled,
        by=officer,
        transmitter=ruled.transmitters.get(),
        outcome=Outcome.COMPATIBLE,
        reasons="A joint test cleared it.",
    )
    view = verbs.give_preliminary_view(ruled, by=officer)
    work(ruled)
    verbs.comment(ruled, by=complainant, text="The test was too short.")
    verbs.comment(ruled, by=respondent, text="We agree.")
    verbs.submit(ruled, by=officer)
    verbs.approve(ruled, by=delegate)
    work(ruled)

    preliminary = pages(stored(view.copies.get()))
    assert "This is not a decision" in preliminary[0]
    assert long_date(view.reply_by) in preliminary[0]
    issued = pages(stored(determination_of(ruled).copies.get()))
    assert "Transmitter 2001: Compatible" in issued[0]
    assert "has priority" not in issued[0]
    assert computed.action.what not in issued[0]
    assert all("DEMONSTRATION" in page for page in issued + preliminary)
    for expected in (
        "Outcome The receiver has priority Compatible",
        "A joint test cleared it.",
        "The test was too short.",
        MARKUP,
    ):
        assert expected in " ".join(issued)


def test_a_caseworker_previews_a_draft_before_any_ruling(client, under_review, officer, complainant):
    url = reverse("cases:draft", args=[under_review.reference])
    client.force_login(complainant)
    assert client.get(url).status_code == 404
    client.force_login(officer)
    assert client.get(url, {"party": "nobody"}).status_code == 404

    draft = pages(client.get(url).content)
    assert all("DRAFT" in page for page in draft)
    assert "No officer has ruled on this yet" in draft[0]
    assert "(Schedule 2): unknown." in " ".join(draft)

    verbs.run_again(under_review, by=officer)
    assert client.get(url).status_code == 302


def test_the_fetcher_reads_only_our_own_assets(tmp_path):
    (private := tmp_path / "private.txt").write_text("private")
    assert OwnAssets().fetch("font:regular").read()
    with pytest.raises(ValueError, match="disallowed"):
        OwnAssets().fetch(private.as_uri())


def test_a_long_value_is_capped():
    lines = capped("\n".join(map(str, range(2000)))).splitlines()
    assert len(lines) == MOST_LINES + 1
    assert "1,988 more" in lines[-1]
