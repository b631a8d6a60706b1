"""A self-signed certificate, which says that it is only for a demonstration."""

from datetime import UTC, datetime, timedelta
from pathlib import Path

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from cryptography.hazmat.primitives.serialization import pkcs12

NAME = "Clearband demonstration, not a real agency"
_USES = ("digital_signature", "content_commitment")
_OTHER_USES = (
    "key_encipherment",
    "data_encipherment",
    "key_agreement",
    "key_cert_sign",
    "crl_sign",
    "encipher_only",
    "decipher_only",
)


def write_certificate(path: Path, passphrase: str = "", *, life: timedelta = timedelta(days=3650)) -> None:
    key = rsa.generate_private_key(public_exponent=65537, key_size=2048)
    name = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, NAME)])
    start = datetime.now(UTC) - timedelta(days=1)
    certificate = (
        x509.CertificateBuilder(
            name, name, key.public_key(), x509.random_serial_number(), start, start + life
        )
        .add_extension(x509.KeyUsage(**{use: use in _USES for use in _USES + _OTHER_USES}), critical=True)
        .sign(key, hashes.SHA256())
    )
    encryption = (
        serialization.BestAvailableEncryption(passphrase.encode())
        if passphrase
        else serialization.NoEncryption()
    )
    path.touch(mode=0o600)
    path.write_bytes(pkcs12.serialize_key_and_certificates(None, key, certificate, None, encryption))


def is_our_own(path: Path) -> bool:
    """Whether the file is one that an interrupted demonstration left, and so may be replaced."""
    content = path.read_bytes()
    return not content or NAME.encode() in content
