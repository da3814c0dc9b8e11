import math

import numpy as np
from replay import WIDTH, D, best_of, clip, defines, offer, roulette


@defines("random", sibling="csa:awareness=1:population=60")
def random(run, draw):
    run.populate(draw, 60)
    while True:
        run.evaluate(draw.point())


@defines("de", sibling="de:dither=trial")
def de(run, draw):
    x, f = run.populate(draw, 50)
    while True:
        for i in range(50):
            b, c, a = draw.others(50, i, 3)
            mutant = x[a] + (0.2 + 0.6 * draw.U()) * (x[b] - x[c])
            run.greedy(x, f, i, clip(np.where(draw.binomial_mask(0.2), mutant, x[i])))


@defines("de:F=0.5:CR=0.9:update=generational", sibling="de:F=0.5:CR=0.9")
def textbook_de(run, draw):
    x, f = run.populate(draw, 50)

    def trial(i):
        b, c, a = draw.others(50, i, 3)
        mutant = x[a] + draw.between(0.5, 0.5) * (x[b] - x[c])
        return clip(np.where(draw.binomial_mask(0.9), mutant, x[i]))

    while True:
        for i, u in enumerate([trial(i) for i in range(50)]):
            run.greedy(x, f, i, u)


@defines("cude", sibling="de")
def cude(run, draw):
    x, f = run.populate(draw, 50)
    successes, tries = np.ones((2, 50, 6))
    ends = list(range(2, D))  # Counted from 1.
    while True:
        for i in range(50):
            scheme = roulette(successes[i] / tries[i], draw.r())
            kind, is_high = divmod(scheme, 2)
            F, CR = (mean + 0.1 * draw.n() for mean in ((0.8, 0.9) if is_high else (0.5, 0.1)))
            a, b, c = x[draw.others(50, i, 3)]
            base = a if kind == 0 else run.g if kind == 1 else x[i] + draw.r() * (a - x[i])
            trial = draw.redraw(np.where(draw.binomial_mask(CR), base + F * (b - c), x[i]))
            successes[i, scheme] += run.greedy(x, f, i, trial)
            tries[i, scheme] += 1
        y = draw.index(50)
        z = draw.index(50, y)
        ends[:5] = sorted(draw.sample(ends, 5))
        block = 1 + np.searchsorted(ends[:5], np.arange(1, D + 1))
        design = np.array([x[y] + (x[z] - x[y]) * (k * block % 7 - 1) / 5 for k in range(1, 7)])
        values = run.evaluate_all(design)
        if not offer(x, f, y, design[values.argmin()], values.min()):
            offer(x, f, z, design[values.argmin()], values.min())


def children(mother, father, alpha):
    return clip(alpha * mother + (1 - alpha) * father), clip(alpha * father + (1 - alpha) * mother)


def mutant(draw, parent, coordinates, share):
    u = parent.copy()
    for j in draw.sample(coordinates, math.ceil(share * D)):
        u[j] += 0.1 * WIDTH[j] * draw.n()
    return clip(u)


@defines("ga", sibling="de")
@defines("ga:mutation=0.37", sibling="ga", mu=0.37)
def ga(run, draw, mu=0.1):
    x, f = run.populate(draw, 50)
    coordinates = list(range(D))
    while True:
        young = []
        for _ in range(18):  # 0.7·N/2, rounded
            mother, father = (x[min([draw.index(50) for _ in range(3)], key=f.__getitem__)] for _ in range(2))
            young += children(mother, father, -0.4 + 1.8 * draw.U())
        young += [mutant(draw, x[draw.index(50)], coordinates, mu) for _ in range(15)]  # 0.3·N
        x, f = best_of(50, (x, f), (young, run.evaluate_all(young)))
