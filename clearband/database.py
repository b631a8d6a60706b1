"""Getting the database ready for a command."""

import fcntl

from django.conf import settings
from django.core.management import call_command
from django.db import OperationalError, connection
from django.db.migrations.executor import MigrationExecutor

from clearband.errors import Refused
from clearband.home import make_home


def is_embedded() -> bool:
    return connection.vendor == "sqlite"


def needs_migrating() -> bool:
    executor = MigrationExecutor(connection)
    return bool(executor.migration_plan(executor.loader.graph.leaf_nodes()))


def connect() -> None:
    make_home(settings.CLEARBAND_HOME)
    try:
        connection.ensure_connection()
    except OperationalError as error:
        raise Refused(f"The database cannot be reached: {error}") from error


def require_database() -> None:
    """Make or upgrade the embedded database. When PostgreSQL is upgraded is for its operator to say."""
    with (make_home(settings.CLEARBAND_HOME) / "migrate.lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        connect()
        if needs_migrating():
            if not is_embedded():
                raise Refused("The database is not ready for this release. Run: clearband migrate")
            call_command("migrate", verbosity=0, skip_checks=True)
