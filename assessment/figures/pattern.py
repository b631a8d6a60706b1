"""An antenna's pattern, as its horizontal and vertical cuts."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from assessment.figures.canvas import RECEIVER, TRANSMITTER, Figure, key_below, panel
from assessment.radio.antennas import Pattern
from assessment.rules.wording import db, figure

if TYPE_CHECKING:
    from matplotlib.figure import Figure as Sheet


def pattern_figure(pattern: Pattern) -> Figure:
    def draw(sheet: Sheet) -> None:
        axes, angles = panel(sheet, top=0.12, height=2.0), np.linspace(-180, 180, 1441)
        axes.plot(
            angles, pattern.horizontal_db(angles), color=RECEIVER, label="Horizontal: clockwise is positive"
        )
        if pattern.vertical:
            cut = np.array(pattern.vertical)
            vertical_db = np.interp(angles, cut[:, 0], cut[:, 1], period=360)
            style = (0, (4, 1.5))
            axes.plot(
                angles,
                vertical_db,
                color=TRANSMITTER,
                linestyle=style,
                label="Vertical: downward is positive",
            )
        axes.set(xlim=(-180, 180), xticks=range(-180, 181, 45))
        axes.set(xlabel="Angle from straight ahead (degrees)", ylabel="Below the peak (dB)")
        axes.invert_yaxis()
        axes.grid()
        key_below(axes)

    ahead, right, behind, left = (db(float(level)) for level in pattern.horizontal_db([0, 90, 180, 270]))
    alt = (
        f"The pattern is {ahead} below its peak ahead, {right} to the right, "
        f"{left} to the left and {behind} behind."
    )
    if pattern.vertical:
        peak_deg = (min(pattern.vertical, key=lambda point: point[1])[0] + 180) % 360 - 180
        side = "above" if peak_deg < 0 else "below"
        alt += f" Its vertical peak is {figure(abs(peak_deg), '°')} {side} the horizon."
    return Figure("pattern", "The antenna pattern", alt, 2.9, draw)
