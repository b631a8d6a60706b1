"""Django's SQLite backend, with writers taking turns."""

import fcntl
from pathlib import Path

from django.db.backends.sqlite3 import base


class DatabaseWrapper(base.DatabaseWrapper):
    def _start_transaction_under_autocommit(self) -> None:
        # SQLite's waiting writers poll, so in a rush one can lose every time until it times out.
        with Path(f"{self.settings_dict['NAME']}-turn").open("w") as turn:
            fcntl.flock(turn, fcntl.LOCK_EX)
            super()._start_transaction_under_autocommit()  # type: ignore[misc]
