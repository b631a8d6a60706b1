"""Antenna pattern files in the MSI (Planet) format, as makers publish them and as people save them again."""

import csv
import re
from dataclasses import dataclass, field
from pathlib import Path

from assessment.radio.antennas import FEWEST_ANGLES, MOST_ANGLES, MOST_ATTENUATION_DB, Pattern, Points
from clearband import textfiles
from clearband.errors import BadInput

TEMPLATE = Path(__file__).with_name("pattern-template.msi")
LARGEST_FILE_BYTES = 1_000_000
DIPOLE_GAIN_DBI = 2.15
# Makers' rounding leaves figures a little above the peak, and a cut can pass a little to one side of it.
ROUNDING_DB = 0.1
FARTHEST_FROM_PEAK_DB = 3.0

_NUMBER = r"[-+]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[-+]?\d+)?"
_SEPARATORS = " \t,;|:=\"'"
_KEYWORD = re.compile(r"([a-z][a-z_]*)(.*)", re.IGNORECASE)
_UNITS = re.compile(r"\s*(°|deg(rees)?\b|db\b)", re.IGNORECASE)
_PLAIN = str.maketrans({"−": "-", "–": "-", "\xa0": " ", "\u202f": " ", "\ufeff": "", "\x1a": "", "\0": ""})


@dataclass
class _Section:
    name: str
    line: int
    promised: int | None
    rows: dict[float, float] = field(default_factory=dict)
    lines: dict[float, int] = field(default_factory=dict)

    def add(self, line: int, angle_deg: float, level_db: float) -> None:
        if abs(angle_deg) > 360:
            raise BadInput(f"Line {line}: the angle {angle_deg:g} is beyond 360°.")
        if abs(level_db) > MOST_ATTENUATION_DB:
            raise BadInput(f"Line {line}: {level_db:g} dB is beyond {MOST_ATTENUATION_DB} dB.")
        if self.rows.setdefault(angle_deg, level_db) != level_db:
            raise BadInput(
                f"Line {line}: the angle {angle_deg:g} has another figure on line {self.lines[angle_deg]}."
            )
        self.lines.setdefault(angle_deg, line)

    def cut(self) -> Points:
        where, directions = f"Line {self.line}: {self.name}", len({angle % 360 for angle in self.rows})
        if self.promised is not None and self.promised not in (len(self.rows), directions):
            raise BadInput(
                f"{where} promises {self.promised} angles, but {len(self.rows)} follow. "
                "Check that the file is whole."
            )
        if directions < FEWEST_ANGLES or len(self.rows) > MOST_ANGLES:
            raise BadInput(f"{where} needs from {FEWEST_ANGLES} to {MOST_ANGLES:,} angles.")
        # Some makers write gain relative to the peak, so that every figure is negative.
        sign = -1 if max(self.rows.values()) <= ROUNDING_DB else 1
        for angle, level_db in self.rows.items():
            if sign * level_db < -ROUNDING_DB:
                raise BadInput(
                    f"Line {self.lines[angle]}: {level_db:g} is negative where other figures are positive. "
                    "Give each as dB below the peak, not as a gain."
                )
        return tuple((angle, max(0.0, sign * level_db)) for angle, level_db in self.rows.items())


def read_msi(data: bytes) -> Pattern:
    """The pattern in a file. BadInput names the line and the cause."""
    if len(data) > LARGEST_FILE_BYTES:
        raise BadInput(f"A pattern file can be at most {LARGEST_FILE_BYTES // 1_000_000} MB.")
    settings, sections = _parts(textfiles.decode(data).translate(_PLAIN))
    if "HORIZONTAL" not in sections:
        raise BadInput(
            "This is not an MSI or Planet pattern file: it has no line like HORIZONTAL 360. "
            "Upload the maker's text file, or start from the template."
        )
    cuts = {name: section.cut() for name, section in sections.items()}
    least_db = min(level_db for cut in cuts.values() for _, level_db in cut)
    if least_db > FARTHEST_FROM_PEAK_DB:
        raise BadInput(f"No figure is under {least_db:g} dB. Give each as dB below the peak, not as a gain.")
    return Pattern(
        horizontal=cuts["HORIZONTAL"],
        vertical=cuts.get("VERTICAL"),
        name=settings.get("NAME", (0, ""))[1][:200],
        gain_dbi=_gain_dbi(*settings["GAIN"]) if "GAIN" in settings else None,
        electrical_tilt_deg=_electrical_tilt_deg(settings),
    )


def _parts(text: str) -> tuple[dict[str, tuple[int, str]], dict[str, _Section]]:
    """The settings with their lines, and the sections of figures, both by keyword."""
    settings: dict[str, tuple[int, str]] = {}
    sections: dict[str, _Section] = {}
    section = None
    for number, written in enumerate(re.split(r"\r*\n|\r", text), 1):
        line = written.strip(_SEPARATORS)
        if not line or line.startswith(("#", "!", "//")):
            continue
        found = _KEYWORD.match(line)
        keyword, rest = (found[1].upper(), found[2].strip(_SEPARATORS)) if found else ("", "")
        if keyword in ("HORIZONTAL", "VERTICAL") and (count := re.fullmatch(r"(\d{1,9})?([.,]0*)?", rest)):
            if keyword in sections:
                raise BadInput(f"Line {number}: a second {keyword} section. Upload one pattern at a time.")
            section = sections[keyword] = _Section(keyword, number, int(count[1]) if count[1] else None)
        elif section and not keyword:
            section.add(number, *_row(number, written))
        elif keyword:
            settings.setdefault(keyword, (number, rest))
    return settings, sections


def _row(number: int, written: str) -> tuple[float, float]:
    line = _UNITS.sub("", written[:200]).strip(" \t,;|")
    spaced = re.split(r"[\s;|]+", re.sub(r"[\"']", " ", line).strip())
    for cells in (spaced, [cell.strip(" \t\"'") for cell in next(csv.reader([line]), [])]):
        if len(cells) == 2 and all(re.fullmatch(_NUMBER, cell, re.IGNORECASE) for cell in cells):
            return _number(cells[0]), _number(cells[1])
    raise BadInput(f"Line {number}: “{line[:40]}” is not an angle and a figure in dB, like 30 2.5.")


def _gain_dbi(number: int, text: str) -> float | None:
    """Makers differ on whether a bare figure is in dBd or dBi, so one without its unit is left unknown."""
    figure, unit = re.search(_NUMBER, text), re.search(r"db[di]", text.lower())
    if not figure or not unit:
        return None
    gain_dbi = _number(figure[0]) + (DIPOLE_GAIN_DBI if unit[0] == "dbd" else 0)
    if not -50 <= gain_dbi <= 70:
        raise BadInput(f"Line {number}: a gain of {gain_dbi:g} dBi is not that of an antenna.")
    return round(gain_dbi, 3)


def _electrical_tilt_deg(settings: dict[str, tuple[int, str]]) -> float | None:
    number, text = settings.get("ELECTRICAL_TILT") or settings.get("TILT") or (0, "")
    figure = re.search(_NUMBER, text)
    if not figure or "mech" in text.lower():
        return None
    if abs(_number(figure[0])) > 90:
        raise BadInput(f"Line {number}: a tilt of {figure[0]}° is beyond 90°.")
    return _number(figure[0])


def _number(text: str) -> float:
    return float(text.replace(",", "."))
