"""The figures of the report, one at a time, on matplotlib's axes."""

from __future__ import annotations

from typing import TYPE_CHECKING, Unpack

from rookery._commands import PathLike, call
from rookery._options import Analysis, Label, checked

if TYPE_CHECKING:
    from matplotlib.axes import Axes


class Plots:
    """What `Results.plot` is. Each method draws on `ax`, or on a new figure, and returns the axes.

    `problem` and `dimension` may be left out where the results have only one. The options are those of
    `Results.stats`.
    """

    def __init__(self, archive: PathLike) -> None:
        self._archive = archive

    def _draw(
        self, kind: str, problem: Label | None, dimension: int | None, ax: Axes | None, options: Analysis
    ) -> Axes:
        from rookery._drawing import draw

        shown = {"kind": kind, "problem": problem, "dimension": dimension}
        return draw(call("figure", self._archive, **shown, **checked(options, Analysis)).summary.decode(), ax)

    def convergence(
        self,
        problem: Label | None = None,
        dimension: int | None = None,
        *,
        ax: Axes | None = None,
        **options: Unpack[Analysis],
    ) -> Axes:
        """The median curve of each algorithm on one problem, with its quartiles."""
        return self._draw("convergence", problem, dimension, ax, options)

    def box(
        self,
        problem: Label | None = None,
        dimension: int | None = None,
        *,
        ax: Axes | None = None,
        **options: Unpack[Analysis],
    ) -> Axes:
        """The final results of each algorithm on one problem."""
        return self._draw("box", problem, dimension, ax, options)

    def scalability(self, problem: Label | None = None, *, ax: Axes | None = None, **options: Unpack[Analysis]) -> Axes:
        """The results on one problem against the dimension."""
        return self._draw("scalability", problem, None, ax, options)

    def ranks(
        self,
        problem: Label | None = None,
        dimension: int | None = None,
        *,
        ax: Axes | None = None,
        **options: Unpack[Analysis],
    ) -> Axes:
        """A map of each algorithm's rank on each problem of a suite or a range; by default of all."""
        return self._draw("ranks", problem, dimension, ax, options)

    def running_time(
        self,
        problem: Label | None = None,
        dimension: int | None = None,
        *,
        ax: Axes | None = None,
        **options: Unpack[Analysis],
    ) -> Axes:
        """The share of the targets that each algorithm has reached, against the evaluations."""
        return self._draw("running_time", problem, dimension, ax, options)

    def critical_difference(
        self,
        problem: Label | None = None,
        dimension: int | None = None,
        *,
        ax: Axes | None = None,
        **options: Unpack[Analysis],
    ) -> Axes:
        """The mean ranks, with a bar over those that do not differ significantly."""
        return self._draw("critical_difference", problem, dimension, ax, options)
