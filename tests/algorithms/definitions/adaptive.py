import itertools

import numpy as np
from replay import LOWER, UPPER, WIDTH, D, best_of, clip, defines, nearest, offer, ranking, roulette

from .cma import Gaussian, weights

TERMINAL = -1


def lehmer(values, gains):
    return gains @ values**2 / (gains @ values) if gains @ values > 0 else TERMINAL


def without_worst(x, f, size):
    """The last member fills each gap."""
    while len(f) > size:
        worst = f.argmax()
        x[worst], f[worst] = x[-1], f[-1]
        x, f = x[:-1], f[:-1]
    return x, f


class Shade:
    """A population, an archive, and a memory of (F, CR)."""

    def __init__(self, run, draw, n, slots, archive, start=(0.5, 0.5), archives_trial=False):
        self.run, self.draw, self.first_size, self.rate, self.archives_trial = run, draw, n, archive, archives_trial
        self.x, self.f = run.populate(draw, n)
        self.order, self.archive = ranking(self.f), []
        self.memory, self.slots = np.tile(start, (slots, 1)), itertools.cycle(range(slots))

    def controls(self, mean_F, mean_CR):
        CR = min(max(mean_CR + 0.1 * self.draw.n(), 0), 1)
        while (F := mean_F + 0.1 * self.draw.cauchy()) <= 0:
            pass
        return min(F, 1), CR if mean_CR >= 0 else 0

    def leader(self, p, *excluded):
        while (drawn := self.order[self.draw.index(max(2, nearest(p * len(self.f))))]) in excluded:
            pass
        return drawn

    def mutant(self, i, leader, F, kappa=1):
        x, n = self.x, len(self.x)
        a = self.draw.index(n, i)
        b = self.draw.index(n + len(self.archive), i, a)
        return x[i] + kappa * F * (x[leader] - x[i]) + F * (x[a] - (x[b] if b < n else self.archive[b - n]))

    def cross(self, i, v, CR):
        v = np.where(v < LOWER, (LOWER + self.x[i]) / 2, np.where(v > UPPER, (UPPER + self.x[i]) / 2, v))
        return np.where(self.draw.binomial_mask(CR), v, self.x[i])

    def generation(self, build, ties=True, shrinks=True):
        """`build(i)` gives a trial and some numbers. Returns the successes' gains, then each of their numbers."""
        successes = []
        for i, (u, *numbers) in enumerate([build(i) for i in range(len(self.f))]):
            value = self.run.evaluate(u)
            if value < self.f[i]:
                successes.append([self.f[i] - value, *numbers])
                kept = u if self.archives_trial else self.x[i].copy()
                if len(self.archive) < nearest(self.rate * len(self.f)):
                    self.archive.append(kept)
                else:
                    self.archive[self.draw.index(len(self.archive))] = kept
            offer(self.x, self.f, i, u, value, ties)
        if shrinks:
            size = nearest(self.first_size + (4 - self.first_size) * self.run.progress)
            self.x, self.f = without_worst(self.x, self.f, size)
            del self.archive[nearest(self.rate * size) :]
        self.order = ranking(self.f)
        return list(np.transpose(successes))


@defines("shade", sibling="lshade:population=100:memory=100:archive=1")
@defines("shade:population=20:memory=4", sibling="shade:population=20:memory=4:archived=trial", n=20, slots=4)
def shade(run, draw, n=100, slots=100):
    state = Shade(run, draw, n, slots, archive=1)

    def build(i):
        F, CR = state.controls(*state.memory[draw.index(slots)])
        return state.cross(i, state.mutant(i, state.leader(draw.between(2 / n, 0.2)), F), CR), F, CR

    while True:
        if successes := state.generation(build, shrinks=False):
            gains, F, CR = successes
            state.memory[next(state.slots)] = lehmer(F, gains), np.average(CR, weights=gains)


