"""Every fact that people can state, with its label, its help and who can best supply it."""

from dataclasses import dataclass

from assessment.rules import spellings
from assessment.rules.fields import first_cause
from assessment.rules.findings import Subject, Supplier
from assessment.rules.readings import OPEN_POINTS
from assessment.rules.scenario import Document, load_scenario
from assessment.rules.spellings import DATED, DAY, MASK, NUMBER, RANGES, TEXT, YES_OR_NO, Spelling, Value
from assessment.rules.wording import listed, uncapitalised
from clearband.errors import BadInput

Choices = tuple[tuple[str, str], ...]


@dataclass(frozen=True)
class Fact:
    subject: Subject
    supplier: Supplier
    key: str  # dotted, from the device or, for the case, from the top of the scenario
    label: str
    help: str
    unit: str = ""
    spelling: Spelling = NUMBER
    choices: Choices = ()  # the text that `parse` takes, and its label
    typed: bool = True  # False if it comes only from a file

    @property
    def multiline(self) -> bool:
        return self.spelling is MASK

    def parse(self, text: str) -> Value:
        """The JSON value of what was typed or chosen. BadInput gives the cause, with the key as `field`."""
        if not (text := text.strip()):
            raise BadInput(f"Enter the {uncapitalised(self.label)}.", field=self.key)
        try:
            value = self.spelling.read(self._chosen(text), self.unit)
            self._check(value)
        except ValueError as error:
            raise BadInput(str(error), field=self.key) from None
        return value

    def show(self, value: Value) -> str:
        """The value in words, with its unit."""
        shown = self.spelling.write(value, self.unit)
        return dict(self.choices).get(shown, shown)

    def _chosen(self, text: str) -> str:
        if not self.choices or self.spelling is YES_OR_NO:
            return text
        for value, label in self.choices:
            if text.lower() in (value, label.lower()):
                return value
        raise BadInput(f"Choose {listed((value for value, _ in self.choices), 'or')}.")

    def _check(self, value: Value) -> None:
        """Hold the value to the same checks as one in a scenario file."""
        if self.key == "latitude" and 0 < value <= 90:
            raise BadInput("Australian latitudes are south of the equator. Add the minus sign, like -35.3.")
        if self.key != "registered" and (value is None or (value == [] and self.key == "licence.ranges_mhz")):
            raise BadInput(f"Enter the {uncapitalised(self.label)}.")
        for step in reversed(self.key.split(".")):
            value = {step: value}
        trial: dict[Subject, Document] = {
            "case": value,
            "receiver": {"receiver": {"id": "receiver"} | value},
            "transmitter": {"transmitters": [{"id": "transmitter"} | value]},
        }
        try:
            load_scenario({"receiver": {"id": "receiver"}} | trial[self.subject])
        except BadInput as error:
            raise BadInput(first_cause(error)) from None


def _choices(*values: str) -> Choices:
    return tuple((value, value.capitalize()) for value in values)


_DATE_HELP = (
    "Like 27/3/2016. If a record shows only that it was no later than some day, write “on or before "
    "27/3/2016”."
)
_PATTERN = spellings.from_file(lambda pattern: pattern.get("name") or "A measured pattern")
_SERIES = spellings.from_file(lambda series: "A measured time series")
_PROFILE = spellings.from_file(
    lambda profile: f"{len(profile['distance_km']):,} points over {profile['distance_km'][-1]:.2f} km"
)


