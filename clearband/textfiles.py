"""The one place that decodes people's text files and finds their delimiter. No Django."""

import codecs
import csv
import io
import re
from collections import Counter
from typing import IO, TextIO, cast

DELIMITERS = ("\t", ";", ",", "|")

_HEAD_BYTES = 4096
_BUFFER_BYTES = 1 << 16
_SAMPLE_LINES = 200
_FALL_BACK = "clearband.windows-1252"
# UTF-32's little-endian mark begins with UTF-16's, so it is tried first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_SEPARATOR_LINE = re.compile(r'"?sep=(.)"?[,;\t ]*(\r\n?|\n|$)', re.IGNORECASE)


def _as_windows_1252(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeDecodeError):
        raise error
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


codecs.register_error(_FALL_BACK, _as_windows_1252)


def decode(data: bytes) -> str:
    """UTF-16 or UTF-32 if marked or evident; else UTF-8, with any stray byte read as Windows-1252."""
    return data.decode(*_codec(data[:_HEAD_BYTES])).lstrip("\ufeff")


def open_text(file: IO[bytes]) -> TextIO:
    """`decode` as a stream, for a file too large to hold. Line ends are kept, as `csv.reader` needs."""
    buffered = io.BufferedReader(cast("io.RawIOBase", file), _BUFFER_BYTES)
    return io.TextIOWrapper(buffered, *_codec(buffered.peek()[:_HEAD_BYTES]), newline="")


def _codec(head: bytes) -> tuple[str, str]:
    encoding = next((name for mark, name in _MARKS if head.startswith(mark)), None)
    if encoding is None:
        # Latin text in UTF-16 has a zero in nearly every other byte.
        even, odd = head[0::2].count(0), head[1::2].count(0)
        if max(even, odd) > len(head) / 4 and min(even, odd) < len(head) / 20:
            encoding = "utf-16-be" if even > odd else "utf-16-le"
    if encoding in (None, "utf-8-sig"):
        return "utf-8-sig", _FALL_BACK
    return str(encoding), "replace"


def declared_delimiter(text: str) -> str | None:
    """The delimiter named by Excel's `sep=;` line, if the text starts with one. Skip that line."""
    declared = _SEPARATOR_LINE.match(text)
    return declared[1] if declared else None


def detect_delimiter(text: str) -> str:
    """The delimiter of a table, from a sample of whole lines: as declared, else the most regular.

    Lines of settings may come first. A comma loses a tie, as it may be a decimal comma.
    """
    if declared := declared_delimiter(text):
        return declared
    lines = [line for line in text.splitlines()[:_SAMPLE_LINES] if line.strip()]
    scores = {delimiter: _lines_alike(lines, delimiter) for delimiter in DELIMITERS}
    best = max(scores.values())
    return next((each for each in DELIMITERS if best and scores[each] >= 0.8 * best), ",")


def _lines_alike(lines: list[str], delimiter: str) -> int:
    """How many lines split into the commonest number of cells, if that is two or more."""
    widths = Counter(
        len(next(csv.reader([line[: csv.field_size_limit()]], delimiter=delimiter))) for line in lines
    )
    return max((count for width, count in widths.items() if width > 1), default=0)
