"""Measure the table of docs/performance.md: python3 ratios.py BUILD_FOLDER [WORD_IN_A_ROW]."""

import sys
from pathlib import Path
from statistics import geometric_mean

from build_time import against_the_release
from compiled_peers import against_evosax, against_modcma
from python_package import evaluations, seconds_to_start, two_workers
from python_peers import against_coco, against_minion, google_benchmarks


def group(name, counter="ratio"):
    return lambda build: [
        (result["name"].split("/min_time")[0].removeprefix(f"{name}/"), result[counter])
        for result in google_benchmarks(build, f"^{name}/")
    ]


def at_least(target, floor=0):
    words = f"{target:g}x" + (f"; none under {floor:g}x" if floor else "")
    return words, lambda ratios: geometric_mean(ratios) >= target and min(ratios) >= floor


def each_at_most(target):
    return f"each at most {target:g}x", lambda ratios: max(ratios) <= target


def each_at_least(target):
    return f"each {target:g}x", lambda ratios: min(ratios) >= target


def share_of_ceiling(build):
    """Each round's gain of a second thread, over that of two threads that share nothing just after it."""
    gains = [result["ratio"] for result in google_benchmarks(build, "^(threads|ceiling)/")]
    return [(f"round {k // 2 + 1}", gains[k] / gains[k + 1]) for k in range(0, len(gains), 2)]


NO_TARGET = "", None
ROWS = [
    ("CEC2013 and CEC2014 kernels, D = 30, batch 50", "pagmo", at_least(18, 6), group("kernels-d30-batch50")),
    ("The same kernels, D = 10", "pagmo", at_least(20, 7), group("kernels-d10-batch50")),
    ("The same kernels, D = 100", "pagmo", at_least(10), group("kernels-d100-batch50")),
    ("CEC2013 kernels, D = 30, one point a call", "pagmo", at_least(8), group("kernels-d30-batch1")),
    ("`bbob` kernels, D = 20", "coco-experiment", at_least(6), against_coco),
    ("Rotation, D = 30 and 100", "FMA peak", each_at_least(0.7), group("rotation", "ratio_of_best")),
    ("Whole sweep, generational DE, D = 30", "pagmo", at_least(15), group("sweep-de-d30")),
    ("Whole sweep, DE in place, D = 30", "pagmo", at_least(25), group("sweep-de-in-place-d30")),
    ("Whole sweep, DE in place, D = 10", "pagmo", at_least(15), group("sweep-de-in-place-d10")),
    ("Whole sweep, PSO in place, D = 30", "pagmo", at_least(25), group("sweep-pso-d30")),
    ("Whole sweep, PSO in place, D = 10", "pagmo", at_least(15), group("sweep-pso-d10")),
    ("Whole sweep, GWO, D = 30", "pagmo", at_least(15), group("sweep-gwo-d30")),
    ("Whole runs on `cec2006`, generational DE", "pagmo", at_least(5), group("constrained-de")),
    ("Whole runs on `cec2006`, DE in place", "pagmo", NO_TARGET, group("constrained-de-in-place")),
    ("Whole runs, `lshade`", "Minion", at_least(8), lambda build: against_minion(build, "lshade", "LSHADE")),
    ("Whole runs, `jso`", "Minion", at_least(8), lambda build: against_minion(build, "jso", "jSO")),
    ("`cmaes`, `bbob/f10`, D = 10, 40 and 100", "modcma", each_at_least(4), against_modcma),
    ("`cmaes`, Rosenbrock, D = 10 and 30", "evosax", each_at_least(5), lambda build: against_evosax(build, "cmaes")),
    ("Generational `pso`, the same", "evosax", each_at_least(3), lambda build: against_evosax(build, "pso")),
    ("Time an evaluation, four papers' algorithms", "our `de`", each_at_most(4), group("papers")),
    ("Time an evaluation, `inccla`", "our `de`", each_at_most(3), group("inccla")),
    ("Time an evaluation, through subnormal numbers", "without them", NO_TARGET, group("subnormals")),
    ("Time of a plug-in's sweep of 10 ms runs", "in process", each_at_most(1.05), group("workers")),
    ("Gain of two threads, mixed sweep", "two that share nothing", at_least(0.97), share_of_ceiling),
    ("Two threads, one run on a dear problem", "one thread", NO_TARGET, group("idle-cores")),
    ("Python: `search.evaluate`, batch 50", "minionpy", at_least(12), lambda build: evaluations(build, 50)),
    ("Python: `search.evaluate`, one point a call", "minionpy", at_least(5), lambda build: evaluations(build, 1)),
    ("Python: gain of two workers", "two lone processes", at_least(0.9), two_workers),
    ("Python: start of a sweep", "2 s", each_at_most(1), lambda build: seconds_to_start(build, in_units_of=2)),
    ("CPU time of the build", "release 0.1.0", each_at_most(0.6), against_the_release),
]


def main(build, word):
    print("| Work | Peer | Target | Ratio | Least | Greatest | Result |\n|---|---|---|--:|---|---|---|")
    for work, peer, (target, is_met), measure in ROWS:
        if word not in work:
            continue
        ratios = dict(measure(build))
        ends = [f"{ratios[name]:.3g} ({name})" for name in (min(ratios, key=ratios.get), max(ratios, key=ratios.get))]
        ends = ends if len(ratios) > 1 else [next(iter(ratios)), ""]
        result = "" if is_met is None else "met" if is_met(ratios.values()) else "**missed**"
        mean = f"{geometric_mean(ratios.values()):.3g}x"
        print("| " + " | ".join([work, peer, target, mean, *ends, result]) + " |", flush=True)


if __name__ == "__main__":
    main(Path(sys.argv[1]), sys.argv[2] if len(sys.argv) > 2 else "")
