"""A case on the real Canberra tile, where Black Mountain stands between the two masts."""

import pytest

from cases import verbs
from cases.topics import Topic
from tests import extracts
from tests.cases.documents.reading import determination_of, stored, text
from tests.disputes import draft_complaint, outcome, rule_all, supply_masks, work


@pytest.fixture
def register(db, reference, settings):
    settings.TERRAIN_DIR = reference / "terrain"
    extract = extracts.canberra()
    for site, device, longitude in ((1, 1001, 149.075), (2, 2001, 149.12)):
        extracts.row(extract, "site", "SITE_ID", site).update(LATITUDE=-35.2745, LONGITUDE=longitude)
        extracts.device_row(extract, device)["HEIGHT"] = 25
    return extracts.load(extract, "2025-01-01")


def test_a_ridge_turns_a_free_space_exceedance_into_compatible(real_pdfs, complainant, officer, delegate):
    case = draft_complaint(complainant)
    verbs.lodge(case, by=complainant)
    verbs.accept(case, by=officer)
    supply_masks(case, officer)
    assert outcome(case) == "compatible"

    model = Topic.of_transmitter(case.transmitters.get(), "path.model")
    (free_space,) = verbs.state_facts(case, by=officer, values={model: "free-space"}, source="a trial")
    work(case)
    assert outcome(case) == "receiver-has-priority"

    verbs.set_aside_statements(case, by=officer, statements=[free_space], reason="The terrain is known.")
    work(case)
    rule_all(case, officer)
    verbs.submit(case, by=officer, unheard_reason="Both parties asked for a quick decision.")
    verbs.approve(case, by=delegate)
    work(case)

    (profile,) = (each.path.profile for each in case.current_run.run.scenario.transmitters)
    assert max(profile.height_m) > max(profile.height_m[0], profile.height_m[-1]) + 150
    words = text(stored(determination_of(case).copies.first()))
    assert "Compatible" in words
    assert "P.452-18" in words
    assert "has priority" not in words
