"""Draws the engine's descriptions of figures (runner/report/figure.hpp) with matplotlib."""

from __future__ import annotations

import io
import json
import math
import threading
import warnings
from dataclasses import dataclass
from typing import Any

import matplotlib.style
import numpy as np
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.colors import LinearSegmentedColormap, to_rgba
from matplotlib.figure import Figure
from matplotlib.patches import Polygon
from matplotlib.ticker import MaxNLocator, NullLocator
from numpy.typing import ArrayLike, NDArray

Description = dict[str, Any]

_PIXELS_AN_INCH = 96
_POINTS_A_PIXEL = 72 / _PIXELS_AN_INCH
_DASHES = {"solid": "-", "dashed": (0, (4, 2)), "dotted": (0, (1, 1.5)), "dash_dot": (0, (5, 1.5, 1, 1.5)), "none": ""}
_MARKERS = {
    "none": "",
    "circle": "o",
    "square": "s",
    "triangle": "^",
    "triangle_down": "v",
    "diamond": "D",
    "pentagon": "p",
    "cross": "x",
}
_PLAIN: dict[str, Any] = {"parse_math": False, "usetex": False}
_REPORT_STYLE = {
    "font.size": 9,
    "axes.titlesize": 10,
    "axes.titley": 1.0,  # Saves a search for the title's place.
    "axes.edgecolor": "#555555",
    "svg.fonttype": "none",  # Text stays text, which the browser can show in any script.
    "svg.hashsalt": "rookery",  # Otherwise the identifiers are random.
    "pdf.fonttype": 42,  # Journals refuse Type 3 fonts.
}
_WITHOUT_DATE = {"svg": {"Date": None}, "pdf": {"CreationDate": None}}
_settings_lock = threading.Lock()


def draw(description: str, ax: Axes | None = None) -> Axes:
    """Draw a figure on `ax`, or on a new figure of pyplot's, in the user's own matplotlib style."""
    figure = json.loads(description)
    if ax is None:
        import matplotlib.pyplot as plt

        # The sizes that are described suit the report's font.
        enlargement = max(1.0, matplotlib.rcParams["font.size"] / 9)
        ax = plt.figure(figsize=_inches(figure, enlargement), layout="constrained").add_subplot()
    _draw_on(ax, figure)
    return ax


def render(description: str, format: str) -> bytes:
    """The figure as an "svg" or a "pdf" file, with the same bytes whatever the time and the user's settings."""
    if format not in _WITHOUT_DATE:
        raise ValueError(f"a figure is rendered as 'svg' or 'pdf', not as {format!r}")
    figure = json.loads(description)
    file = io.BytesIO()
    # matplotlib takes some of these settings only from its global ones, which the context puts back.
    with _settings_lock, matplotlib.style.context(["default", _REPORT_STYLE]), warnings.catch_warnings():
        if format == "svg":
            warnings.filterwarnings("ignore", "Glyph .* missing")
        page = Figure(figsize=_inches(figure), dpi=_PIXELS_AN_INCH)
        _draw_on(page.add_subplot(), figure)
        page.tight_layout(pad=0.8)
        page.set_layout_engine(None)  # With one, saving draws everything twice.
        page.savefig(file, format=format, metadata=_WITHOUT_DATE[format])
    return file.getvalue()


def _inches(figure: Description, enlargement: float = 1.0) -> tuple[float, float]:
    return figure["width"] * enlargement / _PIXELS_AN_INCH, figure["height"] * enlargement / _PIXELS_AN_INCH


def _draw_on(ax: Axes, figure: Description) -> None:
    _set_frame(ax, figure)
    _set_axis(ax, ax.xaxis, figure["x"])
    _set_axis(ax, ax.yaxis, figure["y"])
    _draw_series(ax, figure["series"], figure["band_opacity"])
    for box in figure["boxes"]:
        _draw_box(ax, box)
    if figure["heat_map"]:
        _draw_heat_map(ax, figure["heat_map"])
    for guide in figure["guides"]:
        ax.plot(guide["x"], guide["y"], clip_on=False, zorder=1.9, solid_capstyle="butt", **_look(guide["style"]))
    for label in figure["side_labels"]:
        x, side = (-0.035, "right") if label["is_left"] else (1.035, "left")
        ax.text(x, label["y"], label["text"], transform=ax.get_yaxis_transform(), ha=side, va="center", **_PLAIN)


def _set_frame(ax: Axes, figure: Description) -> None:
    sides = () if figure["heat_map"] else ("top",) if figure["x"]["place"] == "top" else ("left", "bottom")
    for side, spine in ax.spines.items():
        spine.set_visible(side in sides)
    ax.set_axisbelow(True)
    if figure["title"]:
        ax.set_title(figure["title"], **_PLAIN)


@dataclass(frozen=True)
class _ScaleWithZero:
    """Logarithmic from `least` on, and linear over the `gap` decades between 0 and `least`."""

    least: float
    gap: float

    def forward(self, values: ArrayLike) -> NDArray[np.float64]:
        values = np.asarray(values, dtype=float)
        with np.errstate(over="ignore"):
            below = self.gap * (np.minimum(values, self.least) / self.least - 1)
        positions: NDArray[np.float64] = np.log10(np.maximum(values, self.least)) + below
        return positions

    def inverse(self, positions: ArrayLike) -> NDArray[np.float64]:
        positions = np.asarray(positions, dtype=float)
        decades = positions - math.log10(self.least)
        with np.errstate(over="ignore"):
            values: NDArray[np.float64] = np.where(decades < 0, self.least * (1 + decades / self.gap), 10**positions)
        return values


