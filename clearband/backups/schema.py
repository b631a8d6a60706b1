"""The shape of the database at a given set of migrations, which may be an older release's."""

from collections.abc import Collection

from django.db import connection
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.recorder import MigrationRecorder

from clearband.backups.tables import Model
from clearband.errors import Refused

Migrations = Collection[tuple[str, str]]
# What Django keeps for itself even when nobody has used the installation.
HOUSEKEEPING_APPS = ("auth", "contenttypes", "sessions")


def applied_migrations() -> list[tuple[str, str]]:
    return sorted(MigrationRecorder(connection).applied_migrations())


def models_at(migrations: Migrations) -> dict[str, Model]:
    """Every model, by its table, as those migrations left it."""
    loader = MigrationLoader(None, replace_migrations=False)
    if unknown := [f"{app}.{name}" for app, name in migrations if (app, name) not in loader.graph.nodes]:
        raise Refused(
            f"The data is from a later release of Clearband, which has {unknown[0]}. Upgrade first."
        )
    models = loader.project_state(list(migrations)).apps.get_models(include_auto_created=True)
    return {model._meta.db_table: model for model in models if model._meta.managed and not model._meta.proxy}


def holds_data() -> bool:
    models = models_at(applied_migrations()).values()
    return any(m._meta.app_label not in HOUSEKEEPING_APPS and m._base_manager.exists() for m in models)


def drop_tables() -> None:
    """Drop Clearband's tables, and no others."""
    ours = {*models_at(applied_migrations()), MigrationRecorder.Migration._meta.db_table}
    with connection.schema_editor() as editor:
        for table in ours.intersection(connection.introspection.table_names()):
            editor.execute(editor.sql_delete_table % {"table": editor.quote_name(table)})


def migrate(only: Migrations | None = None) -> None:
    """Apply the migrations that are not yet applied, within the caller's transaction."""

    def settle(action: str, *_: object) -> None:
        # PostgreSQL will not alter a table while checks on its rows are still deferred.
        if action == "apply_success" and connection.vendor == "postgresql":
            connection.check_constraints()

    executor = MigrationExecutor(connection, settle)
    latest = executor.loader.graph.leaf_nodes()
    plan = [
        (migration, backwards)
        for migration, backwards in executor.migration_plan(latest)
        if only is None or (migration.app_label, migration.name) in only
    ]
    executor.migrate(latest, plan)
