import threading
import zipfile
from datetime import UTC, datetime

import pytest
from django.apps import apps
from django.core.files.base import ContentFile
from django.core.files.storage import default_storage
from django.core.management import CommandError, call_command
from django.db import connection

from clearband.backups import archive, schema, tables
from clearband.backups.making import back_up
from clearband.backups.restoring import restore
from clearband.errors import BadInput, Refused
from clearband.models import Job
from tests.servers import Installation, PostgreSQL

pytestmark = pytest.mark.django_db(transaction=True)
MOMENT = datetime(2026, 4, 5, 2, 30, 15, 123456, tzinfo=UTC)
ARGUMENTS = {"hz": 3_437_500_000, "dbm": -95.55, "text": "é\t\\N\n“'", "none": None, "deep": [{"a": []}]}


@pytest.fixture
def home(settings, tmp_path, officer):
    settings.CLEARBAND_HOME = home = tmp_path / "home"
    settings.MEDIA_ROOT, settings.TERRAIN_DIR = home / "files", home / "terrain"
    settings.TERRAIN_DIR.mkdir(parents=True)
    (home / "terrain/tile.hgt").write_bytes(b"\0\1")
    (home / "secret-key").write_text("the key")
    default_storage.save("evidence/2026/résumé.pdf", ContentFile(b"%PDF-\0"))
    Job.objects.create(pk=41, handler="a", arguments=ARGUMENTS, created_at=MOMENT, progress=0.1 + 0.2)
    return home


@pytest.fixture
def backup(home, tmp_path):
    back_up(path := tmp_path / "backup.zip")
    return path


def everything(home):
    rows = {
        model._meta.db_table: list(model._base_manager.order_by("pk").values())
        for model in apps.get_models(include_auto_created=True)
    }
    kept = [home / "secret-key", *home.glob("files/**/*"), *home.glob("terrain/*")]
    return rows, {path: path.read_bytes() for path in kept if path.is_file()}


def change_things(home):
    Job.objects.all().delete()
    Job.objects.create(handler="later")
    (home / "files/evidence/2026/résumé.pdf").unlink()
    (home / "terrain/tile.hgt").write_bytes(b"other")


def test_a_restore_is_exact_and_overwrites_only_when_asked(home, backup):
    before = everything(home)
    change_things(home)
    with pytest.raises(CommandError, match="already holds data"):
        call_command("restore", backup)
    call_command("restore", backup, overwrite=True)
    assert everything(home) == before
    assert backup.stat().st_mode & 0o777 == 0o600
    with pytest.raises(CommandError, match="already exists"):
        call_command("backup", backup)


def test_a_failed_restore_changes_nothing(home, backup, settings, monkeypatch):
    change_things(home)
    before = everything(home)

    def fail():
        assert (home / "terrain/tile.hgt").read_bytes() == b"\0\1"
        raise OSError("No space left on device")

    monkeypatch.setattr("clearband.backups.restoring.refuse_demonstration_data", fail)
    with pytest.raises(Refused, match="nothing was changed: No space"):
        restore(backup, overwrite=True)
    assert everything(home) == before


def test_damage_is_found_before_anything_is_written(home, backup, tmp_path):
    def rewritten(member, content):
        with zipfile.ZipFile(backup) as old, zipfile.ZipFile(path := tmp_path / "other.zip", "w") as new:
            for name in old.namelist():
                if name != member or content is not None:
                    new.writestr(name, content if name == member else old.read(name))
        return path.read_bytes()

    change_things(home)
    before = everything(home)
    for content, words in [
        (backup.read_bytes()[:-100], "cut short"),
        (rewritten("home/terrain/tile.hgt", b"\0\2"), "tile.hgt does not match its checksum"),
        (rewritten("tables/clearband_job.jsonl", None), "clearband_job.jsonl is missing"),
        (rewritten(archive.MANIFEST, b"{}"), "manifest.json does not match its checksum"),
    ]:
        (damaged := tmp_path / "damaged.zip").write_bytes(content)
        with pytest.raises(BadInput, match=words):
            restore(damaged, overwrite=True)
    assert everything(home) == before


def test_a_backup_is_one_moment_and_holds_nobody_up(home, tmp_path, monkeypatch):
    dump = tables.dump

    def write():
        Job.objects.create(handler="meanwhile")
        connection.close()

    def dump_then_write(model):
        yield from dump(model)
        (writer := threading.Thread(target=write)).start()
        writer.join()

    monkeypatch.setattr(tables, "dump", dump_then_write)
    manifest = back_up(tmp_path / "backup.zip")
    assert Job.objects.filter(handler="meanwhile").count() == len(manifest.columns)
    with zipfile.ZipFile(tmp_path / "backup.zip") as backup:
        assert b"meanwhile" not in backup.read("tables/clearband_job.jsonl")


def test_a_backup_from_a_later_release_is_refused():
    with pytest.raises(Refused, match=r"later release.*cases\.9999_later"):
        schema.models_at([("cases", "9999_later")])


@pytest.mark.faults
def test_an_older_trial_becomes_a_service_on_postgresql(tmp_path):
    path = tmp_path / "trial.zip"
    with (
        PostgreSQL() as server,
        Installation(tmp_path / "trial") as trial,
        Installation(tmp_path / "service", database_url=server.url) as service,
    ):
        # This older release has a column that a later migration drops, and none of the other tables.
        key = trial.python(
            "import datetime\n"
            "from django.conf import settings\n"
            "from django.core.management import call_command\n"
            "call_command('migrate', 'clearband', verbosity=0, skip_checks=True)\n"
            "call_command('migrate', 'contenttypes', '0001', verbosity=0, skip_checks=True)\n"
            f"Job.objects.create(pk=41, arguments={ARGUMENTS!r}, created_at={MOMENT!r})\n"
            "print(settings.SECRET_KEY)\n"
            f"call_command('backup', {str(path)!r})"
        ).split()[0]
        service.run("restore", path)
        assert service.query("SELECT id, arguments, created_at FROM clearband_job") == [
            (41, ARGUMENTS, MOMENT)
        ]
        assert service.query("SELECT nextval('clearband_job_id_seq')") == [(42,)]
        assert service.query("SELECT count(*) FROM accounts_user") == [(0,)]
        assert (service.home / "secret-key").read_text() == key
