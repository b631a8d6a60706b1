"""Uploads, storage, downloads and exports."""

import csv
import io
from datetime import UTC, datetime
from decimal import Decimal

import pytest
from django.core.files.base import ContentFile
from django.core.files.storage import default_storage

from clearband import uploads
from clearband.errors import BadInput
from clearband.exports import csv_response
from clearband.storage import WholeFileStorage


@pytest.mark.parametrize(
    ("name", "content", "words"),
    [
        ("plot.svg", b"<svg/>", "“plot.svg” is not a kind of file that can go here. Use PDF, PNG"),
        ("report", b"%PDF-1.7", "not a kind of file"),
        ("report.pdf", b"", "is empty"),
        ("report.pdf", b"<html>", "does not hold a PDF file"),
        ("log.txt", b"x" * 200_001, r"is 0\.3 MB, and the limit is 0\.2 MB"),
    ],
    ids=["kind", "no extension", "empty", "misnamed", "large"],
)
def test_an_upload_is_refused_with_the_cause(settings, name, content, words):
    settings.EVIDENCE_LIMIT_BYTES = 200_000
    with pytest.raises(BadInput, match=words) as refusal:
        uploads.check_upload(ContentFile(content, name), uploads.EVIDENCE, field="evidence")
    assert refusal.value.field == "evidence"


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("SCAN.PDF", b"\xef\xbb\xbf%PDF-1.4"),
        ("levels.csv", "a;b".encode("utf-16")),
        ("photo.jpg", b"\x89PNG"),
    ],
)
def test_files_as_people_save_them_are_taken_and_left_unread(name, content):
    uploads.check_upload(file := ContentFile(content, name), uploads.EVIDENCE)
    assert file.read() == content


def test_a_stored_file_is_only_ever_a_download():
    name = default_storage.save("evidence/page", ContentFile(b"<b>markup</b>"))
    response = uploads.download_response(name, 'a"\r\nb.html')
    assert response["Content-Type"] == "application/octet-stream"
    assert response["Content-Disposition"] == r'attachment; filename="a\"b.html"'
    assert b"".join(response) == b"<b>markup</b>"
    response.file_to_stream.close()


def test_a_failed_write_leaves_no_file(tmp_path):
    class Failing(ContentFile):
        def chunks(self):
            yield b"half"
            raise OSError("No space left on device")

    with pytest.raises(OSError, match="No space"):
        WholeFileStorage(tmp_path).save("determination.pdf", Failing(b""))
    assert list(tmp_path.iterdir()) == []


def test_a_file_is_never_overwritten(tmp_path):
    storage = WholeFileStorage(tmp_path)
    first = storage.save("a.pdf", ContentFile(b"first"))
    second = storage._save("a.pdf", ContentFile(b"second"))  # As when two processes choose one name.
    assert [(tmp_path / name).read_bytes() for name in (first, second)] == [b"first", b"second"]


def test_formulas_stay_text_and_numbers_stay_numbers():
    moment = datetime(2026, 3, 26, 14, 30, tzinfo=UTC)
    row = ["=1+1", " @SUM(A1)", "\t+1", "-5 dB, “low”\nagain", -95.5, Decimal("-35.3"), None, moment]
    text = b"".join(csv_response("cases.csv", ["=name"], [row])).decode("utf-8-sig")
    assert list(csv.reader(io.StringIO(text))) == [
        ["'=name"],
        ["'=1+1", "' @SUM(A1)", "'\t+1", "'-5 dB, “low”\nagain", "-95.5", "-35.3", "", "2026-03-27 01:30:00"],
    ]
