"""Finding the table in a file as an instrument or a spreadsheet saved it: settings, headings, then rows."""

import csv
import io
import re
import unicodedata
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, islice
from typing import TextIO

from assessment.measurements import workbooks
from clearband import textfiles
from clearband.errors import BadInput

LARGEST_FILE_BYTES = 300_000_000
MOST_ROWS = 7_000_000
LONGEST_LINE = 20_000

_OPENING_ROWS = 1000  # the table must start within these
_MOST_HEADING_ROWS = 4
_MOST_LINES_IN_A_ROW = 5
_VALUE = re.compile(
    r"[(+\-−–]?\s*[.,]?\d(?!G\b)"
    r"|(mon|tue|wed|thu|fri|sat|sun|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)"
    r"\w*[ ,-]+(\w+ )?\d.*\d{2}",
    re.IGNORECASE,
)
_KEY_HEADING = re.compile(r"time|date|freq", re.IGNORECASE)

# A line number and the cells on that line.
Row = tuple[int, list[str]]


@dataclass(frozen=True)
class Table:
    filename: str
    place: str  # what the person calls a row: "line" in text and "row" in a workbook
    settings: tuple[str, ...]  # the lines above the headings
    headings: tuple[str, ...]  # blank where the file has none
    value_columns: tuple[int, ...]  # those that hold numbers or times
    example: tuple[str, ...]  # a typical row
    rows: Iterator[Row]  # each with a cell for every heading; can be read once

    def fault(self, line: int, cause: object, field: str | None = None) -> BadInput:
        return BadInput(f"{self.filename}, {self.place} {line}: {cause}", field=field or "file")

    def name(self, column: int) -> str:
        return f"“{self.headings[column][:60]}”" if self.headings[column] else f"column {column + 1}"

    def names(self, columns: Sequence[int]) -> str:
        return ", ".join(self.name(column) for column in columns[:12]) or "none"

    def columns_like(self, pattern: str) -> list[int]:
        """The columns whose heading has the pattern, with underscores read as spaces."""
        return [
            column
            for column, heading in enumerate(self.headings)
            if re.search(pattern, heading.replace("_", " "), re.IGNORECASE)
        ]

    def column_named(self, name: str, field: str) -> int:
        """The column with that heading (its unit may be left off), number or spreadsheet letter."""
        wanted = _tidy(name).strip('“”"').casefold()
        headings = [heading.casefold() for heading in self.headings]
        for labels in (
            headings,
            [re.sub(r"\s*[(\[].*", "", heading) for heading in headings],
            [str(column + 1) for column in range(len(headings))],
            [f"column {column + 1}" for column in range(len(headings))],
            [chr(ord("a") + column) for column in range(min(len(headings), 26))],
        ):
            if labels.count(wanted) == 1:
                return labels.index(wanted)
        raise BadInput(
            f"“{name[:60]}” does not pick out one column. Give its heading or its number. "
            f"The columns are {self.names(range(len(headings)))}.",
            field=field,
        )

    def setting(self, name: str) -> str | None:
        """What follows a name above the headings. None unless it is stated, and stated alike each time."""
        pattern = re.compile(rf"\W*(?:{name})(?![a-z])[\s:=]*(.+)", re.IGNORECASE)
        values = {found[1] for line in self.settings if (found := pattern.fullmatch(line))}
        return values.pop() if len(values) == 1 else None


