"""Ratios against peers that only Python can call. Each function's two sides run one after the other."""

import json
import subprocess
import sys
import tempfile
import timeit

import cocoex
import numpy as np
from sweep_times import seconds_an_evaluation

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
    """Minion's own benchmark call stays in C++. It runs all 30 functions at once, and prints its progress."""
    options = f"dimension=30, algo={their_name!r}, year=2017, max_evals={BUDGET}, dump_results=False"
    script = (
        "import sys, time, minionpy; start = time.perf_counter();"
        f"minionpy.benchmark('cec', {options}); print(time.perf_counter() - start, file=sys.stderr)"
    )
    with tempfile.TemporaryDirectory() as folder:
        done = subprocess.run([sys.executable, "-c", script], cwd=folder, check=True, capture_output=True, text=True)
    theirs = float(done.stderr.split()[-1]) / (30 * BUDGET)
    functions = ",".join(f"cec2017/f{number}" for number in range(1, 31))
    ours = seconds_an_evaluation(build, f"-a {our_name} -p {functions} -d 30 --runs 1 --budget {BUDGET}")
    return [("cec2017", theirs / ours)]
