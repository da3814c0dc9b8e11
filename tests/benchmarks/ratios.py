"""Measure the table of docs/performance.md: python3 ratios.py BUILD_FOLDER [WORD_IN_A_ROW]."""

import sys
from pathlib import Path
from statistics import geometric_mean

from python_package import evaluations, seconds_to_start, two_workers
from python_peers import against_coco, against_minion, google_benchmarks


def group(name):
    return lambda build: [
        (result["name"].split("/min_time")[0].removeprefix(f"{name}/"), result["ratio"])
        for result in google_benchmarks(build, f"^{name}/")
    ]


def at_least(target, floor=0):
    words = f"{target:g}x" + (f"; none under {floor:g}x" if floor else "")
    return words, lambda ratios: geometric_mean(ratios) >= target and min(ratios) >= floor


def each_at_most(target):
    return f"each at most {target:g}x", lambda ratios: max(ratios) <= target


SHARE_OF_PEAK = "0.7x", lambda ratios: min(ratios) >= 0.7
ROWS = [
    ("CEC2013 and CEC2014 kernels, D = 30, batch 50", "pagmo", at_least(18, 6), group("kernels-d30-batch50")),
    ("The same kernels, D = 10", "pagmo", at_least(10), group("kernels-d10-batch50")),
    ("The same kernels, D = 100", "pagmo", at_least(10), group("kernels-d100-batch50")),
    ("CEC2013 kernels, D = 30, one point a call", "pagmo", at_least(8), group("kernels-d30-batch1")),
    ("Whole sweep, DE rand/1/bin", "pagmo", at_least(15), group("sweep-de")),
    ("Whole sweep, PSO", "pagmo", at_least(15), group("sweep-pso")),
    ("Whole sweep, GWO", "pagmo", at_least(15), group("sweep-gwo")),
    ("Whole runs on `cec2006`, DE rand/1/bin", "pagmo", at_least(5), group("constrained-de")),
    ("Whole runs on `cec2006`, our DE in place", "pagmo", ("", None), group("constrained-de-in-place")),
    ("Whole runs, `lshade`", "minionpy", at_least(8), lambda build: against_minion(build, "lshade", "LSHADE")),
    ("Whole runs, `jso`", "minionpy", at_least(8), lambda build: against_minion(build, "jso", "jSO")),
    ("`bbob` kernels, D = 20", "coco-experiment", at_least(6), against_coco),
    ("Rotation, D = 30 and 100", "FMA peak", SHARE_OF_PEAK, group("rotation")),
    ("Time an evaluation, four papers' algorithms", "our `de`", each_at_most(4), group("papers")),
    ("Time an evaluation, `inccla`", "our `de`", each_at_most(10), group("inccla")),
    ("Time of a plug-in's sweep of 10 ms runs", "in process", each_at_most(1.05), group("workers")),
    ("Two threads, mixed sweep", "one thread", at_least(1.9), group("threads")),
    ("Two threads, one run on a dear problem", "one thread", ("", None), group("idle-cores")),
    ("Two threads that share nothing", "one thread", ("", None), group("ceiling")),
    ("Python: `search.evaluate`, batch 50", "minionpy", at_least(12), lambda build: evaluations(build, 50)),
    ("Python: `search.evaluate`, one point a call", "minionpy", at_least(5), lambda build: evaluations(build, 1)),
    ("Python: gain of two workers", "two lone processes", at_least(0.9), two_workers),
    ("Python: start of a sweep", "2 s", each_at_most(1), lambda build: seconds_to_start(build, in_units_of=2)),
]


def main(build, word):
    print("| Work | Peer | Target | Ratio | Least | Greatest | Result |\n|---|---|---|--:|---|---|---|")
    for work, peer, (target, is_met), measure in ROWS:
        if word not in work:
            continue
        ratios = dict(measure(build))
        ends = [f"{ratios[name]:.3g} ({name})" for name in (min(ratios, key=ratios.get), max(ratios, key=ratios.get))]
        result = "" if is_met is None else "met" if is_met(ratios.values()) else "**missed**"
        mean = f"{geometric_mean(ratios.values()):.3g}x"
        print("| " + " | ".join([work, peer, target, mean, *ends, result]) + " |", flush=True)


if __name__ == "__main__":
    main(Path(sys.argv[1]), sys.argv[2] if len(sys.argv) > 2 else "")
