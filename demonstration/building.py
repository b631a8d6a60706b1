"""Making the demonstration, whole or not at all, and writing out its determinations."""

import tempfile
from collections.abc import Callable
from contextlib import ExitStack
from pathlib import Path

from django.conf import settings
from django.db import transaction

from accounts.models import Organisation, User
from cases.models import Copy, Document
from clearband.errors import BadInput, Refused
from clearband.installation import is_demonstration, mark_demonstration
from demonstration import certificate, determined_cases, other_cases, terrain
from demonstration.people import make_people
from demonstration.register import invented_extract
from demonstration.story import work
from registry.importer import import_extract
from registry.models import Import

_ADVICE = "Set CLEARBAND_HOME to an empty folder for the demonstration."


def build(on_progress: Callable[[int, int], None]) -> None:
    """Does nothing if the demonstration is there already. It is one transaction, so never half made."""
    with ExitStack() as on_failure, transaction.atomic():
        if is_demonstration():
            return
        _refuse_real_data()
        mark_demonstration()
        on_failure.callback(settings.SIGNING_CERTIFICATE.unlink, missing_ok=True)
        certificate.write_certificate(settings.SIGNING_CERTIFICATE, settings.SIGNING_PASSPHRASE)
        on_failure.callback(terrain.write_terrain(settings.TERRAIN_DIR).unlink)
        with tempfile.TemporaryDirectory() as folder:
            import_extract(invented_extract().write(Path(folder, "invented-extract.zip")))
        people, stories = make_people(), determined_cases.STORIES + other_cases.STORIES
        for done, story in enumerate(stories):
            on_progress(done, len(stories))
            story(people)
            work()
        mark_demonstration(people.sign_ins)
        on_failure.pop_all()


def write_determinations(folder: Path) -> list[Path]:
    """The full copy of each case's current determination, named for the case."""
    current = Copy.objects.filter(
        is_redacted=False, document__kind=Document.Kind.DETERMINATION, document__superseded_by=None
    )
    paths = []
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for copy in current.select_related("document__case"):
            paths.append(path := folder / f"{copy.document.case}.pdf")
            with copy.file.open("rb") as stored:
                path.write_bytes(stored.read())
    except OSError as error:
        raise BadInput(f"--out: {error.filename} cannot be used: {error.strerror}.") from None
    return paths


def _refuse_real_data() -> None:
    home, signing = settings.CLEARBAND_HOME, settings.SIGNING_CERTIFICATE
    if User.objects.exists() or Organisation.objects.exists() or Import.objects.exists():
        raise Refused(f"This installation already holds people or a Register. {_ADVICE}")
    if not signing.is_relative_to(home) or (signing.exists() and not certificate.is_our_own(signing)):
        raise Refused(
            f"The demonstration makes its own certificate, and will not use or replace {signing}. {_ADVICE}"
        )
    tiles = {each.name for each in settings.TERRAIN_DIR.glob("*")}
    if not settings.TERRAIN_DIR.is_relative_to(home) or tiles - {terrain.TILE_NAME}:
        raise Refused(
            f"The demonstration invents its terrain, and will not put it in {settings.TERRAIN_DIR}. {_ADVICE}"
        )
