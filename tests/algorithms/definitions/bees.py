import itertools

import numpy as np
from replay import LOWER, UPPER, D, best_on_ring, clip, defines, nearest, ratio, roulette


class Colony:
    def __init__(self, run, draw, n):
        self.run, self.draw, self.n = run, draw, n
        self.x, self.f = run.populate(draw, n)
        self.failures = np.zeros(n)

    def change(self, i, coordinates, values):
        trial = self.x[i].copy()
        trial[coordinates] = values
        self.failures[i] = 0 if self.run.greedy(self.x, self.f, i, clip(trial)) else self.failures[i] + 1

    def replace(self, i, *candidates):
        values = self.run.evaluate_all(candidates)
        self.x[i], self.f[i], self.failures[i] = candidates[values.argmin()], values.min(), 0

    def quality(self):
        return np.where(self.f >= 0, 1 / (1 + abs(self.f)), 1 + abs(self.f))

    def onlookers(self, probabilities):
        """The sources that a cyclic pass visits."""
        visited = (i for i in itertools.cycle(range(self.n)) if self.draw.chance(probabilities[i]))
        return itertools.islice(visited, self.n)


@defines("abc", sibling="abc:form=karaboga", budget=6000)
def yarpiz(run, draw):
    bees = Colony(run, draw, 25)
    x, f = bees.x, bees.f

    def visit(i):
        k = draw.index(25, i)
        bees.failures[i] += not run.greedy(x, f, i, clip(x[i] + draw.S() * (x[i] - x[k])), ties=True)

    while True:
        for i in range(25):
            visit(i)
        weights = np.exp([-ratio(value, f.mean()) for value in f])
        for _ in range(25):
            visit(roulette(weights, draw.r()))
        for i in np.flatnonzero(bees.failures >= nearest(0.6 * 25 * D)):
            bees.replace(i, draw.point())


@defines("abc:form=karaboga:population=6", sibling="nabc:population=6")
def karaboga(run, draw):
    bees = Colony(run, draw, 6)
    x = bees.x

    def visit(i):
        k, j = draw.index(6, i), draw.index(D)
        bees.change(i, j, x[i, j] + draw.s() * (x[i, j] - x[k, j]))

    while True:
        for i in range(6):
            visit(i)
        for i in bees.onlookers(0.1 + 0.9 * bees.quality() / bees.quality().max()):
            visit(i)
        if bees.failures.max() > 6 * D:
            bees.replace(bees.failures.argmax(), draw.point())


@defines("nabc", sibling="abc:form=karaboga")
def nabc(run, draw):
    bees = Colony(run, draw, 25)
    x, sources = bees.x, list(range(25))

    def visit(i):
        b, j = min(draw.sample(sources, 5), key=bees.f.__getitem__), draw.index(D)
        u = x[b, j] + draw.s() * (x[b, j] - x[i, j])
        bees.change(i, j, u if LOWER[j] <= u <= UPPER[j] else draw.between(LOWER[j], UPPER[j]))

    while True:
        g = run.g
        for i in range(25):
            visit(i)
        for i in bees.onlookers(bees.quality() / bees.quality().sum()):
            visit(i)
        for i in np.flatnonzero(bees.failures > 50):
            rho1 = draw.r()
            rho2 = draw.r() * (1 - rho1)
            a, c = draw.others(25, i, 2)
            bees.replace(i, draw.redraw(rho1 * x[i] + rho2 * g + (1 - rho1 - rho2) * (x[a] - x[c])))


@defines("nsabc", sibling="nabc:population=50")
def nsabc(run, draw):
    bees = Colony(run, draw, 50)
    x = bees.x
    while True:
        for is_employed, i in itertools.product([True, False], range(50)):
            b = best_on_ring(bees.f, i, 10)
            a, j = draw.index(50, b), draw.index(D)
            u = x[b, j] + draw.s() * (x[b, j] - x[a, j])
            if is_employed:
                bees.change(i, j, u + 1.5 * draw.r() * (run.g[j] - x[b, j]))
            else:
                bees.change(b, j, u)
        if bees.failures.max() > 100:
            i, a = bees.failures.argmax(), draw.index(50)
            c = draw.index(50, a)
            near = x[best_on_ring(bees.f, i, 10)] + draw.r() * (x[a] - x[c])
            bees.replace(i, draw.point(), clip(near), clip(x.min(axis=0) + x.max(axis=0) - x[i]))


@defines("abcx", sibling="abc:form=karaboga")
@defines("abcx:population=5", sibling="abcx:population=5:limit=41", n=5)
def abcx(run, draw, n=25):
    bees = Colony(run, draw, n)
    x, coordinates = bees.x, list(range(D))

    def look_on(equation, own, g, a, b, c, d):
        if equation == 11:
            return (own + a) / 2 + draw.n() * abs(own - a) / 2
        return g + draw.s() * (a - b) + (draw.s() * (c - d) if equation == 12 else 0)

    while True:
        for i in range(n):
            equation, partners, j, s = 7 + draw.index(3), draw.others(n, i, 2), draw.index(D), draw.s()
            own, a, b = x[[i, *partners], j]
            bees.change(i, j, {7: own + s * (own - b), 8: a + s * (a - b), 9: a + s * (own - b)}[equation])
        weights = bees.quality()
        for _ in range(n):
            i = roulette(weights, draw.r())
            equation, partners, changed = 10 + draw.index(3), draw.others(n, i, 4), draw.sample(coordinates, 3)
            bees.change(i, changed, [look_on(equation, x[i, j], run.g[j], *x[partners, j]) for j in changed])
        if bees.failures.max() >= n * D:
            bees.replace(bees.failures.argmax(), draw.point())
