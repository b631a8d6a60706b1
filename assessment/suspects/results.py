"""A ranked list of registered devices, as pages and the API show it."""

from datetime import date
from typing import Literal

from pydantic import Field

from assessment.rules.findings import FirstInTime, Kind, Record

Cause = Literal["emissions", "co-channel", "selectivity", "blocking"]


class Row(Record):
    """A registered device, with the test in which the pair, on its own, has the least margin."""

    rank: int
    device: int = Field(description="The device's key in this installation.")
    identifier: str = Field(description="Its id in the Register.")
    duplicates: tuple[str, ...] = Field(description="Other registrations of the same sector.")
    licensee: str
    licence_number: str
    site: str
    latitude: float
    longitude: float
    distance_km: float
    bearing_deg: float = Field(description="Toward the device, clockwise from true north.")
    centre_mhz: float
    bandwidth_mhz: float | None
    kind: Kind | None = Field(description="Null if the ranges of the receiver's licence are not known.")
    mechanism: Cause | None
    margin_db: float | None = Field(
        description="Below zero is an exceedance. Null if it cannot be predicted."
    )
    level_dbm: float | None
    limit_dbm: float | None
    intermodulation_margin_db: float | None = Field(description="Of its worst product with another suspect.")
    intermodulation_with: str | None = Field(description="That suspect's id in the Register.")
    path_model: Literal["free-space", "p452"] | None
    path_loss_db: float | None
    co_sited: bool
    registered: str = Field(description="The date in words, which may be only a bound.")
    first_in_time: FirstInTime
    recent: bool = Field(description="Registered shortly before the trouble began.")
    notes: tuple[str, ...]

    @property
    def exceeds(self) -> bool:
        return self.margin_db is not None and self.margin_db < 0


class Search(Record):
    """What was looked for, and what the margins rest on."""

    listing: Literal["transmitters", "receivers"]
    latitude: float
    longitude: float
    radius_km: float
    edition: str
    register_date: date | None = Field(description="The date of the extract; null before any import.")
    assumptions: tuple[str, ...]
    attribution: str
    count: int = Field(description="The number of rows on all pages.")
    exceeding: int = Field(description="How many of them have a margin below zero.")


class Ranking(Search):
    """Co-sited devices come first, then the least margins, then the devices that lack a figure."""

    rows: tuple[Row, ...]
