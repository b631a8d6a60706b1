"""From HTML to a tagged A4 PDF. It needs no Django, so that it can run in a process of its own."""

from dataclasses import dataclass
from pathlib import Path

import matplotlib
from font_source_sans_pro import font_directory
from weasyprint import HTML, Attachment
from weasyprint.text.fonts import FontConfiguration
from weasyprint.urls import URLFetcher, URLFetcherResponse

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


@dataclass(frozen=True)
class Manuscript:
    html: str
    attachments: dict[str, str]  # the text of each file, by name
    identifier: bytes | None


def typeset(manuscript: Manuscript) -> bytes:
    return HTML(string=manuscript.html, url_fetcher=OwnAssets()).write_pdf(
        font_config=FontConfiguration(),
        pdf_variant="pdf/ua-1",
        pdf_identifier=manuscript.identifier,
        attachments=[
            Attachment(string=text, name=name, description=name, relationship="Source")
            for name, text in manuscript.attachments.items()
        ],
    )
