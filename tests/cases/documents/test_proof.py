"""Signing, and saying whether a PDF is genuine."""

from datetime import timedelta
from io import BytesIO, StringIO

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import CommandError, call_command
from django.urls import reverse
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.validation import validate_pdf_signature
from pyhanko_certvalidator import ValidationContext
from pypdf import PdfWriter

from cases import verbs
from cases.documents.signing import require_signer
from cases.documents.verification import Verdict, verify
from clearband.errors import Refused
from demonstration.certificate import write_certificate
from tests.cases.documents.reading import determination_of, pages, stored, text
from tests.disputes import rule_all, work


def signature_holds(pdf):
    (signature,) = PdfFileReader(BytesIO(pdf)).embedded_signatures
    trust = ValidationContext(trust_roots=[require_signer().signing_cert])
    return validate_pdf_signature(signature, trust).bottom_line


def saved_again(pdf):
    writer, file = PdfWriter(clone_from=BytesIO(pdf)), BytesIO()
    writer.remove_page(len(writer.pages) - 1)
    writer.write(file)
    return file.getvalue()


def run_verify(pdf, folder):
    (path := folder / "given.pdf").write_bytes(pdf)
    try:
        call_command("verify", str(path), stdout=(printed := StringIO()))
    except SystemExit as ending:
        return ending.code, printed.getvalue().partition(":")[0]
    return 0, printed.getvalue().partition(":")[0]


def test_a_determination_is_signed_and_genuine_until_altered_or_corrected(
    signing, determined, officer, delegate, tmp_path
):
    pdf = stored(determination_of(determined).copies.get())
    middle = pdf.index(b"stream\n") + 20
    flipped = pdf[:middle] + bytes([pdf[middle] ^ 1]) + pdf[middle + 1 :]

    assert signature_holds(pdf)
    assert not signature_holds(flipped)
    assert "carries the agency’s digital signature" in text(pdf)
    assert run_verify(pdf, tmp_path) == (0, "genuine")
    for changed in (flipped, pdf + b"\n", saved_again(pdf)):
        assert run_verify(changed, tmp_path) == (1, "altered")
    for other in (b"", b"%PDF-1.7 clearband1x" + b"0" * 24):
        assert run_verify(other, tmp_path) == (1, "unknown")

    verbs.start_correction(determined, by=officer, reasons="A date was wrong.")
    work(determined)
    assert verify(pdf) == Verdict.GENUINE
    rule_all(determined, officer)
    verbs.submit(determined, by=officer, unheard_reason="Waived.")
    verbs.approve(determined, by=delegate)
    work(determined)
    correction = stored(determination_of(determined).copies.get())
    assert run_verify(pdf, tmp_path) == (1, "superseded")
    assert verify(correction) == Verdict.GENUINE
    assert "This replaces the determination of" in pages(correction)[0]
    assert "A date was wrong." in text(correction)


def test_the_public_page_gives_the_verdict_and_nothing_else(client, under_review):
    def page_for(content, name="given.pdf"):
        return client.post(reverse("cases:verify"), {"file": SimpleUploadedFile(name, content)}).text

    pdf = stored(under_review.documents.get().copies.get())
    assert Verdict.GENUINE.meaning in (page := page_for(pdf))
    assert under_review.reference not in page
    assert "Example" not in page
    assert Verdict.ALTERED.meaning in page_for(pdf[:-1])
    assert "is not a kind of file" in page_for(b"A letter", "letter.docx")
    assert "Choose a PDF" in client.post(reverse("cases:verify")).text


def test_a_file_that_is_not_there_is_not_genuine(db, tmp_path):
    with pytest.raises(CommandError, match="cannot be read") as refusal:
        call_command("verify", str(tmp_path / "absent.pdf"))
    assert refusal.value.returncode == 1


@pytest.mark.parametrize(
    ("install", "cause"),
    [
        (lambda path: None, "No signing certificate"),
        (lambda path: path.write_text("not a certificate"), "not a PKCS#12 file"),
        (lambda path: write_certificate(path, "another passphrase"), "passphrase is wrong"),
        (lambda path: write_certificate(path, life=timedelta(hours=1)), "expired"),
    ],
)
def test_a_real_installation_needs_a_usable_certificate(settings, tmp_path, install, cause):
    settings.REAL_INSTALLATION, settings.ISSUE_UNSIGNED = True, False
    settings.SIGNING_CERTIFICATE = tmp_path / "agency.p12"
    install(settings.SIGNING_CERTIFICATE)
    with pytest.raises(Refused, match=cause):
        require_signer()
    settings.ISSUE_UNSIGNED = True
    assert require_signer() is None


def test_a_certificate_opens_with_its_passphrase(settings, tmp_path):
    settings.SIGNING_CERTIFICATE, settings.SIGNING_PASSPHRASE = tmp_path / "agency.p12", "a passphrase"
    write_certificate(settings.SIGNING_CERTIFICATE, "a passphrase")
    assert "demonstration" in require_signer().subject_name
