"""The case bundle: a zip of all that one reader may see, with an index and checksums."""

import hashlib
import re
import shutil
import tempfile
import unicodedata
import zipfile
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime
from itertools import chain
from typing import IO

from django.conf import settings
from django.db.models import QuerySet
from django.db.models.fields.files import FieldFile
from django.http import FileResponse
from django.template import Context, Engine
from django.utils import timezone

from cases.models import Access, Entry
from cases.topics import Topic
from cases.visibility import EntryT, Viewer
from clearband.exports import BYTE_ORDER_MARK, csv_lines
from clearband.installation import is_demonstration
from clearband.roles import Role
from registry.models import ATTRIBUTION

Row = Sequence[object]
_LONGEST_NAME = 80
_WHO = ("When", "From", "Seen by")


@dataclass(frozen=True)
class _Item:
    path: str
    title: str
    sha256: str
    when: datetime | None = None
    source: str = ""
    note: str = ""


def bundle_response(viewer: Viewer) -> FileResponse:
    """The bundle as a download. It is built in a temporary file, which goes when the response closes."""
    file = tempfile.TemporaryFile()  # noqa: SIM115
    write_bundle(viewer, file)
    file.seek(0)
    response = FileResponse(
        file, as_attachment=True, filename=f"{viewer.case}-bundle.zip", content_type="application/zip"
    )
    response["Cache-Control"] = "private, no-store"
    return response


def write_bundle(viewer: Viewer, file: IO[bytes]) -> None:
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        items = [
            _add_text(archive, "README.txt", "The complaint, and what this bundle holds", _read_me(viewer)),
            *_add_documents(archive, viewer),
            *_add_evidence(archive, viewer),
            _add_text(archive, "history.csv", "The history", _history(viewer)),
            _add_text(archive, "messages.csv", "Responses, comments and messages", _messages(viewer)),
            _add_text(archive, "requests.csv", "Requests for information", _requests(viewer)),
            _add_text(archive, "facts.csv", "Statements of fact", _facts(viewer)),
        ]
        items.append(_add_text(archive, "index.csv", "The index", _index(viewer, items)))
        archive.writestr("SHA256SUMS", "".join(f"{item.sha256}  {item.path}\n" for item in items))


def safe_name(filename: str) -> str:
    """A name that unpacks in place on any system, and keeps its extension."""
    plain = unicodedata.normalize("NFKD", filename).encode("ascii", "ignore").decode()
    return re.sub(r"[^\w.]+|\.{2,}", "-", plain)[-_LONGEST_NAME:].strip("-").rstrip(".") or "file"


def _open(entries: QuerySet[EntryT]) -> QuerySet[EntryT]:
    # Conference material stays out of everyone's bundle, the conciliator's too (Act s 210).
    return entries.exclude(access=Access.CONFERENCE)


def _add_documents(archive: zipfile.ZipFile, viewer: Viewer) -> Iterable[_Item]:
    for document in viewer.documents:
        if copy := viewer.copy_of(document):
            path = _add_stored(archive, f"documents/{copy.filename}", copy.file)
            notes = {"Superseded.": document.superseded_by_id, "Redacted.": copy.is_redacted}
            note = " ".join(text for text, applies in notes.items() if applies)
            yield _Item(path, str(document), copy.sha256, document.issued_at, settings.AGENCY_NAME, note)


def _add_evidence(archive: zipfile.ZipFile, viewer: Viewer) -> Iterable[_Item]:
    for number, evidence in enumerate(_open(viewer.evidence), start=1):
        path = _add_stored(archive, f"evidence/{number:03}-{safe_name(evidence.filename)}", evidence.file)
        note = f"Seen by: {evidence.get_access_display().lower()}."
        # The checksum is the one taken on upload, so a file that was damaged in storage fails the check.
        yield _Item(path, evidence.title, evidence.sha256, evidence.created_at, _source(evidence), note)


def _add_stored(archive: zipfile.ZipFile, path: str, stored: FieldFile) -> str:
    member = zipfile.ZipInfo(path, timezone.localtime().timetuple()[:6])
    member.compress_type, member.external_attr = archive.compression, 0o644 << 16
    with stored.open("rb"), archive.open(member, "w") as packed:
        shutil.copyfileobj(stored, packed)
    return path


def _add_text(archive: zipfile.ZipFile, path: str, title: str, text: str) -> _Item:
    archive.writestr(path, text.encode())
    return _Item(path, title, hashlib.sha256(text.encode()).hexdigest())


def _read_me(viewer: Viewer) -> str:
    context = {
        "viewer": viewer,
        "case": viewer.case,
        "agency_name": settings.AGENCY_NAME,
        "is_demonstration": is_demonstration(),
        "attribution": ATTRIBUTION,
    }
    return (
        Engine.get_default().get_template("documents/bundle.txt").render(Context(context, autoescape=False))
    )


def _index(viewer: Viewer, items: list[_Item]) -> str:
    rows: list[Row] = [
        (each.path, each.title, each.when, each.source, each.note, each.sha256) for each in items
    ]
    rows += [
        ("", "Confidential evidence, withheld", each.created_at, each.party, each.summary, "")
        for each in viewer.withheld_evidence
    ]
    return _csv(("File", "Title", "When", "From", "Note", "SHA-256"), rows)


def _history(viewer: Viewer) -> str:
    # The digests on each side of a hidden event would let a party test guesses at what it says.
    return _csv(
        (*_WHO, "Event", "Digest"),
        (
            (*_who(each), each.text, each.digest if viewer.is_caseworker else "")
            for each in _open(viewer.events)
        ),
    )


def _messages(viewer: Viewer) -> str:
    return _csv((*_WHO, "Kind", "Text"), ((*_who(each), each, each.text) for each in _open(viewer.messages)))


def _requests(viewer: Viewer) -> str:
    rows = (
        (
            each.created_at,
            each.party,
            each.question,
            "; ".join(str(Topic.named(name, viewer.all_transmitters)) for name in each.asked_for),
            each.due_on,
            each.closed_at,
        )
        for each in viewer.requests
    )
    return _csv(("When", "To", "Question", "Facts asked for", "Due", "Closed"), rows)


def _facts(viewer: Viewer) -> str:
    rows = (
        (
            *_who(each),
            Topic.of_statement(each),
            *((each.value, each.fact.unit) if type(each.value) in (int, float) else (each.shown_value, "")),
            each.source,
            each.get_state_display(),
            each.reason,
        )
        for each in _open(viewer.statements)
    )
    return _csv((*_WHO, "Fact", "Value", "Unit", "Source", "State", "Officer’s reason"), rows)


def _who(entry: Entry) -> Row:
    return entry.created_at, _source(entry), entry.get_access_display()


def _source(entry: Entry) -> str:
    is_partys = entry.party and entry.author and entry.author.role == Role.LICENSEE
    return str(entry.party) if is_partys else settings.AGENCY_NAME


def _csv(header: Row, rows: Iterable[Row]) -> str:
    return BYTE_ORDER_MARK + "".join(csv_lines(chain([header], rows)))
