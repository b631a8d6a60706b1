"""How much less an antenna sends or hears in a direction than on its boresight."""

from collections import defaultdict
from collections.abc import Iterable
from typing import Annotated

import numpy as np
from numpy.typing import ArrayLike
from pydantic import AfterValidator, BaseModel, ConfigDict, Field

from assessment.radio.geometry import Floats

CO_POLAR_TYPES = ("AZHH", "AZVV")
FEWEST_ANGLES = 3
MOST_ANGLES = 7201  # twentieths of a degree, with both ends
MOST_ATTENUATION_DB = 200

Points = tuple[tuple[float, float], ...]


def _in_order(points: Points) -> Points:
    """One point for each direction, from 0 up to 360°. A direction given twice keeps its lesser figure."""
    least: dict[float, float] = {}
    for angle_deg, attenuation_db in points:
        direction_deg = round(angle_deg % 360, 6) % 360
        least[direction_deg] = min(attenuation_db, least.get(direction_deg, attenuation_db))
    if len(least) < FEWEST_ANGLES:
        raise ValueError(f"give at least {FEWEST_ANGLES} different angles")
    return tuple(sorted(least.items()))


Cut = Annotated[
    tuple[
        tuple[
            Annotated[float, Field(ge=-360, le=360)], Annotated[float, Field(ge=0, le=MOST_ATTENUATION_DB)]
        ],
        ...,
    ],
    Field(max_length=MOST_ANGLES),
    AfterValidator(_in_order),
]


class Pattern(BaseModel):
    """An antenna's cuts, as (angle in degrees, dB below the peak), straight in dB between the angles given.

    Horizontal angles run clockwise from boresight; a cut that stops at 180° is taken to be symmetrical.
    Vertical angles run downward from the horizon in front: 90° is the ground and 180° the horizon behind.
    """

    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False)

    horizontal: Cut
    vertical: Cut | None = None
    # What the pattern's file said of the antenna. Electrical tilt is already part of the vertical cut.
    name: str = Field(default="", max_length=200, pattern=r"^[^\x00]*$")
    gain_dbi: float | None = None
    electrical_tilt_deg: float | None = None

    def horizontal_db(self, angle_deg: ArrayLike) -> Floats:
        one_sided = self.horizontal[-1][0] <= 180
        return _along(self.horizontal, np.abs(_signed(angle_deg)) if one_sided else angle_deg)

    def attenuation_db(self, angle_deg: ArrayLike, depression_deg: ArrayLike) -> Floats:
        """The figure in any direction, in the antenna's own frame.

        The horizontal cut is shifted to meet the vertical cut in front and behind, by shares that follow
        the angle. Adding the cuts instead would count the front-to-back ratio twice.
        """
        level_db = self.horizontal_db(angle_deg)
        if self.vertical is None:
            return level_db
        front_db = behind_db = _along(self.vertical, depression_deg) - self.horizontal_db(0)
        if any(90 < angle < 270 for angle, _ in self.vertical):
            behind_db = _along(self.vertical, np.subtract(180, depression_deg)) - self.horizontal_db(180)
        share_behind = np.abs(_signed(angle_deg)) / 180
        deepest_db = max(attenuation for _, attenuation in self.horizontal + self.vertical)
        return np.clip(level_db + (1 - share_behind) * front_db + share_behind * behind_db, 0, deepest_db)


