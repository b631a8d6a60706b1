import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from xml.etree import ElementTree

import pytest
from matplotlib.figure import Figure as Sheet

from assessment.figures import RankedPoint, figures_for, suspects_map, understanding_figure
from assessment.rules.engine import assess
from assessment.rules.redaction import restrict
from assessment.rules.scenario import load_scenario
from tests.assessment.figures.disputes import (
    EDITION,
    boundary,
    dispute,
    figures,
    ridge,
    understood,
    with_everything,
)


def drawn(figure):
    """What is drawn, by its label in the key."""
    figure.draw(sheet := Sheet())
    return {artist.get_label(): artist for axes in sheet.axes for artist in axes.get_children()}


def assert_sound(figure):
    svg = figure.svg()
    assert ElementTree.fromstring(svg).get("width") == "482.4pt"
    # Nothing that a strict policy blocks, that needs a font, or that is not a number.
    assert not any(part in svg for part in ("style", "<text", "<script", " nan", " inf"))
    assert figure.alt


def test_a_full_dispute_has_every_figure():
    listed = figures(with_everything(), boundary())
    assert list(listed) == ["spectrum", "profile", "map", "wanted-series", "unwanted-series", "timeline"]
    for figure in listed.values():
        assert_sound(figure)
    assert "on or before 1 March 2016" in listed["timeline"].alt
    assert "15:00:00 on 27 March 2026" in listed["unwanted-series"].alt
    assert {"Boundary is beyond here", "Radial in breach", "Receiver's licence area"} <= set(
        drawn(listed["map"])
    )


@pytest.mark.parametrize("kind", ["series", "trace", "pattern"])
def test_each_kind_of_upload_has_a_plot(kind):
    assert_sound(
        understanding_figure(understood(kind, **({"device": "receiver"} if kind == "pattern" else {})))
    )


def test_the_limit_is_referred_to_the_transmitter_by_the_margin():
    spectrum = figures(dispute(transmitter={"emissions": [{"from_mhz": 0, "dbm_per_mhz": 20}]}))["spectrum"]
    found = assess(load_scenario(dispute(transmitter={"emissions": "schedule-3"})), EDITION).transmitters[0]
    # Schedule 3 puts 16.27 dBm in this channel of 10 MHz, which gives the coupling.
    allowed = found.limit_dbm - (found.unwanted_dbm - 16.27) - 10
    assert drawn(spectrum)["Limit, as mean EIRP over the channel"].get_ydata()[0] == pytest.approx(
        allowed, abs=0.05
    )


@pytest.mark.parametrize(
    ("height_m", "words"),
    [
        (80, "rising 52.3 m above it at 3 km"),
        (20, "enters the first Fresnel"),
        (5, "stays out of the first Fresnel"),
    ],
)
def test_the_profile_says_what_the_ground_obstructs(height_m, words):
    assert words in figures(dispute(transmitter={"path": ridge(height_m)}))["profile"].alt


def test_the_map_has_north_up_and_true_distances():
    parts = drawn(figures(dispute(transmitter={"latitude": -35.21, "longitude": 149.1}))["map"])
    offset_km = parts["Transmitter"].get_xydata()[0] - parts["Receiver"].get_xydata()[0]
    assert offset_km == pytest.approx([0, 9.985], abs=0.002)


def test_no_facts_give_no_figures():
    assert figures({"receiver": {"id": "R"}, "transmitters": [{"id": "T"}]}) == {}


@pytest.mark.parametrize("side", ["receiver", "transmitter"])
@pytest.mark.parametrize(
    "key", ["licence", "centre_mhz", "bandwidth_mhz", "latitude", "height_m", "registered"]
)
def test_any_fact_may_be_absent(side, key):
    mapping = dispute(transmitter={"path": ridge(20)})
    (mapping["receiver"] if side == "receiver" else mapping["transmitters"][0])[key] = None
    listed = figures(mapping)
    assert ("map" in listed) == (key != "latitude")
    assert drawn(listed[{"height_m": "profile", "registered": "timeline"}.get(key, "spectrum")])


def test_a_confidential_mask_is_not_drawn_or_described():
    scenario = load_scenario(dispute())
    redacted = restrict(scenario, assess(scenario, EDITION), keep=["TX-1"], hidden={("TX-1", "emissions")})
    spectrum = figures_for(*redacted, EDITION, "TX-1")[0]
    assert not {"Emission mask", "Limit, as mean EIRP over the channel"} & set(drawn(spectrum))
    assert "unwanted level" not in spectrum.alt


def test_awkward_facts_still_draw():
    awkward = {
        "id": "$x_{<script>" * 8,
        "latitude": -35.3,
        "longitude": 149.1,
        "registered": "2016-03-01",
        "licence": {"type": "apparatus", "area_cells": ["not a cell"]},
    }
    listed = figures(dispute(transmitter=awkward))
    for figure in listed.values():
        assert_sound(figure)
    assert "co-sited" in listed["map"].alt
    assert "do not show which was first" in listed["timeline"].alt


@pytest.mark.parametrize("count", [0, 1, 500])
def test_suspects_are_mapped(count):
    figure = suspects_map(
        (-35.3, 149.1), [RankedPoint(n + 1, -35.21 + n / 1000, 149.1) for n in range(count)]
    )
    assert_sound(figure)
    assert ("Number 1 is 9.99 km from the receiver, on a bearing of 0°" in figure.alt) == bool(count)


def test_a_pdf_can_have_its_labels_as_text():
    svg = ElementTree.fromstring(figures(dispute())["timeline"].svg(live_text=True))
    assert "15 June 2017" in svg.itertext()


def test_drawing_gives_the_same_bytes_on_any_thread():
    spectrum = figures(dispute())["spectrum"]
    with ThreadPoolExecutor(3) as pool:
        assert set(pool.map(lambda _: spectrum.svg(), range(3))) == {spectrum.svg()}


def test_figures_need_no_django_and_load_matplotlib_only_to_draw():
    check = "import sys, assessment.figures; sys.exit(bool({'matplotlib', 'django'} & set(sys.modules)))"
    assert subprocess.run([sys.executable, "-c", check]).returncode == 0


def test_figures_are_equal_only_if_they_look_the_same():
    """The copies of a document share equal figures, so a false match would leak into a redacted one."""

    def spectrum(edge_mhz, **receiver):
        mask = [
            {"from_mhz": 0, "to_mhz": edge_mhz, "dbm_per_mhz": 20},
            {"from_mhz": edge_mhz, "dbm_per_mhz": 0},
        ]
        return figures(dispute(transmitter={"emissions": mask}, receiver=receiver))["spectrum"]

    assert spectrum(60).alt == spectrum(70).alt
    assert spectrum(60) != spectrum(70)
    assert figures(with_everything(), boundary()) == figures(with_everything(), boundary())
    assert spectrum(60) in {spectrum(60, notes=["This is not drawn."])}
