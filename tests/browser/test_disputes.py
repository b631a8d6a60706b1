"""Three disputes, each between its own licensees, played in Chromium by every role."""

from datetime import UTC, datetime, timedelta

import pytest

from tests import extracts
from tests.browser import steps
from tests.browser.agency import open_agency
from tests.cases.documents.reading import attachments, text

pytestmark = pytest.mark.browser

SECRET_LEVEL = "3.21"
MASK = f"0 to 5: 23.21\n5 and above: {SECRET_LEVEL}"


def register(*, with_contested_transmitter):
    """`extracts.canberra`, and two more pairs like its receiver 1001 and transmitter 2001."""
    extract = extracts.canberra()
    for client, name in enumerate(("Plains Wireless", "Summit Mobile", "River Water", "Coast Mobile"), 4):
        role, band_mhz, centre_mhz, registered, longitude = (
            ("transmitter", (3442.5, 3475), 3450, "2018-05-01", 149.13)
            if client % 2
            else ("receiver", (3425, 3442.5), 3437.5, "2017-03-01", 149.10)
        )
        extract.add_client(client, f"Example {name} Pty Ltd")
        extract.add_licence(client * 100, client)
        extract.add_area(client * 100, extracts.CANBERRA_CELLS, [band_mhz], name="Canberra")
        extract.add_site(client, -35.5 if client < 6 else -35.7, longitude)
        extract.add_device(
            client * 1000 + 1,
            role,
            licence=client * 100,
            site=client,
            antenna=2,
            registered=registered,
            centre_mhz=centre_mhz,
        )
    if not with_contested_transmitter:
        extract.tables["device_details"].remove(extracts.device_row(extract, 2001))
    return extract


def log_of_levels():
    """Two hours, a reading a minute. It does not say its time zone."""
    start = datetime(2025, 3, 5, 9, tzinfo=UTC)
    rows = [f"{start + timedelta(minutes=n):%d/%m/%Y %H:%M:%S},{-80 - n % 7 / 2}" for n in range(120)]
    return "\n".join(["Measured bandwidth,10 MHz", "Time,Wanted (dBm)", *rows]).encode()


def in_a_month():
    return f"{datetime.now(UTC) + timedelta(days=30):%d/%m/%Y}"


@pytest.fixture(scope="module")
def agency(signing_installation, tmp_path_factory):
    extract = register(with_contested_transmitter=False).write(tmp_path_factory.mktemp("extract"))
    return open_agency(signing_installation, extract, "--as-at", "2025-01-01", members=[1, 4, 5, 6, 7])


def test_a_contested_dispute_ends_in_a_signed_determination_and_a_remedy(arrive, tmp_path):
    complainant, officer = arrive(1), arrive("officer")
    upload_the_extract(arrive("administrator"), tmp_path)
    reference = lodge_step_by_step(complainant)
    triage(officer, reference)
    respondent = arrive().join("engineer@ridge.example", "Network engineer")
    respond_with_a_confidential_mask(respondent, complainant, reference)
    ask_and_be_answered(officer, complainant, reference)
    upload_a_measurement(complainant)
    choose_between_statements(officer, reference)
    hear_both_sides(officer, complainant, respondent, reference)
    steps.approve(arrive("delegate"), reference)
    determination = read_both_copies(complainant, respondent, reference)
    verify(arrive(), determination)
    complete_the_remedy(respondent, officer, reference)

    complainant.open(reference)
    complainant.sees("The case is closed")
    complainant.go_to_tab("History")
    assert SECRET_LEVEL not in complainant.text
    assert "intact" in officer.installation.run("check_history").stdout


def upload_the_extract(administrator, folder):
    extract = register(with_contested_transmitter=True).write(folder / "spectra_rrl.zip")
    administrator.follow("Register imports", "Import an extract")
    administrator.attach("Extract", extract.name, extract.read_bytes())
    administrator.submit("Upload and import", {"Date of the extract": "1/2/2025"})
    administrator.sees("The extract is imported")
    administrator.follow("See the import")
    administrator.sees("0 rejected rows")


