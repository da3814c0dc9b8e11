"""The library's tables as data frames. Importing this imports pandas."""

import html
from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd

from rookery import _core


class Table(pd.DataFrame):
    """A data frame that shows its title and its notes, which are in `attrs`. What is derived from it is a plain one."""

    def __repr__(self) -> str:
        return "\n".join(filter(None, [self.attrs.get("title"), super().__repr__(), *self.attrs.get("notes", ())]))

    def _repr_html_(self) -> str | None:
        body = super()._repr_html_()  # type: ignore[misc]
        if body is None:
            return None
        title = html.escape(self.attrs.get("title", ""))
        notes = html.escape("\n".join(self.attrs.get("notes", ())))
        return (
            (f"<p><b>{title}</b></p>" if title else "")
            + str(body)
            + (f'<p style="white-space: pre-wrap; font-size: smaller">{notes}</p>' if notes else "")
        )


def frame_of(table: _core.Table, notes: Sequence[str] = ()) -> pd.DataFrame:
    frame = Table({j: _column(table.column(j)) for j in range(len(table.columns))})
    frame.columns = pd.Index(table.columns)  # A label may repeat the name of another column.
    frame.attrs = {"title": table.title, "notes": list(dict.fromkeys([*table.notes, *notes]))}
    return frame


def long_frame(runs: Sequence[tuple[Any, ...]], **columns: Sequence[Any]) -> pd.DataFrame:
    """A row for each item of each run's arrays, after the four columns that name the run."""
    keys = pd.DataFrame([run[:4] for run in runs], columns=["algorithm", "problem", "dimension", "seed"])
    lengths = [len(array) for array in next(iter(columns.values()))]
    frame = keys.loc[keys.index.repeat(lengths)].reset_index(drop=True)
    return frame.assign(**{name: np.concatenate(arrays) if runs else [] for name, arrays in columns.items()})


def _column(values: list[Any]) -> Any:
    return [np.nan if value is None else value for value in values]
