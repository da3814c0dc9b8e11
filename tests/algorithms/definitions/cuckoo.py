import numpy as np
from replay import best_on_ring, clip, defines, ratio


class Nests:
    """Yang and Deb's frame. The best nest g is fixed during an iteration, and each pass builds all trials first."""

    N = 25

    def __init__(self, run, draw, ties=True):
        self.run, self.draw, self.ties = run, draw, ties
        self.orders = list(range(self.N)), list(range(self.N))
        self.scatter()

    def scatter(self):
        self.x, self.f = self.run.populate(self.draw, self.N)

    def iterations(self):
        return self.run.iterations(2 * self.N)

    @property
    def g(self):
        return self.x[self.f.argmin()]

    def gap(self, i, reference):
        return ratio(self.f[i] - self.f.min(), reference - self.f.min())

    def levy(self, i, alpha, guide=None):
        return self.x[i] + alpha * self.draw.L() * self.draw.Z() * (self.x[i] - (self.g if guide is None else guide))

    def iterate(self, flight, pa=0.25):
        self.select([flight(i) for i in range(self.N)])
        r = self.draw.r()
        p, q = (self.draw.sample(order, self.N) for order in self.orders)
        moves = np.array([self.draw.U() > pa for _ in range(self.N)])
        self.select(self.x + moves * r * (self.x[p] - self.x[q]))

    def fly(self, alpha, pa=0.25):
        self.iterate(lambda i: self.levy(i, alpha), pa)

    def select(self, trials):
        for i, trial in enumerate(clip(np.array(trials))):
            self.run.greedy(self.x, self.f, i, trial, self.ties)


@defines("cs", sibling="vcs")
def cs(run, draw):
    nests = Nests(run, draw, ties=False)
    while True:
        nests.fly(0.01)


@defines("vcs", sibling="cs")
def vcs(run, draw):
    nests = Nests(run, draw)
    while True:
        nests.fly(draw.r())


@defines("ics", sibling="gfcs")
def ics(run, draw):
    nests = Nests(run, draw, ties=False)
    for t, T in nests.iterations():
        nests.fly(0.5 * (0.01 / 0.5) ** (t / T), 0.5 - (0.5 - 0.005) * t / T)


@defines("gfcs", sibling="ics")
@defines("gfcs:feedback=0.3", sibling="gfcs:feedback=0.3:refly=off", feedback=0.3)
def gfcs(run, draw, feedback=0.001):
    nests = Nests(run, draw, ties=False)
    stalled, has_reflown = 0, False
    for t, T in nests.iterations():
        m, before = 1 + feedback * stalled, nests.f.min()
        nests.fly(m * 0.5 * (0.005 / 0.5) ** (t / T), 2 * m * 0.5 / (1 + np.exp(6 * t / T)))
        stalled = 0 if nests.f.min() < before else stalled + 1
        if 1 + feedback * stalled > 2 and t < T / 2 and not has_reflown:
            nests.scatter()
            stalled, has_reflown = 0, True


@defines("acs", sibling="cs")
def acs(run, draw):
    nests = Nests(run, draw)
    x = nests.x
    for t, _ in nests.iterations():
        nests.iterate(lambda i, t=t: x[i] + (1 / t) ** nests.gap(i, nests.f.max()) * draw.Z() * (x[i] - nests.g))


@defines("acsa", sibling="cs")
def acsa(run, draw):
    nests = Nests(run, draw)
    for t, _ in nests.iterations():
        mean = nests.f.mean()
        alphas = [0.2 + 0.6 * nests.gap(i, mean) if f <= mean else 0.8 / np.sqrt(t) for i, f in enumerate(nests.f)]
        nests.iterate(lambda i, alphas=alphas: nests.levy(i, alphas[i]))


@defines("gcs", sibling="acs")
def gcs(run, draw):
    nests = Nests(run, draw)
    for t, _ in nests.iterations():
        nests.iterate(lambda i, t=t: nests.x[i] + 0.5 * np.exp(-0.0001 * t) * draw.Z())


@defines("nacs-reconstructed", sibling="acsa")
def nacs(run, draw):
    nests = Nests(run, draw)

    def flight(i):
        guide = nests.x[best_on_ring(nests.f, i, 3)] if draw.chance(0.8) else nests.g
        return nests.levy(i, 0.01 + 0.99 * nests.gap(i, nests.f.max()), guide)

    while True:
        nests.iterate(flight)


@defines("msrcs", sibling="ics")
def msrcs(run, draw):
    nests = Nests(run, draw)
    x, p1, p2 = nests.x, 0.8, 0.5

    def flight(i):
        if draw.chance(p2 if is_late else p1):
            return nests.levy(i, alpha)
        a, b, u = x[draw.index(25)], x[draw.index(25)], draw.U()
        if not is_late:
            return x[i] + u * (nests.g - x[i] + a - b)
        if draw.chance(p1):
            return nests.g + u * (nests.g - a + b - x[i])
        c, d, rho = x[draw.index(25)], x[draw.index(25)], draw.r()
        return rho * a + (1 - rho) * b + draw.r() * u * (c + d - 2 * x[i])

    for t, T in nests.iterations():
        is_late, alpha = draw.chance(t / T), 0.5 * np.cos(np.pi / 3 * (1 + t / (2 * T)))
        nests.iterate(flight)
