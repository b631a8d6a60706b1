import codecs
import io
import zipfile

import pytest

from clearband.textfiles import declared_delimiter, decode, detect_delimiter, open_text

TEXT = "Name,Site\r\nCafé Wireless,O’Connor\n"
SAVED = {
    "utf-8": TEXT.encode(),
    "utf-8 marked": TEXT.encode("utf-8-sig"),
    "utf-16 marked": TEXT.encode("utf-16"),
    "utf-16 big-endian marked": codecs.BOM_UTF16_BE + TEXT.encode("utf-16-be"),
    "utf-16 unmarked": TEXT.encode("utf-16-le"),
    "utf-16 big-endian unmarked": TEXT.encode("utf-16-be"),
    "utf-32 marked": TEXT.encode("utf-32"),
    "windows-1252": TEXT.encode("cp1252"),
}


@pytest.mark.parametrize("saved", SAVED)
def test_each_encoding_gives_the_same_text(saved):
    assert decode(SAVED[saved]) == open_text(io.BytesIO(SAVED[saved])).read() == TEXT


def test_a_late_stray_byte_in_a_zipped_file_spoils_nothing_before_it():
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w", zipfile.ZIP_DEFLATED) as writing:
        writing.writestr("a.csv", TEXT.encode() * 10_000 + TEXT.encode("cp1252"))
    with zipfile.ZipFile(archive).open("a.csv") as file:
        assert open_text(file).read() == TEXT * 10_001


@pytest.mark.parametrize(
    ("text", "delimiter"),
    [
        ("a,b\n1,2\n", ","),
        ("1,5;2,5\n3,5;4,5\n", ";"),
        ("a\tb\n1,5\t2\n", "\t"),
        ("Made by; whom\na,b\n1,2\n3,4\n", ","),
        ('a,b\n"x;y",2\n"z;w",4\n', ","),
        ("sep=;\r\na,b;c\n", ";"),
        ("one column\n", ","),
    ],
)
def test_the_delimiter_is_found(text, delimiter):
    assert detect_delimiter(text) == delimiter


def test_only_a_first_line_declares_a_delimiter():
    assert declared_delimiter("SEP=|\na|b") == "|"
    assert declared_delimiter("a|b\nsep=|") is None
