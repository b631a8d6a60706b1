"""The main journey on rows of the real Register."""

import pytest

from tests.browser import steps
from tests.browser.agency import open_agency
from tests.cases.documents.reading import text

pytestmark = pytest.mark.browser

COMPLAINANT = 9900001


@pytest.fixture(scope="module")
def agency(reference, signing_installation):
    return open_agency(signing_installation, reference / "register" / "extract", members=[COMPLAINANT])


def test_a_complaint_against_a_real_transmitter_is_determined(arrive):
    complainant, officer = arrive(COMPLAINANT), arrive("officer")
    case = steps.lodge_briefly(complainant, "99000001", "12930177", performance={}, began="1/7/2026")
    steps.accept(officer, case)

    officer.go_to_tab("Assessment")
    officer.sees("Missing facts")
    officer.follow("Supply the missing facts")
    facts = {"Frequency ranges": "3542.5-3625", "Out-of-band emission mask": "0 and above: 10"}
    officer.submit("State the facts", steps.PERFORMANCE | facts | {"Source": "Invented for this test"})

    officer.open(case)
    officer.take_next_step("Adopt or depart")
    officer.submit("Save the ruling")
    officer.follow("Submit for approval")
    officer.submit("Submit for approval", {"Your reason": "Both parties asked for a quick decision."})
    steps.approve(arrive("delegate"), case)

    complainant.open(case)
    pdf = complainant.download("Download the determination")
    assert steps.is_signed(pdf)
    for phrase in (*steps.RECEIVER_PREVAILS, "12930177", "11 December 2025", "20 May 2019"):
        assert phrase in text(pdf)
