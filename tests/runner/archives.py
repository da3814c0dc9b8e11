"""Archives with chosen results, for tests of the analysis."""

import json
from pathlib import Path

import h5py
import numpy as np
from program import rookery

ALGORITHMS = ["csa", "de", "pso", "cs", "gfcs", "nicsa", "ifcsa"]


def archive_with(samples, path="a.h5"):
    """An archive in which algorithm a has the errors samples[a][p] on problem p. NaN makes a failed run."""
    for name, problems in zip(ALGORITHMS, samples, strict=False):
        for count in {len(values) for values in problems}:
            ids = [f"classic/f1:shift={p}" for p, values in enumerate(problems) if len(values) == count]
            rookery(f"run -q -a {name} -p {','.join(ids)} -d 2 --runs {count} --budget 1 -o {path}")
    with h5py.File(path, "r+") as file:
        runs = file["runs"][:]
        for run in runs:
            problem = int(run["problem"].split(b"=")[1])
            value = samples[ALGORITHMS.index(run["algorithm"].decode())][problem][run["seed"] - 1]
            run["error"] = run["best_value"] = value
            run["failure"] = b"x" if np.isnan(value) else b""
        file["runs"][:] = runs
    return path


def imported_archive(samples, *options, path="i.h5", problem="p{}", spell=repr):
    """Imports samples[label][p] as the results of that algorithm on problem p."""
    rows = [
        f"{label},{problem.format(p)},10,{seed},{spell(float(value))}\n"
        for label, problems in samples.items()
        for p, values in enumerate(problems)
        for seed, value in enumerate(values)
    ]
    Path("r.csv").write_text("algorithm,problem,dimension,seed,best_value\n" + "".join(rows))
    rookery("import r.csv -o", path, *options)
    return path


def all_tables(archive, *options):
    return json.loads(rookery("stats --format json", archive, *options).stdout)