def discrimination_db(
    bearing_deg: ArrayLike,
    *,
    azimuth_deg: ArrayLike | None,
    beamwidth_deg: ArrayLike | None = None,
    front_to_back_db: ArrayLike | None = None,
    pattern: Pattern | None = None,
    elevation_deg: ArrayLike | None = None,
    tilt_deg: ArrayLike | None = None,
    co_sited: ArrayLike = False,
) -> Floats:
    """The dB below peak gain toward a bearing, for numbers or arrays. None or NaN means unknown.

    A pattern is used if there is one, and otherwise a parabola that levels off at the front-to-back ratio.
    What is unknown earns no discrimination. `elevation_deg` (upward) and `tilt_deg` (mechanical, downward)
    count only when the pattern has a vertical cut.
    """
    angle_deg = _signed(_known(bearing_deg) - _known(azimuth_deg))
    if pattern is None:
        beamwidth, front_to_back = _known(beamwidth_deg), _known(front_to_back_db)
        beamwidth = np.where((beamwidth > 0) & (beamwidth < 360), beamwidth, np.nan)
        found_db = np.minimum(12 * (angle_deg / beamwidth) ** 2, np.maximum(front_to_back, 0))
    elif pattern.vertical is None or elevation_deg is None:
        found_db = pattern.horizontal_db(angle_deg)
    else:
        # An antenna with no azimuth is taken to face the other station.
        facing_deg, tilt = np.nan_to_num(angle_deg), np.nan_to_num(_known(tilt_deg))
        found_db = pattern.attenuation_db(*_in_antenna_frame(facing_deg, _known(elevation_deg), tilt))
        found_db = np.where(np.isnan(found_db), pattern.horizontal_db(angle_deg), found_db)
    return np.where(np.asarray(co_sited, dtype=bool) | np.isnan(found_db), 0.0, found_db)


def elevation_deg(distance_m: ArrayLike, rise_m: ArrayLike) -> Floats:
    """The angle above the horizontal to a point that is `rise_m` higher, over an Earth of 4/3 radius."""
    earth_radius_m = 6_371_000 * 4 / 3
    return np.degrees(np.arctan2(rise_m, distance_m) - np.divide(distance_m, 2 * earth_radius_m))


def pattern_from_register(rows: Iterable[tuple[str, float, float]]) -> Pattern | None:
    """The pattern in one antenna's (AZ_TYPE, ANGLE, ATTENUATION) rows, or None if they hold no usable one.

    Cross-polar rows are left out. Where both polarisations are given, each angle takes the lesser figure.
    """
    cuts = defaultdict(list)
    for kind, angle_deg, attenuation_db in rows:
        if kind.strip().upper() in CO_POLAR_TYPES:
            cuts[kind.strip().upper()].append((angle_deg, attenuation_db))
    try:
        patterns = [Pattern(horizontal=tuple(cut)) for cut in cuts.values()]
    except ValueError:
        return None
    if len(patterns) < 2:
        return next(iter(patterns), None)
    angles = sorted(
        {side * angle % 360 for one in patterns for angle, _ in one.horizontal for side in (1, -1)}
    )
    least_db = np.min([one.horizontal_db(angles) for one in patterns], axis=0).round(3)
    return Pattern(horizontal=tuple(zip(angles, least_db.tolist(), strict=True)))


def _in_antenna_frame(angle_deg: Floats, elevation_deg: Floats, tilt_deg: Floats) -> tuple[Floats, Floats]:
    """A direction's angle off boresight and its depression, as an antenna tipped forward sees them."""
    angle, elevation, tilt = np.radians(angle_deg), np.radians(elevation_deg), np.radians(tilt_deg)
    ahead, right, up = np.cos(elevation) * np.cos(angle), np.cos(elevation) * np.sin(angle), np.sin(elevation)
    ahead, up = ahead * np.cos(tilt) - up * np.sin(tilt), ahead * np.sin(tilt) + up * np.cos(tilt)
    return np.degrees(np.arctan2(right, ahead)), -np.degrees(np.arctan2(up, np.hypot(ahead, right)))


def _along(cut: Points, angle_deg: ArrayLike) -> Floats:
    angles, attenuations = zip(*cut, strict=True)
    return np.asarray(np.interp(_known(angle_deg), angles, attenuations, period=360))


def _signed(angle_deg: ArrayLike) -> Floats:
    return (_known(angle_deg) + 180) % 360 - 180


def _known(value: ArrayLike | None) -> Floats:
    return np.asarray(value, dtype=np.float64)
