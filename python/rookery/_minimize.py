"""One run in the caller's own process."""

import contextlib
import warnings
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from rookery import _seeding
from rookery._algorithm import Algorithm, OneAlgorithm, variant
from rookery._arrays import Array
from rookery._commands import spell
from rookery._core import InputError
from rookery._definition import decorated
from rookery._problem import Function, Problem, UserProblem, problem


@dataclass(frozen=True, eq=False)
class Solution:
    """What `minimize` found. The first five names are those of SciPy's result.

    Attributes
    ----------
    x : ndarray
        The best feasible point, or else the one that violates least; rounded as it was evaluated.
    fun : float
        Its value.
    nfev : int
        The number of evaluations.
    success : bool
        Whether there is such a point, and it is feasible.
    message : str
    violation : float
        The largest constraint at `x`, and at least 0; on the constrained competitions' suites, their mean.
    constraints, equalities : ndarray
        Their values at `x`.
    outside_evaluations : int
        How many points lay outside the bounds.
    checkpoints, curve : ndarray
        Counts of evaluations, and the best feasible value at each.
    """

    x: Array
    fun: float
    nfev: int
    success: bool
    message: str
    violation: float
    constraints: Array
    equalities: Array
    outside_evaluations: int
    checkpoints: NDArray[np.int64] = field(repr=False)
    curve: Array = field(repr=False)


def minimize(
    function: Function | str,
    bounds: Any = None,
    *,
    algorithm: OneAlgorithm = "lshade",
    budget: float | str = "10000D",
    seed: int = 1,
    **options: Any,
) -> Solution:
    """Solve one problem with one run. It runs in this process, so exceptions and Ctrl-C come through.

    Parameters
    ----------
    function : callable or str
        A function of a point, a `Problem`, or the name of a built-in one.
    bounds : sequence of pairs
        For a plain function.
    algorithm : str or callable
        As in "de:population=20", or your own.
    budget : int or str
        The number of evaluations: 5000, or "100D" for so many a variable.
    seed : int
        The same seed gives the same bits, which are those of that seed's run in a sweep.
    **options
        Those of `problem`, such as `constraints`, `equalities`, `integers` and `batch`.

    Examples
    --------
    >>> rk.minimize(lambda x: (x[0] - 0.3) ** 2 + x[1], [(0, 1), (0, 5)], budget=5000).x
    """
    if isinstance(function, str) and bounds is None:
        target = problem(function, **options)
    elif isinstance(function, Problem) and bounds is None and not options:
        target = function
    elif bounds is None or isinstance(function, str):
        raise InputError("give a function with its bounds and options, or else a problem that has its own")
    else:
        target = UserProblem(function, bounds, **options)
    if not spell(seed).isdigit():
        raise InputError(f"the seed cannot be {seed!r}; give a whole number from 0")

    chosen = variant(algorithm)
    own = chosen.algorithm
    if isinstance(own, str):
        own = decorated.get(("algorithm", own.partition(":")[0].strip().lower()), own)  # type: ignore[assignment]
    with _seeding.globals_kept() if isinstance(own, Algorithm) else contextlib.nullcontext():
        found = target._objective.solve(
            str(chosen), own if isinstance(own, Algorithm) else None, spell(budget), spell(seed)
        )
    if note := found.pop("note"):
        warnings.warn(note, stacklevel=2)
    failure, is_feasible = found.pop("failure"), found.pop("feasible")
    found["checkpoints"] = np.array(found["checkpoints"], dtype=np.int64)
    message = failure or ("the run is complete" if is_feasible else "no point was feasible")
    return Solution(success=is_feasible and not failure, message=message, **found)
