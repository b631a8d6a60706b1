"""Things for the officer to look at. None changes an outcome."""

from collections.abc import Callable, Iterable
from operator import attrgetter

from assessment.radio import spectrum
from assessment.radio.masks import power_sum_dbm
from assessment.rules import criteria
from assessment.rules.duplicates import ALIKE_IN
from assessment.rules.editions import cite
from assessment.rules.facts import subject_of
from assessment.rules.findings import Result
from assessment.rules.level_tests import products_against
from assessment.rules.levels import Level, compare
from assessment.rules.protection import shortfalls
from assessment.rules.scenario import Device
from assessment.rules.trail import Trail
from assessment.rules.wording import dbm, figure, listed, mhz, span, spans
from clearband.typed import long_date

# Australia with its offshore territories, but not Antarctica.
LATITUDES, LONGITUDES = (-56, -8), (72, 169)
PROFILE_TOLERANCE = 0.05


def flag_one(trail: Trail) -> None:
    """Flags that need no other transmitter."""
    transmitter, licence = trail.transmitter, trail.transmitter.licence
    carrier, ranges = transmitter.channel_mhz, trail.receiver.licence.ranges_mhz
    if carrier and trail.kind == "in-band" and (outside_mhz := spectrum.outside_mhz(carrier, ranges)):
        trail.flag(
            "partly-in-band",
            f"The carrier is only partly in-band: {mhz(outside_mhz)} of it is outside the receiver's "
            "licence.",
        )
    if (trail.kind == "in-band" or licence.type == "radiodetermination") and (short := shortfalls(trail)):
        trail.flag(
            "performance",
            f"The receiver falls short of {cite(trail.law.notional_receiver)} in {listed(short)}. The "
            f"in-band and radar tests do not turn on that, but {cite(trail.law.performance_required)} makes "
            "it a condition of protection.",
        )
    if transmitter.registered is None and transmitter.station == "fixed" and licence.type != "class":
        trail.flag(
            "unregistered",
            "The transmitter is fixed but is not in the Register. It counts as later in time, and its "
            "operation is a compliance matter.",
        )
    began = trail.edition.commencement
    if (
        trail.kind == "in-band"
        and licence.type == "spectrum"
        and trail.evidence(licence.issued).before(began)
    ):
        trail.flag(
            "dates",
            f"The transmitter's spectrum licence was issued before {long_date(began)}, and "
            f"{cite(trail.law.boundary_spectrum)} speaks only of licences issued since.",
        )
    _flag_path(trail)
    _flag_duplicates(trail)
    for device in (trail.receiver, transmitter):
        _flag_device(trail, device)


def _flag_device(trail: Trail, device: Device) -> None:
    name, channel, ranges = subject_of(device), device.channel_mhz, device.licence.ranges_mhz
    for note in device.notes:
        trail.flag(f"{name}-note", f"{name.capitalize()}: {note}")
    if channel and ranges and not spectrum.within(channel, ranges):
        trail.flag(
            "outside-licence",
            f"The {name} operates on {span(channel)}, which is not wholly within its own licence "
            f"({spans(spectrum.merged(ranges))}).",
        )
    registered, day = trail.evidence(device.registered), trail.scenario.interference_date
    if day and registered.exact and registered.day and registered.day > day:
        trail.flag(
            "dates", f"The {name} was registered {registered}, after the interference on {long_date(day)}."
        )
    if (position := device.position) and not (
        LATITUDES[0] <= position[0] <= LATITUDES[1] and LONGITUDES[0] <= position[1] <= LONGITUDES[1]
    ):
        trail.flag(
            "position", f"The {name}'s position is not in Australia. Check its latitude and longitude."
        )


