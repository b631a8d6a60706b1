"""The stretches of a dispute that several journeys share."""

import re
from concurrent.futures import ThreadPoolExecutor
from io import BytesIO

from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.validation import validate_pdf_signature
from pyhanko_certvalidator import ValidationContext

PERFORMANCE = {
    "Adjacent channel selectivity": "46",
    "Intermodulation rejection": "−50",
    "Blocking": "82",
    "Wanted signal level": "-80",
}
RECEIVER_PREVAILS = ("The receiver has priority", "section 5.1(1)(c)", "section 5.1(2)", "Schedule 2")


def begin_complaint(complainant, receiver):
    complainant.go_to("Lodge a complaint")
    complainant.submit("Start")
    complainant.submit(f"Choose Receiver {receiver}")


def say_what_happened(complainant, began="4/3/2025", **expected):
    complainant.tick("All the time")
    answers = {
        "When did the interference begin?": began,
        "What did you see or measure?": "The noise floor rose by 20 dB.",
        "What effect does it have?": "About 40 customers lose service.",
    }
    complainant.submit("Save and continue", answers, **expected)


def say_how_negotiation_went(complainant):
    complainant.submit("Save and continue", {"What have you done": "We wrote twice, and had no reply."})


def lodge(complainant):
    """From the last step. Answer the reference."""
    complainant.submit("Lodge the complaint")
    complainant.sees("Complaint lodged")
    return re.search(r"CB-[\d-]+", complainant.text)[0]


def lodge_briefly(complainant, receiver, transmitter, *, performance=PERFORMANCE, **what_happened):
    begin_complaint(complainant, receiver)
    say_what_happened(complainant, **what_happened)
    complainant.submit("Save and continue", performance)
    complainant.follow("Search the Register")
    complainant.submit("Search", {"Id or name": transmitter})
    complainant.submit(f"Choose Transmitter {transmitter}")
    complainant.follow("Continue")
    say_how_negotiation_went(complainant)
    complainant.submit("Continue")
    return lodge(complainant)


def accept(officer, reference):
    officer.open(reference)
    officer.take_next_step("Accept the complaint")
    officer.submit("Accept the complaint")


def approve(delegate, reference):
    delegate.open(reference)
    delegate.take_next_step("Approve the determination")
    delegate.submit("Approve and issue")


def is_signed(pdf):
    """Whether one unbroken signature covers the whole file."""
    (signature,) = PdfFileReader(BytesIO(pdf)).embedded_signatures
    trusting_the_signer = ValidationContext(trust_roots=[signature.signer_cert])
    with ThreadPoolExecutor() as elsewhere:  # Playwright's event loop has this thread.
        status = elsewhere.submit(validate_pdf_signature, signature, trusting_the_signer).result()
    return status.bottom_line and status.coverage.name == "ENTIRE_FILE"
