"""Lines 12 to 15: are the two compatible, and if not, who must give way?"""

from collections.abc import Iterator

from assessment.radio import spectrum
from assessment.rules import criteria, readings
from assessment.rules.editions import cite
from assessment.rules.facts import absent
from assessment.rules.findings import Mechanism, Outcome, Result
from assessment.rules.first_in_time import first_in_time, records_that_would_decide
from assessment.rules.level_tests import figure_unstated, run_level_tests
from assessment.rules.levels import Comparison, compare
from assessment.rules.trail import Answer, Decided, Trail, Undecided, not_known
from assessment.rules.unwanted import emitted, unwanted_after_cut
from assessment.rules.wording import db, spans

Tests = dict[Mechanism, Comparison]

_DATES = ("receiver.registered", "transmitter.registered")
_LICENCES = ("transmitter.licence.ranges_mhz", "receiver.licence.ranges_mhz")


def answers(trail: Trail) -> Iterator[Answer]:
    """The answers of lines 12 and 13 in turn."""
    tests = run_level_tests(trail)
    yield all_tests_pass(trail, tests)
    yield cut_would_cure(trail, tests)


def all_tests_pass(trail: Trail, tests: Tests) -> Answer:
    """Line 12. One measurement can fail a transmitter, but it takes every test to clear it."""
    failing = [name for name, test in tests.items() if test.result is Result.NOT_MET]
    missing = tuple(fact for test in tests.values() for fact in test.missing)
    if failing:
        # The receiver's own figures may yet lift these limits, and then the unknown levels will be wanted.
        may_yet_pass = any(figure_unstated(trail, name) for name in failing)
        return Undecided(Outcome.NEEDS_INFORMATION, missing) if may_yet_pass else None
    if all(test.result is not Result.UNKNOWN for test in tests.values()):
        return Decided(Outcome.COMPATIBLE, (trail.law.notional_receiver, trail.law.compatibility))
    # The dates will be wanted if a test then fails, so they are asked for now.
    if first_in_time(trail)[0] == "undecided":
        missing += records_that_would_decide(trail)
    return Decided(Outcome.NEEDS_INFORMATION, missing=missing)


def cut_would_cure(trail: Trail, tests: Tests) -> Answer:
    """Line 13."""
    law, transmitter, limits = trail.law, trail.transmitter, cite(trail.law.emission_limits)

    def find(result: Result, reason: str) -> None:
        facts = ("transmitter.emissions", *_LICENCES)
        trail.find(
            law.emission_limits, f"A cut to {limits} would bring compatibility", result, reason, *facts
        )

    if transmitter.licence.type == "apparatus":
        find(
            Result.NOT_APPLICABLE,
            f"{limits} applies to spectrum licences only, and this is an apparatus licence.",
        )
        return None
    ours, theirs = trail.receiver.licence.ranges_mhz, transmitter.licence.ranges_mhz
    adjacent = spectrum.abut(ours, theirs) or trail.reading("adjacent") == "any"
    if not adjacent and ours and theirs:
        find(
            Result.NOT_APPLICABLE,
            f"The transmitter's licence ({spans(spectrum.merged(theirs))}) does not abut the receiver's "
            f"({spans(spectrum.merged(ours))}), so they are not adjacent in frequency.",
        )
        return None

    cut = compare(unwanted_after_cut(trail), criteria.unwanted_limit(trail))
    if trail.figures.unwanted_dbm is not None and emitted(trail).known is not None:
        trail.figures.unwanted_at_schedule_3_dbm = cut.level_dbm
    after_cut: Tests = {**tests, "emissions": cut}
    effect = ""
    if cut.margin_db is not None:
        effect = (
            f"With emissions cut to {limits}, the unwanted level would be {cut.level_in_words}, which is "
            f"{cut.margin_in_words}. "
        )
    failing = [name for name, test in after_cut.items() if test.result is Result.NOT_MET]
    if failing and all(figure_unstated(trail, name) for name in failing):
        reason = (
            "Whether a cut would be enough depends on the receiver's own performance, which is not known."
        )
        find(Result.UNKNOWN, f"{effect}{reason}")
        return Undecided(Outcome.REDUCE_EMISSIONS, cut.missing)
    if failing:
        # Intermodulation is not named, as this finding may be shown without the other transmitter.
        rest = (
            ""
            if failing == ["emissions"]
            else "A cut does not lower the carrier, which fails a test of its own. "
        )
        then = f", and {cite(law.reduce_emissions)} turns to who was first in time" if adjacent else ""
        find(Result.NOT_MET, f"{effect}{rest}So a cut to {limits} would not bring compatibility{then}.")
        trail.rely_on(readings.FACILITATE)
        _flag_partial_help(trail, tests["emissions"])
        return None
    missing = tuple(fact for test in after_cut.values() for fact in test.missing)
    missing += () if adjacent else absent(transmitter, "licence.ranges_mhz") + trail.kind_missing
    if missing or any(test.result is Result.UNKNOWN for test in after_cut.values()):
        own = tuple(fact for fact in missing if fact.device_id in (transmitter.id, trail.receiver.id))
        find(
            Result.UNKNOWN,
            f"{effect}It is not known whether every test would pass after a cut. {not_known(own)}".strip(),
        )
        return Undecided(Outcome.REDUCE_EMISSIONS, missing)

    find(Result.MET, f"{effect}Every level test would then pass.")
    trail.flag_if_narrow("margin", f"emissions cut to {limits}", cut.margin_db)
    sections = (law.reduce_emissions, law.emission_limits)
    first, dates = first_in_time(trail)
    if first != "receiver":
        return Decided(Outcome.REDUCE_EMISSIONS, sections)
    _find_order(trail, Result.MET, dates)
    return Decided(Outcome.REDUCE_EMISSIONS, (*sections, law.duty))


