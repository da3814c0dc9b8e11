"""Where a paper has t/T and `run.progress` stands here, the share of the budget that is spent takes its place."""

import itertools

import numpy as np
from replay import LOWER, WIDTH, D, best_of, clip, defines, inside, mixed, offer, ranking, ratio, roulette

from .evolution import children, mutant


def limited(velocity):
    return np.clip(velocity, -0.1 * WIDTH, 0.1 * WIDTH)


def settle(run, x):
    x[:] = clip(x)
    return run.evaluate_all(x)


@defines("pso", sibling="pso:update=generational")
@defines("pso:w=1:damping=0.99:c1=1.5:c2=2", sibling="pso:w=1:c1=1.5:c2=2", w=lambda t, T: 0.99 ** (t - 1), c=(1.5, 2))
@defines("pso:w=0.9:final_inertia=0.4", sibling="pso:w=0.9", w=lambda t, T: 0.9 - 0.5 * t / T)
def pso(run, draw, w=lambda t, T: 0.729, c=(1.49445, 1.49445)):
    p, f = run.populate(draw, 50)
    x, v = p.copy(), np.zeros_like(p)
    for t, T in run.iterations(50):
        for i in range(50):
            v[i] = limited(w(t, T) * v[i] + c[0] * draw.U() * (p[i] - x[i]) + c[1] * draw.U() * (run.g - x[i]))
            x[i] += v[i]
            v[i], x[i] = np.where(inside(x[i]), v[i], -v[i]), clip(x[i])
            run.greedy(p, f, i, x[i])


@defines("aco", sibling="ga:population=10")
def aco(run, draw):
    K, q, zeta = 10, 0.5, 1
    x, f = best_of(K, run.populate(draw, K))
    weights = np.exp(-(np.arange(K) ** 2) / (2 * q**2 * K**2))
    while True:
        sigma = zeta * abs(x[:, None] - x).sum(axis=1) / (K - 1)
        ants = []
        for _ in range(40):
            guides = roulette(weights, draw.U()), range(D)
            ants.append(clip(x[guides] + sigma[guides] * draw.Z()))
        x, f = best_of(K, (x, f), (ants, run.evaluate_all(ants)))


@defines("fa", sibling="fa:form=yang")
def fa(run, draw):
    x, f = run.populate(draw, 25)
    for t in itertools.count():
        kept = []
        for i in range(25):
            trials = []
            # When all tie, the program stops; here each firefly is drawn to itself, which leaves the noise.
            for k in np.flatnonzero(f < f[i]) if np.ptp(f) else [i]:
                d = np.linalg.norm(x[i] - x[k]) / np.linalg.norm(WIDTH)
                pull = 2 * np.exp(-(d**2)) * draw.U() * (x[k] - x[i])
                trials.append(clip(x[i] + pull + 0.05 * 0.2 * 0.98**t * WIDTH * draw.S()))
            if trials:
                kept.append(best_of(1, (trials, run.evaluate_all(trials))))
        x, f = best_of(25, (x, f), *kept)


@defines("fa:form=yang", sibling="fa", budget=1000)
def yangs_fa(run, draw):
    x, f = run.populate(draw, 25)
    for t, T in run.iterations(25):
        alpha = 0.5 * (1e-4 / 0.9) ** (t / T)
        before, f = best_of(25, (x, f))
        x = before.copy()
        for i in range(25):
            for y in before[f < f[i]]:
                beta = 0.2 + 0.8 * np.exp(-np.sum((y - x[i]) ** 2))
                x[i] += beta * (y - x[i]) + alpha * WIDTH * (draw.U() - 0.5)
        f = settle(run, x)


@defines("ba", sibling="pso")
def ba(run, draw):
    x, f = run.populate(draw, 50)
    v, loudness, pulse = np.zeros_like(x), np.full(50, 0.9), np.full(50, 0.1)
    for t, _ in run.iterations(50):
        for i in range(50):
            v[i] += draw.between(0, 2) * (x[i] - run.g)
            u = clip(run.g + 0.001 * draw.Z() if draw.r() > pulse[i] else x[i] + v[i])
            value = run.evaluate(u)
            if draw.r() < loudness[i] and offer(x, f, i, u, value, ties=True):
                loudness[i] *= 0.95
                pulse[i] = 0.1 * (1 - np.exp(-0.9 * t))


@defines("fpa", sibling="boa")
def fpa(run, draw):
    x, f = run.populate(draw, 50)
    u = x.copy()
    for i in itertools.cycle(range(50)):
        if draw.chance(0.8):
            a = draw.index(50)
            b = draw.index(50, a)
            u[i] = clip(u[i] + draw.r() * (x[a] - x[b]))
        else:
            u[i] = clip(x[i] + 0.01 * draw.L() * (x[i] - run.g))
        run.greedy(x, f, i, u[i], ties=True)