def lodge_step_by_step(complainant):
    steps.begin_complaint(complainant, "1001")
    steps.say_what_happened(complainant, began="31/2/2025", refused_with="date")
    assert complainant.field("What did you see or measure?").input_value() == "The noise floor rose by 20 dB."
    steps.say_what_happened(complainant)
    complainant.submit("Save and continue", steps.PERFORMANCE | {"Where do these figures": "Data sheet"})

    complainant.follow("See the likely suspects")
    complainant.submit("Add transmitter 2001")
    complainant.sees("Example Ridge Mobile")
    complainant.follow("Add measurements")
    complainant.submit("Save and continue")
    complainant.follow("Continue")
    steps.say_how_negotiation_went(complainant)
    complainant.attach("File", "letter.txt", b"Please call us about the noise at Example Hill.")
    complainant.submit("Attach this file", {"Title": "Our letter of 6 March"})
    complainant.submit("Continue")

    complainant.sees("Our letter of 6 March", "It meets the conditions for protection", "registered first")
    reference = steps.lodge(complainant)
    complainant.follow("Go to the case")
    complainant.sees("No respondent has been told yet")
    return reference


def triage(officer, reference):
    officer.open(reference)
    officer.follow("Assign the case")
    officer.tick("High")
    officer.submit("Assign")
    steps.accept(officer, reference)
    officer.follow("Invite someone to act for it")
    officer.submit("Send the invitation", {"Email address": "engineer@ridge.example"})


def respond_with_a_confidential_mask(respondent, complainant, reference):
    respondent.open(reference)
    respondent.take_next_step("Respond to the complaint")
    respondent.attach("Evidence", "mask.txt", MASK.encode())
    respondent.tick("Keep the facts and the file confidential")
    answers = {
        "Your response": "We do not accept the complaint. Our transmitter came first.",
        "Out-of-band emission mask": MASK,
        "Date of registration": "1/2/2017",
        "Summary for the other side": "A test of our emissions.",
    }
    respondent.submit("Send the response", answers)

    complainant.open(reference)
    complainant.go_to_tab("Evidence")
    complainant.sees("Withheld", "A test of our emissions.")
    complainant.go_to_tab("Facts")
    assert SECRET_LEVEL not in complainant.text


def ask_and_be_answered(officer, complainant, reference):
    officer.open(reference)
    officer.follow("Request information", "Example Valley Wireless")
    officer.main.get_by_text("Choose facts").click()
    officer.tick("Feeder loss")
    officer.submit("Send the request", {"Anything else": "Please also upload a log of the wanted level."})

    complainant.open(reference)
    complainant.take_next_step("Answer a request")
    complainant.sees("Please also upload a log")
    complainant.submit("Send the answer", {"Your answer": "Measured on site.", "Feeder loss": "1.5"})
    complainant.sees("Answered")


def upload_a_measurement(complainant):
    complainant.go_to_tab("Evidence")
    complainant.follow("Levels over time")
    complainant.attach("File", "levels.csv", log_of_levels())
    complainant.submit("Upload", {"Title": "Levels on 5 March"})
    complainant.sees("We need an answer")
    complainant.field("Time zone").select_option("Australia/Sydney")
    complainant.submit("Read the file again")
    complainant.sees("What was understood")
    assert complainant.main.get_by_role("img").evaluate("plot => plot.naturalWidth") > 0
    complainant.submit("Use it")


def choose_between_statements(officer, reference):
    officer.open(reference)
    officer.take_next_step("Consider the statements")
    officer.sees("Values differ", "1 February 2017", "1 May 2018")
    officer.follow("Set aside: Date of registration")
    officer.submit("Set aside", {"Your reason": "No record supports the earlier date."})
    officer.follow("Accept: Feeder loss")
    officer.submit("Accept", {"Your reason": "A measurement is better than the Register’s figure."})
    officer.follow("Accept all")
    officer.submit("Accept")
    officer.go_to_tab("Assessment")
    officer.sees("The receiver has priority", "Link budget")
    officer.follow("What changed")
    officer.sees(SECRET_LEVEL)


def hear_both_sides(officer, complainant, respondent, reference):
    officer.take_next_step("Adopt or depart")
    officer.submit("Save the ruling")
    officer.take_next_step("Give a preliminary view")
    officer.submit("Give the preliminary view")
    for party, comment in ((complainant, "We agree."), (respondent, "The path loss is understated.")):
        party.open(reference)
        party.go_to_tab("Assessment")
        assert ("Some figures are left out" in party.text) == (party is complainant)
        party.sees("The agency’s preliminary view")
        party.take_next_step("Comment on the preliminary view")
        party.sees("Read the preliminary view")
        party.submit("Send the comment", {"Your comment": comment})
    officer.open(reference)
    officer.take_next_step("Submit for approval")
    officer.submit("Submit for approval")


