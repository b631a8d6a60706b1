from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from clearband import commands
from clearband.backups.making import back_up
from clearband.uploads import megabytes


class Command(commands.Command):
    help = "Write the database, the stored files and the home's keys to one zip, with checksums."
    needs_database = False  # It takes the database as it is, so that it can be run before an upgrade.

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("path", type=Path, help="The file to write.")
        parser.add_argument("--overwrite", action="store_true", help="Replace the file if it exists.")

    def handle(self, *, path: Path, overwrite: bool, **_: Any) -> None:
        manifest = back_up(path, overwrite=overwrite)
        self.stdout.write(f"Backed up {manifest} to {path} ({megabytes(path.stat().st_size)}).")