@defines("boa", sibling="fpa")
def boa(run, draw):
    x, f = run.populate(draw, 50)
    last, c = f.copy(), 0.01
    for _, T in run.iterations(50):
        for i in range(50):
            r = draw.r()
            if draw.chance(0.8):
                direction = r * draw.r() * run.g - x[i]
            else:
                a = draw.index(50)
                direction = r**2 * x[a] - x[draw.index(50, a)]
            u = clip(x[i] + c * abs(last[i]) ** 0.1 * direction)
            last[i] = run.evaluate(u)
            offer(x, f, i, u, last[i], ties=True)
        c += 0.025 / (c * T)


def update_leaders(leaders, values, x, f):
    """A displaced leader is not demoted."""
    for point, value in zip(x, f, strict=True):
        for k in range(len(values)):
            if value < values[k] and all(value > values[:k]):
                leaders[k], values[k] = point, value


@defines("gwo", sibling="woa")
def gwo(run, draw):
    x, f = run.populate(draw, 30)
    leaders, values = np.zeros((3, D)), np.full(3, np.inf)
    while True:
        update_leaders(leaders, values, x, f)
        a = 2 * (1 - run.progress)
        for i in range(30):
            x[i] = sum(y - abs(2 * draw.U() * y - x[i]) * a * draw.S() for y in leaders) / 3
        f = settle(run, x)


@defines("eo", sibling="gwo")
def eo(run, draw):
    x, f = run.populate(draw, 30)
    leaders, values = np.zeros((4, D)), np.full(4, np.inf)
    update_leaders(leaders, values, x, f)
    while True:
        pool, theta = [*leaders, leaders.mean(axis=0)], (1 - run.progress) ** run.progress
        u = np.empty_like(x)
        for i in range(30):
            e, lam = pool[draw.index(5)], draw.U()
            F = 2 * np.sign(draw.U() - 0.5) * (np.exp(-theta * lam) - 1)
            kappa = 0 if draw.chance(0.5) else 0.5 * draw.r()
            u[i] = e + (x[i] - e) * F + kappa * (e - lam * x[i]) * F * (1 - F) / lam
        found = settle(run, u)
        update_leaders(leaders, values, u, found)
        x, f = np.where((found > f)[:, None], x, u), np.minimum(found, f)


@defines("tlbo", sibling="de")
def tlbo(run, draw):
    x, f = run.populate(draw, 50)
    while True:
        mean, teacher = x.mean(axis=0), x[f.argmin()].copy()
        for i in range(50):
            factor = 1 + draw.index(2)
            run.greedy(x, f, i, clip(x[i] + draw.U() * (teacher - factor * mean)))
        for i in range(50):
            k = draw.index(50, i)
            run.greedy(x, f, i, clip(x[i] + draw.U() * (x[k] - x[i] if f[k] < f[i] else x[i] - x[k])))


@defines("ssa", sibling="sca")
def ssa(run, draw):
    x, _ = run.populate(draw, 30)
    while True:
        c = 2 * np.exp(-((4 * run.progress) ** 2))
        for i in range(30):
            x[i] = run.g + np.sign(0.5 - draw.U()) * c * (WIDTH * draw.U() + LOWER) if i < 15 else (x[i] + x[i - 1]) / 2
        settle(run, x)


@defines("hho", sibling="woa")
def hho(run, draw):
    x, f = run.populate(draw, 30)
    while True:
        g, progress = run.g, run.progress
        for i in range(30):
            # No move needs more than two of these draws, so J serves as the second r.
            E, J, r, is_first = 2 * draw.s() * (1 - progress), 2 * draw.r(), draw.r(), draw.chance(0.5)
            m = x.mean(axis=0)
            if abs(E) >= 1 and is_first:
                other = x[draw.index(30)]
                x[i] = other - r * abs(other - J * x[i])
            elif abs(E) >= 1:
                x[i] = g - m - r * (WIDTH * J / 2 + LOWER)
            elif is_first:
                x[i] = g - x[i] - E * abs(J * g - x[i]) if abs(E) >= 0.5 else g - E * abs(g - x[i])
            else:
                y = clip(g - E * abs(J * g - (x[i] if abs(E) >= 0.5 else m)))
                if not run.greedy(x, f, i, y):
                    run.greedy(x, f, i, clip(y + draw.U() * draw.L()))
        f = settle(run, x)


def wave(draw, g, x):
    """A sine and a cosine of a uniform angle have one distribution."""
    return np.sin(2 * np.pi * draw.U()) * abs(2 * draw.U() * g - x)


