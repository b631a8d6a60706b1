import pytest

from demonstration.certificate import write_certificate


@pytest.fixture(autouse=True)
def _typeset(real_pdfs):
    """Every test here reads what is in a PDF."""


@pytest.fixture(scope="session")
def certificate_file(tmp_path_factory):
    path = tmp_path_factory.mktemp("signing") / "agency.p12"
    write_certificate(path)
    return path


@pytest.fixture
def signing(settings, certificate_file):
    """Ask for this before any fixture that issues a document."""
    settings.SIGNING_CERTIFICATE, settings.ISSUE_UNSIGNED = certificate_file, False
