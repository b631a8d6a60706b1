"""The device boundary: how far out a transmitter's signal stays above a level of protection."""

from typing import NamedTuple, Self

import numpy as np
from numpy.typing import NDArray
from pydantic import BaseModel, ConfigDict, Field, model_validator

from assessment.radio.geometry import Floats, free_space_loss_db
from assessment.radio.p452 import Profile, Wave, Zone, diffraction_over

BEARINGS_DEG = np.arange(360.0)
# The work grows with the square of the steps.
MOST_STEPS = 2000


class Criterion(BaseModel):
    """The figures of the device boundary criterion. They come from the agency, and none has a default."""

    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False)

    level_of_protection_dbm_per_mhz: float = Field(ge=-200, le=0)
    step_m: float = Field(ge=10, le=5000)
    range_km: float = Field(gt=0, le=500)
    receiver_height_m: float = Field(gt=0, le=1000)
    receive_gain_dbi: float = Field(ge=-50, le=70)
    source: str = Field(min_length=1, max_length=500, pattern=r"^[^\x00]*$")

    @property
    def steps(self) -> int:
        return int(round(self.range_km * 1000 / self.step_m, 6))

    @model_validator(mode="after")
    def _check_steps(self) -> Self:
        if not 1 <= self.steps <= MOST_STEPS:
            raise ValueError(
                f"The range is {self.steps:,} steps long, and must be from 1 to {MOST_STEPS:,}. "
                "Change the range or the step."
            )
        return self


class Radials(NamedTuple):
    """Where each radial stopped. One that is not closed met unknown ground or the end of the range."""

    reach_m: Floats
    closed: NDArray[np.bool_]


def walk_radials(
    ground: Profile,
    radiated_dbm_per_mhz: Floats,
    *,
    height_m: float,
    frequency_mhz: float,
    earth_radius_km: float,
    criterion: Criterion,
) -> Radials:
    """Find the first step on each radial at which the level falls to the level of protection.

    `ground` has a column for each radial and a row for each of the criterion's steps, after the first row
    at the transmitter. The loss is that of free space plus delta-Bullington diffraction.
    """
    needed_db = radiated_dbm_per_mhz + criterion.receive_gain_dbi - criterion.level_of_protection_dbm_per_mhz
    radials = Radials(np.zeros(needed_db.shape), np.zeros(needed_db.shape, dtype=bool))
    distance_km = ground.distance_km[:, :1]
    sea_points = np.cumsum(ground.zone == Zone.SEA, axis=0)
    walking = np.arange(needed_db.size)
    heights_m, going_on = ground.height_m, np.isfinite(ground.height_m[0])
    for step in range(1, len(distance_km)):
        going_on &= np.isfinite(heights_m[step])
        if not going_on.all():
            walking, heights_m = walking[going_on], np.ascontiguousarray(heights_m[:, going_on])
        if not walking.size:
            break
        distance_m = distance_km[step, 0] * 1000
        rise_m = heights_m[step] + criterion.receiver_height_m - heights_m[0] - height_m
        loss_db = free_space_loss_db(np.hypot(distance_m, rise_m), frequency_mhz)
        if step > 1:
            so_far = Profile(distance_km[: step + 1], heights_m[: step + 1], ground.zone[: step + 1, :1])
            wave = Wave(frequency_mhz / 1000, vertical=True, omega=sea_points[step, walking] / (step + 1))
            loss_db += diffraction_over(
                so_far, height_m, criterion.receiver_height_m, earth_radius_km, wave
            ).Ld
        going_on = loss_db < needed_db[walking]
        radials.reach_m[walking], radials.closed[walking] = distance_m, ~going_on
    return radials