def read_both_copies(complainant, respondent, reference):
    copies = []
    for party in (complainant, respondent):
        party.open(reference)
        copies.append(pdf := party.download("Download the determination"))
        assert steps.is_signed(pdf)
        words = text(pdf)
        for phrase in (reference, *steps.RECEIVER_PREVAILS, "The path loss is understated."):
            assert phrase in words
        assert "DRAFT" not in words
    redacted, full = copies
    assert SECRET_LEVEL in text(full)
    assert SECRET_LEVEL not in text(redacted)
    assert not attachments(redacted)
    return redacted


def verify(stranger, pdf):
    stranger.visit("/")
    stranger.follow("Check that it is genuine")
    for content, verdict in ((pdf, "Genuine"), (pdf + b"\n% An afterthought", "Altered")):
        stranger.attach("The document", "determination.pdf", content)
        stranger.submit("Check")
        stranger.sees(verdict)


def complete_the_remedy(respondent, officer, reference):
    respondent.take_next_step("Report a required action done")
    respondent.attach("Proof", "filter.txt", b"A filter was fitted, and the site was tested.")
    respondent.submit("Report it done", {"What you did": "We fitted a filter yesterday."})
    officer.open(reference)
    officer.take_next_step("Check a required action")
    officer.sees("We fitted a filter yesterday.")
    officer.tick("Yes")
    officer.submit("Save")
    officer.take_next_step("Close the case")
    officer.submit("Close the case")


def test_a_dispute_is_settled_by_agreement(arrive):
    complainant, respondent, officer = arrive(4), arrive(5), arrive("officer")
    reference = steps.lodge_briefly(complainant, "4001", "5001")
    steps.accept(officer, reference)

    respondent.open(reference)
    respondent.follow("Try a what-if")
    respondent.submit("Try it", {"Radiated power": "20", "Out-of-band emission mask": "Schedule 3"})
    respondent.sees("What would change")
    respondent.follow("Back", "Send a message")
    respondent.submit("Send the message", {"Message": "We can turn our antenna, and agree a ratio of 9 dB."})

    officer.open(reference)
    officer.follow("Record a settlement")
    terms = {"Terms of the agreement": "The antenna turns by 20°.", "Agreed wanted to unwanted ratio": "9"}
    officer.submit("Record the settlement", terms)

    complainant.open(reference)
    complainant.sees("The parties settled")
    complainant.go_to_tab("Documents")
    assert "The antenna turns by 20°." in text(complainant.download("Record of settlement"))

    officer.go_to("Dashboard")
    officer.go_to("Cases")
    officer.submit("Filter", {"Search": "Summit"})
    officer.sees("1 case", reference, "Settled")
    assert reference.encode() in officer.download("Download as CSV")


def test_a_dispute_goes_through_conciliation_to_a_direction(arrive):
    complainant, respondent, officer = arrive(6), arrive(7), arrive("officer")
    reference = steps.lodge_briefly(complainant, "6001", "7001")
    steps.accept(officer, reference)
    officer.follow("Refer to a conciliator")
    officer.submit("Refer the dispute", {"Your reasons": "The parties have stopped talking."})

    conciliator = arrive("conciliator")
    conciliator.open(reference)
    conciliator.take_next_step("Call a compulsory conference")
    conciliator.submit("Give notice", {"Date": in_a_month(), "Time": "10:00 am AEST", "Place": "Room 2"})

    respondent.open(reference)
    respondent.go_to_tab("Documents")
    assert "Room 2" in text(respondent.download("Notice of compulsory conference"))
    respondent.follow("Add conference material")
    respondent.submit("Add the material", {"What you want to say": "We might pay half."})

    conciliator.go_to_tab("Messages")
    conciliator.sees("We might pay half.")
    conciliator.take_next_step("Report on the conciliation")
    conciliator.submit("Send the report", {"Report": "Not settled.", "Recommendation": "Direct a filter."})

    delegate = arrive("delegate")
    delegate.open(reference)
    delegate.go_to_tab("Messages")
    assert "pay half" not in delegate.text
    delegate.take_next_step("Give a direction")
    assert "Direct a filter." in text(delegate.download("Read the conciliator’s report"))
    delegate.tick("Example Coast Mobile")
    direction = {
        "Direction": "Fit a filter to transmitter 7001.",
        "To be met by": in_a_month(),
        "Your reasons": "The receiver was registered first.",
    }
    delegate.submit("Give the direction", direction)

    respondent.open(reference)
    respondent.sees("Fit a filter to transmitter 7001.", "Ask for the direction to be reconsidered")
    respondent.go_to_tab("Documents")
    pdf = respondent.download("Direction")
    assert steps.is_signed(pdf)
    assert "section 212" in text(pdf)
