"""Rookery runs benchmark sweeps of optimisation algorithms, your own among them, on every core.

Examples
--------
>>> import rookery as rk
>>> results = rk.run(["de", "lshade"], "classic/f1-f5", dimensions=10, runs=5, budget=5000, output="out.h5")
>>> results.stats("ranking")
"""

from rookery import _core, _workers
from rookery._algorithm import Algorithm, Assessment, Variant, algorithm, grid, variant
from rookery._core import EndOfRun, InputError, Search
from rookery._minimize import Solution, minimize
from rookery._outcome import Outcome
from rookery._problem import Problem, problem
from rookery._results import Results, import_csv, import_results, merge, open
from rookery._sweeps import (
    FailedRunsWarning,
    algorithms,
    audit,
    complexity,
    estimate,
    problems,
    protocols,
    regress,
    reproduce,
    run,
)

__version__: str = _core.version
__all__ = [
    "Algorithm",
    "Assessment",
    "EndOfRun",
    "FailedRunsWarning",
    "InputError",
    "Outcome",
    "Problem",
    "Results",
    "Search",
    "Solution",
    "Variant",
    "algorithm",
    "algorithms",
    "audit",
    "complexity",
    "estimate",
    "grid",
    "import_csv",
    "import_results",
    "merge",
    "minimize",
    "open",
    "problem",
    "problems",
    "protocols",
    "regress",
    "reproduce",
    "run",
    "variant",
]

_workers.configure()
