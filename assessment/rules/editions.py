"""Editions of the guidelines: every number, date and citation of the law, from a file."""

import math
import re
from functools import cached_property, lru_cache
from itertools import pairwise
from pathlib import Path
from typing import Annotated, Self

from pydantic import model_validator

from assessment.radio.masks import Segment, bandwidth_ratio_db
from assessment.rules import fields
from assessment.rules.documents import read_document
from assessment.rules.fields import Part, Text, quantity
from clearband.errors import BadInput

DEFAULT_EDITION = "2015-as-made"
SHIPPED_DIR = Path(__file__).resolve().parent.parent / "editions"


class LaterBand(Part):
    """A wider band that a later text is known to have, and the first day on which it could have applied."""

    ranges_mhz: fields.RangesMHz
    possible_from: fields.Day
    caution: Text


class NotionalReceiver(Part):
    selectivity_db: fields.LossDb
    intermodulation_dbm: fields.ReceivedDbm
    blocking_db: fields.LossDb
    adjacent_offset_mhz: fields.BandwidthMHz
    antenna_gain_dbi: fields.GainDbi


class Compatibility(Part):
    minimum_wanted_dbm: fields.ReceivedDbm
    reference_bandwidth_mhz: fields.BandwidthMHz
    ratio_db: fields.RatioDb
    time_percent: Annotated[float, quantity("%", 50, 99.999)]
    period_hours: Annotated[float, quantity("hours", 0.01, 10_000)]


class EmissionLimit(Part):
    """A row of the table of limits. It runs from its offset to that of the next row."""

    from_mhz: fields.OffsetMHz
    eirp_dbm: fields.PowerDbm
    bandwidth_mhz: fields.BandwidthMHz
    slope_db_per_mhz: fields.SlopeDb = 0


class Citations(Part):
    """The section that makes each rule."""

    commencement: Text
    purpose: Text
    transmitters_covered: Text
    agreed_criteria: Text
    freedom_to_agree: Text
    band: Text
    boundary_spectrum: Text
    boundary_apparatus: Text
    radar_in_band: Text
    must_accept: Text
    class_in_band: Text
    receiver_registered: Text
    mobile_receivers: Text
    performance_required: Text
    performance_condition: Text
    wanted_condition: Text
    first_in_time: Text
    duty: Text
    reduce_emissions: Text
    restricted_blocks: Text
    radar_out_of_band: Text
    class_out_of_band: Text
    notional_receiver: Text
    selectivity: Text
    intermodulation: Text
    blocking: Text
    receiver_antenna: Text
    compatibility: Text
    emission_limits: Text


class Explanation(Part):
    title: Text
    text: Text


class Edition(Part):
    name: fields.Identifier
    title: Text
    source: Text
    caution: Text
    commencement: fields.Day
    band_mhz: fields.RangesMHz
    later_band: LaterBand | None = None
    radar_criteria: Text  # the document that holds them
    notional_receiver: NotionalReceiver
    compatibility: Compatibility
    emission_limits: tuple[EmissionLimit, ...]
    citations: Citations
    sections: dict[Text, Explanation]  # in plain words, by section

    @model_validator(mode="after")
    def _check(self) -> Self:
        offsets = [row.from_mhz for row in self.emission_limits]
        if offsets[:1] != [0] or any(near >= far for near, far in pairwise(offsets)):
            raise ValueError("emission_limits: The rows must start at 0 MHz and rise in offset.")
        if unexplained := sorted({section for _, section in self.citations} - set(self.sections)):
            raise ValueError(f"sections: {', '.join(unexplained)} is cited but not explained.")
        return self

    @cached_property
    def emission_mask(self) -> tuple[Segment, ...]:
        """The emission limits as densities in dBm per MHz."""
        ends = [row.from_mhz for row in self.emission_limits[1:]] + [math.inf]
        return tuple(
            Segment(
                row.from_mhz,
                end,
                row.eirp_dbm + bandwidth_ratio_db(1, row.bandwidth_mhz),
                row.slope_db_per_mhz,
            )
            for row, end in zip(self.emission_limits, ends, strict=True)
        )

    def minimum_wanted_dbm(self, bandwidth_mhz: float) -> float:
        reference_mhz = self.compatibility.reference_bandwidth_mhz
        return self.compatibility.minimum_wanted_dbm + bandwidth_ratio_db(bandwidth_mhz, reference_mhz)


def cite(section: str) -> str:
    """A section as prose writes it: `section 3.1(5)`, `Schedule 1(6)`."""
    return re.sub(r"^Sch ", "Schedule ", section) if section.startswith("Sch") else f"section {section}"


def edition_names(extra_dir: Path | str | None = None) -> list[str]:
    return list(_files(extra_dir))


def load_edition(name: str | None = None, extra_dir: Path | str | None = None) -> Edition:
    """The edition in the file of that name, shipped or in the agency's folder."""
    files = _files(extra_dir)
    path = files.get(name or DEFAULT_EDITION)
    if path is None:
        raise BadInput(f"edition: There is no edition “{name}”. Use {' or '.join(files)}.", field="edition")
    return _read(path, path.stat().st_mtime_ns)


def _files(extra_dir: Path | str | None) -> dict[str, Path]:
    files: dict[str, Path] = {}
    for folder in filter(None, (SHIPPED_DIR, extra_dir)):
        for path in sorted(Path(folder).glob("*")):
            if path.suffix in (".yaml", ".yml") and files.setdefault(path.stem, path) != path:
                raise BadInput(f"{path.name}: There is already an edition of that name. Rename the file.")
    return files


@lru_cache(maxsize=32)
def _read(path: Path, modified_ns: int) -> Edition:
    try:
        return fields.validate(Edition, read_document(path) | {"name": path.stem})
    except BadInput as error:
        raise BadInput(f"The edition file {path.name} cannot be used. {error}", field="edition") from None
