"""What a command found."""

from __future__ import annotations

import html
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from rookery import _core

if TYPE_CHECKING:
    import pandas as pd


@dataclass(frozen=True, repr=False, eq=False)
class Outcome:
    """The answer of `audit`, `complexity`, `reproduce`, `regress` and `estimate`. ``outcome["name"]`` is a table.

    Attributes
    ----------
    tables : dict of DataFrame
        By name, with the main one first.
    notes : list of str
    summary : str
    failed : bool
        A run failed, or results got worse.
    """

    tables: dict[str, pd.DataFrame]
    notes: list[str]
    summary: str
    failed: bool
    _output: _core.Output = field(kw_only=True)

    @classmethod
    def _of(cls, output: _core.Output) -> Outcome:
        from rookery._tables import frame_of

        tables = {table.name: frame_of(table) for table in output.tables}
        return cls(tables, output.notes, output.summary.decode(errors="replace"), output.failed, _output=output)

    @property
    def table(self) -> pd.DataFrame:
        """The main table."""
        return next(iter(self.tables.values()))

    def format(self, style: str = "latex") -> str:
        """The main table as "latex", "html", "markdown", "text", "csv" or "json"."""
        return self._output.tables[0].render(style, [])

    def __getitem__(self, name: str) -> pd.DataFrame:
        if name not in self.tables:
            raise KeyError(f"there is no table {name!r}; the tables are {', '.join(self.tables)}")
        return self.tables[name]

    def __bool__(self) -> bool:
        """So that ``assert rk.regress(...)`` is a test."""
        return not self.failed

    def __repr__(self) -> str:
        return "\n\n".join(filter(None, [*map(repr, self.tables.values()), *self.notes, self.summary]))

    def _repr_html_(self) -> str:
        tables = [table._repr_html_() or "" for table in self.tables.values()]  # type: ignore[operator]
        return "".join([*tables, *(f"<p>{html.escape(line)}</p>" for line in [*self.notes, self.summary] if line)])


def main_table(output: _core.Output) -> pd.DataFrame:
    """The first table, with all that the command says about it."""
    from rookery._tables import frame_of

    return frame_of(output.tables[0], notes_of(output))


def notes_of(output: _core.Output) -> list[str]:
    return [*output.notes, *[output.summary.decode(errors="replace")] * bool(output.summary)]
