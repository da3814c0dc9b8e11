"""Figures: a panel at a time on matplotlib's axes, or whole pages for a paper."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Unpack

from rookery._commands import PathLike, call
from rookery._options import Label, PageOptions, PanelOptions, checked

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure


class Plots:
    """What `Results.plot` is. All methods but `save` and `pages` draw one panel on `ax`, or on a new figure.

    `problem` and `dimension` may be left out where the results have only one. The options are those of
    `Results.stats`, and these:

    Other Parameters
    ----------------
    curve : {"median", "mean"}
    bands : {"all", "control", "none"}
    colours : dict, optional
        From labels to colours such as "#0072B2".
    title : str, optional
    """

    def __init__(self, archive: PathLike) -> None:
        self._archive = archive

    def _draw(
        self,
        kind: str,
        problem: Label | None,
        dimension: int | None,
        ax: Axes | None,
        options: PanelOptions,
        series: str | None = None,
    ) -> Axes:
        from rookery._drawing import draw

        shown = {"kind": kind, "problem": problem, "dimension": dimension, "series": series, "one_panel": True}
        return draw(call("figure", self._archive, **shown, **checked(options, PanelOptions)).summary.decode(), ax)

    def save(self, kind: str, output: PathLike, **options: Unpack[PageOptions]) -> list[Path]:
        """Write a figure with a panel for each problem as PDF, SVG or PNG, and return the file of each page.

        Parameters
        ----------
        kind : str
            The name of one of the other methods, or "behaviour" for all that was recorded of the control.
        width : str, optional
            "column", "page" or a length such as "120mm".
        columns : int, optional
            Panels side by side.
        """
        written = call("figure", self._archive, kind=kind, output=output, **checked(options, PageOptions))
        return [Path(str(name)) for name in written.tables[0].column(0)]

    def pages(self, kind: str, **options: Unpack[PageOptions]) -> list[Figure]:
        """The same pages as figures of pyplot's, to restyle before you save them."""
        import matplotlib.pyplot as plt

        from rookery._drawing import draw_page

        described = call("figure", self._archive, kind=kind, **checked(options, PageOptions)).summary
        return [draw_page(line.decode(), plt.figure()) for line in described.splitlines()]

    def convergence(
        self,
        problem: Label | None = None,
        dimension: int | None = None,
        *,
        ax: Axes | None = None,
        **options: Unpack[PanelOptions],
    ) -> Axes:
        """The best result so far of each algorithm on one problem."""
        return self._draw("convergence", problem, dimension, ax, options)

    def box(
        self,
        problem: Label | None = None,
        dimension: int | None = None,
        *,
        ax: Axes | None = None,
        **options: Unpack[PanelOptions],
    ) -> Axes:
        """The final results of each algorithm on one problem."""
        return self._draw("box", problem, dimension, ax, options)

    def scalability(
        self, problem: Label | None = None, *, ax: Axes | None = None, **options: Unpack[PanelOptions]
    ) -> Axes:
        """The results on one problem against the dimension."""
        return self._draw("scalability", problem, None, ax, options)

    def ranks(
        self,
        problem: Label | None = None,
        dimension: int | None = None,
        *,
        ax: Axes | None = None,
        **options: Unpack[PanelOptions],
    ) -> Axes:
        """A map of each algorithm's rank on each problem of a suite or a range; by default of all."""
        return self._draw("ranks", problem, dimension, ax, options)

    def running_time(
        self,
        problem: Label | None = None,
        dimension: int | None = None,
        *,
        ax: Axes | None = None,
        **options: Unpack[PanelOptions],
    ) -> Axes:
        """The share of the targets that each algorithm has reached, against the evaluations."""
        return self._draw("running_time", problem, dimension, ax, options)

    def critical_difference(
        self,
        problem: Label | None = None,
        dimension: int | None = None,
        *,
        ax: Axes | None = None,
        **options: Unpack[PanelOptions],
    ) -> Axes:
        """The mean ranks, with a bar over those that do not differ significantly."""
        return self._draw("critical_difference", problem, dimension, ax, options)

    def sensitivity(
        self,
        problem: Label | None = None,
        dimension: int | None = None,
        *,
        ax: Axes | None = None,
        **options: Unpack[PanelOptions],
    ) -> Axes:
        """The mean rank, or on one problem the mean result, for each value of the one parameter that varies."""
        return self._draw("sensitivity", problem, dimension, ax, options)

    def diversity(
        self,
        problem: Label | None = None,
        dimension: int | None = None,
        *,
        ax: Axes | None = None,
        **options: Unpack[PanelOptions],
    ) -> Axes:
        """The spread of the points that each algorithm evaluated, from runs with ``record="diversity"``."""
        return self._draw("diversity", problem, dimension, ax, options)

    def mean_fitness(
        self,
        problem: Label | None = None,
        dimension: int | None = None,
        *,
        ax: Axes | None = None,
        **options: Unpack[PanelOptions],
    ) -> Axes:
        """The mean value of the points that each algorithm evaluated, from recorded runs."""
        return self._draw("mean_fitness", problem, dimension, ax, options)

    def balance(
        self,
        problem: Label | None = None,
        dimension: int | None = None,
        *,
        ax: Axes | None = None,
        **options: Unpack[PanelOptions],
    ) -> Axes:
        """The control's shares of exploration and exploitation, from runs with ``record="diversity"``."""
        return self._draw("balance", problem, dimension, ax, options)

    def history(
        self,
        problem: Label | None = None,
        dimension: int | None = None,
        *,
        ax: Axes | None = None,
        **options: Unpack[PanelOptions],
    ) -> Axes:
        """The points that the control's first run evaluated, from runs with ``record="history"``."""
        return self._draw("history", problem, dimension, ax, options)

    def trajectory(
        self,
        problem: Label | None = None,
        dimension: int | None = None,
        *,
        ax: Axes | None = None,
        **options: Unpack[PanelOptions],
    ) -> Axes:
        """The first variable in the control's first run, from runs with ``record="history"``."""
        return self._draw("trajectory", problem, dimension, ax, options)

    def series(
        self,
        name: str,
        problem: Label | None = None,
        dimension: int | None = None,
        *,
        ax: Axes | None = None,
        **options: Unpack[PanelOptions],
    ) -> Axes:
        """A series that algorithms gave to `search.record`."""
        return self._draw("series", problem, dimension, ax, options, name)