@defines("lshade", sibling="jso:population=144")
@defines("lshade:memory=6:archive=2.6:archived=trial", sibling="lshade:memory=6:archive=2.6", of_2014=True)
def lshade(run, draw, of_2014=False):
    state = Shade(run, draw, 18 * D, *((6, 2.6) if of_2014 else (5, 1.4)), archives_trial=of_2014)

    def build(i):
        F, CR = state.controls(*state.memory[draw.index(len(state.memory))])
        return state.cross(i, state.mutant(i, state.leader(0.11), F), CR), F, CR

    while True:
        if successes := state.generation(build):
            gains, F, CR = successes
            state.memory[next(state.slots)] = lehmer(F, gains), lehmer(CR, gains)


@defines("jso", sibling="lshade:population=147:archive=1")
def jso(run, draw):
    state = Shade(run, draw, nearest(25 * np.sqrt(D) * np.log(D)), 5, archive=1, start=(0.3, 0.8))

    def build(i):
        tau, slot = run.progress, draw.index(5)
        F, CR = state.controls(*((0.9, 0.9) if slot == 4 else state.memory[slot]))
        CR = max(CR, 0.7 if tau < 0.25 else 0.6 if tau < 0.5 else 0)
        F = min(F, 0.7 if tau < 0.6 else 1)
        leader = state.leader(0.25 * (1 - tau / 2), *([i] if tau < 0.5 else []))
        return state.cross(i, state.mutant(i, leader, F, 0.7 if tau < 0.2 else 0.8 if tau < 0.4 else 1.2), CR), F, CR

    while True:
        if successes := state.generation(build):
            (gains, F, CR), k = successes, next(state.slots)
            state.memory[k] = (state.memory[k] + [lehmer(F, gains), lehmer(CR, gains)]) / 2


