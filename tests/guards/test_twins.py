"""Two cases that differ only in a confidential value look the same to the other party.

The results of the tests are no secret, so each pair of values gives the same ones.
"""

import re
from datetime import datetime

import pytest
from django.apps import apps
from django.core import mail
from django.core.management.color import no_style
from django.db import connection
from django.utils import timezone

from assessment.measurements.front import template
from cases import verbs
from cases.topics import Topic
from cases.visibility import Viewer
from tests.disputes import MASK, draft_complaint, rule_all, supply_masks, upload, work
from tests.guards.cast import undone
from tests.guards.crawling import crawl

SERIES, PATTERN = template("series")[1], template("pattern")[1]
# By owner: facts or files, each with its value in one world and in the other.
SECRETS = {
    "a mask": ("respondent", {"emissions": (MASK, [{"from_mhz": 0, "dbm_per_mhz": 23}])}),
    "a date and a pattern": (
        "respondent",
        {
            "registered": ("2018-06-01", "2019-02-03"),
            "pattern": (PATTERN, PATTERN.replace(b"17 dBi", b"16 dBi")),
        },
    ),
    "levels and a series": (
        "complainant",
        {
            "wanted_dbm": (-80, -78.5),
            "performance.selectivity_db": (46, 47),
            "series": (SERIES, SERIES.replace(b",-8", b",-7")),
        },
    ),
}


@pytest.fixture
def still_clock(monkeypatch):
    now = timezone.now()

    class Still(datetime):
        @classmethod
        def now(cls, tz=None):
            return now.astimezone(tz)

    monkeypatch.setattr(timezone, "datetime", Still)


def determine(cast, owner, secrets):
    officer, case = cast["officer"], draft_complaint(cast["complainant"])
    verbs.lodge(case, by=cast["complainant"])
    verbs.accept(case, by=officer)
    supply_masks(case, officer)
    rule_all(case, officer)
    verbs.give_preliminary_view(case, by=officer)
    about = case.transmitters.get() if owner == "respondent" else None
    for key, value in secrets.items():
        if isinstance(value, bytes):
            file = upload(value, "file.txt")
            details = {"title": "Ours", "summary": "Ours", "kind": key, "transmitter": about}
            evidence = verbs.add_evidence(case, by=cast[owner], file=file, confidential=True, **details)
            work(case)
            verbs.use_measurement(case, by=cast[owner], evidence=evidence)
        else:
            topic = Topic.of_transmitter(about, key) if about else Topic.of_receiver(key)
            verbs.state_facts(case, by=cast[owner], values={topic: value}, source="ours", confidential=True)
    verbs.accept_statements(
        case, by=officer, statements=case.statements.filter(state="proposed"), reason="Later."
    )
    work(case)
    rule_all(case, officer)
    verbs.submit(case, by=officer, unheard_reason="Urgent.")
    verbs.approve(case, by=cast["delegate"])
    work(case)
    return case


def without_digests(text):
    """Those of the history and of each copy differ, as do a form's token and the hour of a bundle."""
    return re.sub(r"\b[0-9A-Za-z]{64}\b|\d+:\d\d [ap]\.m\.", "", text)


@pytest.mark.parametrize("name", SECRETS)
def test_the_other_party_cannot_tell_two_secrets_apart(still_clock, cast, press, name):
    owner, secrets = SECRETS[name]
    other = "complainant" if owner == "respondent" else "respondent"
    seen, owners_runs = [], []
    for world in (0, 1):
        mail.outbox.clear()
        # PostgreSQL does not take back the ids that it gave out.
        with connection.cursor() as cursor:
            for sql in connection.ops.sequence_reset_sql(
                no_style(), apps.get_app_config("cases").get_models()
            ):
                cursor.execute(sql)
        with undone():
            press.draws = False
            case = determine(cast, owner, {key: values[world] for key, values in secrets.items()})
            found = crawl(cast, other, case)
            press.draws = True
            latest = f"/assessment/{case.current_run.number}/"
            figures = [url for url in found if latest in url and url.endswith(".svg")]
            found |= {url: cast.ask(other, "GET", url).body.decode() for url in figures}
            seen.append({url: without_digests(text) for url, text in found.items()})
            owners_runs.append(Viewer.of(cast[owner], case).show(case.current_run).analysis)

    assert figures
    assert any("/changes/" in url for url in found)
    assert owners_runs[0] != owners_runs[1]
    assert seen[0].keys() == seen[1].keys()
    for url in seen[0]:
        assert seen[0][url].splitlines() == seen[1][url].splitlines(), url
