"""Ratios against peers that only Python can call. Each function's two sides run one after the other."""

import json
import subprocess
import tempfile
import time
import timeit

import cocoex
import h5py
import minionpy
import numpy as np

BUDGET = 300_000


def google_benchmarks(build, pattern):
    command = [str(build / "bin/rookery_bench"), "--benchmark_format=json", f"--benchmark_filter={pattern}"]
    return json.loads(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout)["benchmarks"]


def coco_timer(function, dimension):
    problem = cocoex.BareProblem("bbob", function, dimension, 1)
    points = list(np.random.default_rng(1).uniform(-5, 5, (50, dimension)))
    return lambda: timeit.timeit(lambda: [problem(x) for x in points], number=2) * 1e9 / (2 * len(points))


def against_coco(build):
    """The cost of a call from Python is that of the sphere at D = 2, where COCO has next to nothing to do.

    It is taken again beside each sample, because it drifts by more than a cheap function costs.
    """
    call = coco_timer(1, 2)
    for function in range(1, 25):
        (ours,) = google_benchmarks(build, f"^bbob/f{function}/")
        whole = coco_timer(function, 20)
        yield f"bbob/f{function}", np.median([whole() - call() for _ in range(101)]) / ours["ours_ns"]


def against_minion(build, our_name, their_name):
    """Minion's optimiser calls its C++ function once a generation, through Python."""
    for function in [1, *range(3, 31)]:
        with tempfile.TemporaryDirectory() as folder:
            sweep = f"run -q -j 1 -a {our_name} -p cec2017/f{function} -d 30 --runs 1 --budget {BUDGET} -o a.h5"
            subprocess.run([(build / "bin/rookery").resolve(), *sweep.split()], check=True, cwd=folder)
            with h5py.File(f"{folder}/a.h5") as archive:
                ours = archive["runs"]["seconds"][0] / BUDGET
        problem = minionpy.CEC2017Functions(function, 30)
        minimizer = minionpy.Minimizer(problem, [(-100, 100)] * 30, algo=their_name, maxevals=BUDGET, seed=1)
        start = time.perf_counter()
        evaluations = minimizer.optimize().nfev  # It may stop early.
        yield f"cec2017/f{function}", (time.perf_counter() - start) / evaluations / ours
