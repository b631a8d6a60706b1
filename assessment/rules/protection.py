"""Lines 8 to 11: does the receiver qualify for protection from out-of-band interference?"""

from assessment.radio import spectrum
from assessment.rules import criteria
from assessment.rules.editions import cite
from assessment.rules.facts import absent, ask
from assessment.rules.findings import Outcome, Result
from assessment.rules.levels import Level, compare, margin_db
from assessment.rules.trail import Answer, Decided, ReceiverTrail, Undecided, not_known
from assessment.rules.wording import db, dbm, figure, listed, mhz, span, spans

# The notional receiver's figures: key, name and unit. For each, higher is better.
_FIGURES = (
    ("selectivity_db", "selectivity", "dB"),
    ("intermodulation_dbm", "intermodulation rejection", "dBm"),
    ("blocking_db", "blocking", "dB"),
)
_PERFORMANCE = tuple(f"performance.{key}" for key, _, _ in _FIGURES)


def receiver_is_fixed(trail: ReceiverTrail) -> Answer:
    """Line 8."""

    def find(result: Result, reason: str) -> None:
        trail.find(section, "The receiver is fixed", result, reason, "receiver.station")

    section, station = trail.law.mobile_receivers, trail.receiver.station
    if station is None:
        find(Result.UNKNOWN, "It is not known whether the receiver is fixed.")
        return Undecided(Outcome.NOT_PROTECTED, ask(trail.receiver, "station"))
    if station != "fixed":
        find(
            Result.NOT_MET,
            f"The receiver is {station}, so the compatibility requirement does not apply to it.",
        )
        return Decided(Outcome.NOT_PROTECTED, (section,), "it is not a fixed receiver")
    find(Result.MET, "The receiver is a fixed station, not a mobile or nomadic one.")
    return None


def clear_of_restricted_blocks(trail: ReceiverTrail) -> Answer:
    """Line 9."""

    def find(result: Result, reason: str) -> None:
        title = "The receiver is clear of restricted blocks"
        trail.find(section, title, result, reason, "receiver.licence.restricted_blocks_mhz")

    section, channel = trail.law.restricted_blocks, trail.receiver.channel_mhz
    blocks = trail.receiver.licence.restricted_blocks_mhz
    if not blocks:
        find(Result.MET, "No restricted block is recorded on the receiver's licence.")
        if blocks is None:
            trail.assumptions.append(
                "The receiver's licence is taken to have no restricted block, as none is recorded."
            )
        return None
    if channel is None:
        missing = absent(trail.receiver, "centre_mhz", "bandwidth_mhz")
        find(Result.UNKNOWN, f"The licence has a restricted block ({spans(blocks)}). {not_known(missing)}")
        return Undecided(Outcome.NOT_PROTECTED, missing)
    if inside_mhz := spectrum.overlap_mhz(channel, blocks):
        find(
            Result.NOT_MET,
            f"The receiver's channel, {span(channel)}, has {mhz(inside_mhz)} in a restricted block "
            f"({spans(blocks)}).",
        )
        return Decided(Outcome.NOT_PROTECTED, (section,), "it operates in a restricted block")
    find(
        Result.MET,
        f"The receiver's channel, {span(channel)}, is clear of restricted blocks ({spans(blocks)}).",
    )
    return None


def shortfalls(trail: ReceiverTrail) -> list[str]:
    """The stated figures that are below the notional receiver's."""
    return [name for name, _, short in _stated_figures(trail) if short]


def _stated_figures(trail: ReceiverTrail) -> list[tuple[str, str, bool]]:
    figures = []
    for key, name, unit in _FIGURES:
        stated, notional = (
            getattr(trail.receiver.performance, key),
            getattr(trail.edition.notional_receiver, key),
        )
        if stated is not None:
            words = f"{name} of {figure(stated, unit)} (at least {figure(notional, unit)} is required)"
            figures.append((name, words, margin_db(notional, stated) < 0))
    return figures


def notional_performance(trail: ReceiverTrail) -> Answer:
    """Line 10."""

    def find(section: str, title: str, result: Result, reason: str) -> None:
        trail.find(section, title, result, reason, *(f"receiver.{key}" for key in _PERFORMANCE))

    law, title = trail.law, "The receiver reaches the notional performance"
    stated = [words for _, words, _ in _stated_figures(trail)]
    figures = f"The receiver has {listed(stated)}." if stated else ""
    if short := shortfalls(trail):
        find(law.notional_receiver, title, Result.NOT_MET, figures)
        reason = (
            "A receiver must reach the notional level to be protected. This one falls short in "
            f"{listed(short)}."
        )
        find(law.performance_required, "The receiver is good enough to protect", Result.NOT_MET, reason)
        reason = (
            f"The receiver does not reach {cite(law.notional_receiver)}, so the first condition is not met."
        )
        find(law.performance_condition, "First condition of protection", Result.NOT_MET, reason)
        sections = (law.performance_required, law.performance_condition, law.notional_receiver)
        return Decided(
            Outcome.NOT_PROTECTED, sections, "it falls short of the notional receiver's performance"
        )
    if missing := absent(trail.receiver, *_PERFORMANCE):
        reason = f"{figures} {not_known(missing)} That matters only if a level is over its limit."
        find(law.notional_receiver, title, Result.UNKNOWN, reason.strip())
        return Undecided(Outcome.NOT_PROTECTED, missing, unless_compatible=True)
    find(law.notional_receiver, title, Result.MET, figures)
    return None


