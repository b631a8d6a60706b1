from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management import CommandError

from cases.documents.verification import Verdict, verify
from clearband import commands
from clearband.uploads import PDF, megabytes


class Command(commands.Command):
    help = "Say whether a PDF is genuine, superseded, altered or unknown. Exit with 0 only if it is genuine."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path, metavar="FILE")

    def handle(self, *args: Any, file: Path, **options: Any) -> None:
        try:
            with file.open("rb") as opened:
                pdf = opened.read(PDF.limit_bytes + 1)
        except OSError as error:
            raise CommandError(f"{file} cannot be read: {error.strerror}.") from None
        if len(pdf) > PDF.limit_bytes:
            raise CommandError(f"{file} is over the limit of {megabytes(PDF.limit_bytes)}.")
        verdict = verify(pdf)
        self.stdout.write(f"{verdict}: {verdict.meaning}")
        if verdict != Verdict.GENUINE:
            raise SystemExit(1)
