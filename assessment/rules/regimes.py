"""Lines 3 to 7: transmitters that are managed in some other way than by the compatibility requirement."""

from assessment.radio import spectrum
from assessment.rules.editions import cite
from assessment.rules.facts import absent, ask
from assessment.rules.findings import Missing, Outcome, Result
from assessment.rules.first_in_time import original_record
from assessment.rules.levels import Level, compare
from assessment.rules.trail import Answer, Decided, Trail, Undecided, not_known
from assessment.rules.wording import mhz, span, spans
from clearband.typed import long_date

_TYPE = "transmitter.licence.type"
_KIND = ("transmitter.centre_mhz", "transmitter.bandwidth_mhz", "receiver.licence.ranges_mhz")


def class_licence(trail: Trail) -> Answer:
    """Line 3."""
    licence = trail.transmitter.licence.type
    if licence is None:
        reason = "The type of the transmitter's licence is not known, and it decides which rules apply."
        trail.find(trail.law.transmitters_covered, "The transmitter's licence", Result.UNKNOWN, reason, _TYPE)
        return Undecided(Outcome.NEEDS_INFORMATION, ask(trail.transmitter, "licence.type"))
    if licence != "class":
        return None
    sections = trail.by_kind(trail.law.class_in_band, trail.law.class_out_of_band)
    for section in sections:
        reason = "The transmitter operates under a class licence, which holds any framework for managing it."
        trail.find(section, "The transmitter has a class licence", Result.MET, reason, _TYPE)
    return Decided(Outcome.CLASS_LICENCE, sections)


def radar(trail: Trail) -> Answer:
    """Line 4. A radiodetermination licence of any date is held to the criterion that the officer enters."""
    if trail.transmitter.licence.type != "radiodetermination":
        return None

    def find(result: Result, reason: str) -> None:
        facts = ("transmitter.radar.level_dbm", "transmitter.radar.criterion_dbm", "transmitter.radar.source")
        trail.find(trail.law.radar_in_band, "The radar meets its criterion", result, reason, *facts)

    figures, criteria = trail.transmitter.radar, trail.edition.radar_criteria
    sections: tuple[str, ...] = (trail.law.radar_in_band,)
    if trail.kind != "in-band":
        sections += (trail.law.radar_out_of_band,)
        reason = (
            "The compatibility requirement does not apply to a radiodetermination transmitter, which is "
            f"held to the criteria of {cite(trail.law.radar_in_band)} instead."
        )
        trail.find(trail.law.radar_out_of_band, "The transmitter is a radar", Result.MET, reason, _TYPE)
    if figures.level_dbm is None or figures.criterion_dbm is None:
        missing = absent(trail.transmitter, "radar.level_dbm", "radar.criterion_dbm")
        find(Result.UNKNOWN, f"A radar is tested against the criteria in {criteria}. {not_known(missing)}")
        return Decided(Outcome.NEEDS_INFORMATION, missing=missing)
    test = compare(Level.exactly(figures.level_dbm), Level.exactly(figures.criterion_dbm))
    find(
        test.result,
        f"The radar's level at the receiver is {test.level_in_words}, which is {test.margin_in_words} "
        f"entered as the criterion of {criteria}{_source(figures.source)}.",
    )
    trail.flag_if_narrow("margin", "the radar criterion", test.margin_db)
    return Decided(
        Outcome.RADAR_ACCEPTABLE if test.result is Result.MET else Outcome.RADAR_UNACCEPTABLE, sections
    )


def older_apparatus_in_band(trail: Trail) -> Answer:
    """Line 5."""
    if trail.transmitter.licence.type != "apparatus" or trail.kind == "out-of-band":
        return None

    def find(result: Result, reason: str) -> None:
        title = "In-band interference from an older apparatus licence"
        trail.find(section, title, result, reason, "transmitter.licence.issued", *_KIND)

    section, began = trail.law.must_accept, long_date(trail.edition.commencement)
    issued = trail.evidence(trail.transmitter.licence.issued)
    older = issued.before(trail.edition.commencement)
    licence = f"The apparatus licence was issued {issued}"
    if older is False:
        find(Result.NOT_APPLICABLE, f"{licence}, which is not before {began}.")
        return None
    if older and trail.kind:
        find(
            Result.MET, f"{_in_band(trail)} {licence}, before {began}, so the interference must be accepted."
        )
        return Decided(Outcome.MUST_ACCEPT, (section,))
    missing = trail.kind_missing + (() if older else _issue_record(trail))
    find(
        Result.UNKNOWN,
        f"{licence}. In-band interference from one issued before {began} must be accepted. "
        f"{not_known(missing)}",
    )
    return Undecided(Outcome.MUST_ACCEPT, missing)


def transmitter_is_fixed(trail: Trail) -> Answer:
    """Line 6, first limb."""

    def find(result: Result, reason: str) -> None:
        trail.find(section, "The transmitter is fixed", result, reason, "transmitter.station")

    section, station = trail.law.transmitters_covered, trail.transmitter.station
    if station is None:
        find(Result.UNKNOWN, "It is not known whether the transmitter is fixed.")
        return Undecided(Outcome.OUTSIDE_GUIDELINES, ask(trail.transmitter, "station"))
    if station != "fixed":
        find(
            Result.NOT_MET,
            f"The transmitter is {station}. Class licences aside, only fixed ones are covered.",
        )
        return Decided(Outcome.OUTSIDE_GUIDELINES, (section,), "the transmitter is not fixed")
    find(Result.MET, "The transmitter is a fixed station, which is the kind that the guidelines cover.")
    return None


