"""The algorithms and problems that a call names, with the Python code behind them."""

import os
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import ExitStack, contextmanager
from typing import Any, TypeAlias

from rookery import _parcel
from rookery._algorithm import Algorithm, OneAlgorithm, Variant, variant
from rookery._commands import PathLike
from rookery._core import InputError
from rookery._definition import Definition, decorated, innermost, name_from
from rookery._problem import BuiltInProblem, Problem

Algorithms: TypeAlias = OneAlgorithm | Iterable[OneAlgorithm | Iterable[OneAlgorithm]] | Mapping[str, OneAlgorithm]
Problems: TypeAlias = str | Problem | Iterable[str | Problem]
Plugins: TypeAlias = PathLike | Callable[..., object] | Iterable[PathLike | Callable[..., object]]


class Code:
    """Collects the user's functions and plug-in files while the arguments of a call are turned into names."""

    def __init__(self, plugins: Plugins | None = None, sweep: PathLike | None = None) -> None:
        self._files: list[PathLike] = []
        self._definitions: dict[tuple[str, str], Definition] = {}
        self._named: list[tuple[str, str]] = []
        for plugin in flattened(plugins):
            if isinstance(plugin, str | os.PathLike):
                self._files.append(plugin)
            elif isinstance(plugin, Problem):
                self.problems(plugin)
            else:
                self.algorithms(plugin)
        self._has_files = bool(self._files or sweep)

    def algorithms(self, given: Algorithms | None) -> list[str] | None:
        if given is None:
            return None
        if isinstance(given, Mapping):
            variants = [variant(_named_after(each, label), label=label) for label, each in given.items()]
        else:
            variants = [variant(_require_algorithm(each)) for each in flattened(given)]
        for each in variants:
            self._note("algorithm", each.algorithm)
        return [str(each) for each in variants]

    def problems(self, given: Problems | None) -> list[str] | None:
        if given is None:
            return None
        problems = list(flattened(given))
        for each in problems:
            if not isinstance(each, str | Problem):
                raise InputError(f"{each!r} is not a problem; give a name, or rk.problem(function, bounds)")
            if not isinstance(each, BuiltInProblem):
                self._note("problem", each)  # type: ignore[arg-type]
        return [each if isinstance(each, str) else each.name for each in problems]

    @contextmanager
    def plugins(self) -> Iterator[list[PathLike] | None]:
        """The files that hold all of it."""
        # A bare name means the decorated function of that name, unless a file might define it.
        meant = {key: decorated[key] for key in self._named if key in decorated and not self._has_files}
        definitions = list((meant | self._definitions).values())
        with ExitStack() as stack:
            parcel = [stack.enter_context(_parcel.packed(definitions))] if definitions else []
            yield [*self._files, *parcel] or None

    def _note(self, kind: str, item: Definition | str) -> None:
        if isinstance(item, str):
            self._named += [(kind, name.partition(":")[0].strip().lower()) for name in item.split(",")]
            return
        known = self._definitions.setdefault((kind, item.name), item)
        if known is not item and (kind == "problem" or known.function != item.function):
            raise InputError(f"two {kind}s are called {item.name}; name one, as in rk.{kind}(function, name=...)")


def flattened(given: Any) -> Iterator[Any]:
    if isinstance(given, Iterable) and not isinstance(given, str | bytes | Mapping):
        for each in given:
            yield from flattened(each)
    elif given is not None:
        yield given


def _require_algorithm(given: Any) -> Any:
    if isinstance(given, Problem) or not (callable(given) or isinstance(given, str | Variant)):
        raise InputError(f"{given!r} is not an algorithm; give a name, or a function that takes a search")
    return given


def _named_after(given: OneAlgorithm, label: str) -> OneAlgorithm:
    """Lambdas, closures and objects have no names of their own."""
    chosen = variant(_require_algorithm(given))
    if isinstance(given, str | Variant | Algorithm) or not isinstance(chosen.algorithm, Algorithm):
        return chosen
    function = chosen.algorithm.function
    if function is innermost(function) and "<" not in getattr(function, "__qualname__", "<"):
        return chosen
    return Variant(Algorithm(function, name_from(label)), chosen.settings)
