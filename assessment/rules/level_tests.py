"""The four level tests of line 12: emissions, selectivity, blocking and intermodulation."""

import math

from assessment.radio import spectrum
from assessment.radio.masks import bandwidth_ratio_db
from assessment.rules import criteria, readings
from assessment.rules.dispute import Product
from assessment.rules.editions import cite
from assessment.rules.facts import absent
from assessment.rules.findings import LevelTest, Mechanism, Result
from assessment.rules.first_in_time import is_earlier
from assessment.rules.levels import Comparison, Level, compare
from assessment.rules.trail import Trail, not_known
from assessment.rules.unwanted import unwanted_level
from assessment.rules.wording import db, dbm, figure, mhz, span

_NOT_APPLICABLE = Comparison(Result.NOT_APPLICABLE)
_TITLES: dict[Mechanism, str] = {
    "emissions": "Emissions in the receiver's channel are within the limit",
    "selectivity": "The carrier is within the receiver's selectivity",
    "blocking": "The carrier does not block the receiver",
    "intermodulation": "Intermodulation is within the receiver's rejection",
}


def run_level_tests(trail: Trail) -> dict[Mechanism, Comparison]:
    trail.figures.reached = True
    near_mhz, far_mhz = carrier_shares_mhz(trail)
    return {
        "emissions": _emissions(trail),
        "selectivity": _carrier(trail, "selectivity", near_mhz),
        "blocking": _carrier(trail, "blocking", far_mhz),
        "intermodulation": _intermodulation(trail),
    }


def carrier_shares_mhz(trail: Trail) -> tuple[float | None, float | None]:
    """How much of the carrier is next to the receiver's licence, and how much beyond. In-band is neither."""
    carrier, licence = trail.transmitter.channel_mhz, trail.receiver.licence.ranges_mhz
    if not (carrier and licence):
        return None, None
    return spectrum.near_and_far_mhz(carrier, licence, trail.edition.notional_receiver.adjacent_offset_mhz)


def products_against(trail: Trail) -> list[Product]:
    """A product counts against the later of its two transmitters, or against both if that is undecided."""
    products, duplicates = [], trail.duplicates
    for product in trail.dispute.products(trail.transmitter):
        partner = product.partner
        if is_earlier(trail, trail.transmitter, partner):
            continue
        # One transmitter is no partner to itself, and dates from its first registration.
        if not any(each is partner or is_earlier(trail, each, partner) for each in duplicates.others):
            products.append(product)
        elif duplicates.missing:
            products.append(product._replace(level=product.level + Level(-math.inf, 0, duplicates.missing)))
    return products


def figure_unstated(trail: Trail, mechanism: Mechanism) -> bool:
    """Whether the receiver's own figure for a test of the carrier would count, but is not known."""
    key = "intermodulation_dbm" if mechanism == "intermodulation" else f"{mechanism}_db"
    unstated = mechanism != "emissions" and getattr(trail.receiver.performance, key) is None
    return unstated and trail.reading("receiver_thresholds") == "stated"


def _emissions(trail: Trail) -> Comparison:
    unwanted, limit = unwanted_level(trail), criteria.unwanted_limit(trail)
    test = compare(unwanted.level, limit)
    # A bound on a prediction can decide the test, but must not be reported, plotted or summed as the level.
    trail.figures.unwanted_dbm = unwanted.level.known if unwanted.predicted else test.level_dbm
    basis = "minimum" if trail.reading("unwanted_limit") == "minimum-wanted" else "actual"
    level = (
        f"The {'predicted' if unwanted.predicted else 'measured'} unwanted level in the receiver's channel"
    )
    if test.result is not Result.UNKNOWN:
        sentences = [f"{level} is {test.in_words}."]
    elif test.level_dbm is not None:
        sentences = [f"{level} is {test.level_in_words}, but its limit is not known."]
    else:
        sentences = [
            "It is not known whether the unwanted level in the receiver's channel is within the limit."
        ]
    if test.result is Result.MET and limit.known is None:
        basis = "least possible"
    sentences += [
        f"The limit is {db(criteria.ratio_db(trail))} under the {basis} wanted level.",
        unwanted.account,
    ]
    if filter_db := trail.transmitter.extra_filtering_db:
        sentences.append(f"The level allows for {db(filter_db)} of extra filtering.")
    if unwanted.fact == "unwanted_series":
        trail.rely_on(readings.UNWANTED_TIME)
    if unwanted.predicted or trail.transmitter.measured_carrier_dbm is None:
        sentences.append(_use_coupling(trail))
    facts = (f"transmitter.{unwanted.fact}", *["transmitter.licence.ranges_mhz"] * unwanted.predicted)
    return _record(trail, "emissions", unwanted.level, test, sentences, facts)


def _use_coupling(trail: Trail) -> str:
    """Record what a prediction rests on, and return the account of its path."""
    coupling = trail.dispute.coupling(trail.transmitter)
    trail.assumptions += coupling.assumptions
    if coupling.path.model == "p452":
        trail.rely_on(readings.PREDICTED_TIME)
    if coupling.notional_antenna:
        gain = figure(trail.edition.notional_receiver.antenna_gain_dbi, "dBi")
        reason = (
            f"The receiver's {'antenna gain' if trail.receiver.antenna.gain_dbi is None else 'feeder loss'} "
            f"is not recorded, so a gain of {gain} in all directions applies, losses included."
        )
        facts = ("receiver.antenna.gain_dbi", "receiver.feeder_loss_db")
        trail.find(
            trail.law.receiver_antenna, "The notional receive antenna applies", Result.MET, reason, *facts
        )
    return coupling.path.account


