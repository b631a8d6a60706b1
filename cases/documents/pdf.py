"""From a copy's contents to a tagged A4 PDF."""

import base64
import json
import mimetypes
from pathlib import Path

import matplotlib
from django.conf import settings
from django.template.loader import render_to_string
from django.urls import reverse
from font_source_sans_pro import font_directory
from weasyprint import HTML, Attachment
from weasyprint.text.fonts import FontConfiguration
from weasyprint.urls import URLFetcher, URLFetcherResponse

from assessment.rules.editions import edition_names
from cases.documents import determination, verification
from cases.documents.contents import Contents
from cases.visibility import ShownRun
from clearband.errors import Refused
from clearband.installation import absolute_url, is_demonstration
from registry.models import ATTRIBUTION

# They come with our dependencies, so a document looks the same whichever machine makes it.
FONTS = {
    "font:regular": Path(font_directory, "SourceSansPro-Regular.ttf"),
    "font:bold": Path(font_directory, "SourceSansPro-Semibold.ttf"),
    "font:italic": Path(font_directory, "SourceSansPro-It.ttf"),
    "font:figures": Path(matplotlib.get_data_path(), "fonts", "ttf", "DejaVuSans.ttf"),
    "font:figures-bold": Path(matplotlib.get_data_path(), "fonts", "ttf", "DejaVuSans-Bold.ttf"),
}


class OwnAssets(URLFetcher):
    """Our fonts, and images that are written into the page. No other file, and nothing on a network."""

    def __init__(self) -> None:
        super().__init__(allowed_protocols=["data"])

    def fetch(self, url: str, headers: dict[str, str] | None = None) -> URLFetcherResponse:
        if url in FONTS:
            return URLFetcherResponse(url, FONTS[url].read_bytes())
        return super().fetch(url, headers)


def write_pdf(contents: Contents, *, is_signed: bool) -> bytes:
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
            "documents/determination.html", context | determination.context(document, findings)
        )
    else:
        html = render_to_string("documents/notice.html", context)
    return HTML(string=html, url_fetcher=OwnAssets()).write_pdf(
        font_config=FontConfiguration(),
        pdf_variant="pdf/ua-1",
        pdf_identifier=None if contents.is_draft else verification.identifier(document),
        attachments=[
            Attachment(string=json.dumps(value, indent=1), name=name, description=name, relationship="Source")
            for name, value in embedded.items()
        ],
    )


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
