"""All that a run works out from a scenario: the findings, what would fix them, and any device boundary."""

from assessment.boundary_study import BoundaryStudy, Criterion, studies
from assessment.rules.editions import Edition
from assessment.rules.engine import assess
from assessment.rules.findings import Assessment, Record
from assessment.rules.remedies import Remedies, remedies
from assessment.rules.scenario import Scenario


class Analysis(Record):
    assessment: Assessment
    remedies: dict[str, Remedies] = {}  # by transmitter id
    boundaries: dict[str, BoundaryStudy] = {}

    def cut_to(self, restricted: Assessment) -> "Analysis":
        """Keep only what goes with the transmitters whose figures the restricted assessment still shows."""
        shown = {each.id for each in restricted.transmitters if not each.withheld}
        return Analysis(
            assessment=restricted,
            remedies={
                label: each
                for label, each in self.remedies.items()
                if label in shown and not each.rests_on_others
            },
            boundaries={label: each for label, each in self.boundaries.items() if label in shown},
        )


def analyse(scenario: Scenario, edition: Edition, criterion: Criterion | None = None) -> Analysis:
    """The scenario must already carry its terrain profiles."""
    assessment = assess(scenario, edition)
    return Analysis(
        assessment=assessment,
        remedies=remedies(scenario, edition),
        boundaries=studies(scenario, assessment, criterion) if criterion else {},
    )
