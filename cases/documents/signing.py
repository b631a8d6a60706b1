"""Signing PDFs with the agency's certificate. pyHanko is imported on use, so that commands start quickly."""

import warnings
from datetime import UTC, datetime
from functools import lru_cache
from io import BytesIO
from typing import TYPE_CHECKING

from django.conf import settings

from clearband.errors import Refused

if TYPE_CHECKING:
    from pyhanko.sign.signers import SimpleSigner

# Importing pyHanko warns of an algorithm that we never use.
warnings.filterwarnings("ignore", "DSA is deprecated")
SIGNATURE_BYTES = 6000  # ample for the largest RSA key and the signed attributes, without the certificates


def require_signer() -> "SimpleSigner | None":
    """The agency's signer, or None where documents may go unsigned. Otherwise nothing may be issued."""
    try:
        return _signer()
    except Refused as refusal:
        is_trial = not settings.REAL_INSTALLATION and not settings.SIGNING_CERTIFICATE.exists()
        if settings.ISSUE_UNSIGNED or is_trial:
            return None
        raise Refused(
            f"This cannot be issued, because it cannot be signed. {refusal} "
            "Ask the operator to install a certificate, or to allow unsigned documents."
        ) from None


def available_signer() -> "SimpleSigner | None":
    """For a notice, which is better sent unsigned than held up."""
    try:
        return _signer()
    except Refused:
        return None


def sign(pdf: bytes, signer: "SimpleSigner", *, reason: str) -> bytes:
    """Add a certifying PAdES signature, which allows no later change."""
    from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
    from pyhanko.sign import fields, signers

    metadata = signers.PdfSignatureMetadata(
        field_name="Agency",
        reason=reason,
        subfilter=fields.SigSeedSubFilter.PADES,
        certify=True,
        docmdp_permissions=fields.MDPPerm.NO_CHANGES,
    )
    field = fields.SigFieldSpec(
        "Agency",
        readable_field_name="The agency’s signature",
        invis_sig_settings=fields.InvisSigSettings(set_hidden_flag=True),
    )
    signed = BytesIO()
    writer = IncrementalPdfFileWriter(BytesIO(pdf))
    # Unless told the room that it needs, in hexadecimal digits, pyHanko signs twice to find out.
    certificates = filter(None, [signer.signing_cert, *signer.cert_registry])
    room = 2 * (SIGNATURE_BYTES + sum(len(each.dump()) for each in certificates))
    signers.sign_pdf(writer, metadata, signer, new_field_spec=field, bytes_reserved=room, output=signed)
    return signed.getvalue()


def _signer() -> "SimpleSigner":
    try:
        bundle = settings.SIGNING_CERTIFICATE.read_bytes()
    except FileNotFoundError:
        raise Refused("No signing certificate is installed.") from None
    except OSError as error:
        raise Refused(f"The signing certificate cannot be read: {error.strerror}.") from None
    signer = _opened(bundle, settings.SIGNING_PASSPHRASE)
    certificate = signer.signing_cert
    if (
        not certificate
        or not certificate.not_valid_before <= datetime.now(UTC) <= certificate.not_valid_after
    ):
        raise Refused("The signing certificate has expired, or is not valid yet.")
    return signer


@lru_cache(maxsize=1)
def _opened(bundle: bytes, passphrase: str) -> "SimpleSigner":
    """Opening a key is slow by design, so it is done once for as long as the file stays the same."""
    from pyhanko.sign.signers import SimpleSigner

    try:
        return SimpleSigner.load_pkcs12_data(bundle, other_certs=[], passphrase=passphrase.encode() or None)
    except (ValueError, AttributeError):
        raise Refused(
            "The signing certificate is not a PKCS#12 file with a key, or its passphrase is wrong."
        ) from None
