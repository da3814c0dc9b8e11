"""What a user's algorithm and a user's problem have in common."""

import functools
import inspect
import re
from collections.abc import Callable, Sequence
from typing import Any

from rookery._core import InputError


class Definition:
    """A function of the user's with a name."""

    name: str
    function: Callable[..., Any]
    _generators: Sequence[Any] = ()

    def _define(self, function: Callable[..., Any], name: str | None) -> None:
        if not callable(function):
            raise TypeError(f"a function is needed, not {function!r}")
        named = innermost(function)
        self.function = function
        self.name = name_from(getattr(named, "__name__", type(named).__name__)) if name is None else name
        self.__doc__ = getattr(named, "__doc__", None)
        if not isinstance(self.name, str):
            raise InputError(f"a name is a text, not {name!r}")

    @property
    def _title(self) -> str:
        return inspect.cleandoc(self.__doc__ or "").partition("\n")[0].removesuffix(".")

    def _content(self) -> object:
        """All that its runs depend on, apart from its name."""
        raise NotImplementedError


# The latest decorated function of each name, so that a text such as "my_de:F=0.7" can refer to it.
decorated: dict[tuple[str, str], Definition] = {}


def innermost(function: Callable[..., Any]) -> Callable[..., Any]:
    while isinstance(function, functools.partial | Definition):
        function = function.func if isinstance(function, functools.partial) else function.function
    return function


def name_from(text: str) -> str:
    """The nearest thing to a Python name that the library allows."""
    return re.sub(r"[^a-z0-9_-]+", "_", text.lower().strip("<>"))[:64]
