import math
from dataclasses import dataclass

import numpy as np
from replay import LOWER, UPPER, WIDTH, D, defines, ranking

N = 30
CENTRE = (LOWER + UPPER) / 2


@dataclass
class Individual:
    x: np.ndarray
    v: np.ndarray
    f: float = np.inf


def pool(individuals, drops_equals):
    ranked = sorted(individuals, key=lambda one: one.f)
    return [one for k, one in enumerate(ranked) if not (drops_equals and k and one.f == ranked[k - 1].f)]


class Brood:
    """The clones of an iteration. They are evaluated whenever 60 of one kind wait, and at its end."""

    def __init__(self, run, draw, opposite_side):
        self.run, self.draw, self.side = run, draw, opposite_side
        self.waiting, self.local, self.directed = {True: [], False: []}, [], []

    def add(self, is_local, clone):
        self.waiting[is_local].append(clone)
        if len(self.waiting[is_local]) == 60:
            self.evaluate()

    def evaluate(self):
        local, directed = self.waiting[True], self.waiting[False]
        for clone in local + directed:
            clone.f = self.run.evaluate(clone.x)
        for clone in directed if self.side else []:
            q = CENTRE + self.side * self.draw.U() * (clone.x - CENTRE)
            if (value := self.run.evaluate(q)) < clone.f:
                clone.x, clone.f = q, value
        self.local += local
        self.directed += directed
        self.waiting = {True: [], False: []}


def select(run, draw, members, brood, sigma, as_coded):
    parents, directed, local = (pool(group, as_coded) for group in [members, brood.directed, brood.local])
    n_local = min(math.ceil(sigma * N), N, len(local))
    n_directed = min(math.ceil(0.9 * (N - n_local)), len(directed))
    n_parents = min(N - n_local - n_directed, len(parents))
    if as_coded:
        if n_parents == 0:
            n_parents, n_directed, n_local = (1, n_directed - 1, n_local) if n_directed else (1, 0, n_local - 1)
        parents = [Individual(one.x, slot.v, one.f) for one, slot in zip(parents, members, strict=False)]
    chosen = parents[:n_parents] + directed[:n_directed] + local[:n_local]
    fresh = [draw.point() for _ in range(N - len(chosen))]
    return chosen + [Individual(x, np.zeros(D), run.evaluate(x)) for x in fresh]


# With two clones at most, a short run has enough iterations to stagnate and to pass the end of the schedules.
@defines("ico", sibling="ico-obl", most=40)
@defines("iico", sibling="ico-aps", most=40, opposes=True, hastens=True)
@defines("ico:S_max=2", sibling="ico-aps:S_max=2")
@defines("ico-obl:S_max=2", sibling="iico:S_max=2", opposes=True)
@defines("ico-aps:S_max=2", sibling="ico:S_max=2", hastens=True)
@defines("iico:S_max=2", sibling="ico-obl:S_max=2", opposes=True, hastens=True)
@defines("iico:S_max=2:reading=text", sibling="iico:S_max=2", opposes=True, hastens=True, as_coded=False)
def ico(run, draw, most=2, opposes=False, hastens=False, as_coded=True):
    z = draw.U()
    points = [LOWER + WIDTH * (z := 4 * z * (1 - z)) for _ in range(N)]
    members = [Individual(x, np.zeros(D), f) for x, f in zip(*run.start(points), strict=True)]
    k, tau, beta, stagnation = run.budget * (1 + most) / (4 * most * N), 1, 100, 0
    while True:
        if np.exp(-beta * tau / k) <= 1e-19:
            beta = -np.log(1e-18) * k / tau
        alpha = 10 * np.log(WIDTH[0] / 2) * np.exp(-beta * tau / k)
        sigma = ((k - tau) / (k - 1)) ** 2 * (0.5 - 0.1) + 0.1
        f, before = np.array([one.f for one in members]), run.best
        w = (f - f.max()) / (f.min() - f.max()) if np.ptp(f) else np.ones(N)

        y = round(N * (98 * (1 - tau / k) + 2) / 100)
        if hastens and y > 1 and (stagnation > 3 if as_coded else stagnation >= 3):
            y, stagnation = y - 1, 0
            if as_coded:
                tau = round(k * (1 - (100 * y / N - 2) / 98))
        n = max(y, 1)
        target = sum(w[j] * members[j].x for j in (ranking(f)[-n:] if as_coded else ranking(f)[:n])) / n

        brood = Brood(run, draw, opposes * (-1 if n > 1 else 1))
        for one, clones in zip(members, (most * w).astype(int), strict=True):
            if clones:
                p = draw.r() * target - one.x
                pull = 20 * alpha * p / (np.linalg.norm(p) + 2**-52)
            for _ in range(clones):
                is_local = draw.chance(sigma)
                v = draw.U() * one.v + pull if as_coded else one.v if is_local else draw.r() * one.v + pull
                brood.add(is_local, Individual(draw.redraw(one.x + (alpha * draw.Z() if is_local else v)), v))
        brood.evaluate()
        members = select(run, draw, members, brood, sigma, as_coded)
        stagnation, tau = 0 if run.best < before else stagnation + 1, tau + 1
