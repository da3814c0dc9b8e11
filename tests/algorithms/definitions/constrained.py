"""The constrained champions where every point is feasible. test_champions.py checks how they meet constraints."""

import itertools
import math

import numpy as np
from replay import D, clip, defines, inside, nearest, offer, ranking

from .adaptive import TERMINAL, lehmer


@defines("colshade", sibling="lshade")
def colshade(run, draw):
    x, f = run.populate(draw, 18 * D)
    memory, slots = np.full((2, 6, 2), 0.5), [itertools.cycle(range(6)) for _ in range(2)]
    archive, q, n = [], 0.5, len(f)
    while True:
        x, f = x[ranking(f)[:n]], f[ranking(f)[:n]]
        while len(archive) > nearest(2.6 * n):
            archive[draw.index(len(archive))] = archive[-1]
            archive.pop()
        trials, controls = np.empty_like(x), np.empty((n, 3))
        for i in range(n):
            is_levy = int(draw.chance(q))
            mean_F, mean_CR = memory[is_levy, draw.index(6)]
            CR = 0 if mean_CR == TERMINAL else mean_CR + 0.1 * draw.n()
            while (F := mean_F + 0.1 * draw.cauchy()) <= math.sqrt((1 - CR / 2) / n):
                pass
            F, CR = min(F, 1), min(max(CR, 0), 1)
            towards = x[draw.index(math.ceil(0.11 * n))] - x[i]
            if is_levy:
                v = x[i] + F * (0.01 / draw.Z() ** 2) * towards
            else:
                a = draw.index(n, i)
                v = x[i] + F * towards + F * (x[a] - [*x, *archive][draw.index(n + len(archive), i, a)])
            if not inside(v).all():
                r = 0.1 * draw.U()
                v = np.where(inside(v), v, (1 - r) * clip(v) + r * x[i])
            trials[i], controls[i] = np.where(draw.binomial_mask(CR), v, x[i]), (is_levy, F, CR)
        values = run.evaluate_all(trials)
        gains = np.maximum(f - values, 0)
        archive += list(x[gains > 0])
        x[gains > 0], f[gains > 0] = trials[gains > 0], values[gains > 0]
        for kind in range(2):
            if (own := gains * (controls[:, 0] == kind)).any():
                slot = memory[kind, next(slots[kind])]
                slot[:] = lehmer(controls[:, 1], own), TERMINAL if slot[1] == TERMINAL else lehmer(controls[:, 2], own)
        if gains.any():
            q = np.clip(0.25 * q + 0.75 * gains @ controls[:, 0] / gains.sum(), 0.001, 0.999)
        n = nearest(18 * D + (4 - 18 * D) * run.progress)


@defines("epsilon-de", sibling="de:population=40:F=0.7:CR=0.9:update=generational")
def epsilon_de(run, draw):
    x, f = run.populate(draw, 40)
    while True:
        old = x.copy()
        for i in range(40):
            a, b, c = old[draw.others(40, i, 3)]
            start, length = draw.index(D), 1
            while length < D and draw.chance(0.9):
                length += 1
            u = draw.redraw(np.where((np.arange(D) - start) % D < length, a + 0.7 * (b - c), old[i]))
            offer(x, f, i, u, run.evaluate(u))
