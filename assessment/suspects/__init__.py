"""Who could be causing this, and whom would this affect? The engine's level tests, over the Register."""

from assessment.suspects.neighbours import DEFAULT_RADIUS_KM, LARGEST_RADIUS_KM
from assessment.suspects.planning import affected_receivers
from assessment.suspects.ranking import rank_suspects
from assessment.suspects.results import Ranking, Row

__all__ = ["DEFAULT_RADIUS_KM", "LARGEST_RADIUS_KM", "Ranking", "Row", "affected_receivers", "rank_suspects"]
