"""Writes first_release/, the home that `test_upgrade` opens: `python -m tests.service.make_first_release`.

That folder stands for what the first release left on an agency's disk, so never make it again from a later
one. Its data is invented, and it holds no key and no password.
"""

import lzma
import os
import shutil
import sqlite3
import tempfile
from contextlib import closing
from pathlib import Path

import django
from django.core.management import call_command

FOLDER = Path(__file__).with_name("first_release")
DUMP, FILES, BACKUP = FOLDER / "database.sql.xz", FOLDER / "files", FOLDER / "backup.zip"


def do_casework():
    """One case determined, one whose assessment is still in the queue, and one draft."""
    from assessment.measurements.front import template
    from cases import verbs
    from tests.disputes import draft_complaint, rule_all, supply_masks, upload, work
    from tests.service.agency import make_people

    people = make_people()
    officer, complainant, respondent = people["officer"], people["complainant"], people["respondent"]
    case = draft_complaint(complainant)
    verbs.add_evidence(case, by=complainant, file=upload(), title="Site notes")
    verbs.lodge(case, by=complainant)
    verbs.accept(case, by=officer)
    name, series = template("series")
    verbs.add_evidence(case, by=complainant, file=upload(series, name), title="Levels", kind="series")
    secret = {"title": "Filter design", "confidential": True, "summary": "About our filter"}
    verbs.add_evidence(case, by=respondent, file=upload(b"An invented filter"), **secret)
    verbs.send_message(case, by=respondent, text="We’ll measure at −95.5 dBm on Monday.")
    verbs.add_note(case, by=officer, text="Both parties are co-operating.")
    supply_masks(case, officer)
    rule_all(case, officer)
    verbs.submit(case, by=officer, unheard_reason="Both parties asked for a quick decision.")
    verbs.approve(case, by=people["delegate"])
    work()
    verbs.lodge(draft_complaint(complainant, transmitters=(3001,)), by=complainant)
    draft_complaint(complainant)


def main():
    with tempfile.TemporaryDirectory() as scratch:
        home = Path(scratch, "home")
        for name in [each for each in os.environ if each.startswith("CLEARBAND_") or each.endswith("_URL")]:
            del os.environ[name]
        # What is kept outside the home stays out of the backup.
        os.environ |= {
            "DJANGO_SETTINGS_MODULE": "clearband.settings",
            "CLEARBAND_HOME": str(home),
            "CLEARBAND_SECRET_KEY": os.urandom(32).hex(),
            "CLEARBAND_SIGNING_CERTIFICATE": f"{scratch}/signing.p12",
            "CLEARBAND_TERRAIN_DIR": f"{scratch}/terrain",
        }
        django.setup()
        from demonstration.certificate import write_certificate
        from demonstration.terrain import write_terrain

        write_certificate(Path(scratch, "signing.p12"))
        write_terrain(Path(scratch, "terrain"))
        call_command("migrate", verbosity=0)
        do_casework()
        with closing(sqlite3.connect(home / "clearband.sqlite3")) as database:
            dump = "\n".join(database.iterdump())
        for place in (scratch, str(FOLDER.parents[2]), tempfile.gettempdir() + "/"):
            assert place not in dump, f"The database names {place}."

        shutil.rmtree(FOLDER, ignore_errors=True)
        shutil.copytree(home / "files", FILES, copy_function=shutil.copyfile)
        DUMP.write_bytes(lzma.compress(dump.encode()))
        call_command("backup", BACKUP)


if __name__ == "__main__":
    main()
