import json
from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.utils import timezone
from tqdm import tqdm

from clearband import commands
from clearband.errors import BadInput
from clearband.typed import long_date, parse_date
from registry.importer import import_extract
from registry.models import ATTRIBUTION, Import

_MOST_ROWS_SHOWN = 1000
_BAR = "{desc}: {percentage:3.0f}%|{bar}| {elapsed}"


class Command(commands.Command):
    help = "Import ACMA's extract of the Register, from a zip or a folder."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("path", type=Path, help="spectra_rrl.zip, or a folder of its files")
        parser.add_argument("--as-at", metavar="DATE", help="the date of the extract (default: today)")
        parser.add_argument(
            "--force",
            action="store_true",
            help="accept the removal of over a fifth of the devices, or an older newest authorisation",
        )
        parser.add_argument("--json", action="store_true", help="print the result as one line of JSON")

    def handle(self, *args: Any, **options: Any) -> None:
        try:
            as_at = parse_date(options["as_at"]) if options["as_at"] else None
        except BadInput as error:
            raise BadInput(f"--as-at: {error}") from error
        # The delay keeps the bar out of the way of a small import, or a quick refusal.
        with tqdm(total=1, bar_format=_BAR, delay=0.5, mininterval=0.5, miniters=0) as bar:

            def show(fraction: float, note: str) -> None:
                bar.set_description_str(note, refresh=False)
                bar.update(fraction - bar.n)

            done = import_extract(options["path"], as_at=as_at, force=options["force"], on_progress=show)
        self._report(done, as_json=options["json"])

    def _report(self, done: Import, *, as_json: bool) -> None:
        skipped = done.rejected_rows.count()
        shown = done.rejected_rows.all()[:_MOST_ROWS_SHOWN]
        for row in shown:
            self.stderr.write(f"Skipped {row}")
        if skipped > len(shown):
            self.stderr.write(f"Skipped {skipped - len(shown):,} more rows, which the Imports page lists.")
        if done.as_at > timezone.localdate():
            self.stderr.write(f"Warning: {long_date(done.as_at)} is in the future.")
        if as_json:
            result = {
                "devices": done.device_counts,
                "as_at": done.as_at.isoformat(),
                "skipped_rows": skipped,
                "rejections": list(shown.values("file", "line", "reason")),
            }
            self.stdout.write(json.dumps(result))
        else:
            counts = ", ".join(f"{count:,} {name}" for name, count in done.device_counts.items())
            self.stdout.write(f"Imported the {done}.\nDevices: {counts}.\n{ATTRIBUTION}.")