def transmitter_is_newer(trail: Trail) -> Answer:
    """Line 6, second limb: an apparatus licence by its issue, and a spectrum licence by the registration."""
    transmitter, section = trail.transmitter, trail.law.transmitters_covered
    if transmitter.licence.type is None:
        return None
    apparatus = transmitter.licence.type == "apparatus"

    def find(result: Result, reason: str) -> None:
        fact = "transmitter.licence.issued" if apparatus else "transmitter.registered"
        trail.find(section, "The transmitter is not older than the guidelines", result, reason, _TYPE, fact)

    began = f"the guidelines began on {long_date(trail.edition.commencement)}"
    if not apparatus and transmitter.registered is None:
        find(Result.MET, f"The transmitter is not in the Register, so it was not registered before {began}.")
        trail.assumptions.append(
            f"Of transmitters under a spectrum licence, {cite(section)} speaks only of those that are "
            "registered. One that is not in the Register is taken to be covered too."
        )
        return None
    when = trail.evidence(transmitter.licence.issued if apparatus else transmitter.registered)
    event = (
        "apparatus licence was issued"
        if apparatus
        else "transmitter was registered under its spectrum licence"
    )
    older = when.before(trail.edition.commencement)
    if older is False:
        find(Result.MET, f"The {event} {when}, and {began}.")
        return None
    if trail.reading("earlier_transmitters") == "included":
        find(
            Result.NOT_APPLICABLE,
            f"The {event} {when}. The guidelines are read as covering it whatever the date.",
        )
        return None
    if older:
        find(Result.NOT_MET, f"The {event} {when}, before {began}.")
        return Decided(Outcome.OUTSIDE_GUIDELINES, (section,), f"the {event} before they began")
    missing = (
        _issue_record(trail)
        if apparatus
        else ask(transmitter, "registered", why=original_record(transmitter))
    )
    find(
        Result.UNKNOWN,
        f"The {event} {when}, which does not show whether that was before {began}. {missing[0].why}",
    )
    return Undecided(Outcome.OUTSIDE_GUIDELINES, missing)


def device_boundary(trail: Trail) -> Answer:
    """Line 7."""
    transmitter, boundary = trail.transmitter, trail.transmitter.boundary
    apparatus = transmitter.licence.type == "apparatus"
    section = trail.law.boundary_apparatus if apparatus else trail.law.boundary_spectrum

    def find(result: Result, reason: str) -> None:
        stated = (
            () if trail.kind != "in-band" else ("transmitter.boundary.met", "transmitter.boundary.source")
        )
        trail.find(section, "The device boundary criterion", result, reason, *_KIND, *stated)

    carrier, licence = transmitter.channel_mhz, trail.receiver.licence.ranges_mhz
    if not (carrier and licence):
        find(
            Result.UNKNOWN, f"The interference may be in-band or out-of-band. {not_known(trail.kind_missing)}"
        )
        return Undecided(Outcome.NEEDS_INFORMATION, trail.kind_missing)
    if trail.kind == "out-of-band":
        find(
            Result.NOT_APPLICABLE,
            f"The carrier, {span(carrier)}, is outside the receiver's licence "
            f"({spans(spectrum.merged(licence))}), "
            "so the interference is out-of-band.",
        )
        return None

    outside_mhz, channel = spectrum.outside_mhz(carrier, licence), trail.receiver.channel_mhz
    goes_on = outside_mhz and not (channel and spectrum.overlap_mhz(carrier, [channel]))
    criterion = "the device boundary criterion and the core conditions"
    if boundary.met is None:
        find(Result.UNKNOWN, f"{_in_band(trail)} It is not known whether the transmitter meets {criterion}.")
        missing = ask(transmitter, "boundary.met")
        if goes_on:
            return Undecided(Outcome.BOUNDARY_BREACHED, missing)
        return Decided(Outcome.NEEDS_INFORMATION, missing=missing)
    if not boundary.met:
        find(
            Result.NOT_MET,
            f"{_in_band(trail)} The transmitter breaches the device boundary criterion or a core condition"
            f"{_source(boundary.source)}.",
        )
        return Decided(Outcome.BOUNDARY_BREACHED, (section,))
    met = f"{_in_band(trail)} The transmitter meets {criterion}{_source(boundary.source)}."
    if not goes_on:
        find(Result.MET, met)
        return Decided(Outcome.BOUNDARY_MET, (section,))
    find(
        Result.MET,
        f"{met} The {mhz(outside_mhz)} of the carrier outside that licence is tested as out-of-band.",
    )
    return None


def _in_band(trail: Trail) -> str:
    carrier = spans(filter(None, [trail.transmitter.channel_mhz]))
    licence = spans(spectrum.merged(trail.receiver.licence.ranges_mhz))
    return f"The carrier, {carrier}, overlaps the receiver's licence ({licence}), so it is in-band."


def _issue_record(trail: Trail) -> tuple[Missing, ...]:
    why = "The licence as first issued, or an extract of the Register from that time, would decide."
    return ask(trail.transmitter, "licence.issued", why=why)


def _source(source: str) -> str:
    return f" (source: {source})" if source else ""


LINES = (
    class_licence,
    radar,
    older_apparatus_in_band,
    transmitter_is_fixed,
    transmitter_is_newer,
    device_boundary,
)
