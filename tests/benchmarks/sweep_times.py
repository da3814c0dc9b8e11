"""Our side of the ratios that are taken in Python, and how two sides take turns."""

import subprocess
import tempfile
from statistics import median

import h5py


def seconds_an_evaluation(build, options):
    """In the runs of a sweep on one thread. The objective is part of the time."""
    with tempfile.TemporaryDirectory() as folder:
        command = [(build / "bin/rookery").resolve(), *f"run -q -j 1 -o a.h5 {options}".split()]
        subprocess.run(command, check=True, cwd=folder)
        with h5py.File(f"{folder}/a.h5") as archive:
            return archive["runs"]["seconds"].sum() / archive["runs"]["evaluations"].sum()


def in_turn(peer, ours, rounds=5):
    """The median ratio of two functions that each return a time."""
    return median(peer() / ours() for _ in range(rounds))
