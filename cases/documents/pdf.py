"""From a copy's contents to its PDF."""

import base64
import json
import mimetypes
from collections.abc import Iterator, Sequence

from django.conf import settings
from django.template.loader import render_to_string
from django.urls import reverse

from assessment.rules.editions import edition_names
from cases.documents import determination, verification
from cases.documents.contents import Contents
from cases.documents.typesetting import FONTS as FONTS
from cases.documents.typesetting import Manuscript, typeset
from cases.documents.typesetting import OwnAssets as OwnAssets
from cases.visibility import ShownRun
from clearband.errors import Refused
from clearband.installation import absolute_url, is_demonstration
from clearband.spare_cores import spread
from registry.models import ATTRIBUTION


def write_pdf(contents: Contents, *, is_signed: bool) -> bytes:
    return typeset(_manuscript(contents, {}, is_signed=is_signed))


def write_pdfs(copies: Sequence[Contents], *, is_signed: bool) -> Iterator[bytes]:
    """The copies of one document, in order. Long ones share their figures, and are typeset side by side."""
    if len(copies) == 1 or not copies[0].findings:
        return (write_pdf(each, is_signed=is_signed) for each in copies)
    drawn: determination.Drawn = {}
    return spread(typeset, (_manuscript(each, drawn, is_signed=is_signed) for each in copies))


def _manuscript(contents: Contents, drawn: determination.Drawn, *, is_signed: bool) -> Manuscript:
    document, findings = contents.document, contents.findings
    embedded = _replay_files(findings.run) if findings and not contents.is_redacted else {}
    context = {
        "contents": contents,
        "document": document,
        "case": document.case,
        "agency_name": settings.AGENCY_NAME,
        "logo": _logo(),
        "next_steps": settings.AGENCY_NEXT_STEPS,
        "attribution": ATTRIBUTION,
        "is_demonstration": is_demonstration(),
        "is_signed": is_signed,
        "embedded": list(embedded),
        "site_url": absolute_url("/"),
        "verify_url": absolute_url(reverse("cases:verify")),
    }
    if findings:
        html = render_to_string(
            "documents/determination.html", context | determination.context(document, findings, drawn)
        )
    else:
        html = render_to_string("documents/notice.html", context)
    attachments = {name: json.dumps(value, indent=1) for name, value in embedded.items()}
    return Manuscript(html, attachments, None if contents.is_draft else verification.identifier(document))


def _replay_files(run: ShownRun) -> dict[str, object]:
    """The scenario, and its edition too unless that ships with Clearband. JSON is also YAML."""
    name = run.edition.name
    files: dict[str, object] = {"scenario.json": run.scenario.to_mapping() | {"edition": name}}
    if name not in edition_names():
        files[f"{name}.yaml"] = run.edition.model_dump(mode="json")
    return files


def _logo() -> str:
    if not (path := settings.AGENCY_LOGO):
        return ""
    try:
        return f"data:{mimetypes.guess_type(path)[0]};base64,{base64.b64encode(path.read_bytes()).decode()}"
    except OSError as error:
        raise Refused(f"The agency’s logo cannot be read: {error.strerror}.") from None
