"""An archive, as tables, figures and files."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal, TypedDict, Unpack, overload

import numpy as np

from rookery import _core
from rookery._commands import PathLike, call, encode, library
from rookery._core import InputError
from rookery._display import say
from rookery._options import Filters, Label, PrintOptions, ReportOptions, TableOptions, checked
from rookery._outcome import main_table, notes_of
from rookery._plots import Plots
from rookery._selection import Code, Plugins

if TYPE_CHECKING:
    import pandas as pd


class Results:
    """An archive, as `run` and `open` give it. Each use reads the file as it stands, also while a sweep writes it.

    A table is a pandas DataFrame. Its notes are shown below it, and are in ``table.attrs["notes"]``.

    Attributes
    ----------
    path : Path
    """

    def __init__(self, path: PathLike) -> None:
        self.path = Path(path).absolute()

    def __fspath__(self) -> str:
        return str(self.path)

    def __repr__(self) -> str:
        return f"rookery.open({str(self.path)!r})"

    def _repr_html_(self) -> Any:
        return self.cells._repr_html_()  # type: ignore[operator]

    @property
    def runs(self) -> pd.DataFrame:
        """A row for each run, with the columns of /runs."""
        return main_table(call("runs", self))

    @property
    def cells(self) -> pd.DataFrame:
        """A row for each algorithm, problem and dimension. The notes have the first failure of each."""
        return main_table(call("cells", self))

    @property
    def best(self) -> pd.DataFrame:
        """The best run of each cell, with its point and its constraints as arrays."""
        table = main_table(call("best", self))
        for name in ("x", "constraints"):
            table[name] = table[name].map(lambda text: np.array(text.split(), dtype=float))
        return table

    @property
    def launches(self) -> pd.DataFrame:
        """When, where and by which build the runs were done."""
        return main_table(call("launches", self))

    @property
    def plot(self) -> Plots:
        """The figures, as in ``results.plot.convergence("cec2017/f5")``."""
        return Plots(self.path)

    def curves(self, **filters: Unpack[Filters]) -> pd.DataFrame:
        """The best value and its error at each checkpoint of each run. The filters are those of `stats`."""
        from rookery._tables import long_frame

        runs = self._traces(filters)
        evaluations = [run[4].astype(np.int64) for run in runs]
        return long_frame(runs, evaluations=evaluations, best_value=[r[5] for r in runs], error=[r[6] for r in runs])

    def points(self, **filters: Unpack[Filters]) -> pd.DataFrame:
        """The result of each run, with a row for each variable, counted from 1."""
        from rookery._tables import long_frame

        runs = self._traces(filters)
        return long_frame(runs, variable=[np.arange(1, len(run[7]) + 1) for run in runs], x=[run[7] for run in runs])

    def series(self, names: str | Iterable[str] | None = None, **filters: Unpack[Filters]) -> pd.DataFrame:
        """What ``record=`` and ``search.record`` have kept, with a row for each value.

        Parameters
        ----------
        names : str or list of str, optional
            Only these series, such as "diversity". The filters are those of `stats`.
        """
        from rookery._tables import Table, long_frame

        with library():
            found, notes = _core.read_series([os.fsencode(self)], encode({"names": names, **checked(filters, Filters)}))
        columns = {
            "series": [np.full(len(each[5]), each[4], dtype=object) for each in found],
            "evaluations": [each[5].astype(np.int64) for each in found],
            "value": [each[6] for each in found],
        }
        table = Table(long_frame(found, **columns))
        table.attrs = {"notes": notes}
        return table

    def stats(self, table: str = "cells", **options: Unpack[TableOptions]) -> pd.DataFrame:
        """One table of summaries or tests.

        Parameters
        ----------
        table : str
            "cells", "tests", "means", "control", "friedman", "ranking", "p-values", "designs", "settings", "times",
            "sensitivity", "scalability", "scores", "constrained" or "digits".
        algorithms, problems, dimensions : optional
            Only these, and the algorithms in this order. A bare name covers an algorithm's variants.
        control : str or callable, optional
            What the others are tested against. The default is the best ranked.
        at : int or str, optional
            A checkpoint in place of the end: 5000, "100D" or "10%".
        values : bool
            Function values in place of errors.
        zero : float, optional
            Errors below it count as 0. The default is 1e-8 on CEC suites.
        target : float, optional
            The error that counts as success. The default is 1e-8.
        level : float, optional
            The level of the tests. The default is 0.05.
        strict_ties : bool
            Only equal numbers tie.
        names : dict, optional
            From algorithms or problems to the names that they are shown by.
        rows : list of str, optional
            For "means": a row for each of "mean", "std", "median", "best", "worst", "rank" and "sign".
        holm : bool
            Signs and p-values are corrected over the problems.
        """
        return main_table(call("stats", self, table=str(table), **checked(options, TableOptions)))

    def format(self, table: str = "means", style: str = "latex", **options: Unpack[PrintOptions]) -> str:
        """A table of `stats` as it goes into a paper: rounded, with its deviations, signs, bold type and notes.

        Parameters
        ----------
        style : {"latex", "html", "markdown", "text", "csv", "json"}
        caption, label : str, optional
        digits : int, optional
        width, height : str, optional
            Of your LaTeX document's text, such as "516pt".
        """
        output = call("stats", self, table=str(table), style=style, **checked(options, PrintOptions))
        *others, last = output.tables
        return "\n".join([*(part.render(style, []) for part in others), last.render(style, output.notes)])

    def report(
        self,
        output: PathLike = "report.html",
        *,
        figures: PathLike | None = None,
        title: str | None = None,
        **options: Unpack[ReportOptions],
    ) -> Path:
        """Write one HTML file with the verdict, the tables and the figures, and return its path.

        The folder `figures` also gets each figure as SVG and PDF. The options are those of `stats`.
        """
        _tell(call("report", self, output=output, figures=figures, title=title, **checked(options, ReportOptions)))
        return Path(output)

    def export(self, kind: str, folder: PathLike, **filters: Unpack[Filters]) -> Path:
        """Write the results for other tools, and return the folder. The kinds are "csv", "cec", "ioh" and "coco"."""
        _tell(call("export", self, to=kind, output=folder, **checked(filters, Filters)))
        return Path(folder)

    def remove(self, *, dry_run: bool = False, lock: bool = True, **filters: Unpack[Filters]) -> pd.DataFrame:
        """Take the cells that pass all the filters out of the archive, and list them."""
        return main_table(call("remove", self, dry_run=dry_run, no_lock=not lock, **checked(filters, Filters)))

    def rename(self, old: Label, new: str, *, problem: bool = False, lock: bool = True) -> None:
        """Give an algorithm, or a problem, another name in the archive."""
        _tell(call("rename", self, old=old, new=new, is_problem=problem, no_lock=not lock))

    def _traces(self, filters: Filters) -> list[tuple[Any, ...]]:
        with library():
            return _core.read_traces([os.fsencode(self)], encode(checked(filters, Filters)))


def open(path: PathLike) -> Results:
    """Open an archive. It raises InputError if the file is none."""
    call("launches", path)
    return Results(path)


def merge(
    archives: Iterable[PathLike], output: PathLike, *, accept_changes: bool = False, lock: bool = True
) -> Results:
    """Join archives, such as the shards of a sweep. If `output` exists, its runs are kept and joined too."""
    paths = [archives] if isinstance(archives, str | os.PathLike) else list(archives)
    if not paths:
        raise InputError("there is no archive to merge; give at least one")
    _tell(call("merge", *paths, output=output, accept_changes=accept_changes, no_lock=not lock))
    return Results(output)


class ImportOptions(TypedDict, total=False):
    layout: str | None
    algorithm: str | None
    problem: str | None
    dimension: int | None
    budget: float | str | None
    runs: int | None
    errors: bool
    values: bool
    suite: str | None
    numbering: str | None
    names: Mapping[str, str] | None
    headings: Mapping[str, str] | None
    columns: str | None
    decimal: str | None
    plugins: Plugins | None
    lock: bool


@overload
def import_results(
    files: PathLike | Iterable[PathLike],
    output: PathLike,
    *,
    dry_run: Literal[False] = False,
    **options: Unpack[ImportOptions],
) -> Results: ...
@overload
def import_results(
    files: PathLike | Iterable[PathLike],
    output: PathLike | None = None,
    *,
    dry_run: Literal[True],
    **options: Unpack[ImportOptions],
) -> pd.DataFrame: ...
def import_results(
    files: PathLike | Iterable[PathLike],
    output: PathLike | None = None,
    *,
    dry_run: bool = False,
    **options: Unpack[ImportOptions],
) -> Results | pd.DataFrame:
    """Add results from another program or a paper to an archive, new or existing.

    Parameters
    ----------
    files : path or list of paths
        Tables of runs or of means, competition files, logs of IOHprofiler or COCO, or folders of these.
    dry_run : bool
        Return a table of how the files are read, and write nothing.
    layout : {"long", "wide", "summary", "cec", "ioh", "coco", "csv"}, optional
        All but "wide" are recognised.
    algorithm, problem, dimension, budget : optional
        For files without one.
    runs : int, optional
        The number of runs behind published means.
    errors, values : bool
        The numbers are errors, or function values.
    suite : str, optional
        The suite of names such as F1, and of competition files.
    numbering : {"code", "report"}, optional
        CEC2017's code counts 1 and 3 to 30, and its revised report 1 to 29.
    names : dict, optional
        The problem that a name stands for: ``{"Sphere": "classic/f1"}``.
    headings : dict, optional
        What a long table calls a column: ``{"best_value": "Cost"}``.
    columns : {"problems", "algorithms", "runs"}, optional
        What the columns of a sheet are.
    decimal : {"point", "comma"}, optional
        Where the file leaves it open.
    """
    paths = [files] if isinstance(files, str | os.PathLike) else list(files)
    if not paths:
        raise InputError("there is no file to import; give at least one")
    flags: dict[str, Any] = dict(checked(options, ImportOptions))
    for keyword, flag in (("names", "map"), ("headings", "column")):
        flags[flag] = [f"{left}={right}" for left, right in (flags.pop(keyword, None) or {}).items()] or None
    flags["no_lock"] = not flags.pop("lock", True)
    with Code(flags.pop("plugins", None)).plugins() as plugins:
        answer = call("import", *paths, output=output, dry_run=dry_run, plugin=plugins, **flags)
    if dry_run or output is None:
        return main_table(answer)
    _tell(answer)
    return Results(output)


def import_csv(file: PathLike, output: PathLike, **options: Unpack[ImportOptions]) -> Results:
    """`import_results` for one file."""
    return import_results(file, output, **options)


def _tell(output: _core.Output) -> None:
    for line in notes_of(output):
        say(line)
