"""One CSV file of an extract, read by column name as a stream of typed rows."""

import csv
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from itertools import islice
from operator import itemgetter
from typing import Any

from clearband.errors import BadInput
from clearband.textfiles import DELIMITERS, open_text
from registry.importer import values
from registry.importer.archive import Archive

# Each column's reader fixes the type of its place in the row.
Values = tuple[Any, ...]
Cells = list[str]

_LINES_ABOVE_HEADER = 30
_LINES_IN_A_ROW = 300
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


class Table:
    def __init__(
        self, name: str, lines: Iterator[str], columns: Sequence[Column], rejections: list[Rejection]
    ) -> None:
        self.name, self.line = name, 0
        self._lines, self._rejections = lines, rejections
        self._ahead: deque[str] = deque()
        self._delimiter, header = self._find_header(columns)
        self._width = len(header)
        # An absent column reads the blank cell that is added to the end of every row.
        self.places = {c.name: header.index(c.name) if c.name in header else -1 for c in columns}
        self._shortest = 1 + max(self.places[c.name] for c in columns if not (c.optional or c.often_blank))
        self._id_places = [self.places[column.name] for column in columns if column.is_key]
        number = values.number_reader(self._delimiter)
        self.readers = {column.name: Reader(column.name, column.read or number) for column in columns}

    def rows(
        self, wanted: Callable[[Cells], bool] | None = None, looking_at: Sequence[str] = ()
    ) -> Iterator[tuple[int, Values]]:
        """Each good row, with its line. `wanted` may see only the columns that it is `looking_at`."""
        pick, readers = itemgetter(*self.places.values()), list(self.readers.values())
        delimiter, delimiters, look_up = self._delimiter, self._width - 1, dict.__getitem__
        splits = 1 + max((self.places[name] for name in looking_at), default=0)
        for line in self._each_line():
            first_line = self.line = self.line + 1
            cells = None
            try:
                if '"' not in line and line.count(delimiter) == delimiters:
                    # Splitting only the start of the many unwanted lines is what makes the import quick.
                    if wanted and not wanted(line.split(delimiter, splits)):
                        continue
                    cells = line.split(delimiter)
                elif not (cells := self._awkward_row(line)) or (wanted and not wanted(cells)):
                    continue
                cells.append("")
                row = tuple(map(look_up, readers, pick(cells)))
            except values.Spoiled as error:
                raise BadInput(f"{self.name}, line {first_line}: {error} Import ACMA's own file.") from error
            except BadInput as error:
                if line.replace(delimiter, "").strip():
                    self.reject(first_line, str(error), *self._mentions(line, cells))
                continue
            yield first_line, row

    def keyed_rows(self, column: str, keys: set[str]) -> Iterator[tuple[int, Values]]:
        """The rows whose id is one of these."""
        place, ids = self.places[column], self.readers[column]
        return self.rows(lambda cells: ids[cells[place]] in keys, [column])

    def reject(self, line: int, reason: str, *mentions: str) -> None:
        if len(self._rejections) >= _MOST_REJECTIONS:
            raise BadInput(
                f"Over {_MOST_REJECTIONS:,} rows are bad, such as {self.name}, line {line}: {reason}"
            )
        self._rejections.append(Rejection(self.name, line, reason, frozenset(mentions)))

    def _mentions(self, line: str, cells: Cells | None) -> list[str]:
        """The row's ids; or all of its cells, if they may have slipped into other columns."""
        if cells:
            return [cells[place].strip() for place in self._id_places]
        return [cell.strip(' "\r\n') for cell in line.split(self._delimiter)]

    def _each_line(self) -> Iterator[str]:
        for line in self._lines:
            yield line
            while self._ahead:
                yield self._ahead.popleft()

    def _awkward_row(self, line: str) -> Cells:
        """A row with quotes, or of the wrong length. A blank one has no cells."""
        cells = self._quoted_row(line)
        if not any(cell.strip(" \x1a") for cell in cells):
            return []
        if len(cells) > self._width or len(cells) < (self._shortest if cells[-1].strip() else self._width):
            raise BadInput(f"the row has {len(cells)} cells, and the header has {self._width}.")
        return cells + [""] * (self._width - len(cells))

    def _quoted_row(self, line: str) -> Cells:
        """Read on while a quote is open, but never let one stray quote swallow the rows below it."""
        taken: list[str] = []

        def lines() -> Iterator[str]:
            yield line
            while len(taken) < _LINES_IN_A_ROW and (more := self._next_line()):
                taken.append(more)
                yield more

        try:
            cells = next(csv.reader(lines(), delimiter=self._delimiter, skipinitialspace=True))
        except csv.Error:
            cells = []
        if (taken and len(cells) != self._width) or (not cells and line.strip()):
            self._ahead.extendleft(reversed(taken))
            raise BadInput("a quote is never closed, or a cell is too long.")
        self.line += len(taken)
        return cells

    def _next_line(self) -> str:
        return self._ahead.popleft() if self._ahead else next(self._lines, "")

    def _find_header(self, columns: Sequence[Column]) -> tuple[str, Cells]:
        required = [column.name for column in columns if not column.optional]
        fewest = required
        for line in islice(self._lines, _LINES_ABOVE_HEADER):
            self.line += 1
            for delimiter in DELIMITERS:
                header = [
                    "_".join(cell.strip(' "\ufeff\r\n').upper().split()) for cell in line.split(delimiter)
                ]
                missing = [name for name in required if name not in header]
                if not missing:
                    if twice := [column.name for column in columns if header.count(column.name) > 1]:
                        raise BadInput(f"{self.name} has more than one column named {twice[0]}.")
                    return delimiter, header
                fewest = min(fewest, missing, key=len)
        raise BadInput(f"{self.name} has no column named {', '.join(fewest)}.")


@contextmanager
def open_table(
    archive: Archive, name: str, columns: Sequence[Column], rejections: list[Rejection]
) -> Iterator[Table]:
    with archive.open(name) as file:
        yield Table(name, open_text(file), columns, rejections)
