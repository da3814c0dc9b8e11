"""Checks every point of a run against an algorithm's equations, which are written again in definitions/.

A definition gets the random stream that the algorithm had, and must arrive at the same points. It shares with the
engine only the order of the draws and of the members. After each evaluation it goes on from the logged point and value,
so rounding errors do not pile up.
"""

import ctypes
import functools
import itertools
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from program import BUILD

KEY = 1
TOLERANCE = 1e-9  # In each coordinate; the sides of the box are 9 to 20 long.
D = 8
LOWER = -5 - 0.5 * np.arange(D)
UPPER = 4.0 + np.arange(D)
WIDTH = UPPER - LOWER


@dataclass(frozen=True)
class Definition:
    search: Callable
    sibling: str  # The most similar algorithm, set to start from the same members.
    budget: int


DEFINITIONS = {}


def defines(choice, sibling, budget=3000, **options):
    """Registers a function, called with `options`, as the definition of an algorithm named as on the command line."""

    def register(search):
        DEFINITIONS[choice] = Definition(functools.partial(search, **options), sibling, budget)
        return search

    return register


@functools.cache
def bridge():
    """tests/support/replay_bridge.cpp"""
    library = ctypes.CDLL(str(BUILD / "lib/libreplay_bridge.so"))
    pointer, size, word = ctypes.c_void_p, ctypes.c_size_t, ctypes.c_uint64
    signatures = {
        "log_run": (size, ctypes.c_char_p, word, size, pointer, pointer, ctypes.c_bool, word, pointer, pointer),
        "open_stream": (pointer, word, size),
        "close_stream": (None, pointer),
        **dict.fromkeys(["uniform", "normal", "cauchy"], (ctypes.c_double, pointer)),
        **dict.fromkeys(["uniforms", "normals", "cauchys", "levys"], (None, pointer, pointer)),
    }
    for name, (result, *arguments) in signatures.items():
        getattr(library, name).restype = result
        getattr(library, name).argtypes = arguments
    return library


def log_of(choice, has_terraces, budget):
    """The points of a run and their values; none if the settings are refused."""
    points, values = np.empty((budget, D)), np.empty(budget)
    box, out = (LOWER.ctypes.data, UPPER.ctypes.data), (points.ctypes.data, values.ctypes.data)
    count = bridge().log_run(choice.encode(), KEY, D, *box, has_terraces, budget, *out)
    return points[:count], values[:count]


class Stream:
    """Draws, in the usual letters: r is uniform on (0, 1), s on (-1, 1), and n normal.

    U, S and Z are the same in each coordinate, C is Cauchy's, and L is Mantegna's step of index 1.5.
    """

    def __init__(self):
        self.library = bridge()
        self.handle = self.library.open_stream(KEY, D)
        self.row = np.empty(D)
        self.addresses = self.handle, self.row.ctypes.data

    def close(self):
        self.library.close_stream(self.handle)

    def r(self):
        return self.library.uniform(self.handle)

    def s(self):
        return 2 * self.r() - 1

    def n(self):
        return self.library.normal(self.handle)

    def cauchy(self):
        return self.library.cauchy(self.handle)

    def U(self):
        self.library.uniforms(*self.addresses)
        return self.row.copy()

    def S(self):
        return 2 * self.U() - 1

    def Z(self):
        self.library.normals(*self.addresses)
        return self.row.copy()

    def C(self):
        self.library.cauchys(*self.addresses)
        return self.row.copy()

    def L(self):
        self.library.levys(*self.addresses)
        return self.row.copy()

    def between(self, low, high):
        return low + (high - low) * self.r()

    def chance(self, probability):
        return self.r() < probability

    def index(self, count, *excluded):
        while (drawn := int(self.r() * count)) in excluded:
            pass
        return drawn

    def others(self, count, i, wanted):
        """Distinct indices, none of them i."""
        drawn = [i]
        for _ in range(wanted):
            drawn.append(self.index(count, *drawn))
        return drawn[1:]

    def sample(self, items, count):
        """Fisher and Yates's, in place."""
        for i in range(min(count, len(items) - 1)):
            k = i + self.index(len(items) - i)
            items[i], items[k] = items[k], items[i]
        return items[:count]

    def point(self):
        return LOWER + WIDTH * self.U()

    def redraw(self, x):
        return x if inside(x).all() else np.where(inside(x), x, self.point())

    def binomial_mask(self, rate):
        taken = self.U() < rate
        taken[self.index(D)] = True
        return taken


