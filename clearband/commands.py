"""The base of Clearband's own commands."""

from typing import Any

from django.core.management import BaseCommand, CommandError

from clearband.database import require_database
from clearband.errors import BadInput, Refused
from clearband.safety import refuse_demonstration_data, refuse_unsafe_settings


class Command(BaseCommand):
    """`BadInput` and `Refused` go to standard error, with exit status 2.

    A command that needs the database only sometimes sets `needs_database = False`, and calls
    `clearband.database.require_database()` when it does.
    """

    needs_database = True
    requires_system_checks = []  # They import every page, which would slow every command.

    def prepare(self) -> None:
        if self.needs_database:
            require_database()

    def execute(self, *args: Any, **options: Any) -> str | None:
        try:
            self.prepare()
            return super().execute(*args, **options)
        except (BadInput, Refused) as error:
            raise CommandError(str(error), returncode=2) from error


class ServiceCommand(Command):
    """A command that runs until it is stopped, and that will not start unsafely."""

    def prepare(self) -> None:
        refuse_unsafe_settings()
        require_database()
        refuse_demonstration_data()
