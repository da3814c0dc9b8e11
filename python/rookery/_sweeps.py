"""The commands that do runs."""

from __future__ import annotations

import os
import warnings
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, TypeAlias

from rookery._commands import PathLike, call
from rookery._core import InputError
from rookery._display import say
from rookery._options import Labels, Numbers
from rookery._outcome import Outcome, main_table
from rookery._problem import BuiltInProblem
from rookery._results import Results
from rookery._selection import Algorithms, Code, Plugins, Problems, flattened

if TYPE_CHECKING:
    import pandas as pd

Budget: TypeAlias = float | str


class FailedRunsWarning(RuntimeWarning):
    """Some runs of a sweep failed. The others are stored, and the same call tries these again."""


def run(
    algorithms: Algorithms | None = None,
    problems: Problems | None = None,
    *,
    dimensions: Numbers | None = None,
    seeds: Numbers | None = None,
    runs: int | None = None,
    budget: Budget | None = None,
    record: str | Iterable[str] | None = None,
    protocol: str | None = None,
    output: PathLike | None = None,
    threads: int | None = None,
    timeout: float | None = None,
    redo: Labels | None = None,
    accept_changes: bool = False,
    sweep: PathLike | None = None,
    plugins: Plugins | None = None,
    shard: str | None = None,
    lock: bool = True,
    quiet: bool = False,
) -> Results:
    """Run every algorithm on every problem into an archive. Runs that the archive has already are not done again.

    Parameters
    ----------
    algorithms : str, callable, or a list or dict of them
        Names such as "de:F=0.7", your functions, variants and grids. The keys of a dict are labels.
    problems : str, Problem, or a list of them
        Suites, functions or ranges, such as "cec2017/f1-f5", and your own problems.
    dimensions : int or list of int, optional
        The default is each function's usual one.
    seeds : list of int, optional
        The default is 1 to 30.
    runs : int, optional
        Short for the seeds from 1 to it.
    budget : int or str, optional
        Evaluations for a run: 50000, or "10000D", the default.
    record : str or list of str, optional
        Any of "diversity", "history", "series" and "marks". Stored runs that lack them are done again.
    protocol : str, optional
        A competition, such as "cec2025". It gives the problems, dimensions, runs and budget that are not stated, and
        the algorithm "champions" stands for its winners.
    output : path
        The archive.
    threads : int, optional
        How many runs go on at once. The default is one a core.
    timeout : float, optional
        A run of your own code that takes more seconds fails.
    redo : str, callable, or a list of them, optional
        The algorithms whose stored runs are replaced.
    accept_changes : bool
        Take changed code for the same as that of the stored runs.
    sweep : path, optional
        A sweep file. The other arguments override it.
    plugins : path, callable, or a list of them, optional
        Plug-in files, and functions that a sweep file names.
    shard : str, optional
        "2/8" does only the second of eight shares.
    lock : bool
        False is for a file system without locks.
    quiet : bool
        Show no progress.

    Returns
    -------
    Results
        The whole archive.

    Raises
    ------
    InputError
        Before any run, for something impossible.
    KeyboardInterrupt
        After Ctrl-C, with the finished runs saved.

    Warns
    -----
    FailedRunsWarning
        If runs failed.
    """
    if output is None and sweep is None:
        raise InputError('no archive is named; add output="results.h5"')
    code = Code(plugins, sweep)
    block = _block(code, algorithms, problems, dimensions) | {"seeds": seeds, "runs": runs, "budget": budget}
    launch = _launch(output, threads, timeout, redo, accept_changes, quiet)
    block |= {"record": record, "protocol": protocol}
    with code.plugins() as files:
        done = call("run", file=sweep, plugin=files, shard=shard, no_lock=not lock, **block, **launch)
    for note in done.notes:
        say(f"note: {note}")
    if done.failed:
        text = f"{done.failed_runs} of the runs failed; see the columns failure and note of results.runs"
        warnings.warn(text, FailedRunsWarning, stacklevel=2)
    return Results(os.fsdecode(done.summary))


def estimate(
    algorithms: Algorithms | None = None,
    problems: Problems | None = None,
    *,
    dimensions: Numbers | None = None,
    sweep: PathLike | None = None,
    plugins: Plugins | None = None,
    **options: Any,
) -> Outcome:
    """Check a sweep, count its runs, and estimate its time and size. It takes the arguments of `run`."""
    if unknown := options.keys() - run.__kwdefaults__.keys():  # type: ignore[union-attr]
        raise TypeError(f"estimate() got an unexpected keyword argument {min(unknown)!r}")
    code = Code(plugins, sweep)
    block = _block(code, algorithms, problems, dimensions)
    with code.plugins() as files:
        return Outcome._of(call("run", dry_run=True, file=sweep, plugin=files, **block, **options))


def audit(
    algorithms: Algorithms,
    *,
    output: PathLike = "audit",
    dimension: int = 30,
    runs: int = 20,
    budget: Budget = 50_000,
    strict_ties: bool = False,
    threads: int | None = None,
    timeout: float | None = None,
    redo: Labels | None = None,
    accept_changes: bool = False,
    plugins: Plugins | None = None,
    quiet: bool = False,
) -> Outcome:
    """Test algorithms for bias towards the centre of the box.

    The folder `output` gets the archive and a report. The other arguments are those of `run`.

    Returns
    -------
    Outcome
        With the tables "losses" and "verdicts".
    """
    code = Code(plugins)
    block = {"algorithms": code.algorithms(algorithms), "dimensions": dimension, "runs": runs, "budget": budget}
    launch = _launch(output, threads, timeout, redo, accept_changes, quiet)
    with code.plugins() as files:
        return Outcome._of(call("audit", plugin=files, strict_ties=strict_ties, **block, **launch))


