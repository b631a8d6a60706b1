"""The zip itself, and the manifest that lists its members with their checksums."""

import hashlib
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from datetime import datetime
from pathlib import Path
from typing import IO, Literal

from django.utils import timezone
from pydantic import BaseModel, ValidationError

from clearband.errors import BadInput

MANIFEST = "manifest.json"
MANIFEST_CHECKSUM = "manifest.sha256"


class Manifest(BaseModel):
    format: Literal[1] = 1
    made_at: datetime
    migrations: list[tuple[str, str]]
    columns: dict[str, list[str]] = {}
    checksums: dict[str, str] = {}

    def __str__(self) -> str:
        files = len(self.checksums) - len(self.columns)
        moment = f"{timezone.localtime(self.made_at):%Y-%m-%d %H:%M %Z}"
        return f"{len(self.columns)} tables and {files:,} file{'' if files == 1 else 's'} as at {moment}"


def checksum(stream: IO[bytes]) -> str:
    digest = hashlib.sha256()
    while chunk := stream.read(1 << 20):
        digest.update(chunk)
    return digest.hexdigest()


class Writer:
    def __init__(self, archive: zipfile.ZipFile, manifest: Manifest) -> None:
        self.archive, self.manifest = archive, manifest

    def add(self, name: str, chunks: Iterable[bytes]) -> None:
        digest = hashlib.sha256()
        with self.archive.open(name, "w", force_zip64=True) as member:
            for chunk in chunks:
                digest.update(chunk)
                member.write(chunk)
        self.manifest.checksums[name] = digest.hexdigest()


@contextmanager
def writing(file: IO[bytes], manifest: Manifest) -> Iterator[Writer]:
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        yield Writer(archive, manifest)
        text = manifest.model_dump_json(indent=1).encode()
        archive.writestr(MANIFEST, text)
        archive.writestr(MANIFEST_CHECKSUM, hashlib.sha256(text).hexdigest())


@contextmanager
def verified(path: Path) -> Iterator[tuple[zipfile.ZipFile, Manifest]]:
    """Open a backup, once every member has been read and found to match its checksum."""
    try:
        archive = zipfile.ZipFile(path)
    except OSError as error:
        raise BadInput(f"{path} cannot be read: {error.strerror}.") from error
    except (zipfile.BadZipFile, NotImplementedError, UnicodeDecodeError) as error:
        raise BadInput(f"{path} is not a Clearband backup, or has been cut short.") from error
    with archive:
        if not {MANIFEST, MANIFEST_CHECKSUM} & set(archive.namelist()):
            raise BadInput(f"{path} is not a Clearband backup: it has no {MANIFEST}.")
        with _member(archive, MANIFEST_CHECKSUM) as member:
            expected = member.read(64).decode(errors="replace")
        _check(archive, MANIFEST, expected)
        try:
            manifest = Manifest.model_validate_json(archive.read(MANIFEST))
        except ValidationError as error:
            raise BadInput(f"{path} is in a format that this release of Clearband cannot read.") from error
        for name, expected in manifest.checksums.items():
            _check(archive, name, expected)
        yield archive, manifest


@contextmanager
def _member(archive: zipfile.ZipFile, name: str) -> Iterator[IO[bytes]]:
    try:
        with archive.open(name) as member:
            yield member
    except KeyError as error:
        raise BadInput(f"The backup is damaged: {name} is missing.") from error
    except (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError, ValueError) as error:
        raise BadInput(f"The backup is damaged: {name} cannot be read.") from error


def _check(archive: zipfile.ZipFile, name: str, expected: str) -> None:
    with _member(archive, name) as member:
        found = checksum(member)
    if found != expected:
        raise BadInput(f"The backup is damaged: {name} does not match its checksum.")