def read_table(data: bytes, filename: str, sheet: str | None = None, most_rows: int = MOST_ROWS) -> Table:
    """Read CSV or a workbook, told apart by content and not by name."""
    if len(data) > LARGEST_FILE_BYTES:
        raise _unusable(filename, f"is larger than the limit of {LARGEST_FILE_BYTES / 1e6:g} MB")
    place = "line"
    if workbooks.is_workbook(data):
        data, place = workbooks.sheet_as_text(data, sheet), "row"
    if max(data.count(b"\n"), data.count(b"\r")) > most_rows + _OPENING_ROWS:
        raise _unusable(filename, f"has more than the limit of {most_rows:,} rows")
    sample = textfiles.decode(data[:200_000])
    if "\0" in sample or sample.startswith("%PDF"):
        raise _unusable(filename, "is not CSV or an Excel workbook")
    delimiter = "\t" if place == "row" else textfiles.detect_delimiter(sample)
    rows = _rows(textfiles.open_text(io.BytesIO(data)), delimiter, f"{filename}, {place}")
    opening = [(line, [_tidy(cell) for cell in cells]) for line, cells in islice(rows, _OPENING_ROWS)]
    if not opening:
        raise _unusable(filename, "is empty")

    shapes = [
        tuple(column for column, cell in enumerate(cells) if _VALUE.match(cell)) for _, cells in opening
    ]
    # The later of two equally common shapes is the table's, as settings come first.
    common = Counter(shape for shape in reversed(shapes) if len(shape) > 1).most_common(1)
    if not common:
        raise _unusable(
            filename,
            "has no rows of readings. It needs at least two columns, parted by commas, semicolons or tabs",
        )
    value_columns = common[0][0]
    typical = first = shapes.index(value_columns)
    while first and value_columns[0] in shapes[first - 1]:
        first -= 1
    top, first = _heading_rows(opening, shapes, first, value_columns)
    heading_rows = [cells for _, cells in opening[top:first]]
    width = max(_width(cells) for cells in heading_rows or [opening[typical][1]])
    headings = tuple(
        " ".join(cells[column] for cells in heading_rows if column < len(cells)).strip().lstrip("#! ")
        for column in range(width)
    )
    return Table(
        filename,
        place,
        settings=tuple(" ".join(filter(None, cells)) for _, cells in opening[:top]),
        headings=headings,
        value_columns=tuple(column for column in value_columns if column < width),
        example=tuple((opening[typical][1] + [""] * width)[:width]),
        rows=_body(chain(opening[first:], rows), heading_rows, width, f"{filename}, {place}"),
    )


def _heading_rows(
    opening: list[Row], shapes: list[tuple[int, ...]], first: int, value_columns: tuple[int, ...]
) -> tuple[int, int]:
    """Where the headings start and end. A row of units may follow the names, or there may be no headings."""
    above = [
        index for index in range(first - 1, max(first - _MOST_HEADING_ROWS, 0) - 1, -1) if not shapes[index]
    ]
    named = [index for index in above if _width(opening[index][1]) > value_columns[1]]
    keyed = [index for index in named if any(_KEY_HEADING.search(cell) for cell in opening[index][1])]
    if not keyed:
        return (first - 1 if first - 1 in named else first), first
    end = keyed[0] + 1
    while end in above:
        end += 1
    return keyed[0], end


def _rows(text: TextIO, delimiter: str, where: str) -> Iterator[Row]:
    """The rows that are not blank."""
    reader = csv.reader(_lines(text, where), delimiter=delimiter, skipinitialspace=True)
    line = 1
    unclosed = "A quotation mark opens here and does not close."
    try:
        for cells in reader:
            if reader.line_num - line >= _MOST_LINES_IN_A_ROW:
                raise BadInput(f"{where} {line}: {unclosed}", field="file")
            if cells and (cells[0].strip() or _width(cells)):
                yield line, cells
            line = reader.line_num + 1
    except csv.Error:
        raise BadInput(f"{where} {line}: {unclosed}", field="file") from None


def _lines(text: TextIO, where: str) -> Iterator[str]:
    count = 0
    while line := text.readline(LONGEST_LINE):
        count += 1
        if len(line) == LONGEST_LINE:
            raise BadInput(f"{where} {count}: This is longer than {LONGEST_LINE:,} characters.", field="file")
        yield line


def _body(rows: Iterator[Row], heading_rows: list[list[str]], width: int, where: str) -> Iterator[Row]:
    """The rows without comments, end marks and repeated headings."""
    repeats = {cells[0] for cells in heading_rows}
    for line, cells in rows:
        if cells[0] in repeats and [_tidy(cell) for cell in cells] in heading_rows:
            continue
        if not cells[0][:1].isdigit() and _is_remark(cells):
            continue
        if len(cells) > width and _width(cells) > width:
            raise BadInput(
                f"{where} {line}: There are {_width(cells)} cells, but the table has {width} columns. "
                "If numbers have decimal commas, part the columns with semicolons.",
                field="file",
            )
        yield line, cells if len(cells) >= width else cells + [""] * (width - len(cells))


def _is_remark(cells: list[str]) -> bool:
    first = cells[0].strip()
    if first.startswith(("# ", "! ", "//")):
        return True
    return _width(cells) == 1 and not any(character.isdigit() for character in first)


def _width(cells: list[str]) -> int:
    """The number of cells up to the last that holds anything."""
    return next((count for count in range(len(cells), 0, -1) if cells[count - 1].strip()), 0)


def _tidy(cell: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", cell).split())


def _unusable(filename: str, cause: str) -> BadInput:
    return BadInput(f"{filename} {cause}.", field="file")