def priority(trail: Trail) -> Decided:
    """Lines 14 and 15."""
    law, (first, dates) = trail.law, first_in_time(trail)
    if first == "undecided":
        _find_order(trail, Result.UNKNOWN, dates)
        return Decided(Outcome.NEEDS_INFORMATION, missing=records_that_would_decide(trail))
    if first == "receiver":
        _find_order(trail, Result.MET, dates)
        return Decided(Outcome.RECEIVER_HAS_PRIORITY, (law.first_in_time, law.duty))
    _find_order(trail, Result.NOT_MET, dates)
    if trail.transmitter.licence.type == "spectrum":
        return Decided(Outcome.TRANSMITTER_HAS_PRIORITY, (law.first_in_time, law.reduce_emissions))
    return Decided(Outcome.TRANSMITTER_HAS_PRIORITY, (law.first_in_time,))


def find_consequences(trail: Trail, verdict: Decided) -> None:
    """State a duty or a priority only once the outcome is certain."""
    law = trail.law
    if verdict.outcome is Outcome.REDUCE_EMISSIONS:
        abut = spectrum.abut(trail.receiver.licence.ranges_mhz, trail.transmitter.licence.ranges_mhz)
        reason = (
            f"The two spectrum licences are {'' if abut else 'read as '}adjacent in frequency, and a cut to "
            f"{cite(law.emission_limits)} would bring compatibility. The transmitter's licensee is expected "
            "to make it, whoever was registered first."
        )
        trail.find(law.reduce_emissions, "Emissions are to be reduced", Result.MET, reason, *_LICENCES)
    elif law.reduce_emissions in verdict.sections:
        reason = (
            "As no cut in emissions is called for, the transmitter has priority, having been registered "
            "first."
        )
        trail.find(law.reduce_emissions, "The device first in time has priority", Result.MET, reason, *_DATES)
    if law.duty in verdict.sections:
        reason = (
            "The receiver meets all three conditions, so the transmitter's licensee must ensure "
            "compatibility."
        )
        trail.find(law.duty, "The duty to ensure compatibility arises", Result.MET, reason, *_DATES)


def _find_order(trail: Trail, result: Result, dates: str) -> None:
    trail.find(trail.law.first_in_time, "The receiver was registered first", result, dates, *_DATES)


def _flag_partial_help(trail: Trail, declared: Comparison) -> None:
    before_dbm, after_dbm = emitted(trail).lowest, emitted(trail, trail.edition.emission_mask).lowest
    if declared.result is Result.NOT_MET and (gain_db := round(before_dbm - after_dbm, 2)) > 0:
        trail.flag(
            "partial-cut",
            f"A cut to {cite(trail.law.emission_limits)} would help but not cure: it would lower the "
            f"{'unwanted level' if emitted(trail).known is not None else 'known part of the emissions'} "
            f"by {db(gain_db)}.",
        )
