"""The editions that this installation has: those shipped, and those in the agency's own folder."""

from django.conf import settings

from assessment.rules import editions
from assessment.rules.scenario import Scenario


def get_edition(name: str | None = None) -> editions.Edition:
    """The named edition, or the default. An unknown name is BadInput."""
    return editions.load_edition(name, settings.EDITIONS_DIR)


def edition_for(scenario: Scenario) -> editions.Edition:
    return get_edition(scenario.edition)


def all_editions() -> list[editions.Edition]:
    return [get_edition(name) for name in editions.edition_names(settings.EDITIONS_DIR)]
