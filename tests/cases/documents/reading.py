"""Reading back what was issued."""

from io import BytesIO

from pypdf import PdfReader

from cases.models import Document


def stored(copy):
    with copy.file.open("rb") as file:
        return file.read()


def determination_of(case):
    return case.documents.filter(kind=Document.Kind.DETERMINATION).latest("pk")


def pages(pdf):
    """The text of each page, with its lines run together."""
    return [" ".join(page.extract_text().split()) for page in PdfReader(BytesIO(pdf)).pages]


def text(pdf):
    return " ".join(pages(pdf))


def attachments(pdf):
    return {name: contents[0] for name, contents in PdfReader(BytesIO(pdf)).attachments.items()}