# fmt: off
def _device_facts(subject: Subject, party: Supplier) -> list[Fact]:
    of = (subject, party)
    signal = "channel" if subject == "receiver" else "carrier"
    return [
        Fact(*of, "station", "Kind of station",
             "A fixed station stays at one site. A nomadic one is moved between uses, and a mobile one moves "
             "in use.",
             spelling=TEXT, choices=_choices("fixed", "mobile", "nomadic")),
        Fact(*of, "registered", "Date of registration",
             f"When the {subject} was first entered in the Register. {_DATE_HELP} A time needs its zone, "
             "like 27/3/2016 2:30 pm AEDT. Write “not registered” if it is not in the Register.",
             spelling=DATED),
        Fact(*of, "licence.type", "Type of licence", "An area-wide licence is an apparatus licence.",
             spelling=TEXT, choices=_choices("spectrum", "apparatus", "radiodetermination", "class")),
        Fact(*of, "licence.number", "Licence number", "As the Register shows it.", spelling=TEXT),
        Fact(*of, "licence.issued", "Date the licence was first issued",
             f"The original date, not that of a renewal. {_DATE_HELP}", spelling=DATED),
        Fact(*of, "licence.ranges_mhz", "Frequency ranges of the licence",
             "Those that apply at the site, like 3425-3442.5, 3475-3492.5.", "MHz", RANGES),
        Fact(*of, "centre_mhz", "Centre frequency", f"The middle of the {signal}, like 3437.5.", "MHz"),
        Fact(*of, "bandwidth_mhz", "Bandwidth", f"The width of the {signal}, like 10.", "MHz"),
        Fact(*of, "latitude", "Latitude", "In decimal degrees (GDA94), like -35.3.", "°"),
        Fact(*of, "longitude", "Longitude", "In decimal degrees (GDA94), like 149.1.", "°"),
        Fact(*of, "height_m", "Antenna height", "From the ground to the middle of the antenna.", "m"),
        Fact(*of, "ground_m", "Ground height", "The height of the site above sea level.", "m"),
        Fact(*of, "antenna.gain_dbi", "Antenna gain", "In the direction that the antenna points.", "dBi"),
        Fact(*of, "antenna.azimuth_deg", "Antenna azimuth",
             "The direction that the antenna points, clockwise from true north.", "°"),
        Fact(*of, "antenna.beamwidth_deg", "Antenna beamwidth",
             "The horizontal width of the beam between its half-power points. Enter 360 for all round.", "°"),
        Fact(*of, "antenna.front_to_back_db", "Antenna front-to-back ratio",
             "How much weaker the antenna is behind than in front.", "dB"),
        Fact(*of, "antenna.tilt_deg", "Antenna downtilt",
             "How far it is tipped below level on its mount. Used with a vertical pattern.", "°"),
        Fact(*of, "antenna.pattern", "Antenna pattern", "From the Register or an MSI (Planet) file.",
             spelling=_PATTERN, typed=False),
    ]


def _agreed_facts(subject: Subject) -> list[Fact]:
    return [
        Fact(subject, "officer", "agreed.minimum_wanted_dbm_per_5mhz", "Agreed minimum wanted level",
             "Per 5 MHz. Only if the two licensees agreed a figure in place of the guidelines'.", "dBm"),
        Fact(subject, "officer", "agreed.ratio_db", "Agreed wanted to unwanted ratio",
             "Only if the two licensees agreed a figure in place of the guidelines'.", "dB"),
    ]


_RECEIVER: tuple[Subject, Supplier] = ("receiver", "complainant")
_TRANSMITTER: tuple[Subject, Supplier] = ("transmitter", "respondent")
_AT_RECEIVER: tuple[Subject, Supplier] = ("transmitter", "complainant")
_OFFICER: tuple[Subject, Supplier] = ("transmitter", "officer")

