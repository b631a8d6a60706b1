"""One CSV file of an extract, read by column name as a stream of typed rows."""

import csv
import io
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from itertools import islice
from operator import itemgetter
from typing import Any, TextIO, cast

from clearband.errors import BadInput
from clearband.textfiles import DELIMITERS, open_text
from registry.importer import values
from registry.importer.archive import Archive

# Each column's reader fixes the type of its place in the row.
Values = tuple[Any, ...]
Cells = list[str]
# A line's number and text, and whether it is plain: free of quotes, with a cell for every column.
Line = tuple[int, str, bool]

_BLOCK_CHARACTERS = 1 << 17
_LINES_ABOVE_HEADER = 30
_LINES_IN_A_ROW = 300
_BAD_ROWS_THAT_SPOIL = 5
_MOST_REJECTIONS = 200_000


@dataclass(frozen=True)
class Column:
    name: str
    # None reads a decimal number, in the way that suits the file's delimiter.
    read: Callable[[str], object] | None = None
    is_key: bool = False
    optional: bool = False
    # A row may stop short of this column, as spreadsheets drop blank cells from the end of a line.
    often_blank: bool = False


@dataclass(frozen=True)
class Rejection:
    file: str
    line: int
    reason: str
    # Whatever one of these identifies must not be counted as removed.
    mentions: frozenset[str] = field(default=frozenset())
    cut_short: bool = False  # it ends before its id does, so what it described cannot be told


class Reader(dict[str, Any]):
    """A column's values by their text. Most cells repeat, and a look-up is far quicker than parsing."""

    def __init__(self, name: str, read: Callable[[str], object]) -> None:
        self._name, self._read = name, read

    def __missing__(self, cell: str) -> object:
        try:
            value = self[cell] = self._read(cell)
        except BadInput as error:
            raise type(error)(f"{self._name}: {error}") from error
        return value


class KeyReader(Reader):
    """Keys do not repeat, so the plain ones are not worth remembering."""

    def __missing__(self, cell: str) -> object:
        return cell if cell.isdigit() and len(cell) <= values.LONGEST_ID else super().__missing__(cell)


