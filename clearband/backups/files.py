"""The files in a backup: `files/` is the storage, and `home/` is what the home cannot make again."""

import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path, PurePosixPath
from typing import IO
from zipfile import ZipFile

from django.conf import settings
from django.core.files import File
from django.core.files.storage import Storage, default_storage

from clearband.backups.archive import Manifest, checksum
from clearband.errors import BadInput, Refused
from clearband.home import SECRET_KEY_FILE
from clearband.storage import DRAFT_PREFIX, WholeFileStorage

SECRET_KEY_MEMBER = f"home/{SECRET_KEY_FILE}"
KEPT_SETTINGS = ("SIGNING_CERTIFICATE", "TERRAIN_DIR", "ZONES_RASTER", "EDITIONS_DIR", "AGENCY_LOGO")


def locate(member: str) -> tuple[Storage, str]:
    place, _, name = member.partition("/")
    if not name or name.startswith("/") or ".." in PurePosixPath(name).parts:
        raise BadInput(f"The backup is damaged: {member} is not a name that a file can have.")
    return default_storage if place == "files" else WholeFileStorage(settings.CLEARBAND_HOME), name


def members() -> Iterator[str]:
    yield from (f"files/{name}" for name in _walk(default_storage, ""))
    home = settings.CLEARBAND_HOME
    kept = [home / SECRET_KEY_FILE, *filter(None, (getattr(settings, name) for name in KEPT_SETTINGS))]
    found = {
        file for path in kept if home in path.parents for file in (path, *path.rglob("*")) if file.is_file()
    }
    yield from (f"home/{file.relative_to(home)}" for file in sorted(found))


def _walk(storage: Storage, folder: str) -> Iterator[str]:
    with suppress(FileNotFoundError):
        folders, names = storage.listdir(folder)
        yield from (folder + name for name in sorted(names) if not name.startswith(DRAFT_PREFIX))
        for inner in sorted(folders):
            yield from _walk(storage, f"{folder}{inner}/")


def compare(manifest: Manifest) -> tuple[list[str], list[str]]:
    """The backup's files that are missing here, and those that are here but differ."""
    missing, different = [], []
    for member, expected in manifest.checksums.items():
        if member.startswith(("files/", "home/")):
            storage, name = locate(member)
            if not storage.exists(name):
                missing.append(member)
                continue
            with storage.open(name) as file:
                if checksum(file) != expected:
                    different.append(member)
    return missing, different


@contextmanager
def restoring(archive: ZipFile, missing: list[str], different: list[str]) -> Iterator[None]:
    """Write the files, and put everything back as it was if that fails or the block does."""
    with tempfile.TemporaryDirectory(prefix="replaced-", dir=settings.CLEARBAND_HOME) as folder:
        originals = {member: Path(folder, str(index)) for index, member in enumerate(different)}
        for member, path in originals.items():
            storage, name = locate(member)
            with storage.open(name) as file, path.open("wb") as copy:
                shutil.copyfileobj(file, copy)
        try:
            for member in missing + different:
                with archive.open(member) as content:
                    _replace(member, content, archive.getinfo(member).file_size)
            yield
        except BaseException:
            for storage, name in map(locate, missing):
                storage.delete(name)
            for member, path in originals.items():
                with path.open("rb") as content:
                    _replace(member, content, path.stat().st_size)
            raise


def _replace(member: str, content: IO[bytes], size: int) -> None:
    storage, name = locate(member)
    storage.delete(name)
    file = File(content)
    file.size = size
    if (saved := storage.save(name, file)) != name:
        storage.delete(saved)
        raise Refused(f"The storage would not keep a file under the name {name}.")
