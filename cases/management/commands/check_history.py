from argparse import ArgumentParser
from typing import Any

from django.core.management import CommandError

from cases import history
from cases.models import Case, Status
from clearband.commands import Command as BaseCommand
from clearband.errors import BadInput


class Command(BaseCommand):
    help = "Check the hash chain of each case's history. Exits with 1 if any is broken."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("references", nargs="*", help="The cases to check. All of them by default.")

    def handle(self, *args: Any, references: list[str], **options: Any) -> None:
        cases = Case.objects.exclude(status=Status.DRAFT).order_by("pk")
        if references:
            cases = cases.filter(reference__in=references)
            if unknown := set(references) - {case.reference for case in cases}:
                raise BadInput(f"There is no case {', '.join(sorted(unknown))}.")
        checked = broken = 0
        for case in cases.iterator():
            faults = history.breaks(case)
            checked, broken = checked + 1, broken + bool(faults)
            for fault in faults:
                self.stdout.write(f"{case}: {fault}")
        if broken:
            raise CommandError(f"The history is broken in {broken} of {checked} cases.", returncode=1)
        self.stdout.write(f"The history is intact in {checked} of {checked} cases.")
