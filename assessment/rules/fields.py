"""The kinds of value in scenario and edition files, and plain messages for values that cannot be used."""

import difflib
import math
import re
from collections.abc import Mapping
from datetime import date, datetime
from typing import Annotated, TypeVar

from pydantic import (
    AfterValidator,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    ValidationError,
    model_validator,
)
from pydantic_core import ErrorDetails, PydanticCustomError

from assessment.radio.spectrum import Range, to_hertz
from clearband.errors import BadInput
from clearband.typed import parse_date, parse_number

MOST_PROBLEMS_SHOWN = 5
LONGEST_TEXT = 5000
_UNSTORABLE = re.compile("[\0\ud800-\udfff]")
TALLEST_ANTENNA_M = 1000
# The least and the most that are plausible.
GROUND_LIMITS_M = (-500, 9000)
POWER_LIMITS_DBM = (-250, 150)
GAIN_LIMITS_DBI = (-50, 90)
LOSS_LIMITS_DB = (0, 1000)


class Part(BaseModel):
    """A part of a file. An unknown key is an error, and a null is the same as leaving the key out."""

    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False)

    @model_validator(mode="before")
    @classmethod
    def _check_keys(cls, given: object) -> object:
        if not isinstance(given, Mapping):
            return given
        known = cls.model_fields
        for key in given:
            if key not in known:
                likely = difflib.get_close_matches(str(key).lower(), known, n=1)
                hint = f"Did you mean {likely[0]}?" if likely else f"The keys here are {', '.join(known)}."
                raise PydanticCustomError("unknown_key", "Unknown key. {hint}", {"hint": hint, "key": key})
        # A null registration says something: that the device is not in the Register.
        return {key: value for key, value in given.items() if value is not None or key == "registered"}


def number(value: object, unit: str = "") -> float:
    if isinstance(value, str):
        return parse_number(value, unit)
    if isinstance(value, bool):
        raise ValueError(f"Give a number, not {str(value).lower()}.")
    if not isinstance(value, int | float):
        raise ValueError("Give a number.")
    if not abs(value) < 1e300:
        raise ValueError("Give a finite number, not NaN or infinity.")
    return float(value)


def quantity(unit: str, low: float, high: float, hint: str = "") -> BeforeValidator:
    """A number in a unit, within what is physically plausible."""

    def check(value: object) -> float:
        amount = number(value, unit)
        if not low <= amount <= high:
            limits = f"{_plain(low)} and {_plain(high)} {unit}".strip()
            raise ValueError(f"{amount:.12g} is not between {limits}. {hint}".strip())
        return amount

    return BeforeValidator(check)


def _plain(limit: float) -> str:
    return f"{limit:f}".rstrip("0").rstrip(".")


def _frequency(value: object) -> float:
    mhz = number(value, "MHz")
    if 10 <= mhz <= 100_000:
        return mhz
    unit = "Hz" if mhz >= 1e8 else "kHz" if mhz > 100_000 else "GHz" if mhz > 0 else ""
    cause = f"looks like {unit}" if unit else "is not a frequency"
    raise ValueError(f"{mhz:.12g} {cause}. Give it in MHz, like 3437.5.")


def _rising(pair: Range) -> Range:
    if to_hertz(pair[0]) >= to_hertz(pair[1]):
        raise ValueError(f"Put the lower frequency first: {pair[0]:.12g} is not below {pair[1]:.12g} MHz.")
    return pair


def _pairs(value: object) -> object:
    if not isinstance(value, list | tuple) or any(
        not isinstance(pair, list | tuple) or len(pair) != 2 for pair in value
    ):
        raise ValueError("Give a list of pairs of frequencies, like [[3425, 3442.5]].")
    if len(value) > 200:
        raise ValueError("Give at most 200 ranges.")
    return value


def day(value: object) -> date:
    if isinstance(value, datetime) or not isinstance(value, str | date):
        raise ValueError("Give a date, like 2016-03-01.")
    found = parse_date(value) if isinstance(value, str) else value
    if not 1900 <= found.year <= 2200:
        raise ValueError(f"The year {found.year} is not plausible.")
    return found


