"""What `clearband demo` must leave behind."""

from assessment.rules.findings import Outcome
from cases.models import Status
from demonstration.determined_cases import STORIES
from tests.cases.documents.reading import pages, text

REQUIRED = [
    Outcome.RECEIVER_HAS_PRIORITY,
    Outcome.TRANSMITTER_HAS_PRIORITY,
    Outcome.REDUCE_EMISSIONS,
    Outcome.MUST_ACCEPT,
    Outcome.NOT_PROTECTED,
    Outcome.COMPATIBLE,
]


def assert_makes_the_demonstration_once(installation, out):
    def column(query):
        return [value for (value,) in installation.query(query)]

    def written_to(folder):
        assert "officer@agency.example" in installation.run("demo", "--out", folder).stdout
        return {path.name: path.read_bytes() for path in sorted(folder.iterdir())}

    files = written_to(out)
    documents = [pages(pdf) for pdf in files.values()]
    assert len(documents) == len(STORIES)
    for outcome, document in zip(REQUIRED, documents, strict=False):
        assert outcome.label in document[0]
    assert all("DEMONSTRATION" in page and "Redacted" not in page for each in documents for page in each)
    assert "P.452" in text(list(files.values())[REQUIRED.index(Outcome.COMPATIBLE)])
    assert "This departs from the outcome" in documents[-1][0]
    assert installation.run("verify", out / next(iter(files))).stdout.startswith("genuine")
    assert set(column("SELECT is_signed FROM cases_copy")) == {True}
    assert set(column("SELECT is_redacted FROM cases_copy")) == {True, False}
    unshown = {Status.REPORTED, Status.RECONSIDERATION, Status.WITHDRAWN}
    assert set(column("SELECT status FROM cases_case")) == set(Status) - unshown

    history = column("SELECT digest FROM cases_event")
    assert written_to(out.with_name("again")) == files
    assert column("SELECT digest FROM cases_event") == history
