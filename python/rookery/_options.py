"""Keyword arguments that several functions share."""

from collections.abc import Callable, Iterable
from typing import Any, TypeAlias, TypedDict

from rookery._algorithm import Variant

Label: TypeAlias = str | Variant | Callable[..., object]
Labels: TypeAlias = Label | Iterable[Label]
Numbers: TypeAlias = int | str | Iterable[int]


class Filters(TypedDict, total=False):
    algorithms: Labels | None
    problems: Labels | None
    dimensions: Numbers | None


class Analysis(Filters, total=False):
    control: Label | None
    at: int | str | None
    values: bool
    zero: float | None
    target: float | None
    level: float | None
    strict_ties: bool


def checked(options: Any, kind: Any) -> dict[str, Any]:
    """The library ignores an option that it does not know."""
    if unknown := options.keys() - kind.__optional_keys__:
        raise TypeError(f"there is no option {min(unknown)!r}; allowed: {', '.join(sorted(kind.__optional_keys__))}")
    return dict(options)
