"""Each outcome in plain words, and what it requires of whom. No figure appears here."""

from assessment.rules.editions import cite
from assessment.rules.findings import Action, Outcome
from assessment.rules.trail import Decided, Trail

_NOTHING = "The guidelines require nothing of either licensee."
_OWN_COSTS = "Each licensee bears the cost of changes to its own system."
_SILENT_ON_COST = (
    "The guidelines put the duty on the transmitter's licensee, and say nothing more about cost."
)


def decide(trail: Trail, verdict: Decided) -> tuple[str, Action]:
    law, limits = trail.law, cite(trail.law.emission_limits)
    radar = f"the criterion of {trail.edition.radar_criteria}"
    match verdict.outcome:
        case Outcome.OUTSIDE_GUIDELINES:
            return f"The guidelines do not apply, because {verdict.because}.", _nobody(_NOTHING)
        case Outcome.NOT_PROTECTED:
            return (
                f"The guidelines give the receiver no protection here, because {verdict.because}.",
                _nobody(_NOTHING),
            )
        case Outcome.CLASS_LICENCE:
            return (
                "The transmitter operates under a class licence, and any interference is managed under that "
                "licence.",
                _nobody(f"{_NOTHING} The conditions of the class licence apply."),
            )
        case Outcome.RADAR_ACCEPTABLE:
            return f"The radar is within {radar}, so its interference is not unacceptable.", _nobody(_NOTHING)
        case Outcome.RADAR_UNACCEPTABLE:
            return (
                f"The radar exceeds {radar}, so its interference is unacceptable.",
                _transmitter(f"Bring the radar's level at the receiver within {radar}.", _SILENT_ON_COST),
            )
        case Outcome.MUST_ACCEPT:
            return (
                "The interference is in-band and comes from an apparatus licence older than the guidelines, "
                "so the receiver's licensee must accept it.",
                _nobody(
                    "Nothing is required of the transmitter's licensee. The interference must be accepted."
                ),
            )
        case Outcome.BOUNDARY_MET:
            return (
                "The interference is in-band, and the transmitter meets the device boundary criterion and "
                "the core conditions by which that is managed.",
                _nobody(_NOTHING),
            )
        case Outcome.BOUNDARY_BREACHED:
            return (
                "The interference is in-band, and the transmitter breaches the device boundary criterion or "
                "a core condition.",
                _transmitter(
                    "Bring the transmitter within the device boundary criterion and the core conditions.",
                    "The guidelines do not say who pays.",
                ),
            )
        case Outcome.COMPATIBLE:
            return "The transmitter is compatible with the receiver: it passes every level test.", _nobody(
                _NOTHING
            )
        case Outcome.REDUCE_EMISSIONS:
            duty = " As the receiver was registered first, that licensee must ensure compatibility."
            return (
                "The two are not compatible, but would be with the transmitter's out-of-band emissions cut "
                f"to {limits}. Its licensee is expected to make that "
                f"cut.{duty * (law.duty in verdict.sections)}",
                _transmitter(
                    f"Reduce the transmitter's out-of-band emissions to the levels in {limits}.", _OWN_COSTS
                ),
            )
        case Outcome.RECEIVER_HAS_PRIORITY:
            cost = _OWN_COSTS if trail.transmitter.licence.type == "spectrum" else _SILENT_ON_COST
            return (
                "The two are not compatible. The receiver is first in time and has priority, so the "
                "transmitter's licensee must ensure compatibility.",
                _transmitter("Ensure that the transmitter is compatible with the receiver.", cost),
            )
        case Outcome.TRANSMITTER_HAS_PRIORITY:
            return (
                "The two are not compatible, but the transmitter was registered first and has priority.",
                _nobody(
                    "Nothing is required of the transmitter's licensee. Any remedy is for the receiver's "
                    "licensee."
                ),
            )
        case Outcome.NEEDS_INFORMATION:
            return (
                "No outcome can be given yet, because it depends on facts that are not known.",
                _nobody("Nothing is required under the guidelines until the missing facts are known."),
            )


def _nobody(what: str) -> Action:
    return Action(who="nobody", what=what)


def _transmitter(what: str, cost: str) -> Action:
    return Action(who="transmitter", what=what, cost=cost)
