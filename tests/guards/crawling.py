"""All that one person can get about a case, as text."""

import json
import re
import zipfile
from html import unescape
from io import BytesIO

from django.core import mail
from django.urls import resolve, reverse
from pypdf import PdfReader

from tests.guards.routes import parameters_by_route

_LISTS = [
    name
    for name, parameters in parameters_by_route().items()
    if name.startswith("cases-api:") and parameters == ("reference",) and ":do-" not in name
]
_FILES = {
    "evidence": ("evidence-file", "id"),
    "documents": ("document-file", "id"),
    "runs": ("run", "number"),
}


def crawl(cast, part, case, also=()):
    """By address: each page that links lead to, each reply of the API, and the person's email."""
    waiting = ["/", reverse("cases:list"), reverse("cases-api:cases"), case.get_absolute_url(), *also]
    waiting += [reverse(name, args=[case.reference]) for name in _LISTS]
    found = {}
    while waiting:
        if (url := waiting.pop()) in found:
            continue
        route = resolve(url.partition("?")[0])
        response = cast.ask(part, "GET", url)
        if route.url_name == "what-if" and response.status_code in (200, 405):
            response = cast.ask(part, "POST", url, {"facts": {}} if "api" in route.namespace else {})
        assert response.status_code < 500, url
        found |= unpacked(url, response.body)
        found[f"{url} headers"] = f"{response.status_code} {response.get('Content-Disposition', '')}"
        if response.status_code == 200 and response["Content-Type"].startswith("text/html"):
            waiting += _links(found[url], url, case)
        elif response.status_code == 200 and route.url_name in _FILES:
            name, key = _FILES[route.url_name]
            rows = json.loads(response.body)["results"]
            waiting += [reverse(f"cases-api:{name}", args=[case.reference, row[key]]) for row in rows]
    own = [each for each in mail.outbox if cast[part].email in each.recipients()]
    return found | {"email": "\n".join(f"{each.subject}\n{each.body}" for each in own)}


def _links(page, url, case):
    for link in map(unescape, re.findall(r'(?:href|src)="([^"#]+)', page)):
        link = url.partition("?")[0] + link if link.startswith("?") else link
        if link.startswith(case.get_absolute_url()):
            yield link


_PDF_TEXTS = {}  # The same copy comes by page, by API and in two bundles.


def unpacked(name, content):
    if content.startswith(b"PK"):
        archive = zipfile.ZipFile(BytesIO(content))
        files = (unpacked(f"{name} {each}", archive.read(each)) for each in archive.namelist())
        return {name: " ".join(archive.namelist())} | {
            key: text for each in files for key, text in each.items()
        }
    if not re.match(rb"%PDF-\d", content):
        return {name: content.decode()}
    if content not in _PDF_TEXTS:
        pdf = PdfReader(BytesIO(content))
        parts = [" ".join(page.extract_text().split()) for page in pdf.pages]
        parts += [str(dict(pdf.metadata)), str(pdf.outline), pdf.xmp_metadata.stream.get_data().decode()]
        parts += [file.decode() for files in pdf.attachments.values() for file in files]
        _PDF_TEXTS[content] = "\n".join(["%PDF-typeset", *parts])
    return {name: _PDF_TEXTS[content]}