@defines("lshade-spacma", sibling="lshade")
def spacma(run, draw):
    state = Shade(run, draw, 18 * D, 5, archive=1.4)
    model, shares, decomposed_at = Gaussian(draw.U(), 0.5, weights(9 * D, 9 * D), 5), np.full(5, 0.5), 0

    def build(i):
        slot = draw.index(5)
        F, CR = state.controls(*state.memory[slot])
        if run.progress <= 0.5:
            F = 0.45 + 0.1 * draw.r()
        is_usual = draw.chance(shares[slot])
        v = state.mutant(i, state.leader(0.11), F) if is_usual else model.m + model.sigma * model.root @ draw.Z()
        return state.cross(i, v, CR), F, CR, is_usual

    while True:
        if successes := state.generation(build, ties=False):
            (gains, F, CR, is_usual), k = successes, next(state.slots)
            state.memory[k] = lehmer(F, gains), TERMINAL if state.memory[k, 1] == TERMINAL else lehmer(CR, gains)
            shares[k] = np.clip(0.8 * shares[k] + 0.2 * np.average(is_usual, weights=gains), 0.2, 0.8)
        n = len(state.f)
        steps = (state.x[state.order[: n // 2]] - model.m) / model.sigma
        model.update(weights(n // 2, n / 2), steps, run.spent / n, np.sqrt(D * (2 + 4 / (D + 1))))
        if run.spent - decomposed_at > n / (10 * D * (model.c1 + model.cmu)):
            decomposed_at = run.spent
            model.decompose()


@defines("lsrtde", sibling="lshade:population=160")
def lsrtde(run, draw):
    first_size = 20 * D
    top, top_f = best_of(first_size, run.populate(draw, first_size))
    x, f = top.copy(), top_f.copy()
    memory, slots, rate, q = np.ones(5), itertools.cycle(range(5)), 0.5, 0
    while True:
        n, order, successes = len(f), ranking(f), []
        rising = np.exp(-3 * np.arange(n) / n)[::-1]
        for _ in range(n):
            i = draw.index(n)
            p = draw.index(max(2, int(0.7 * n * np.exp(-7 * rate))), i)
            while (a := order[::-1][roulette(rising, draw.r())]) == p:
                pass
            b = draw.index(n, p, a)
            while not 0 <= (F := 0.4 + 0.25 * np.tanh(5 * rate) + 0.02 * draw.n()) <= 1:
                pass
            taken = draw.binomial_mask(memory[draw.index(5)] + 0.05 * draw.n())
            u = draw.redraw(np.where(taken, x[i] + F * (top[p] - x[i]) + F * (x[a] - top[b]), x[i]))
            if (value := run.evaluate(u)) <= f[i]:
                successes.append((u, value, f[i] - value, taken.mean()))
                q %= n
                x[q], f[q] = u, value
                q += 1
        rate, size = len(successes) / n, int(first_size + (4 - first_size) * run.progress)
        x, f = without_worst(x, f, size)
        top, top_f = best_of(size, (top, top_f), *(([u], [value]) for u, value, *_ in successes))
        if successes:
            k, (gains, shares) = next(slots), np.transpose([success[2:] for success in successes])
            memory[k] = (memory[k] + (lehmer(shares, gains) if gains.any() else 1)) / 2


@defines("rdex", sibling="lsrtde:population=144")
def rdex(run, draw):
    first_size = 18 * D
    top, top_f = best_of(first_size, run.populate(draw, first_size))
    x, f = top.copy(), top_f.copy()
    memory, slots, rate, q, rho = np.ones((5, 2)), itertools.cycle(range(5)), 0.5, 0, 0.7
    last, was_ordered = np.full(first_size, np.inf), np.zeros(first_size, bool)

    def by_rank(count, *excluded, places=range(first_size)):
        """With the weight n - rank, by rejection."""
        while True:
            rank = draw.index(count)
            if draw.r() >= rank / n and places[rank] not in excluded:
                return places[rank]

    while True:
        n, order, successes, before = len(f), ranking(f), [], f.copy()
        rising, elite = np.exp(-3 * np.arange(n) / n)[::-1], max(2, int(0.17 * n * (1 - run.progress / 2)))
        for _ in range(n):
            i = draw.index(n)
            was_ordered[i] = run.progress >= 0.7 and draw.chance(rho)
            if was_ordered[i]:
                p = by_rank(elite, i)
                a = by_rank(n, p, places=order)
                b = by_rank(n, p, a)
                g = np.array([top[p], x[a], top[b]])[ranking([top_f[p], f[a], top_f[b]])]
                mean_F, mean_CR = [*memory, (0.9, 0.9)][draw.index(6)]
                CR = mean_CR + 0.1 * draw.n()
                while (F := min(mean_F + 0.1 * draw.cauchy(), 1)) <= 0:
                    pass
            else:
                p = draw.index(max(2, int(0.7 * n * np.exp(-7 * rate))), i)
                while (a := order[::-1][roulette(rising, draw.r())]) == p:
                    pass
                g = top[p], x[a], top[draw.index(n, p, a)]
                while not 0 <= (F := 0.4 + 0.25 * np.tanh(5 * rate) + 0.02 * draw.n()) <= 1:
                    pass
                CR = memory[draw.index(5), 1] + 0.05 * draw.n()
            taken = draw.binomial_mask(CR)
            u = draw.redraw(np.where(taken, x[i] + F * (g[0] - x[i]) + F * (g[1] - g[2]), x[i]))
            if draw.chance(0.4):
                u = np.where(taken, u, clip(u + WIDTH / 2000 * draw.C()))
            last[i] = run.evaluate(u)
            if last[i] <= f[i]:
                successes.append((u, last[i], f[i] - last[i], F, taken.mean()))
                q %= n
                x[q], f[q] = u, last[i]
                q += 1
        usual, ordered = np.bincount(was_ordered[:n], np.maximum(0, before - last[:n]), 2)
        rho = ordered / (ordered + usual) if usual and ordered else 0.7
        rate, size = len(successes) / n, int(first_size + (4 - first_size) * run.progress)
        x, f = without_worst(x, f, size)
        top, top_f = best_of(size, (top, top_f), *(([u], [value]) for u, value, *_ in successes))
        if successes:
            k, (gains, scales, shares) = next(slots), np.transpose([success[2:] for success in successes])
            mean_F, mean_CR = (lehmer(values, gains) if gains.any() else 1 for values in (scales, shares))
            memory[k] = mean_F, (memory[k, 1] + mean_CR) / 2
