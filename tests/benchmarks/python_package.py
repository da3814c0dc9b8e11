"""The Python package: the cost of an evaluation, the gain of a second worker, and the start of a sweep."""

import importlib
import os
import subprocess
import sys
import tempfile
import time
import timeit
from pathlib import Path

import minionpy
import numpy as np

TUTORIAL = Path(__file__).resolve().parents[2] / "examples/python/tutorial.py"
# The tutorial's algorithm, without its figures.
ALGORITHM = "import numpy as np\nimport rookery as rk\n" + TUTORIAL.read_text().split("\n\n\n")[1] + "\n"
RUNS = 20


def evaluations(build, batch):
    """By the CPU time of the thread. minionpy gets lists, which it takes faster than arrays."""
    sys.path.insert(0, str(build.resolve() / "python"))
    rk = importlib.import_module("rookery")
    points = np.random.default_rng(1).uniform(-100, 100, (50, 30))
    ours = [points] if batch == 50 else list(points)
    theirs = [points.tolist()] if batch == 50 else [[point] for point in points.tolist()]

    def seconds(work, number):
        return timeit.timeit(work, timer=time.thread_time, number=number) / number

    def ratio(function):
        peer, ratios = minionpy.CEC2017Functions(function, 30), []

        def race(search):
            for _ in range(9):
                slow = seconds(lambda: [peer(x) for x in theirs], 4)
                ratios.append(slow / seconds(lambda: [search.evaluate(x) for x in ours], 40))

        rk.minimize(rk.problem(f"cec2017/f{function}", 30), algorithm=race, budget=10**6)
        return np.median(ratios)

    return [(f"cec2017/f{function}", ratio(function)) for function in [1, *range(3, 31)]]


def seconds_for(build, *scripts):
    """The wall time of Python scripts that run side by side, each in a fresh interpreter."""
    environment = os.environ | {"PYTHONPATH": str(build.resolve() / "python"), "OPENBLAS_NUM_THREADS": "1"}
    # pip compiles what it installs, which the tests' environment leaves to the first use.
    environment |= {"PYTHONDONTWRITEBYTECODE": "", "PYTHONPYCACHEPREFIX": str(build.resolve() / "pycache")}
    with tempfile.TemporaryDirectory() as folder:
        start = time.perf_counter()
        commands = [[sys.executable, "-c", ALGORITHM + script] for script in scripts]
        for process in [subprocess.Popen(command, cwd=folder, env=environment) for command in commands]:
            assert process.wait() == 0
        return time.perf_counter() - start


def sweep(threads, runs=RUNS, budget=300_000):
    options = f"dimensions=30, runs={runs}, budget={budget}, threads={threads}"
    return f"rk.run(my_de, 'cec2017/f5', {options}, output='a.h5', quiet=True)"


def alone(runs):
    return f"for seed in range({runs}): rk.minimize('cec2017/f5', dimension=30, algorithm=my_de, seed=seed)"


def two_workers(build):
    for number in (1, 2, 3):
        gain = seconds_for(build, sweep(1)) / seconds_for(build, sweep(2))
        ceiling = seconds_for(build, alone(RUNS)) / seconds_for(build, alone(RUNS // 2), alone(RUNS // 2))
        yield f"round {number}", gain / ceiling


def seconds_to_start(build, in_units_of):
    """A whole script with two runs of one generation on two workers, from the interpreter's start to its end."""
    script = sweep(2, runs=2, budget=30)
    seconds_for(build, script)  # Python compiles its modules once.
    return [(f"round {number}", seconds_for(build, script) / in_units_of) for number in (1, 2, 3)]
