"""How the processes start that do the runs of Python code."""

import io
import json
import os
import site
import sys
from pathlib import Path

import numpy as np

from rookery import _core

PATH_VARIABLE = "ROOKERY_WORKER_PATH"
# Runs already fill every core, and the bits of a sum can depend on the number of threads.
THREAD_VARIABLES = (
    "OMP_NUM_THREADS",
    "OPENBLAS_NUM_THREADS",
    "MKL_NUM_THREADS",
    "BLIS_NUM_THREADS",
    "NUMEXPR_NUM_THREADS",
    "NUMBA_NUM_THREADS",
)


def configure() -> None:
    """Tell the library to start workers with this interpreter and its present search path."""
    # A worker imports Rookery and NumPy before it sees the user's folders, whose files may have any names.
    homes = [str(Path(file).parent.parent) for file in (__file__, np.__file__)]
    first = [home for home in homes if home not in site.getsitepackages()]
    variables = dict.fromkeys(THREAD_VARIABLES, "1") | {
        "PYTHONHASHSEED": "0",
        "PYTHONPATH": os.pathsep.join(first),
        PATH_VARIABLE: json.dumps([[str(entry) for entry in sys.path], os.environ.get("PYTHONPATH", "")]),
        "MPLBACKEND": "agg",
    }
    command = [sys.executable, "-P", *["-B"] * sys.dont_write_bytecode, "-m", "rookery", "worker"]
    _core.set_worker(
        [os.fsencode(word) for word in command], [os.fsencode(f"{name}={value}") for name, value in variables.items()]
    )


def become_one() -> None:
    """Prepare this process to serve as a worker."""
    import cloudpickle  # noqa: F401
    import numpy.random  # noqa: F401

    if PATH_VARIABLE in os.environ:
        sys.path[:], os.environ["PYTHONPATH"] = json.loads(os.environ.pop(PATH_VARIABLE))
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(line_buffering=True)  # A later crash must not lose what a run printed.
