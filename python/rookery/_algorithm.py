"""Algorithms that are Python functions, and variants of any algorithm."""

import ast
import functools
import inspect
import itertools
import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple, TypeAlias, overload

import numpy as np

from rookery import _core, _seeding
from rookery._arrays import Array
from rookery._core import InputError, Search
from rookery._definition import Definition, decorated

Setting: TypeAlias = bool | int | float | str | None


class Assessment(NamedTuple):
    """What `search.assess` tells of a point, or of each row of a matrix.

    Attributes
    ----------
    value : float or ndarray
        The objective alone, to be minimised and never NaN.
    inequalities, equalities : ndarray
        Each constraint's value, with a row for each point of a matrix.
    violation : float or ndarray
        The sum of the amounts beyond the tolerances. It is 0 exactly for a feasible point.
    cost : float or ndarray
        What `search.evaluate` would give.
    """

    value: Any
    inequalities: Array
    equalities: Array
    violation: Any
    cost: Any

    @classmethod
    def _of(cls, value: Any, constraints: Array, inequalities: int, violation: Any, cost: Any) -> "Assessment":
        return cls(value, constraints[..., :inequalities], constraints[..., inequalities:], violation, cost)


class Algorithm(Definition):
    """A function that searches, as `algorithm` makes it. Calling it calls the function.

    Attributes
    ----------
    name : str
        What sweeps and archives call it.
    parameters : dict
        The defaults of the arguments that a sweep can set.
    """

    def __init__(self, function: Callable[..., object], name: str | None = None) -> None:
        self._define(function, name)
        if inspect.isgeneratorfunction(function) or inspect.iscoroutinefunction(function):
            raise InputError(f"{self.name} would not run when it is called; write it without yield and async")
        signature = inspect.signature(function.function if isinstance(function, Algorithm) else function)
        try:
            signature.bind(None)
        except TypeError as error:
            raise InputError(
                f"{self.name}{signature} cannot be called as {self.name}(search): {error}. "
                "An algorithm takes the search first, and its other arguments need defaults"
            ) from None
        self.parameters: dict[str, Setting] = {
            argument.name: plain(argument.default)
            for argument in list(signature.parameters.values())[1:]
            if argument.kind is not argument.POSITIONAL_ONLY
            and re.fullmatch(r"[A-Za-z0-9_]{1,64}", argument.name)
            and is_setting(argument.default)
        }

    def __call__(self, search: Search, /, *arguments: Any, **settings: Any) -> Any:
        return self.function(search, *arguments, **settings)

    def __repr__(self) -> str:
        return f"<algorithm {self.name}({', '.join(f'{key}={value!r}' for key, value in self.parameters.items())})>"

    def _content(self) -> object:
        return self.function

    def _begin_run(
        self, search: Search, lower: Array, upper: Array, settings: dict[str, str], key: int
    ) -> Callable[[], object]:
        _seeding.seed_globals(key)
        _seeding.seed_own(key, self._generators)
        vars(search).update(
            lower=lower,
            upper=upper,
            bounds=list(zip(lower.tolist(), upper.tolist(), strict=True)),
            rng=np.random.default_rng(key),
            seed=1 + key % (2**31 - 1),  # Some libraries take 0 for "the time", and some have only 32 bits.
        )
        values = {name: _read(text, self.parameters[name]) for name, text in settings.items()}
        return functools.partial(self.function, search, **values)


@overload
def algorithm(function: Callable[..., object], /, *, name: str | None = None) -> Algorithm: ...
@overload
def algorithm(*, name: str | None = None) -> Callable[[Callable[..., object]], Algorithm]: ...
def algorithm(function: Callable[..., object] | None = None, /, *, name: str | None = None) -> Any:
    """Mark a function as an algorithm.

    Parameters
    ----------
    function : callable
        It takes a `Search`, and evaluates points while that has budget. What it returns is ignored. Arguments whose
        default is an int, a float, a bool, a str or None are its parameters.
    name : str, optional
        The default is the function's name in lower case.

    Examples
    --------
    >>> @rk.algorithm
    ... def guess(search, batch=50):
    ...     while search.has_budget():
    ...         search.evaluate(search.rng.uniform(search.lower, search.upper, (batch, search.dimension)))
    """
    if function is None:
        return functools.partial(algorithm, name=name)
    made = Algorithm(function, name)
    if _core.is_built_in(made.name):
        raise InputError(f'there is an algorithm {made.name} already; write @rk.algorithm(name="my_{made.name}")')
    decorated["algorithm", made.name] = made
    return made