@defines("sca", sibling="msca:population=30")
def sca(run, draw):
    x, _ = run.populate(draw, 30)
    while True:
        x += 2 * (1 - run.progress) * np.array([wave(draw, run.g, member) for member in x])
        settle(run, x)


@defines("msca", sibling="sca:population=50")
def msca(run, draw):
    x, f = run.populate(draw, 50)
    beta = 0.7
    while True:
        r1 = 2 * np.sin(np.pi / 2 * (1 - run.progress)) + 0.5
        for i in range(50):
            if run.greedy(x, f, i, clip(run.g + r1 * wave(draw, run.g, x[i]))):
                continue
            if draw.chance(0.5):
                run.greedy(x, f, i, clip(run.g * (1 + draw.Z())))
            else:
                beta = 4 * beta * (1 - beta)
                run.greedy(x, f, i, LOWER + beta * WIDTH)


@defines("sma", sibling="woa")
def sma(run, draw):
    x, f = run.populate(draw, 30)
    while True:
        b, better_half = 1 - run.progress, ranking(f)[:15]
        for i in range(30):
            if draw.chance(0.03):
                x[i] = LOWER + draw.r() * WIDTH
                continue
            A, B = mixed(x, draw.U()), mixed(x, draw.U())
            W = 1 + (1 if i in better_half else -1) * draw.U() * np.log10(1 + ratio(f[i] - f.min(), np.ptp(f)))
            s, approaches = draw.S(), draw.U() < np.tanh(abs(f[i] - run.best))
            x[i] = np.where(approaches, run.g + np.arctanh(b) * s * (W * A - B), b * s * x[i])
        f = settle(run, x)


@defines("woa", sibling="gwo")
def woa(run, draw):
    x, _ = run.populate(draw, 30)
    while True:
        for i in range(30):
            if draw.chance(0.5):
                turns = draw.between(-1 - run.progress, 1)
                x[i] = run.g + abs(run.g - x[i]) * np.exp(turns) * np.cos(2 * np.pi * turns)
            else:
                A, C = 2 * (1 - run.progress) * draw.s(), 2 * draw.r()
                y = run.g if abs(A) < 1 else mixed(x, draw.U())
                x[i] = y - A * abs(C * y - x[i])
        settle(run, x)


@defines("aoa", sibling="sca")
def aoa(run, draw):
    run.populate(draw, 30)
    w = 0.499 * WIDTH + LOWER
    while True:
        P, M = 1 - run.progress ** (1 / 5), 0.2 + 0.8 * run.progress
        for _ in range(30):
            g, operator = run.g, roulette([M, M, 1 - M, 1 - M], draw.U())
            run.evaluate(clip(np.choose(operator, [g * w / (P + 2**-52), g * w * P, g - P * w, g + P * w])))


class Mayfly:
    def __init__(self, x, f):
        self.x, self.f, self.v = x, f, np.zeros(D)
        self.own_best, self.own_value = x, f

    def pull(self, target):
        return (target - self.x) * np.exp(-2 * (target - self.x) ** 2)

    def fly(self, run, push):
        self.v = limited(0.8 * self.v + push)
        self.x = clip(self.x + self.v)
        self.f = run.evaluate(self.x)
        if self.f < self.own_value:
            self.own_best, self.own_value = self.x, self.f


@defines("ma", sibling="pso:population=40")
def ma(run, draw):
    def fittest(flies):
        return sorted(flies, key=lambda fly: fly.f)[:20]

    def best_with(flies):
        return min(g, *((fly.f, fly.x) for fly in flies), key=lambda pair: pair[0])

    males, females = (list(map(Mayfly, *run.populate(draw, 20))) for _ in range(2))
    g, coordinates = (np.inf, None), list(range(D))
    g = best_with(males)
    for t in itertools.count():
        for female, male in zip(females, males, strict=True):
            female.fly(run, 1.5 * female.pull(male.x) if female.f > male.f else 0.99**t * draw.S())
        for male in males:
            male.fly(run, male.pull(male.own_best) + 1.5 * male.pull(g[1]) if male.f > g[0] else 5 * 0.8**t * draw.S())
            g = best_with([male])
        males, females = fittest(males), fittest(females)
        sons, daughters = zip(*(children(males[k].x, females[k].x, draw.U()) for k in range(10)), strict=True)
        points = [*sons, *daughters]
        points.append(mutant(draw, points[draw.index(20)], coordinates, 0.01))
        young = [Mayfly(x, run.evaluate(x)) for x in points]
        g = best_with(young)
        males, females = fittest(males + young[:10]), fittest(females + young[10:])
