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
from matplotlib.lines import Line2D
from matplotlib.patches import Polygon, Rectangle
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
    "plus": "+",
    "star": (6, 2, 0),
}
_PLAIN: dict[str, Any] = {"parse_math": False, "usetex": False}
_OUTLINED: dict[str, Any] = {"edgecolor": "#333333", "linewidth": 0.45}
_PRINT_STYLE = {
    "axes.edgecolor": "#333333",
    "axes.linewidth": 0.6,
    "grid.linewidth": 0.5,
    "svg.fonttype": "none",  # Text stays text, which the browser can show in any script.
    "svg.hashsalt": "rookery",  # Otherwise the identifiers are random.
    "pdf.fonttype": 42,  # Journals refuse Type 3 fonts.
}
_WITHOUT_DATE: dict[str, Any] = {"svg": {"Date": None}, "pdf": {"CreationDate": None}, "png": {}}
_settings_lock = threading.Lock()


def draw(description: str, ax: Axes | None = None) -> Axes:
    """Draw a figure of one panel on `ax`, or on a new figure of pyplot's, in the user's own matplotlib style."""
    (panel,) = json.loads(description)["panels"]
    if ax is None:
        import matplotlib.pyplot as plt

        width, height = matplotlib.rcParams["figure.figsize"]
        needed = (panel["frame"]["height"] + 60) / _PIXELS_AN_INCH * matplotlib.rcParams["font.size"] / 8
        ax = plt.figure(figsize=(width, max(0.8 * height, needed)), layout="constrained").add_subplot()
    _draw_panel(ax, panel, follows_user=True)
    _add_own_legend(ax, panel["series"])
    return ax


def draw_page(description: str, page: Figure) -> Figure:
    """Draw a whole figure where the engine has placed its parts, at its size in print."""
    figure = json.loads(description)
    width, height, sizes = figure["width"], figure["height"], figure["sizes"]
    font = sizes["font"] * _POINTS_A_PIXEL
    page.set_layout_engine("none")
    page.set_size_inches(width / _PIXELS_AN_INCH, height / _PIXELS_AN_INCH)
    for panel in figure["panels"]:
        frame = panel["frame"]
        bottom = 1 - (frame["top"] + frame["height"]) / height
        ax = page.add_axes((frame["left"] / width, bottom, frame["width"] / width, frame["height"] / height))
        ax.tick_params(labelsize=font, length=sizes["tick"] * _POINTS_A_PIXEL, pad=1.5, width=0.6)
        _draw_panel(ax, panel, follows_user=False)
        if panel["title"] and panel["x"]["place"] != "top":
            ax.set_title(panel["title"], y=1, pad=3.5, **_PLAIN)  # With y, there is no search for its place.
        ax.xaxis.labelpad = ax.yaxis.labelpad = 2
        for text in (ax.title, ax.xaxis.label, ax.yaxis.label, *ax.texts):
            text.set_fontsize(font)
    for entry in figure["legend"]:
        y = 1 - entry["y"] / height
        x = (entry["x"] + sizes["sample"] * np.array([0, 0.5, 1])) / width
        if entry["is_area"]:
            tall, colour = sizes["patch"] / height, entry["style"]["colour"]
            page.add_artist(Rectangle((x[0], y - tall / 2), x[-1] - x[0], tall, facecolor=colour, **_OUTLINED))
        else:
            page.add_artist(Line2D(x, [y] * 3, markevery=[1], **_look(entry["style"])))
        page.text(x[-1] + sizes["sample_gap"] / width, y, entry["label"], size=font, va="center_baseline", **_PLAIN)
    return page


def render(description: str, format: str) -> bytes:
    """The figure as an "svg", "pdf" or "png" file, with the same bytes whatever the time and the user's settings."""
    file = io.BytesIO()
    dots = _PIXELS_AN_INCH * json.loads(description)["sizes"]["png"]
    # matplotlib takes some of these settings only from its global ones, which the context puts back.
    with _settings_lock, matplotlib.style.context(["default", _PRINT_STYLE]), warnings.catch_warnings():
        if format == "svg":
            warnings.filterwarnings("ignore", "Glyph .* missing")
        draw_page(description, Figure()).savefig(file, format=format, dpi=dots, metadata=_WITHOUT_DATE[format])
    return file.getvalue()


def _draw_panel(ax: Axes, panel: Description, follows_user: bool) -> None:
    for side, spine in ax.spines.items():
        if panel["heat_map"] or (panel["x"]["place"] == "top" and side != "top"):
            spine.set_visible(False)
    ax.set_axisbelow(True)
    if panel["title"]:
        ax.set_title(panel["title"], **_PLAIN)
    _set_axis(ax, ax.xaxis, panel["x"], follows_user)
    _set_axis(ax, ax.yaxis, panel["y"], follows_user)
    if panel["backdrop"]:
        extent = (*ax.get_xlim(), *ax.get_ylim())
        ax.imshow(panel["backdrop"], "gray", vmin=0, vmax=1, origin="lower", extent=extent, aspect="auto")
    for layer in panel["bars"]:
        _draw_bars(ax, layer, panel["bar_width"])
    for series in panel["series"]:
        _draw_series(ax, series, panel["band_opacity"])
    for box in panel["boxes"]:
        _draw_box(ax, box)
    if panel["heat_map"]:
        _draw_heat_map(ax, panel["heat_map"])
    for guide in panel["guides"]:
        ax.plot(guide["x"], guide["y"], clip_on=False, zorder=1.9, solid_capstyle="butt", **_look(guide["style"]))
    for label in panel["side_labels"]:
        edge, side = (0, "right") if label["is_left"] else (1, "left")
        place: dict[str, Any] = {"xycoords": ax.get_yaxis_transform(), "textcoords": "offset points", "va": "center"}
        ax.annotate(label["text"], (edge, label["y"]), (18 * edge - 9, 0), ha=side, **place, **_PLAIN)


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