def complexity(
    algorithms: Algorithms,
    *,
    rule: str = "cec2017",
    problems: str | Iterable[str] | None = None,
    dimensions: Numbers | None = None,
    timeout: float | None = None,
    plugins: Plugins | None = None,
) -> Outcome:
    """Time the competitions' measure of an algorithm's own cost, on one thread.

    The rule "cec2017" gives (T2 - T1)/T0, and "cec2024" gives (T2 - T1)/T1. `problems` and `dimensions` replace the
    rule's own.
    """
    code = Code(plugins)
    block = {"algorithms": code.algorithms(algorithms), "problems": problems, "dimensions": dimensions}
    with code.plugins() as files:
        return Outcome._of(call("complexity", plugin=files, rule=rule, timeout=timeout, **block))


def reproduce(
    study: str,
    *,
    output: PathLike | None = None,
    tables: str | int | Iterable[str | int] | None = None,
    algorithms: Labels | None = None,
    substitute: Algorithms | None = None,
    runs: int | None = None,
    dry_run: bool = False,
    threads: int | None = None,
    timeout: float | None = None,
    redo: Labels | None = None,
    accept_changes: bool = False,
    plugins: Plugins | None = None,
    quiet: bool = False,
) -> Outcome:
    """Run a paper's protocol, and compare with its published numbers.

    Parameters
    ----------
    study : str
        Such as "gfcs".
    output : path, optional
        The folder. The default is reproduce-NAME.
    tables, algorithms : optional
        Only these tables and columns of the paper.
    substitute : str or callable, optional
        It runs in the place of `algorithms`.
    runs : int, optional
        In place of the paper's number.
    dry_run : bool
        Only count the runs and estimate their time.
    """
    code = Code(plugins)
    part = {"table": tables, "algorithms": algorithms, "substitute": code.algorithms(substitute), "runs": runs}
    launch = _launch(output, threads, timeout, redo, accept_changes, quiet)
    with code.plugins() as files:
        return Outcome._of(call("reproduce", study, plugin=files, dry_run=dry_run, **part, **launch))


def regress(
    baseline: PathLike,
    candidate: PathLike | None = None,
    *,
    exact: bool = False,
    plugins: Plugins | None = None,
    sweep: PathLike | None = None,
    algorithms: Labels | None = None,
    problems: Labels | None = None,
    dimensions: Numbers | None = None,
    level: float | None = None,
    zero: float | None = None,
    strict_ties: bool = False,
    junit: PathLike | None = None,
    output: PathLike | None = None,
    threads: int | None = None,
    timeout: float | None = None,
    quiet: bool = False,
) -> Outcome:
    """Check that results have not got worse.

    Parameters
    ----------
    baseline : path or Results
    candidate : path or Results, optional
        Without one, the baseline's runs are done again.
    exact : bool
        Any changed bit counts as a regression.
    plugins : path, callable, or a list of them, optional
        Your algorithms and problems, for doing the runs again.
    algorithms, problems, dimensions, level, zero, strict_ties : optional
        As for `Results.stats`.
    junit, output : path, optional
        Also write JUnit XML, and keep the new runs as an archive.

    Returns
    -------
    Outcome
        With the table "changes". It is false if there is a regression.
    """
    code = Code(plugins, sweep)
    code.algorithms([each for each in flattened(algorithms) if callable(each)])
    filters = {"algorithms": algorithms, "problems": problems, "dimensions": dimensions}
    rules = {"exact": exact, "level": level, "zero": zero, "strict_ties": strict_ties}
    paths = {"candidate": candidate, "junit": junit, "sweep": sweep}
    launch = _launch(output, threads, timeout, None, False, quiet)
    with code.plugins() as files:
        return Outcome._of(call("regress", baseline, plugin=files, **filters, **rules, **paths, **launch))


def algorithms(name: str | None = None, *, plugins: Plugins | None = None) -> pd.DataFrame:
    """List the algorithms, or the parameters of one."""
    with Code(plugins).plugins() as files:
        return main_table(call("list", kind="algorithms", name=name, plugin=files))


def problems(name: str | None = None, *, plugins: Plugins | None = None) -> pd.DataFrame:
    """List the problems, or those of one suite with their options."""
    with Code(plugins).plugins() as files:
        return main_table(call("list", kind="problems", name=name, plugin=files))


def protocols() -> pd.DataFrame:
    """List the competitions' protocols."""
    return main_table(call("list", kind="protocols"))


def _block(code: Code, algorithms: Algorithms | None, problems: Any, dimensions: Numbers | None) -> dict[str, Any]:
    problems = None if problems is None else list(flattened(problems))
    sizes = {each.dimension for each in problems or () if isinstance(each, BuiltInProblem) and each._request[1]}
    if dimensions is None and sizes:
        if len(sizes) > 1:
            raise InputError("a sweep has the same dimensions for all its problems; give dimensions=, or run twice")
        dimensions = sizes
    return {"algorithms": code.algorithms(algorithms), "problems": code.problems(problems), "dimensions": dimensions}


def _launch(
    output: PathLike | None, threads: int | None, timeout: float | None, redo: Any, accept_changes: bool, quiet: bool
) -> dict[str, Any]:
    if redo is True:
        raise InputError("redo names the algorithms whose runs are replaced, as in redo=[my_de]")
    options = {"output": output, "threads": threads, "timeout": timeout, "redo": redo or None}
    return options | {"accept_changes": accept_changes, "quiet": quiet}
