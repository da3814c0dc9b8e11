"""Keyword arguments that several functions share."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any, TypeAlias, TypedDict

from rookery._algorithm import Variant
from rookery._commands import spell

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
    names: Mapping[Any, str] | None


class TableOptions(Analysis, total=False):
    rows: str | Iterable[str] | None
    holm: bool


class PrintOptions(TableOptions, total=False):
    digits: int | None
    caption: str | None
    label: str | None
    width: str | None
    height: str | None


class ReportOptions(Analysis, total=False):
    colours: Mapping[Any, str] | None


class PanelOptions(ReportOptions, total=False):
    curve: str | None
    bands: str | None
    title: str | None


class PageOptions(PanelOptions, total=False):
    series: str | None
    width: str | None
    columns: int | None


def checked(options: Any, kind: Any) -> dict[str, Any]:
    """The library ignores an option that it does not know."""
    if unknown := options.keys() - kind.__optional_keys__:
        raise TypeError(f"there is no option {min(unknown)!r}; allowed: {', '.join(sorted(kind.__optional_keys__))}")
    flags = dict(options)
    for plural, flag in (("names", "name"), ("colours", "colour")) if "control" in kind.__optional_keys__ else ():
        if (pairs := flags.pop(plural, None)) is not None and not isinstance(pairs, Mapping):
            raise TypeError(f"{plural} is a dict from labels to {plural}, not {type(pairs).__name__}")
        if pairs:
            flags[flag] = [f"{spell(label)}={value}" for label, value in pairs.items()]
    return flags
