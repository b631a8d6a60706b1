"""Files on a case, and turning measurements into facts."""

import hashlib
import uuid
from collections.abc import Mapping

from django.core.files.uploadedfile import UploadedFile

from accounts.models import User
from cases import history, notify, runs
from cases.measuring import facts_given, read_measurement, was_read_on_other_facts
from cases.models import Access, Case, Evidence, Statement, Status, Transmitter
from cases.verbs.base import Audience, audience, required, verb
from cases.verbs.facts import add_statements
from cases.visibility import Viewer
from clearband.errors import BadInput, Refused
from clearband.jobs import enqueue
from clearband.uploads import ANTENNA_PATTERN, EVIDENCE, MEASUREMENTS, Kinds, check_upload

FILE_KINDS: dict[str, Kinds] = {
    Evidence.Kind.DOCUMENT: EVIDENCE,
    Evidence.Kind.SERIES: MEASUREMENTS,
    Evidence.Kind.TRACE: MEASUREMENTS,
    Evidence.Kind.PATTERN: ANTENNA_PATTERN,
}


@verb
def add_evidence(
    case: Case,
    *,
    by: User,
    file: UploadedFile,
    title: str,
    kind: str = Evidence.Kind.DOCUMENT,
    transmitter: Transmitter | None = None,
    confidential: bool = False,
    summary: str = "",
    options: Mapping[str, str] | None = None,
) -> Evidence:
    """Store a file. A worker reads a measurement or pattern, which counts only after `use_measurement`."""
    viewer = Viewer.of(by, case)
    if kind == Evidence.Kind.TRACE and not transmitter:
        raise BadInput("Say which transmitter the trace is of.", field="transmitter")
    seen_by = audience(viewer, confidential=confidential, about=transmitter)
    evidence = store(
        case, by, seen_by, file, title=title, summary=summary, kind=kind, transmitter=transmitter
    )
    if kind != Evidence.Kind.DOCUMENT:
        _read(evidence, options or {})
    if not viewer.is_caseworker and case.status != Status.DRAFT:
        notify.officer(case, "A party has added evidence")
    return evidence


@verb
def reread_measurement(case: Case, *, by: User, evidence: Evidence, options: Mapping[str, str]) -> None:
    """Answer a question about a file, such as its unit or time zone, without sending it again."""
    evidence = _own_measurement(Viewer.of(by, case), evidence)
    if evidence.statements.exclude(state=Statement.State.SET_ASIDE).exists():
        raise Refused("Facts have already been taken from this file.")
    _read(evidence, options)


@verb
def use_measurement(case: Case, *, by: User, evidence: Evidence) -> list[Statement]:
    viewer = Viewer.of(by, case)
    evidence = _own_measurement(viewer, evidence)
    if not evidence.understanding:
        raise Refused("This file has not been understood yet.")
    if evidence.statements.exclude(state=Statement.State.SET_ASIDE).exists():
        raise Refused("This file is already in use.")
    if evidence.kind == Evidence.Kind.TRACE and was_read_on_other_facts(evidence):
        raise Refused("The licence or the channel has changed since this trace was read. Read it again.")
    values = facts_given(evidence)
    if not values:
        raise Refused("These levels are of a transmitter. Upload the file again, and say which one.")
    if case.status == Status.DRAFT:
        for topic in values:
            case.statements.filter(
                subject=topic.subject, transmitter=topic.transmitter, key=topic.key
            ).delete()
    elif not viewer.is_caseworker:
        notify.officer(case, "A party has put forward a measurement")
    source = f"{evidence.get_kind_display().lower()}, file SHA-256 {evidence.sha256[:12]}"
    return add_statements(viewer, by, values, source=source, evidence=evidence)


def store(
    case: Case,
    by: User,
    seen_by: Audience,
    file: UploadedFile,
    *,
    title: str,
    summary: str = "",
    kind: str = Evidence.Kind.DOCUMENT,
    transmitter: Transmitter | None = None,
) -> Evidence:
    """The step that every way of attaching a file shares. The caller holds the case's lock."""
    check_upload(file, FILE_KINDS[kind])
    if seen_by["access"] == Access.CONFIDENTIAL:
        summary = required(summary, "summary", "a summary that the other party may see")
    digest = hashlib.sha256()
    for chunk in file.chunks():
        digest.update(chunk)
    evidence = Evidence(
        case=case,
        author=by,
        kind=kind,
        title=required(title, "title", "the file a title"),
        summary=summary,
        filename=file.name or "evidence",
        size_bytes=file.size or 0,
        sha256=digest.hexdigest(),
        transmitter=transmitter,
        **seen_by,
    )
    evidence.file.save(f"evidence/{case.pk}/{uuid.uuid4().hex}", file)
    history.record_entry(case, "evidence-added", evidence.history_line, evidence)
    if evidence.access != Access.INTERNAL:
        runs.void_submission(case, "evidence was added")
    return evidence


def _own_measurement(viewer: Viewer, evidence: Evidence) -> Evidence:
    measurements = viewer.evidence.exclude(kind=Evidence.Kind.DOCUMENT)
    if not viewer.is_caseworker:
        measurements = measurements.filter(party__in=viewer.organisations)
    if found := measurements.filter(pk=evidence.pk).first():
        return found
    raise Refused("Only an officer, or the party that uploaded a measurement, can do this.")


def _read(evidence: Evidence, options: Mapping[str, str]) -> None:
    evidence.options, evidence.understanding = dict(options), None
    evidence.problem = evidence.problem_option = ""
    evidence.job = enqueue(read_measurement, evidence_id=evidence.pk)
    evidence.save()