def _set_axis(ax: Axes, axis: Axis, described: Description) -> None:
    is_x = axis is ax.xaxis
    set_scale = ax.set_xscale if is_x else ax.set_yscale
    start = described["from"]
    if described["zero_gap"]:
        scale = _ScaleWithZero(start, described["zero_gap"])
        set_scale("function", functions=(scale.forward, scale.inverse))
        start = -max(start / 5, math.ulp(0))
    elif described["scale"] == "logarithmic":
        set_scale("log")
    (ax.set_xlim if is_x else ax.set_ylim)(start, described["to"])
    axis.set_view_interval(start, described["to"], ignore=True)  # The line above widens limits that are near 1e-300.
    if described["place"] == "hidden":
        axis.set_visible(False)
        return
    at_top = described["place"] == "top"
    if at_top:
        ax.xaxis.tick_top()
        ax.xaxis.set_label_position("top")
    axis.set_label_text(described["label"], **_PLAIN)
    if described["has_grid"]:
        axis.grid(True, color="#e6e6e6")
    if described["scale"] == "linear" and not at_top:
        # These ticks follow when the user changes the limits or the size.
        axis.set_major_locator(MaxNLocator(5, steps=[1, 2, 5, 10]))
        ax.ticklabel_format(axis="x" if is_x else "y", useOffset=False)
        return
    look = dict(_PLAIN)
    if described["scale"] == "names":
        axis.set_tick_params(length=0)
        if is_x:
            look.update(rotation=45, rotation_mode="anchor", ha="left", va="bottom")
    ticks = described["ticks"]
    axis.set_ticks([tick["value"] for tick in ticks], [tick["label"] for tick in ticks], **look)
    axis.set_minor_locator(NullLocator())


def _look(style: Description) -> dict[str, Any]:
    return {
        "color": style["colour"],
        "linestyle": _DASHES[style["dash"]],
        "linewidth": style["width"] * _POINTS_A_PIXEL,
        "marker": _MARKERS[style["marker"]],
        "markersize": 4,
    }


def _numbers(values: list[float | None]) -> NDArray[np.float64]:
    return np.array(values, dtype=float)


def _draw_series(ax: Axes, all_series: list[Description], band_opacity: float) -> None:
    listed = []
    for series in all_series:
        x, colour = _numbers(series["x"]), series["style"]["colour"]
        if series["lower"]:
            lower, upper = _numbers(series["lower"]), _numbers(series["upper"])
            ax.fill_between(x, lower, upper, color=colour, alpha=band_opacity, linewidth=0)
        # The escape keeps the label plain in a legend that the user makes later.
        label = series["label"].replace("$", r"\$")
        (line,) = ax.plot(x, _numbers(series["y"]), label=label, **_look(series["style"]))
        if label:
            listed.append((line, series["label"]))
    if not listed:
        return
    # The texts are set afterwards, because a legend skips those that start with an underscore.
    lines, labels = zip(*listed, strict=True)
    legend = ax.legend(lines, ["-"] * len(lines), loc="upper left", bbox_to_anchor=(1, 1), frameon=False)
    for text, label in zip(legend.get_texts(), labels, strict=True):
        text.set(text=label, **_PLAIN)


def _draw_box(ax: Axes, box: Description) -> None:
    least, lower, median, upper, greatest = _numbers(box["marks"])
    row, colour = box["row"], box["style"]["colour"]
    top, bottom = row - 0.3, row + 0.3
    ax.plot([least, lower, math.nan, upper, greatest], [row] * 5, color=colour, linewidth=0.8)
    if math.isfinite(upper - lower):
        corners = [(lower, top), (upper, top), (upper, bottom), (lower, bottom)]
        ax.add_patch(Polygon(corners, facecolor=to_rgba(colour, 0.35), edgecolor=colour, linewidth=0.8))
    ax.plot([median, median], [top, bottom], color=colour, linewidth=2, solid_capstyle="butt")
    if outliers := box["outliers"]:
        ax.plot(_numbers(outliers), [row] * len(outliers), "o", color=colour, fillstyle="none", markersize=3.5)


def _draw_heat_map(ax: Axes, heat_map: Description) -> None:
    values = np.array(heat_map["rows"], dtype=float)
    y_edges, x_edges = (np.arange(count + 1) - 0.5 for count in values.shape)
    colours = LinearSegmentedColormap.from_list("ranks", heat_map["palette"])
    ax.pcolormesh(
        x_edges, y_edges, values, cmap=colours, vmin=heat_map["low"], vmax=heat_map["high"], edgecolors="white", lw=0.5
    )
    for (row, column), value in np.ndenumerate(values):
        colour = "white" if value < heat_map["white_below"] else "black"
        ax.text(column, row, f"{value:g}", color=colour, size="small", ha="center", va="center", in_layout=False)
