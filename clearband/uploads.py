"""What may be uploaded, and the one way in which a stored file is served."""

import math
from dataclasses import dataclass
from pathlib import PurePath

from django.conf import settings
from django.core.files import File
from django.core.files.storage import default_storage
from django.http import FileResponse

from clearband.errors import BadInput


@dataclass(frozen=True)
class Kinds:
    """The files that one upload field takes."""

    extensions: tuple[str, ...]
    limit_setting: str = "EVIDENCE_LIMIT_BYTES"

    @property
    def limit_bytes(self) -> int:
        return getattr(settings, self.limit_setting)

    @property
    def accept(self) -> str:
        """For the `accept` attribute of a file input."""
        return ",".join(f".{extension}" for extension in self.extensions)

    def __str__(self) -> str:
        """For a hint: `PDF, PNG or JPG, up to 25 MB`."""
        *others, last = (extension.upper() for extension in self.extensions)
        return f"{', '.join(others)}{' or ' if others else ''}{last}, up to {megabytes(self.limit_bytes)}"


_TABLES = ("csv", "tsv", "txt", "dat", "log", "xlsx", "xls", "ods")
_PATTERNS = ("msi", "pln", "ant")
EVIDENCE = Kinds(("pdf", "png", "jpg", "jpeg", "docx", "eml", "zip", *_TABLES, *_PATTERNS))
MEASUREMENTS = Kinds(_TABLES, "MEASUREMENTS_LIMIT_BYTES")
ANTENNA_PATTERN = Kinds((*_PATTERNS, "txt"))
PDF = Kinds(("pdf",))
REGISTER_EXTRACT = Kinds(("zip",), "REGISTER_LIMIT_BYTES")

_ZIP, _IMAGE = (b"PK",), (b"\x89PNG", b"\xff\xd8\xff")
_SIGNATURES = {"pdf": (b"%PDF-",), "png": _IMAGE, "jpg": _IMAGE, "jpeg": _IMAGE, "zip": _ZIP, "docx": _ZIP}


def megabytes(size_bytes: int) -> str:
    return f"{math.ceil(size_bytes / 100_000) / 10:,g} MB"


def check_upload(file: File, kinds: Kinds, *, field: str = "file") -> None:
    """Raise `BadInput` unless the file is of one of the kinds, not empty, and within their limit."""
    name = PurePath(file.name or "").name
    extension = PurePath(name).suffix.lower().removeprefix(".")
    if extension not in kinds.extensions:
        raise BadInput(f"“{name}” is not a kind of file that can go here. Use {kinds}.", field=field)
    if not file.size:
        raise BadInput(f"“{name}” is empty.", field=field)
    if file.size > kinds.limit_bytes:
        limit = megabytes(kinds.limit_bytes)
        raise BadInput(f"“{name}” is {megabytes(file.size)}, and the limit is {limit}.", field=field)
    file.seek(0)
    opening = file.read(1024)
    file.seek(0)
    if extension in _SIGNATURES and not any(signature in opening for signature in _SIGNATURES[extension]):
        raise BadInput(f"“{name}” does not hold a {extension.upper()} file, whatever its name.", field=field)


def download_response(storage_name: str, filename: str) -> FileResponse:
    """Serve a stored file as a download, never as a page. The caller has checked who is asking."""
    filename = "".join(character for character in filename if character.isprintable())
    known_types = {".pdf": "application/pdf", ".zip": "application/zip"}
    response = FileResponse(
        default_storage.open(storage_name),
        as_attachment=True,
        filename=filename or "download",
        content_type=known_types.get(PurePath(filename).suffix.lower(), "application/octet-stream"),
    )
    response["Cache-Control"] = "private, no-store"
    return response