def agreed_criteria(trail: ReceiverTrail) -> Answer:
    """Not a line of its own: agreed figures replace the edition's at lines 11 and 12."""
    agreed, law, terms = trail.agreed, trail.law, []
    if agreed.minimum_wanted_dbm_per_5mhz is not None:
        minimum = f"{dbm(agreed.minimum_wanted_dbm_per_5mhz)} per {mhz(criteria.AGREED_BANDWIDTH_MHZ)}"
        terms.append(f"a minimum wanted level of {minimum}")
    if agreed.ratio_db is not None:
        terms.append(f"a wanted to unwanted ratio of {db(agreed.ratio_db)}")
    if terms:
        subject = "case" if agreed is trail.scenario.agreed else "transmitter"
        facts = (f"{subject}.agreed.minimum_wanted_dbm_per_5mhz", f"{subject}.agreed.ratio_db")
        reason = f"The licensees agreed {listed(terms)}, as they are free to do."
        trail.find(
            law.freedom_to_agree, "The licensees agreed their own criteria", Result.MET, reason, *facts
        )
        reason = (
            f"What was agreed applies in place of the figures in {cite(law.compatibility)}. The thresholds "
            f"of {cite(law.notional_receiver)} are unchanged."
        )
        trail.find(law.agreed_criteria, "Agreed criteria come first", Result.MET, reason, *facts)
    return None


def wanted_level_reaches_minimum(trail: ReceiverTrail) -> Answer:
    """Line 11."""
    receiver, law = trail.receiver, trail.law

    def find(result: Result, reason: str) -> None:
        fact = "receiver.wanted_series" if receiver.wanted_series else "receiver.wanted_dbm"
        title = "The wanted signal reaches the minimum"
        trail.find(law.wanted_condition, title, result, reason.strip(), fact, "receiver.bandwidth_mhz")

    (wanted, account), minimum_dbm = criteria.wanted_level(trail), criteria.minimum_wanted_dbm(trail)
    if minimum_dbm is None or receiver.bandwidth_mhz is None:
        missing = absent(receiver, "bandwidth_mhz") + (() if receiver.wanted_series else wanted.missing)
        find(Result.UNKNOWN, not_known(missing))
        return Undecided(Outcome.NOT_PROTECTED, missing, unless_compatible=True)
    minimum = f"the minimum of {dbm(minimum_dbm)} in {mhz(receiver.bandwidth_mhz)}"
    stated_dbm, reference_mhz = criteria.stated_minimum(trail)
    if scaling_db := minimum_dbm - stated_dbm:
        scaling = f"{'plus' if scaling_db > 0 else 'less'} {db(abs(scaling_db))} for the bandwidth"
        minimum += f" ({dbm(stated_dbm)} per {mhz(reference_mhz)}, {scaling})"
    # The minimum must not exceed the wanted level, so the wanted level takes the place of the limit.
    test = compare(Level.exactly(minimum_dbm), wanted)
    if test.margin_db is None or test.limit_dbm is None:
        reason = f"It is not known whether the wanted level reaches {minimum}. {account}".strip()
        find(Result.UNKNOWN, f"{reason} That matters only if a level is over its limit.")
        return Undecided(Outcome.NOT_PROTECTED, test.missing, unless_compatible=True)

    side = "above" if test.margin_db > 0 else "below"
    standing = f"{db(abs(test.margin_db))} {side}" if test.margin_db else "exactly at"
    bound = "" if wanted.known is not None else "at least " if test.result is Result.MET else "at most "
    level = f"{bound}{dbm(test.limit_dbm)}"
    find(test.result, f"The wanted level is {level}, which is {standing} {minimum}. {account}")
    trail.flag_if_narrow("margin", "the wanted level", test.margin_db)
    if test.result is Result.MET:
        if not receiver.wanted_series:
            trail.assumptions.append(
                "The stated wanted level is taken to hold for the share of time that "
                f"{cite(law.compatibility)} requires."
            )
        return None
    reason = (
        "With its wanted level under the minimum, the receiver does not meet the compatibility requirement."
    )
    trail.find(law.compatibility, "The receiver meets the compatibility requirement", Result.NOT_MET, reason)
    sections = (law.wanted_condition, law.compatibility)
    return Decided(Outcome.NOT_PROTECTED, sections, "its wanted signal is below the minimum level")


LINES = (
    receiver_is_fixed,
    clear_of_restricted_blocks,
    notional_performance,
    agreed_criteria,
    wanted_level_reaches_minimum,
)
