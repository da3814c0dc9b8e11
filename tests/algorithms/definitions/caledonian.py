"""Equation numbers are those of Wang, Song and Teng (2022). Crows 0 and 1 are the parents."""

import numpy as np
from replay import LOWER, WIDTH, D, defines, inside, mixed, ranking, roulette
from scipy.special import expit

N, RP, SL = 50, 0.9, 0.99


def exp(x):
    return np.exp(np.clip(x, -600, 600))


def similarities(x):
    directions = x / np.linalg.norm(x, axis=1, keepdims=True)
    return directions @ directions.T


def second_parent(x, order, t):
    if (t - 1) % 50:
        return 0 if order[0] == 1 else 1
    unlike = ranking(similarities(x)[order[0], order])[: N // 2]
    return order[unlike.min()]


def plain_learning(draw, x, f):
    def learn(i):
        VSL, P1, TaE = 1 if i == 2 else 0.99, 0.95, 0.3
        odds = [SL * VSL * P1, SL * VSL * (1 - P1), SL * (1 - VSL), (1 - SL) * TaE, (1 - SL) * (1 - TaE)]
        source, u = roulette(odds, draw.U()), draw.U()
        return np.choose(source, [x[0], x[1], mixed(x[2 : max(i, 3)], u), LOWER + WIDTH * u, x[i]])

    return learn


def hybrid_learning(draw, x, f, juveniles):
    sim = similarities(x)
    appeal = np.exp(-sim) * expit(5 * (abs((f.max() - f) / f.sum()) if f.sum() else 1 / N))
    complete = draw.sample(juveniles, 15)

    def learn(i):
        parent = x[0] if appeal[i, 0] >= appeal[i, 1] else x[1]
        if i in complete:
            is_fit_and_alike = f[i] <= f.mean() and sim[i, 0] >= sim[0].mean()
            return parent if is_fit_and_alike or i == 2 else x[2 + draw.index(i - 2)]
        delta = 1 - np.exp(-abs(f[i] - f.min()))
        source, u = roulette([SL * delta, SL * (1 - delta) / 2, SL * (1 - delta) / 2, 1 - SL], draw.U()), draw.U()
        model = x[2 + roulette(appeal[i, 2:], u), range(D)]
        three = (x[0] + mixed(x[:i], u) + mixed(x, draw.U())) / 3 if any((source == 1) | (source == 2)) else 0
        return np.choose(source, [parent, model, three, LOWER + WIDTH * u])

    return learn


def juvenile_trial(draw, x, i, learned, t, T, by_difference):
    alpha, r = abs(learned - x[i]), draw.n()
    if by_difference:
        w = 2 - 2 * expit(0.1 * r * t * (0.0001 + (0.09 - 0.0001) * t / T))  # Eq. 19
        beta = w * (x[i] - x[2 + draw.index(N - 2, i - 2)])
    else:
        beta = x[i] * exp(-(0.0005 + (0.02 - 0.0005) * t / T) * r * t * x.mean(axis=0))  # Eq. 8
    reward = beta - alpha if i + 1 < N / 2 else draw.U() * (draw.U() * beta - alpha)  # Eq. 6
    is_stuck = (alpha == 0) & (beta == 0)
    if by_difference and is_stuck.any():
        others = np.delete(x, [0, 1, i], axis=0)
        a, b = (draw.U() * (N - 3)).astype(int), (draw.U() * (N - 4)).astype(int)
        reward = np.where(is_stuck, draw.U() * (others[a, range(D)] - others[b + (b >= a), range(D)]), reward)
    trial = learned + np.choose(roulette([RP / 2, RP / 2, 1 - RP], draw.U()), [reward, -reward, 0])  # Eq. 5
    return np.where(inside(trial), trial, learned)


def parent_trials(draw, x, mean, t, T, by_difference):
    if by_difference:  # Eq. 23 to 26
        d, k = mean - x[0], mixed(x[1:], draw.U())
        G1, G2 = np.exp(-(d**2) / 2) / np.sqrt(2 * np.pi), np.exp(-(d**2)) / (0.5 * np.sqrt(2 * np.pi))
        first = x[0] + np.where(k == x[0], G1 * d, 1.5 * draw.S() * np.exp(-16 * t**2 / T**2) * (x[0] - k))
        q = x[2 + draw.index(N - 2)]
        second = x[1] + 1.5 * draw.S() * (x[0] - x[1]) + G2 * (x[1] - q)
    else:  # Eq. 10
        e = [exp(draw.Z() * (mean - parent)) for parent in x[:2]]
        first, second = -e[0], x[1] - draw.U() * (x[0] - e[1])
    return [np.where((draw.U() < RP) & inside(trial), trial, x[p]) for p, trial in enumerate([first, second])]


@defines("nccla", sibling="inccla1")
@defines("inccla1", sibling="nccla", unlike_parents=True)
@defines("inccla2", sibling="nccla", hybrid=True)
@defines("inccla3", sibling="inccla", by_difference=True)
@defines("inccla", sibling="inccla3", unlike_parents=True, hybrid=True, by_difference=True)
def nccla(run, draw, unlike_parents=False, hybrid=False, by_difference=False):
    x, f = run.populate(draw, N)
    juveniles = list(range(2, N))
    for t, T in run.iterations(N):
        order = ranking(f)
        second = second_parent(x, order, t) if unlike_parents else order[1]
        order = [order[0], second, *(k for k in order[1:] if k != second)]
        x, f = x[order], f[order]
        mean = x.mean(axis=0)
        learn = hybrid_learning(draw, x, f, juveniles) if hybrid else plain_learning(draw, x, f)
        for i, trial in enumerate([juvenile_trial(draw, x, i, learn(i), t, T, by_difference) for i in range(2, N)], 2):
            run.greedy(x, f, i, trial)
        for p, trial in enumerate(parent_trials(draw, x, mean, t, T, by_difference)):
            run.greedy(x, f, p, trial)