class Finished(Exception):
    pass


class Departure(Exception):
    """The algorithm evaluated another point than its definition."""

    def __init__(self, run, expected):
        super().__init__(f"evaluation {run.spent + 1} is at\n{run.points[run.spent]}, not at\n{expected}")
        self.is_after_the_start = run.spent >= run.members


class Run:
    """What a definition sees. `g` is the best point so far."""

    def __init__(self, points, values):
        self.points, self.values, self.budget = points, values.tolist(), len(values)
        self.spent = self.members = 0
        self.g, self.best = None, np.inf

    @property
    def progress(self):
        return self.spent / self.budget

    def evaluate(self, x):
        """The value at x, which is overwritten with the logged point."""
        if self.spent == self.budget:
            raise Finished
        logged, value = self.points[self.spent], self.values[self.spent]
        if not abs(x - logged).max() <= TOLERANCE:
            raise Departure(self, x)
        x[:] = logged
        self.spent += 1
        if value < self.best:
            self.g, self.best = logged, value
        return value

    def evaluate_all(self, points):
        return np.array([self.evaluate(x) for x in points])

    def start(self, points):
        self.members += len(points)
        x = np.array(points)
        return x, self.evaluate_all(x)

    def populate(self, draw, n):
        return self.start([draw.point() for _ in range(n)])

    def greedy(self, x, f, i, trial, ties=False):
        """Evaluates the trial, and tells whether it took place i."""
        return offer(x, f, i, trial, self.evaluate(trial), ties)

    def iterations(self, cost):
        """(t, T), from t = 1. T is what the budget pays for, and t stays at T for the rest."""
        total = (self.budget - self.spent) // cost
        return ((min(t, total), total) for t in itertools.count(1))


def departure(definition, choice, has_terraces):
    """Where a run of `choice` first leaves the definition, or None."""
    points, values = log_of(choice, has_terraces, definition.budget)
    assert len(values) == definition.budget, f"{choice} did not spend its budget"
    draw = Stream()
    try:
        definition.search(Run(points, values), draw)
    except Departure as found:
        return found
    except Finished:
        return None
    finally:
        draw.close()
    raise AssertionError("the definition ended before the budget")


def offer(x, f, i, point, value, ties=False):
    wins = value < f[i] or (ties and value == f[i])
    if wins:
        x[i], f[i] = point, value
    return wins


def clip(x):
    return np.minimum(np.maximum(x, LOWER), UPPER)


def inside(x):
    return (x >= LOWER) & (x <= UPPER)


def ranking(f):
    return np.argsort(f, kind="stable")


def best_of(count, *groups):
    """The best of several (points, values), sorted. Earlier ones win ties."""
    x, f = (np.concatenate(part) for part in zip(*groups, strict=True))
    kept = ranking(f)[:count]
    return x[kept], f[kept]


def roulette(weights, u):
    totals = np.cumsum(weights)
    return np.searchsorted(totals[:-1], u * totals[-1], side="right")


def mixed(members, u):
    """Each coordinate from a member of its own."""
    return members[(u * len(members)).astype(int), range(D)]


def best_on_ring(f, i, radius):
    return min((k % len(f) for k in range(i - radius, i + radius + 1)), key=f.__getitem__)


def ratio(a, b):
    return a / b if b else 0


def nearest(count):
    return int(count + 0.5)
