"""Problems as callables: the built-in ones, and Python functions."""

import functools
import math
import operator
from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple, TypeAlias, overload

import numpy as np
from numpy.typing import ArrayLike

from rookery import _core, _seeding
from rookery._algorithm import Setting, Variant
from rookery._arrays import Array, as_numbers
from rookery._core import InputError
from rookery._definition import Definition, decorated

Function: TypeAlias = Callable[..., Any]
Constraints: TypeAlias = Function | Sequence[Function] | int | None
_KINDS = "constraints", "equalities"


class Problem:
    """A function with its bounds, as `problem` makes it.

    Call it with a point for a float, or with a matrix that has a point a row for an array. The values are the
    function's own, without a penalty or a change of sign.

    Attributes
    ----------
    name : str
    dimension : int
    """

    name: str
    dimension: int

    @functools.cached_property
    def _objective(self) -> _core.Objective:
        raise NotImplementedError

    def __call__(self, x: ArrayLike) -> Any:
        return self._objective.values(x)

    def constraints(self, x: ArrayLike) -> Array:
        """The inequalities' values at a point, or a row of them for each point. At most 0 is feasible."""
        return self._objective.constraints(x)[..., : self._objective.inequality_count]

    def equalities(self, x: ArrayLike) -> Array:
        """The same for the equalities, which must be near 0."""
        return self._objective.constraints(x)[..., self._objective.inequality_count :]

    @property
    def lower(self) -> Array:
        """The lower bound of each variable."""
        return self._objective.lower

    @property
    def upper(self) -> Array:
        """The upper bound of each variable."""
        return self._objective.upper

    @property
    def bounds(self) -> list[tuple[float, float]]:
        """A pair for each variable, as SciPy takes them."""
        return list(zip(self.lower.tolist(), self.upper.tolist(), strict=True))

    @property
    def optimum(self) -> float:
        """The best value within the bounds, or NaN if that is unknown."""
        return self._objective.optimum

    @property
    def maximise(self) -> bool:
        """Whether larger values are better."""
        return self._objective.maximise

    def __repr__(self) -> str:
        return f"<problem {self.name}, D = {self.dimension}>"

    def __getstate__(self) -> dict[str, Any]:
        return {key: value for key, value in vars(self).items() if key != "_objective"}


class BuiltInProblem(Problem):
    def __init__(self, name: str, dimension: int | None) -> None:
        self._request = name, None if dimension is None else str(dimension)
        self.name = self._objective.id
        self.dimension = len(self.lower)

    @functools.cached_property
    def _objective(self) -> _core.Objective:
        return _core.Objective.built_in(*self._request)


class Facts(NamedTuple):
    lower: list[float]
    upper: list[float]
    steps: list[float]
    optimum: float
    maximise: bool
    constraints: int
    equalities: int
    tolerance: float | None
    equality_tolerance: float | None


