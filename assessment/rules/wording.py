"""Figures and lists as the findings write them."""

from collections.abc import Iterable
from functools import lru_cache

from assessment.radio.spectrum import Range


# Each trial of a remedy writes most of the same figures again.
@lru_cache(maxsize=1024)
def figure(value: float, unit: str = "", places: int = 2) -> str:
    """`−95.5 dBm`: rounded, with a true minus sign and no trailing zeros."""
    digits = f"{value:z#.{places}f}".rstrip("0").rstrip(".").replace("-", "−")
    return f"{digits}{'' if unit in ('', '°', '%') else ' '}{unit}"


def db(value: float) -> str:
    return figure(value, "dB")


def dbm(value: float) -> str:
    return figure(value, "dBm")


def mhz(value: float) -> str:
    return figure(value, "MHz", 6)


def span(band: Range) -> str:
    return f"{figure(band[0], places=6)}–{mhz(band[1])}"


def spans(ranges: Iterable[Range]) -> str:
    return listed(span(band) for band in ranges)


def listed(items: Iterable[str], joiner: str = "and") -> str:
    *others, last = list(items) or ["none"]
    return f"{', '.join(others)} {joiner} {last}" if others else last


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def uncapitalised(text: str) -> str:
    """For a label in mid-sentence. Initials such as EIRP are left alone."""
    return text if text[1:2].isupper() else text[:1].lower() + text[1:]


def sentence(text: str) -> str:
    return text if text.endswith(".") else f"{text}."
