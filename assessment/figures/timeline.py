"""When each device was registered. A date that is only a bound is drawn as one."""

from __future__ import annotations

from datetime import date, datetime
from typing import TYPE_CHECKING, NamedTuple
from zoneinfo import ZoneInfo

from assessment.figures.canvas import INK, MUTED, RECEIVER, TRANSMITTER, Drawing, Figure, panel
from assessment.rules.dates import DateRecord, Evidence, StatedDate
from assessment.rules.editions import Edition
from assessment.rules.findings import TransmitterAssessment
from assessment.rules.scenario import Scenario, Transmitter
from assessment.rules.wording import capitalised
from clearband.typed import long_date

if TYPE_CHECKING:
    from matplotlib.figure import Figure as Sheet

_ROW_IN = 0.38
_LICENCE = "'s licence"
_ORDER = {
    "receiver": "The receiver is first in time.",
    "transmitter": "The transmitter is first in time.",
    "undecided": "These dates do not show which was first.",
}


class _Event(NamedTuple):
    name: str
    when: str
    day: date | None
    colour: str
    marker: str
    exact: bool = True


def timeline_figure(
    scenario: Scenario, transmitter: Transmitter, found: TransmitterAssessment, edition: Edition
) -> Figure | None:
    zone = ZoneInfo(scenario.time_zone)
    stated = [
        ("Receiver", "registered", scenario.receiver.registered, RECEIVER, "o"),
        ("Transmitter", "registered", transmitter.registered, TRANSMITTER, "^"),
    ]
    if not any(Evidence.of(when, zone).day for _, _, when, *_ in stated):
        return None
    if Evidence.of(transmitter.licence.issued, zone).day:
        stated.append((f"Transmitter{_LICENCE}", "issued", transmitter.licence.issued, TRANSMITTER, "s"))
    events = [_on("Guidelines began", edition.commencement, MUTED, "D")]
    for thing, verb, when, colour, marker in stated:
        events.append(_event(f"{thing} {verb}", when, zone, colour, marker))
        if isinstance(when, DateRecord) and when.renewed:
            label = f"{thing.removesuffix(_LICENCE)}{_LICENCE} {when.latest_event}"
            events.append(_on(label, when.renewed, colour, "P"))
    if scenario.interference_date:
        events.append(_on("Interference", scenario.interference_date, INK, "X"))
    events = list(dict.fromkeys(events))  # a registration and its licence share a renewal
    alt = " ".join(f"{event.name}: {event.when}." for event in events)
    # With a date withheld, the dates that remain may not bear out the order that was found.
    order = "" if found.withheld else _ORDER[found.first_in_time]
    height_in = _ROW_IN * len(events) + 0.45
    return Figure(
        "timeline",
        "The order of registration",
        f"{alt} {order}".strip(),
        height_in,
        Drawing(_draw, (events,)),
    )


def _on(name: str, day: date, colour: str, marker: str) -> _Event:
    return _Event(name, long_date(day), day, colour, marker)


def _event(name: str, stated: StatedDate, zone: ZoneInfo, colour: str, marker: str) -> _Event:
    evidence = Evidence.of(stated, zone)
    if evidence.day is None:
        when = "not in the Register" if stated is None else "date not known"
    elif isinstance(evidence.latest, datetime):
        when = f"{long_date(evidence.day)}, {evidence.latest.astimezone(zone):%H:%M:%S %Z}".replace(
            ":00 ", " "
        )
    else:
        when = f"{'' if evidence.exact else 'on or before '}{long_date(evidence.day)}"
    return _Event(name, when, evidence.day, colour, marker, evidence.exact)


def _draw(sheet: Sheet, events: list[_Event]) -> None:
    axes = panel(sheet, top=0.1, height=_ROW_IN * len(events), left=2.25)
    days = [event.day for event in events if event.day]
    first_year, last_year = min(days).year, max(days).year + 1
    margin = (last_year - first_year) * 0.03
    left = first_year - margin * (4 if any(event.day and not event.exact for event in events) else 1)
    beside = axes.get_yaxis_transform()
    for row, event in enumerate(events):
        axes.text(-0.02, row - 0.04, event.name, ha="right", va="bottom", weight="bold", transform=beside)
        axes.text(-0.02, row + 0.04, capitalised(event.when), ha="right", va="top", transform=beside)
        if event.day is None:
            continue
        year = event.day.year + (event.day.timetuple().tm_yday - 1) / 366
        if not event.exact:
            axes.plot((left + margin / 2, year), (row, row), color=event.colour, linestyle=(0, (3, 2)))
            axes.plot(left + margin / 2, row, color=event.colour, marker="<", markersize=5)
        fill = event.colour if event.exact else "white"
        axes.plot(year, row, marker=event.marker, color=event.colour, markerfacecolor=fill, markersize=7)
        if row == 0:
            axes.axvline(year, color=MUTED, linewidth=0.7, linestyle=(0, (1, 2)))
    step = next((step for step in (1, 2, 5, 10, 20) if (last_year - first_year) / step <= 8), 50)
    axes.set_xticks([year for year in range(first_year, last_year + 1) if year % step == 0])
    axes.set(xlim=(left, last_year + margin), ylim=(len(events) - 0.5, -0.5), yticks=[])
    axes.spines["left"].set_visible(False)
    axes.grid(axis="x")