class UserProblem(Problem, Definition):
    def __init__(
        self,
        function: Function,
        bounds: Any,
        *,
        dimension: int | None = None,
        name: str | None = None,
        batch: bool = False,
        constraints: Constraints = None,
        equalities: Constraints = None,
        tolerance: float | None = None,
        equality_tolerance: float | None = None,
        integers: Iterable[int] | bool = False,
        steps: ArrayLike | None = None,
        optimum: float = math.nan,
        maximise: bool = False,
    ) -> None:
        self._define(function, name)
        self._bounds = _as_bounds(bounds)
        is_one_pair = self._bounds.ndim == 1
        if is_one_pair and dimension is None:
            raise InputError(
                "one pair of bounds does not give the dimension; add dimension=, or a pair for each variable"
            )
        self.dimension = len(self._bounds) if dimension is None else operator.index(dimension)
        if self.dimension < 1 or not (is_one_pair or self.dimension == len(self._bounds)):
            raise InputError(f"the dimension cannot be {dimension} with bounds of the shape {self._bounds.shape}")
        self._steps = _as_steps(integers, steps, self.dimension)
        self._is_scalable = is_one_pair and self._steps.ndim == 0
        self._is_batch = bool(batch)
        self._optimum = math.nan if optimum is None else float(optimum)
        self._maximise = bool(maximise)
        self._tolerances = [None if each is None else float(each) for each in (tolerance, equality_tolerance)]
        # For the inequalities and for the equalities: the function returns that many, or other functions give them.
        self._returned = [kind if isinstance(kind, int) else 0 for kind in (constraints, equalities)]
        self._constraints = [_as_functions(constraints), _as_functions(equalities)]
        if any(self._returned) and any(self._constraints):
            raise InputError("constraints and equalities must be both counts or both functions")
        self._counts: dict[int, list[int]] = {}

    @functools.cached_property
    def _objective(self) -> _core.Objective:
        return _core.Objective.of(self, self.dimension)

    def _content(self) -> object:
        # An archive compares the bounds by itself, but only at the dimensions that it has.
        return self.function, self._constraints, self._returned, self._is_batch, self._is_scalable and self._bounds

    def _facts(self, dimension: int) -> Facts:
        lower, upper = np.broadcast_to(self._bounds, (dimension, 2)).T
        steps = np.broadcast_to(self._steps, dimension).tolist() if self._steps.any() else []
        if dimension not in self._counts:
            centre = (lower / 2 + upper / 2)[np.newaxis]
            centre = np.where(self._steps == 1, np.floor(centre + 0.5), centre)
            counted = [sum(block.shape[1] for block in blocks) for blocks in self._constrain(centre)]
            self._counts[dimension] = self._returned if any(self._returned) else counted
        inequalities, equalities = self._counts[dimension]
        space = lower.tolist(), upper.tolist(), steps
        return Facts(*space, self._optimum, self._maximise, inequalities, equalities, *self._tolerances)

    def _begin_run(self, key: int, is_alone: bool) -> None:
        _seeding.seed_own(key, self._generators)
        if is_alone:
            _seeding.seed_globals(key)

    def _evaluate(self, points: Array) -> Array:
        """A row for each point: its value, its inequalities, and its equalities."""
        kinds = self._constrain(points)  # On copies, so the function may write to its argument.
        answers = self._apply(self.function, points)
        if any(self._returned):
            answers, kinds = self._take_apart(answers, len(points))
        values = self._rows(answers, len(points), f"the value of {self.name}")
        if values.shape[1] != 1:
            raise ValueError(f"{self.name} gave {values.shape[1]} numbers for a point, and must give one")
        for blocks, count, what in zip(kinds, self._counts[points.shape[1]], _KINDS, strict=True):
            if (given := sum(block.shape[1] for block in blocks)) != count:
                raise ValueError(f"{self.name} has {count} {what}, but gave {given}")
        return np.hstack([values, *kinds[0], *kinds[1]]) if any(kinds) else values

    def _take_apart(self, answers: list[Any], count: int) -> tuple[list[Any], list[list[Array]]]:
        """The values, and both kinds of constraints, from a function that returns them together."""
        stated = [(kind, number) for kind, number in zip(_KINDS, self._returned, strict=True) if number]
        if not all(isinstance(parts, tuple | list) and len(parts) == 1 + len(stated) for parts in answers):
            counts = " and ".join(f"{kind}={number}" for kind, number in stated)
            raise TypeError(f"with {counts}, {self.name} must return (value, {', '.join(dict(stated))})")
        blocks = {
            kind: [self._rows([parts[place] for parts in answers], count, f"the {kind} of {self.name}")]
            for place, (kind, _) in enumerate(stated, 1)
        }
        return [parts[0] for parts in answers], [blocks.get(kind, []) for kind in _KINDS]

    def _constrain(self, points: Array) -> list[list[Array]]:
        what = f"a constraint of {self.name}"
        return [
            [self._rows(self._apply(function, points.copy()), len(points), what) for function in functions]
            for functions in self._constraints
        ]

    def _apply(self, function: Function, points: Array) -> list[Any]:
        return [function(points)] if self._is_batch else [function(point) for point in points]

    def _rows(self, answers: list[Any], count: int, what: str) -> Array:
        numbers = as_numbers(answers[0] if self._is_batch else answers, what)
        if numbers.shape[:1] != (count,):
            raise ValueError(
                f"{what} has the shape {numbers.shape} for {count} points; with batch=True, each needs a row"
            )
        return numbers.reshape(count, -1)