def _text(value: object) -> str:
    if isinstance(value, bool) or not isinstance(value, (str, int, float, date)):
        raise ValueError("Give text.")
    text = str(value).strip()
    if len(text) > LONGEST_TEXT:
        raise ValueError(f"Use at most {LONGEST_TEXT:,} characters.")
    if _UNSTORABLE.search(text):
        raise ValueError("The text holds a character that cannot be stored.")
    return text


def _identifier(text: str) -> str:
    if not 0 < len(text) <= 100:
        raise ValueError("An id has from 1 to 100 characters.")
    return text


Word = BeforeValidator(lambda value: value.strip().lower() if isinstance(value, str) else value)
Text = Annotated[str, BeforeValidator(_text)]
Identifier = Annotated[Text, AfterValidator(_identifier)]
Day = Annotated[date, BeforeValidator(day)]
FrequencyMHz = Annotated[float, BeforeValidator(_frequency)]
RangesMHz = Annotated[
    tuple[Annotated[tuple[FrequencyMHz, FrequencyMHz], AfterValidator(_rising)], ...], BeforeValidator(_pairs)
]
BandwidthMHz = Annotated[float, quantity("MHz", 1e-5, 2000, "Give it in MHz, not in Hz or kHz.")]
OffsetMHz = Annotated[float, quantity("MHz", 0, 10_000, "Give it in MHz, not in Hz or kHz.")]
PowerDbm = Annotated[float, quantity("dBm", *POWER_LIMITS_DBM, "Give it in dBm, not in watts.")]
ReceivedDbm = Annotated[float, quantity("dBm", -400, 30, "Is the minus sign missing?")]
DensityDbm = Annotated[float, quantity("dBm/MHz", -400, 150)]
LossDb = Annotated[
    float, quantity("dB", *LOSS_LIMITS_DB, "Write a loss or a rejection as a positive number.")
]
RatioDb = Annotated[float, quantity("dB", -100, 100)]
GainDbi = Annotated[float, quantity("dBi", *GAIN_LIMITS_DBI)]
GroundM = Annotated[float, quantity("m", *GROUND_LIMITS_M)]
AngleDeg = Annotated[float, quantity("degrees", 0, 360)]
SlopeDb = Annotated[float, quantity("dB/MHz", -math.inf, 0, "A mask may fall with offset, but not rise.")]
_SWAPPED = "Are the latitude and the longitude swapped?"
Latitude = Annotated[float, quantity("degrees", -90, 90, _SWAPPED)]
Longitude = Annotated[float, quantity("degrees", -180, 180)]

Model = TypeVar("Model", bound=BaseModel)


def validate(model: type[Model], given: object) -> Model:
    """Build the model, or raise BadInput naming each key and its cause."""
    try:
        return model.model_validate(given)
    except ValidationError as error:
        problems = [(_key(problem), _cause(problem)) for problem in error.errors()[:MOST_PROBLEMS_SHOWN]]
        message = "\n".join(f"{key}: {cause}" if key else cause for key, cause in problems)
        raise BadInput(message, field=problems[0][0] or None) from None
    except UnicodeEncodeError:  # pydantic cannot word a message that quotes a lone surrogate
        raise BadInput("A value holds a character that cannot be stored.") from None


def first_cause(error: BadInput) -> str:
    """The first problem that `validate` found, without its key."""
    return str(error).splitlines()[0].removeprefix(f"{error.field}: ")


def _key(problem: ErrorDetails) -> str:
    steps = list(problem["loc"])
    if problem["type"] == "unknown_key":
        steps.append(str(problem["ctx"]["key"])[:100])
    return "".join(f"[{step}]" if isinstance(step, int) else f".{step}" for step in steps).lstrip(".")


def _cause(problem: ErrorDetails) -> str:
    match problem["type"]:
        case "value_error":
            return str(problem["ctx"]["error"])
        case "unknown_key":
            return problem["msg"]
        case "missing":
            return "This key is required."
        case "model_type" | "dict_type":
            return "Give keys with their values, like {key: value}."
        case "tuple_type":
            return "Give a list."
        case "bool_parsing" | "bool_type":
            return "Give true or false."
        case "literal_error":
            return f"Use {problem['ctx']['expected']}, not “{str(problem['input'])[:100]}”."
    return f"{problem['msg']}."
