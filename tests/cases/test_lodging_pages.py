"""The complaint form, through Django's client."""

import pytest
from django.urls import reverse
from pytest_django.asserts import assertContains, assertNotContains, assertRedirects

from cases import verbs
from cases.models import Case, Status
from tests import extracts
from tests.disputes import upload

WHAT_HAPPENED = {
    "interference_date": "4th March 2025",
    "pattern": "daily",
    "description": "Noise <b>rose</b>.",
}


def step(case, name, *more):
    return reverse(f"cases:lodge-{name}", args=[case.pk, *more])


@pytest.fixture
def signed_in(client, complainant):
    client.force_login(complainant)
    return client


def test_a_complaint_is_lodged_step_by_step(signed_in, complainant):
    signed_in.post(reverse("cases:lodge"), {"organisation": complainant.organisations.get().pk})
    case = Case.objects.get()
    assertRedirects(signed_in.get(step(case, "check")), step(case, "receiver"))
    signed_in.post(step(case, "receiver"), {"device": extracts.device(1001).pk})
    assertContains(signed_in.get(step(case, "check")), "You cannot lodge yet")
    signed_in.post(step(case, "interference"), WHAT_HAPPENED)
    signed_in.post(step(case, "performance"), {"receiver.wanted_dbm": "−80 dBm", "file": upload()})
    assertContains(signed_in.get(step(case, "suspects")), "Example Ridge Mobile")
    signed_in.post(step(case, "transmitters"), {"device": extracts.device(2001).pk})

    page = signed_in.get(step(case, "check"))
    for text in [
        "4 March 2025",
        "Noise &lt;b&gt;rose",
        "−80 dBm",
        "We cannot tell yet",
        "We will ask its licensee",
    ]:
        assertContains(page, text)
    receipt = signed_in.post(step(case, "check"), follow=True)
    case.refresh_from_db()
    assertContains(receipt, case.reference)
    assert (case.status, case.evidence.count()) == (Status.LODGED, 1)


def test_a_second_click_shows_the_same_receipt(signed_in, draft):
    for _ in range(2):
        assertRedirects(signed_in.post(step(draft, "check")), reverse("cases:receipt", args=[draft.pk]))
    assert draft.runs.count() == 1


@pytest.mark.parametrize(
    ("answers", "message"),
    [
        ({"receiver.centre_mhz": "3437500000"}, "Hz"),
        ({"receiver.latitude": "149.1", "receiver.longitude": "-35.3"}, "swapped"),
        ({"receiver.height_m": "NaN"}, "not a number"),
    ],
)
def test_bad_input_is_named_and_kept(signed_in, draft, answers, message):
    page = signed_in.post(step(draft, "typed-receiver"), {"label": "Roof unit", **answers})
    assertContains(page, message)
    for typed in ("Roof unit", *answers.values()):
        assertContains(page, f'value="{typed}"')
    assert Case.objects.get().receiver_label == "1001"


def test_a_step_is_saved_whole_or_not_at_all(signed_in, draft):
    page = signed_in.post(
        step(draft, "performance"), {"receiver.wanted_dbm": "-70", "file": upload(name="a.exe")}
    )
    assertContains(page, "not a kind of file")
    assert draft.statements.get(key="wanted_dbm").value == -80


def test_saved_answers_come_back_and_can_be_cleared(signed_in, draft):
    page = signed_in.get(step(draft, "performance"))
    assertContains(page, 'value="46"')
    assertContains(page, 'value="data sheet"')
    signed_in.post(step(draft, "performance"), {"receiver.wanted_dbm": "-70"})
    assert [(each.key, each.value) for each in draft.statements.all()] == [("wanted_dbm", -70)]


def test_a_colleagues_change_is_not_overwritten_in_silence(signed_in, draft, complainant):
    seen = draft.version
    verbs.describe(draft, by=complainant, description="A colleague's words.")
    page = signed_in.post(step(draft, "interference"), WHAT_HAPPENED | {"version": seen})
    assertContains(page, "changed while you were working")
    assertContains(page, f'name="version" value="{draft.version}"')
    assert Case.objects.get().description == "A colleague's words."


def test_a_typed_transmitter_is_described_and_removed(signed_in, draft):
    signed_in.post(step(draft, "typed-transmitter"), {"label": "Water tower"})
    typed = draft.transmitters.get(label="Water tower")
    signed_in.post(step(draft, "transmitter", typed.pk), {f"transmitter-{typed.pk}.centre_mhz": "3,450"})
    assert draft.statements.get(transmitter=typed).value == 3450
    signed_in.post(step(draft, "transmitters"), {"remove": typed.pk})
    assertNotContains(signed_in.get(step(draft, "check")), "Water tower")


def test_going_on_from_the_attachments_keeps_a_chosen_file(signed_in, draft):
    attachments, check = step(draft, "attachments"), step(draft, "check")
    assertRedirects(signed_in.post(attachments, {"continue": ""}), check)
    assertContains(signed_in.post(attachments, {"continue": "", "file": upload()}), "Choose it again")
    assertRedirects(signed_in.post(attachments, {"continue": "", "file": upload(), "title": "Notes"}), check)
    assert draft.evidence.get().title == "Notes"


def test_a_draft_belongs_to_its_organisation(client, draft, respondent):
    client.force_login(respondent)
    assert client.get(step(draft, "check")).status_code == 404
    assert client.post(step(draft, "discard")).status_code == 404


def test_choosing_another_receiver_clears_what_was_measured_at_the_first(signed_in, draft, complainant):
    typed = verbs.add_transmitter(draft, by=complainant, label="Water tower")
    answers = {"centre_mhz": "3450", "measured_unwanted_dbm": "-90", "path.loss_db": "120"}
    signed_in.post(
        step(draft, "transmitter", typed.pk),
        {f"transmitter-{typed.pk}.{key}": text for key, text in answers.items()},
    )
    assert draft.statements.filter(transmitter=typed).count() == 3
    signed_in.post(step(draft, "typed-receiver"), {"label": "Roof unit"})
    assert [each.key for each in draft.statements.all()] == ["centre_mhz"]


def test_marking_performance_confidential_covers_the_file_of_an_earlier_visit(signed_in, draft):
    figures = {"receiver.performance.selectivity_db": "46"}
    signed_in.post(step(draft, "performance"), figures | {"file": upload(b"Selectivity 46 dB", "sheet.txt")})
    signed_in.post(step(draft, "performance"), figures | {"confidential": "on"})
    sheet = draft.evidence.get()
    with sheet.file.open("rb") as stored:
        assert (sheet.access, sheet.filename, stored.read()) == (
            "confidential",
            "sheet.txt",
            b"Selectivity 46 dB",
        )
