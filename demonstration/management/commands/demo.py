from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from clearband import commands
from clearband.installation import demonstration_sign_ins
from demonstration.building import build, write_determinations


class Command(commands.Command):
    help = "Fill an empty home with invented licensees and cases. If they are already there, change nothing."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--out", type=Path, metavar="DIR", help="write each current determination here")

    def handle(self, *args: Any, out: Path | None, verbosity: int, **options: Any) -> None:
        build(self._report)
        for path in write_determinations(out) if out else []:
            if verbosity:
                self.stdout.write(f"Wrote {path}")
        if verbosity:
            self.stdout.write(demonstration_sign_ins())

    def _report(self, done: int, total: int) -> None:
        """Even when quiet, since the first run takes long enough to look stuck."""
        if not done:
            self.stdout.write(f"Making the demonstration: {total} cases, each through the real workflow.")
        if self.stdout.isatty():
            self.stdout.write(f"Case {done + 1} of {total}", ending="\n" if done + 1 == total else "\r")
        self.stdout.flush()