def _flag_path(trail: Trail) -> None:
    transmitter, profile = trail.transmitter, trail.transmitter.path.profile
    distance_m = trail.dispute.coupling(transmitter).distance_m if profile and trail.figures.reached else None
    if profile and distance_m and abs(profile.distance_km[-1] * 1000 / distance_m - 1) > PROFILE_TOLERANCE:
        trail.flag(
            "position",
            f"The terrain profile is {figure(profile.distance_km[-1], 'km')} long, but the stations are "
            f"{figure(distance_m / 1000, 'km')} apart.",
        )
    for name, series, single in (
        ("wanted", trail.receiver.wanted_series, trail.receiver.wanted_dbm),
        ("unwanted", transmitter.unwanted_series, transmitter.measured_unwanted_dbm),
    ):
        if series and single is not None:
            trail.flag(
                "series",
                f"The measured series of the {name} level is used, not the single figure of {dbm(single)}.",
            )


def _flag_duplicates(trail: Trail) -> None:
    if others := trail.duplicates.others:
        ids = listed(sorted(each.id for each in (trail.transmitter, *others)))
        standing = (
            f"have the same {ALIKE_IN}, so they may be one transmitter, registered more than once"
            if trail.duplicates.missing
            else "are stated to be one transmitter. It is counted once, and its first registration sets "
            "its place in time"
        )
        trail.flag("duplicate", f"Transmitters {ids} {standing}.")


def total_unwanted_dbm(trails: list[Trail]) -> float | None:
    """None if no level was reached, or if the sum turns on whether two registrations are one transmitter."""
    return _total(trails).known


def _total(trails: list[Trail]) -> Level:
    """The sum with every possible duplicate counted once, and with only those that are confirmed."""
    levels_dbm = {
        trail.transmitter.id: level for trail in trails if (level := trail.figures.unwanted_dbm) is not None
    }

    def sum_dbm(same: Callable[[Trail], Iterable[Device]]) -> float:
        groups = {frozenset(each.id for each in (trail.transmitter, *same(trail))) for trail in trails}
        reached = filter(None, (group & levels_dbm.keys() for group in groups))
        return power_sum_dbm([max(levels_dbm[each] for each in group) for group in reached])

    if not levels_dbm:
        return Level()
    return Level(sum_dbm(attrgetter("duplicates.others")), sum_dbm(attrgetter("duplicates.confirmed")))


def flag_sum(trails: list[Trail]) -> None:
    """Flag a sum that cannot be given, or that exceeds the limit when no transmitter does so alone."""
    total = _total(trails)
    counted = [trail for trail in trails if trail.figures.unwanted_dbm is not None]
    emissions = [test for trail in trails for test in trail.figures.level_tests[:1]]
    exceeded_alone = any(test.result is Result.NOT_MET for test in emissions)
    for trail in counted:
        if total.known is None:
            trail.flag(
                "duplicate",
                f"The unwanted levels sum to {dbm(total.lowest)} if the registrations that look alike are "
                f"one transmitter, and to {dbm(total.highest)} if they are not.",
            )
        test = compare(total, criteria.unwanted_limit(trail))
        if test.result is Result.NOT_MET and not exceeded_alone:
            trail.flag(
                "sum",
                "No transmitter is shown to exceed the limit alone, but the sum of the unwanted levels is "
                f"{test.in_words}.",
            )


def flag_unanswered_products(left: list[Trail], trails: list[Trail]) -> None:
    """Flag products that count against a transmitter which left at lines 3 to 7, and so was never tested."""
    by_id = {trail.transmitter.id: trail for trail in trails}
    for trail in sorted(left, key=lambda each: each.transmitter.id):
        products = [product for product in products_against(trail) if product.band_mhz]
        if not products:
            continue
        worst = max(products, key=lambda product: product.level.highest)
        test = compare(worst.level, Level.exactly(criteria.threshold(trail, "intermodulation_dbm")))
        text = (
            f"Transmitters {trail.transmitter.id} and {worst.partner.id} make an intermodulation product in "
            f"the receiver's channel. Their level is {test.in_words}. It would count against "
            f"{trail.transmitter.id}, to which the level tests do not apply."
        )
        trail.flag("intermodulation", text)
        by_id[worst.partner.id].flag("intermodulation", text)
