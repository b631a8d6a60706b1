"""The files of an extract, whether in a zip or a folder, opened as streams."""

import io
import zipfile
import zlib
from collections.abc import Callable, Iterator
from concurrent.futures import Executor, ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from pathlib import Path, PurePosixPath
from typing import IO, TYPE_CHECKING, cast

from clearband.errors import BadInput

if TYPE_CHECKING:
    from _typeshed import WriteableBuffer

DEVICES = "device_details.csv"
PATTERNS = "antenna_pattern.csv"
REQUIRED_FILES = (
    DEVICES,
    "licence.csv",
    "client.csv",
    "site.csv",
    "antenna.csv",
    "auth_spectrum_area.csv",
    "auth_spectrum_freq.csv",
)
_CHUNK_BYTES = 1 << 21
# zipfile raises RuntimeError for a password, and its subclass NotImplementedError for an unknown compression.
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError)


@dataclass(frozen=True)
class _Member:
    path: PurePosixPath
    size_bytes: int
    open: Callable[[], IO[bytes]]


class Archive:
    """The CSV files that we read, by their lower-case names."""

    def __init__(self, members: list[_Member], on_progress: Callable[[float], None]) -> None:
        folder = _extract_folder(members)
        self._members = {
            member.path.name.lower(): member
            for member in members
            if member.path.parent == folder and member.path.name.lower() in (*REQUIRED_FILES, PATTERNS)
        }
        if missing := [name for name in REQUIRED_FILES if name not in self._members]:
            raise BadInput(f"The extract has no {', '.join(missing)}. Give the whole of ACMA's extract.")
        self._on_progress = on_progress
        self._total_bytes = sum(member.size_bytes for member in self._members.values())
        self._read_bytes = 0

    def __contains__(self, name: str) -> bool:
        return name in self._members

    @contextmanager
    def open(self, name: str) -> Iterator[IO[bytes]]:
        with _reading(name):
            file = self._members[name].open()
        with file, ThreadPoolExecutor(max_workers=1) as unpacker:
            yield cast(IO[bytes], _Stream(file, name, self._count, unpacker))

    def _count(self, size_bytes: int) -> None:
        self._read_bytes += size_bytes
        self._on_progress(min(1, self._read_bytes / max(1, self._total_bytes)))


@contextmanager
def open_archive(
    source: Path | IO[bytes], *, limit_bytes: int, on_progress: Callable[[float], None] = lambda _: None
) -> Iterator[Archive]:
    """Open a folder or a zip, refusing one that is damaged, too large or incomplete."""
    if isinstance(source, Path) and source.is_dir():
        paths = [path for pattern in ("*", "*/*") for path in source.glob(pattern) if path.is_file()]
        members = [_Member(PurePosixPath(p), p.stat().st_size, partial(io.FileIO, p)) for p in paths]
        yield Archive(members, on_progress)
        return
    if isinstance(source, Path) and not source.exists():
        raise BadInput(f"There is no file or folder at {source}.")
    try:
        archive = zipfile.ZipFile(source)
    except (*_DAMAGE, ValueError) as error:
        raise BadInput(f"The file is not a zip, or it was cut off ({error}). Download it again.") from error
    with archive:
        members = [
            _Member(
                PurePosixPath(info.filename.replace("\\", "/")), info.file_size, partial(archive.open, info)
            )
            for info in archive.infolist()
        ]
        # zipfile never reads past a member's declared size, so a zip cannot slip by with a false one.
        if (size_bytes := sum(member.size_bytes for member in members)) > limit_bytes:
            raise BadInput(f"The zip unpacks to {size_bytes:,} bytes, past the limit of {limit_bytes:,}.")
        yield Archive(members, on_progress)


def _extract_folder(members: list[_Member]) -> PurePosixPath:
    folders = sorted(
        (member.path.parent for member in members if member.path.name.lower() == DEVICES),
        key=lambda folder: len(folder.parts),
    )
    if not folders:
        raise BadInput(f"The extract has no {DEVICES}. Give the whole of ACMA's extract.")
    if len(folders) > 1 and len(folders[0].parts) == len(folders[1].parts):
        raise BadInput(f"Both {folders[0]} and {folders[1]} hold a {DEVICES}. Give one extract at a time.")
    return folders[0]


@contextmanager
def _reading(name: str) -> Iterator[None]:
    try:
        yield
    except _DAMAGE as error:
        raise BadInput(f"{name} is damaged or cannot be read ({error}).") from error


class _Stream(io.RawIOBase):
    """Unpacks the next chunk on another core while this one is parsed, and counts the bytes."""

    def __init__(self, file: IO[bytes], name: str, count: Callable[[int], None], unpacker: Executor) -> None:
        self._name, self._count = name, count
        self._read_ahead = lambda: unpacker.submit(file.read, _CHUNK_BYTES)
        self._next, self._chunk = self._read_ahead(), io.BytesIO()

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: "WriteableBuffer") -> int:
        if size_bytes := self._chunk.readinto(buffer):
            return size_bytes
        with _reading(self._name):
            chunk = self._next.result()
        # A file with no line ends would otherwise fill the memory.
        if len(chunk) == _CHUNK_BYTES and b"\n" not in chunk and b"\r" not in chunk:
            raise BadInput(f"{self._name} has a line of over {_CHUNK_BYTES:,} bytes, so it is not a table.")
        self._next, self._chunk = self._read_ahead(), io.BytesIO(chunk)
        self._count(len(chunk))
        return self._chunk.readinto(buffer)
