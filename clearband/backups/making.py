"""Making a backup while people go on working."""

import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from django.conf import settings
from django.db import connection, transaction
from django.utils import timezone

from clearband.backups import archive, files, schema, tables
from clearband.database import connect
from clearband.errors import Refused


def back_up(path: Path, *, overwrite: bool = False) -> archive.Manifest:
    """The file appears only when it is whole, and only its owner can read it."""
    if path.is_dir():
        raise Refused(f"{path} is a folder. Name the file to write, such as {path / 'clearband.zip'}.")
    if path.exists() and not overwrite:
        raise Refused(f"{path} already exists. Choose another name, or pass --overwrite.")
    connect()
    if not (migrations := schema.applied_migrations()):
        raise Refused(f"There is nothing to back up. Is CLEARBAND_HOME ({settings.CLEARBAND_HOME}) right?")
    manifest = archive.Manifest(made_at=timezone.now(), migrations=migrations)
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix=f".{path.name}-", dir=path.parent) as folder:
            draft = Path(folder, path.name)
            draft.touch(mode=0o600)
            with draft.open("wb") as file:
                with archive.writing(file, manifest) as writer:
                    _write(writer)
                file.flush()
                os.fsync(file.fileno())
            with archive.verified(draft):
                draft.replace(path)
    except OSError as error:
        raise Refused(f"The backup could not be written to {path}: {error}") from error
    return manifest


def _write(writer: archive.Writer) -> None:
    with _snapshot():
        for table, model in schema.models_at(writer.manifest.migrations).items():
            writer.manifest.columns[table] = tables.columns(model)
            writer.add(f"tables/{table}.jsonl", tables.dump(model))
    # A file is stored before the row that names it, so listing them after the snapshot misses none.
    for member in files.members():
        storage, name = files.locate(member)
        try:
            file = storage.open(name)
        except FileNotFoundError:
            continue  # Discarded since it was listed.
        with file:
            writer.add(member, file.chunks())


@contextmanager
def _snapshot() -> Iterator[None]:
    """Every table as it was at one moment, without holding up anyone who writes."""
    if connection.vendor == "postgresql":
        with transaction.atomic(durable=True), connection.cursor() as cursor:
            cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY")
            yield
        return
    # `atomic` would begin IMMEDIATE, which takes SQLite's write lock.
    with connection.cursor() as cursor:
        cursor.execute("BEGIN DEFERRED")
        try:
            yield
        finally:
            cursor.execute("ROLLBACK")
