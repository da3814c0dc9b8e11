"""Small programs that stand in for simulators."""

import sys
from pathlib import Path

import h5py
from program import rookery, runs_of

STREAM = """
import os, sys, time
{start}
for header in sys.stdin:
    for _ in range(int(header.split()[0])):
        x = [float(word) for word in sys.stdin.readline().split()]
        f = sum(v * v for v in x)
        {answer}
    {flush}
{end}
"""
BOX = "lower = [-5, -5]\nupper = [5, 5]"
PYTHON = [sys.executable, "-S", "-E", "f.py"]


def sweep(command, keys="", box=BOX, budget=24):
    head = f"algorithms = 'de:population=8'\nruns = 1\nbudget = {budget}\n"
    Path("s.toml").write_text(f"{head}[[problem]]\nname = 'p'\ncommand = {command}\n{box}\n{keys}\n")


def stream(answer="print(f)", keys="", start="", end="", flush="sys.stdout.flush()", **more):
    Path("f.py").write_text(STREAM.format(start=start, answer=answer, flush=flush, end=end))
    sweep(PYTHON, keys, **more)


def script(text, keys, arguments=(), **more):
    Path("f.sh").write_text(text)
    sweep(["sh", "f.sh", *arguments], keys, **more)


def evaluate(points):
    """The first number of each line of `eval`."""
    lines = rookery("eval -p p --sweep s.toml", input=points).stdout.splitlines()
    return [float(line.split()[0]) for line in lines]


def stored(name, archive="a.h5"):
    with h5py.File(archive) as file:
        (dimension,) = file["curves/de:population=8/p"].values()
        return dimension[name][:]


def assert_values_belong_to_points(flags=""):
    rookery(f"run s.toml -o a.h5 {flags}")
    assert list(runs_of("a.h5").best_value) == [sum(v * v for v in x) for x in stored("x")]


def failure():
    rookery("run s.toml -o a.h5", status=1)
    return runs_of("a.h5").failure[0]
