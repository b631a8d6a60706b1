"""Lines 1 and 2: do the guidelines cover this interference and this receiver?"""

from assessment.radio import spectrum
from assessment.rules.facts import absent, ask
from assessment.rules.findings import Outcome, Result
from assessment.rules.trail import Answer, Decided, ReceiverTrail, Undecided, not_known
from assessment.rules.wording import span, spans
from clearband.typed import long_date


def interference_after_commencement(trail: ReceiverTrail) -> Answer:
    def find(result: Result, reason: str) -> None:
        trail.find(section, "The guidelines had begun", result, reason, "case.interference_date")

    section, day, began = trail.law.commencement, trail.scenario.interference_date, trail.edition.commencement
    if day is None:
        find(Result.UNKNOWN, "The date of the interference is not known.")
        return Undecided(Outcome.OUTSIDE_GUIDELINES, ask(trail.scenario, "interference_date"))
    dates = f"The interference was on {long_date(day)}, and the guidelines began on {long_date(began)}."
    if day < began:
        find(Result.NOT_MET, dates)
        return Decided(Outcome.OUTSIDE_GUIDELINES, (section,), "the interference was before they began")
    find(Result.MET, dates)
    return None


def receiver_under_spectrum_licence(trail: ReceiverTrail) -> Answer:
    def find(result: Result, reason: str) -> None:
        trail.find(section, "The receiver has a spectrum licence", result, reason, "receiver.licence.type")

    section, licence = trail.law.purpose, trail.receiver.licence.type
    if licence is None:
        find(Result.UNKNOWN, "The type of the receiver's licence is not known.")
        return Undecided(Outcome.OUTSIDE_GUIDELINES, ask(trail.receiver, "licence.type"))
    if licence != "spectrum":
        find(Result.NOT_MET, f"The receiver's licence is of the {licence} type, not a spectrum licence.")
        return Decided(Outcome.OUTSIDE_GUIDELINES, (section,), "the receiver is not under a spectrum licence")
    find(Result.MET, "The receiver operates under a spectrum licence.")
    return None


def channel_in_band(trail: ReceiverTrail) -> Answer:
    def find(result: Result, reason: str) -> None:
        facts = ("receiver.centre_mhz", "receiver.bandwidth_mhz")
        trail.find(section, "The receiver's channel is in the band", result, reason, *facts)

    section, channel = trail.law.band, trail.receiver.channel_mhz
    band = spectrum.merged(trail.edition.band_mhz)
    if channel is None:
        missing = absent(trail.receiver, "centre_mhz", "bandwidth_mhz")
        find(Result.UNKNOWN, not_known(missing))
        return Undecided(Outcome.OUTSIDE_GUIDELINES, missing)
    if spectrum.within(channel, band):
        find(Result.MET, f"The receiver's channel, {span(channel)}, is within the band ({spans(band)}).")
        return None

    outside = f"The receiver's channel, {span(channel)}, is not wholly within the band ({spans(band)})."
    later, day = trail.edition.later_band, trail.scenario.interference_date
    if later and spectrum.within(channel, later.ranges_mhz):
        wider = f"{outside} It is within the band of a later text ({spans(later.ranges_mhz)})"
        if trail.reading("band") == "extended":
            find(Result.MET, f"{wider}, across which these tests are read as applying.")
            trail.assumptions.append(later.caution)
            if day and day < later.possible_from:
                trail.flag(
                    "dates",
                    f"The wider band is applied to interference on {long_date(day)}, though no later text is "
                    f"known to have applied before {long_date(later.possible_from)}.",
                )
            return None
        if day is None or day >= later.possible_from:
            find(
                Result.UNKNOWN,
                f"{wider}, which may govern interference from {long_date(later.possible_from)} on. "
                "The officer must choose a later edition, or the extended reading of the band.",
            )
            why = "Choose the extended reading, or else a later edition of the guidelines."
            return Undecided(Outcome.NEEDS_INFORMATION, ask(trail.scenario, "readings.band", why=why))
    find(Result.NOT_MET, outside)
    return Decided(Outcome.OUTSIDE_GUIDELINES, (section,), "the receiver's channel is not wholly in the band")


def receiver_in_register(trail: ReceiverTrail) -> Answer:
    def find(result: Result, reason: str) -> None:
        trail.find(section, "The receiver is in the Register", result, reason, "receiver.registered")

    section, registered = trail.law.receiver_registered, trail.receiver.registered
    if registered == "not-stated":
        find(Result.UNKNOWN, "It is not known whether the receiver is recorded in the Register.")
        return Undecided(Outcome.NOT_PROTECTED, ask(trail.receiver, "registered"))
    if registered is None:
        find(
            Result.NOT_MET, "The receiver is not recorded in the Register, which it must be to be protected."
        )
        return Decided(Outcome.NOT_PROTECTED, (section,), "it is not recorded in the Register")
    find(Result.MET, f"The receiver was recorded in the Register {trail.evidence(registered)}.")
    return None


LINES = (
    interference_after_commencement,
    receiver_under_spectrum_licence,
    channel_in_band,
    receiver_in_register,
)
