from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from clearband import commands
from clearband.backups.archive import verified
from clearband.backups.restoring import restore


class Command(commands.Command):
    help = "Restore a backup into an empty home and database. Stop Clearband first."
    needs_database = False

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("path", type=Path, help="A file that `clearband backup` wrote.")
        parser.add_argument("--overwrite", action="store_true", help="Replace the data that is here.")
        parser.add_argument("--check", action="store_true", help="Only verify the checksums.")

    def handle(self, *, path: Path, overwrite: bool, check: bool, **_: Any) -> None:
        if check:
            with verified(path) as (_backup, manifest):
                self.stdout.write(f"{path} is whole. It holds {manifest}.")
        else:
            self.stdout.write(f"Restored {restore(path, overwrite=overwrite)}.")