def _set_axis(ax: Axes, axis: Axis, described: Description, follows_user: bool) -> None:
    is_x = axis is ax.xaxis
    set_scale = ax.set_xscale if is_x else ax.set_yscale
    start = described["from"]
    if described["zero_gap"]:
        scale = _ScaleWithZero(start, described["zero_gap"])
        set_scale("function", functions=(scale.forward, scale.inverse))
        start = -max(start / 2, math.ulp(0))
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
    if described["scale"] == "linear" and not at_top and follows_user:
        # These ticks follow when the user changes the limits or the size.
        axis.set_major_locator(MaxNLocator(5, steps=[1, 2, 5, 10]))
        ax.ticklabel_format(axis="x" if is_x else "y", useOffset=False, useMathText=True, scilimits=(-4, 5))
        return
    look = dict(_PLAIN)
    if described["scale"] == "names" and (at_top or not is_x):
        axis.set_tick_params(length=0)
    if described["is_turned"]:
        look.update(rotation=90)
    ticks = described["ticks"]
    axis.set_ticks([tick["value"] for tick in ticks], [tick["label"] for tick in ticks], **look)
    axis.set_minor_locator(NullLocator())


def _look(style: Description) -> dict[str, Any]:
    return {
        "color": style["colour"],
        "linestyle": _DASHES[style["dash"]],
        "linewidth": style["width"] * _POINTS_A_PIXEL,
        "marker": _MARKERS[style["marker"]],
        "markersize": style["marker_size"]
        * _POINTS_A_PIXEL
        * (0.85 if style["marker"] in ("square", "diamond") else 1),
        "markerfacecolor": style["colour"] if style["is_filled"] else "none",
        "markeredgewidth": 0.8 if style["marker_size"] > 3 else 0.3,
    }


def _numbers(values: list[float | None]) -> NDArray[np.float64]:
    return np.array(values, dtype=float)


def _draw_series(ax: Axes, series: Description, band_opacity: float) -> None:
    x, style = _numbers(series["x"]), series["style"]
    if series["lower"]:
        lower, upper = _numbers(series["lower"]), _numbers(series["upper"])
        ax.fill_between(x, lower, upper, color=style["colour"], alpha=band_opacity, linewidth=0)
    # The escape keeps the label plain in a legend that the user makes later.
    label = series["label"].replace("$", r"\$")
    marked = (series["first_marker"], series["marker_step"])
    ax.plot(x, _numbers(series["y"]), label=label, markevery=marked, zorder=2 + style["width"] / 10, **_look(style))


def _add_own_legend(ax: Axes, all_series: list[Description]) -> None:
    listed = [series for series in all_series if series["label"]]
    if not listed:
        return
    # The texts are set afterwards, because a legend skips those that start with an underscore.
    samples = [Line2D([], [], **_look(series["style"])) for series in listed]
    legend = ax.legend(samples, ["-"] * len(listed), loc="upper left", bbox_to_anchor=(1, 1), frameon=False)
    for text, series in zip(legend.get_texts(), listed, strict=True):
        text.set(text=series["label"], **_PLAIN)


def _draw_box(ax: Axes, box: Description) -> None:
    least, lower, median, upper, greatest = _numbers(box["marks"])
    row, colour = box["row"], box["style"]["colour"]
    top, bottom, width = row - 0.32, row + 0.32, box["style"]["width"] / 2
    ax.plot([least, lower, math.nan, upper, greatest], [row] * 5, color=colour, linewidth=width)
    if math.isfinite(upper - lower):
        corners = [(lower, top), (upper, top), (upper, bottom), (lower, bottom)]
        ax.add_patch(Polygon(corners, facecolor=to_rgba(colour, 0.3), edgecolor=colour, linewidth=width))
    ax.plot([median, median], [top, bottom], color=colour, linewidth=1.5, solid_capstyle="butt")
    if outliers := box["outliers"]:
        ax.plot(_numbers(outliers), [row] * len(outliers), "o", color=colour, fillstyle="none", markersize=3, mew=0.6)


def _draw_bars(ax: Axes, layer: Description, width: float) -> None:
    ink = "white" if layer["is_dark"] else "black"
    for column, (lower, upper, number) in enumerate(zip(layer["lower"], layer["upper"], layer["numbers"], strict=True)):
        if upper > lower:
            ax.bar(column, upper - lower, width, lower, color=layer["colour"], **_OUTLINED)
            ax.text(column, (lower + upper) / 2, number, color=ink, ha="center", va="center_baseline", in_layout=False)


def _draw_heat_map(ax: Axes, heat_map: Description) -> None:
    values = np.array(heat_map["rows"], dtype=float)
    y_edges, x_edges = (np.arange(count + 1) - 0.5 for count in values.shape)
    colours = LinearSegmentedColormap.from_list("ranks", heat_map["palette"])
    ax.pcolormesh(
        x_edges, y_edges, values, cmap=colours, vmin=heat_map["low"], vmax=heat_map["high"], edgecolors="white", lw=0.5
    )
    for (row, column), value in np.ndenumerate(values) if heat_map["has_numbers"] else ():
        colour = "white" if value < heat_map["white_below"] else "black"
        ax.text(column, row, f"{value:g}", color=colour, ha="center", va="center_baseline", in_layout=False)
