"""The library's tables as data frames. Importing this imports pandas."""

import html
from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd

from rookery import _core


class Table(pd.DataFrame):
    """A data frame that shows its title and its notes, which are in `attrs`. What is derived from it is a plain one."""

    _internal_names_set = pd.DataFrame._internal_names_set | {"_annotations"}  # type: ignore[attr-defined]
    _annotations: tuple[pd.DataFrame, dict[int, list[str]]] | None = None

    def _for_reading(self) -> pd.DataFrame:
        """With the deviations and signs that stand beside the numbers, for as long as those are not changed."""
        frame = pd.DataFrame(self, copy=False)
        if self._annotations is not None and self._annotations[0].equals(frame):
            frame = frame.copy()
            for j, texts in self._annotations[1].items():
                frame.isetitem(j, np.array(texts))
        return frame

    def __repr__(self) -> str:
        # pandas would leave out the columns that do not fit, and with them whole algorithms.
        with pd.option_context("display.max_columns", None):
            parts = [self.attrs.get("title"), repr(self._for_reading()), *self.attrs.get("notes", ())]
        return "\n".join(filter(None, parts))

    def _repr_html_(self) -> str | None:
        with pd.option_context("display.max_columns", None):
            body = self._for_reading()._repr_html_()  # type: ignore[operator]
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
    annotated = {j: texts for j in range(len(table.columns)) if (texts := table.annotated_column(j))}
    frame._annotations = (frame.copy(), annotated) if annotated else None
    return frame


def long_frame(runs: Sequence[tuple[Any, ...]], **columns: Sequence[Any]) -> pd.DataFrame:
    """A row for each item of each run's arrays, after the four columns that name the run."""
    keys = pd.DataFrame([run[:4] for run in runs], columns=["algorithm", "problem", "dimension", "seed"])
    lengths = [len(array) for array in next(iter(columns.values()))]
    frame = keys.loc[keys.index.repeat(lengths)].reset_index(drop=True)
    return frame.assign(**{name: np.concatenate(arrays) if runs else [] for name, arrays in columns.items()})


def _column(values: list[Any]) -> Any:
    return [np.nan if value is None else value for value in values]
