"""Restoring a backup, wholly or not at all."""

from contextlib import ExitStack
from pathlib import Path
from zipfile import ZipFile

from django.core.management import call_command
from django.core.management.color import no_style
from django.db import Error as DatabaseError
from django.db import connection, transaction

from clearband.backups import archive, files, schema, tables
from clearband.database import connect
from clearband.errors import BadInput, Refused
from clearband.safety import refuse_demonstration_data

ASK_TO_OVERWRITE = "Restore into an empty home and database, or pass --overwrite to replace it."


def restore(path: Path, *, overwrite: bool = False) -> archive.Manifest:
    with archive.verified(path) as (backup, manifest):
        models = schema.models_at(manifest.migrations)
        expected = {table: set(tables.columns(model)) for table, model in models.items()}
        if expected != {table: set(names) for table, names in manifest.columns.items()}:
            raise BadInput(f"The tables in {path} do not match the migrations that it names.")
        connect()
        missing, different = files.compare(manifest)
        if not overwrite:
            _refuse_to_overwrite(different)
        try:
            # SQLite alters tables inside a transaction only if its foreign keys were switched off outside.
            with ExitStack() as undo_files, connection.constraint_checks_disabled(), transaction.atomic():
                _load_tables(backup, manifest, models)
                undo_files.enter_context(files.restoring(backup, missing, different))
                schema.migrate()
                refuse_demonstration_data()
        except (DatabaseError, OSError) as error:
            raise Refused(f"The restore failed, and nothing was changed: {error}") from error
    call_command("migrate", verbosity=0, skip_checks=True)  # For Django's own records of any new models.
    with connection.cursor() as cursor:
        cursor.execute("ANALYZE")  # Or the first queries would be planned as if the tables were empty.
    return manifest


def _refuse_to_overwrite(different: list[str]) -> None:
    if schema.holds_data():
        raise Refused(f"This installation already holds data. {ASK_TO_OVERWRITE}")
    for member in different:
        # With no data here, nothing depends on the key that this home made for itself.
        if member != files.SECRET_KEY_MEMBER:
            raise Refused(f"A different {member} is already here. {ASK_TO_OVERWRITE}")


def _load_tables(backup: ZipFile, manifest: archive.Manifest, models: dict[str, tables.Model]) -> None:
    schema.drop_tables()
    schema.migrate(only=manifest.migrations)
    with connection.cursor() as cursor:
        # The backup has its own copy of any rows that the migrations made.
        for statement in connection.ops.sql_flush(no_style(), list(models)):
            cursor.execute(statement)
        for table, model in models.items():
            with backup.open(f"tables/{table}.jsonl") as lines:
                tables.load(model, manifest.columns[table], lines)
        connection.check_constraints()
        for statement in connection.ops.sequence_reset_sql(no_style(), list(models.values())):
            cursor.execute(statement)