def _carrier(trail: Trail, mechanism: Mechanism, share_mhz: float | None) -> Comparison:
    """Selectivity for the share of the carrier next to the receiver's licence, and blocking for the rest."""
    transmitter, edition, bandwidth_mhz = trail.transmitter, trail.edition, trail.receiver.bandwidth_mhz
    offset = mhz(edition.notional_receiver.adjacent_offset_mhz)
    where = f"less than {offset} outside" if mechanism == "selectivity" else f"{offset} or more from"
    if share_mhz == 0:
        reason = f"No part of the carrier is {where} the receiver's licence."
        return _record(trail, mechanism, Level(), _NOT_APPLICABLE, [reason])
    level = trail.dispute.carrier(transmitter)
    if share_mhz is None or transmitter.bandwidth_mhz is None or bandwidth_mhz is None:
        missing = trail.kind_missing + absent(trail.receiver, "bandwidth_mhz") + level.missing
        return _record(trail, mechanism, level, Comparison(Result.UNKNOWN, missing=missing), [])

    level += bandwidth_ratio_db(share_mhz, transmitter.bandwidth_mhz)
    base_dbm, base = edition.minimum_wanted_dbm(bandwidth_mhz), "minimum wanted level"
    if mechanism == "selectivity" and trail.reading("selectivity") == "attenuation":
        base_dbm, base = base_dbm - edition.compatibility.ratio_db, "limit on the unwanted level"
    threshold_db = criteria.threshold(trail, f"{mechanism}_db")
    test = compare(level, Level.exactly(base_dbm + threshold_db))
    part = (
        "All of the carrier"
        if share_mhz == transmitter.bandwidth_mhz
        else f"Of the carrier, {mhz(share_mhz)}"
    )
    sentences = [
        f"{part} lies {where} the receiver's licence.",
        f"Its level is {test.in_words}.",
        f"The limit is {db(threshold_db)} of {mechanism} above {dbm(base_dbm)}, the {base} in "
        f"{cite(trail.law.compatibility)}.",
    ]
    fact = "eirp_dbm" if transmitter.measured_carrier_dbm is None else "measured_carrier_dbm"
    facts = (f"transmitter.{fact}", f"receiver.performance.{mechanism}_db")
    return _record(trail, mechanism, level, test, sentences, facts)


def _intermodulation(trail: Trail) -> Comparison:
    products = products_against(trail)
    if not products:
        reason = "No intermodulation product in the receiver's channel counts against this transmitter."
        return _record(trail, "intermodulation", Level(), _NOT_APPLICABLE, [reason])
    limit = Level.exactly(criteria.threshold(trail, "intermodulation_dbm"))
    tests = [(compare(product.level, limit), product) for product in products]
    test, worst = min(tests, key=lambda pair: _severity(pair[0]))
    if test.result is Result.UNKNOWN:
        test = test._replace(missing=tuple(fact for each, _ in tests for fact in each.missing))
    partner = f"transmitter {worst.partner.id}"
    if worst.band_mhz:
        product = (
            f"With {partner}, the carrier makes a product at {span(worst.band_mhz)}, in the receiver's "
            "channel."
        )
    else:
        product = (
            f"The carrier of {partner} is not known, so the two may make a product in the receiver's channel."
        )
    later = is_earlier(trail, worst.partner, trail.transmitter)
    sentences = [
        product,
        "It counts against this transmitter, as the later of the two."
        if later
        else "It counts against both, as it is not shown which was registered first.",
        f"The level of the two carriers, weighted two to one, is {test.in_words}.",
    ]
    if any(fact in worst.level.missing for fact in trail.duplicates.missing):
        sentences[1] = "It counts against this transmitter only if its registration is not a duplicate."
    facts = ("transmitter.registered", "receiver.performance.intermodulation_dbm")
    return _record(trail, "intermodulation", worst.level, test, sentences, facts)


def _severity(test: Comparison) -> float:
    """Lowest for the worst: failures, then what is not known, then passes."""
    return -math.ulp(0) if test.margin_db is None else test.margin_db


def _record(
    trail: Trail,
    mechanism: Mechanism,
    level: Level,
    test: Comparison,
    sentences: list[str],
    facts: tuple[str, ...] = (),
) -> Comparison:
    if test.result is Result.NOT_MET and figure_unstated(trail, mechanism):
        sentences.append("The limit is the notional receiver's, as this receiver's own figure is not known.")
    section = trail.law.compatibility if mechanism == "emissions" else getattr(trail.law, mechanism)
    reason = " ".join(filter(None, [*sentences, not_known(test.missing, trail.transmitter.id)]))
    trail.find(section, _TITLES[mechanism], test.result, reason, *facts, mechanism=mechanism)
    trail.figures.level_tests.append(
        LevelTest(
            mechanism=mechanism,
            section=section,
            result=test.result,
            level_dbm=test.level_dbm,
            bound=test.bound,
            limit_dbm=test.limit_dbm,
            margin_db=test.margin_db,
        )
    )
    # What is said of intermodulation tells of another transmitter, so it has a topic of its own.
    shared = mechanism == "intermodulation"
    trail.flag_if_narrow("intermodulation" if shared else "margin", mechanism, test.margin_db)
    if test.result is Result.NOT_MET and level.free_space:
        trail.flag(
            "intermodulation" if shared else "free-space",
            f"The exceedance in the {mechanism} test rests on free space alone, which ignores terrain and "
            "buildings. A terrain profile or a measurement could clear it.",
        )
    return test