class Table:
    def __init__(
        self, name: str, file: TextIO, columns: Sequence[Column], rejections: list[Rejection]
    ) -> None:
        self.name, self._file, self._rejections = name, file, rejections
        self._header_line, self._delimiter, header = self._find_header(columns)
        self._width = len(header)
        # An absent column reads the blank cell that is added to the end of every row.
        self.places = {c.name: header.index(c.name) if c.name in header else -1 for c in columns}
        self._shortest = 1 + max(self.places[c.name] for c in columns if not (c.optional or c.often_blank))
        self._id_places = [self.places[column.name] for column in columns if column.is_key]
        number = values.Numbers(self._delimiter)
        self.readers = {
            c.name: (KeyReader if c.is_key else Reader)(c.name, c.read or number) for c in columns
        }

    def rows(
        self, wanted: Callable[[Cells], bool], looking_at: Sequence[str]
    ) -> Iterator[tuple[int, Values]]:
        """Each good, wanted row with its line. `wanted` may see only the columns it is `looking_at`."""
        pick, readers, look_up = (
            itemgetter(*self.places.values()),
            list(self.readers.values()),
            dict.__getitem__,
        )
        splits = 1 + max(self.places.values())
        lines = _Lines(self._lines_to_read(wanted, looking_at))
        row, earlier_rejections = None, len(self._rejections)
        for number, line, is_plain in lines:
            cells = None
            try:
                cells = line.split(self._delimiter, splits) if is_plain else self._awkward_row(line, lines)
                if not (is_plain or (cells and wanted(cells))):
                    continue
                cells.append("")
                row = tuple(map(look_up, readers, pick(cells)))
            except values.Spoiled as error:
                raise BadInput(f"{self.name}, line {number}: {error} Import ACMA's own file.") from error
            except BadInput as error:
                cut_short = line.count(self._delimiter) <= min(self._id_places, default=-1)
                self.reject(number, str(error), *self._mentions(line, cells), cut_short=cut_short)
                continue
            yield number, row
        if row is None and len(bad := self._rejections[earlier_rejections:]) >= _BAD_ROWS_THAT_SPOIL:
            raise BadInput(
                f"No row of {self.name} can be read. For example, line {bad[0].line}: {bad[0].reason}"
            )

    def keyed_rows(self, column: str, keys: set[str]) -> Iterator[tuple[int, Values]]:
        """The rows whose id is one of these."""
        place = self.places[column]
        return self.rows(lambda cells: is_among(cells[place], keys), [column])

    def reject(self, line: int, reason: str, *mentions: str, cut_short: bool = False) -> None:
        if len(self._rejections) >= _MOST_REJECTIONS:
            raise BadInput(
                f"Over {_MOST_REJECTIONS:,} rows are bad, such as {self.name}, line {line}: {reason}"
            )
        self._rejections.append(Rejection(self.name, line, reason, frozenset(mentions), cut_short))

    def _lines_to_read(self, wanted: Callable[[Cells], bool], looking_at: Sequence[str]) -> Iterator[Line]:
        """Drop the plain lines that are not wanted, splitting only their start, for speed."""
        delimiter, delimiters = self._delimiter, self._width - 1
        splits = 1 + max(self.places[name] for name in looking_at)
        first = self._header_line + 1
        while block := self._file.read(_BLOCK_CHARACTERS):
            lines = (block + self._file.readline()).removesuffix("\n").split("\n")
            for number, line in enumerate(lines, first):
                if '"' in line or line.count(delimiter) != delimiters:
                    yield number, line, False
                elif wanted(line.split(delimiter, splits)):
                    yield number, line, True
            first += len(lines)

    def _mentions(self, line: str, cells: Cells | None) -> list[str]:
        """The row's ids; or all of its cells, if they may have slipped into other columns."""
        if cells:
            return [cells[place].strip() for place in self._id_places]
        return [cell.strip(' "') for cell in line.split(self._delimiter)]

    def _awkward_row(self, line: str, lines: "_Lines") -> Cells:
        """A row with quotes, or of the wrong length. A blank one has no cells."""
        if not line.strip(f' "\x1a{self._delimiter}'):
            return []
        cells = self._quoted_row(line, lines)
        if not self._fits(cells):
            raise BadInput(f"the row has {len(cells)} cells, and the header has {self._width}.")
        return cells + [""] * (self._width - len(cells))

    def _fits(self, cells: Cells) -> bool:
        """A short row that ends in a blank was not trimmed: it has lost a cell, and the rest have slipped."""
        trimmed = bool(cells and cells[-1].strip())
        return (self._shortest if trimmed else self._width) <= len(cells) <= self._width

    def _quoted_row(self, line: str, lines: "_Lines") -> Cells:
        """Read on while a quote is open, but never let one stray quote swallow the rows below it."""
        taken: list[Line] = []

        def texts() -> Iterator[str]:
            yield f"{line}\n"
            for more in islice(lines, _LINES_IN_A_ROW):
                taken.append(more)
                yield f"{more[1]}\n"

        try:
            cells = next(csv.reader(texts(), delimiter=self._delimiter, skipinitialspace=True))
        except csv.Error:
            cells = []
        quotes = line.count('"') + sum(text.count('"') for _, text, _ in taken)
        if not cells or (taken and (quotes % 2 or not self._fits(cells))):
            lines.put_back(taken)
            raise BadInput("a quote is never closed, or a cell is too long.")
        return cells

    def _find_header(self, columns: Sequence[Column]) -> tuple[int, str, Cells]:
        required = [column.name for column in columns if not column.optional]
        fewest = required
        for number, line in enumerate(islice(self._file, _LINES_ABOVE_HEADER), start=1):
            for delimiter in DELIMITERS:
                header = [
                    "_".join(cell.strip(' "\ufeff\n').upper().split()) for cell in line.split(delimiter)
                ]
                missing = [name for name in required if name not in header]
                if not missing:
                    if twice := [column.name for column in columns if header.count(column.name) > 1]:
                        raise BadInput(f"{self.name} has more than one column named {twice[0]}.")
                    return number, delimiter, header
                fewest = min(fewest, missing, key=len)
        if fewest is required:
            raise BadInput(f"{self.name} is empty, or has no header row with {', '.join(required)}.")
        raise BadInput(f"{self.name} has no column named {', '.join(fewest)}.")


class _Lines(Iterator[Line]):
    def __init__(self, lines: Iterator[Line]) -> None:
        self._lines = lines
        self._returned: deque[Line] = deque()

    def __next__(self) -> Line:
        return self._returned.popleft() if self._returned else next(self._lines)

    def put_back(self, lines: list[Line]) -> None:
        self._returned.extendleft(reversed(lines))


def is_among(cell: str, ids: set[str]) -> bool:
    """A cell that cannot be read counts as wanted, so that its row is reported."""
    try:
        return cell in ids or (not cell.isdigit() and values.identifier(cell) in ids)
    except BadInput:
        return True


@contextmanager
def open_table(
    archive: Archive, name: str, columns: Sequence[Column], rejections: list[Rejection]
) -> Iterator[Table]:
    with archive.open(name) as file:
        text = cast(io.TextIOWrapper, open_text(file))
        text.reconfigure(newline=None)
        yield Table(name, text, columns, rejections)