@dataclass(frozen=True)
class Variant:
    """An algorithm with some parameters set, as `variant` and `grid` make it."""

    algorithm: Algorithm | str
    settings: Mapping[str, Setting]

    def __str__(self) -> str:
        usual = {} if isinstance(self.algorithm, str) else self.algorithm.parameters
        name = self.algorithm if isinstance(self.algorithm, str) else self.algorithm.name
        texts = {key: _spell(value, usual.get(key, "") is None) for key, value in self.settings.items()}
        return name + "".join(f":{key}={_core.escape_setting(text)}" for key, text in texts.items())


OneAlgorithm: TypeAlias = str | Variant | Callable[..., object]


def variant(algorithm: OneAlgorithm, /, **settings: Setting) -> Variant:
    """Set parameters of an algorithm, built in or your own.

    Parameters
    ----------
    algorithm : str or callable
    **settings
        Its parameters, `handling` and `penalty` for constraints, and `label` for its name in the results.

    Examples
    --------
    >>> rk.variant("de", F=0.7, label="bold")
    """
    for key, value in settings.items():
        if not is_setting(value):
            raise InputError(
                f"{key} cannot be {value!r}: a setting is one number, bool, line of text or None. "
                "Use rk.grid for several values, and functools.partial for other objects"
            )
    given = {key: plain(value) for key, value in settings.items()}
    if isinstance(algorithm, Variant):
        return Variant(algorithm.algorithm, {**algorithm.settings, **given})
    if isinstance(algorithm, str | Algorithm):
        return Variant(algorithm, given)
    if isinstance(algorithm, functools.partial) and _only_sets_parameters(algorithm):
        return variant(algorithm.func, **{**algorithm.keywords, **given})
    return Variant(Algorithm(algorithm), given)


def grid(algorithm: OneAlgorithm, /, **values: Iterable[Setting] | Setting) -> list[Variant]:
    """Make a variant for every combination of values.

    Examples
    --------
    >>> rk.grid("de", F=[0.5, 0.7], population=[20, 50])
    """
    lists = [[each] if isinstance(each, str) or not isinstance(each, Iterable) else each for each in values.values()]
    variants = [variant(algorithm, **dict(zip(values, point, strict=True))) for point in itertools.product(*lists)]
    if not variants:
        raise InputError("a list of the grid is empty; give each parameter at least one value")
    return variants


def plain(value: Any) -> Any:
    return value.item() if isinstance(value, np.generic) else value


def is_setting(value: object) -> bool:
    """Whether the library can hold the value exactly."""
    value = plain(value)
    if type(value) is str:
        return value.isprintable() and len(value.encode()) <= 1000
    return abs(value) <= 2**53 if type(value) is int else value is None or type(value) in (bool, float)


def _only_sets_parameters(call: functools.partial[object]) -> bool:
    try:
        inner = call.func if isinstance(call.func, Algorithm) else Algorithm(call.func)
    except InputError:
        return False
    return not call.args and all(key in inner.parameters and is_setting(value) for key, value in call.keywords.items())


def _spell(value: Setting, is_literal: bool) -> str:
    return repr(value) if is_literal and _read(str(value), None) != value else str(value)


def _read(text: str, usual: Setting) -> Any:
    """The value of a setting that the library has checked, in the type of its default."""
    if isinstance(usual, bool):
        return text == "on"
    if isinstance(usual, int | float):
        return type(usual)(float(text))
    if usual is None:
        try:
            return float(text) if text in ("inf", "-inf") else ast.literal_eval(text)
        except (ValueError, SyntaxError, TypeError):
            return text
    return text
