"""Figures of a dispute. One SVG serves the page and the PDF, and nothing is drawn until it is asked for."""

from typing import TYPE_CHECKING

from assessment.figures.canvas import Figure
from assessment.figures.maps import RankedPoint, site_map, suspects_map
from assessment.figures.pattern import pattern_figure
from assessment.figures.profile import profile_figure
from assessment.figures.series import assessed_series_figures, series_figure
from assessment.figures.spectrum import spectrum_figure, trace_figure
from assessment.figures.timeline import timeline_figure
from assessment.measurements.understanding import Understanding
from assessment.rules.editions import Edition
from assessment.rules.findings import Assessment
from assessment.rules.scenario import Scenario

if TYPE_CHECKING:
    from assessment.boundary_study import BoundaryStudy

__all__ = ["Figure", "RankedPoint", "figures_for", "suspects_map", "understanding_figure"]


def figures_for(
    scenario: Scenario,
    assessment: Assessment,
    edition: Edition,
    transmitter_id: str,
    boundary: "BoundaryStudy | None" = None,
) -> list[Figure]:
    """Those that the facts allow: spectrum, profile, map, wanted-series, unwanted-series and timeline."""
    receiver, transmitter = scenario.receiver, scenario.transmitter(transmitter_id)
    found = assessment.transmitter(transmitter_id)
    figures = (
        spectrum_figure(receiver, transmitter, found, edition),
        profile_figure(receiver, transmitter),
        site_map(receiver, transmitter, boundary),
        *assessed_series_figures(receiver, transmitter, found),
        timeline_figure(scenario, transmitter, found, edition),
    )
    return [figure for figure in figures if figure]


def understanding_figure(understanding: Understanding) -> Figure:
    """The plot of an uploaded file."""
    if understanding.trace:
        return trace_figure(understanding.trace)
    if understanding.pattern:
        return pattern_figure(understanding.pattern)
    return series_figure("series", "Measured levels over time", understanding.series)
