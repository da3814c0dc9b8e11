from collections.abc import Sequence
from typing import Any, Literal, final

import numpy as np
from numpy.typing import ArrayLike

from rookery._algorithm import Algorithm, Assessment
from rookery._arrays import Array
from rookery._problem import UserProblem

version: str

class InputError(ValueError):
    """Something impossible was asked for. The message names the cause and the remedy."""

class EndOfRun(BaseException):
    """Ends a run whose budget is spent. Let it pass."""

@final
class Search:
    """All that an algorithm is given for one run."""

    lower: Array
    upper: Array
    bounds: list[tuple[float, float]]
    rng: np.random.Generator
    seed: int
    note: str
    def evaluate(self, x: ArrayLike, /) -> Any:
        """The cost of a point as a float, or of each row of a matrix as an array.

        A cost is always to be minimised and never NaN. Rows beyond the budget cost infinity, and a call after that
        raises `EndOfRun`.
        """
    def assess(self, x: ArrayLike) -> Assessment:
        """Evaluate like `evaluate`, and get the value, each constraint and the total violation."""
    @property
    def tolerance(self) -> float: ...
    @property
    def equality_tolerance(self) -> float: ...
    def has_budget(self) -> bool: ...
    def record(self, name: str, value: float) -> None:
        """Add a value to the series of this name, at the evaluations spent so far."""
    @property
    def dimension(self) -> int: ...
    @property
    def budget(self) -> int: ...
    @property
    def spent(self) -> int: ...
    @property
    def progress(self) -> float: ...
    @property
    def best_cost(self) -> float: ...
    @property
    def best_point(self) -> Array: ...

@final
class Objective:
    @staticmethod
    def built_in(name: str, dimension: str | None) -> Objective: ...
    @staticmethod
    def of(problem: UserProblem, dimension: int, /) -> Objective: ...
    def values(self, x: ArrayLike) -> Any: ...
    def constraints(self, x: ArrayLike) -> Array: ...
    def solve(self, choice: str, algorithm: Algorithm | None, budget: str, seed: str) -> dict[str, Any]: ...
    @property
    def id(self) -> str: ...
    @property
    def lower(self) -> Array: ...
    @property
    def upper(self) -> Array: ...
    @property
    def inequality_count(self) -> int: ...
    @property
    def optimum(self) -> float: ...
    @property
    def maximise(self) -> bool: ...

@final
class Table:
    name: str
    title: str
    columns: list[str]
    notes: list[str]
    def column(self, index: int, /) -> list[str | int | float | None]: ...
    def annotated_column(self, index: int, /) -> list[str]: ...
    def render(self, format: str, notes: Sequence[str], /) -> str: ...

@final
class Output:
    tables: list[Table]
    notes: list[str]
    summary: bytes
    failed: bool
    failed_runs: int

@final
class Progress:
    stage: Literal["started", "running", "stuck", "ended"]
    share: float
    text: str

@final
class Mailbox:
    def __init__(self, uses_stderr: bool, shows_progress: bool, /) -> None: ...
    def stop(self) -> None: ...
    def take_messages(self) -> list[str]: ...
    def take_progress(self) -> Progress | None: ...

def command(name: str, operands: list[bytes], options: dict[str, list[bytes]], mailbox: Mailbox, /) -> Output: ...
def read_traces(operands: list[bytes], options: dict[str, list[bytes]], /) -> list[tuple[Any, ...]]: ...
def read_series(
    operands: list[bytes], options: dict[str, list[bytes]], /
) -> tuple[list[tuple[Any, ...]], list[str]]: ...
def run_program(words: list[bytes], /) -> int: ...
def set_worker(command: list[bytes], environment: list[bytes], /) -> None: ...
def is_built_in(algorithm: str, /) -> bool: ...
def escape_setting(value: str, /) -> str: ...
