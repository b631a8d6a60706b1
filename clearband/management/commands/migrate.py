from typing import Any

from django.conf import settings
from django.core.management.commands import migrate

from clearband.home import make_home


class Command(migrate.Command):
    """Django's own command, which can also start from a home that does not exist yet."""

    def execute(self, *args: Any, **options: Any) -> str | None:
        make_home(settings.CLEARBAND_HOME)
        return super().execute(*args, **options)
