"""What every figure shares: its size, its colours and its way to SVG."""

from __future__ import annotations

import base64
import io
import re
import threading
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure as Sheet

WIDTH_IN = 6.7  # the text column of an A4 page

# From Okabe and Ito's palette for colour-blind readers. Shape or dash repeats whatever a colour says.
RECEIVER, TRANSMITTER, GREEN = "#0072b2", "#d55e00", "#009e73"
RECEIVER_TINT, TRANSMITTER_TINT = "#d5e7f2", "#f8e2d1"
INK, MUTED, LINE, WASH = "#16202b", "#505c69", "#aab3bd", "#e8ebee"

_STYLE: dict[Any, Any] = {
    "font.family": "DejaVu Sans",  # ships with matplotlib
    "font.size": 8,
    "text.color": INK,
    "text.parse_math": False,
    "axes.edgecolor": MUTED,
    "axes.labelcolor": INK,
    "axes.linewidth": 0.6,
    "axes.axisbelow": True,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.formatter.useoffset": False,
    "grid.color": WASH,
    "grid.linewidth": 0.6,
    "xtick.color": MUTED,
    "ytick.color": MUTED,
    "xtick.labelcolor": INK,
    "ytick.labelcolor": INK,
    "lines.linewidth": 1.3,
    "legend.frameon": False,
    "legend.fontsize": 7.5,
    "svg.hashsalt": "clearband",  # the same ids each time
}
# matplotlib's settings and fonts are shared by the whole process.
_DRAWING = threading.Lock()


@dataclass(frozen=True)
class Drawing:
    """A function with all that it draws from, so that two drawings are equal only if they look the same."""

    function: Callable[..., None]
    subjects: tuple[object, ...]

    def __call__(self, sheet: Sheet) -> None:
        self.function(sheet, *self.subjects)


@dataclass(frozen=True)
class Figure:
    name: str  # fit for a URL, and unique among a transmitter's figures
    title: str
    alt: str  # what the figure shows, with its numbers
    height_in: float
    draw: Callable[[Sheet], None] = field(repr=False, hash=False)

    def svg(self, *, live_text: bool = False) -> str:
        """Letters are outlines, which need no font. `live_text` is for a PDF that embeds DejaVu Sans."""
        # Importing matplotlib takes half a second, which pages that only list figures should not pay.
        import matplotlib
        from matplotlib.figure import Figure as Sheet

        with _DRAWING, matplotlib.rc_context(_STYLE):
            matplotlib.rcParams["svg.fonttype"] = "none" if live_text else "path"
            sheet, output = Sheet(figsize=(WIDTH_IN, self.height_in)), io.StringIO()
            self.draw(sheet)
            sheet.savefig(output, format="svg", metadata=dict.fromkeys(("Creator", "Date", "Format", "Type")))
        return _without_css(output.getvalue())

    def data_uri(self, *, live_text: bool = False) -> str:
        encoded = base64.b64encode(self.svg(live_text=live_text).encode()).decode()
        return f"data:image/svg+xml;base64,{encoded}"


def _without_css(svg: str) -> str:
    """Styles as attributes, which a strict content security policy lets through."""

    def as_attributes(style: re.Match[str]) -> str:
        rules = (rule.partition(":") for rule in style[1].split(";") if rule.strip())
        return "".join(f' {name.strip()}="{value.strip()}"' for name, _, value in rules)

    svg = re.sub(r"<style.*?</style>|<!--.*?-->", "", svg[svg.index("<svg") :], flags=re.DOTALL)
    return re.sub(r' style="([^"]*)"', as_attributes, svg).replace("<svg", '<svg stroke-linejoin="round"', 1)


def panel(sheet: Sheet, *, top: float, height: float, left: float = 0.7, right: float = 0.25) -> Axes:
    """Axes placed in inches from the sheet's edges. An automatic layout would double the time to draw."""
    width_in, height_in = sheet.get_size_inches()
    box = (left / width_in, 1 - (top + height) / height_in, 1 - (left + right) / width_in, height / height_in)
    return sheet.add_axes(box)


def key_below(axes: Axes, *, drop_in: float = 0.42, columns: int = 3) -> None:
    """The legend of whatever is labelled on the axes, under their horizontal label."""
    if axes.get_legend_handles_labels()[0]:
        anchor = (0.5, -drop_in * axes.figure.dpi / axes.bbox.height)
        axes.legend(loc="upper center", bbox_to_anchor=anchor, ncols=columns, columnspacing=1.5)
