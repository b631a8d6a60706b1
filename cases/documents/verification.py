"""Whether a PDF is one that this installation issued. The answer is one word, and reveals nothing else."""

import hashlib
import re
from enum import StrEnum
from itertools import islice

from cases.models import Copy, Document

_MARK = b"clearband"
_DIGEST_LENGTH = 24
_IDENTIFIER = re.compile(_MARK + rb"(\d{1,12})x([0-9a-f]{%d})" % _DIGEST_LENGTH)
# An editor that saves the file again may spell the identifier in hexadecimal.
_HEXADECIMAL = re.compile(_MARK.hex().encode() + rb"(?:[0-9a-f]{2}){1,40}", re.IGNORECASE)
_MOST_IDENTIFIERS = 10


class Verdict(StrEnum):
    GENUINE = "genuine"
    SUPERSEDED = "superseded"
    ALTERED = "altered"
    UNKNOWN = "unknown"

    @property
    def meaning(self) -> str:
        return _MEANINGS[self]


_MEANINGS = {
    Verdict.GENUINE: "This file is exactly as it was issued, and no later document replaces it.",
    Verdict.SUPERSEDED: "This file is exactly as it was issued, but a later document has replaced it.",
    Verdict.ALTERED: (
        "This file comes from an issued document, but has been changed since. Do not rely on it. "
        "Saving it again from a PDF reader can count as a change, so try the file as it was downloaded."
    ),
    Verdict.UNKNOWN: "This file is not one that was issued here. A draft, a scan or a printout "
    "cannot be checked.",
}


def verify(pdf: bytes) -> Verdict:
    """Anyone may send anything, so the bytes are hashed and searched, and never parsed."""
    copies = Copy.objects.filter(sha256=hashlib.sha256(pdf).hexdigest()).select_related("document")
    if copy := copies.first():
        return Verdict.SUPERSEDED if copy.document.superseded_by_id else Verdict.GENUINE
    spelt_out = (
        bytes.fromhex(each[0].decode()) for each in islice(_HEXADECIMAL.finditer(pdf), _MOST_IDENTIFIERS)
    )
    issued = Document.objects.exclude(issued_at=None)
    for text in (pdf, *spelt_out):
        for claim in islice(_IDENTIFIER.finditer(text), _MOST_IDENTIFIERS):
            if issued.filter(pk=int(claim[1]), history_head__startswith=claim[2].decode()).exists():
                return Verdict.ALTERED
    return Verdict.UNKNOWN


def identifier(document: Document) -> bytes:
    """For the PDF's permanent file identifier, which editors keep. Only a holder of a copy can know it."""
    return _MARK + f"{document.pk}x{document.history_head[:_DIGEST_LENGTH]}".encode()