@overload
def problem(name: str, /, dimension: int | None = None, **options: Setting) -> Problem: ...
@overload
def problem(
    function: Function,
    /,
    bounds: Any,
    *,
    dimension: int | None = None,
    name: str | None = None,
    batch: bool = False,
    constraints: Constraints = None,
    equalities: Constraints = None,
    tolerance: float | None = None,
    equality_tolerance: float | None = None,
    integers: Iterable[int] | bool = False,
    steps: ArrayLike | None = None,
    optimum: float = math.nan,
    maximise: bool = False,
) -> Problem: ...
@overload
def problem(*, bounds: Any, **options: Any) -> Callable[[Function], Problem]: ...
def problem(source: str | Function | None = None, /, *arguments: Any, **options: Any) -> Any:
    """Get a built-in function by its name, or make a problem of a Python function. It is also a decorator.

    Parameters
    ----------
    source : str or callable
        A name such as "cec2017/f5", which its dimension and its options may follow; or a function of a point.
    bounds : sequence of pairs
        A pair for each variable. One pair alone holds for all of them, and lets a sweep choose other dimensions.
    dimension : int, optional
        Needed with one pair of bounds.
    name : str, optional
        The default is the function's name in lower case.
    batch : bool
        The function and the constraints take a matrix with a point a row, and answer for each row.
    constraints : callable, sequence of callables, or int
        Functions that give one or more numbers, which must be at most 0. They are called once at the centre of the
        box to count these. With a count in their place, the function itself returns ``(value, constraints)``.
    equalities : callable, sequence of callables, or int
        The same for numbers that must be 0. With a count, the function returns them last.
    tolerance, equality_tolerance : float, optional
        How far an inequality may exceed 0, by default 1e-8, and an equality may be from 0, by default 1e-4.
    integers : sequence of int, sequence of bool, or bool
        The variables that are rounded to whole numbers: their indices, a mask, or True for all.
    steps : array_like, optional
        For each variable, the step that it is rounded to, or 0.
    optimum : float, optional
        The best value, from which errors are measured.
    maximise : bool

    Examples
    --------
    >>> f = rk.problem("cec2017/f5", 30)
    >>> f(f.lower), f.optimum

    >>> @rk.problem(bounds=[(0, 1), (0, 5)], integers=[1])
    ... def cost(x):
    ...     return (x[0] - 0.3) ** 2 + abs(x[1] - 2)
    """
    if source is None:
        return lambda function: problem(function, *arguments, **options)
    if isinstance(source, str):
        return _built_in(source, *arguments, **options)
    if not arguments and "bounds" not in options:
        raise InputError("a function needs bounds to be a problem, as in rk.problem(f, bounds=[(0, 1), (0, 5)])")
    made = UserProblem(source, *arguments, **options)
    decorated["problem", made.name] = made
    return made


def _built_in(name: str, /, dimension: int | None = None, **options: Setting) -> Problem:
    return BuiltInProblem(str(Variant(name, options)), dimension)


def _as_bounds(bounds: Any) -> Array:
    if hasattr(bounds, "lb"):  # SciPy's Bounds.
        bounds = np.column_stack(np.broadcast_arrays(bounds.lb, bounds.ub))
    pairs = as_numbers(bounds, "bounds")
    if pairs.ndim not in (1, 2) or pairs.shape[-1] != 2 or pairs.size == 0:
        raise InputError(f"bounds has the shape {pairs.shape}; give a pair (lower, upper) for each variable")
    return pairs


def _as_steps(integers: Iterable[int] | bool, steps: ArrayLike | None, dimension: int) -> Array:
    """One step for all variables, or one for each."""
    sizes = as_numbers(0 if steps is None else steps, "steps")
    if sizes.shape not in ((), (dimension,)):
        raise InputError(f"steps has the shape {sizes.shape}; give one for each of the {dimension} variables")
    if isinstance(integers, bool):
        return np.where(integers, 1.0, sizes)
    chosen = np.array(list(integers) if isinstance(integers, Iterable) else [integers])
    sizes = np.full(dimension, sizes)
    try:
        sizes[chosen if chosen.size else []] = 1
    except IndexError:
        raise InputError(f"integers cannot be {integers}; give indices from 0 to {dimension - 1}, or a mask") from None
    return sizes


def _as_functions(constraints: Constraints) -> list[Function]:
    if constraints is None or type(constraints) is int and constraints >= 0:
        return []
    functions = list(constraints) if isinstance(constraints, Sequence) else [constraints]
    if not all(callable(function) for function in functions):
        raise InputError("constraints are functions whose values must be at most 0, and equalities 0; or give a count")
    return [function for function in functions if callable(function)]