FACTS: tuple[Fact, ...] = (
    *_device_facts(*_RECEIVER),
    Fact("receiver", "officer", "licence.restricted_blocks_mhz", "Restricted blocks of the licence",
         "Parts of the licence that a core condition limits to low power, like 3425-3430. Or write “none”.",
         "MHz", RANGES),
    Fact(*_RECEIVER, "feeder_loss_db", "Feeder loss",
         "The loss in the cable between the antenna and the receiver. Enter 0 if there is none.", "dB"),
    Fact(*_RECEIVER, "performance.selectivity_db", "Adjacent channel selectivity",
         "How well the receiver rejects a signal just outside its licence, from its data sheet.", "dB"),
    Fact(*_RECEIVER, "performance.intermodulation_dbm", "Intermodulation rejection",
         "How strong two other signals can each be before they mix inside the receiver, like -50.", "dBm"),
    Fact(*_RECEIVER, "performance.blocking_db", "Blocking",
         "How far above the wanted signal a signal well outside the licence can be without harm.", "dB"),
    Fact(*_RECEIVER, "wanted_dbm", "Wanted signal level",
         "The level of the signal that the receiver is meant to hear, in its whole bandwidth, at its antenna "
         "connector, like -80.", "dBm"),
    Fact(*_RECEIVER, "wanted_series", "Wanted level over time",
         "A log of the wanted level for more than an hour, without gaps.", spelling=_SERIES, typed=False),

    *_device_facts(*_TRANSMITTER),
    Fact(*_TRANSMITTER, "eirp_dbm", "Radiated power (EIRP)",
         "Of the whole carrier, in the direction that the antenna points. 1,000 W is 60 dBm.", "dBm"),
    Fact(*_TRANSMITTER, "emissions", "Out-of-band emission mask",
         "The EIRP in dBm per MHz, by offset in MHz from the edge of the licence. Put each step on its own "
         "line, like “0 to 5: 15” and then “5 and above: -5”. Or write “Schedule 3”.", spelling=MASK),
    Fact(*_TRANSMITTER, "extra_filtering_db", "Extra filtering",
         "Filtering of out-of-band emissions that was added after the mask or the unwanted level was taken.",
         "dB"),
    Fact(*_TRANSMITTER, "duplicate", "Duplicate registration",
         "Only if another transmitter in the case has the same licence, position, height, carrier and "
         "azimuth. Are they one transmitter, registered twice?",
         spelling=YES_OR_NO, choices=_choices("yes", "no")),
    Fact(*_AT_RECEIVER, "path.loss_db", "Measured path loss",
         "Between the two sites, with the gain of both antennas taken out.", "dB"),
    Fact(*_AT_RECEIVER, "path.isolation_db", "Measured isolation",
         "From the transmitter's antenna connector to the receiver's, as on a shared mast.", "dB"),
    Fact(*_OFFICER, "path.model", "Propagation model",
         "How to predict the path loss when it is not measured.",
         spelling=TEXT, choices=(("p452", "ITU-R P.452-18 over terrain"), ("free-space", "Free space"))),
    Fact(*_OFFICER, "path.profile", "Terrain profile", "The ground from the transmitter to the receiver.",
         spelling=_PROFILE, typed=False),
    Fact(*_AT_RECEIVER, "measured_unwanted_dbm", "Measured unwanted level",
         "What this transmitter puts in the receiver's channel, at the receiver's antenna connector.", "dBm"),
    Fact(*_AT_RECEIVER, "measured_carrier_dbm", "Measured carrier level",
         "The level of this transmitter's whole carrier at the receiver's antenna connector.", "dBm"),
    Fact(*_AT_RECEIVER, "unwanted_series", "Unwanted level over time",
         "A log of the unwanted level for more than an hour, without gaps.", spelling=_SERIES, typed=False),
    Fact(*_OFFICER, "boundary.met", "Device boundary result",
         "Does the transmitter meet the device boundary criterion and the core conditions?",
         spelling=YES_OR_NO, choices=_choices("yes", "no")),
    Fact(*_OFFICER, "boundary.source", "Source of the device boundary result",
         "The certificate or study that gives the result.", spelling=TEXT),
    Fact(*_OFFICER, "radar.level_dbm", "Radar level at the receiver",
         "On the same basis as the criterion: the same bandwidth, and peak or mean alike.", "dBm"),
    Fact(*_OFFICER, "radar.criterion_dbm", "Radar interference criterion",
         "The highest acceptable level, from RALI MS 39.", "dBm"),
    Fact(*_OFFICER, "radar.source", "Source of the radar criterion",
         "The version and the part of RALI MS 39 that was used.", spelling=TEXT),
    *_agreed_facts("transmitter"),

    Fact("case", "complainant", "interference_date", "Date of the interference",
         "The day on which it happened or began, like 27/3/2026.", spelling=DAY),
    Fact("case", "officer", "edition", "Edition of the guidelines",
         "The name of the edition that was in force on the date of the interference.", spelling=TEXT),
    *(
        Fact("case", "officer", f"readings.{name}", point.label,
             "The text can be read either way. The first is the usual reading.",
             spelling=TEXT, choices=tuple(point.statements.items()))
        for name, point in OPEN_POINTS.items()
    ),
    *_agreed_facts("case"),
)
# fmt: on
