from typing import Any

from django.core.management import CommandError
from django.core.management.commands import migrate

from clearband.database import connect
from clearband.errors import Refused


class Command(migrate.Command):
    """Django's own command, which can also start from a home that does not exist yet."""

    def execute(self, *args: Any, **options: Any) -> str | None:
        try:
            connect()
        except Refused as refusal:
            raise CommandError(str(refusal), returncode=2) from refusal
        return super().execute(*args, **options)
