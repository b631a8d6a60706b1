"""A workbook's sheet as tab-separated text.

A few kilobytes of workbook can ask for gigabytes of memory, which could end the whole process. So
this file runs itself as a child with a limit on memory and time.
"""

import contextlib
import csv
import io
import subprocess
import sys
import zipfile
from pathlib import Path

from python_calamine import CalamineError, CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

from clearband.errors import BadInput

LARGEST_UNPACKED_BYTES = 300_000_000
MOST_MEMORY_BYTES = 1_500_000_000
LONGEST_WAIT_S = 120

_ZIP, _COMPOUND_FILE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_FIELDS_BY_STATUS = {3: "file", 4: "sheet"}
_TOO_LARGE = "The workbook is damaged, or too large once unpacked. Save the sheet as CSV and upload that."


def is_workbook(data: bytes) -> bool:
    return data.startswith((_ZIP, _COMPOUND_FILE))


def sheet_as_text(data: bytes, sheet: str | None) -> bytes:
    """The named sheet, or the only one that holds anything, in UTF-8 with one line for each row."""
    if _unpacked_bytes(data) > LARGEST_UNPACKED_BYTES:
        raise BadInput(
            f"The workbook unpacks to more than the limit of {LARGEST_UNPACKED_BYTES / 1e6:g} MB. "
            "Save the sheet as CSV and upload that.",
            field="file",
        )
    name = " ".join((sheet or "").split()).encode(errors="replace")
    try:
        child = subprocess.run(
            [sys.executable, "-m", __name__],
            cwd=Path(__file__).parents[2],
            input=name + b"\n" + data,
            capture_output=True,
            timeout=LONGEST_WAIT_S,
        )
    except subprocess.TimeoutExpired:
        raise BadInput(_TOO_LARGE, field="file") from None
    if field := _FIELDS_BY_STATUS.get(child.returncode):
        raise BadInput(child.stderr.decode(errors="replace"), field=field)
    if child.returncode:
        raise BadInput(_TOO_LARGE, field="file")
    return child.stdout


def _unpacked_bytes(data: bytes) -> int:
    """The size that the workbook declares, so that an honest giant is refused at once."""
    try:
        return sum(part.file_size for part in zipfile.ZipFile(io.BytesIO(data)).infolist())
    except (zipfile.BadZipFile, NotImplementedError, ValueError):
        return len(data)


def _write_sheet(data: bytes, wanted: str) -> None:
    try:
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))
        sheets = {
            each.name: sheet
            for each in workbook.sheets_metadata
            if each.typ == SheetTypeEnum.WorkSheet
            and each.visible == SheetVisibleEnum.Visible
            and (sheet := workbook.get_sheet_by_name(each.name)).height
        }
    except PasswordError:
        raise BadInput("The workbook has a password. Save it without one.", field="file") from None
    except CalamineError:
        raise BadInput(
            "The file is not a workbook, or is damaged or too vast. Save the sheet as CSV.", field="file"
        ) from None
    if not sheets:
        raise BadInput("The workbook is empty.", field="file")
    chosen = [each for name, each in sheets.items() if wanted.casefold() in ("", name.strip().casefold())]
    if len(chosen) != 1:
        names = ", ".join(f"“{name}”" for name in sheets)
        raise BadInput(f"Say which sheet holds the readings. The workbook has {names}.", field="sheet")
    with io.TextIOWrapper(sys.stdout.buffer, "utf-8", newline="") as output:
        writer, written = csv.writer(output, delimiter="\t"), 0
        for row in chosen[0].iter_rows():
            written += writer.writerow([" ".join(c.split()) if isinstance(c, str) else c for c in row])
            if written > LARGEST_UNPACKED_BYTES:
                raise BadInput(_TOO_LARGE, field="file")


def _run_as_child() -> None:
    with contextlib.suppress(ImportError, ValueError):  # not every system has this limit
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(resource.RLIMIT_AS, (MOST_MEMORY_BYTES, MOST_MEMORY_BYTES))
    sheet = sys.stdin.buffer.readline().decode().strip()
    try:
        _write_sheet(sys.stdin.buffer.read(), sheet)
    except BadInput as error:
        sys.stderr.buffer.write(str(error).encode())
        sys.exit(next(status for status, field in _FIELDS_BY_STATUS.items() if field == error.field))


if __name__ == "__main__":
    _run_as_child()
