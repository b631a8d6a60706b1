import re

import pytest

from assessment.radio.msi import LARGEST_FILE_BYTES, TEMPLATE, read_msi
from clearband.errors import BadInput

CLEAN = """NAME Panel é
GAIN 14.85 dBd
ELECTRICAL_TILT 2.5
HORIZONTAL 4
0 0.0
90.5 20.25
180 30.5
270 10.5
VERTICAL 3
0 1.5
2.5 0.0
180 30.5
"""


def rows_as(template, text=CLEAN):
    return re.sub(r"^([\d.]+) ([\d.]+)$", template, text, flags=re.MULTILINE)


def test_a_clean_file():
    pattern = read_msi(CLEAN.encode())
    assert (pattern.name, pattern.gain_dbi, pattern.electrical_tilt_deg) == ("Panel é", 17, 2.5)
    assert pattern.horizontal == ((0, 0), (90.5, 20.25), (180, 30.5), (270, 10.5))
    assert pattern.vertical == ((0, 1.5), (2.5, 0), (180, 30.5))


def test_the_template_is_read():
    pattern = read_msi(TEMPLATE.read_bytes())
    assert pattern.gain_dbi == 17
    assert pattern.attenuation_db(0, pattern.electrical_tilt_deg) == 0


SAVED_AGAIN = {
    "utf-16": CLEAN.encode("utf-16"),
    "mark and crlf": CLEAN.replace("\n", "\r\n").encode("utf-8-sig"),
    "old mac": CLEAN.replace("\n", "\r").encode(),
    "windows-1252": CLEAN.encode("cp1252"),
    "decimal commas": CLEAN.replace(".", ",").encode(),
    "semicolons": rows_as(r"\1;\2;").replace(".", ",").encode(),
    "commas": rows_as(r"\1,\2,,").replace("TAL ", "TAL,").encode(),
    "quoted": rows_as(r'"\1","\2"').replace(".", ",").encode(),
    "tabs and padding": rows_as(r"  \1\t\2 \n").encode(),
    "units": rows_as(r"\1° \2 dB").encode(),
    "negative figures": rows_as(r"\1 −\2").encode(),
    "lower case": CLEAN.replace("HORIZONTAL", "horizontal").replace("GAIN", "Gain:").encode(),
    "unit first": CLEAN.replace("14.85 dBd", "(dBi) 17").encode(),
    "title and headings": ("# 2026\nPattern 7\n" + CLEAN.replace("AL 4\n", "AL 4\nAngle Loss\n")).encode(),
    "unsorted and repeated": CLEAN.replace("0 0.0\n90.5 20.25\n", "90.5 20.25\n0 0\n0 0\n360 0\n").encode(),
}


@pytest.mark.parametrize("way", SAVED_AGAIN)
def test_a_file_saved_another_way_gives_the_same_pattern(way):
    assert read_msi(SAVED_AGAIN[way]) == read_msi(CLEAN.encode())


def test_a_gain_without_its_unit_and_a_mechanical_tilt_are_not_guessed():
    pattern = read_msi(CLEAN.replace(" dBd", "").replace("ELECTRICAL_TILT", "TILT MECHANICAL").encode())
    assert (pattern.gain_dbi, pattern.electrical_tilt_deg) == (None, None)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "not an MSI"),
        (CLEAN.removesuffix("180 30.5\n"), "Line 9: VERTICAL promises 3 angles, but 2 follow"),
        (CLEAN.replace("20.25", "n/a"), "Line 6: “90.5 n/a” is not an angle"),
        (CLEAN.replace("90.5 20.25", "90,5,20,25"), "Line 6: .* is not an angle"),
        (CLEAN.replace("20.25", "-20.25"), "Line 6: -20.25 is negative"),
        (CLEAN.replace("20.25", "1e999"), "Line 6: inf dB is beyond"),
        (CLEAN.replace("90.5", "905"), "Line 6: the angle 905"),
        (CLEAN.replace("270", "180"), "Line 8: the angle 180 has another figure on line 7"),
        (CLEAN + CLEAN, "Line 16: a second HORIZONTAL"),
        (CLEAN.replace("14.85", "1485"), "Line 2: a gain of"),
        (CLEAN.replace(" 0.0", " 17").replace(" 1.5", " 15"), "dB below the peak"),
        pytest.param("x" * (LARGEST_FILE_BYTES + 1), "at most 1 MB", id="large"),
    ],
)
def test_a_bad_file_is_refused_with_its_line_and_cause(text, message):
    with pytest.raises(BadInput, match=message):
        read_msi(text.encode())
